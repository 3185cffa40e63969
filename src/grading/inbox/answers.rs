//! From cells to the answers of one attempt.

use std::collections::BTreeMap;

use super::cloze;
use super::labels::{Answered, Labels};
use super::stated_unit::StatedUnit;
use super::time::month_number;
use crate::course::roster::is_digits;
use crate::marking::{Doubt, RawAnswer};
use crate::table::Value;

/// Each part that an attempt has a place for, in order, with its answer unless that is blank.
///
/// A file with one answer to a row makes one of these for every row, so it has no room to spare.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Answers(Box<[(usize, Option<RawAnswer>)]>);

/// The same, while they are being gathered.
type Gathered = BTreeMap<usize, Option<RawAnswer>>;

/// A cell or a line, with what it answers.
pub(super) struct GivenAnswer<'a> {
    pub answered: Answered,
    pub cell: &'a Value,
    /// What its heading says of bare numbers.
    pub unit: Option<&'a StatedUnit>,
}

impl Answers {
    /// `flagged_units` are those of `--unit`, by part; they replace what a heading states.
    pub fn of(
        given: &[GivenAnswer],
        labels: &Labels,
        flagged_units: &BTreeMap<usize, StatedUnit>,
    ) -> Self {
        let mut typed_units = BTreeMap::new();
        for answer in given {
            if let Answered::UnitOf(part) = answer.answered
                && let Some(unit) = raw_answer(answer.cell)
            {
                typed_units.insert(part, unit);
            }
        }

        let mut answers = Gathered::new();
        for answer in given {
            let parts = labels.parts_in(answer.answered);
            let Some(cells) = one_for_each(answer.cell, parts.len()) else {
                for part in parts {
                    let misaligned = doubtful(answer.cell.text(), Doubt::Misaligned);
                    add(&mut answers, part, Some(misaligned));
                }
                continue;
            };

            for (part, cell) in parts.into_iter().zip(cells) {
                let stated_unit = flagged_units.get(&part).or(answer.unit);
                let answer = with_unit(&cell, typed_units.get(&part), stated_unit);
                add(&mut answers, part, answer);
            }
        }

        let mut listed = Vec::with_capacity(answers.len());
        listed.extend(answers);
        Self(listed.into())
    }

    /// A text or a blank for each part of the class, which no spreadsheet or LMS has altered.
    pub fn as_typed<'t>(texts: impl Iterator<Item = Option<&'t String>>) -> Self {
        let answers = texts.map(|text| text.cloned().map(RawAnswer::Text));
        Self(answers.enumerate().collect())
    }

    /// Each part's index in the class, with its answer unless that is blank.
    pub fn iter(&self) -> impl Iterator<Item = (usize, Option<&RawAnswer>)> {
        self.0.iter().map(|(part, answer)| (*part, answer.as_ref()))
    }

    /// Sends every part to review, showing the row that did not line up.
    pub fn mark_misaligned(&mut self, row: &str) {
        for (_, answer) in &mut self.0 {
            *answer = Some(doubtful(row, Doubt::Misaligned));
        }
    }

    /// Whether some part was given two different answers.
    pub fn disagree(&self) -> bool {
        self.iter()
            .any(|(_, answer)| answer.is_some_and(is_two_answers))
    }
}

fn add(answers: &mut Gathered, part: usize, answer: Option<RawAnswer>) {
    let standing = answers.entry(part).or_default();

    *standing = match (standing.take(), answer) {
        (Some(both), _) if is_two_answers(&both) => Some(both),
        (Some(one), Some(other)) if one.to_string() != other.to_string() => {
            Some(doubtful(format!("{one} | {other}"), Doubt::TwoColumns))
        }
        (one, other) => one.or(other),
    };
}

fn is_two_answers(answer: &RawAnswer) -> bool {
    matches!(answer, RawAnswer::Doubtful { doubt, .. } if *doubt == Doubt::TwoColumns)
}

/// A cell's one answer, or the answers in its gaps, if there are as many as parts.
fn one_for_each(cell: &Value, parts: usize) -> Option<Vec<Value>> {
    let cells = cloze::split(cell).unwrap_or_else(|| vec![cell.clone()]);

    if cells.len() == parts {
        Some(cells)
    } else if cells.iter().all(|cell| raw_answer(cell).is_none()) {
        Some(vec![Value::Empty; parts])
    } else {
        None
    }
}

/// The answer in a cell, with the unit that the student typed beside it, or else the file's.
fn with_unit(
    cell: &Value,
    typed: Option<&RawAnswer>,
    stated: Option<&StatedUnit>,
) -> Option<RawAnswer> {
    let answer = raw_answer(cell)?;
    if let RawAnswer::Doubtful { .. } = answer {
        return Some(answer);
    }
    if let Some(unit) = typed {
        return Some(RawAnswer::Text(format!("{answer} {unit}")));
    }

    match stated.and_then(|unit| unit.give_to(cell)) {
        Some(cell) => raw_answer(&cell),
        None => Some(answer),
    }
}

fn raw_answer(cell: &Value) -> Option<RawAnswer> {
    match cell {
        Value::Empty => None,
        // Moodle's mark for a question that was not answered.
        Value::Text(text) if text == "-" => None,
        Value::Text(text) if looks_like_date(text) => Some(doubtful(text, Doubt::Date)),
        Value::Text(text) => Some(RawAnswer::Text(text.clone())),
        Value::Number(number) => Some(RawAnswer::Number(*number)),
        Value::Date(_) => {
            let shown = cell.text();
            Some(doubtful(shown.trim_end_matches(" 00:00:00"), Doubt::Date))
        }
        Value::Error(text) => Some(doubtful(text, Doubt::SpreadsheetError)),
    }
}

fn doubtful(shown: impl Into<String>, doubt: Doubt) -> RawAnswer {
    let shown = shown.into();
    RawAnswer::Doubtful { shown, doubt }
}

/// What Excel writes to CSV once it has made a date of a fraction: `2-Jan`, `1月2日`, `2026/1/2`.
fn looks_like_date(text: &str) -> bool {
    let is_month = |piece: &str| piece.len() == 3 && month_number(piece).is_some();

    let pieces = text.trim_end_matches('日').splitn(4, ['/', '-', '月']);
    match pieces.collect::<Vec<_>>()[..] {
        [month, day] if text.ends_with('日') => is_digits(month) && is_digits(day),
        [one, other] => (is_digits(one) && is_month(other)) || (is_month(one) && is_digits(other)),
        [first, middle, last] => {
            let has_year = first.len() == 4 || last.len() == 4;
            has_year && [first, middle, last].into_iter().all(is_digits)
        }
        _ => false,
    }
}
