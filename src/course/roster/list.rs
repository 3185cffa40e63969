//! Reading a class list from a file.

use std::collections::HashSet;
use std::path::Path;

use super::columns::RosterColumns;
use super::heading::{Heading, likely_headings, named_column, no_such_column};
use super::id::StudentId;
use super::id_column::Grounds;
use super::layout::Layout;
use super::rows;
use super::student::Student;
use crate::base::{Error, Result, limits, quoted_list};
use crate::table::{self, Book, Sheet};

/// This many accents or signs in a row are no name.
const GARBLED_RUN: usize = 4;

/// At least one student, in the order listed, with ids that differ in more than case.
#[derive(Clone, Debug)]
pub(crate) struct Roster {
    pub students: Vec<Student>,
    pub warnings: Vec<String>,
}

impl Roster {
    /// Reads a class list from a text file or workbook.
    pub fn read(path: &Path, columns: &RosterColumns) -> Result<Self> {
        Self::of_book(table::read(path)?, path, columns)
    }

    /// As [`Self::read`], for a file that is in memory.
    pub fn parse(path: &str, content: &[u8], columns: &RosterColumns) -> Result<Self> {
        Self::of_book(table::parse(path, content)?, Path::new(path), columns)
    }

    fn of_book(book: Book, path: &Path, columns: &RosterColumns) -> Result<Self> {
        let mut warnings = book.warnings;
        if book.sheets.is_empty() {
            return Err(nobody(path));
        }

        let (sheet, layout) = sheet_of_students(&book.sheets, columns)?;
        check_flags(sheet, &layout, columns)?;
        check_size(sheet, &layout)?;

        let place = &sheet.place;
        if let Some(remark) = remark_on_ids(sheet, &layout) {
            warnings.push(format!("{place}: {remark}"));
        }
        for other in book.sheets.iter().filter(|other| other.place != *place) {
            let other = &other.place;
            warnings.push(format!(
                "{other}: not read, since a roster is taken from one sheet"
            ));
        }

        let students = rows::students(sheet, &layout, &mut warnings)?;
        if students.is_empty() {
            return Err(nobody(path));
        }
        if let Some(heading) = unread_names(sheet, &layout) {
            warnings.push(format!(
                "{place}: found no column of names, so the sheets have none; \
                 if `{heading}` holds them, name it with --name-column"
            ));
        }
        let mut names = students.iter().map(|student| &student.name);
        if let Some(name) = names.find(|name| looks_garbled(name)) {
            warnings.push(format!(
                "{place}: if the name `{name}` is garbled, save the file again as UTF-8"
            ));
        }
        Ok(Self { students, warnings })
    }

    /// Anonymous students `V001`, `V002`, …
    pub fn variants(count: usize) -> Result<Self> {
        let most = limits::STUDENTS;
        if !(1..=most).contains(&count) {
            return Err(Error::new(format!("cannot make {count} variants"))
                .help(format!("give --variants a number from 1 to {most}")));
        }

        let ids = (1..=count).map(StudentId::of_variant);
        Ok(Self {
            students: ids.map(|id| Student::new(id, "")).collect(),
            warnings: Vec::new(),
        })
    }
}

/// The first sheet with a column of ids, or else the first sheet as a list without headings.
fn sheet_of_students<'a>(
    sheets: &'a [Sheet],
    columns: &RosterColumns,
) -> Result<(&'a Sheet, Layout)> {
    let mut guessed = None;
    for sheet in sheets {
        match Layout::find(sheet, columns) {
            Some(layout) if layout.id.grounds == Grounds::Headed => return Ok((sheet, layout)),
            Some(layout) if guessed.is_none() => guessed = Some((sheet, layout)),
            _ => {}
        }
    }
    if let Some(guessed) = guessed {
        return Ok(guessed);
    }

    let first = &sheets[0];
    match Layout::plain(first, columns) {
        Some(layout) => Ok((first, layout)),
        None => Err(no_id_column(first, columns)),
    }
}

fn check_flags(sheet: &Sheet, layout: &Layout, columns: &RosterColumns) -> Result<()> {
    let headings = layout.headings(sheet);

    for (flag, name) in [
        ("--name-column", &columns.name),
        ("--email-column", &columns.email),
    ] {
        let Some(name) = name else {
            continue;
        };
        if headings.and_then(|row| named_column(row, name)).is_none() {
            return Err(no_such_column(sheet, flag, name));
        }
    }
    Ok(())
}

fn check_size(sheet: &Sheet, layout: &Layout) -> Result<()> {
    let most = limits::STUDENTS;
    if layout.body(sheet).len() <= most {
        return Ok(());
    }

    let place = &sheet.place;
    Err(Error::new(format!(
        "{place} lists more than the limit of {most} students"
    ))
    .help("split the class into several rosters"))
}

/// Says where the ids came from, unless a heading or a flag plainly named them.
fn remark_on_ids(sheet: &Sheet, layout: &Layout) -> Option<String> {
    let Some(headings) = layout.headings(sheet) else {
        return Some(match layout.id.column {
            0 => "no headings, so the first column was read as student ids".to_owned(),
            other => format!(
                "no headings, so column {} was read as student ids",
                other + 1
            ),
        });
    };

    let heading = headings.get(layout.id.column).text();
    let remark = match layout.id.grounds {
        Grounds::Headed => return None,
        Grounds::Email => "found no student numbers, so the emails serve as ids".to_owned(),
        Grounds::Guessed => format!("`{heading}` was read as the student ids"),
        Grounds::OnlyCount => {
            format!("`{heading}` was read as the ids, but may only count the rows")
        }
    };
    Some(format!("{remark}; --id-column names another column"))
}

/// Where no heading is known for a name's, the first unknown one above words that mostly differ.
fn unread_names(sheet: &Sheet, layout: &Layout) -> Option<String> {
    let headings = layout.headings(sheet)?;
    if !layout.name.is_empty() {
        return None;
    }

    let body = layout.body(sheet);
    for (column, heading) in headings.cells.iter().enumerate() {
        if column == layout.id.column || Heading::of(&heading.text()).is_some() {
            continue;
        }

        let mut words: HashSet<_> = body.iter().map(|row| row.get(column).text()).collect();
        words.retain(|text| text.contains(char::is_alphabetic) && !text.contains(char::is_numeric));
        if 2 * words.len() > body.len() {
            return Some(heading.text().into_owned());
        }
    }
    None
}

/// Text in a code page that is not read comes out as a run of accents and signs, or of
/// half-width kana.
fn looks_garbled(name: &str) -> bool {
    let is_suspect = |c: char| matches!(c, '\u{a1}'..='\u{ff}' | '\u{ff61}'..='\u{ff9f}');
    let mut runs = name.split(|c| !is_suspect(c));
    runs.any(|run| run.chars().count() >= GARBLED_RUN)
}

fn nobody(path: &Path) -> Error {
    Error::new(format!("{} lists no students", path.display())).help("add a row for each student")
}

fn no_id_column(sheet: &Sheet, columns: &RosterColumns) -> Error {
    if let Some(name) = &columns.id {
        return no_such_column(sheet, "--id-column", name);
    }

    let headings = quoted_list(likely_headings(sheet));
    Error::new("found no column of student ids or emails; a count of the rows is not taken for one")
        .help(format!(
            "head the ids `student_id`, or give --id-column one of {headings}"
        ))
        .context(&sheet.place)
}
