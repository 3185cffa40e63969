//! The gradebook, the files that Moodle and Canvas import, and what a regrade changed.

use super::results::Results;
use crate::base::Result;
use crate::course::{Student, long_table_csv};
use crate::grading::regrade::{Change, Outcome};
use crate::grading::{Graded, GradedPart};
use crate::problem::Points;
use crate::table::{Cell, CsvStyle, Table};

const CHANGE_HEADINGS: [&str; 12] = [
    "student_id",
    "name",
    "part",
    "answer",
    "key_before",
    "key_after",
    "verdict_before",
    "verdict_after",
    "points_before",
    "points_after",
    "max_before",
    "max_after",
];

fn number(points: impl Into<Option<Points>>) -> Cell {
    Cell::from(points.into().map(Points::value))
}

/// The first cells of a student's row.
fn id_and_name(student: &Student) -> Vec<Cell> {
    vec![student.id.as_str().into(), student.name.as_str().into()]
}

pub(crate) fn gradebook(results: &Results) -> Table {
    let record = &results.record;
    let labels = record.labels();
    let is_on_variant = |graded: &Graded| graded.variant(record).is_some();
    let has_variants = results.students.iter().any(is_on_variant);

    let mut headings = vec!["student_id", "name"];
    if has_variants {
        headings.push("variant");
    }
    headings.extend(labels.iter().map(String::as_str));
    let charges_late_work = record.settings.late.is_some();
    if charges_late_work {
        headings.push("late_penalty");
    }
    headings.extend(["total", "max", "status", "to_review"]);

    let mut table = Table::new(headings);
    for graded in &results.students {
        let mut row = id_and_name(&graded.student);
        if has_variants {
            row.push(graded.variant(record).into());
        }
        for label in &labels {
            row.push(number(graded.part(label).and_then(GradedPart::points)));
        }
        if charges_late_work {
            row.push(number(graded.late.map(|_| graded.penalty())));
        }
        row.extend(summary(graded));
        table.push(row);
    }
    table
}

/// The last cells of a student's row in the gradebook.
fn summary(graded: &Graded) -> [Cell; 4] {
    let to_review: Vec<&str> = graded.awaiting_review().map(|part| &*part.label).collect();
    let status = if to_review.is_empty() {
        graded.status().name()
    } else {
        "provisional"
    };

    [
        number(graded.total()),
        number(graded.max),
        status.into(),
        to_review.join(" ").into(),
    ]
}

/// The gradebook with a sheet of statistics; `None` in a build that writes no workbooks.
#[cfg(feature = "workbooks")]
pub(crate) fn workbook(results: &Results, gradebook: &Table) -> Result<Option<Vec<u8>>> {
    let sheets = [("Gradebook", gradebook), ("Parts", &parts(results))];
    crate::table::to_xlsx(&sheets).map(Some)
}

#[cfg(not(feature = "workbooks"))]
pub(crate) fn workbook(_: &Results, _: &Table) -> Result<Option<Vec<u8>>> {
    Ok(None)
}

#[cfg(feature = "workbooks")]
fn parts(results: &Results) -> Table {
    let three_decimals = |value: f64| (value * 1e3).round() / 1e3;
    let mut table = Table::new([
        "part",
        "problem",
        "step",
        "students",
        "difficulty",
        "discrimination",
    ]);

    for part in &results.statistics.parts {
        table.push([
            Cell::from(part.part.as_str()),
            Cell::from(part.problem.as_str()),
            Cell::from(part.step.as_str()),
            Cell::from(part.students as f64),
            Cell::from(part.difficulty.map(three_decimals)),
            Cell::from(part.discrimination.map(three_decimals)),
        ]);
    }
    table
}

/// Students without a grade are left out: an empty cell would erase a grade that Moodle already
/// has, and one student who has since left the course would stop the whole import.
pub(crate) fn moodle(results: &Results) -> Table {
    let title = results.record.settings.shown_title();
    let mut table = Table::new(["ID number", "Email address", "Full name", title]);

    for graded in &results.students {
        let Some(total) = graded.total() else {
            continue;
        };

        let student = &graded.student;
        table.push([
            Cell::from(student.id.as_str()),
            Cell::from(student.email.as_deref()),
            Cell::from(student.name.as_str()),
            number(total),
        ]);
    }
    table
}

/// Canvas finds its first five columns by position. An empty cell would erase a grade there too.
pub(crate) fn canvas(results: &Results) -> Table {
    let mut table = Table::new([
        "Student",
        "ID",
        "SIS User ID",
        "SIS Login ID",
        "Section",
        results.record.settings.shown_title(),
    ]);
    table.push([
        Cell::from("Points Possible"),
        Cell::Blank,
        Cell::Blank,
        Cell::Blank,
        Cell::Blank,
        number(results.max_points()),
    ]);

    for graded in &results.students {
        if graded.total().is_some() {
            table.push(canvas_row(graded));
        }
    }
    table
}

fn canvas_row(graded: &Graded) -> [Cell; 6] {
    let student = &graded.student;
    let id = student.id.as_str();
    let name = match student.name.as_str() {
        "" => id,
        name => name,
    };

    // `ID` is Canvas's own number, and never a student number.
    let canvas_id = student.canvas_id.as_deref();
    let student_number = (canvas_id != Some(id)).then_some(id);
    let login = student.login.as_deref().or(student.email.as_deref());

    [
        Cell::from(name),
        Cell::from(canvas_id),
        Cell::from(student_number),
        Cell::from(login),
        Cell::from(student.section.as_deref()),
        number(graded.total()),
    ]
}

pub(crate) fn changes_csv(results: &Results, changes: &[Change], style: CsvStyle) -> Vec<u8> {
    long_table_csv(&CHANGE_HEADINGS, changes, style, |table, change| {
        table.push(change_row(results, change));
    })
}

fn change_row(results: &Results, change: &Change) -> Vec<Cell> {
    let graded = &results.students[change.student];
    let part = &graded.parts[change.part];
    let after = Outcome::of(part);

    let mut row = id_and_name(&graded.student);
    row.extend([
        Cell::from(&*part.label),
        Cell::from(part.answer.as_deref().unwrap_or_default()),
        Cell::from(change.key_before(part)),
        Cell::from(graded.key(&results.record, part)),
        Cell::from(change.before.verdict.name()),
        Cell::from(after.verdict.name()),
        number(change.before.points),
        number(after.points),
        number(change.before.max),
        number(after.max),
    ]);
    row
}
