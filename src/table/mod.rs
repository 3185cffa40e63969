//! Reading and writing CSV files and workbooks.

mod delimited;
mod formula_guard;
#[cfg(feature = "workbooks")]
mod ods;
mod sheet;
#[cfg(feature = "workbooks")]
mod workbook;
mod write;
#[cfg(feature = "workbooks")]
mod xlsx;

use std::path::Path;

pub(crate) use sheet::{Row, Sheet, Value, fold};
pub(crate) use write::{Cell, CsvStyle, Table};
#[cfg(feature = "workbooks")]
pub(crate) use xlsx::to_xlsx;

use crate::base::{Error, Result, decode, files, limits};

/// The sheets of a file that hold something, and what was odd about the file.
#[derive(Debug, Default)]
pub(crate) struct Book {
    pub sheets: Vec<Sheet>,
    pub warnings: Vec<String>,
}

/// Reads a CSV, TSV, xlsx, xls or ods file, whatever its name ends in.
pub(crate) fn read(path: &Path) -> Result<Book> {
    parse(
        &path.display().to_string(),
        &files::read_bytes(path, limits::TABLE_FILE_BYTES)?,
    )
}

/// As [`read`], for content already in memory; messages call it `file`.
pub(crate) fn parse(file: &str, bytes: &[u8]) -> Result<Book> {
    let mut book = sheet::BookBuilder::new(file);
    match bytes {
        #[cfg(feature = "workbooks")]
        [b'P', b'K', 3, 4, ..] => workbook::read_zipped(bytes, &mut book),
        #[cfg(feature = "workbooks")]
        [0xd0, 0xcf, 0x11, 0xe0, ..] => workbook::read_xls(bytes, &mut book),
        #[cfg(not(feature = "workbooks"))]
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err(Error::new("this strutset was built without workbooks")
                .help("save the file as CSV, or build with the feature `workbooks`"))
        }
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            Err(Error::new("this is a PDF or a picture, not a table")
                .help("type its content into a CSV or xlsx file"))
        }
        _ => decode(bytes).and_then(|text| delimited::read(&text, &mut book)),
    }
    .map_err(|error| error.context(file))?;
    Ok(book.finish())
}

#[cfg(test)]
mod tests;
