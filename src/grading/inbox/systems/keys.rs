//! Looking for a system's own headings.

use crate::course::roster::heading::{Heading, heading_key, is_among};
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::role::Role;
use crate::table::{Sheet, Value};

/// A row of headings, each spelled as [`heading_key`] leaves it.
pub(super) struct Keys {
    /// The index of the row in its sheet.
    pub row: usize,
    pub keys: Vec<String>,
}

impl Keys {
    /// The first of a sheet's top rows that `is_heading` accepts.
    pub fn find(sheet: &Sheet, is_heading: impl Fn(&Self) -> bool) -> Option<Self> {
        (0..sheet.top_rows().len())
            .map(|row| Self::of(sheet, row))
            .find(is_heading)
    }

    pub fn of(sheet: &Sheet, row: usize) -> Self {
        let keys = sheet.rows[row].cells.iter().map(key).collect();
        Self { row, keys }
    }

    /// The first column whose heading is among some words.
    pub fn column(&self, words: &str) -> Option<usize> {
        (0..self.keys.len()).find(|&column| self.is(column, words))
    }

    pub fn is(&self, column: usize, words: &str) -> bool {
        let key = self.keys.get(column);
        key.is_some_and(|key| is_among(key, words))
    }

    pub fn has(&self, heading: Heading) -> bool {
        self.keys
            .iter()
            .any(|key| Heading::of(key) == Some(heading))
    }

    /// The 3 of a heading such as `Response 3`, whose word is among some words.
    pub fn number_after(&self, column: usize, words: &str) -> Option<usize> {
        let key = self.keys.get(column)?;
        let word = key.trim_end_matches(|c: char| c.is_ascii_digit());

        let number = key[word.len()..].parse().ok()?;
        is_among(word, words).then_some(number)
    }

    /// The role of a heading that names no part.
    pub fn role(&self, column: usize) -> Role {
        Role::of(&self.keys[column], &Labels { parts: &[] })
    }

    /// The columns that say whose attempt a row belongs to, and which.
    pub fn about_the_attempt(&self) -> Vec<usize> {
        let is_about_it = |&column: &usize| match self.role(column) {
            Role::Person(Heading::Section) => false,
            Role::Person(_) | Role::Time | Role::AttemptNumber => true,
            _ => false,
        };
        (0..self.keys.len()).filter(is_about_it).collect()
    }
}

/// `Response 1.1` keeps a mark, or it would pass for `Response 11`.
fn key(heading: &Value) -> String {
    let text = heading.text();
    let numbers = text.split(|c: char| !c.is_numeric());

    match numbers.filter(|number| !number.is_empty()).count() {
        0 | 1 => heading_key(&text),
        _ => heading_key(&text) + ".",
    }
}
