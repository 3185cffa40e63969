//! Telling the kind of a file from its content.

use std::path::Path;

use super::book::{Book, BookBuilder};
#[cfg(feature = "workbooks")]
use super::workbook;
use super::{delimited, html};
use crate::base::{Error, Result, decode, files, limits};

/// Reads a CSV, TSV, xlsx, xls, ods or HTML file, whatever its name ends in.
pub(crate) fn read(path: &Path) -> Result<Book> {
    let bytes = files::read_bytes(path, limits::TABLE_FILE_BYTES)?;
    parse(&path.display().to_string(), &bytes)
}

/// As [`read`], for content already in memory; messages call it `file`.
pub(crate) fn parse(file: &str, bytes: &[u8]) -> Result<Book> {
    let mut book = BookBuilder::new(file);

    match read_into(&mut book, bytes) {
        Ok(()) => Ok(book.finish()),
        Err(error) => Err(error.context(file)),
    }
}

fn read_into(book: &mut BookBuilder, bytes: &[u8]) -> Result<()> {
    match bytes {
        #[cfg(feature = "workbooks")]
        [b'P', b'K', 3, 4, ..] => workbook::read_zipped(bytes, book),
        #[cfg(feature = "workbooks")]
        [0xd0, 0xcf, 0x11, 0xe0, ..] => workbook::read_xls(bytes, book),
        #[cfg(not(feature = "workbooks"))]
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            Err(Error::new("this strutset was built without workbooks")
                .help("save the file as CSV, or build with the feature `workbooks`"))
        }
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            Err(Error::new("this is a PDF or a picture, not a table")
                .help("type its content into a CSV or xlsx file"))
        }
        [b'{', b'\\', b'r', b't', b'f', ..] => {
            Err(Error::new("this is a word processor's document").help("save it as plain text"))
        }
        _ => read_text(book, decode(bytes)?),
    }
}

fn read_text(book: &mut BookBuilder, mut text: String) -> Result<()> {
    if html::is_page(book.file, &text) {
        text = html::page_as_text(&text);
        delimited::read_split_by('\t', &text, book)?;
    } else {
        delimited::read(&text, book)?;
    }

    book.keep_text(text);
    Ok(())
}
