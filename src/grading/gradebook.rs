//! Reads back a gradebook that we wrote, as a spreadsheet in any locale has saved it.

use crate::base::{Error, Result};
use crate::grading::inbox::excerpt;
use crate::problem::Points;
use crate::table::{Row, Sheet, Value, fold};

/// These are relative to the assignment's folder.
pub(crate) const GRADEBOOK: &str = "grades/gradebook.csv";
pub(crate) const WORKBOOK: &str = "grades/gradebook.xlsx";

/// The headings that are not parts.
const OTHER_HEADINGS: [&str; 8] = [
    "student_id",
    "name",
    "variant",
    "total",
    "max",
    "status",
    "to_review",
    "late_penalty",
];

pub(super) struct Gradebook<'a> {
    sheet: &'a Sheet,
    heading_row: &'a Row,
    headings: Vec<String>,
}

/// One student's row.
pub(super) struct Line<'a> {
    headings: &'a [String],
    pub row: &'a Row,
}

impl<'a> Gradebook<'a> {
    /// Its headings may have been sorted in among the students.
    pub fn in_sheet(sheet: &'a Sheet) -> Option<Self> {
        let has = |row: &Row, heading| {
            row.cells
                .iter()
                .any(|cell| cell.text().to_lowercase() == heading)
        };
        let is_headings = |row: &&Row| has(row, "student_id") && has(row, "total");

        let heading_row = sheet.rows.iter().find(is_headings)?;
        let cells = heading_row.cells.iter();
        Some(Self {
            sheet,
            heading_row,
            headings: cells.map(|cell| cell.text().to_lowercase()).collect(),
        })
    }

    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let rows = self.sheet.rows.iter();
        let others = rows.filter(|row| row.number != self.heading_row.number);

        others.map(|row| Line {
            headings: &self.headings,
            row,
        })
    }
}

impl Line<'_> {
    fn cell(&self, heading: &str) -> &Value {
        match self.headings.iter().position(|own| own == heading) {
            Some(column) => self.row.get(column),
            None => &Value::Empty,
        }
    }

    pub fn text(&self, heading: &str) -> String {
        self.cell(heading).text().into_owned()
    }

    pub fn points(&self, heading: &str) -> Result<Option<Points>> {
        read_points(self.cell(heading))
    }

    /// The label and the points of each part.
    pub fn parts(&self) -> impl Iterator<Item = (&str, Result<Option<Points>>)> {
        let labels = self.headings.iter().filter(|heading| is_label(heading));
        labels.map(|label| (label.as_str(), self.points(label)))
    }

    /// Whether there is anything in a column that the gradebook does not have.
    pub fn has_notes(&self) -> bool {
        let is_ours = |heading: &String| is_label(heading) || OTHER_HEADINGS.contains(&&**heading);
        let mut cells = self.row.cells.iter().enumerate();

        cells.any(|(column, cell)| {
            !cell.is_empty() && !self.headings.get(column).is_some_and(is_ours)
        })
    }
}

/// Whether a text is written as a part's label is: `2a`.
pub(super) fn is_label(text: &str) -> bool {
    let number = text.strip_suffix(|sign: char| sign.is_ascii_lowercase());
    number.is_some_and(|number| number.parse::<u32>().is_ok())
}

/// Points as an instructor types them; `None` for an empty cell.
pub(super) fn read_points(cell: &Value) -> Result<Option<Points>> {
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
