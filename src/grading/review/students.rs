//! Tells whom a row is about, whatever a spreadsheet has done to the id.

use std::collections::{BTreeSet, HashMap};

use super::rows::ReviewRow;
use super::stamp::Stamp;
use crate::base::{Error, Result};
use crate::course::{Record, StudentId};
use crate::grading::decision::Fingerprint;
use crate::grading::graded::Graded;
use crate::grading::history::State;

/// Everyone whom the rows of one list may name.
pub(super) struct KnownStudents<'a> {
    record: &'a Record,
    state: &'a State,
    /// By any of their ids, without case or leading zeros.
    by_loose_id: HashMap<String, BTreeSet<&'a StudentId>>,
    /// For the rows whose id has been rounded, by the stamp of the row.
    by_stamp: HashMap<Fingerprint, &'a StudentId>,
}

impl<'a> KnownStudents<'a> {
    pub fn new(
        record: &'a Record,
        state: &'a State,
        class: &'a [Graded],
        rows: &[ReviewRow<'_>],
    ) -> Self {
        let mut known = Self {
            record,
            state,
            by_loose_id: HashMap::new(),
            by_stamp: HashMap::new(),
        };

        let decided = state.decisions.standing();
        let decided = decided.filter_map(|(subject, _)| subject.student.as_ref());
        for id in class.iter().map(|it| &it.student.id).chain(decided) {
            for any_id in known.ids_of(id) {
                let alike = known.by_loose_id.entry(loose(any_id.as_str()));
                alike.or_default().insert(id);
            }
        }
        known.index_rounded_ids(rows);
        known
    }

    /// An older copy of a list has the ids from before a correction.
    fn ids_of(&self, id: &'a StudentId) -> impl Iterator<Item = &'a StudentId> + use<'a> {
        std::iter::once(id).chain(self.state.former_ids(id))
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
            for any_id in self.ids_of(id) {
                for label in &labels {
                    let stamp = Fingerprint::of_row(any_id.as_str(), label);
                    if uses.get(&stamp) == Some(&1) {
                        self.by_stamp.insert(stamp, id);
                    }
                }
            }
        }
    }

    /// Those who have this id, but for case and leading zeros.
    pub fn candidates(&self, text: &str) -> Vec<&'a StudentId> {
        let alike = self.by_loose_id.get(&loose(text));
        alike.into_iter().flatten().copied().collect()
    }

    /// The row's stamp, if it was written for this student.
    pub fn stamp_of(&self, row: &ReviewRow<'_>, id: &'a StudentId) -> Option<Stamp> {
        self.ids_of(id).find_map(|id| row.stamp_for(id.as_str()))
    }

    /// The one student that `row` is about.
    pub fn named_in(&self, row: &ReviewRow<'_>) -> Result<&'a StudentId> {
        let text = row.student.text();
        let candidates = self.candidates(&text);

        match candidates[..] {
            [] => match self.stamped_in(row) {
                Some(id) => Ok(id),
                None => Err(not_in_class(self.record, &StudentId::new(&text)?)),
            },
            [only] => Ok(only),
            [one, other, ..] => self.tell_apart(&candidates, row).ok_or_else(|| {
                Error::new(format!("`{text}` fits both {one} and {other}"))
                    .help("type the whole id with an apostrophe before it, which keeps its zeros")
            }),
        }
    }

    fn stamped_in(&self, row: &ReviewRow<'_>) -> Option<&'a StudentId> {
        let id = self.by_stamp.get(&row.stamp?.row).copied();
        id.filter(|id| self.stamp_of(row, id).is_some())
    }

    /// Which of several ids that differ only in their zeros is meant.
    fn tell_apart(&self, alike: &[&'a StudentId], row: &ReviewRow<'_>) -> Option<&'a StudentId> {
        if let Some(stamped) = alike.iter().find(|id| self.stamp_of(row, id).is_some()) {
            return Some(stamped);
        }

        // Only an id that still has its zeros is known not to have lost any.
        let text = row.student.text();
        if !text.starts_with('0') {
            return None;
        }
        let typed = StudentId::tidy(&text);
        alike.iter().copied().find(|id| id.as_str() == typed)
    }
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
