//! What was found on the lines.

use std::collections::BTreeMap;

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
    /// The numbers of lines among the answers that hold a digit or a unit and were not read.
    pub unread: Vec<usize>,
    /// Later lines that go back on an answer, each with its part.
    pub corrections: Vec<(usize, Value)>,
    /// Warnings about units that labels hold and bare numbers did not get, each with its part.
    pub unused_units: Vec<(usize, String)>,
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

impl ListedAnswer {
    /// Whether it is an answer to this part, and not blank.
    pub fn answers(&self, part: usize) -> bool {
        self.answered == Answered::Part(part) && !self.cell.is_empty()
    }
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

    /// The warnings about units, less those that `--unit` has settled.
    pub fn remarks_on_units(&self, flagged: &BTreeMap<usize, StatedUnit>) -> Vec<&str> {
        let unused = self.unused_units.iter();
        let unsettled = unused.filter(|(part, _)| !flagged.contains_key(part));
        unsettled.map(|(_, remark)| remark.as_str()).collect()
    }

    /// A correction is a second answer to its part, which a person must choose between.
    pub fn given(&self) -> impl Iterator<Item = GivenAnswer<'_>> {
        let answers = self.answers.iter().map(|answer| GivenAnswer {
            answered: answer.answered,
            cell: &answer.cell,
            unit: answer.unit.as_ref(),
        });
        let corrections = self.corrections.iter().map(|(part, cell)| GivenAnswer {
            answered: Answered::Part(*part),
            cell,
            unit: None,
        });
        answers.chain(corrections)
    }
}
