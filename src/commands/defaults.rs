//! A whole class: the `generate` and `grade` commands with their defaults.

use std::path::Path;

use super::generate::{Class, GenerateOptions};
use super::grade::GradeOptions;
use crate::base::Result;
use crate::problem::Points;

/// Issues an assignment to a roster's students, as HTML and Markdown in the folder `out`, and gives
/// any warnings.
///
/// Without a `seed`, the folder's earlier one or a new secret one is used.
///
/// # Errors
/// A file is unsound, an instance disagrees with its independent check, or `out` has issued other
/// numbers. Nothing is written then.
pub fn generate(
    assignment: &Path,
    roster: &Path,
    out: &Path,
    seed: Option<&str>,
) -> Result<Vec<String>> {
    let mut options = GenerateOptions::new(assignment, Class::Roster(roster.to_owned()));
    options.out = Some(out.to_owned());
    options.seed = seed.map(str::to_owned);

    Ok(super::generate::generate(&options, &())?.warnings)
}

/// What [`grade`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Gradebook {
    /// Everyone who was issued a sheet, in roster order.
    pub scores: Vec<Score>,
    /// How many marks need a person; `grades/review.csv` lists them.
    pub awaiting_review: usize,
    /// Rows that matched nobody, repeated submissions and the like.
    pub warnings: Vec<String>,
}

/// One student's result.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Score {
    /// As on the roster.
    pub student_id: String,
    /// `None` where nothing was handed in.
    pub total: Option<Points>,
    /// What the sheet is worth.
    pub max: Points,
}

/// Grades answer files, or folders of them, against the folder that [`generate`] wrote, and writes
/// its `grades`.
///
/// # Errors
/// The record, an answer file or `review.csv` is unsound. Nothing is written then.
pub fn grade(folder: &Path, answers: &[&Path]) -> Result<Gradebook> {
    let grades = super::grade::grade(&GradeOptions::new(folder, answers), &())?;

    let scores = grades.students().map(|student| Score {
        student_id: student.id.to_owned(),
        total: student.total,
        max: student.max,
    });
    Ok(Gradebook {
        scores: scores.collect(),
        awaiting_review: grades.awaiting_review(),
        warnings: grades.warnings().to_vec(),
    })
}
