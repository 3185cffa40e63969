//! Reading and writing CSV files and workbooks.

mod book;
mod delimited;
mod formula_guard;
pub(crate) mod html;
#[cfg(feature = "workbooks")]
mod ods;
mod read;
mod sheet;
mod value;
#[cfg(feature = "workbooks")]
mod workbook;
#[cfg(feature = "workbooks")]
mod workbook_cell;
mod write;
#[cfg(feature = "workbooks")]
mod xls_formats;
#[cfg(feature = "workbooks")]
mod xlsx;

pub(crate) use book::Book;
pub(crate) use read::{parse, read};
pub(crate) use sheet::{Row, Sheet};
pub(crate) use value::{Value, fold};
pub(crate) use write::{Cell, CsvStyle, Table, printable};
#[cfg(feature = "workbooks")]
pub(crate) use xlsx::to_xlsx;

#[cfg(test)]
mod tests;
