//! What the instructor says about the files.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use super::time::{DateOrder, Time, Zone};
use crate::course::{LatePenalty, StudentId};

/// The flags that say how to read some files. A column is named by its heading, or as `#3`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct FileFlags {
    /// `--id-column`
    pub id_column: Option<String>,
    /// `--email-column`
    pub email_column: Option<String>,
    /// `--time-column`
    pub time_column: Option<String>,
    /// `--column 1a=HEADING`, as label and column.
    pub part_columns: Vec<(String, String)>,
    /// `--unit 1a=UNIT`, as label and unit.
    pub part_units: Vec<(String, String)>,
    /// `--date-order`, for dates such as 3/4/2026.
    pub date_order: Option<DateOrder>,
    /// `--time-zone`, for times that state none.
    pub time_zone: Option<Zone>,
}

impl FileFlags {
    /// Whether any of them is about the columns of a particular file.
    pub fn names_columns(&self) -> bool {
        let of_people = [&self.id_column, &self.email_column, &self.time_column];

        of_people.iter().any(|column| column.is_some())
            || !self.part_columns.is_empty()
            || !self.part_units.is_empty()
    }
}

/// What holds for the whole class, whichever file the answers are in.
#[derive(Clone, Debug, Default)]
pub(crate) struct InboxOptions {
    /// This run's `--deadline`, from [`Time::parse_deadline`].
    pub deadline: Option<Time>,
    /// The assignment's own deadline, or that of an earlier run, which `--deadline` replaces.
    pub assignment_deadline: Option<Time>,
    /// The zone of a deadline that states none.
    pub time_zone: Option<Zone>,
    /// Later deadlines, by index into the class.
    pub extensions: BTreeMap<usize, Time>,
    /// Without one, late work is left out.
    pub late: Option<LatePenalty>,
    /// `--accept-untimed`
    pub accept_untimed: bool,
    pub quizzes: Quizzes,
    /// Who each participant of a Moodle assignment is, by their number there.
    pub moodle_participants: HashMap<u64, StudentId>,
}

/// What is known of quizzes that draw their own numbers.
#[derive(Clone, Debug, Default)]
pub(crate) struct Quizzes {
    /// The sites to which the problems were exported, in lower case.
    pub exported_to: BTreeSet<String>,
    /// `--own-quiz`: the responses are to a quiz that collects answers to the sheets.
    pub is_own: bool,
}

impl InboxOptions {
    /// The deadline that applies to the class.
    pub(super) fn class_deadline(&self) -> Option<Time> {
        self.deadline.or(self.assignment_deadline)
    }
}
