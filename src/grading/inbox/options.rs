//! What the instructor says about the files.

use std::collections::HashMap;

use chrono::FixedOffset;

use super::time::{DateOrder, Time};
use crate::course::StudentId;

/// The flags that bear on reading answers. A column is named by its heading, or as `#3`.
#[derive(Clone, Debug, Default)]
pub(crate) struct InboxOptions {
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
    /// `--deadline`, from [`Time::parse_deadline`].
    pub deadline: Option<Time>,
    /// The assignment's own deadline, which `--deadline` replaces.
    pub assignment_deadline: Option<Time>,
    /// `--accept-untimed`
    pub accept_untimed: bool,
    /// `--date-order`, for dates such as 3/4/2026.
    pub date_order: Option<DateOrder>,
    /// `--time-zone`, for times that state none.
    pub time_zone: Option<FixedOffset>,
    /// Who each participant of a Moodle assignment is, by their number there.
    pub moodle_participants: HashMap<u64, StudentId>,
}

impl InboxOptions {
    /// The deadline that applies to the class.
    pub(super) fn class_deadline(&self) -> Option<Time> {
        self.deadline.or(self.assignment_deadline)
    }
}
