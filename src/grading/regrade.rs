//! Grading again under a corrected assignment, on the numbers that were issued.

use std::path::{Path, PathBuf};
use std::sync::Arc;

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
    /// The earlier keys of the part's problem, if the student had that part.
    keys_before: Option<Arc<[Box<str>]>>,
}

impl Change {
    /// The earlier key of the `part` that has changed.
    pub fn key_before(&self, part: &GradedPart) -> &str {
        match &self.keys_before {
            Some(keys) => &keys[part.index],
            None => "",
        }
    }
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
    pub(crate) fn of(part: &GradedPart) -> Self {
        Self {
            verdict: part.mark.verdict,
            points: part.points(),
            max: part.mark.max,
        }
    }

    fn absent(max: Points) -> Self {
        Self {
            verdict: Verdict::Blank,
            points: None,
            max,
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
    let path = match path {
        Some(path) => path.to_owned(),
        None => recorded_assignment(folder, issued)?,
    };
    let mut assignment = Assignment::load(&path)?;
    if let Some(id) = issued.outgrown_by(&assignment) {
        warnings.push(format!(
            "the bank's `{id}` draws values that these sheets lack, \
             so the built-in problems are regraded as they were issued"
        ));
        assignment = assignment.continuing(&issued.problems)?;
    }
    warnings.append(&mut assignment.warnings);

    let mut record = issued.corrected(assignment)?;
    record.assignment = folder.relative(&path);
    Ok(record)
}

fn recorded_assignment(folder: &Folder, issued: &Record) -> Result<PathBuf> {
    let root = folder.root();
    let mut message = format!("{}: cannot find its assignment", root.display());

    if let Some(relative) = &issued.assignment {
        let path = root.join(relative);
        if path.exists() {
            return Ok(path);
        }
        message += &format!(" at {relative}");
    }
    Err(Error::new(message).help("name the corrected assignment with --assignment FILE"))
}

/// What a student's parts came to under the issued record. A large class cannot afford to hold
/// its marks twice.
pub(crate) struct Before {
    sheet: Option<usize>,
    parts: Vec<PartBefore>,
}

struct PartBefore {
    place: usize,
    index: usize,
    outcome: Outcome,
}

impl Before {
    pub fn of(graded: &Graded) -> Self {
        let part_before = |part: &GradedPart| PartBefore {
            place: part.place,
            index: part.index,
            outcome: Outcome::of(part),
        };

        Self {
            sheet: graded.sheet,
            parts: graded.parts.iter().map(part_before).collect(),
        }
    }

    /// The outcome of the part that had the label of `part`.
    fn outcome_like(&self, part: &GradedPart) -> Option<Outcome> {
        let mut parts = self.parts.iter();
        let old = parts.find(|old| old.place == part.place && old.index == part.index)?;

        Some(old.outcome)
    }
}

/// The parts that have points, before or after, and whose outcome differs.
pub(crate) fn changes(issued: &Record, before: &[Before], after: &[Graded]) -> Vec<Change> {
    let mut changes = Vec::new();

    for (student, (old, new)) in before.iter().zip(after).enumerate() {
        for (part, new_part) in new.parts.iter().enumerate() {
            let after = Outcome::of(new_part);
            // A later deadline can let in the answers that say which variant a student had.
            let outcome = old.outcome_like(new_part);
            let before = outcome.unwrap_or(Outcome::absent(after.max));

            let has_points = before.points.is_some() || after.points.is_some();
            if !has_points || before == after {
                continue;
            }

            let keys_on = |sheet: usize| issued.sheets[sheet].items[new_part.place].keys.clone();
            changes.push(Change {
                student,
                part,
                before,
                keys_before: outcome.and(old.sheet).map(keys_on),
            });
        }
    }
    changes
}
