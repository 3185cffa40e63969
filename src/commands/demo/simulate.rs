//! Answers such as a class might hand in, worked out from each student's own numbers.

use crate::base::Result;
use crate::course::{Record, SheetProblem};
use crate::expr::{Environment, Value};
use crate::problem::{AnswerKind, Deviation, DrawKey};
use crate::table::{Cell, Table};
use crate::units::{Quantity, Unit};

/// Places in the class of the students whose case is special; the last student hands in nothing.
const UNDECIDED: usize = 2;
const WRONG_SHEET: usize = 9;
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

/// How one problem is worked.
#[derive(Clone, Copy, PartialEq)]
enum Manner {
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

/// A row per student who hands in.
pub(super) fn answers(record: &Record) -> Result<Table> {
    let mut table = Table::new(
        ["student_id", "name"]
            .map(String::from)
            .into_iter()
            .chain(record.labels()),
    );
    let present = record.sheets.len() - 1;
    for (place, sheet) in record.sheets.iter().enumerate().take(present) {
        let student = sheet.student.id.as_str();
        let mut stream = DrawKey {
            seed: &record.seed,
            student,
            repeat: 0,
        }
        .stream(["demo", "answers"]);
        let mut below = |count: usize| stream.below(count as u64) as usize;
        let mut typed = Vec::new();
        for problem in record.solve(if place == WRONG_SHEET {
            &record.sheets[place + 1]
        } else {
            sheet
        })? {
            // Students further down the list err more often, which gives the report something to show.
            let manner = match place != WRONG_SHEET && below(present + 4) < place {
                true => [
                    Manner::Mistaken(below(2)),
                    Manner::Mistaken(0),
                    Manner::Slipped,
                    Manner::Slipped,
                    Manner::Skipped,
                ][below(5)],
                false => [Manner::Exact, Manner::Rounded, Manner::OtherUnits][below(3)],
            };
            typed.extend(work(&problem, manner)?);
        }
        if let Some(last) = typed.last_mut().filter(|_| place == UNDECIDED) {
            *last = format!("{last} or half of that");
        }
        table.push(
            [student, &sheet.student.name]
                .map(Cell::from)
                .into_iter()
                .chain(typed.into_iter().map(Cell::from)),
        );
    }
    Ok(table)
}

/// What is typed for each part.
fn work(problem: &SheetProblem<'_>, manner: Manner) -> Result<Vec<String>> {
    let (instance, template) = (&problem.instance, &problem.assigned.template);
    let mistake = match manner {
        Manner::Mistaken(pick) => template.mistakes.iter().cycle().nth(pick),
        _ => None,
    };
    let first_number = template
        .parts
        .iter()
        .find(|part| matches!(part.kind, AnswerKind::Number));
    let mut slip = Vec::new();
    if let Some(part) = first_number.filter(|_| manner == Manner::Slipped) {
        slip.push((
            part.slot,
            Value::Number(instance.value_at(part.slot).number()? * SLIP),
        ));
    }
    let mut solver = instance.rework(Deviation {
        variations: mistake.as_slice(),
        known: &slip,
        by_hand: false,
    });
    let mut typed = Vec::new();
    for (part, terms) in template.parts.iter().zip(&problem.assigned.terms) {
        let key = || instance.typed_key(part, &terms.tolerance);
        typed.push(match (&part.kind, manner) {
            (_, Manner::Skipped) => String::new(),
            (AnswerKind::Number, _) => number(
                solver.value(part.slot)?.number()?,
                &template.names[part.slot].unit,
                manner,
            )?,
            (AnswerKind::Ranking(_), _) => solver.value(part.slot)?.ranking()?.to_string(),
            (AnswerKind::Formula(_), Manner::Mistaken(_) | Manner::Slipped) => {
                format!("4 * {}", key()?)
            }
            _ => key()?,
        });
    }
    Ok(typed)
}

fn number(si: f64, unit: &Unit, manner: Manner) -> Result<String> {
    let other = OTHER_UNITS
        .iter()
        .find(|(printed, _)| *printed == unit.to_string());
    Ok(match (manner, other) {
        (Manner::Rounded, _) => Quantity::rounded(si, unit, 3).numeral.to_string(),
        (Manner::OtherUnits, Some((_, other))) => {
            Quantity::rounded(si, &Unit::parse(other)?, 4).pretty()
        }
        _ => Quantity::rounded(si, unit, 4).to_string(),
    })
}
