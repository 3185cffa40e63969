//! One part as a QTI item that stands alone.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::{rounding, sharing};
use crate::base::{Result, Wording};
use crate::course::QUIZ_MARKER;
use crate::export::changes::Change;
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
/// Canvas keeps 5,120 characters of a feedback, after it has lengthened the pictures' addresses.
const FEEDBACK_CHARS: usize = 4_800;

/// Hears of a way in which an item differs from its part on a sheet.
type Note<'a> = &'a mut dyn FnMut(Change);

/// What differs between the two kinds of item.
struct Body {
    kind: &'static str,
    instruction: String,
    response: Element,
    conditions: Vec<Element>,
    feedback: Vec<Element>,
}

/// The part at `index` of a question.
pub(super) struct Item<'a> {
    pub question: &'a Question,
    pub index: usize,
    /// The parts whose results may be given, by index.
    pub given: &'a BTreeSet<usize>,
    pub wording: &'a Wording,
}

impl Item<'_> {
    /// Tells `note` how it differs from the part on a sheet.
    pub fn element(&self, ident: &str, points: Points, note: Note<'_>) -> Result<Element> {
        let question = self.question;
        let part = self.part();
        let body = match &part.answer_box {
            AnswerBox::Number(number) => numerical(number, self.wording, note)?,
            AnswerBox::Choice(choices) => multiple_choice(choices, note)?,
        };

        let statement = question.statement.html(FILES);
        let earlier = self.earlier_parts(note);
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
            .child(feedback(SOLUTION, &self.solution(note)))
            .children(body.feedback);
        Ok(item)
    }

    fn part(&self) -> &QuestionPart {
        &self.question.parts[self.index]
    }

    /// A prompt may lean on earlier ones and their results, as "the stress at that load" does.
    fn earlier_parts(&self, note: Note<'_>) -> String {
        let sources = sharing::sources(&self.part().follows, self.index);
        let mut lines = String::new();

        for (index, other) in self.question.parts[..self.index].iter().enumerate() {
            let mut line = other.prompt.clone();

            if sources.contains(&index) {
                match other.number_box() {
                    Some(number) if self.given.contains(&index) => {
                        note(Change::ResultsGiven);
                        line += &self.result(number);
                    }
                    _ => note(Change::ResultsNotGiven),
                }
            }

            if !line.is_empty() {
                lines += &format!("<br>{} {line}", other.label);
            }
        }
        if lines.is_empty() {
            return lines;
        }

        let heading = escape(self.wording.get("export.earlier_parts"));
        format!("<div><em>{heading}</em>{lines}</div><hr>")
    }

    fn result(&self, number: &NumberBox) -> String {
        let words = escape(self.wording.get("export.given_result"));
        let equation = html::math(&format!("{} = {}", number.symbol, number.result));

        format!(" <strong>{words}</strong> {equation}")
    }

    fn solution(&self, note: Note<'_>) -> String {
        let solution = &self.question.solution;
        let whole = solution.whole.html(FILES);
        if fits_as_feedback(&whole) {
            return whole;
        }

        note(Change::SolutionShortened);
        solution.shortened(&self.part().label, fits_as_feedback, self.wording)
    }
}

fn fits_as_feedback(html: &str) -> bool {
    html.chars().count() <= FEEDBACK_CHARS
}

fn numerical(number: &NumberBox, wording: &Wording, note: Note<'_>) -> Result<Body> {
    let power = rounding::power(number);
    if power != 0 {
        note(Change::Rescaled);
    }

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
    let numbers_only = html::numbers_only(number.demands_figures, wording);
    Ok(format!("<p>{enter} {hint}</p>{numbers_only}"))
}

fn multiple_choice(choices: &[Choice], note: Note<'_>) -> Result<Body> {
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

        let comment = html::inline(&choice.feedback)?;
        if !fits_as_feedback(&comment) {
            note(Change::FeedbackDropped);
        } else if !comment.is_empty() {
            let comment_ident = format!("{ident}_fb");
            effects.push(show_feedback(&comment_ident));
            comments.push(feedback(&comment_ident, &comment));
        }

        if !effects.is_empty() {
            let is_chosen = condition([test("varequal", ident)]);
            conditions.push(is_chosen.children(effects));
        }
    }

    let buttons = Element::new("render_choice").children(labels);
    Ok(Body {
        kind: "multiple_choice_question",
        instruction: String::new(),
        response: response("response_lid", buttons),
        conditions,
        feedback: comments,
    })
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
