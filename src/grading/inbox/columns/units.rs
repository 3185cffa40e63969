//! The units that a table states, in its headings or in a row below them.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::flags::Flags;
use super::roles::Columns;
use crate::base::{Error, Result};
use crate::course::roster::looks_like_id;
use crate::grading::inbox::excerpt::excerpt;
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::stated_unit::StatedUnit;
use crate::grading::inbox::students::Students;
use crate::grading::inbox::symbols::SymbolHeading;
use crate::grading::inbox::systems::{Column, Export};
use crate::table::Row;

/// The unit of the bare numbers in each column that has one.
pub(super) type ColumnUnits = BTreeMap<usize, StatedUnit>;

pub(super) fn in_headings(
    export: &Export,
    columns: &Columns,
    labels: &Labels,
    flags: &Flags,
) -> Result<ColumnUnits> {
    let mut units = ColumnUnits::new();

    for (column, answered) in columns.answered() {
        let Answered::Part(part) = answered else {
            continue;
        };
        let heading = heading_of(export, column);

        let asked = &labels.parts[part];
        let unit = match (
            flags.units.get(&part),
            SymbolHeading::read(&heading, labels),
        ) {
            (Some(flagged), _) => Some(flagged.clone()),
            (None, Some(symbol)) if symbol.part == part => symbol.unit,
            (None, _) => StatedUnit::in_heading(&heading, labels, &asked.dimensions)
                .map_err(|_| unclear_unit(&heading, &asked.label))?,
        };
        units.extend(unit.map(|unit| (column, unit)));
    }
    Ok(units)
}

/// A warning for each heading that holds a unit which its bare numbers did not get.
pub(super) fn remarks_on_unused(
    export: &Export,
    columns: &Columns,
    units: &ColumnUnits,
    labels: &Labels,
    flags: &Flags,
) -> Vec<String> {
    let mut remarks = Vec::new();

    for (column, answered) in columns.answered() {
        let heading = heading_of(export, column);
        if SymbolHeading::read(&heading, labels).is_some() {
            continue;
        }

        for part in labels.parts_in(answered) {
            let used = flags.units.get(&part).or(units.get(&column));
            remarks.extend(StatedUnit::remark_on_unused(&heading, labels, part, used));
        }
    }
    remarks
}

fn heading_of<'e>(export: &'e Export, column: usize) -> Cow<'e, str> {
    match export.columns.get(column) {
        Some(Column::Question(question)) => question.text.as_str().into(),
        _ => export.sheet.rows[export.heading_row].get(column).text(),
    }
}

fn unclear_unit(heading: &str, label: &str) -> Error {
    let heading = excerpt(heading);
    Error::new(format!(
        "cannot tell which unit or scale the heading `{heading}` asks for"
    ))
    .help(format!(
        "give the unit of its bare numbers with --unit {label}=UNIT"
    ))
}

/// The units in the first row below the headings, if that is a row of units and not a student's.
pub(super) fn in_second_row(
    body: &[Row],
    columns: &Columns,
    labels: &Labels,
    students: &Students,
) -> Option<ColumnUnits> {
    let [row, _, ..] = body else {
        return None;
    };
    if names_somebody(row, columns, students) {
        return None;
    }

    let mut units = ColumnUnits::new();
    let mut has_only_scales = true;
    for (column, answered) in columns.answered() {
        let Answered::Part(part) = answered else {
            continue;
        };
        let text = row.get(column).text();

        match StatedUnit::parse(&text, &labels.parts[part].dimensions) {
            Some(unit) => {
                has_only_scales &= !unit.has_unit() && text.starts_with(char::is_numeric);
                units.insert(column, unit);
            }
            None if text.starts_with(char::is_numeric) => return None,
            None => {}
        }
    }

    // `1e6` alone is an answer.
    (!has_only_scales).then_some(units)
}

fn names_somebody(row: &Row, columns: &Columns, students: &Students) -> bool {
    columns.identities().into_iter().any(|column| {
        let cell = row.get(column);
        let is_like_id = looks_like_id(cell) || cell.text().contains('@');
        is_like_id || students.in_cell(cell).is_some()
    })
}
