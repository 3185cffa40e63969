//! The outcome of grading a class, as a caller sees it.

use std::path::{Path, PathBuf};

use serde::{Serialize, Serializer};

use super::files;
use super::remember::TotalChange;
use crate::grading::inbox::FileReading;
use crate::grading::review::REVIEW;
use crate::grading::{Graded, GradedPart, Outcome, Status, WORKBOOK};
use crate::marking::Verdict;
use crate::problem::Points;
use crate::report::{Results, Totals};

/// What [`grade`](crate::commands::grade) found. It serializes as `strutset grade --json` prints
/// it.
#[derive(Debug)]
pub struct Grades {
    results: Results,
    changed_totals: Vec<TotalChange>,
    folder: PathBuf,
    earlier_record: Option<PathBuf>,
}

/// One student's marks.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StudentGrade<'a> {
    /// As on the roster.
    pub id: &'a str,
    /// Empty where the roster gives none.
    pub name: &'a str,
    /// Whether they have a grade, and if not, why.
    pub status: Status,
    /// After any penalty; `None` where nothing was handed in and nothing decided.
    pub total: Option<Points>,
    /// What late work has cost; `None` for work that was on time.
    pub late_penalty: Option<Points>,
    /// What the sheet is worth.
    pub max: Points,
    /// In the order of the sheet.
    pub parts: Vec<PartGrade<'a>>,
}

/// The mark of one part, with any decision of the instructor's laid over it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PartGrade<'a> {
    /// Such as `2a`.
    pub label: &'a str,
    /// As typed: empty for a part left blank, and `None` for a student who is absent.
    pub answer: Option<&'a str>,
    /// What the marker found the answer to be.
    pub verdict: Verdict,
    /// The points that count.
    pub points: Option<Points>,
    /// What the part is worth.
    pub max: Points,
    /// What the student is told, in Markdown.
    pub feedback: &'a str,
    /// Whether it needs a person.
    pub awaits_review: bool,
}

/// A mark that a regrade changed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MarkChange<'a> {
    /// The student's id.
    pub student: &'a str,
    /// Such as `2a`.
    pub part: &'a str,
    /// Under the keys that were issued.
    pub before: Outcome,
    /// Under the corrected ones.
    pub after: Outcome,
}

impl Grades {
    pub(super) fn new(
        results: Results,
        changed_totals: Vec<TotalChange>,
        folder: PathBuf,
        earlier_record: Option<PathBuf>,
    ) -> Self {
        Self {
            results,
            changed_totals,
            folder,
            earlier_record,
        }
    }

    /// Everyone who was issued a sheet and has not been dropped, in roster order.
    pub fn students(&self) -> impl ExactSizeIterator<Item = StudentGrade<'_>> {
        self.results.students.iter().map(StudentGrade::of)
    }

    /// How the answer files were read, with those that were read alike together.
    pub fn files(&self) -> &[FileReading] {
        &self.results.files
    }

    /// How the class did; `None` where nobody has a grade.
    pub fn totals(&self) -> Option<&Totals> {
        self.results.statistics.totals.as_ref()
    }

    /// How many marks need a person; the [review file](Self::review_file) lists them.
    pub fn awaiting_review(&self) -> usize {
        self.results.awaiting_review()
    }

    /// The ids of the students whose answers fit another sheet better than their own.
    pub fn fitting_another_sheet(&self) -> Vec<&str> {
        let students = &self.results.students;
        let lookalikes = self.results.lookalikes.iter();
        lookalikes
            .map(|found| students[found.student].student.id.as_str())
            .collect()
    }

    /// After a regrade, the marks that it changed.
    pub fn changes(&self) -> Option<Vec<MarkChange<'_>>> {
        let mut listed = Vec::new();

        for change in self.results.changes.as_ref()? {
            let graded = &self.results.students[change.student];
            listed.push(MarkChange {
                student: graded.student.id.as_str(),
                part: &graded.parts[change.part].label,
                before: change.before,
                after: Outcome::of(&graded.parts[change.part]),
            });
        }
        Some(listed)
    }

    /// The totals that differ from those of the run before, if there was one.
    pub fn changed_totals(&self) -> &[TotalChange] {
        &self.changed_totals
    }

    /// Rows that matched nobody, repeated submissions and the like, a sentence each.
    pub fn warnings(&self) -> &[String] {
        &self.results.warnings
    }

    /// Where the earlier record is kept, if a regrade replaced it.
    pub fn earlier_record(&self) -> Option<&Path> {
        self.earlier_record.as_deref()
    }

    /// The class report.
    pub fn report_file(&self) -> PathBuf {
        self.folder.join(files::REPORT)
    }

    /// The list into which the instructor types decisions.
    pub fn review_file(&self) -> PathBuf {
        self.folder.join(REVIEW)
    }

    /// The gradebook as a workbook, which is written with the feature `workbooks`.
    pub fn workbook_file(&self) -> PathBuf {
        self.folder.join(WORKBOOK)
    }

    /// The list of the marks that the last regrade changed.
    pub fn changes_file(&self) -> PathBuf {
        self.folder.join(files::CHANGES)
    }

    /// The feedback page of a student who has a grade.
    pub fn feedback_file(&self, student: &str) -> PathBuf {
        self.folder.join(files::feedback_page(student))
    }
}

impl Serialize for Grades {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.results.serialize(serializer)
    }
}

impl<'a> StudentGrade<'a> {
    fn of(graded: &'a Graded) -> Self {
        Self {
            id: graded.student.id.as_str(),
            name: &graded.student.name,
            status: graded.status(),
            total: graded.total(),
            late_penalty: graded.late.and(graded.total()).map(|_| graded.penalty()),
            max: graded.max,
            parts: graded.parts.iter().map(PartGrade::of).collect(),
        }
    }
}

impl<'a> PartGrade<'a> {
    fn of(part: &'a GradedPart) -> Self {
        Self {
            label: &part.label,
            answer: part.answer.as_deref(),
            verdict: part.mark.verdict,
            points: part.points(),
            max: part.mark.max,
            feedback: &part.feedback,
            awaits_review: part.awaits_review(),
        }
    }
}
