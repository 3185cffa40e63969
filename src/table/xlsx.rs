//! Tables written as a workbook, with text that stays text.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::write::{Cell, Table, printable};
use crate::base::{Error, Result};

/// Excel holds 32,767 UTF-16 units in a cell, and a character takes at most two.
const XLSX_CELL_CHARS: usize = 16_000;
const WIDEST_COLUMN_PIXELS: u32 = 420;

/// A workbook with a named sheet for each table. The same tables always give the same bytes.
pub(crate) fn to_xlsx(sheets: &[(&str, &Table)]) -> Result<Vec<u8>> {
    workbook(sheets).map_err(|cause| Error::new(format!("cannot make the workbook: {cause}")))
}

fn workbook(sheets: &[(&str, &Table)]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let fixed_date = ExcelDateTime::from_ymd(2000, 1, 1)?;
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&fixed_date));

    for (name, table) in sheets {
        fill(workbook.add_worksheet().set_name(*name)?, table)?;
    }
    workbook.save_to_buffer()
}

fn fill(sheet: &mut Worksheet, table: &Table) -> Result<(), XlsxError> {
    let text_format = Format::new().set_num_format("@");
    let heading_format = text_format.clone().set_bold();

    for (row, cells) in (0..).zip(&table.rows) {
        let format = match row {
            0 => &heading_format,
            _ => &text_format,
        };

        for (column, cell) in (0..=u16::MAX).zip(cells) {
            match cell {
                Cell::Text(text) => {
                    let fitting: String = printable(text).chars().take(XLSX_CELL_CHARS).collect();
                    sheet.write_string_with_format(row, column, fitting, format)?;
                }
                Cell::Number(number) if number.is_finite() => {
                    sheet.write_number(row, column, *number)?;
                }
                Cell::Number(_) | Cell::Blank => {}
            }
        }
    }

    sheet.set_freeze_panes(1, 0)?;
    sheet.set_autofit_max_width(WIDEST_COLUMN_PIXELS).autofit();
    Ok(())
}
