//! What the layout of the instructor's key is given.

use std::collections::hash_map::Entry;

use ahash::HashMap;
use serde::Serialize;

use super::student::StudentView;
use crate::base::{Result, Wording};
use crate::course::{Record, Sheet, part_label};
use crate::render::view::ListedKey;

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
    /// Each part's label, its key as text, and the TeX of a key that is a formula.
    keys: Vec<(String, String, Option<String>)>,
}

/// A row for each sheet.
pub(super) fn rows<'a>(
    record: &Record,
    sheets: &'a [Sheet],
    wording: &Wording,
) -> Result<Vec<KeyRow<'a>>> {
    // Typesetting a formula means solving its problem again, and many students have the same one.
    let mut formulas: HashMap<(usize, usize, &str), ListedKey> = HashMap::default();
    let mut rows = Vec::with_capacity(sheets.len());

    for sheet in sheets {
        let mut keys = Vec::new();

        for (place, item) in sheet.items.iter().enumerate() {
            for (index, typed) in item.keys.iter().enumerate() {
                let key = match formulas.entry((item.problem, index, typed)) {
                    Entry::Occupied(known) => known.get().clone(),
                    Entry::Vacant(unknown) => {
                        let key = ListedKey::new(record, sheet, place, index, wording)?;
                        if key.formula.is_some() {
                            unknown.insert(key.clone());
                        }
                        key
                    }
                };
                keys.push((part_label(place + 1, index), key.text, key.formula));
            }
        }

        let student = StudentView::new(record, sheet);
        rows.push(KeyRow { student, keys });
    }
    Ok(rows)
}
