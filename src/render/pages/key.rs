//! What the layout of the instructor's key is given.

use serde::Serialize;

use super::student::StudentView;
use crate::base::Wording;
use crate::course::{Record, Sheet, part_label};
use crate::units::Quantity;

#[derive(Serialize)]
pub(super) struct Key<'a> {
    pub title: &'a str,
    pub course: Option<&'a str>,
    pub rows: Vec<KeyRow<'a>>,
}

/// One student's keys.
#[derive(Serialize)]
pub(super) struct KeyRow<'a> {
    student: StudentView<'a>,
    /// Each part's label and key.
    keys: Vec<[String; 2]>,
}

impl<'a> KeyRow<'a> {
    pub fn new(record: &Record, sheet: &'a Sheet, wording: &Wording) -> Self {
        let mut keys = Vec::new();
        for (item, number) in sheet.items.iter().zip(1..) {
            for (index, key) in item.keys.iter().enumerate() {
                let key = wording.numbers_in_text(readable(key));
                keys.push([part_label(number, index), key]);
            }
        }

        Self {
            student: StudentView::new(record, sheet),
            keys,
        }
    }
}

/// A typed key with its powers raised, where it is a number.
fn readable(key: &str) -> String {
    match key.parse::<Quantity>() {
        Ok(quantity) if quantity.to_string() == key => quantity.pretty(),
        _ => key.to_owned(),
    }
}
