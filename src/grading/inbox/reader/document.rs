//! Which reader a file, or a sheet of it, is for.

use super::owner::Owner;
use super::state::Reader;
use super::{describe, lines, quiz, saved, table};
use crate::base::{Error, Result};
use crate::grading::inbox::columns::{HeadingRow, find_headings};
use crate::grading::inbox::files::{Content, Document};
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::list::{
    List, is_encoded_mail, lines_of_sheet, lines_of_text, starts_with_part,
};
use crate::grading::inbox::systems::{Export, SYSTEMS};
use crate::table::{Book, Row, Sheet};

const OUR_KEY: &str = "it is the key; to grade the key, name that file itself";

pub(super) fn read(reader: &mut Reader, document: &Document) -> Result<()> {
    let file = &document.name.shown;
    if document.is_our_key() {
        reader.warnings.leave_out(file, OUR_KEY);
        return Ok(());
    }

    let owner = Owner::of(&document.name, &reader.students, reader.receipts);
    if let Some(why) = &owner.objection {
        reader.warnings.leave_out(file, why);
        return Ok(());
    }

    match &document.content {
        Content::Json(text) => {
            saved::read(reader, text, file, &owner).map_err(|error| error.context(file))
        }
        Content::Workbook(book) => read_book(reader, book, None, file, &owner),
        Content::Text { text, .. } if is_encoded_mail(text) => Err(Error::new(format!(
            "{file}: the text of this mail is encoded as quoted-printable"
        ))
        .help("open it in a mail program and save it as text")),
        Content::Text { text, as_table } => {
            let upload = owner.upload.as_ref();
            let Some(typed) = upload.and_then(|(system, upload)| system.typed_text(upload, text))
            else {
                return read_book(reader, as_table, Some(text), file, &owner);
            };

            // The page is there whether or not the student typed anything.
            let list = List::of(&lines_of_text(&typed), &reader.labels);
            if list.answers.is_empty() {
                return Ok(());
            }
            lines::read(reader, &list, file, &owner)
        }
    }
}

fn read_book(
    reader: &mut Reader,
    book: &Book,
    text: Option<&str>,
    file: &str,
    owner: &Owner,
) -> Result<()> {
    let mut failures = Vec::new();
    for sheet in &book.sheets {
        failures.extend(read_sheet(reader, sheet, text, owner).err());
    }

    if failures.len() == book.sheets.len() {
        let empty = Error::new(format!("{file} is empty"))
            .help("check that the answers were saved or exported");
        return Err(failures.into_iter().next().unwrap_or(empty));
    }

    for warning in &book.warnings {
        reader.warnings.push(warning.clone());
    }
    for error in failures {
        reader
            .warnings
            .push(format!("{error}; the sheet was left out"));
    }
    Ok(())
}

fn read_sheet(reader: &mut Reader, sheet: &Sheet, text: Option<&str>, owner: &Owner) -> Result<()> {
    let quizzes = &reader.options.quizzes;
    quiz::refuse_if_marked(sheet, quizzes)?;

    for system in SYSTEMS {
        if let Some(export) = system.export(sheet, &reader.labels) {
            quiz::refuse_if_exported(&export, system.name(), quizzes)?;
            return table::read(reader, export, Some(system.name()), owner);
        }
    }

    let headings = find_headings(sheet, &reader.labels, &reader.flags);
    let is_table = |headings: &HeadingRow| heads_a_table(reader, sheet, headings);

    if !headings.as_ref().is_some_and(is_table) {
        let lines = lines_of_sheet(sheet, &reader.labels);
        let lines = lines.unwrap_or_else(|| lines_of_text(text.unwrap_or_default()));
        let list = List::of(&lines, &reader.labels);

        let is_one_students = list.names_a_part() || owner.student_beside(&[]).is_some();
        if is_one_students && !list.answers.is_empty() {
            return lines::read(reader, &list, &sheet.place, owner);
        }
    }

    let Some(headings) = headings else {
        return Err(describe::no_answer_columns(sheet, &reader.labels));
    };
    let mut export = Export::new(sheet, headings.index);
    export.has_official_names = false;
    table::read(reader, export, None, owner)
}

/// Whether a row is the headings of a table, and not a line such as `1a: 250, 1b: 3`.
fn heads_a_table(reader: &Reader, sheet: &Sheet, headings: &HeadingRow) -> bool {
    let columns = &headings.columns;
    let identities = columns.identities();
    let body = &sheet.rows[headings.index + 1..];

    let has_student = |row: &Row| {
        let mut cells = identities.iter().map(|&column| row.get(column));
        row.cells.len() > 1 && cells.any(|cell| reader.students.in_cell(cell).is_some())
    };
    let heading_row = &sheet.rows[headings.index];
    if columns.has_row_per_answer() || body.iter().any(has_student) {
        return true;
    }

    let labels = &reader.labels;
    let answered: Vec<usize> = columns.answered().map(|(column, _)| column).collect();
    let mut texts = answered
        .iter()
        .map(|&column| heading_row.get(column).text());
    if texts.any(|text| gives_a_number(&text, labels)) {
        return false;
    }

    // No row of a table starts with a part's label.
    let next_is_a_line = body
        .first()
        .is_some_and(|row| starts_with_part(&row.get(0).text(), labels));
    match answered.len() {
        0 => false,
        1 => !identities.is_empty(),
        _ => !identities.is_empty() || !next_is_a_line,
    }
}

/// Whether a text is a label and then a number, with at most a unit after it.
fn gives_a_number(text: &str, labels: &Labels) -> bool {
    let list = List::of(&lines_of_text(text), labels);

    list.answers.iter().any(|answer| {
        let answer = answer.cell.text();
        let is_short = answer.split(' ').count() <= 2 && answer.is_ascii();
        is_short && answer.starts_with(|c: char| c.is_ascii_digit()) && !answer.starts_with("10^")
    })
}
