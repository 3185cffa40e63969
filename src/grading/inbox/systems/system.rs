//! What a system can tell about its own files.

use std::borrow::Cow;
use std::collections::BTreeSet;

use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::role::Role;
use crate::table::{Row, Sheet, Value};

/// An LMS or a form. Each method gives nothing for what is not the system's own.
pub(crate) trait System {
    fn name(&self) -> &'static str;

    /// Recognises one of its tables.
    fn export<'a>(&self, _sheet: &'a Sheet, _labels: &Labels) -> Option<Export<'a>> {
        None
    }

    /// Recognises the name that it gives a student's file or folder, without any ending.
    fn upload(&self, _name: &str) -> Option<Upload> {
        None
    }

    /// Reads its list of who handed in files, and when.
    fn receipts(&self, _sheet: &Sheet) -> Vec<Receipt> {
        Vec::new()
    }

    /// What the student typed, where the file is a page that the system wrapped around that.
    fn typed_text(&self, _upload: &Upload, _text: &str) -> Option<String> {
        None
    }
}

/// A table, with what its system knows about it.
pub(crate) struct Export<'a> {
    /// With a row per attempt.
    pub sheet: Cow<'a, Sheet>,
    /// The index of the row of headings.
    pub heading_row: usize,
    /// One for each heading.
    pub columns: Vec<Column>,
    pub numbering: Numbering,
    /// The numbers of the rows whose attempts were never handed in.
    pub unfinished: BTreeSet<usize>,
    /// The names are those of the accounts, and were not typed by students.
    pub has_official_names: bool,
}

/// What a system knows about a column.
#[derive(Clone)]
pub(crate) enum Column {
    /// Nothing but what its heading says.
    AsHeaded,
    Is(Role),
    Question(Question),
}

/// A question of a quiz, which has yet to be paired with a part.
#[derive(Clone)]
pub(crate) struct Question {
    /// Its place in the quiz, counted from 1, unless that differs between students.
    pub number: Option<usize>,
    pub text: String,
}

/// What the numbers of a quiz's questions mean, when there is not one for each part.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Numbering {
    /// Question 2 is problem 2, however many there are.
    Problems,
    /// It is so only if there are as many questions as problems.
    Unknown,
}

/// What the name of a downloaded file or folder says.
pub(crate) struct Upload {
    /// The system's own key for the person, which is no student number.
    pub account: String,
    /// The key is the one in the `ID` column of Canvas's gradebook.
    pub is_canvas_id: bool,
    /// Whatever may be the student's login or number, whole.
    pub logins: Vec<String>,
    /// The person's name, which some sites extend with the student number.
    pub person: String,
    /// What the student called the file.
    pub own_name: String,
    pub time: Value,
    pub is_flagged_late: bool,
    /// An instructor might give a file such a name, so it counts only if the person is known.
    pub may_be_coincidence: bool,
}

/// A row of a system's list of submissions.
pub(crate) struct Receipt {
    /// As in [`Upload::account`].
    pub account: String,
    /// The student's number, email and login, as far as the list has them.
    pub identifiers: Vec<Value>,
    pub time: Value,
    pub is_draft: bool,
}

impl<'a> Export<'a> {
    /// A table of an LMS, of whose columns nothing is known yet.
    pub fn new(sheet: &'a Sheet, heading_row: usize) -> Self {
        Self {
            sheet: Cow::Borrowed(sheet),
            heading_row,
            columns: vec![Column::AsHeaded; sheet.rows[heading_row].cells.len()],
            numbering: Numbering::Unknown,
            unfinished: BTreeSet::new(),
            has_official_names: true,
        }
    }

    pub fn set(&mut self, column: usize, role: Role) {
        if let Some(known) = self.columns.get_mut(column) {
            *known = Column::Is(role);
        }
    }

    /// The rows below the headings.
    pub fn body(&self) -> &[Row] {
        &self.sheet.rows[self.heading_row + 1..]
    }

    /// Marks the rows whose attempts were never handed in.
    pub fn leave_out(&mut self, is_unfinished: impl Fn(&Row) -> bool) {
        let unfinished = self.body().iter().filter(|row| is_unfinished(row));
        self.unfinished = unfinished.map(|row| row.number).collect();
    }

    /// Changes every cell of a column below the headings.
    pub fn rewrite(&mut self, column: usize, change: impl Fn(&Value) -> Value) {
        for row in &mut self.sheet.to_mut().rows[self.heading_row + 1..] {
            if let Some(cell) = row.cells.get_mut(column) {
                *cell = change(cell);
            }
        }
    }
}

impl Upload {
    pub fn of_account(account: &str) -> Self {
        Self {
            account: account.to_owned(),
            is_canvas_id: false,
            logins: Vec::new(),
            person: String::new(),
            own_name: String::new(),
            time: Value::Empty,
            is_flagged_late: false,
            may_be_coincidence: false,
        }
    }
}
