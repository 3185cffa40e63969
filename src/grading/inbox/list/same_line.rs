//! Several answers on one line, as in `1a: 250, 1b: 3`.

use super::label::{self, LineLabel};
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::prose::CLOSING;

/// A longer line is not searched for further labels.
const LONGEST_LINE_BYTES: usize = 2_000;
const OPERATORS: [char; 7] = ['<', '>', '=', '+', '-', '*', '/'];

/// The parts whose labels may follow an answer on its line.
pub(super) struct LaterParts<'a> {
    labels: &'a Labels<'a>,
    problem: usize,
    /// An index into the class's parts.
    first: usize,
    /// The line starts with a part's label, so some answer comes before the next label.
    follows_a_part: bool,
}

impl<'a> LaterParts<'a> {
    pub fn after(answered: Answered, names_its_part: bool, labels: &'a Labels) -> Option<Self> {
        let part = match answered {
            Answered::Part(part) => part,
            Answered::Problem(problem) => *labels.parts_of(problem).first()?,
            Answered::UnitOf(_) => return None,
        };

        Some(Self {
            labels,
            problem: labels.parts[part].problem,
            first: part + usize::from(names_its_part),
            follows_a_part: names_its_part,
        })
    }

    /// Where the label of one of them starts in the text of an answer.
    pub fn find_in(&self, text: &str) -> Option<usize> {
        if text.len() > LONGEST_LINE_BYTES {
            return None;
        }

        let breaks = text.match_indices([' ', ',', ';', '、']);
        let after_breaks = breaks.map(|(at, sign)| at + sign.len());
        for start in std::iter::once(0).chain(after_breaks) {
            let (before, rest) = text.split_at(start);
            let has_own_answer = !self.follows_a_part || before.contains(char::is_alphanumeric);

            // In `(a) > (b)` and `L = 2a: …` the letters are the answer's own.
            let is_in_formula =
                before.trim_end().ends_with(OPERATORS) || rest.starts_with(OPERATORS);
            if has_own_answer && !is_in_formula && !rest.starts_with(' ') && self.starts(rest) {
                return Some(start);
            }
        }
        None
    }

    /// Whether a text starts with the label of one of them, and an answer after that.
    fn starts(&self, text: &str) -> bool {
        let Some(labelled) = label::split(text, self.labels) else {
            return false;
        };
        if !labelled.answer.starts_with(|c: char| !"<>,;(".contains(c)) {
            return false;
        }

        let separator = text
            .get(labelled.heading.len()..)
            .unwrap_or_default()
            .trim_start();
        let is_marked = labelled.heading.ends_with(CLOSING) || separator.starts_with([':', '=']);

        match labelled.label {
            LineLabel::Whole(Answered::Part(part)) => {
                part >= self.first && (is_marked || separator.starts_with(". "))
            }
            LineLabel::Letter(letter) => {
                let part = self.labels.part(self.problem, &letter.to_string());
                part == Some(self.first) && is_marked && labelled.answer.contains(char::is_numeric)
            }
            _ => false,
        }
    }
}
