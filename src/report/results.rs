//! All that is known of a graded class.

use super::statistics::Statistics;
use crate::course::Record;
use crate::grading::Graded;
use crate::grading::inbox::FileReading;
use crate::grading::lookalike::{self, Lookalike};
use crate::grading::regrade::Change;
use crate::problem::Points;

#[derive(Debug)]
pub(crate) struct Results {
    pub record: Record,
    /// In roster order.
    pub students: Vec<Graded>,
    pub statistics: Statistics,
    pub lookalikes: Vec<Lookalike>,
    /// After a regrade, the marks that it changed.
    pub changes: Option<Vec<Change>>,
    /// How the answer files were read.
    pub files: Vec<FileReading>,
    pub warnings: Vec<String>,
}

impl Results {
    pub fn new(
        record: Record,
        students: Vec<Graded>,
        changes: Option<Vec<Change>>,
        files: Vec<FileReading>,
        warnings: Vec<String>,
    ) -> Self {
        let statistics = Statistics::of(&record, &students);
        let lookalikes = lookalike::find(&record, &students);

        Self {
            record,
            students,
            statistics,
            lookalikes,
            changes,
            files,
            warnings,
        }
    }

    /// How many marks need a person.
    pub fn awaiting_review(&self) -> usize {
        let students = self.students.iter();
        students.flat_map(Graded::awaiting_review).count()
    }

    /// What every sheet is worth; `None` for a class of nobody.
    pub(super) fn max_points(&self) -> Option<Points> {
        self.students.first().map(|graded| graded.max)
    }
}
