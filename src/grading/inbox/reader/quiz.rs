//! Refuses the responses to a quiz that `export` made, whose numbers are not those of the sheets.

use crate::base::{Error, Result};
use crate::course::QUIZ_MARKER;
use crate::grading::inbox::options::Quizzes;
use crate::grading::inbox::systems::{Column, Export};
use crate::table::{Row, Sheet};

const WHY: &str = "the site draws each student's variant and marks it, \
                   so the numbers are not those of their sheet";

/// For a table that quotes a question.
pub(super) fn refuse_if_marked(sheet: &Sheet, quizzes: &Quizzes) -> Result<()> {
    let is_marked = |row: &Row| row.cells.iter().any(|it| it.text().contains(QUIZ_MARKER));
    if quizzes.is_own || !sheet.top_rows().iter().any(is_marked) {
        return Ok(());
    }

    let place = &sheet.place;
    Err(refusal(format!(
        "{place} holds responses to a quiz that `strutset export` made: {WHY}"
    )))
}

/// For a report of `system`, which may say nothing of the questions.
pub(super) fn refuse_if_exported(export: &Export, system: &str, quizzes: &Quizzes) -> Result<()> {
    let is_question = |column: &Column| matches!(column, Column::Question(_));
    let is_quiz = export.columns.iter().any(is_question);
    let was_exported = quizzes.exported_to.contains(&system.to_lowercase());
    if quizzes.is_own || !is_quiz || !was_exported {
        return Ok(());
    }

    let place = &export.sheet.place;
    Err(refusal(format!(
        "{place} holds responses to a {system} quiz, and these problems were exported as one: {WHY}"
    )))
}

fn refusal(message: String) -> Error {
    Error::new(message).help(
        "use the site's own grades; \
         if it is a quiz of yours that collects answers to the sheets, add --own-quiz",
    )
}
