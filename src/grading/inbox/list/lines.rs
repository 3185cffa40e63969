//! The lines of a text, or the rows of a sheet read as lines.

use crate::grading::inbox::labels::{Labels, Plainness};
use crate::table::{Row, Sheet, Value};
use crate::units::Unit;
use crate::units::text::normalize;

/// A line that holds something.
pub(crate) struct Line {
    /// Counted from 1.
    pub number: usize,
    /// With ASCII for full-width signs. Superscripts stay as they are.
    pub text: String,
    /// The cell beside the label, where a workbook knows more of it than its text.
    pub cell: Option<Value>,
}

pub(crate) fn lines_of_text(text: &str) -> Vec<Line> {
    let mut lines = Vec::new();

    for (index, line) in text.lines().enumerate() {
        let line = Value::from_text(line);
        if !line.is_empty() {
            lines.push(Line {
                number: index + 1,
                text: narrow(&line.text()),
                cell: None,
            });
        }
    }
    lines
}

/// The lines of a workbook's sheet, or of a text file whose labels have a cell to themselves.
pub(crate) fn lines_of_sheet(sheet: &Sheet, labels: &Labels) -> Option<Vec<Line>> {
    let has_label_cell = |row: &Row| {
        let label = labels.read(&row.get(0).text());
        row.cells.len() > 1 && label.is_some_and(|label| label.plainness == Plainness::Bare)
    };

    let is_in_cells = sheet.delimiter.is_none() || sheet.rows.iter().any(has_label_cell);
    is_in_cells.then(|| sheet.rows.iter().map(line_of_row).collect())
}

fn line_of_row(row: &Row) -> Line {
    let cells: Vec<&Value> = row.cells.iter().filter(|cell| !cell.is_empty()).collect();
    let texts: Vec<String> = cells.iter().map(|cell| narrow(&cell.text())).collect();

    let text = match &texts[..] {
        [] => String::new(),
        [only] => only.clone(),
        [name, number, unit] if is_unit(unit) => labelled(name, &format!("{number} {unit}")),
        [name, values @ ..] => labelled(name, &values.join(" | ")),
    };
    let cell = match cells[..] {
        [_, Value::Text(_)] => None,
        [_, value] => Some(value.clone()),
        _ => None,
    };

    Line {
        number: row.number,
        text,
        cell,
    }
}

fn labelled(name: &str, value: &str) -> String {
    format!("{}: {value}", name.trim_end_matches([':', '=']))
}

pub(super) fn is_unit(text: &str) -> bool {
    !Unit::readings(&normalize(text)).is_empty()
}

/// Unlike a full fold, this keeps `10⁶` from becoming 106.
fn narrow(text: &str) -> String {
    const WIDE_TO_ASCII: u32 = '！' as u32 - '!' as u32;
    let mut narrow = String::with_capacity(text.len());

    for sign in text.chars() {
        match sign {
            '！'..='～' => narrow.extend(char::from_u32(sign as u32 - WIDE_TO_ASCII)),
            '①'..='⑳' => narrow.push_str(&format!("({})", sign as u32 - '①' as u32 + 1)),
            '⑴'..='⒇' => narrow.push_str(&format!("({})", sign as u32 - '⑴' as u32 + 1)),
            _ if sign.is_whitespace() => narrow.push(' '),
            _ => narrow.push(sign),
        }
    }
    narrow
}
