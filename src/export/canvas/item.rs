//! One part as a QTI item that stands alone.

use crate::base::{Result, Wording};
use crate::export::choices::Choice;
use crate::export::html;
use crate::export::question::{AnswerBox, Asked, NumberBox, Question};
use crate::export::ranges::{Range, tidy};
use crate::export::xml::Element;
use crate::problem::Points;
use crate::render::escape;

/// Where Canvas finds the package's pictures.
const FILES: &str = "%24IMS-CC-FILEBASE%24/images";
const RESPONSE: &str = "response1";
const SOLUTION: &str = "general_fb";
/// Canvas rounds what a student types to a multiple of the reciprocal of this.
const STEPS_PER_UNIT: f64 = 1e4;
/// The least half-width of a key's range: twenty of those steps.
const LEAST_MARGIN: f64 = 20.0 / STEPS_PER_UNIT;

/// What differs between the two kinds of item.
struct Body {
    kind: &'static str,
    instruction: String,
    response: Element,
    conditions: Vec<Element>,
    feedback: Vec<Element>,
}

pub(super) fn element(
    ident: &str,
    question: &Question,
    part: &Asked,
    points: Points,
    wording: &Wording,
) -> Result<Element> {
    let body = match &part.entry {
        AnswerBox::Number(number) => numerical(number, wording)?,
        AnswerBox::Choice(choices) => multiple_choice(choices),
    };
    let text = format!(
        "{}{}<div><strong>{}</strong> {}{}</div>{}",
        question.statement.html(FILES),
        earlier_prompts(question, part, wording),
        part.label,
        part.prompt,
        part.instruction,
        body.instruction
    );
    let field = |label, entry: String| {
        Element::new("fieldlabel")
            .text(label)
            .within("qtimetadatafield")
            .child(Element::new("fieldentry").text(entry))
    };
    let fields = [
        field("question_type", body.kind.to_owned()),
        field("points_possible", points.to_string()),
    ];
    let score = Element::new("decvar")
        .with("varname", "SCORE")
        .with("vartype", "Decimal")
        .with("minvalue", 0)
        .with("maxvalue", 100);
    let always = Element::new("other")
        .within("conditionvar")
        .within("respcondition")
        .with("continue", "Yes");
    Ok(Element::new("item")
        .with("ident", ident)
        .with("title", format!("{} {}", part.label, question.name))
        .child(
            Element::new("qtimetadata")
                .children(fields)
                .within("itemmetadata"),
        )
        .child(material(&text).within("presentation").child(body.response))
        .child(
            score
                .within("outcomes")
                .within("resprocessing")
                .child(always.child(display(SOLUTION)))
                .children(body.conditions),
        )
        .child(feedback(SOLUTION, &question.solution.html(FILES)))
        .children(body.feedback))
}

/// A prompt may lean on those before it, as "the stress at that load" does.
fn earlier_prompts(question: &Question, part: &Asked, wording: &Wording) -> String {
    let earlier = question
        .parts
        .iter()
        .take_while(|other| other.label != part.label);
    let line = |other: &Asked| format!("<br>{} {}", other.label, other.prompt);
    match earlier
        .filter(|other| !other.prompt.is_empty())
        .map(line)
        .collect::<String>()
    {
        lines if lines.is_empty() => lines,
        lines => format!(
            "<div><em>{}</em>{lines}</div><hr>",
            escape(wording.get("export.earlier_parts"))
        ),
    }
}

/// The power of ten in whose multiples a number is asked: zero, unless its range would be too narrow.
pub(super) fn power(number: &NumberBox) -> i32 {
    let Some(key) = number.ranges.first() else {
        return 0;
    };
    // A key that must be met exactly needs its own digits to survive instead.
    let margin = if key.high > key.low {
        (key.high - key.low) / 2.0
    } else {
        key.high.abs() / 100.0
    };
    let shortfall = libm::log10(tidy(LEAST_MARGIN / margin));
    if margin > 0.0 && shortfall > 0.0 {
        -3 * (shortfall / 3.0).ceil() as i32
    } else {
        0
    }
}

