//! From the files that were handed in to one submission per student.

mod cells;
mod columns;
mod directory;
mod heading_units;
mod labels;
mod rows;
mod saved;
mod search;
mod settle;
mod shape;
mod time;

use std::collections::{BTreeMap, HashSet};
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

pub use time::DateOrder;
pub(crate) use time::{Time, parse_time_zone};

use self::directory::Directory;
use self::labels::Labels;
use self::search::Found;
use self::time::Readings;
use crate::base::{Error, Result, decode, files, limits, quoted_list};
use crate::course::{Student, StudentId};
use crate::marking::{Doubt, RawAnswer};
use crate::table;
use crate::units::Dimension;

/// Who was issued what.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Class<'a> {
    pub students: &'a [Student],
    /// Every part that is on anyone's sheet, in order.
    pub parts: &'a [PartLabel],
    /// In the order of `students`. A missing or empty code is not checked.
    pub sheet_codes: &'a [String],
}

/// A part as the sheet labels it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PartLabel {
    /// Such as `2a`.
    pub label: String,
    /// Counted from 1.
    pub problem: usize,
    /// Within the problem, counted from 0.
    pub index: usize,
    /// Of the numbers that are asked under this label; several where the problem is picked.
    pub dimensions: Vec<Dimension>,
}

/// What the instructor says about the files.
#[derive(Clone, Debug, Default)]
pub(crate) struct InboxOptions {
    /// `--id-column`
    pub id_column: Option<String>,
    /// `--email-column`
    pub email_column: Option<String>,
    /// `--time-column`
    pub time_column: Option<String>,
    /// `--column 1a=HEADING`, as label and heading.
    pub part_columns: Vec<(String, String)>,
    /// `--deadline`, from [`Time::parse_deadline`].
    pub deadline: Option<Time>,
    /// `--date-order`, for dates such as 3/4/2026.
    pub date_order: Option<DateOrder>,
    /// `--time-zone`, from [`parse_time_zone`], for times that state none.
    pub time_zone: Option<chrono::FixedOffset>,
}

/// What was handed in.
#[derive(Debug)]
pub(crate) struct Inbox {
    /// In the order of the class; `None` for a student who is absent.
    pub submissions: Vec<Option<Submission>>,
    pub warnings: Vec<String>,
}

/// The answers of one student that count.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Submission {
    /// By part label. A part left blank is missing.
    pub answers: BTreeMap<String, RawAnswer>,
    pub time: Option<Time>,
    /// The latest of the rows that the answers came from.
    pub origin: Origin,
    /// The variant that the student says they were handed.
    pub variant: Option<StudentId>,
}

/// Where answers were read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Origin {
    /// The file, with the sheet where a workbook has several.
    pub file: Arc<str>,
    pub row: Option<usize>,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        self.row.map_or(Ok(()), |row| write!(f, ", row {row}"))
    }
}

/// One row or saved file, matched to a student.
struct HandIn {
    student: usize,
    /// Each part that the row has a place for, by its index in the class, with the answer unless it is blank.
    answers: Vec<(usize, Option<RawAnswer>)>,
    time: Option<Readings>,
    origin: Origin,
    variant: Option<StudentId>,
}

/// What the readers of all kinds of file consult and add to.
struct Intake<'a> {
    class: Class<'a>,
    options: &'a InboxOptions,
    directory: Directory<'a>,
    labels: Labels<'a>,
    /// The columns that flags name, as flag and heading, until they are seen in some file.
    unseen: Vec<(&'static str, &'a str)>,
    entries: Vec<HandIn>,
    warnings: Vec<String>,
}

