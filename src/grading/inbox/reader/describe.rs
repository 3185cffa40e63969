//! Putting into words how a file was read, or why it could not be.

use super::owner::Owner;
use super::rows::Table;
use crate::base::{Error, quoted_list};
use crate::course::roster::heading::likely_headings;
use crate::grading::inbox::columns::{Flags, Layout};
use crate::grading::inbox::excerpt::{excerpt, first_few};
use crate::grading::inbox::labels::{Answered, Labels};
use crate::grading::inbox::list::List;
use crate::grading::inbox::reading::{FileReading, PartReading};
use crate::grading::inbox::role::Role;
use crate::grading::inbox::systems::{Column, Export};
use crate::table::{Row, Sheet};

pub(super) const FILE_NAME: &str = "the name of the file or its folder";
const FROM_LMS: &str = "as the LMS recorded it";
const QUESTIONS_LISTED: usize = 20;

pub(super) fn table(table: &Table, system: Option<&str>, labels: &Labels) -> FileReading {
    let columns = &table.layout.columns;
    let headings = table.headings();

    let layout = if columns.has_row_per_answer() {
        let answer = names(headings, columns.first(Role::Answer)).concat();
        let part = names(headings, columns.first(Role::PartName)).concat();
        format!("a row per answer, with the part in {part} and the answer in {answer}")
    } else if columns.first(Role::List).is_some() {
        let lists = names(headings, columns.all(Role::List)).join(", ");
        format!("a row per student, with lines of answers in {lists}")
    } else if columns.roles.iter().any(|role| role.is_by_symbol()) {
        "a row per student, with columns paired to parts by their symbols".to_owned()
    } else {
        "a row per student".to_owned()
    };

    let mut reading = of_file(table.owner, layout);
    reading.system = system.map(str::to_owned).or(reading.system);
    reading.id.clear();
    if table.file_owner.is_some() {
        reading.id.push(FILE_NAME.to_owned());
    }
    reading.id.extend(names(headings, columns.identities()));
    if reading.id.is_empty() {
        let source = match table.id_in_title {
            Some(_) => "the number above the headings",
            None => "the name that the LMS gives",
        };
        reading.id.push(source.to_owned());
    }
    if reading.time.is_empty() {
        reading.time = names(headings, table.layout.times.all());
    }

    reading.parts = parts_in_columns(table, labels);
    reading
}

fn parts_in_columns(table: &Table, labels: &Labels) -> Vec<PartReading> {
    let mut readings = Vec::new();

    for (column, answered) in table.layout.columns.answered() {
        let unit_column = |part| {
            let mut columns = table.layout.columns.answered();
            let (column, _) = columns.find(|(_, other)| *other == Answered::UnitOf(part))?;
            Some(format!("the unit in {}", name(table.headings(), column)))
        };

        for part in labels.parts_in(answered) {
            let stated = table.layout.units.get(&column).map(ToString::to_string);
            let reading = PartReading {
                label: labels.parts[part].label.clone(),
                heading: excerpt(&table.headings().get(column).text()),
                column: Some(column + 1),
                unit: unit_column(part).or(stated),
            };
            readings.push((part, reading));
        }
    }

    readings.sort_by_key(|(part, _)| *part);
    readings.into_iter().map(|(_, reading)| reading).collect()
}

/// Only the parts with a stated unit are listed, so that a class's files read alike.
pub(super) fn list(list: &List, owner: &Owner, labels: &Labels, flags: &Flags) -> FileReading {
    let layout = "a line per answer, with bare numbers in the sheet's unit";
    let mut reading = of_file(owner, layout.to_owned());

    if reading.id.is_empty() {
        reading.id.push("a line of the file".to_owned());
    }
    let time = list.details.iter().find(|detail| detail.role == Role::Time);
    if let Some(detail) = time
        && reading.time.is_empty()
    {
        reading
            .time
            .push(format!("the line `{}`", excerpt(&detail.name)));
    }

    for answer in &list.answers {
        if let Answered::Part(part) = answer.answered
            && let Some(unit) = flags.units.get(&part).or(answer.unit.as_ref())
        {
            reading.parts.push(PartReading {
                label: labels.parts[part].label.clone(),
                heading: excerpt(&answer.heading),
                column: None,
                unit: Some(unit.to_string()),
            });
        }
    }
    reading
}

pub(super) fn saved(owner: &Owner) -> FileReading {
    let mut reading = of_file(owner, "saved from a sheet, in its units".to_owned());

    reading.id = vec!["the sheet's student and code".to_owned()];
    if reading.time.is_empty() {
        reading.time.push("when the answers were saved".to_owned());
    }
    reading
}

