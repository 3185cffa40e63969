//! A worked solution as HTML, whole or cut down for a site that limits its length.

use super::html::{self, Picture, RichText};
use crate::base::{Result, Wording};
use crate::render::{ProblemView, StepView, escape};

#[derive(Debug)]
pub(super) struct Solution {
    /// With the figures that the statement does not already show.
    pub whole: RichText,
    steps: Vec<Step>,
}

#[derive(Debug)]
struct Step {
    /// HTML for its reason and its equations.
    working: String,
    /// The label of the part that it answers.
    answers: Option<String>,
    /// HTML for that part's key, or empty.
    key: String,
}

impl Solution {
    pub fn new(view: &ProblemView, statement: &RichText, wording: &Wording) -> Result<Self> {
        let mut steps = Vec::new();
        for step in &view.steps {
            steps.push(Step::new(step, wording)?);
        }

        let remarks = html::paragraphs(view.remarks.as_deref())?;
        let pictures = view.figures.iter().map(Picture::new);
        let whole = RichText {
            text: heading(wording) + &joined(&steps) + &remarks,
            pictures: pictures
                .filter(|picture| !statement.shows(picture))
                .collect(),
        };

        Ok(Self { whole, steps })
    }

    /// The last steps towards the key of the part with this `label`, as many as `fits` allows.
    pub fn shortened(&self, label: &str, fits: fn(&str) -> bool, wording: &Wording) -> String {
        let answers_part = |step: &Step| step.answers.as_deref() == Some(label);
        let Some(last) = self.steps.iter().position(answers_part) else {
            return String::new();
        };

        let mut opening = heading(wording);
        let from_the_start = opening.clone() + &joined(&self.steps[..=last]);
        if fits(&from_the_start) {
            return from_the_start;
        }

        opening += &html::note(wording.get("export.steps_left_out"));
        for first in 1..=last {
            let text = opening.clone() + &joined(&self.steps[first..=last]);
            if fits(&text) {
                return text;
            }
        }

        opening + &self.steps[last].key
    }
}

impl Step {
    fn new(view: &StepView, wording: &Wording) -> Result<Self> {
        let mut working = html::paragraphs(view.why.as_deref())?;

        for condition in &view.conditions {
            let since = escape(wording.get("page.since"));
            working += &indented(&format!("{since} {}", html::math(condition)));
        }
        for sides in &view.equations {
            working += &indented(&equation(sides));
        }

        let mut step = Self {
            working,
            answers: None,
            key: String::new(),
        };
        if let Some(answer) = &view.answer {
            let key = html::inline(&answer.key)?;
            step.key = indented(&format!("<strong>{}</strong> {key}", answer.label));
            step.answers = Some(answer.label.clone());
        }

        Ok(step)
    }
}

fn heading(wording: &Wording) -> String {
    let solution = escape(wording.get("page.solution"));
    format!("<p><strong>{solution}</strong></p>")
}

fn joined(steps: &[Step]) -> String {
    let mut html = String::new();
    for step in steps {
        html += &step.working;
        html += &step.key;
    }
    html
}

fn indented(line: &str) -> String {
    format!(r#"<p style="margin-left: 2em">{line}</p>"#)
}

/// Each side is a formula of its own, because MathJax does not break one across lines.
fn equation(sides: &[String]) -> String {
    let [first, rest @ ..] = sides else {
        return String::new();
    };

    let mut line = html::math(first);
    for side in rest {
        line += "<wbr>";
        line += &html::math(&format!("{{}}= {side}"));
    }
    line
}
