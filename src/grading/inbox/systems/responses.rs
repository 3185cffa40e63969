//! A quiz export that gives each question's text beside its answer, made into a row per attempt.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};

use indexmap::IndexMap;

use super::system::{Column, Export, Numbering, Question};
use crate::grading::inbox::cloze;
use crate::grading::inbox::labels::{Answered, Labels};
use crate::table::{Row, Sheet, Value};

/// What one student gave in one attempt.
pub(super) struct Sitting {
    /// The first of its rows, cut down to the cells that say who and when.
    pub row: Row,
    pub responses: Vec<Response>,
}

/// A question as one student met it.
pub(super) struct Response {
    /// Its place in that student's quiz, counted from 1.
    pub number: usize,
    pub text: String,
    /// One for each box, or each option that was ticked.
    pub answers: Vec<Value>,
}

/// What makes the questions that two students met one and the same.
#[derive(PartialEq, Eq, Hash)]
enum SameQuestion<'a> {
    Label(Answered, usize),
    Place(usize),
    Text(&'a str),
}

/// A table with the columns of `headings`, and then one for each question.
pub(super) fn table(
    sheet: &Sheet,
    headings: Row,
    sittings: &[Sitting],
    labels: &Labels,
) -> Export<'static> {
    let is_shuffled = is_shuffled(sittings);
    let first_question = headings.cells.len();
    let mut rows = vec![headings];
    let mut columns = vec![Column::AsHeaded; first_question];
    let mut questions = IndexMap::new();

    for sitting in sittings {
        let mut row = sitting.row.clone();
        for response in &sitting.responses {
            let identity = identity(response, sitting, is_shuffled, labels);
            let (index, earlier) = questions.insert_full(identity, ());
            if earlier.is_none() {
                rows[0].cells.push(heading(response));
                columns.push(Column::Question(Question {
                    number: (!is_shuffled).then_some(response.number),
                    text: response.text.clone(),
                }));
            }

            row.cells.resize(columns.len(), Value::Empty);
            row.cells[first_question + index] = one_cell(&response.answers);
        }
        rows.push(row);
    }

    Export {
        sheet: Cow::Owned(Sheet {
            place: sheet.place.clone(),
            delimiter: None,
            rows,
        }),
        heading_row: 0,
        columns,
        numbering: Numbering::Unknown,
        unfinished: BTreeSet::new(),
        has_official_names: true,
    }
}

fn identity<'a>(
    response: &'a Response,
    sitting: &Sitting,
    is_shuffled: bool,
    labels: &Labels,
) -> SameQuestion<'a> {
    match labels.read(&response.text) {
        Some(label) if !is_shuffled => SameQuestion::Label(label.answered, response.number),
        _ if is_shuffled && !has_twin(response, sitting) => SameQuestion::Text(&response.text),
        _ => SameQuestion::Place(response.number),
    }
}

/// Whether another question of the same attempt reads the same.
fn has_twin(response: &Response, sitting: &Sitting) -> bool {
    let mut others = sitting.responses.iter();
    others.any(|other| other.number != response.number && other.text == response.text)
}

/// Whether some question came at one place for one student, and at another for the next.
fn is_shuffled(sittings: &[Sitting]) -> bool {
    let mut places = HashMap::new();

    for sitting in sittings {
        for response in &sitting.responses {
            let place = *places.entry(&response.text).or_insert(response.number);
            if place != response.number && !has_twin(response, sitting) {
                return true;
            }
        }
    }
    false
}

fn heading(response: &Response) -> Value {
    if response.text.is_empty() {
        Value::Text(format!("question {}", response.number))
    } else {
        Value::from_text(&response.text)
    }
}

fn one_cell(answers: &[Value]) -> Value {
    match answers {
        [] => Value::Empty,
        [only] => only.clone(),
        several => cloze::join(several),
    }
}

/// A row with only some of its columns.
pub(super) fn cut(row: &Row, columns: &[usize]) -> Row {
    Row {
        number: row.number,
        cells: columns.iter().map(|&at| row.get(at).clone()).collect(),
    }
}
