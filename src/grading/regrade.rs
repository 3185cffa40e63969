//! Grading again under a corrected assignment, on the numbers that were issued.

use std::path::Path;

use super::graded::{Graded, GradedPart};
use crate::base::{Error, Result};
use crate::course::{Assignment, Folder, Record};
use crate::marking::Verdict;
use crate::problem::Points;

/// A mark that a regrade changed.
#[derive(Debug)]
pub(crate) struct Change {
    /// An index into the graded students.
    pub student: usize,
    /// An index into the student's parts.
    pub part: usize,
    pub before: Outcome,
    pub after: Outcome,
    pub key_before: Box<str>,
}

/// What a part came to.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// What the answer was found to be.
    pub verdict: Verdict,
    /// The points that count; `None` for a student who is absent.
    pub points: Option<Points>,
    /// What the part is worth.
    pub max: Points,
}

impl Outcome {
    fn of(part: &GradedPart) -> Self {
        Self {
            verdict: part.mark.verdict,
            points: part.points(),
            max: part.mark.max,
        }
    }
}

/// The record under the assignment at `path`, or else at the path that it was generated from.
pub(crate) fn corrected(
    folder: &Folder,
    issued: &Record,
    path: Option<&Path>,
    warnings: &mut Vec<String>,
) -> Result<Record> {
    let recorded = || {
        let path = issued
            .assignment
            .as_ref()
            .map(|path| folder.root().join(path));
        path.filter(|path| path.exists()).ok_or_else(|| {
            let place = issued
                .assignment
                .as_ref()
                .map(|path| format!(" at {path}"))
                .unwrap_or_default();
            Error::new(format!(
                "{}: cannot find its assignment{place}",
                folder.root().display()
            ))
            .help("name the corrected assignment with --assignment FILE")
        })
    };
    let path = path.map_or_else(recorded, |path| Ok(path.to_owned()))?;
    let mut assignment = Assignment::load(&path)?;
    warnings.append(&mut assignment.warnings);
    let mut record = issued.corrected(assignment)?;
    record.assignment = folder.relative(&path);
    Ok(record)
}

pub(crate) fn differs(corrected: &Record, issued: &Record) -> Result<bool> {
    Ok(corrected.to_json()? != issued.to_json()?)
}

/// The parts that have points, before or after, and whose outcome differs.
pub(crate) fn changes(issued: &Record, before: &[Graded], after: &[Graded]) -> Vec<Change> {
    let mut changes = Vec::new();
    for (student, (old, new)) in before.iter().zip(after).enumerate() {
        for (part, graded) in new.parts.iter().enumerate() {
            let (earlier, after) = (old.part(&graded.label), Outcome::of(graded));
            let before = earlier.map_or(
                Outcome {
                    verdict: Verdict::Blank,
                    points: None,
                    ..after
                },
                Outcome::of,
            );
            if before != after && before.points.or(after.points).is_some() {
                let key_before = earlier
                    .map_or("", |earlier| old.key(issued, earlier))
                    .into();
                changes.push(Change {
                    student,
                    part,
                    before,
                    after,
                    key_before,
                });
            }
        }
    }
    changes
}
