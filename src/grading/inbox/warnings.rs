//! Warnings, gathered so that a class of like files does not repeat one for each.

use indexmap::IndexMap;

use super::excerpt::first_few;

/// Files named in one warning.
const PLACES_LISTED: usize = 5;
/// Rows named in a warning about rows that were still used.
const ROWS_LISTED: usize = 10;

/// What the instructor is told about the files.
#[derive(Debug, Default)]
pub(super) struct Warnings {
    lines: Vec<String>,
    /// Each remark, with the places that it applies to.
    remarks: IndexMap<String, Vec<String>>,
}

impl Warnings {
    /// Adds a warning that is always shown in full.
    pub fn push(&mut self, warning: String) {
        self.lines.push(warning);
    }

    pub fn leave_out(&mut self, place: &str, why: &str) {
        self.push(format!("{place}: left out, because {why}"));
    }

    /// Notes something about answers that were still used.
    pub fn remark(&mut self, place: &str, text: impl Into<String>) {
        let places = self.remarks.entry(text.into()).or_default();
        places.push(place.to_owned());
    }

    pub fn add_rows(&mut self, file: &str, rows: RowWarnings) {
        for (why, numbers) in rows.left_out {
            self.leave_out(&rows_of(file, &numbers, usize::MAX), &why);
        }
        for (text, numbers) in rows.remarks {
            self.remark(&rows_of(file, &numbers, ROWS_LISTED), text);
        }
    }

    pub fn into_lines(mut self) -> Vec<String> {
        for (text, places) in self.remarks {
            let places = first_few(&places, PLACES_LISTED, "; ");
            self.lines.push(format!("{places}: {text}"));
        }
        self.lines
    }
}

/// Warnings about one table, each with the numbers of the rows that it applies to.
#[derive(Default)]
pub(super) struct RowWarnings {
    left_out: IndexMap<String, Vec<usize>>,
    remarks: IndexMap<String, Vec<usize>>,
}

impl RowWarnings {
    pub fn leave_out(&mut self, row: usize, why: impl Into<String>) {
        self.left_out.entry(why.into()).or_default().push(row);
    }

    pub fn remark(&mut self, row: usize, text: impl Into<String>) {
        self.remarks.entry(text.into()).or_default().push(row);
    }
}

fn rows_of(file: &str, numbers: &[usize], most: usize) -> String {
    let noun = if numbers.len() == 1 { "row" } else { "rows" };
    format!("{file}, {noun} {}", first_few(numbers, most, ", "))
}
