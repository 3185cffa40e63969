//! The term's gradebook as a caller sees it, and as a table.

use std::path::PathBuf;

use serde::Serialize;

use crate::problem::Points;
use crate::table::{Cell, CsvStyle, Table};

/// What [`totals`](crate::commands::totals) found. It serializes as `totals --json` prints it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TermTotals {
    /// In the order in which they were named.
    pub assignments: Vec<TermAssignment>,
    /// In the order of the first roster, and then of those who joined later.
    pub students: Vec<TermStudent>,
    /// What the instructor should know, a sentence each.
    pub warnings: Vec<String>,
}

/// One column of the term's gradebook.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TermAssignment {
    /// As it was named.
    pub folder: PathBuf,
    /// The heading of its sheets.
    pub title: String,
    /// What a sheet is worth.
    pub max: Points,
}

/// One row of the term's gradebook.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TermStudent {
    /// The latest that they have in any of the assignments.
    pub id: String,
    /// Empty where no roster gives one.
    pub name: String,
    /// The sum of their grades; an assignment without one adds nothing.
    pub total: Points,
    /// The sum of what the assignments that they were set are worth.
    pub max: Points,
    /// One for each assignment.
    pub scores: Vec<AssignmentScore>,
}

/// One student's grade for one assignment.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AssignmentScore {
    /// Whether there is one, and if not, why.
    pub status: Standing,
    /// After any penalty.
    pub total: Option<Points>,
}

/// How a student stands in one assignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Standing {
    /// They have a grade.
    Graded,
    /// They have one, but some marks await review.
    Provisional,
    /// They were set it and have no grade, which counts as no points.
    Absent,
    /// They were dropped from it, so it does not count.
    Dropped,
    /// They had no sheet, so it does not count.
    NotSet,
}

impl Standing {
    /// Whether the assignment is part of what the student could earn.
    pub(super) fn counts(self) -> bool {
        match self {
            Self::Graded | Self::Provisional | Self::Absent => true,
            Self::Dropped | Self::NotSet => false,
        }
    }
}

impl TermTotals {
    /// A row per student and a column per assignment, as plain CSV.
    pub fn to_csv(&self) -> String {
        String::from_utf8_lossy(&self.table().to_csv(CsvStyle::PLAIN)).into_owned()
    }

    pub(super) fn table(&self) -> Table {
        let mut headings = vec!["student_id".to_owned(), "name".to_owned()];
        headings.extend(self.assignments.iter().map(|it| self.heading(it)));
        headings.extend(["total", "max", "status"].map(str::to_owned));

        let mut table = Table::new(headings);
        for student in &self.students {
            let mut scores = student.scores.iter();
            let is_provisional = scores.any(|score| score.status == Standing::Provisional);
            let status = if is_provisional {
                "provisional"
            } else {
                "final"
            };

            let mut row = vec![Cell::from(&*student.id), Cell::from(&*student.name)];
            for score in &student.scores {
                row.push(Cell::from(score.total.map(Points::value)));
            }
            row.extend([student.total, student.max].map(|it| Cell::from(it.value())));
            row.push(Cell::from(status));
            table.push(row);
        }
        table
    }

    /// The title, and the folder too if another assignment has that title.
    fn heading(&self, assignment: &TermAssignment) -> String {
        let title = &assignment.title;
        let namesakes = self.assignments.iter().filter(|it| it.title == *title);

        match namesakes.count() {
            1 => title.clone(),
            _ => format!("{title} ({})", assignment.folder.display()),
        }
    }
}
