//! A unit in a column's heading, as in `1a [N]`, belongs to the bare numbers below it.

use super::PartLabel;
use super::columns::Columns;
use super::labels::Target;
use crate::table::{Sheet, Value};
use crate::units::Unit;
use crate::units::text::normalize;

pub(super) fn apply(sheet: &mut Sheet, columns: &Columns, parts: &[PartLabel]) {
    for (column, target) in columns.targets() {
        let Target::Part(part) = target else { continue };
        let has_unit_column = columns
            .targets()
            .any(|(_, other)| other == Target::UnitOf(part));
        // The dimension tells the unit in `Load (N)` from the symbol in `Factor (K)`.
        let unit =
            closing_unit(&sheet.rows[columns.heading_row].get(column).text()).filter(|unit| {
                !has_unit_column
                    && parts[part]
                        .dimensions
                        .iter()
                        .any(|&due| due == unit.as_weight().dimension())
            });
        let Some(unit) = unit else { continue };
        let cells = sheet.rows[columns.heading_row + 1..]
            .iter_mut()
            .filter_map(|row| row.cells.get_mut(column));
        for cell in cells.filter(|cell| is_bare_number(cell)) {
            *cell = Value::Text(format!("{} {unit}", cell.text()));
        }
    }
}

/// The unit in the brackets that end a heading, or after a closing `in`.
fn closing_unit(heading: &str) -> Option<Unit> {
    let heading = normalize(heading);
    let bracketed = heading
        .strip_suffix([']', ')'])
        .and_then(|rest| rest.rsplit_once(['[', '(']));
    // In `1(m)` the brackets hold the part's letter.
    let (_, unit) = bracketed
        .filter(|(before, unit)| {
            unit.len() > 1 || !before.ends_with(|last: char| last.is_ascii_digit())
        })
        .or_else(|| heading.rsplit_once(" in "))?;
    Unit::readings(unit).pop().filter(|unit| !unit.is_blank())
}

fn is_bare_number(cell: &Value) -> bool {
    match cell {
        Value::Number(_) => true,
        Value::Text(text) => {
            let text = normalize(text);
            text.ends_with(|last: char| last.is_ascii_digit())
                && text
                    .chars()
                    .all(|sign| sign.is_ascii_digit() || "+-.,*^ eEx".contains(sign))
        }
        _ => false,
    }
}
