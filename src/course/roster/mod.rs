//! The class list.

pub(crate) mod heading;
mod id;
mod layout;

use std::collections::HashMap;
use std::path::Path;

pub(crate) use id::StudentId;
use layout::Layout;
use serde::{Deserialize, Serialize};

use crate::base::{Error, Result, limits, quoted_list};
use crate::table::{self, Book, Sheet};

/// One person on the class list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Student {
    pub id: StudentId,
    /// Empty where the list gives none.
    #[serde(default)]
    pub name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub email: Option<String>,
    /// The user name in Canvas or Moodle.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub login: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub section: Option<String>,
    /// Canvas's own number for the student, which its gradebook import needs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub canvas_id: Option<String>,
    /// The anonymous sheet that the student was handed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub variant: Option<StudentId>,
}

impl Student {
    /// A student of whom nothing else is known.
    pub fn new(id: StudentId, name: impl Into<String>) -> Self {
        Self {
            id,
            name: name.into(),
            email: None,
            login: None,
            section: None,
            canvas_id: None,
            variant: None,
        }
    }
}

/// Headings given by `--id-column`, `--name-column` and `--email-column`.
#[derive(Clone, Debug, Default)]
pub(crate) struct RosterColumns {
    pub id: Option<String>,
    pub name: Option<String>,
    pub email: Option<String>,
}

/// At least one student, in the order listed, with ids that differ in more than case.
#[derive(Clone, Debug)]
pub(crate) struct Roster {
    pub students: Vec<Student>,
    pub warnings: Vec<String>,
}

impl Roster {
    /// Reads a class list from a text file or workbook.
    pub fn read(path: &Path, columns: &RosterColumns) -> Result<Self> {
        let Book {
            sheets,
            mut warnings,
        } = table::read(path)?;
        let nobody = || {
            Error::new(format!("{} lists no students", path.display()))
                .help("add a row for each student")
        };
        let first = sheets.first().ok_or_else(nobody)?;
        let headed = sheets
            .iter()
            .find_map(|sheet| Some((sheet, Layout::find(sheet, columns)?)));
        let plain = || {
            Some((
                first,
                Layout::plain(first).filter(|_| columns.id.is_none())?,
            ))
        };
        let (sheet, layout) = headed
            .or_else(plain)
            .ok_or_else(|| no_id_column(first, columns))?;
        let headings = layout
            .first_row
            .checked_sub(1)
            .map(|index| &sheet.rows[index]);
        for (flag, name) in [
            ("--name-column", &columns.name),
            ("--email-column", &columns.email),
        ] {
            if let Some(name) = name
                && headings
                    .and_then(|row| heading::named_column(row, name))
                    .is_none()
            {
                return Err(heading::no_such_column(sheet, flag, name));
            }
        }
        if headings.is_none() {
            warnings.push(format!(
                "{}: no headings, so the first column was read as student ids",
                sheet.place
            ));
        }
        for other in sheets.iter().filter(|other| other.place != sheet.place) {
            warnings.push(format!(
                "{}: not read, since a roster is taken from one sheet",
                other.place
            ));
        }
        let students = read_students(sheet, &layout, &mut warnings)?;
        if let Some(Student { name, .. }) =
            students.iter().find(|student| looks_garbled(&student.name))
        {
            warnings.push(format!(
                "{}: if the name `{name}` is garbled, save the file again as UTF-8",
                sheet.place
            ));
        }
        if students.is_empty() {
            Err(nobody())
        } else {
            Ok(Self { students, warnings })
        }
    }

    /// Anonymous students `V001`, `V002`, …
    pub fn variants(count: usize) -> Result<Self> {
        if !(1..=limits::STUDENTS).contains(&count) {
            return Err(
                Error::new(format!("cannot make {count} variants")).help(format!(
                    "give --variants a number from 1 to {}",
                    limits::STUDENTS
                )),
            );
        }
        let students = (1..=count)
            .map(|number| Student::new(StudentId::of_variant(number), ""))
            .collect();
        Ok(Self {
            students,
            warnings: Vec::new(),
        })
    }
}

fn read_students(
    sheet: &Sheet,
    layout: &Layout,
    warnings: &mut Vec<String>,
) -> Result<Vec<Student>> {
    let (above, body) = sheet.rows.split_at(layout.first_row);
    if body.len() > limits::STUDENTS {
        return Err(Error::new(format!(
            "{} lists more than the limit of {} students",
            sheet.place,
            limits::STUDENTS
        ))
        .help("split the class into several rosters"));
    }
    let mut students: Vec<Student> = Vec::new();
    let mut seen = HashMap::new();
    let repeats_headings = |row: &table::Row| {
        above
            .last()
            .is_some_and(|headings| headings.cells == row.cells)
    };
    for row in body
        .iter()
        .filter(|row| !layout.is_canvas_extra(row) && !repeats_headings(row))
    {
        let place = || format!("{}, row {}", sheet.place, row.number);
        let student = layout
            .student(row)
            .map_err(|error| error.context(place()))?;
        if let Some((earlier, number)) =
            seen.insert(student.id.case_blind(), (students.len(), row.number))
        {
            return Err(repeated(&student.id, &students[earlier].id, number).context(place()));
        }
        if above
            .last()
            .is_some_and(|headings| sheet.overflows(row, headings))
        {
            warnings.push(format!(
                "{}: more cells than headings; check the name and email of {}",
                place(),
                student.id
            ));
        }
        students.push(student);
    }
    Ok(students)
}

/// Text in a code page that is not read comes out as a run of accents and signs, or of half-width kana.
fn looks_garbled(name: &str) -> bool {
    let is_suspect = |c: char| matches!(c, '\u{a1}'..='\u{ff}' | '\u{ff61}'..='\u{ff9f}');
    name.split(|c| !is_suspect(c))
        .any(|run| run.chars().count() >= 4)
}

fn repeated(id: &StudentId, earlier: &StudentId, row: usize) -> Error {
    if id == earlier {
        Error::new(format!("the student id `{id}` is repeated from row {row}"))
            .help("list each student once")
    } else {
        Error::new(format!(
            "the student id `{id}` differs only in case from `{earlier}` in row {row}"
        ))
        .help("change one of them: on Windows and macOS their sheets would be the same file")
    }
}

fn no_id_column(sheet: &Sheet, columns: &RosterColumns) -> Error {
    match &columns.id {
        Some(name) => heading::no_such_column(sheet, "--id-column", name),
        None => {
            Error::new(format!("{}: found no column of student ids", sheet.place)).help(format!(
                "head the ids `student_id`, or give --id-column one of {}",
                quoted_list(heading::likely_headings(sheet))
            ))
        }
    }
}

#[cfg(test)]
mod tests;
