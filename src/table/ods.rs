//! OpenDocument spreadsheets.
//!
//! `calamine` expands repeat counts into a full rectangle, which lets a file of a few hundred
//! bytes take gigabytes.

use std::io::BufRead;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::book::BookBuilder;
use super::value::Value;
use super::workbook_cell::{iso_date, percentage, unreadable};
use crate::base::Result;

/// A stretch of equal cells in a row.
struct Run {
    column: usize,
    repeats: usize,
    value: Value,
}

/// The row that is being read, which stands for `repeats` equal rows.
#[derive(Default)]
struct OpenRow {
    index: usize,
    repeats: usize,
    next_column: usize,
    runs: Vec<Run>,
}

/// Reads the `content.xml` of a spreadsheet.
pub(super) fn read(content: impl BufRead, book: &mut BookBuilder) -> Result<()> {
    let mut xml = Reader::from_reader(content);
    xml.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    let mut row = OpenRow::default();

    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(tag) => match tag.local_name().into_inner() {
                "table" => {
                    book.start_sheet(&attribute(&tag, "table:name").unwrap_or_default(), None);
                    row.index = 0;
                }
                "table-row" => {
                    row.next_column = 0;
                    row.repeats = count(&tag, "table:number-rows-repeated");
                }
                "table-cell" | "covered-table-cell" => {
                    let value = value(&tag, &shown_text(&mut xml)?);
                    row.add(value, count(&tag, "table:number-columns-repeated"), book)?;
                }
                _ => {}
            },
            Event::End(tag) if tag.local_name().into_inner() == "table-row" => row.close(book)?,
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

impl OpenRow {
    fn add(&mut self, value: Value, repeats: usize, book: &mut BookBuilder) -> Result<()> {
        let column = self.next_column;
        self.next_column = column.saturating_add(repeats);

        if !value.is_empty() {
            let run = Run {
                column,
                repeats,
                value,
            };
            run.write(self.index, book)?;
            self.runs.push(run);
        }
        Ok(())
    }

    /// Writes the further copies of the row, and moves past them.
    fn close(&mut self, book: &mut BookBuilder) -> Result<()> {
        let end = self.index.saturating_add(self.repeats);

        if !self.runs.is_empty() {
            for copy in (self.index..end).skip(1) {
                for run in &self.runs {
                    run.write(copy, book)?;
                }
            }
        }

        self.runs.clear();
        self.index = end;
        Ok(())
    }
}

impl Run {
    fn write(&self, row: usize, book: &mut BookBuilder) -> Result<()> {
        for offset in 0..self.repeats {
            book.set(row, self.column.saturating_add(offset), self.value.clone())?;
        }
        Ok(())
    }
}

fn value(cell: &BytesStart, shown: &str) -> Value {
    if attribute(cell, "calcext:value-type").as_deref() == Some("error") {
        return Value::Error(shown.to_owned());
    }

    let text_of = |name| attribute(cell, name).unwrap_or_default();
    let number = text_of("office:value").parse().ok();
    match (&*text_of("office:value-type"), number) {
        ("percentage", Some(fraction)) => percentage(fraction),
        ("date", _) => iso_date(&text_of("office:date-value")),
        ("time", _) => Value::Error(shown.to_owned()),
        (_, Some(number)) if !is_zero_padded(shown, number) => Value::Number(number),
        _ if shown.is_empty() => Value::from_text(&text_of("office:string-value")),
        _ => Value::from_text(shown),
    }
}

fn is_zero_padded(shown: &str, number: f64) -> bool {
    number >= 1.0 && shown.starts_with('0') && shown.parse() == Ok(number)
}

/// The paragraphs of the cell that has just opened, without its comments and drawings.
fn shown_text(xml: &mut Reader<impl BufRead>) -> Result<String> {
    let mut text = String::new();
    let mut buffer = Vec::new();
    let mut depth = 0_usize;
    let mut in_paragraph = false;

    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(tag) => {
                let name = tag.local_name().into_inner();
                if depth == 0 {
                    in_paragraph = name == "p";
                }
                match name {
                    "p" | "line-break" if in_paragraph && !text.is_empty() => text.push('\n'),
                    "s" | "tab" if in_paragraph => text.push(' '),
                    _ => {}
                }
                depth += 1;
            }
            Event::End(_) if depth == 0 => return Ok(text),
            Event::End(_) => {
                depth -= 1;
                in_paragraph &= depth > 0;
            }
            Event::Text(piece) if in_paragraph => text.push_str(&piece.xml10_content()),
            Event::GeneralRef(entity) if in_paragraph => push_entity(&mut text, &entity)?,
            Event::Eof => return Err(unreadable("it ends inside a cell")),
            _ => {}
        }
    }
}

fn push_entity(text: &mut String, entity: &BytesRef) -> Result<()> {
    match entity.resolve_char_ref().map_err(unreadable)? {
        Some(character) => text.push(character),
        None => text.push_str(resolve_predefined_entity(entity).unwrap_or("\u{fffd}")),
    }
    Ok(())
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(name).ok()??;
    let value = attribute.normalized_value(XmlVersion::Implicit1_0).ok()?;
    Some(value.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> usize {
    let stated = attribute(tag, name).and_then(|count| count.parse().ok());
    stated.unwrap_or(1).max(1)
}
