//! Tables written as CSV, with text that stays text.

use std::borrow::Cow;

use super::formula_guard;

/// A cell to be written.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cell {
    Blank,
    Text(String),
    Number(f64),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Blank, Into::into)
    }
}

/// A text without the control characters that would steer a terminal or stop an import.
/// Line breaks stay, since a cell may have several lines.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    let is_unprintable = |sign: char| sign.is_control() && sign != '\n';
    if !text.contains(is_unprintable) {
        return text.into();
    }
    text.replace("\r\n", "\n")
        .replace(is_unprintable, " ")
        .into()
}

/// How a CSV file is spelled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CsvStyle {
    /// Without a byte-order mark Excel reads UTF-8 in the system's code page.
    pub bom: bool,
    pub delimiter: u8,
    pub decimal_comma: bool,
}

impl CsvStyle {
    /// For other programs to import.
    pub const PLAIN: Self = Self {
        bom: false,
        delimiter: b',',
        decimal_comma: false,
    };
    /// For Excel where decimals have a point.
    pub const EXCEL: Self = Self {
        bom: true,
        ..Self::PLAIN
    };
    /// For Excel where decimals have a comma.
    pub const EXCEL_DECIMAL_COMMA: Self = Self {
        bom: true,
        delimiter: b';',
        decimal_comma: true,
    };

    fn spell(self, cell: &Cell) -> String {
        match cell {
            Cell::Text(text) => formula_guard::apply(&printable(text)).into_owned(),
            Cell::Number(number) if number.is_finite() => {
                // Adding zero turns -0 into 0.
                let digits = (number + 0.0).to_string();
                if self.decimal_comma {
                    digits.replace('.', ",")
                } else {
                    digits
                }
            }
            Cell::Number(_) | Cell::Blank => String::new(),
        }
    }
}

/// Headings and the rows below them.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(super) rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(headings: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let headings = headings.into_iter();
        let first_row = headings.map(|heading| Cell::Text(heading.into())).collect();
        Self {
            rows: vec![first_row],
        }
    }

    /// Adds a row, filled up with blanks to the width of the headings.
    pub fn push(&mut self, cells: impl IntoIterator<Item = Cell>) {
        let mut row: Vec<Cell> = cells.into_iter().collect();
        row.resize(row.len().max(self.rows[0].len()), Cell::Blank);
        self.rows.push(row);
    }

    /// The table as UTF-8 CSV.
    pub fn to_csv(&self, style: CsvStyle) -> Vec<u8> {
        const IN_MEMORY: &str = "writing to memory cannot fail";
        let start = Vec::from(if style.bom { "\u{feff}" } else { "" });
        let mut writer = csv::WriterBuilder::new()
            .delimiter(style.delimiter)
            .flexible(true)
            .from_writer(start);

        for row in &self.rows {
            let fields = row.iter().map(|cell| style.spell(cell));
            writer.write_record(fields).expect(IN_MEMORY);
        }
        writer.into_inner().expect(IN_MEMORY)
    }
}
