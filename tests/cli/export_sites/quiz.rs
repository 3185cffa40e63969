//! An export as a student meets it, on either site.

use std::collections::BTreeSet;

use super::xml::decoded;

#[derive(Debug)]
pub struct Pool {
    pub name: String,
    pub questions: Vec<Question>,
}

#[derive(Debug)]
pub struct Question {
    /// HTML without the gaps.
    pub text: String,
    pub solution: String,
    pub pictures: usize,
    pub gaps: Vec<Gap>,
}

#[derive(Debug)]
pub struct Gap {
    pub weight: f64,
    pub answers: Vec<Answer>,
    /// The power of ten in whose multiples Canvas is told to ask; it rounds what is typed.
    pub canvas_power: Option<i32>,
}

#[derive(Debug, Default)]
pub struct Answer {
    /// The HTML of a choice.
    pub text: String,
    pub range: Option<(f64, f64)>,
    pub credit: f64,
    pub feedback: String,
}

impl Gap {
    /// The place of the answer that a student meets who finds `value` in the part's unit and types
    /// it as asked.
    pub fn matched(&self, value: f64) -> Option<usize> {
        let typed = match self.canvas_power {
            Some(power) => to_four_decimals(value / libm::exp10(power.into())),
            None => value,
        };

        self.answers.iter().position(|answer| answer.holds(typed))
    }

    /// The credit and the feedback for a number.
    pub fn mark(&self, value: f64) -> (f64, &str) {
        let Some(index) = self.matched(value) else {
            return (0.0, "");
        };

        let answer = &self.answers[index];
        (answer.credit, &answer.feedback)
    }

    pub fn credit(&self, value: f64) -> f64 {
        self.mark(value).0
    }

    pub fn is_numeric(&self) -> bool {
        self.answers[0].range.is_some()
    }

    /// The different choices, as they are shown.
    pub fn distinct_choices(&self) -> BTreeSet<String> {
        self.answers.iter().map(Answer::shown).collect()
    }

    /// The choices that earn full marks, as they are shown.
    pub fn right(&self) -> Vec<String> {
        let right = self.answers.iter().filter(|answer| answer.credit == 1.0);
        right.map(Answer::shown).collect()
    }
}

impl Answer {
    pub fn shown(&self) -> String {
        decoded(&self.text)
    }

    fn holds(&self, typed: f64) -> bool {
        let Some((low, high)) = self.range else {
            return false;
        };

        let slack = typed.abs() * 1e-14;
        (low - slack..=high + slack).contains(&typed)
    }
}

fn to_four_decimals(number: f64) -> f64 {
    (number * 1e4).round() / 1e4
}
