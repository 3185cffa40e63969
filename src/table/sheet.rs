//! A table as it was read, and the limits on how large it may grow.

use std::borrow::Cow;
use std::sync::Arc;

use chrono::NaiveDateTime;
use unicode_normalization::UnicodeNormalization;

use super::{Book, formula_guard};
use crate::base::{Error, Result, files, limits};

const SPREADSHEET_ERRORS: [&str; 8] = [
    "#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#NULL!", "#N/A", "#ERROR!",
];

/// What a cell holds. Text files yield no numbers and no dates.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Empty,
    /// Trimmed, and never empty.
    Text(String),
    Number(f64),
    /// A date or a time of day.
    Date(NaiveDateTime),
    /// A failed formula, as the spreadsheet shows it.
    Error(String),
}

impl Value {
    /// Text as it was typed, before any guard against formulas.
    pub fn from_text(text: &str) -> Self {
        match formula_guard::undo(text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c)))
            .trim()
        {
            "" => Self::Empty,
            text if SPREADSHEET_ERRORS.contains(&text) => Self::Error(text.to_owned()),
            text => Self::Text(text.to_owned()),
        }
    }

    /// A number formatted as a percentage was typed as one.
    pub(super) fn from_percentage(fraction: f64) -> Self {
        Self::Text(format!("{}%", to_spreadsheet_precision(fraction * 100.0)))
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::Empty
    }

    /// The cell as text; a whole number has no decimal point.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Empty => "".into(),
            Self::Text(text) | Self::Error(text) => text.into(),
            Self::Number(number) => to_spreadsheet_precision(*number).to_string().into(),
            Self::Date(date) => date.to_string().into(),
        }
    }
}

/// Spreadsheets show 15 digits, which hides the noise of binary fractions.
fn to_spreadsheet_precision(number: f64) -> f64 {
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// Zero-width and direction marks, which come along when text is pasted.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}

/// Text with full-width forms and dashes made ASCII, and without invisible characters or outer space.
pub(crate) fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.trim().to_owned();
    }
    let plain_dash = |c| {
        if matches!(c, '\u{2010}'..='\u{2015}' | '\u{2212}') {
            '-'
        } else {
            c
        }
    };
    text.nfkc()
        .filter(|&c| !is_invisible(c))
        .map(plain_dash)
        .collect::<String>()
        .trim()
        .to_owned()
}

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
    /// Titles and notes may fill this many rows above the headings.
    const TITLE_ROWS: usize = 30;

    /// The rows among which to look for the headings.
    pub fn top_rows(&self) -> &[Row] {
        &self.rows[..self.rows.len().min(Self::TITLE_ROWS + 1)]
    }

    /// Whether a row of a text file runs past its headings, as when a cell holds an unquoted delimiter.
    pub fn overflows(&self, row: &Row, headings: &Row) -> bool {
        self.delimiter.is_some()
            && row
                .cells
                .iter()
                .skip(headings.cells.len())
                .any(|cell| !cell.is_empty())
    }
}

/// Gathers cells into sheets, and refuses a file as soon as it passes a limit.
pub(super) struct BookBuilder<'a> {
    file: &'a str,
    book: Book,
    rows: usize,
    cells: usize,
    text_bytes: u64,
}

impl<'a> BookBuilder<'a> {
    pub fn new(file: &'a str) -> Self {
        Self {
            file,
            book: Book::default(),
            rows: 0,
            cells: 0,
            text_bytes: 0,
        }
    }

    pub fn start_sheet(&mut self, name: &str, delimiter: Option<char>) {
        self.book.sheets.pop_if(|sheet| sheet.rows.is_empty());
        let place = format!("{}, sheet `{name}`", self.file).into();
        self.book.sheets.push(Sheet {
            place,
            delimiter,
            rows: Vec::new(),
        });
    }

    pub fn warn(&mut self, warning: &str) {
        self.book.warnings.push(format!("{}, {warning}", self.file));
    }

    /// Sets a cell of the newest sheet; both positions count from 0. An empty cell only lengthens its row.
    pub fn set(&mut self, row: usize, column: usize, value: Value) -> Result<()> {
        let Some(sheet) = self.book.sheets.last_mut() else {
            return Ok(());
        };
        let number = row.saturating_add(1);
        if sheet.rows.last().is_none_or(|last| last.number != number) {
            if value.is_empty() {
                return Ok(());
            }
            self.rows += 1;
            sheet.rows.push(Row {
                number,
                cells: Vec::new(),
            });
        }
        let Some(Row { cells, .. }) = sheet.rows.last_mut() else {
            return Ok(());
        };
        let width = column.saturating_add(1).max(cells.len());
        self.cells = self.cells.saturating_add(width - cells.len());
        if let Value::Text(text) | Value::Error(text) = &value {
            self.text_bytes += text.len() as u64;
        }
        if self.rows > limits::TABLE_ROWS {
            return Err(too_large(&format!("{} rows", limits::TABLE_ROWS)));
        }
        if self.cells > limits::TABLE_CELLS {
            return Err(too_many_cells());
        }
        if self.text_bytes > limits::UNPACKED_WORKBOOK_BYTES {
            return Err(too_large_unpacked());
        }
        cells.resize(width, Value::Empty);
        cells[column] = value;
        Ok(())
    }

    pub fn finish(mut self) -> Book {
        self.book.sheets.pop_if(|sheet| sheet.rows.is_empty());
        if let [only] = &mut self.book.sheets[..] {
            only.place = self.file.into();
        }
        self.book
    }
}

pub(super) fn too_many_cells() -> Error {
    too_large(&format!("{} cells", limits::TABLE_CELLS))
}

pub(super) fn too_large_unpacked() -> Error {
    too_large(&format!(
        "{} unpacked",
        files::size_in_words(limits::UNPACKED_WORKBOOK_BYTES)
    ))
}

fn too_large(limit: &str) -> Error {
    Error::new(format!("the table is larger than the limit of {limit}"))
        .help("copy the rows and columns that matter into a new file, or split it into several")
}
