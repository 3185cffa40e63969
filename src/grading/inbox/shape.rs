//! One student's answers listed down the page, turned into an ordinary table.

use super::columns::{Role, role};
use super::labels::{Fit, Labels, Target};
use crate::table::{Row, Sheet, Value, fold};

/// Reads lines such as `1a,250 kN` or `1a: 250 kN` as headings and one row, if the sheet is such a list.
///
/// Lines above the first part may give the student's number; below it, every line must be a part.
pub(super) fn from_list(sheet: &Sheet, labels: &Labels) -> Option<Sheet> {
    let role_of = |name: &Value| role(&fold(&name.text()).to_lowercase(), labels);
    let is_part = |name: &Value| {
        matches!(
            role_of(name),
            Role::Answers(Target::Part(_) | Target::UnitOf(_), Fit::Bare)
        )
    };
    let pair = |row: &Row| name_and_value(row, sheet.delimiter);
    let first = sheet
        .top_rows()
        .iter()
        .position(|row| pair(row).is_some_and(|(name, _)| is_part(&name)))?;
    let (above, list) = sheet.rows.split_at(first);
    let mut pairs: Vec<_> = above
        .iter()
        .filter_map(pair)
        .filter(|(name, _)| {
            matches!(
                role_of(name),
                Role::Person(_) | Role::SheetCode | Role::Time
            )
        })
        .collect();
    for row in list {
        pairs.push(
            pair(row).filter(|(name, value)| is_part(name) && !is_part_label(value, labels))?,
        );
    }
    let (names, values) = pairs.into_iter().unzip();
    let number = list[0].number;
    let rows = vec![
        Row {
            number,
            cells: names,
        },
        Row {
            number,
            cells: values,
        },
    ];
    Some(Sheet {
        place: sheet.place.clone(),
        delimiter: None,
        rows,
    })
}

/// `1a,1b` is a row of headings, though `1a,2` is an answer.
fn is_part_label(value: &Value, labels: &Labels) -> bool {
    let text = value.text();
    text.contains(|c: char| c.is_ascii_alphabetic())
        && matches!(labels.read(&text), Some((_, Fit::Bare)))
}

fn name_and_value(row: &Row, delimiter: Option<char>) -> Option<(Value, Value)> {
    let width = row.cells.iter().rposition(|cell| !cell.is_empty())? + 1;
    let first = row.get(0).text();
    match first.split_once([':', '：', '=', '＝']) {
        // The delimiter was part of the answer, as in `1a: 249,6`.
        Some((name, start)) if !start.is_empty() => {
            let pieces: Vec<_> = [start.into()]
                .into_iter()
                .chain(row.cells[1..width].iter().map(Value::text))
                .collect();
            Some((
                Value::from_text(name),
                Value::from_text(&pieces.join(&delimiter.unwrap_or(' ').to_string())),
            ))
        }
        _ => (width <= 2).then(|| (row.get(0).clone(), row.get(1).clone())),
    }
}
