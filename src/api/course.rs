//! A whole class: the `generate` and `grade` commands with their defaults.

use std::path::Path;

use crate::base::Result;
use crate::course::{Assignment, Roster, RosterColumns};
use crate::grading::Request;
use crate::problem::Points;
use crate::render::generate::Job;

/// Issues an assignment to a roster's students, as HTML and Markdown in the folder `out`, and gives any warnings.
///
/// Without a `seed`, the folder's earlier one or a new secret one is used.
///
/// # Errors
/// A file is unsound, an instance disagrees with its independent check, or `out` has issued other numbers. Nothing is
/// written then.
pub fn generate(
    assignment: &Path,
    roster: &Path,
    out: &Path,
    seed: Option<&str>,
) -> Result<Vec<String>> {
    let job = Job::new(
        Assignment::load(assignment)?,
        Roster::read(roster, &RosterColumns::default())?,
        out,
    );
    let job = Job {
        assignment_file: Some(assignment.to_owned()),
        seed: seed.map(str::to_owned),
        ..job
    };
    Ok(job.run(&())?.warnings)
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

/// Grades answer files, or folders of them, against the folder that [`generate`] wrote, and writes its `grades`.
///
/// # Errors
/// The record, an answer file or `review.csv` is unsound. Nothing is written then.
pub fn grade(folder: &Path, answers: &[&Path]) -> Result<Gradebook> {
    let request = Request {
        answers: answers.iter().map(|path| path.to_path_buf()).collect(),
        ..Request::default()
    };
    let grades = crate::grading::grade(folder, &request, &())?;
    let scores = grades.students.iter().map(|graded| Score {
        student_id: graded.student.id.to_string(),
        total: graded.total(),
        max: graded.max,
    });
    Ok(Gradebook {
        scores: scores.collect(),
        awaiting_review: grades.awaiting_review(),
        warnings: grades.warnings,
    })
}
