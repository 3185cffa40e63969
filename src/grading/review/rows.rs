//! Reads the rows of `review.csv` as a spreadsheet in any locale has saved them.

use super::stamp::Stamp;
use crate::base::{Error, Result};
use crate::course::StudentId;
use crate::course::roster::heading::{Heading, heading_key};
use crate::grading::decision::Fingerprint;
use crate::grading::inbox::excerpt;
use crate::problem::Points;
use crate::table::{Row, Sheet, Value, fold};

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
    /// The stamp, if it was written for `student` and this part. A copied row has another's.
    pub fn stamp_for(&self, student: &StudentId) -> Option<Stamp> {
        let own = Fingerprint::of_row(student, &self.label);
        self.stamp.filter(|stamp| stamp.row == own)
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

pub(super) fn read_rows(sheet: &Sheet) -> Result<Vec<ReviewRow<'_>>> {
    let (heading_index, columns) = find_headings(sheet)?;
    let headings = &sheet.rows[heading_index];

    let mut rows = Vec::new();
    for row in &sheet.rows[heading_index + 1..] {
        if row.cells != headings.cells {
            let read = columns.read(sheet, headings, row);
            rows.push(read.map_err(|error| at_row(error, sheet, row.number))?);
        }
    }
    Ok(rows)
}

/// Says in which row of `sheet` an error lies.
pub(super) fn at_row(error: Error, sheet: &Sheet, number: usize) -> Error {
    error.context(format!("{}, row {number}", sheet.place))
}

/// The index of the row of headings, and its columns.
fn find_headings(sheet: &Sheet) -> Result<(usize, Columns)> {
    for (index, row) in sheet.top_rows().iter().enumerate() {
        if let Some(columns) = Columns::of(row) {
            return Ok((index, columns));
        }
    }

    let message = format!(
        "{}: found no row of headings with `student_id`, `part` and `points`",
        sheet.place
    );
    let remedy = "put the headings back; or delete the file, \
                  which loses only what was typed since the last run";
    Err(Error::new(message).help(remedy))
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
        let part = heading_key(&row.get(self.part).text());

        Ok(ReviewRow {
            number: row.number,
            student: row.get(self.student),
            label: part.trim_start_matches(['q', '問']).to_owned(),
            points: read_points(row.get(self.points))?,
            comment: text(self.comment),
            answer: text(self.answer),
            confirmed: heading_key(&text(self.status)) == "ok",
            stamp: Stamp::parse(&fold(&text(self.stamp))),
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

fn read_points(cell: &Value) -> Result<Option<Points>> {
    if cell.is_empty() {
        return Ok(None);
    }

    let text = cell.text();
    if let Ok(points) = Points::parse(&fold(&text).replace(',', ".")) {
        return Ok(Some(points));
    }

    let found = excerpt(&text);
    let message = format!("expected points from 0 to the part's maximum, found `{found}`");
    let remedy = "write a number such as `1` or `0.5`, or leave the cell empty; \
                  a spreadsheet turns `1/2` into a date";
    Err(Error::new(message).help(remedy))
}
