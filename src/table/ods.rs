//! OpenDocument spreadsheets.
//!
//! `calamine` expands repeat counts into a full rectangle, which lets a file of a few hundred bytes take gigabytes.

use std::io::BufRead;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::sheet::{BookBuilder, Value};
use super::workbook::{iso_date, unreadable};
use crate::base::Result;

/// A stretch of equal cells in a row.
struct Run {
    column: usize,
    repeats: usize,
    value: Value,
}

/// Reads the `content.xml` of a spreadsheet.
pub(super) fn read(content: impl BufRead, book: &mut BookBuilder) -> Result<()> {
    let mut xml = Reader::from_reader(content);
    xml.config_mut().expand_empty_elements = true;
    let (mut buffer, mut runs) = (Vec::new(), Vec::<Run>::new());
    let (mut row, mut column, mut row_repeats) = (0_usize, 0_usize, 1);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(tag) => match tag.local_name().into_inner() {
                "table" => {
                    book.start_sheet(&attribute(&tag, "table:name").unwrap_or_default(), None);
                    row = 0;
                }
                "table-row" => {
                    (column, row_repeats) = (0, count(&tag, "table:number-rows-repeated"))
                }
                "table-cell" | "covered-table-cell" => {
                    let repeats = count(&tag, "table:number-columns-repeated");
                    let value = value(&tag, &shown_text(&mut xml)?);
                    if !value.is_empty() {
                        let run = Run {
                            column,
                            repeats,
                            value,
                        };
                        run.write(row, book)?;
                        runs.push(run);
                    }
                    column = column.saturating_add(repeats);
                }
                _ => {}
            },
            Event::End(tag) if tag.local_name().into_inner() == "table-row" => {
                let end = row.saturating_add(row_repeats);
                if !runs.is_empty() {
                    for copy in (row..end).skip(1) {
                        runs.iter().try_for_each(|run| run.write(copy, book))?;
                    }
                }
                runs.clear();
                row = end;
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

impl Run {
    fn write(&self, row: usize, book: &mut BookBuilder) -> Result<()> {
        (0..self.repeats).try_for_each(|offset| {
            book.set(row, self.column.saturating_add(offset), self.value.clone())
        })
    }
}

fn value(cell: &BytesStart, shown: &str) -> Value {
    let number = attribute(cell, "office:value").and_then(|number| number.parse().ok());
    match (attribute(cell, "office:value-type").as_deref(), number) {
        _ if attribute(cell, "calcext:value-type").as_deref() == Some("error") => {
            Value::Error(shown.to_owned())
        }
        (Some("percentage"), Some(fraction)) => Value::from_percentage(fraction),
        (Some("date"), _) => iso_date(&attribute(cell, "office:date-value").unwrap_or_default()),
        (Some("time"), _) => Value::Error(shown.to_owned()),
        (_, Some(number)) if !is_zero_padded(shown, number) => Value::Number(number),
        _ if shown.is_empty() => {
            Value::from_text(&attribute(cell, "office:string-value").unwrap_or_default())
        }
        _ => Value::from_text(shown),
    }
}

fn is_zero_padded(shown: &str, number: f64) -> bool {
    number >= 1.0 && shown.starts_with('0') && shown.parse() == Ok(number)
}

/// The paragraphs of the cell that has just opened, without its comments and drawings.
fn shown_text(xml: &mut Reader<impl BufRead>) -> Result<String> {
    let (mut text, mut buffer) = (String::new(), Vec::new());
    let (mut depth, mut in_paragraph) = (0_usize, false);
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
            Event::GeneralRef(entity) if in_paragraph => {
                match entity.resolve_char_ref().map_err(unreadable)? {
                    Some(character) => text.push(character),
                    None => text.push_str(resolve_predefined_entity(&entity).unwrap_or("\u{fffd}")),
                }
            }
            Event::Eof => return Err(unreadable("it ends inside a cell")),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(
        tag.try_get_attribute(name)
            .ok()??
            .normalized_value(XmlVersion::Implicit1_0)
            .ok()?
            .into_owned(),
    )
}

fn count(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name)
        .and_then(|count| count.parse().ok())
        .unwrap_or(1)
        .max(1)
}
