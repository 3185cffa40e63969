//! Pairing the questions of an LMS's quiz with the parts of the assignment.

use super::roles::Columns;
use crate::grading::inbox::cloze;
use crate::grading::inbox::labels::{Answered, Label, Labels, Plainness};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::systems::{Column, Export, Numbering};

/// A question that may ask for a part.
struct Candidate {
    column: usize,
    /// Among the candidates, counted from 1.
    number: usize,
    /// What its own text says that it asks for.
    labelled: Option<Answered>,
}

/// How a quiz's questions follow the assignment.
#[derive(Clone, Copy, PartialEq)]
enum Order {
    OnePerPart,
    OnePerProblem,
}

/// Gives the questions without a label the parts in order, if their count shows that this is meant.
///
/// Returns whether that needs the instructor's eye.
pub(super) fn pair_in_order(columns: &mut Columns, export: &Export, labels: &Labels) -> bool {
    let Some(candidates) = candidates(columns, export) else {
        return false;
    };
    let Some(order) = Order::of(&candidates, export, labels) else {
        return false;
    };

    let is_out_of_order = candidates.iter().any(|question| {
        question.labelled.is_some() && question.labelled != order.asks_for(question, labels)
    });
    if is_out_of_order {
        return false;
    }

    let mut any_was_paired = false;
    for question in &candidates {
        if let (None, Some(answered)) = (question.labelled, order.asks_for(question, labels)) {
            let plainness = Plainness::Described;
            columns.roles[question.column] = Role::Answers(Label {
                answered,
                plainness,
            });
            any_was_paired = true;
        }
    }

    let is_usual = export.numbering == Numbering::Problems && order == Order::OnePerProblem;
    any_was_paired && !is_usual
}

impl Order {
    fn of(questions: &[Candidate], export: &Export, labels: &Labels) -> Option<Self> {
        let count = questions.iter().map(|question| question.number).max()?;
        let has_gaps = |question: &Candidate| {
            let mut cells = export.body().iter().map(|row| row.get(question.column));
            cells.any(|cell| cloze::split(cell).is_some())
        };

        if count == labels.problem_count() {
            Some(Self::OnePerProblem)
        } else if count == labels.parts.len() && !questions.iter().any(has_gaps) {
            Some(Self::OnePerPart)
        } else if export.numbering == Numbering::Problems {
            Some(Self::OnePerProblem)
        } else {
            None
        }
    }

    fn asks_for(self, question: &Candidate, labels: &Labels) -> Option<Answered> {
        match self {
            Self::OnePerPart => Some(Answered::Part(question.number - 1)),
            Self::OnePerProblem => labels.problem(question.number),
        }
    }
}

/// The questions that do not ask for a name or the like, unless their order is not known.
fn candidates(columns: &Columns, export: &Export) -> Option<Vec<Candidate>> {
    let mut candidates = Vec::new();
    let mut others = Vec::new();

    for (column, known) in export.columns.iter().enumerate() {
        let Column::Question(question) = known else {
            continue;
        };
        let number = question.number.filter(|number| *number > 0)?;

        let labelled = match columns.roles[column] {
            Role::Answers(label) => Some(label.answered),
            Role::Person(_) | Role::SheetCode | Role::List => {
                others.push(number);
                continue;
            }
            _ => None,
        };
        candidates.push(Candidate {
            column,
            number,
            labelled,
        });
    }

    for candidate in &mut candidates {
        let before = others.iter().filter(|other| **other < candidate.number);
        candidate.number -= before.count().min(candidate.number - 1);
    }
    Some(candidates)
}
