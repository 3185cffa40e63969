//! Reads the rows of `review.csv` as a spreadsheet in any locale has saved them.

use super::list::{HEADINGS, STATUSES};
use super::stamp::Stamp;
use crate::base::{Error, Result};
use crate::course::roster::heading::{Heading, heading_key};
use crate::grading::decision::Fingerprint;
use crate::grading::decisions::{EVERYONE, Round};
use crate::grading::gradebook::{is_label, read_points};
use crate::problem::Points;
use crate::table::{Row, Sheet, Value, fold, printable};

/// The rows of one copy of the list.
pub(super) struct List<'a> {
    pub sheet: &'a Sheet,
    pub rows: Vec<ReviewRow<'a>>,
    /// Whether anything was typed where it is not read.
    pub has_notes: bool,
}

/// One row, not yet matched to a student.
pub(super) struct ReviewRow<'a> {
    pub number: usize,
    pub student: &'a Value,
    pub label: String,
    pub points: Option<Points>,
    pub comment: String,
    /// As the spreadsheet left it.
    pub answer: String,
    /// The status was set to `ok`: the decision is to stand for the answer shown.
    pub confirmed: bool,
    pub stamp: Option<Stamp>,
}

impl ReviewRow<'_> {
    /// The stamp, if it was written for this id and this part. A copied row has another's.
    pub fn stamp_for(&self, id: &str) -> Option<Stamp> {
        let own = Fingerprint::of_row(id, &self.label);
        self.stamp.filter(|stamp| stamp.row == own)
    }

    pub fn is_for_several(&self) -> bool {
        fold(&self.student.text()) == EVERYONE
    }

    pub fn is_empty(&self) -> bool {
        self.points.is_none() && self.comment.is_empty()
    }
}

/// The columns that are read back.
struct Columns {
    student: usize,
    part: usize,
    points: usize,
    comment: Option<usize>,
    answer: Option<usize>,
    status: Option<usize>,
    stamp: Option<usize>,
}

impl<'a> List<'a> {
    /// `None` for a sheet without the headings. Sorting may have moved them to any row.
    pub fn in_sheet(sheet: &'a Sheet) -> Result<Option<Self>> {
        let with_columns = |row: &'a Row| Some((row, Columns::of(row)?));
        let Some((headings, columns)) = sheet.rows.iter().find_map(with_columns) else {
            return Ok(None);
        };

        let mut list = Self {
            sheet,
            rows: Vec::new(),
            has_notes: false,
        };
        for row in sheet.rows.iter().filter(|row| row.cells != headings.cells) {
            if row.number < headings.number && !columns.names_a_part(row) {
                list.has_notes = true;
                continue;
            }

            let read = columns.read(sheet, headings, row);
            list.rows
                .push(read.map_err(|error| at_row(error, sheet, row.number))?);
            list.has_notes |= columns.has_notes(headings, row);
        }
        Ok(Some(list))
    }

    /// `None` where no row that we wrote is left.
    pub fn written_after(&self) -> Option<Round> {
        let stamps = self.rows.iter().filter_map(|row| row.stamp);
        stamps.map(|stamp| stamp.written_after).max()
    }
}

/// Says in which row of `sheet` an error lies.
pub(super) fn at_row(error: Error, sheet: &Sheet, number: usize) -> Error {
    error.context(format!("{}, row {number}", sheet.place))
}

impl Columns {
    fn of(headings: &Row) -> Option<Self> {
        let cells = headings.cells.iter();
        let keys: Vec<String> = cells.map(|cell| heading_key(&cell.text())).collect();
        let find = |name: &str| keys.iter().position(|key| key == name);

        let is_student_number = |key: &String| Heading::of(key) == Some(Heading::StudentNumber);
        let student_number = keys.iter().position(is_student_number);

        Some(Self {
            student: student_number.or(find("student")).or(find("id"))?,
            part: find("part")?,
            points: find("points")?,
            comment: find("comment"),
            answer: find("answer"),
            status: find("status"),
            stamp: find("ref"),
        })
    }

    fn read<'a>(&self, sheet: &Sheet, headings: &Row, row: &'a Row) -> Result<ReviewRow<'a>> {
        if sheet.overflows(row, headings) || self.has_split_points(sheet, row) {
            let message = "the cells do not line up with the headings, perhaps because of a comma";
            let remedy = "write points like `0.5`, put a comment with commas in quotes, \
                          and give a comment some words";
            return Err(Error::new(message).help(remedy));
        }

        let text = |column: Option<usize>| match column {
            Some(column) => row.get(column).text().into_owned(),
            None => String::new(),
        };

        Ok(ReviewRow {
            number: row.number,
            student: row.get(self.student),
            label: self.label(row),
            points: read_points(row.get(self.points))?,
            comment: printable(&text(self.comment)).trim().to_owned(),
            answer: text(self.answer),
            confirmed: heading_key(&text(self.status)) == "ok",
            stamp: Stamp::parse(&fold(&text(self.stamp))),
        })
    }

    fn label(&self, row: &Row) -> String {
        let part = heading_key(&row.get(self.part).text());
        part.trim_start_matches(['q', '問']).to_owned()
    }

    /// Tells a row that was sorted above the headings from a title.
    fn names_a_part(&self, row: &Row) -> bool {
        is_label(&self.label(row))
    }

    /// Whether a row has text in a column of the instructor's own, or a status that we do not know.
    fn has_notes(&self, headings: &Row, row: &Row) -> bool {
        row.cells.iter().enumerate().any(|(column, cell)| {
            let text = cell.text().to_lowercase();
            let heading = headings.get(column).text().to_lowercase();

            if cell.is_empty() || column == self.student {
                false
            } else if Some(column) == self.status {
                heading_key(&text) != "ok" && !STATUSES.contains(&&*text)
            } else {
                !HEADINGS.contains(&&*heading)
            }
        })
    }

    /// Whether points such as `0,5` have run over into the comment.
    fn has_split_points(&self, sheet: &Sheet, row: &Row) -> bool {
        let next = self.points + 1;
        let is_digits = |column: usize| row.get(column).text().parse::<u32>().is_ok();

        sheet.delimiter == Some(',')
            && self.comment == Some(next)
            && is_digits(self.points)
            && is_digits(next)
    }
}
