//! The grades as `grade --json` prints them.

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::results::Results;
use super::statistics::Statistics;
use crate::course::{Record, StudentId};
use crate::grading::inbox::FileReading;
use crate::grading::lookalike::Lookalike;
use crate::grading::regrade::{Change, Outcome};
use crate::grading::{Graded, GradedPart};
use crate::marking::Verdict;
use crate::problem::Points;

#[derive(Serialize)]
struct Document<'a> {
    students: Students<'a>,
    files: &'a [FileReading],
    warnings: &'a [String],
    awaiting_review: usize,
    statistics: &'a Statistics,
    fits_another_sheet: Vec<OtherSheet<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    changes: Option<Changes<'a>>,
}

/// Serializes a student at a time, so that a large class is never held twice.
struct Students<'a>(&'a Results);

/// Likewise, since a regrade may change every mark.
struct Changes<'a>(&'a Results, &'a [Change]);

#[derive(Serialize)]
struct Student<'a> {
    id: &'a StudentId,
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<&'a str>,
    status: &'static str,
    total: Option<Points>,
    max: Points,
    #[serde(skip_serializing_if = "Option::is_none")]
    late: Option<Late>,
    parts: IndexMap<&'a str, Part<'a>>,
}

#[derive(Serialize)]
struct Late {
    periods: u32,
    /// The points that have been taken from the total.
    penalty: Points,
}

#[derive(Serialize)]
struct Part<'a> {
    verdict: Verdict,
    points: Option<Points>,
    max: Points,
    answer: Option<&'a str>,
    mistake: Option<&'a str>,
    feedback: &'a str,
    overridden: bool,
    comment: Option<&'a str>,
    awaits_review: bool,
    changed_since_decision: bool,
}

/// A student whose answers fit a sheet that is not theirs.
#[derive(Serialize)]
struct OtherSheet<'a> {
    id: &'a StudentId,
    sheet: &'a StudentId,
    parts: &'a [String],
}

#[derive(Serialize)]
struct ChangedMark<'a> {
    id: &'a StudentId,
    part: &'a str,
    before: Outcome,
    after: Outcome,
}

impl Serialize for Results {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let changes = self.changes.as_deref();

        let document = Document {
            students: Students(self),
            files: &self.files,
            warnings: &self.warnings,
            awaiting_review: self.awaiting_review(),
            statistics: &self.statistics,
            fits_another_sheet: OtherSheet::list(self, &self.lookalikes),
            changes: changes.map(|changes| Changes(self, changes)),
        };
        document.serialize(serializer)
    }
}

impl Serialize for Students<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(results) = self;
        let class = results.students.iter();
        serializer.collect_seq(class.map(|graded| Student::of(&results.record, graded)))
    }
}

impl Serialize for Changes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(results, changes) = self;
        let changes = changes.iter();
        serializer.collect_seq(changes.map(|change| ChangedMark::of(results, change)))
    }
}

impl<'a> Student<'a> {
    fn of(record: &'a Record, graded: &'a Graded) -> Self {
        let mut parts = IndexMap::with_capacity(graded.parts.len());
        for part in &graded.parts {
            parts.insert(&*part.label, Part::of(record, part));
        }

        Self {
            id: &graded.student.id,
            name: &graded.student.name,
            variant: graded.variant(record),
            status: graded.status().name(),
            total: graded.total(),
            max: graded.max,
            late: graded.late.map(|late| Late {
                periods: late.periods,
                penalty: graded.penalty(),
            }),

            parts,
        }
    }
}

impl<'a> Part<'a> {
    fn of(record: &'a Record, part: &'a GradedPart) -> Self {
        let decided = part.deciding().or(part.decided.as_deref());

        Self {
            verdict: part.mark.verdict,
            points: part.points(),
            max: part.mark.max,
            answer: part.answer.as_deref().filter(|answer| !answer.is_empty()),
            mistake: part.mistake(record),
            feedback: &part.feedback,
            overridden: part.decided_points().is_some(),
            comment: part.comment(),
            awaits_review: part.awaits_review(),
            changed_since_decision: decided.is_some_and(|decided| decided.is_outdated()),
        }
    }
}

impl<'a> OtherSheet<'a> {
    fn list(results: &'a Results, lookalikes: &'a [Lookalike]) -> Vec<Self> {
        let mut list = Vec::new();
        for lookalike in lookalikes {
            list.push(Self {
                id: &results.students[lookalike.student].student.id,
                sheet: &results.record.sheets[lookalike.sheet].student.id,
                parts: &lookalike.parts,
            });
        }
        list
    }
}

impl<'a> ChangedMark<'a> {
    fn of(results: &'a Results, change: &Change) -> Self {
        let graded = &results.students[change.student];

        Self {
            id: &graded.student.id,
            part: &graded.parts[change.part].label,
            before: change.before,
            after: Outcome::of(&graded.parts[change.part]),
        }
    }
}
