//! Answers such as a class might hand in, worked out from each student's own numbers.

use crate::base::Result;
use crate::course::{Record, SheetProblem};
use crate::expr::{Environment, Slot, Value};
use crate::problem::{AnswerKind, Deviation, DrawKey};
use crate::table::{Cell, Table};
use crate::units::{Quantity, Unit};

/// Places in the class of the students whose case is special; the last student hands in nothing.
const UNDECIDED: usize = 2;
const WRONG_SHEET: usize = 9;
/// The larger this is, the more often even the weakest student gets a problem right.
const LUCK: usize = 3;
/// How far a slip of the calculator puts a first answer out.
const SLIP: f64 = 1.27;
/// Each unit that sheets use, and one that a student may prefer.
const OTHER_UNITS: [(&str, &str); 6] = [
    ("kN", "N"),
    ("mm^4", "cm^4"),
    ("mm^2", "cm^2"),
    ("mm", "cm"),
    ("m", "mm"),
    ("MPa", "N/mm^2"),
];

/// How a student goes about one problem.
#[derive(Clone, Copy, PartialEq)]
enum Approach {
    Exact,
    /// To three figures, without units.
    Rounded,
    OtherUnits,
    /// With the named mistake that this number picks.
    Mistaken(usize),
    /// The first number is wrong, and the rest follow from it.
    Slipped,
    Skipped,
}

impl Approach {
    /// `below` draws a number that is less than the one it is given.
    fn sound(mut below: impl FnMut(usize) -> usize) -> Self {
        let approaches = [Self::Exact, Self::Rounded, Self::OtherUnits];
        approaches[below(approaches.len())]
    }

    fn faulty(mut below: impl FnMut(usize) -> usize) -> Self {
        let approaches = [
            Self::Mistaken(below(2)),
            Self::Mistaken(0),
            Self::Slipped,
            Self::Slipped,
            Self::Skipped,
        ];
        approaches[below(approaches.len())]
    }
}

/// A row per student who hands in.
pub(super) fn answers(record: &Record) -> Result<Table> {
    let mut headings = vec!["student_id".to_owned(), "name".to_owned()];
    headings.extend(record.labels());
    let mut table = Table::new(headings);

    let present = record.sheets.len() - 1;
    for (place, student) in record.students().take(present).enumerate() {
        let who = [student.id.as_str(), &student.name].map(Cell::from);
        let typed = answers_of(record, place)?.into_iter().map(Cell::from);
        table.push(who.into_iter().chain(typed));
    }
    Ok(table)
}

/// What the student at this `place` in the class types for each part of the sheet.
fn answers_of(record: &Record, place: usize) -> Result<Vec<String>> {
    let key = DrawKey {
        seed: &record.seed,
        student: record.sheets[place].student.id.as_str(),
        repeat: 0,
    };
    let mut stream = key.stream(["demo", "answers"]);
    let mut below = |count: usize| stream.below(count as u64) as usize;

    let has_wrong_sheet = place == WRONG_SHEET;
    let sheet = if has_wrong_sheet { place + 1 } else { place };

    let mut typed = Vec::new();
    for problem in record.solve(&record.sheets[sheet])? {
        // Students further down the list err more often, which gives the report something to show.
        let errs = !has_wrong_sheet && below(record.sheets.len() + LUCK) < place;
        let approach = if errs {
            Approach::faulty(&mut below)
        } else {
            Approach::sound(&mut below)
        };
        typed.extend(work(&problem, approach)?);
    }

    if place == UNDECIDED
        && let Some(last) = typed.last_mut()
    {
        last.push_str(" or half of that");
    }
    Ok(typed)
}

/// What is typed for each part of one problem.
fn work(problem: &SheetProblem<'_>, approach: Approach) -> Result<Vec<String>> {
    let instance = &problem.instance;
    let template = &problem.assigned.template;

    let mut mistake = None;
    let mut slip = None;
    match approach {
        Approach::Skipped => return Ok(vec![String::new(); template.parts.len()]),
        Approach::Mistaken(pick) => mistake = template.mistakes.iter().cycle().nth(pick),
        Approach::Slipped => slip = slipped_first_number(problem)?,
        Approach::Exact | Approach::Rounded | Approach::OtherUnits => {}
    }

    let errs = matches!(approach, Approach::Mistaken(_) | Approach::Slipped);
    let mut solver = instance.rework(Deviation {
        variations: mistake.as_slice(),
        known: slip.as_slice(),
        by_hand: false,
    });

    let mut typed = Vec::new();
    for (part, terms) in problem.assigned.parts() {
        let key = || instance.typed_key(part, &terms.tolerance);
        typed.push(match part.kind {
            AnswerKind::Number => {
                let value = solver.value(part.slot)?.number()?;
                typed_number(value, &template.names[part.slot].unit, approach)?
            }
            AnswerKind::Ranking(_) => solver.value(part.slot)?.ranking()?.to_string(),
            AnswerKind::Formula(_) if errs => format!("4 * {}", key()?),
            AnswerKind::Formula(_) | AnswerKind::Choice(_) | AnswerKind::Selection(_) => key()?,
        });
    }
    Ok(typed)
}

/// The first part that is a number, with the value that a slip gives it.
fn slipped_first_number(problem: &SheetProblem<'_>) -> Result<Option<(Slot, Value)>> {
    let assigned = problem.assigned;

    for (index, part) in assigned.template.parts.iter().enumerate() {
        if assigned.numeric_unit(index).is_some() {
            let right = problem.instance.value_at(part.slot).number()?;
            return Ok(Some((part.slot, Value::Number(right * SLIP))));
        }
    }
    Ok(None)
}

fn typed_number(si: f64, unit: &Unit, approach: Approach) -> Result<String> {
    let printed = unit.to_string();
    let other_unit = OTHER_UNITS.iter().find(|(usual, _)| *usual == printed);

    Ok(match (approach, other_unit) {
        (Approach::Rounded, _) => Quantity::rounded(si, unit, 3).numeral.to_string(),
        (Approach::OtherUnits, Some((_, other))) => {
            Quantity::rounded(si, &Unit::parse(other)?, 4).pretty()
        }
        _ => Quantity::rounded(si, unit, 4).to_string(),
    })
}