pub(super) fn receipts(system: &str, export: &Export, layout: &Layout) -> FileReading {
    let headings = &export.sheet.rows[export.heading_row];

    FileReading {
        files: Vec::new(),
        system: Some(system.to_owned()),
        layout: "the list of who handed in files".to_owned(),
        id: names(headings, layout.columns.identities()),
        time: names(headings, layout.times.all()),
        parts: Vec::new(),
    }
}

/// What the names around a file have told.
fn of_file(owner: &Owner, layout: String) -> FileReading {
    let mut reading = FileReading {
        files: Vec::new(),
        system: owner.system_name(),
        layout,
        id: Vec::new(),
        time: Vec::new(),
        parts: Vec::new(),
    };

    if owner.student.is_some() {
        reading.id.push(FILE_NAME.to_owned());
    }
    if owner.has_time() {
        reading.time.push(FROM_LMS.to_owned());
    }
    reading
}

fn names(headings: &Row, columns: impl IntoIterator<Item = usize>) -> Vec<String> {
    let columns = columns.into_iter();
    columns.map(|column| name(headings, column)).collect()
}

/// A column by its heading, or else by its place.
fn name(headings: &Row, column: usize) -> String {
    match &*headings.get(column).text() {
        "" => format!("column {}", column + 1),
        heading => format!("`{}`", excerpt(heading)),
    }
}

/// The names of the columns in a role that hold anything.
pub(super) fn filled_columns(export: &Export, layout: &Layout, role: Role) -> Vec<String> {
    let rows = &export.sheet.rows[export.heading_row..];
    let mut is_filled = Vec::new();
    for row in rows {
        is_filled.resize(is_filled.len().max(row.cells.len()), false);
        for (is_filled, cell) in is_filled.iter_mut().zip(&row.cells) {
            *is_filled |= !cell.is_empty();
        }
    }

    let role_of = |column: usize| {
        layout
            .columns
            .roles
            .get(column)
            .copied()
            .unwrap_or(Role::Unused)
    };
    let columns =
        (0..is_filled.len()).filter(|&column| is_filled[column] && role_of(column) == role);
    names(&rows[0], columns)
}

pub(super) fn no_answer_columns(sheet: &Sheet, labels: &Labels) -> Error {
    let parts = quoted_list(labels.parts.iter().map(|part| &part.label));
    let headings = shown_headings(sheet);

    Error::new(format!(
        "{}: found no column of answers among {headings}",
        sheet.place
    ))
    .help(format!(
        "head the columns {parts}, or name each with --column PART=HEADING, \
         or by its place with --column PART=#3"
    ))
}

/// As [`no_answer_columns`], or else lists the questions of a quiz that fit no part.
pub(super) fn no_answer_columns_in(export: &Export, labels: &Labels) -> Error {
    let headings = &export.sheet.rows[export.heading_row];
    let mut questions = Vec::new();
    for (column, known) in export.columns.iter().enumerate() {
        if matches!(known, Column::Question(_)) {
            questions.push(format!("#{} {}", column + 1, name(headings, column)));
        }
    }
    if questions.is_empty() {
        return no_answer_columns(&export.sheet, labels);
    }

    let parts = quoted_list(labels.parts.iter().map(|part| &part.label));
    let questions = first_few(&questions, QUESTIONS_LISTED, ", ");
    let cause = format!("cannot tell which of the questions {questions} ask for {parts}");
    Error::new(cause)
        .help("name the question of each part by its place, with --column PART=#3")
        .context(&export.sheet.place)
}

pub(super) fn no_student_column(sheet: &Sheet) -> Error {
    let headings = shown_headings(sheet);

    Error::new(format!(
        "{}: found no student number or email among {headings}",
        sheet.place
    ))
    .help(
        "name the column with --id-column or --email-column, \
         or put the student's number in the file's name",
    )
}

pub(super) fn no_owner(file: &str, owner: &Owner) -> Error {
    let Some((system, _)) = &owner.upload else {
        return Error::new(format!(
            "{file}: neither its name nor a line of it says whose it is"
        ))
        .help("put the student's number in the file's name, or on a line `Student ID: …`");
    };

    let system = system.name();
    Error::new(format!(
        "{file}: the person whom {system} names is not one student on the roster"
    ))
    .help(format!(
        "generate from {system}'s own class list, name its list of submissions as well, \
         or put the student's number in the file's name"
    ))
}

fn shown_headings(sheet: &Sheet) -> String {
    let headings = likely_headings(sheet);
    quoted_list(headings.iter().map(|heading| excerpt(heading)))
}
