//! From the cells of one row to answers.

use std::collections::BTreeMap;

use super::columns::{Columns, Role};
use super::labels::{Labels, Target, split_while};
use super::{Doubt, RawAnswer, excerpt};
use crate::table::{Row, Value};

/// Each part that a row has a place for, with its answer unless that is blank.
pub(super) type Answers = BTreeMap<usize, Option<RawAnswer>>;

/// The answers in a row, or why it has none that can be placed.
pub(super) fn answers(row: &Row, columns: &Columns, labels: &Labels) -> Result<Answers, String> {
    let mut answers = Answers::new();
    if columns.is_long() {
        let cell = |role| {
            columns
                .first(role)
                .map_or(&Value::Empty, |column| row.get(column))
        };
        if cell(Role::Answer).is_empty() {
            return Ok(answers);
        }
        let (problem, part) = (cell(Role::ProblemName).text(), cell(Role::PartName).text());
        let joined = (!problem.is_empty())
            .then(|| labels.read(&format!("{problem}({})", part.trim_matches(['(', ')']))));
        let Some((target, _)) = joined
            .flatten()
            .filter(|(target, _)| matches!(target, Target::Part(_)))
            .or_else(|| labels.read(&part))
        else {
            return Err(format!(
                "`{}` is not a part of this assignment",
                excerpt(&part)
            ));
        };
        place(&mut answers, target, cell(Role::Answer), labels);
        answers
            .values_mut()
            .for_each(|answer| add_unit(answer, cell(Role::Unit)));
        return Ok(answers);
    }
    let targets = || {
        columns
            .targets()
            .map(|(column, target)| (target, row.get(column)))
    };
    targets().for_each(|(target, cell)| place(&mut answers, target, cell, labels));
    for (target, unit) in targets() {
        if let Target::UnitOf(part) = target {
            answers
                .entry(part)
                .and_modify(|answer| add_unit(answer, unit));
        }
    }
    Ok(answers)
}

fn place(answers: &mut Answers, target: Target, cell: &Value, labels: &Labels) {
    match target {
        Target::UnitOf(_) => {}
        Target::Part(part) => spread(answers, &[part], cell),
        Target::Problem(problem) => {
            spread(answers, &labels.parts_of(problem).collect::<Vec<_>>(), cell)
        }
    }
}

/// Gives a cell's one answer, or the gaps of a cloze cell, to as many parts.
fn spread(answers: &mut Answers, parts: &[usize], cell: &Value) {
    let gaps = if let Value::Text(text) = cell {
        cloze_gaps(text)
    } else {
        None
    };
    let given = gaps.unwrap_or_else(|| vec![raw_answer(cell)]);
    let fits = given.len() == parts.len() || given.iter().all(Option::is_none);
    let mut given = given.into_iter();
    for &part in parts {
        let answer = if fits {
            given.next().flatten()
        } else {
            Some(doubtful(cell.text(), Doubt::Misaligned))
        };
        let slot = answers.entry(part).or_default();
        *slot = match (slot.take(), answer) {
            (Some(one), Some(other)) if one.to_string() != other.to_string() => {
                Some(doubtful(format!("{one} | {other}"), Doubt::TwoColumns))
            }
            (one, other) => one.or(other),
        };
    }
}

/// Moodle's `part 1: x; part 2: y`. An answer may itself hold a semicolon.
fn cloze_gaps(text: &str) -> Option<Vec<Option<RawAnswer>>> {
    let (word, _) = split_while(text, char::is_alphabetic);
    if !matches!(word, "part" | "Part" | "パート" | "Teil") {
        return None;
    }
    let mut rest = text.strip_prefix(&format!("{word} 1:"))?;
    let mut gaps = Vec::new();
    while let Some((gap, after)) = rest.split_once(&format!("; {word} {}:", gaps.len() + 2)) {
        gaps.push(gap);
        rest = after;
    }
    Some(
        gaps.into_iter()
            .chain([rest])
            .map(|gap| raw_answer(&Value::from_text(gap)))
            .collect(),
    )
}

fn add_unit(answer: &mut Option<RawAnswer>, unit: &Value) {
    if let Some(number @ (RawAnswer::Text(_) | RawAnswer::Number(_))) = answer
        && let Some(unit) = raw_answer(unit)
    {
        *number = RawAnswer::Text(format!("{number} {unit}"));
    }
}

pub(super) fn raw_answer(cell: &Value) -> Option<RawAnswer> {
    match cell {
        Value::Empty => None,
        // Moodle's mark for a question that was not answered.
        Value::Text(text) if text == "-" => None,
        Value::Text(text) if looks_like_date(text) => Some(doubtful(text, Doubt::Date)),
        Value::Text(text) => Some(RawAnswer::Text(text.clone())),
        Value::Number(number) => Some(RawAnswer::Number(*number)),
        Value::Date(_) => Some(doubtful(
            cell.text().trim_end_matches(" 00:00:00"),
            Doubt::Date,
        )),
        Value::Error(text) => Some(doubtful(text, Doubt::SpreadsheetError)),
    }
}

pub(super) fn doubtful(shown: impl Into<String>, doubt: Doubt) -> RawAnswer {
    RawAnswer::Doubtful {
        shown: shown.into(),
        doubt,
    }
}

/// What Excel writes to CSV once it has made a date of a fraction: `2-Jan`, `1月2日`, `2026/1/2`.
fn looks_like_date(text: &str) -> bool {
    let is_number =
        |piece: &str| !piece.is_empty() && piece.bytes().all(|byte| byte.is_ascii_digit());
    let is_month = |piece: &str| {
        piece.len() == 3 && super::time::month_number(&piece.to_lowercase()).is_some()
    };
    let mut pieces = text.trim_end_matches('日').split(['/', '-', '月']);
    match [pieces.next(), pieces.next(), pieces.next(), pieces.next()] {
        [Some(a), Some(b), None, _] if text.ends_with('日') => is_number(a) && is_number(b),
        [Some(a), Some(b), None, _] => {
            (is_number(a) && is_month(b)) || (is_month(a) && is_number(b))
        }
        [Some(a), Some(b), Some(c), None] => {
            [a, b, c].into_iter().all(is_number) && (a.len() == 4 || c.len() == 4)
        }
        _ => false,
    }
}
