//! One part as a QTI item that stands alone.

use std::fmt::Display;

use super::rounding;
use crate::base::{Result, Wording};
use crate::course::QUIZ_MARKER;
use crate::export::choices::Choice;
use crate::export::html;
use crate::export::question::{AnswerBox, NumberBox, Question, QuestionPart};
use crate::export::xml::Element;
use crate::problem::Points;
use crate::render::escape;

/// Where Canvas finds the package's pictures.
const FILES: &str = "%24IMS-CC-FILEBASE%24/images";
/// The idents of an item's response, of its solution, and of its first choice.
const RESPONSE: &str = "response1";
const SOLUTION: &str = "general_fb";
const FIRST_CHOICE: u32 = 1001;
/// An item's score is a percentage of its points.
const FULL_SCORE: u32 = 100;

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
    part: &QuestionPart,
    points: Points,
    wording: &Wording,
) -> Result<Element> {
    let body = match &part.answer_box {
        AnswerBox::Number(number) => numerical(number, wording)?,
        AnswerBox::Choice(choices) => multiple_choice(choices),
    };

    let statement = question.statement.html(FILES);
    let earlier = earlier_prompts(question, part, wording);
    let heading = part.heading();
    let text = format!(
        "{statement}{earlier}<div>{heading}</div>{}",
        body.instruction
    );
    let presentation = material(&text).within("presentation").child(body.response);

    let title = format!("{} {} {QUIZ_MARKER}", part.label, question.name);
    let item = Element::new("item")
        .with("ident", ident)
        .with("title", title)
        .child(metadata(body.kind, points))
        .child(presentation)
        .child(processing(body.conditions))
        .child(feedback(SOLUTION, &question.solution.html(FILES)))
        .children(body.feedback);
    Ok(item)
}

/// A prompt may lean on those before it, as "the stress at that load" does.
fn earlier_prompts(question: &Question, part: &QuestionPart, wording: &Wording) -> String {
    let earlier = question
        .parts
        .iter()
        .take_while(|other| other.label != part.label);

    let mut lines = String::new();
    for other in earlier {
        if !other.prompt.is_empty() {
            lines += &format!("<br>{} {}", other.label, other.prompt);
        }
    }
    if lines.is_empty() {
        return lines;
    }

    let heading = escape(wording.get("export.earlier_parts"));
    format!("<div><em>{heading}</em>{lines}</div><hr>")
}

fn numerical(number: &NumberBox, wording: &Wording) -> Result<Body> {
    let power = rounding::power(number);

    // Canvas gives full marks for every range that it imports.
    let accepted = number.ranges.iter().filter(|range| !range.is_mistake);
    let mut conditions = Vec::new();
    for range in accepted {
        let [low, high] = rounding::bounds(range, power);
        let is_inside = condition([test("vargte", low), test("varlte", high)]);
        conditions.push(is_inside.child(full_marks()));
    }

    let blank = Element::new("response_label")
        .with("ident", "answer1")
        .within("render_fib")
        .with("fibtype", "Decimal");

    Ok(Body {
        kind: "numerical_question",
        instruction: how_to_enter(number, power, wording)?,
        response: response("response_str", blank),
        conditions,
        feedback: Vec::new(),
    })
}

/// Tells the student in what unit, and in multiples of what power of ten, to type a number.
fn how_to_enter(number: &NumberBox, power: i32, wording: &Wording) -> Result<String> {
    let multiple = format!("10^{{{power}}}");
    let (phrase, unit) = match (power, &number.unit) {
        (0, None) => ("export.enter", String::new()),
        (0, Some(unit)) => ("export.enter_in_unit", unit.clone()),
        (_, None) => ("export.enter_in_multiples", multiple),
        (_, Some(unit)) => ("export.enter_in_multiples", format!(r"{multiple}\,{unit}")),
    };

    let symbol = format!("${}$", number.symbol);
    let unit = format!("${unit}$");
    let enter = html::inline(&wording.fill(phrase, &[("symbol", &symbol), ("unit", &unit)]))?;

    let hint = number.hint.as_deref().unwrap_or_default();
    let numbers_only = html::numbers_only(wording);
    Ok(format!("<p>{enter} {hint}</p>{numbers_only}"))
}

fn multiple_choice(choices: &[Choice]) -> Body {
    let mut labels = Vec::new();
    let mut conditions = Vec::new();
    let mut comments = Vec::new();

    for (choice, ident) in choices.iter().zip(FIRST_CHOICE..) {
        let label = material(&choice.html).within("response_label");
        labels.push(label.with("ident", ident));

        let mut effects = Vec::new();
        if choice.is_right {
            effects.push(full_marks());
        }
        if !choice.feedback.is_empty() {
            let comment_ident = format!("{ident}_fb");
            effects.push(show_feedback(&comment_ident));
            comments.push(feedback(&comment_ident, &choice.feedback));
        }

        if !effects.is_empty() {
            let is_chosen = condition([test("varequal", ident)]);
            conditions.push(is_chosen.children(effects));
        }
    }

    let buttons = Element::new("render_choice").children(labels);
    Body {
        kind: "multiple_choice_question",
        instruction: String::new(),
        response: response("response_lid", buttons),
        conditions,
        feedback: comments,
    }
}

fn metadata(kind: &str, points: Points) -> Element {
    Element::new("qtimetadata")
        .child(metadata_field("question_type", kind))
        .child(metadata_field("points_possible", points))
        .within("itemmetadata")
}

fn metadata_field(label: &str, value: impl Display) -> Element {
    Element::new("qtimetadatafield")
        .child(Element::new("fieldlabel").text(label))
        .child(Element::new("fieldentry").text(value))
}

/// Shows the solution whatever the answer, and then tries the conditions in order.
fn processing(conditions: Vec<Element>) -> Element {
    let score = Element::new("decvar")
        .with("varname", "SCORE")
        .with("vartype", "Decimal")
        .with("minvalue", 0)
        .with("maxvalue", FULL_SCORE);

    let always = Element::new("other")
        .within("conditionvar")
        .within("respcondition")
        .with("continue", "Yes");

    Element::new("resprocessing")
        .child(score.within("outcomes"))
        .child(always.child(show_feedback(SOLUTION)))
        .children(conditions)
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

/// A comparison of the response with a value.
fn test(comparison: &'static str, value: impl Display) -> Element {
    Element::new(comparison)
        .with("respident", RESPONSE)
        .text(value)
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
        .text(FULL_SCORE)
}

fn show_feedback(ident: &str) -> Element {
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
