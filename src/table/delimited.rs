//! Text files with commas, semicolons or tabs between cells.
//!
//! The `csv` crate lets a quote that is never closed run on through the rows below it, which would lose students.
//! Here such a quote is an ordinary character.

use std::borrow::Cow;

use super::sheet::{BookBuilder, Value, too_many_cells};
use crate::base::{Result, limits};

/// Of those that fit equally well the first wins, since commas are the likeliest to stand inside a cell.
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];
const SAMPLE_RECORDS: usize = 200;
const MOST_QUOTE_WARNINGS: usize = 20;

pub(super) fn read(text: &str, book: &mut BookBuilder) -> Result<()> {
    let (delimiter, rest) =
        declared_delimiter(text).unwrap_or_else(|| (likeliest_delimiter(text), text));
    book.start_sheet("", Some(delimiter));
    let mut quote_warnings = 0;
    for (row, record) in (Records { rest, delimiter }).enumerate() {
        if record.fields.len() > limits::TABLE_CELLS {
            return Err(too_many_cells());
        }
        if let Some(fault) = record
            .quote_fault(delimiter)
            .filter(|_| quote_warnings < MOST_QUOTE_WARNINGS)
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
    let delimiter = value
        .chars()
        .next()
        .filter(|_| key.eq_ignore_ascii_case("sep"))?;
    Some((delimiter, rest))
}

fn likeliest_delimiter(text: &str) -> char {
    let best = DELIMITERS
        .into_iter()
        .rev()
        .map(|delimiter| (fit(text, delimiter), delimiter))
        .max_by_key(|pair| pair.0);
    best.filter(|&(fit, _)| fit > 0)
        .map_or(',', |(_, delimiter)| delimiter)
}

/// How many records a delimiter splits, plus how many of those have the commonest width.
fn fit(text: &str, delimiter: char) -> usize {
    let sample = Records {
        rest: text.trim_start_matches('\n'),
        delimiter,
    }
    .take(SAMPLE_RECORDS);
    let (mut widths, mut previous) = (Vec::new(), None);
    for record in sample {
        let width = record.fields.len();
        let is_split = width > 1
            && !record.has_bare_quote
            && (previous == Some(width) || !record.split_inside_numbers());
        previous = is_split.then_some(width);
        widths.extend(previous);
    }
    widths.sort_unstable();
    widths.len()
        + widths
            .chunk_by(|a, b| a == b)
            .map(<[usize]>::len)
            .max()
            .unwrap_or(0)
}

struct Record<'a> {
    fields: Vec<Cow<'a, str>>,
    /// A cell opens a quote that it does not close.
    stray_quote: bool,
    /// A quotation mark stands in an unquoted cell, as happens when the delimiter is the wrong one.
    has_bare_quote: bool,
}

impl Record<'_> {
    /// Whether every cut fell on what may be a decimal comma, in a line that has another delimiter.
    fn split_inside_numbers(&self) -> bool {
        let digit = |c: char| c.is_ascii_digit();
        self.fields.iter().any(|field| field.contains([';', '\t']))
            && self
                .fields
                .windows(2)
                .all(|pair| pair[0].ends_with(digit) && pair[1].starts_with(digit))
    }

    fn quote_fault(&self, delimiter: char) -> Option<&'static str> {
        let holds_rows = |field: &Cow<str>| {
            field
                .split_once('\n')
                .is_some_and(|(_, below)| below.contains(delimiter))
        };
        let delimiters_inside = || {
            self.fields
                .iter()
                .map(|field| field.matches(delimiter).count())
                .sum::<usize>()
        };
        if self.stray_quote {
            Some(
                "a quotation mark is not closed where its cell ends, so it was read as part of the text",
            )
        } else if self.fields.iter().any(holds_rows) && delimiters_inside() + 1 >= self.fields.len()
        {
            Some(
                "a quoted cell runs over lines that look like rows of their own; check for a stray quotation mark",
            )
        } else {
            None
        }
    }
}

struct Records<'a> {
    rest: &'a str,
    delimiter: char,
}

impl<'a> Records<'a> {
    /// The content of a quoted field and what follows it, if it closes at the end of a cell.
    fn close_quote(&self, inside: &'a str) -> Option<(Cow<'a, str>, &'a str)> {
        let mut end = inside.find('"')?;
        while inside[end + 1..].starts_with('"') {
            end += 2 + inside[end + 2..].find('"')?;
        }
        let (content, after) = (&inside[..end], inside[end + 1..].trim_start_matches(' '));
        let content = if content.contains('"') {
            content.replace("\"\"", "\"").into()
        } else {
            content.into()
        };
        (after.is_empty() || after.starts_with([self.delimiter, '\n'])).then_some((content, after))
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Record<'a>;

    fn next(&mut self) -> Option<Record<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let mut record = Record {
            fields: Vec::new(),
            stray_quote: false,
            has_bare_quote: false,
        };
        while record.fields.len() <= limits::TABLE_CELLS {
            let opened = self.rest.trim_start_matches(' ').strip_prefix('"');
            let (field, after) = opened
                .and_then(|inside| self.close_quote(inside))
                .unwrap_or_else(|| {
                    record.stray_quote |= opened.is_some();
                    let (field, after) = self.rest.split_at(
                        self.rest
                            .find([self.delimiter, '\n'])
                            .unwrap_or(self.rest.len()),
                    );
                    record.has_bare_quote |= field.contains('"');
                    (field.into(), after)
                });
            record.fields.push(field);
            let Some(rest) = after.strip_prefix(self.delimiter) else {
                self.rest = after.strip_prefix('\n').unwrap_or(after);
                break;
            };
            self.rest = rest;
        }
        Some(record)
    }
}
