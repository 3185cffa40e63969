//! Excel workbooks, and the zip container that xlsx shares with ods.

use std::io::{self, BufReader, Cursor, Read};

use calamine::{Reader, SheetType, SheetVisible, Xls, XlsOptions, Xlsx};
use zip::ZipArchive;

use super::book::{BookBuilder, too_large_unpacked};
use super::ods;
use super::workbook_cell::{unreadable, value};
use super::xls_formats::NumberFormats;
use crate::base::{Error, Result, limits};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) fn read_zipped(bytes: &[u8], book: &mut BookBuilder) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    check_unpacked_size(&mut archive)?;

    if let Ok(content) = archive.by_name("content.xml") {
        return ods::read(BufReader::new(content), book);
    }
    if archive.index_for_name("word/document.xml").is_some() {
        return Err(Error::new("this is a Word document").help("save it as plain text"));
    }
    if archive.index_for_name("[Content_Types].xml").is_none() {
        return Err(Error::new("this is a zip archive, not a workbook")
            .help("unpack it and name what was inside"));
    }
    read_xlsx(bytes, book)
}

/// Unpacks everything once without keeping it, since the sizes that an archive states can be false.
fn check_unpacked_size(archive: &mut Archive) -> Result<()> {
    let mut allowed = limits::UNPACKED_WORKBOOK_BYTES;

    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(unreadable)?;
        if entry.size() > allowed {
            return Err(too_large_unpacked());
        }

        let size = io::copy(&mut entry.take(allowed + 1), &mut io::sink()).map_err(unreadable)?;
        allowed = allowed.checked_sub(size).ok_or_else(too_large_unpacked)?;
    }
    Ok(())
}

/// Reads cell by cell, so that one far cell does not cost the whole rectangle up to it.
fn read_xlsx(bytes: &[u8], book: &mut BookBuilder) -> Result<()> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;

    for (_, name) in visible_sheets(workbook.sheets_metadata(), book) {
        book.start_sheet(&name, None);
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(unreadable)?;

        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(unreadable)? {
            let style = cells.styles().get(style);
            let format = style.and_then(|style| style.number_format.as_ref());
            let format = format.map_or("", |format| &format.format_code);

            let value = value(&cell.get_value().clone().into(), format);
            let (row, column) = cell.get_position();
            if !value.is_empty() {
                book.set(row as usize, column as usize, value)?;
            }
        }
    }
    Ok(())
}

pub(super) fn read_xls(bytes: &[u8], book: &mut BookBuilder) -> Result<()> {
    let mut options = XlsOptions::default();
    options.max_cells = limits::TABLE_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(unreadable)?;
    let formats = NumberFormats::read(bytes).map_err(unreadable)?;

    for (index, name) in visible_sheets(workbook.sheets_metadata(), book) {
        book.start_sheet(&name, None);
        let range = workbook.worksheet_range(&name).map_err(unreadable)?;
        let of_cells = formats.of_sheet(index);

        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let row = top as usize + row;
            let column = left as usize + column;
            let format = of_cells.get(&(row, column)).copied().unwrap_or_default();
            book.set(row, column, value(data, format))?;
        }
    }
    Ok(())
}

/// The name of each worksheet that is shown, with its index among all the sheets.
fn visible_sheets(sheets: &[calamine::Sheet], book: &mut BookBuilder) -> Vec<(usize, String)> {
    let mut visible = Vec::new();

    for (index, sheet) in sheets.iter().enumerate() {
        let name = &sheet.name;
        match (sheet.typ, sheet.visible) {
            (SheetType::WorkSheet, SheetVisible::Visible) => visible.push((index, name.clone())),
            (SheetType::WorkSheet, SheetVisible::Hidden) => {
                book.warn(&format!("sheet `{name}`: hidden, so it was not read"));
            }
            _ => {}
        }
    }
    visible
}
