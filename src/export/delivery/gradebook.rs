//! The grades that may go out, as `grade` last wrote them.

use std::collections::{HashMap, HashSet};

use super::files::Delivery;
use crate::base::{Error, Result, counted};
use crate::course::StudentId;
use crate::table::{self, Row, Sheet};

const GRADEBOOK: &str = "grades/gradebook.csv";
/// The status of a student who has answers that await review.
const PROVISIONAL: &str = "provisional";
const GRADE_AGAIN: &str = "run `strutset grade` again, which writes it anew";

#[derive(Clone, Copy, Debug)]
pub(super) struct Grade {
    pub total: f64,
    pub max: f64,
}

/// The grades of the recipients who have one.
#[derive(Debug)]
pub(crate) struct Gradebook(HashMap<StudentId, Grade>);

impl Gradebook {
    /// `None` until the folder has been graded. Totals that review may yet change are held back,
    /// unless `with_provisional`.
    pub fn read(
        delivery: &Delivery<'_>,
        with_provisional: bool,
        warnings: &mut Vec<String>,
    ) -> Result<Option<Self>> {
        let path = delivery.root.join(GRADEBOOK);
        if !path.exists() {
            return Ok(None);
        }

        let book = table::read(&path)?;
        let Some(sheet) = book.sheets.first() else {
            return Err(Error::new(format!("{} is empty", path.display())).help(GRADE_AGAIN));
        };
        let mut entries = entries(sheet)?;
        check_ids(delivery, sheet, &entries)?;

        let mut grades = HashMap::new();
        let mut held_back = Vec::new();
        for recipient in &delivery.recipients {
            let id = &recipient.student.id;
            match entries.remove(id.as_str()) {
                Some(entry) if entry.is_provisional && !with_provisional => {
                    held_back.push(id.as_str());
                }
                Some(entry) => {
                    grades.insert(id.clone(), entry.grade);
                }
                None => {}
            }
        }

        if !held_back.is_empty() {
            warnings.push(format!(
                "the marks of {} await review and are held back: {}; \
                 settle grades/review.csv and grade again, or give --provisional",
                counted(held_back.len(), "student"),
                held_back.join(", ")
            ));
        }
        Ok(Some(Self(grades)))
    }

    pub(super) fn grade(&self, id: &StudentId) -> Option<Grade> {
        self.0.get(id).copied()
    }
}

struct Entry {
    grade: Grade,
    is_provisional: bool,
}

/// The rows that have a total, by student id.
fn entries(sheet: &Sheet) -> Result<HashMap<String, Entry>> {
    let id = column(sheet, "student_id")?;
    let total = column(sheet, "total")?;
    let max = column(sheet, "max")?;
    let status = column(sheet, "status")?;

    let mut entries = HashMap::new();
    for row in sheet.rows.iter().skip(1) {
        if row.get(total).is_empty() {
            continue;
        }

        let entry = Entry {
            grade: Grade {
                total: points(sheet, row, total)?,
                max: points(sheet, row, max)?,
            },
            is_provisional: row.get(status).text() == PROVISIONAL,
        };
        if entries.insert(row.get(id).text().into(), entry).is_some() {
            return Err(unsound(sheet, row, "the student is listed twice"));
        }
    }

    Ok(entries)
}

/// A spreadsheet drops leading zeros on saving, and those students would lose their grade.
fn check_ids(
    delivery: &Delivery<'_>,
    sheet: &Sheet,
    entries: &HashMap<String, Entry>,
) -> Result<()> {
    let students = delivery.pages.record.students();
    let issued: HashSet<&str> = students.map(|student| student.id.as_str()).collect();

    let strangers = entries.keys().filter(|id| !issued.contains(id.as_str()));
    let Some(id) = strangers.min() else {
        return Ok(());
    };

    let cause = format!("{} has a grade for `{id}`, who has no sheet", sheet.place);
    Err(Error::new(cause).help(GRADE_AGAIN))
}

fn column(sheet: &Sheet, heading: &str) -> Result<usize> {
    let headings = &sheet.rows[0];
    let found = headings
        .cells
        .iter()
        .position(|cell| cell.text() == heading);

    found.ok_or_else(|| unsound(sheet, headings, &format!("there is no column `{heading}`")))
}

fn points(sheet: &Sheet, row: &Row, column: usize) -> Result<f64> {
    let text = row.get(column).text();

    match text.replace(',', ".").parse::<f64>() {
        Ok(points) if points.is_finite() && points >= 0.0 => Ok(points),
        _ => Err(unsound(
            sheet,
            row,
            &format!("expected points, found `{text}`"),
        )),
    }
}

fn unsound(sheet: &Sheet, row: &Row, cause: &str) -> Error {
    Error::new(format!("{}, row {}: {cause}", sheet.place, row.number)).help(GRADE_AGAIN)
}
