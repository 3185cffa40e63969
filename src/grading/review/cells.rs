//! Turns points that were typed over the gradebook's own into decisions.

use super::intake::Intake;
use super::merge::Typed;
use super::rows::at_row;
use super::students::KnownStudents;
use crate::base::Result;
use crate::course::StudentId;
use crate::grading::decisions::{Subject, TypedIn};
use crate::grading::gradebook::{Gradebook, Line};
use crate::grading::marks::Marks;
use crate::problem::Points;
use crate::table::Sheet;

/// Whether all that was typed in a file has been taken in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Taken {
    All,
    NotAll,
}

/// `is_settled` is false in a folder of format 1, whose marks are known only from `gradebook.csv`.
pub(super) fn take_in(
    intake: &mut Intake<'_>,
    sheet: &Sheet,
    file: &str,
    is_settled: bool,
) -> Result<Taken> {
    let Some(gradebook) = Gradebook::in_sheet(sheet) else {
        return Ok(Taken::NotAll);
    };
    let known = KnownStudents::new(intake.record, intake.state, intake.class, &[]);
    let copy = TypedIn {
        file: file.to_owned(),
        written_after: Some(intake.state.decisions.round()),
        for_like_answers: false,
    };

    let mut taken = Taken::All;
    for line in gradebook.lines() {
        let here = |error| at_row(error, sheet, line.row.number);
        let [id] = known.candidates(&line.text("student_id"))[..] else {
            taken = Taken::NotAll;
            continue;
        };

        let written = intake.state.marks_so_far(id);
        let typing = Typing::in_line(&line, written).map_err(here)?;
        let is_trusted = is_settled || written.last().is_some_and(|it| began_as(&line, it));
        if typing.has_more || !is_trusted {
            taken = Taken::NotAll;
        }
        if is_trusted {
            decide(intake, id, typing.points, &copy).map_err(here)?;
        }
    }
    Ok(taken)
}

/// Whether `marks` add up, as they would not if typed over, and are what `line` was written with.
fn began_as(line: &Line<'_>, marks: &Marks) -> bool {
    let sum: Points = marks.parts.iter().map(|(_, points)| *points).sum();
    let adds_up = sum - marks.penalty == marks.total.unwrap_or_default();

    adds_up && line.points("total").is_ok_and(|total| total == marks.total)
}

fn decide(
    intake: &mut Intake<'_>,
    id: &StudentId,
    typed: Vec<(&str, Points)>,
    copy: &TypedIn,
) -> Result<()> {
    for (label, points) in typed {
        let subject = Subject::of(id, label);
        let typed = Typed {
            points: Some(points),
            ..Typed::of(intake.stored(&subject))
        };

        let decision = intake.decision(&subject, typed)?;
        intake.revise(subject, Some(decision), copy)?;
    }
    Ok(())
}

/// How a student's line differs from the one that was written.
#[derive(Default)]
struct Typing<'a> {
    /// By part label.
    points: Vec<(&'a str, Points)>,
    /// Whether it also differs in ways that are no decision, or that a later run has overtaken.
    has_more: bool,
}

impl<'a> Typing<'a> {
    /// The file may be an older copy. Its `total`, which is no formula, tells which line it began
    /// as.
    fn in_line(line: &'a Line<'_>, written: &[Marks]) -> Result<Self> {
        let total = line.points("total").unwrap_or_default();
        let mut cells = Vec::new();
        for (label, points) in line.parts() {
            cells.push((label, points?));
        }

        let shows = |marks: &Marks, label: &str| marks.parts.get(label).copied();
        let has_total = |marks: &&Marks| marks.total == total;
        let is_whole_copy = |marks: &Marks| cells.iter().all(|(at, it)| shows(marks, at) == *it);

        let mut typing = Self {
            has_more: line.has_notes(),
            ..Self::default()
        };
        let Some(latest) = written.last() else {
            typing.has_more = true;
            return Ok(typing);
        };
        typing.has_more |= latest.is_provisional && line.text("status") == "graded";

        if is_whole_copy(latest) {
            typing.has_more |= !written.iter().any(|marks| has_total(&marks));
            return Ok(typing);
        }
        if written.iter().filter(has_total).any(is_whole_copy) {
            // An older copy, unless the instructor has typed it back to that.
            typing.has_more = true;
            return Ok(typing);
        }

        let original = written.iter().rfind(has_total).unwrap_or(latest);
        for (label, points) in cells {
            if points == shows(original, label) || points == shows(latest, label) {
                continue;
            }

            let has_changed_since = shows(original, label) != shows(latest, label);
            match points {
                Some(points) if !has_changed_since => typing.points.push((label, points)),
                _ => typing.has_more = true,
            }
        }
        Ok(typing)
    }
}
