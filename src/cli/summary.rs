//! A graded class on the terminal.

use super::terminal::{counted, say};
use crate::Points;
use crate::commands::{Grades, Status, StudentGrade, TotalChange};

/// Classes up to this size are listed student by student.
const STUDENTS_LISTED: usize = 40;

/// Each student's total in a small class, and how the class did.
pub(super) fn summarise(grades: &Grades) {
    let class_size = grades.students().len();

    if class_size <= STUDENTS_LISTED {
        let id_widths = grades.students().map(|student| student.id.chars().count());
        let width = id_widths.max().unwrap_or(0);
        for student in grades.students() {
            say(line(&student, width).trim_end());
        }
        say("");
    }

    let count = |status| {
        grades
            .students()
            .filter(|student| student.status == status)
            .count()
    };
    let unplaced = match count(Status::NoVariant) {
        0 => String::new(),
        count => format!("; {count} handed in without a known variant"),
    };
    say(format!(
        "Graded {} of {}; {} absent{unplaced}.",
        count(Status::Graded),
        counted(class_size, "student"),
        count(Status::Absent),
    ));

    if let Some((totals, first)) = grades.totals().zip(grades.students().next()) {
        say(format!(
            "Mean {:.2} of {}, median {:.2}, from {} to {}.",
            totals.mean, first.max, totals.median, totals.lowest, totals.highest
        ));
    }

    let lookalikes = grades.fitting_another_sheet().len();
    if lookalikes > 0 {
        let who = counted(lookalikes, "student");
        say(format!(
            "The answers of {who} fit another sheet better than their own; see the report."
        ));
    }
}

/// What this run has changed in the gradebook.
pub(super) fn list_changed_totals(changes: &[TotalChange]) {
    if changes.is_empty() {
        return;
    }
    let shown = |total: Option<Points>| match total {
        Some(total) => total.to_string(),
        None => "no grade".to_owned(),
    };

    let count = counted(changes.len(), "total");
    say(format!("\n{count} changed since the last run:"));
    for change in changes.iter().take(STUDENTS_LISTED) {
        let before = shown(change.before);
        let after = shown(change.after);
        say(format!("  {}: {before} -> {after}", change.student));
    }
    if changes.len() > STUDENTS_LISTED {
        say(format!("  and {} more", changes.len() - STUDENTS_LISTED));
    }
}

fn line(student: &StudentGrade<'_>, id_width: usize) -> String {
    let score = match student.total {
        Some(total) => format!("{total} / {}", student.max),
        None => student.status.name().to_owned(),
    };
    let mut line = format!("  {:id_width$}  {score:>12}  {}", student.id, student.name);

    if let Some(penalty) = student.late_penalty {
        line += &format!("  (late, which cost {penalty})");
    }

    let open = student.parts.iter().filter(|part| part.awaits_review);
    let labels: Vec<&str> = open.map(|part| part.label).collect();
    if !labels.is_empty() {
        line += &format!("  (to review: {})", labels.join(" "));
    }
    line
}
