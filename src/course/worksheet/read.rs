//! A worksheet as it was downloaded, and the tables that are made from it.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use super::columns::{Columns, NAME};
use super::identifier::{any_participant, known_participant};
use crate::base::{Error, Result};
use crate::course::folder::{Folder, Update};
use crate::table::{self, Book, Cell, CsvStyle, Row, Table};

/// Who was who in the last worksheet that was given to `export`, relative to the folder.
const KEPT: &str = "instructor/moodle-participants.csv";
const DOWNLOAD: &str = "turn on `Offline grading worksheet` among the assignment's feedback types, \
                        and choose `Download grading worksheet` above its submissions";

#[derive(Debug)]
pub(crate) struct Worksheet {
    /// What messages call it.
    pub place: Arc<str>,
    pub participants: Vec<Participant>,
    pub warnings: Vec<String>,
    headings: Row,
    columns: Columns,
}

/// One row of a worksheet. Its texts are empty where Moodle gives none.
#[derive(Debug)]
pub(crate) struct Participant {
    /// The 7001 of `Participant 7001`, which holds for this one assignment.
    pub number: u64,
    pub name: String,
    pub email: String,
    pub id_number: String,
    pub(super) row: Row,
}

impl Worksheet {
    pub fn read(path: &Path) -> Result<Self> {
        Self::of_book(table::read(path)?, &path.display().to_string())
    }

    /// As [`Self::read`], for a file that is in memory.
    pub fn parse(path: &str, content: &[u8]) -> Result<Self> {
        Self::of_book(table::parse(path, content)?, path)
    }

    /// The one that [`Self::keep`] left in the folder, if any.
    pub fn kept_in(folder: &Folder) -> Result<Option<Self>> {
        let path = folder.root().join(KEPT);
        if !path.exists() {
            return Ok(None);
        }

        match Self::read(&path) {
            Ok(worksheet) => Ok(Some(worksheet)),
            Err(error) => Err(error.help("delete this file, and give `grade` --worksheet")),
        }
    }

    pub(super) fn of_book(book: Book, file: &str) -> Result<Self> {
        let not_one = || Error::new(format!("{file} is no grading worksheet of Moodle's"));
        let mut sheets = book.sheets.into_iter();
        let Some(mut sheet) = sheets.find(|sheet| starts_with_participant(&sheet.rows)) else {
            return Err(not_one().help(DOWNLOAD));
        };

        let headings = sheet.rows.remove(0);
        let mut worksheet = Self {
            columns: Columns::find(&headings, &sheet.rows),
            place: sheet.place,
            participants: Vec::new(),
            warnings: book.warnings,
            headings,
        };
        worksheet.check_columns()?;
        worksheet.add_participants(sheet.rows)?;

        Ok(worksheet)
    }

    fn check_columns(&mut self) -> Result<()> {
        let Self { place, columns, .. } = self;

        // Moodle would take the number in a folder's name for that of a group.
        if columns.has_groups {
            let cause = format!("{place} is of an assignment that is handed in by groups");
            return Err(Error::new(cause)
                .help("turn `Students submit in groups` off, and download the worksheet again"));
        }
        if columns.email.is_none() && columns.id_number.is_none() {
            let cause = format!("{place} has neither email addresses nor ID numbers");
            return Err(Error::new(cause).help(
                "turn `Anonymous submissions` off, \
                 or ask the site's administrator to add one of them to `Show user identity`",
            ));
        }

        if !columns.is_language_known {
            self.warnings.push(format!(
                "{place}: the language of its headings is not known, so only email addresses are \
                 matched; make sure that `Students submit in groups` is off"
            ));
        }
        Ok(())
    }

    fn add_participants(&mut self, rows: Vec<Row>) -> Result<()> {
        let mut row_of_number = HashMap::new();

        for row in rows {
            let refusal = |cause: &str| {
                Error::new(format!("{}, row {}: {cause}", self.place, row.number))
                    .help("download the worksheet again, and give it as it is")
            };
            let Some(number) = any_participant(&row) else {
                return Err(refusal("expected an identifier such as `Participant 7001`"));
            };
            if let Some(earlier) = row_of_number.insert(number, row.number) {
                return Err(refusal(&format!("its identifier is also in row {earlier}")));
            }

            let text = |column: Option<usize>| match column {
                Some(column) => row.get(column).text().into_owned(),
                None => String::new(),
            };
            self.participants.push(Participant {
                number,
                name: text(Some(NAME)),
                email: text(self.columns.email),
                id_number: text(self.columns.id_number),
                row,
            });
        }

        Ok(())
    }

    /// Whether it would be known for a worksheet among other tables.
    pub fn is_recognisable(&self) -> bool {
        let mut rows = self.participants.iter().map(|participant| &participant.row);
        rows.all(|row| known_participant(row).is_some())
    }

    /// The assignment's maximum grade in Moodle, if it is graded in points.
    pub fn maximum(&self) -> Option<f64> {
        self.columns.maximum
    }

    /// The rows of these participants with their grades, or `None` if Moodle takes no points.
    ///
    /// Feedback comments are left off, as they would replace any that were written since.
    pub fn filled(&self, grades: &[(&Participant, f64)]) -> Option<Table> {
        let grade_column = self.columns.grade?;
        let texts = |row: &Row| -> Vec<String> {
            let columns = 0..self.columns.before_comments;
            columns
                .map(|column| row.get(column).text().into())
                .collect()
        };

        let mut table = Table::new(texts(&self.headings));
        for &(participant, grade) in grades {
            let mut cells = Vec::from_iter(texts(&participant.row).into_iter().map(Cell::from));
            cells[grade_column] = grade.into();
            table.push(cells);
        }

        Some(table)
    }

    /// Leaves in the folder who is who. Times and states are left off, since they go out of date.
    pub fn keep(&self, update: &Update<'_>) -> Result<()> {
        let headings = [
            "Identifier",
            "Full name",
            "Email address",
            "ID number",
            "Status",
        ];
        let mut table = Table::new(headings);

        for participant in &self.participants {
            let identifier = format!("Participant {}", participant.number);
            let Participant {
                name,
                email,
                id_number,
                ..
            } = participant;
            table.push([&identifier, name, email, id_number].map(|text| text.as_str().into()));
        }

        update.write(KEPT, table.to_csv(CsvStyle::EXCEL))
    }
}

fn starts_with_participant(rows: &[Row]) -> bool {
    let [headings, first, ..] = rows else {
        return false;
    };

    any_participant(headings).is_none() && any_participant(first).is_some()
}
