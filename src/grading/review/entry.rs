//! Reads the rows of `review.csv` as a spreadsheet in any locale has saved them.

use super::stamp::Stamp;
use crate::base::{Error, Result};
use crate::course::roster::heading::{Heading, heading_key};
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

pub(super) fn entries(sheet: &Sheet) -> Result<Vec<ReviewRow<'_>>> {
    let found = sheet
        .top_rows()
        .iter()
        .enumerate()
        .find_map(|(index, row)| Some((index, Columns::of(row)?)));
    let (index, columns) = found.ok_or_else(|| {
        Error::new(format!("{}: found no row of headings with `student_id`, `part` and `points`", sheet.place))
            .help("put the headings back; or delete the file, which loses only what was typed since the last run")
    })?;
    let (headings, body) = (&sheet.rows[index], &sheet.rows[index + 1..]);
    let entry = |row| {
        columns
            .entry(sheet, headings, row)
            .map_err(|error| error.context(format!("{}, row {}", sheet.place, row.number)))
    };
    body.iter()
        .filter(|row| row.cells != headings.cells)
        .map(entry)
        .collect()
}

impl Columns {
    fn of(headings: &Row) -> Option<Self> {
        let keys: Vec<String> = headings
            .cells
            .iter()
            .map(|cell| heading_key(&cell.text()))
            .collect();
        let find = |name: &str| keys.iter().position(|key| key == name);
        let numbered = keys
            .iter()
            .position(|key| Heading::of(key) == Some(Heading::StudentNumber));
        Some(Self {
            student: numbered
                .or_else(|| find("student"))
                .or_else(|| find("id"))?,
            part: find("part")?,
            points: find("points")?,
            comment: find("comment"),
            answer: find("answer"),
            status: find("status"),
            stamp: find("ref"),
        })
    }

    fn entry<'a>(&self, sheet: &Sheet, headings: &Row, row: &'a Row) -> Result<ReviewRow<'a>> {
        let text = |column: Option<usize>| {
            column
                .map(|column| row.get(column).text().into_owned())
                .unwrap_or_default()
        };
        let is_digits = |column: usize| row.get(column).text().parse::<u32>().is_ok();
        let split_decimal =
            sheet.delimiter == Some(',') && is_digits(self.points) && is_digits(self.points + 1);
        if sheet.overflows(row, headings)
            || (split_decimal && self.comment == Some(self.points + 1))
        {
            return Err(Error::new("the cells do not line up with the headings, perhaps because of a comma")
                .help("write points like `0.5`, put a comment with commas in quotes, and give a comment some words"));
        }
        Ok(ReviewRow {
            number: row.number,
            student: row.get(self.student),
            label: heading_key(&text(Some(self.part)))
                .trim_start_matches(['q', '問'])
                .to_owned(),
            points: points(row.get(self.points))?,
            comment: text(self.comment),
            answer: text(self.answer),
            confirmed: heading_key(&text(self.status)) == "ok",
            stamp: Stamp::parse(&fold(&text(self.stamp))),
        })
    }
}

fn points(cell: &Value) -> Result<Option<Points>> {
    let text = cell.text();
    let refusal = |_| {
        Error::new(format!("expected points from 0 to the part's maximum, found `{}`", excerpt(&text)))
            .help("write a number such as `1` or `0.5`, or leave the cell empty; a spreadsheet turns `1/2` into a date")
    };
    (!cell.is_empty())
        .then(|| Points::parse(&fold(&text).replace(',', ".")).map_err(refusal))
        .transpose()
}
