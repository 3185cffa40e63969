//! Tables written as a workbook, with text that stays text.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::write::{Cell, Table};
use crate::base::{Error, Result};

/// Excel holds 32,767 UTF-16 units in a cell, and a character takes at most two.
const XLSX_CELL_CHARS: usize = 16_000;
const WIDEST_COLUMN_PIXELS: u32 = 420;

impl Table {
    fn fill(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let text_format = Format::new().set_num_format("@");
        let heading_format = text_format.clone().set_bold();
        for (row, cells) in (0..).zip(&self.rows) {
            let format = if row == 0 {
                &heading_format
            } else {
                &text_format
            };
            for (column, cell) in (0..=u16::MAX).zip(cells) {
                match cell {
                    Cell::Text(text) => {
                        let fitting: String = text.chars().take(XLSX_CELL_CHARS).collect();
                        sheet.write_string_with_format(row, column, fitting, format)?
                    }
                    Cell::Number(number) if number.is_finite() => {
                        sheet.write_number(row, column, *number)?
                    }
                    Cell::Number(_) | Cell::Blank => continue,
                };
            }
        }
        sheet
            .set_freeze_panes(1, 0)?
            .set_autofit_max_width(WIDEST_COLUMN_PIXELS)
            .autofit();
        Ok(())
    }
}

/// A workbook with a named sheet for each table. The same tables always give the same bytes.
pub(crate) fn to_xlsx(sheets: &[(&str, &Table)]) -> Result<Vec<u8>> {
    let build = || {
        let mut workbook = Workbook::new();
        workbook.set_properties(
            &DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
        );
        for (name, table) in sheets {
            table.fill(workbook.add_worksheet().set_name(*name)?)?;
        }
        workbook.save_to_buffer()
    };
    build().map_err(|cause| Error::new(format!("cannot make the workbook: {cause}")))
}
