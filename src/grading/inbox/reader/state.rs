//! What the readers of all kinds of file consult and add to.

use std::collections::HashSet;

use chrono::FixedOffset;
use indexmap::IndexMap;

use super::owner::{Owner, Receipts};
use crate::base::{Error, Result};
use crate::course::roster::heading::named_column;
use crate::grading::inbox::attempt::Attempt;
use crate::grading::inbox::class::Class;
use crate::grading::inbox::columns::Flags;

use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::options::{FileFlags, InboxOptions};
use crate::grading::inbox::reading::FileReading;
use crate::grading::inbox::students::Students;
use crate::grading::inbox::time::{DateOrder, WrittenTime};
use crate::grading::inbox::warnings::Warnings;
use crate::table::{Row, Value};

pub(super) struct Reader<'a> {
    pub options: &'a InboxOptions,
    pub file_flags: &'a FileFlags,
    pub labels: Labels<'a>,
    pub students: Students<'a>,
    pub flags: Flags<'a>,
    pub receipts: &'a Receipts,
    /// The columns that flags name and some file has.
    flags_seen: HashSet<&'a str>,
    pub attempts: Vec<Attempt>,
    /// Each way of reading, with the files that were read so.
    pub readings: IndexMap<FileReading, Vec<String>>,
    pub warnings: Warnings,
}

impl<'a> Reader<'a> {
    pub fn new(
        class: &Class<'a>,
        options: &'a InboxOptions,
        file_flags: &'a FileFlags,
        receipts: &'a Receipts,
    ) -> Result<Self> {
        let labels = Labels { parts: class.parts };

        Ok(Self {
            options,
            file_flags,
            labels,
            students: Students::new(class),
            flags: Flags::new(file_flags, &labels)?,
            receipts,
            flags_seen: HashSet::new(),
            attempts: Vec::new(),
            readings: IndexMap::new(),
            warnings: Warnings::default(),
        })
    }

    pub fn note_reading(&mut self, file: &str, reading: FileReading) {
        let files = self.readings.entry(reading).or_default();
        files.push(file.to_owned());
    }

    pub fn note_headings(&mut self, headings: &Row) {
        for flagged in &self.flags.columns {
            if named_column(headings, flagged.name).is_some() {
                self.flags_seen.insert(flagged.name);
            }
        }
    }

    /// A flag that names no column of any file is a slip of the pen.
    pub fn check_flagged_columns(&self) -> Result<()> {
        for flagged in &self.flags.columns {
            if !self.flags_seen.contains(flagged.name) {
                let (name, flag) = (flagged.name, flagged.flag);
                let cause = format!("no answer file has the column `{name}`, which {flag} names");
                let remedy =
                    "copy the heading exactly as the file spells it, or give its place as `#3`";
                return Err(Error::new(cause).help(remedy));
            }
        }
        Ok(())
    }

    /// The orders in which to read the dates of one column.
    pub fn date_orders(&self, cells: &[Value]) -> Vec<DateOrder> {
        match self.file_flags.date_order {
            Some(order) => vec![order],
            None => WrittenTime::orders_fitting(cells),
        }
    }

    /// When a student's own file came: as the LMS says, or else as the file itself does.
    pub fn time_of_file(&self, owner: &Owner, stated: &Value) -> Option<WrittenTime> {
        let cell = if owner.has_time() {
            &owner.time
        } else {
            stated
        };
        let orders = self.date_orders(std::slice::from_ref(cell));
        WrittenTime::of(cell, &orders, self.time_zone())
    }

    /// The zone of times that state none.
    pub fn time_zone(&self) -> Option<FixedOffset> {
        self.file_flags.time_zone.map(|zone| zone.0)
    }
}
