//! What was found on the lines.

use crate::grading::inbox::answers::GivenAnswer;
use crate::grading::inbox::labels::Answered;
use crate::grading::inbox::role::Role;
use crate::grading::inbox::stated_unit::StatedUnit;
use crate::table::Value;

/// The answers on some lines, and what else the lines state.
#[derive(Default)]
pub(crate) struct List {
    pub answers: Vec<ListedAnswer>,
    /// From lines such as `Student ID: 0012345`.
    pub details: Vec<Detail>,
    /// The lines above the first answer.
    pub opening: Vec<String>,
    /// The numbers of lines among the answers that hold a digit and were not read.
    pub unread: Vec<usize>,
}

pub(crate) struct ListedAnswer {
    pub answered: Answered,
    pub heading: String,
    pub cell: Value,
    pub unit: Option<StatedUnit>,
    pub line: usize,
    /// Its label names the part, and is not only a number that may be a problem's.
    pub names_its_part: bool,
}

pub(crate) struct Detail {
    pub role: Role,
    pub name: String,
    pub value: Value,
}

impl List {
    pub fn names_a_part(&self) -> bool {
        self.answers.iter().any(|answer| answer.names_its_part)
    }

    pub fn given(&self) -> impl Iterator<Item = GivenAnswer<'_>> {
        self.answers.iter().map(|answer| GivenAnswer {
            answered: answer.answered,
            cell: &answer.cell,
            unit: answer.unit.as_ref(),
        })
    }
}
