//! What a row or file says about whose it is.

use crate::table::Value;

/// A cell that says whose answers these are.
#[derive(Clone, Copy)]
pub(crate) enum Identifier<'a> {
    Number(&'a Value),
    /// An email or a login.
    Account(&'a Value),
    CanvasId(&'a Value),
}

impl Identifier<'_> {
    pub fn cell(&self) -> &Value {
        match self {
            Self::Number(cell) | Self::Account(cell) | Self::CanvasId(cell) => cell,
        }
    }
}

/// Everything that a row or file says about whose it is.
#[derive(Default)]
pub(crate) struct Identification<'a> {
    pub identifiers: Vec<Identifier<'a>>,
    /// The name as an LMS has it. A name that a student typed is never matched.
    pub official_name: String,
    /// Any name that is given, which may show that the number is someone else's.
    pub stated_name: String,
    /// The student whose file it is, by the file's name.
    pub file_owner: Option<&'a Match>,
    pub sheet_code: String,
}

/// A student who was found on the roster.
#[derive(Clone)]
pub(crate) struct Match {
    pub student: usize,
    /// What to tell the instructor if the match was not plain.
    pub remark: Option<String>,
    /// The LMS's own key for the person, where nothing but the name matched.
    pub account_matched_by_name: Option<String>,
}

impl Match {
    pub fn by_name(student: usize, account: String) -> Self {
        let remark = "matched by the name that the LMS gives, for want of a student number";
        Self {
            student,
            remark: Some(remark.to_owned()),
            account_matched_by_name: Some(account),
        }
    }

    pub fn plain(student: usize) -> Self {
        Self {
            student,
            remark: None,
            account_matched_by_name: None,
        }
    }
}
