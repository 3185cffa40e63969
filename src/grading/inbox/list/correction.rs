//! A later line that takes an answer back, as in `Actually 1d should be 53.6 MPa`.

use super::label::{self, LineLabel};
use super::model::ListedAnswer;
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::stated_unit::units_in;
use crate::units::text::normalize;

/// In lower case, with `|` between them.
const CORRECTING_WORDS: &str = "actually|meant|correction|corrected|should be|should read|\
    should have|instead|typo|mistake|ignore|disregard|oops|scratch that|make that|please change|\
    korrektur|corrección|correção|訂正|修正|正しくは|ではなく|間違|誤り";
/// How much of a line is searched.
const LINE_BYTES: usize = 600;
/// No label is longer than `Problem 10, part (a)`.
const LABEL_BYTES: usize = 24;

/// The answers that a line without a label of its own may go back on.
pub(super) struct EarlierAnswers<'a> {
    pub answers: &'a [ListedAnswer],
    pub labels: &'a Labels<'a>,
    /// The problem to which a lone `(b)` belongs.
    pub problem: Option<usize>,
}

/// The labels inside a line.
#[derive(Default)]
struct Mentions {
    parts: Vec<usize>,
    has_other_number: bool,
}

impl EarlierAnswers<'_> {
    /// The parts that a line puts in doubt. Working may cite a part without changing it.
    pub fn doubted_by(&self, line: &str, is_working: bool) -> Vec<usize> {
        let line = normalize(&line[..line.floor_char_boundary(LINE_BYTES)]);
        let lower = line.to_lowercase();
        let corrects = CORRECTING_WORDS.split('|').any(|word| lower.contains(word));
        if is_working && !corrects {
            return Vec::new();
        }

        let mentions = self.mentions_in(&line);
        let mut parts = match (mentions.parts.is_empty(), mentions.has_other_number) {
            (false, has_number) if has_number || corrects => mentions.parts,
            (true, true) if corrects => self.likeliest_parts(&line),
            _ => Vec::new(),
        };
        parts.retain(|&part| self.is_answered(part));
        parts
    }

    fn is_answered(&self, part: usize) -> bool {
        let mut answers = self.answers.iter();
        answers.any(|answer| answer.answers(part))
    }

    fn mentions_in(&self, line: &str) -> Mentions {
        let mut mentions = Mentions::default();
        let mut read_to = 0;

        for (start, sign) in line.char_indices() {
            if start < read_to {
                continue;
            }
            let (before, rest) = line.split_at(start);
            let is_in_word = before.ends_with(|c: char| c.is_ascii_alphanumeric() || c == '.');

            if !is_in_word && let Some((part, length)) = self.label_at(rest) {
                mentions.parts.push(part);
                read_to = start + length;
            } else {
                mentions.has_other_number |= sign.is_ascii_digit();
            }
        }
        mentions
    }

    /// The part whose label starts a text, and the length of that label.
    fn label_at(&self, text: &str) -> Option<(usize, usize)> {
        // A sentence may end right after the label.
        let text = &text[..text.floor_char_boundary(LABEL_BYTES)];
        let text = text.split(['!', '?']).next()?;
        let labelled = label::split(text, self.labels)?;

        let answered = match labelled.label {
            LineLabel::Whole(answered) => answered,
            LineLabel::Problem(number) => self.labels.problem(number)?,
            LineLabel::Letter(letter) => {
                Answered::Part(self.labels.part(self.problem?, &letter.to_string())?)
            }
            LineLabel::Number { .. } => return None,
        };
        match answered {
            Answered::Part(part) | Answered::UnitOf(part) if text.starts_with(labelled.heading) => {
                Some((part, labelled.heading.len()))
            }
            _ => None,
        }
    }

    /// The answer above a line, unless the line's unit fits only others.
    fn likeliest_parts(&self, line: &str) -> Vec<usize> {
        let Some(Answered::Part(last)) = self.answers.last().map(|answer| answer.answered) else {
            return Vec::new();
        };

        let units = units_in(line);
        let mut fitting = Vec::new();
        for (part, asked) in self.labels.parts.iter().enumerate() {
            if units.iter().any(|unit| unit.fits(&asked.dimensions)) && self.is_answered(part) {
                fitting.push(part);
            }
        }

        if fitting.is_empty() || fitting.contains(&last) || !self.is_answered(last) {
            return vec![last];
        }
        fitting
    }
}
