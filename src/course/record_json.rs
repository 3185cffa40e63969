//! The record as the file `issued.json`.

use std::collections::HashSet;
use std::fmt::Display;
use std::io::{self, Write};

use serde::{Deserialize, Serialize};
use serde_json::ser::{Formatter, Serializer};

use super::record::{FORMAT, RESTORE, Record};
use super::sheet::{IssuedProblem, Sheet};
use crate::base::{Error, Result};

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
/// In bytes; enough for most problems of a sheet.
const ROOM_PER_ITEM: usize = 256;

/// The one field that every format has.
#[derive(Deserialize)]
struct Version {
    format: u32,
}

impl Record {
    /// JSON with a line per problem and per sheet, so that two records can be compared.
    pub fn to_json(&self) -> Result<Vec<u8>> {
        // Growing by steps would leave as much again behind.
        let items: usize = self.sheets.iter().map(|sheet| sheet.items.len()).sum();
        let mut json = Vec::with_capacity(items * ROOM_PER_ITEM);
        let mut serializer = Serializer::with_formatter(&mut json, LinePerItem::default());

        if let Err(cause) = self.serialize(&mut serializer) {
            return Err(Error::new(format!("cannot write the record: {cause}")));
        }
        json.push(b'\n');
        Ok(json)
    }

    /// Reads the file called `name`.
    pub fn from_json(name: &str, json: &[u8]) -> Result<Self> {
        let json = json.strip_prefix(BYTE_ORDER_MARK).unwrap_or(json);
        check_format(name, json)?;

        let record: Self = serde_json::from_slice(json).map_err(|cause| damaged(name, cause))?;
        if let Some(sheet) = record.unsound_sheet() {
            let id = &sheet.student.id;
            let cause = format!("the sheet of {id} is repeated or does not fit its problems");
            return Err(damaged(name, cause));
        }
        Ok(record)
    }

    /// The first sheet that repeats a student, or has too many or too few numbers or keys.
    fn unsound_sheet(&self) -> Option<&Sheet> {
        let problems = self.problems.iter();
        let param_counts: Vec<usize> = problems.map(|it| it.param_names().len()).collect();

        let fits = |item: &IssuedProblem| {
            let Some(assigned) = self.problems.get(item.problem) else {
                return false;
            };
            item.params.iter().count() == param_counts[item.problem]
                && item.keys.len() == assigned.terms.len()
        };

        let mut seen = HashSet::new();
        self.sheets.iter().find(|sheet| {
            let is_repeated = !seen.insert(sheet.student.id.case_blind());
            is_repeated || !sheet.items.iter().all(fits)
        })
    }
}

fn check_format(name: &str, json: &[u8]) -> Result<()> {
    let version: Version = serde_json::from_slice(json).map_err(|cause| damaged(name, cause))?;

    match version.format {
        0 => Err(damaged(name, "there is no format 0")),
        1..=FORMAT => Ok(()),
        newer => Err(Error::newer_format(name, newer, FORMAT)),
    }
}

fn damaged(name: &str, cause: impl Display) -> Error {
    Error::new(format!("{name} is damaged: {cause}")).help(RESTORE)
}

/// Compact JSON that starts a line for each field of the record, and for each item of its lists.
#[derive(Default)]
struct LinePerItem {
    /// How many objects are open; the record itself is the first.
    depth: usize,
}

impl Formatter for LinePerItem {
    fn begin_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.depth += 1;
        if self.depth == 2 {
            writer.write_all(b"\n  ")?;
        }
        writer.write_all(b"{")
    }

    fn end_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.depth -= 1;
        if self.depth == 0 {
            writer.write_all(b"\n")?;
        }
        writer.write_all(b"}")
    }

    fn begin_object_key<W: ?Sized + Write>(
        &mut self,
        writer: &mut W,
        first: bool,
    ) -> io::Result<()> {
        if !first {
            writer.write_all(b",")?;
        }
        if self.depth == 1 {
            writer.write_all(b"\n")?;
        }
        Ok(())
    }
}
