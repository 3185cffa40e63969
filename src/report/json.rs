//! The grades as `grade --json` prints them, a student at a time so that a large class is never held twice.

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::results::Results;
use super::statistics::Statistics;
use crate::course::{Record, StudentId};
use crate::grading::regrade::Outcome;
use crate::grading::{Graded, GradedPart};
use crate::marking::Verdict;
use crate::problem::Points;

#[derive(Serialize)]
struct Document<'a> {
    students: Students<'a>,
    warnings: &'a [String],
    awaiting_review: usize,
    statistics: &'a Statistics,
    fits_another_sheet: Vec<Fit<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    changes: Option<Vec<Changed<'a>>>,
}

struct Students<'a>(&'a Results);

#[derive(Serialize)]
struct Student<'a> {
    id: &'a StudentId,
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<&'a str>,
    status: &'static str,
    total: Option<Points>,
    max: Points,
    parts: IndexMap<&'a str, Part<'a>>,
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

#[derive(Serialize)]
struct Fit<'a> {
    id: &'a StudentId,
    sheet: &'a StudentId,
    parts: &'a [String],
}

#[derive(Serialize)]
struct Changed<'a> {
    id: &'a StudentId,
    part: &'a str,
    before: Outcome,
    after: Outcome,
}

impl Serialize for Results {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let id = |student: usize| &self.students[student].student.id;
        let fits = self.lookalikes.iter().map(|found| Fit {
            id: id(found.student),
            sheet: &self.record.sheets[found.sheet].student.id,
            parts: &found.parts,
        });
        let changes = self.changes.iter().flatten().map(|change| Changed {
            id: id(change.student),
            part: &self.students[change.student].parts[change.part].label,
            before: change.before,
            after: change.after,
        });
        let document = Document {
            students: Students(self),
            warnings: &self.warnings,
            awaiting_review: self.awaiting_review(),
            statistics: &self.statistics,
            fits_another_sheet: fits.collect(),
            changes: self.changes.is_some().then(|| changes.collect()),
        };
        document.serialize(serializer)
    }
}

impl Serialize for Students<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(
            self.0
                .students
                .iter()
                .map(|graded| Student::of(&self.0.record, graded)),
        )
    }
}

impl<'a> Student<'a> {
    fn of(record: &'a Record, graded: &'a Graded) -> Self {
        Self {
            id: &graded.student.id,
            name: &graded.student.name,
            variant: graded.variant(record),
            status: graded.status().name(),
            total: graded.total(),
            max: graded.max,
            parts: graded
                .parts
                .iter()
                .map(|part| (&*part.label, Part::of(record, part)))
                .collect(),
        }
    }
}

impl<'a> Part<'a> {
    fn of(record: &'a Record, part: &'a GradedPart) -> Self {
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
            changed_since_decision: part
                .decided
                .as_ref()
                .is_some_and(|decided| decided.is_outdated()),
        }
    }
}