fn numerical(number: &NumberBox, wording: &Wording) -> Result<Body> {
    let power = power(number);
    let multiple = (power != 0).then(|| format!("10^{{{power}}}"));
    let unit = multiple
        .into_iter()
        .chain(number.unit.clone())
        .collect::<Vec<_>>()
        .join(r"\,");
    let phrase = match (power, unit.is_empty()) {
        (_, true) => "export.enter",
        (0, false) => "export.enter_in_unit",
        _ => "export.enter_in_multiples",
    };
    let enter = wording.fill(
        phrase,
        &[
            ("symbol", &format!("${}$", number.symbol)),
            ("unit", &format!("${unit}$")),
        ],
    );
    let instruction = format!(
        "<p>{} {}</p><p><em>{}</em></p>",
        html::inline(&enter)?,
        number.hint.as_deref().unwrap_or_default(),
        escape(wording.get("export.numbers_only"))
    );
    let blank = Element::new("response_label")
        .with("ident", "answer1")
        .within("render_fib")
        .with("fibtype", "Decimal");
    // Canvas gives full marks for every range that it imports.
    let accepted = number.ranges.iter().filter(|range| !range.is_mistake);
    let condition = |range| {
        let tests = ["vargte", "varlte"]
            .into_iter()
            .zip(bounds(range, power))
            .map(|(name, bound)| test(name, bound));
        condition(tests).child(full_marks())
    };
    Ok(Body {
        kind: "numerical_question",
        instruction,
        response: response("response_str", blank),
        conditions: accepted.map(condition).collect(),
        feedback: Vec::new(),
    })
}

/// A range in multiples of a power of ten, such that a number inside is still inside once Canvas has rounded it.
fn bounds(range: &Range, power: i32) -> [f64; 2] {
    let (centre, margin) = range.rounded();
    let [low, high] = [centre - margin, centre + margin]
        .map(|bound| tidy(bound * libm::exp10(f64::from(-power))));
    let as_typed = |bound: f64| tidy((bound * STEPS_PER_UNIT).round() / STEPS_PER_UNIT);
    [low.min(as_typed(low)), high.max(as_typed(high))]
}

fn multiple_choice(choices: &[Choice]) -> Body {
    let (mut labels, mut conditions, mut comments) = (Vec::new(), Vec::new(), Vec::new());
    for (choice, ident) in choices.iter().zip(1001..) {
        labels.push(
            material(&choice.html)
                .within("response_label")
                .with("ident", ident),
        );
        let comment = (!choice.feedback.is_empty()).then(|| format!("{ident}_fb"));
        let effects: Vec<_> = choice
            .is_right
            .then(full_marks)
            .into_iter()
            .chain(comment.as_deref().map(display))
            .collect();
        if !effects.is_empty() {
            conditions.push(condition([test("varequal", ident)]).children(effects));
        }
        comments.extend(comment.map(|ident| feedback(&ident, &choice.feedback)));
    }
    Body {
        kind: "multiple_choice_question",
        instruction: String::new(),
        response: response(
            "response_lid",
            Element::new("render_choice").children(labels),
        ),
        conditions,
        feedback: comments,
    }
}

fn material(html: &str) -> Element {
    Element::new("mattext")
        .with("texttype", "text/html")
        .text(html)
        .within("material")
}

fn response(name: &'static str, rendering: Element) -> Element {
    rendering
        .within(name)
        .with("ident", RESPONSE)
        .with("rcardinality", "Single")
}

fn test(name: &'static str, value: impl std::fmt::Display) -> Element {
    Element::new(name).with("respident", RESPONSE).text(value)
}

fn condition(tests: impl IntoIterator<Item = Element>) -> Element {
    Element::new("conditionvar")
        .children(tests)
        .within("respcondition")
        .with("continue", "No")
}

fn full_marks() -> Element {
    Element::new("setvar")
        .with("action", "Set")
        .with("varname", "SCORE")
        .text(100)
}

fn display(ident: &str) -> Element {
    Element::new("displayfeedback")
        .with("feedbacktype", "Response")
        .with("linkrefid", ident)
}

fn feedback(ident: &str, html: &str) -> Element {
    material(html)
        .within("flow_mat")
        .within("itemfeedback")
        .with("ident", ident)
}
