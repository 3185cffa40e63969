//! Tells whom a row of `review.csv` is about, whatever a spreadsheet has done to the id.

use std::collections::{BTreeSet, HashMap};

use super::rows::ReviewRow;
use crate::base::{Error, Result};
use crate::course::{Record, StudentId};
use crate::grading::decision::Fingerprint;

/// Everyone whom the rows of one list may name.
pub(super) struct KnownStudents<'a> {
    record: &'a Record,
    /// By id without case or leading zeros.
    by_loose_id: HashMap<String, BTreeSet<&'a StudentId>>,
    /// For the rows whose id has been rounded, by the stamp of the row.
    by_stamp: HashMap<Fingerprint, &'a StudentId>,
}

impl<'a> KnownStudents<'a> {
    pub fn new(
        record: &'a Record,
        ids: impl Iterator<Item = &'a StudentId>,
        rows: &[ReviewRow<'_>],
    ) -> Self {
        let mut known = Self {
            record,
            by_loose_id: HashMap::new(),
            by_stamp: HashMap::new(),
        };

        for id in ids {
            let alike = known.by_loose_id.entry(loose(id.as_str())).or_default();
            alike.insert(id);
        }
        known.index_rounded_ids(rows);
        known
    }

    /// A spreadsheet saves a long number as `1.23457E+11`.
    /// Such a row is known by its stamp, unless it was copied.
    fn index_rounded_ids(&mut self, rows: &[ReviewRow<'_>]) {
        let mut uses: HashMap<Fingerprint, usize> = HashMap::new();
        for row in rows {
            if let Some(stamp) = row.stamp
                && row.student.text().contains("E+")
            {
                *uses.entry(stamp.row).or_default() += 1;
            }
        }
        if uses.is_empty() {
            return;
        }

        let labels = self.record.labels();
        for &id in self.by_loose_id.values().flatten() {
            for label in &labels {
                let stamp = Fingerprint::of_row(id, label);
                if uses.get(&stamp) == Some(&1) {
                    self.by_stamp.insert(stamp, id);
                }
            }
        }
    }

    /// Those whose id is the row's, but for case and leading zeros.
    pub fn candidates(&self, row: &ReviewRow<'_>) -> Vec<&'a StudentId> {
        let alike = self.by_loose_id.get(&loose(&row.student.text()));
        alike.into_iter().flatten().copied().collect()
    }

    /// The one student that `row` is about.
    pub fn named_in(&self, row: &ReviewRow<'_>) -> Result<&'a StudentId> {
        let text = row.student.text();
        let candidates = self.candidates(row);

        match candidates[..] {
            [] => match self.stamped_in(row) {
                Some(id) => Ok(id),
                None => Err(not_in_class(self.record, &StudentId::new(&text)?)),
            },
            [only] => Ok(only),
            [one, other, ..] => tell_apart(&candidates, row).ok_or_else(|| {
                Error::new(format!("`{text}` fits both {one} and {other}"))
                    .help("type the whole id with an apostrophe before it, which keeps its zeros")
            }),
        }
    }

    fn stamped_in(&self, row: &ReviewRow<'_>) -> Option<&'a StudentId> {
        let id = self.by_stamp.get(&row.stamp?.row).copied();
        id.filter(|id| row.stamp_for(id).is_some())
    }
}

/// Which of several ids that differ only in their zeros is meant.
fn tell_apart<'a>(candidates: &[&'a StudentId], row: &ReviewRow<'_>) -> Option<&'a StudentId> {
    if let Some(stamped) = candidates.iter().find(|id| row.stamp_for(id).is_some()) {
        return Some(stamped);
    }

    // Only an id that still has its zeros is known not to have lost any.
    let text = row.student.text();
    if !text.starts_with('0') {
        return None;
    }
    let typed = StudentId::tidy(&text);
    candidates.iter().copied().find(|id| id.as_str() == typed)
}

pub(super) fn not_in_class(record: &Record, id: &StudentId) -> Error {
    let remedy = if record.variants {
        "correct the id or delete the row; \
         if the list was made with --roster, give the same roster again"
    } else {
        "correct the id, or delete the row"
    };
    Error::new(format!("the student `{id}` is not in this class")).help(remedy)
}

fn loose(id: &str) -> String {
    StudentId::tidy(id).trim_start_matches('0').to_lowercase()
}
