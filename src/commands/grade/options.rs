//! What to grade, and how to read it.

use std::path::PathBuf;
use std::str::FromStr;

use crate::base::{Error, Result};
use crate::grading::inbox::{DateOrder, FileFlags, Time, Zone, parse_time_zone};
use crate::marking::DecimalMark;

/// The options of [`grade`](crate::commands::grade).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GradeOptions {
    /// The folder that [`generate`](crate::commands::generate) wrote.
    pub folder: PathBuf,
    /// Answer files, and folders of them. With none, the files that are kept are graded.
    pub answers: Vec<PathBuf>,
    /// What becomes of the files of earlier runs.
    pub earlier_files: EarlierFiles,
    /// Where the keys, tolerances and points come from.
    pub keys: Keys,
    /// How the CSV files write decimals; by default as the assignment says.
    pub csv_decimal: Option<DecimalMark>,
    /// A folder of layouts, CSS and wording; by default the one that the sheets were made with.
    pub layouts: Option<PathBuf>,

    /// The grading worksheet of the Moodle assignment that the answers were downloaded from. By
    /// default, the one given to [`export_moodle_files`](crate::commands::export_moodle_files)
    /// tells who is who.
    pub worksheet: Option<PathBuf>,
    /// The class list, where anonymous variants were handed out.
    pub roster: Option<PathBuf>,
    /// The roster's heading for student numbers, where it is not recognised.
    pub roster_id_column: Option<String>,
    /// The roster's heading for names.
    pub roster_name_column: Option<String>,

    /// The answers' heading for student numbers, where it is not recognised.
    pub id_column: Option<String>,
    /// The answers' heading for email addresses.
    pub email_column: Option<String>,
    /// The answers' heading for submission times.
    pub time_column: Option<String>,
    /// Parts such as `1a`, each with the column that answers it: a heading, or a place as `#3`.
    pub part_columns: Vec<(String, String)>,
    /// Parts, each with the unit of its bare numbers, such as `10^6 mm^4`.
    pub part_units: Vec<(String, String)>,
    /// Whether answers without a time count as on time, even those that the LMS calls late.
    pub accept_untimed: bool,
    /// The last moment that counts; by default the assignment's.
    pub deadline: Option<Deadline>,
    /// The zone of times that state none.
    pub time_zone: Option<TimeZone>,
    /// How to read a date such as 3/4/26, where its file leaves that open.
    pub date_order: Option<DateOrder>,
    /// Whether responses to a quiz are answers to the sheets, although a quiz was exported.
    pub own_quiz: bool,
}

/// What becomes of the files of earlier runs. Unless they are replaced, the deadline, roster and
/// other options of those runs hold wherever this one is silent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EarlierFiles {
    /// They are set aside, if this run names any.
    #[default]
    Replace,
    /// Those that counted in the last run still do.
    Keep,
    /// All of them count, even those that were set aside.
    BringBack,
}

/// Where the keys, tolerances and points come from. The students' numbers are always those issued.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Keys {
    /// The folder's record.
    #[default]
    Issued,
    /// A regrade: the assignment that the folder was generated from, as it is now.
    Corrected,
    /// A regrade under the assignment in this file.
    CorrectedIn(PathBuf),
}

/// A deadline, parsed from a text such as `2026-11-26 17:00+09:00`. A date alone means the end of
/// that day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Deadline(pub(in crate::commands) Time);

impl FromStr for Deadline {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Time::parse_deadline(text).map(Self)
    }
}

/// A time zone, parsed from a text such as `+09:00` or `UTC`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeZone(Zone);

impl FromStr for TimeZone {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse_time_zone(text).map(Self)
    }
}

impl GradeOptions {
    /// The defaults for this folder and these answers.
    pub fn new(
        folder: impl Into<PathBuf>,
        answers: impl IntoIterator<Item = impl Into<PathBuf>>,
    ) -> Self {
        Self {
            folder: folder.into(),
            answers: answers.into_iter().map(Into::into).collect(),
            earlier_files: EarlierFiles::Replace,
            keys: Keys::Issued,
            csv_decimal: None,
            layouts: None,
            worksheet: None,
            roster: None,
            roster_id_column: None,
            roster_name_column: None,
            id_column: None,
            email_column: None,
            time_column: None,
            part_columns: Vec::new(),
            part_units: Vec::new(),
            accept_untimed: false,
            deadline: None,
            time_zone: None,
            date_order: None,
            own_quiz: false,
        }
    }

    pub(super) fn file_flags(&self) -> FileFlags {
        FileFlags {
            id_column: self.id_column.clone(),
            email_column: self.email_column.clone(),
            time_column: self.time_column.clone(),
            part_columns: self.part_columns.clone(),
            part_units: self.part_units.clone(),
            date_order: self.date_order,
            time_zone: self.time_zone.map(|zone| zone.0),
        }
    }
}
