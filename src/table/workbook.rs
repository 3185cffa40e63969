//! Excel workbooks, and the zip container that xlsx shares with ods.

use std::fmt::Display;
use std::io::{self, BufReader, Cursor, Read};

use calamine::{Data, ExcelDateTime, Reader, SheetType, SheetVisible, Xls, XlsOptions, Xlsx};
use chrono::{NaiveDate, NaiveDateTime};
use zip::ZipArchive;

use super::ods;
use super::sheet::{BookBuilder, Value, too_large_unpacked};
use crate::base::{Error, Result, limits};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) fn read_zipped(bytes: &[u8], book: &mut BookBuilder) -> Result<()> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    check_unpacked_size(&mut archive)?;
    if let Ok(content) = archive.by_name("content.xml") {
        return ods::read(BufReader::new(content), book);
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
    for name in visible_sheets(workbook.sheets_metadata(), book) {
        book.start_sheet(&name, None);
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(unreadable)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(unreadable)? {
            let format = cells
                .styles()
                .get(style)
                .and_then(|style| style.number_format.as_ref());
            let value = value(
                &cell.get_value().clone().into(),
                format.map_or("", |format| &format.format_code),
            );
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
    for name in visible_sheets(workbook.sheets_metadata(), book) {
        book.start_sheet(&name, None);
        let range = workbook.worksheet_range(&name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            book.set(top as usize + row, left as usize + column, value(data, ""))?;
        }
    }
    Ok(())
}

fn visible_sheets(sheets: &[calamine::Sheet], book: &mut BookBuilder) -> Vec<String> {
    let worksheets = sheets
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let (visible, hidden): (Vec<_>, Vec<_>) =
        worksheets.partition(|sheet| sheet.visible == SheetVisible::Visible);
    for sheet in hidden
        .iter()
        .filter(|sheet| sheet.visible == SheetVisible::Hidden)
    {
        book.warn(&format!(
            "sheet `{}`: hidden, so it was not read",
            sheet.name
        ));
    }
    visible
        .into_iter()
        .map(|sheet| sheet.name.clone())
        .collect()
}

fn value(data: &Data, format: &str) -> Value {
    match data {
        Data::Empty => Value::Empty,
        Data::String(text) => Value::from_text(text),
        Data::Int(number) => formatted_number(*number as f64, format),
        Data::Float(number) => formatted_number(*number, format),
        Data::Bool(truth) => Value::Text(truth.to_string()),
        Data::DateTime(date) => {
            calendar_date(date).map_or_else(|| Value::Error("########".to_owned()), Value::Date)
        }
        Data::DateTimeIso(text) | Data::DurationIso(text) => iso_date(text),
        Data::Error(error) => Value::Error(error.to_string()),
    }
}

/// Restores what a number format shows and the bare number lacks: a percent sign or leading zeros.
fn formatted_number(number: f64, format: &str) -> Value {
    if format.ends_with('%') && !format.ends_with("\\%") {
        Value::from_percentage(number)
    } else if format.len() > 1 && format.bytes().all(|byte| byte == b'0') && number.fract() == 0.0 {
        Value::Text(format!(
            "{number:0width$}",
            width = format.len().min(limits::STUDENT_ID_BYTES)
        ))
    } else {
        Value::Number(number)
    }
}

fn calendar_date(date: &ExcelDateTime) -> Option<NaiveDateTime> {
    const LAST_DAY_OF_9999: f64 = 2_958_465.0;
    let (year, month, day, hour, minute, second, _) = (0.0..=LAST_DAY_OF_9999)
        .contains(&date.as_f64())
        .then(|| date.to_ymd_hms_milli())?;
    NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?.and_hms_opt(
        hour.into(),
        minute.into(),
        second.into(),
    )
}

pub(super) fn iso_date(text: &str) -> Value {
    let date = text
        .trim_end_matches('Z')
        .parse()
        .or_else(|_| text.parse::<NaiveDate>().map(NaiveDateTime::from));
    date.map_or_else(|_| Value::Error(text.to_owned()), Value::Date)
}

pub(super) fn unreadable(cause: impl Display) -> Error {
    Error::new(format!("cannot be read as a workbook: {cause}")).help(
        "open it in a spreadsheet program and save it again as xlsx or CSV, without a password",
    )
}
