//! The sheets of one file, and the limits on how large they may grow.

use super::sheet::{Row, Sheet};
use super::value::Value;
use crate::base::{Error, Result, files, limits};

/// The sheets of a file that hold something, and what was odd about the file.
#[derive(Debug, Default)]
pub(crate) struct Book {
    pub sheets: Vec<Sheet>,
    /// The whole of a text file, or what a web page shows, before it was cut into cells.
    pub text: Option<String>,
    pub warnings: Vec<String>,
}

/// Gathers cells into sheets, and refuses a file as soon as it passes a limit.
pub(super) struct BookBuilder<'a> {
    pub file: &'a str,
    book: Book,
    size: Size,
}

#[derive(Default)]
struct Size {
    rows: usize,
    cells: usize,
    text_bytes: u64,
}

impl<'a> BookBuilder<'a> {
    pub fn new(file: &'a str) -> Self {
        Self {
            file,
            book: Book::default(),
            size: Size::default(),
        }
    }

    pub fn start_sheet(&mut self, name: &str, delimiter: Option<char>) {
        self.book.sheets.pop_if(|sheet| sheet.rows.is_empty());

        self.book.sheets.push(Sheet {
            place: format!("{}, sheet `{name}`", self.file).into(),
            delimiter,
            rows: Vec::new(),
        });
    }

    pub fn warn(&mut self, warning: &str) {
        self.book.warnings.push(format!("{}, {warning}", self.file));
    }

    pub fn keep_text(&mut self, text: String) {
        self.book.text = Some(text);
    }

    /// Sets a cell of the newest sheet, counting from 0. An empty cell only lengthens its row.
    pub fn set(&mut self, row: usize, column: usize, value: Value) -> Result<()> {
        let Some(sheet) = self.book.sheets.last_mut() else {
            return Ok(());
        };

        let number = row.saturating_add(1);
        let is_new_row = sheet.rows.last().is_none_or(|last| last.number != number);
        if is_new_row && value.is_empty() {
            return Ok(());
        }
        if is_new_row {
            self.size.rows += 1;
            let cells = Vec::new();
            sheet.rows.push(Row { number, cells });
        }

        let Some(Row { cells, .. }) = sheet.rows.last_mut() else {
            return Ok(());
        };
        let width = column.saturating_add(1).max(cells.len());
        self.size.grow(width - cells.len(), &value)?;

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

impl Size {
    fn grow(&mut self, cells: usize, value: &Value) -> Result<()> {
        self.cells = self.cells.saturating_add(cells);
        if let Value::Text(text) | Value::Error(text) = value {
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
        Ok(())
    }
}

pub(super) fn too_many_cells() -> Error {
    too_large(&format!("{} cells", limits::TABLE_CELLS))
}

pub(super) fn too_large_unpacked() -> Error {
    let limit = files::size_in_words(limits::UNPACKED_WORKBOOK_BYTES);
    too_large(&format!("{limit} unpacked"))
}

fn too_large(limit: &str) -> Error {
    Error::new(format!("the table is larger than the limit of {limit}"))
        .help("copy the rows and columns that matter into a new file, or split it into several")
}