/// Reads answer files, and folders of them. A bad file is an error if it was named, and a warning if it was in a folder.
pub(crate) fn collect(paths: &[PathBuf], class: &Class, options: &InboxOptions) -> Result<Inbox> {
    let mut intake = Intake {
        class: *class,
        options,
        directory: Directory::new(class),
        labels: Labels::new(class.parts, &options.part_columns)?,
        unseen: columns::flagged(options).collect(),
        entries: Vec::new(),
        warnings: Vec::new(),
    };
    let found = search::answer_files(paths, &mut intake.warnings)?;
    let mut failures = Vec::new();
    for file in &found {
        match intake.read(file) {
            Err(error) if file.named => return Err(error),
            Err(error) => failures.push(error),
            Ok(()) => {}
        }
    }
    if failures.len() == found.len() {
        let empty = || {
            Error::new("found no answer files")
                .help("name a CSV file or workbook, or a folder that has some")
        };
        return Err(failures.into_iter().next().unwrap_or_else(empty));
    }
    if let Some((flag, name)) = intake.unseen.first() {
        return Err(Error::new(format!(
            "no answer file has the column `{name}`, which {flag} names"
        ))
        .help("copy the heading exactly as the file spells it"));
    }
    let Intake {
        entries,
        mut warnings,
        ..
    } = intake;
    warnings.extend(
        failures
            .iter()
            .map(|error| format!("{error}; the file was left out")),
    );
    warnings.extend(uncollected_parts(&entries, class));
    let submissions = settle::settle(entries, class, options, &mut warnings)?;
    Ok(Inbox {
        submissions,
        warnings,
    })
}

/// A column that is missing would otherwise cost the whole class that part without a word.
fn uncollected_parts(entries: &[HandIn], class: &Class) -> Option<String> {
    let collected: HashSet<usize> = entries
        .iter()
        .flat_map(|entry| &entry.answers)
        .map(|(part, _)| *part)
        .collect();
    let missing = class
        .parts
        .iter()
        .enumerate()
        .filter(|(index, _)| !collected.contains(index));
    let labels = quoted_list(missing.map(|(_, part)| &part.label));
    (!collected.is_empty() && !labels.is_empty())
        .then(|| format!("no file has answers to {labels}, which count as blank"))
}

impl Intake<'_> {
    fn read(&mut self, file: &Found) -> Result<()> {
        let name = file.path.display().to_string();
        let bytes = files::read_bytes(&file.path, limits::TABLE_FILE_BYTES)?;
        let is_named_json = file
            .path
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("json"));
        // A zero or two may come first in UTF-16, and a byte-order mark in any encoding.
        if is_named_json
            || bytes.iter().take(64).find(|byte| byte.is_ascii_graphic()) == Some(&b'{')
        {
            return decode(&bytes)
                .and_then(|text| self.read_saved(&text, file))
                .map_err(|error| error.context(name));
        }
        let book = table::parse(&name, &bytes)?;
        self.warnings.extend(book.warnings);
        let sheets = book.sheets.len();
        let failures: Vec<Error> = book
            .sheets
            .into_iter()
            .filter_map(|sheet| self.read_sheet(sheet, file).err())
            .collect();
        if failures.len() == sheets {
            let empty = || {
                Error::new(format!("{name} is empty"))
                    .help("check that the answers were saved or exported")
            };
            return Err(failures.into_iter().next().unwrap_or_else(empty));
        }
        self.warnings.extend(
            failures
                .iter()
                .map(|error| format!("{error}; the sheet was left out")),
        );
        Ok(())
    }
}

/// The start of a text from a file, on one line, for a message.
pub(crate) fn excerpt(text: &str) -> String {
    const SHOWN_CHARS: usize = 60;
    on_one_line(text, SHOWN_CHARS)
}

/// At most `chars` characters of a text, with spaces for its line breaks.
pub(crate) fn on_one_line(text: &str, chars: usize) -> String {
    let start = text
        .chars()
        .take(chars)
        .map(|c| if c.is_control() { ' ' } else { c });
    start.chain(text.chars().nth(chars).map(|_| '…')).collect()
}

#[cfg(test)]
mod tests;
