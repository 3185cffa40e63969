//! The student whom a page is for, as a layout sees them.

use serde::Serialize;

use crate::course::{Record, Sheet};

#[derive(Debug, Serialize)]
pub(super) struct StudentView<'a> {
    pub id: &'a str,
    name: &'a str,
    code: &'a str,
    /// Whether `id` names a variant, whose student is not known.
    anonymous: bool,
}

impl<'a> StudentView<'a> {
    pub fn new(record: &Record, sheet: &'a Sheet) -> Self {
        Self {
            id: sheet.student.id.as_str(),
            name: &sheet.student.name,
            code: &sheet.code,
            anonymous: record.variants,
        }
    }
}
