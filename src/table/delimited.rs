//! Text files with commas, semicolons or tabs between cells.
//!
//! The `csv` crate lets a quote that is never closed run on through the rows below it, which
//! would lose students. Here such a quote is an ordinary character.

use std::borrow::Cow;

use super::book::{BookBuilder, too_many_cells};
use super::value::Value;
use crate::base::{Result, limits};

/// Of those that fit equally well the first wins, since commas are likeliest to stand in a cell.
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];
const SAMPLE_RECORDS: usize = 200;
const MOST_QUOTE_WARNINGS: usize = 20;

const UNCLOSED_QUOTE: &str =
    "a quotation mark is not closed where its cell ends, so it was read as part of the text";
const QUOTED_ROWS: &str = "a quoted cell runs over lines that look like rows of their own; \
                           check for a stray quotation mark";

pub(super) fn read(text: &str, book: &mut BookBuilder) -> Result<()> {
    match declared_delimiter(text) {
        Some((delimiter, rest)) => read_split_by(delimiter, rest, book),
        None => read_split_by(likeliest_delimiter(text), text, book),
    }
}

pub(super) fn read_split_by(delimiter: char, text: &str, book: &mut BookBuilder) -> Result<()> {
    book.start_sheet("", Some(delimiter));
    let mut quote_warnings = 0;

    for (row, record) in Records::new(text, delimiter).enumerate() {
        if record.fields.len() > limits::TABLE_CELLS {
            return Err(too_many_cells());
        }
        if let Some(fault) = record.quote_fault(delimiter)
            && quote_warnings < MOST_QUOTE_WARNINGS
        {
            quote_warnings += 1;
            book.warn(&format!("row {}: {fault}", row + 1));
        }

        for (column, field) in record.fields.iter().enumerate() {
            book.set(row, column, Value::from_text(field))?;
        }
    }
    Ok(())
}

/// Excel's `sep=;` line, and the text below it.
fn declared_delimiter(text: &str) -> Option<(char, &str)> {
    let (line, rest) = text.split_once('\n')?;
    let (key, value) = line.trim_matches('"').split_once('=')?;

    if !key.eq_ignore_ascii_case("sep") {
        return None;
    }
    Some((value.chars().next()?, rest))
}

fn likeliest_delimiter(text: &str) -> char {
    let mut likeliest = ',';
    let mut best_score = 0;

    for delimiter in DELIMITERS {
        let score = score(text, delimiter);
        if score > best_score {
            likeliest = delimiter;
            best_score = score;
        }
    }
    likeliest
}

/// How many records a delimiter splits, plus how many of those have the commonest width.
fn score(text: &str, delimiter: char) -> usize {
    let sample = Records::new(text.trim_start_matches('\n'), delimiter).take(SAMPLE_RECORDS);
    let mut widths = Vec::new();
    let mut previous = None;

    for record in sample {
        let width = record.fields.len();
        let is_split = width > 1
            && !record.has_bare_quote
            && (previous == Some(width) || !record.is_split_inside_numbers());
        previous = is_split.then_some(width);
        widths.extend(previous);
    }

    widths.sort_unstable();
    let equal_widths = widths.chunk_by(|one, other| one == other);
    widths.len() + equal_widths.map(<[usize]>::len).max().unwrap_or(0)
}

#[derive(Default)]
struct Record<'a> {
    fields: Vec<Cow<'a, str>>,
    /// A cell opens a quote that it does not close.
    has_unclosed_quote: bool,
    /// A quotation mark stands in an unquoted cell, as happens with the wrong delimiter.
    has_bare_quote: bool,
}

impl Record<'_> {
    /// Whether every cut fell on what may be a decimal comma, in a line with another delimiter.
    fn is_split_inside_numbers(&self) -> bool {
        let is_digit = |c: char| c.is_ascii_digit();
        let has_other_delimiter = self.fields.iter().any(|field| field.contains([';', '\t']));

        let mut cuts = self.fields.windows(2);
        has_other_delimiter
            && cuts.all(|cut| cut[0].ends_with(is_digit) && cut[1].starts_with(is_digit))
    }

    fn quote_fault(&self, delimiter: char) -> Option<&'static str> {
        if self.has_unclosed_quote {
            return Some(UNCLOSED_QUOTE);
        }

        let mut later_lines = self
            .fields
            .iter()
            .filter_map(|field| field.split_once('\n'));
        if !later_lines.any(|(_, below)| below.contains(delimiter)) {
            return None;
        }

        let inside = self
            .fields
            .iter()
            .map(|field| field.matches(delimiter).count());
        let fills_a_row = inside.sum::<usize>() + 1 >= self.fields.len();
        fills_a_row.then_some(QUOTED_ROWS)
    }
}

struct Records<'a> {
    rest: &'a str,
    delimiter: char,
}

impl<'a> Records<'a> {
    fn new(text: &'a str, delimiter: char) -> Self {
        Self {
            rest: text,
            delimiter,
        }
    }

    /// Adds the next field to a record, and stops at the delimiter or line end after it.
    fn read_field(&mut self, record: &mut Record<'a>) {
        if let Some(inside) = self.rest.trim_start_matches(' ').strip_prefix('"') {
            if let Some((field, after)) = self.close_quote(inside) {
                record.fields.push(field);
                self.rest = after;
                return;
            }
            record.has_unclosed_quote = true;
        }

        let end = self.rest.find([self.delimiter, '\n']);
        let (field, after) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        record.has_bare_quote |= field.contains('"');
        record.fields.push(field.into());
        self.rest = after;
    }

    /// The content of a quoted field and what follows it, if it closes at the end of a cell.
    fn close_quote(&self, inside: &'a str) -> Option<(Cow<'a, str>, &'a str)> {
        let mut end = inside.find('"')?;
        while inside[end + 1..].starts_with('"') {
            end += 2 + inside[end + 2..].find('"')?;
        }

        let after = inside[end + 1..].trim_start_matches(' ');
        if !after.is_empty() && !after.starts_with([self.delimiter, '\n']) {
            return None;
        }

        let content = &inside[..end];
        if content.contains('"') {
            Some((content.replace("\"\"", "\"").into(), after))
        } else {
            Some((content.into(), after))
        }
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Record<'a>;

    fn next(&mut self) -> Option<Record<'a>> {
        if self.rest.is_empty() {
            return None;
        }

        let mut record = Record::default();
        while record.fields.len() <= limits::TABLE_CELLS {
            self.read_field(&mut record);

            let Some(rest) = self.rest.strip_prefix(self.delimiter) else {
                self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
                break;
            };
            self.rest = rest;
        }
        Some(record)
    }
}
