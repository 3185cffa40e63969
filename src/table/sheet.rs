//! A table as it was read.

use std::sync::Arc;

use super::value::Value;

/// Titles and notes may fill this many rows above the headings.
const TITLE_ROWS: usize = 30;

/// A row that holds something.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    /// Counted from 1, as a spreadsheet shows it.
    pub number: usize,
    pub cells: Vec<Value>,
}

impl Row {
    /// The cell in a column, which is empty past the end of a short row.
    pub fn get(&self, column: usize) -> &Value {
        self.cells.get(column).unwrap_or(&Value::Empty)
    }
}

/// A text file, or one sheet of a workbook, without its empty rows.
#[derive(Clone, Debug)]
pub(crate) struct Sheet {
    /// What messages call it: the file, and the sheet's name where there are several.
    pub place: Arc<str>,
    /// What separates the cells of a text file.
    pub delimiter: Option<char>,
    pub rows: Vec<Row>,
}

impl Sheet {
    /// The rows among which to look for the headings.
    pub fn top_rows(&self) -> &[Row] {
        &self.rows[..self.rows.len().min(TITLE_ROWS + 1)]
    }

    /// Whether a row of a text file runs past its headings, as with an unquoted delimiter.
    pub fn overflows(&self, row: &Row, headings: &Row) -> bool {
        let mut surplus = row.cells.iter().skip(headings.cells.len());
        self.delimiter.is_some() && surplus.any(|cell| !cell.is_empty())
    }
}
