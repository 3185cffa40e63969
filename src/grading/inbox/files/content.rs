//! What one file holds.

use super::name::FileName;
use crate::base::{Result, decode};
use crate::table::{self, Book};

/// How far into a file its first sign may stand, behind a byte-order mark and blank lines.
const OPENING_BYTES: usize = 64;

/// A file that may hold answers.
pub(crate) struct Document {
    pub name: FileName,
    pub content: Content,
}

impl Document {
    /// Whether it is a copy of an assignment's `key.csv` that was only met in a folder or a zip.
    pub fn is_our_key(&self) -> bool {
        let is_called_key = self.name.names.first().is_some_and(|name| name == "key");
        let Content::Text { text, .. } = &self.content else {
            return false;
        };

        !self.name.is_named && is_called_key && text.starts_with("student_id,part,answer")
    }
}

pub(crate) enum Content {
    /// What a sheet's "Save answers" button downloads.
    Json(String),
    Workbook(Book),
    /// Text or a web page, which may be lines of answers or a table.
    Text {
        text: String,
        as_table: Book,
    },
}

impl Content {
    pub(super) fn of(name: &FileName, bytes: &[u8]) -> Result<Self> {
        let in_file = |error: crate::base::Error| error.context(&name.shown);

        let mut opening = bytes.iter().take(OPENING_BYTES);
        let first_sign = opening.find(|byte| byte.is_ascii_graphic());
        if name.ends_in("json") || (first_sign == Some(&b'{') && !bytes.starts_with(b"{\\rtf")) {
            return Ok(Self::Json(decode(bytes).map_err(in_file)?));
        }

        let mut book = table::parse(&name.shown, bytes)?;
        Ok(match book.text.take() {
            Some(text) => Self::Text {
                text,
                as_table: book,
            },
            None => Self::Workbook(book),
        })
    }

    pub fn book(&self) -> Option<&Book> {
        match self {
            Self::Json(_) => None,
            Self::Workbook(book) | Self::Text { as_table: book, .. } => Some(book),
        }
    }

    /// Roughly the bytes of memory that its cells take.
    pub(super) fn size_of_cells(&self) -> u64 {
        let sheets = self.book().into_iter().flat_map(|book| &book.sheets);
        let cells = sheets
            .flat_map(|sheet| &sheet.rows)
            .flat_map(|row| &row.cells);
        let sizes = cells.map(|cell| size_of_val(cell) + cell.text().len());
        sizes.sum::<usize>() as u64
    }
}
