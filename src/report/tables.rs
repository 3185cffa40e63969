//! The gradebook, the files that Moodle and Canvas import, and the list of what a regrade changed.

use super::results::Results;
use crate::grading::Graded;
use crate::grading::regrade::Change;
use crate::problem::Points;
use crate::table::{Cell, Table};

fn number(points: impl Into<Option<Points>>) -> Cell {
    points.into().map(Points::value).into()
}

fn title(results: &Results) -> &str {
    let settings = &results.record.settings;
    settings.title.get(settings.lang)
}

fn who(graded: &Graded) -> [Cell; 2] {
    [graded.student.id.as_str(), &graded.student.name].map(Cell::from)
}

pub(crate) fn gradebook(results: &Results) -> Table {
    let (record, labels) = (&results.record, results.record.labels());
    let has_variants = results
        .students
        .iter()
        .any(|graded| graded.variant(record).is_some());
    let headings = ["student_id", "name"]
        .into_iter()
        .chain(has_variants.then_some("variant"));
    let headings = headings.chain(labels.iter().map(String::as_str)).chain([
        "total",
        "max",
        "status",
        "to_review",
    ]);
    let mut table = Table::new(headings);
    for graded in &results.students {
        let parts = labels
            .iter()
            .map(|label| number(graded.part(label).and_then(|part| part.points())));
        let open: Vec<&str> = graded.awaiting_review().map(|part| &*part.label).collect();
        let status = if open.is_empty() {
            graded.status().name()
        } else {
            "provisional"
        };
        let summary = [
            number(graded.total()),
            number(graded.max),
            status.into(),
            open.join(" ").into(),
        ];
        let variant = has_variants.then(|| graded.variant(record).into());
        table.push(
            who(graded)
                .into_iter()
                .chain(variant)
                .chain(parts)
                .chain(summary),
        );
    }
    table
}

#[cfg(feature = "workbooks")]
pub(crate) fn parts(results: &Results) -> Table {
    let mut table = Table::new([
        "part",
        "problem",
        "step",
        "students",
        "difficulty",
        "discrimination",
    ]);
    let rounded = |value: Option<f64>| value.map(|value| (value * 1e3).round() / 1e3);
    for part in &results.statistics.parts {
        let figures = [
            Some(part.students as f64),
            rounded(part.difficulty),
            rounded(part.discrimination),
        ];
        table.push(
            [&*part.part, &part.problem, &part.step]
                .map(Cell::from)
                .into_iter()
                .chain(figures.map(Cell::from)),
        );
    }
    table
}

/// Students without a grade are left out: an empty cell would erase a grade that Moodle already has, and one
/// student who has since left the course would stop the whole import.
pub(crate) fn moodle(results: &Results) -> Table {
    let mut table = Table::new(["ID number", "Email address", "Full name", title(results)]);
    for (student, total) in results
        .students
        .iter()
        .filter_map(|graded| Some((&graded.student, graded.total()?)))
    {
        table.push([
            student.id.as_str().into(),
            student.email.as_deref().into(),
            (&*student.name).into(),
            number(total),
        ]);
    }
    table
}

/// Canvas finds its first five columns by position. `ID` is its own number, and never a student number.
pub(crate) fn canvas(results: &Results) -> Table {
    let mut table = Table::new([
        "Student",
        "ID",
        "SIS User ID",
        "SIS Login ID",
        "Section",
        title(results),
    ]);
    let max = number(results.students.first().map(|graded| graded.max));
    table.push([
        "Points Possible".into(),
        Cell::Blank,
        Cell::Blank,
        Cell::Blank,
        Cell::Blank,
        max,
    ]);
    for graded in &results.students {
        let student = &graded.student;
        table.push([
            if student.name.is_empty() {
                student.id.as_str()
            } else {
                &student.name
            }
            .into(),
            student.canvas_id.as_deref().into(),
            Some(student.id.as_str())
                .filter(|id| student.canvas_id.as_deref() != Some(id))
                .into(),
            student.login.as_deref().or(student.email.as_deref()).into(),
            student.section.as_deref().into(),
            number(graded.total()),
        ]);
    }
    table
}

pub(crate) fn changes(results: &Results, changes: &[Change]) -> Table {
    let compared = ["key", "verdict", "points", "max"]
        .map(|what| [format!("{what}_before"), format!("{what}_after")]);
    let headings = ["student_id", "name", "part", "answer"].map(String::from);
    let mut table = Table::new(headings.into_iter().chain(compared.into_iter().flatten()));
    for Change {
        student,
        part,
        before,
        after,
        key_before,
    } in changes
    {
        let graded = &results.students[*student];
        let part = &graded.parts[*part];
        let texts = [
            &*part.label,
            part.answer.as_deref().unwrap_or_default(),
            key_before,
            graded.key(&results.record, part),
            before.verdict.name(),
            after.verdict.name(),
        ];
        let numbers = [
            before.points,
            after.points,
            Some(before.max),
            Some(after.max),
        ]
        .map(number);
        table.push(
            who(graded)
                .into_iter()
                .chain(texts.map(Cell::from))
                .chain(numbers),
        );
    }
    table
}
