//! The number formats of an xls file's cells, which `calamine` does not give.
//!
//! Without them a cell that shows `2.4%` would be read as 0.024. The records are those of [MS-XLS].

use std::collections::HashMap;
use std::io::{self, Cursor, Read};

use encoding_rs::{UTF_16LE, WINDOWS_1252};

use crate::base::limits;

const FORMULA: u16 = 0x0006;
const END_OF_SHEET: u16 = 0x000a;
const SHEET: u16 = 0x0085;
const SEVERAL_SHORT_NUMBERS: u16 = 0x00bd;
const CELL_STYLE: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const START_OF_SHEET: u16 = 0x0809;

/// The version of Excel 97 and later, whose text may be UTF-16.
const BIFF8: u16 = 0x0600;
/// A style and a value, in a record of several numbers.
const SHORT_NUMBER_BYTES: usize = 6;
/// The formats that a file need not spell out.
const BUILT_IN: [(u16, &str); 2] = [(9, "0%"), (10, "0.00%")];

pub(super) struct NumberFormats {
    stream: Vec<u8>,
    formats: HashMap<u16, String>,
    /// The format of each cell style.
    styles: Vec<u16>,
    /// Where in the stream each sheet starts.
    sheets: Vec<usize>,
}

impl NumberFormats {
    pub fn read(file: &[u8]) -> io::Result<Self> {
        let mut container = cfb::CompoundFile::open(Cursor::new(file))?;
        let name = if container.exists("Workbook") {
            "Workbook"
        } else {
            "Book"
        };

        let mut stream = Vec::new();
        let mut bounded = container.open_stream(name)?.take(limits::TABLE_FILE_BYTES);
        bounded.read_to_end(&mut stream)?;
        Ok(Self::in_stream(stream))
    }

    fn in_stream(stream: Vec<u8>) -> Self {
        let mut formats = HashMap::from(BUILT_IN.map(|(id, format)| (id, format.to_owned())));
        let mut styles = Vec::new();
        let mut sheets = Vec::new();
        let mut is_biff8 = true;

        for (kind, data) in records(&stream) {
            match kind {
                START_OF_SHEET => is_biff8 = word(data, 0) == BIFF8,
                FORMAT => _ = formats.insert(word(data, 0), format_text(data, is_biff8)),
                CELL_STYLE => styles.push(word(data, 2)),
                SHEET => sheets.push(usize::from(word(data, 0)) | usize::from(word(data, 2)) << 16),
                END_OF_SHEET => break,
                _ => {}
            }
        }
        Self {
            stream,
            formats,
            styles,
            sheets,
        }
    }

    /// The format of each number that has one, by its row and column.
    pub fn of_sheet(&self, sheet: usize) -> HashMap<(usize, usize), &str> {
        let start = self.sheets.get(sheet).copied().unwrap_or(usize::MAX);
        let mut formats = HashMap::new();

        for (kind, data) in records(self.stream.get(start..).unwrap_or_default()) {
            let count = match kind {
                NUMBER | SHORT_NUMBER | FORMULA => 1,
                SEVERAL_SHORT_NUMBERS => data.len().saturating_sub(6) / SHORT_NUMBER_BYTES,
                END_OF_SHEET => break,
                _ => continue,
            };

            let row = usize::from(word(data, 0));
            let first_column = usize::from(word(data, 2));
            for offset in 0..count {
                let style = word(data, 4 + offset * SHORT_NUMBER_BYTES);
                let format = self
                    .styles
                    .get(usize::from(style))
                    .and_then(|id| self.formats.get(id));
                formats.extend(format.map(|format| ((row, first_column + offset), &**format)));
            }
        }
        formats
    }
}

/// The kind and the data of each record.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (header, rest) = stream.split_at_checked(4)?;
        let (data, rest) = rest.split_at_checked(word(header, 2).into())?;
        stream = rest;
        Some((word(header, 0), data))
    })
}

/// The two bytes at a place, or 0 in a record that is too short.
fn word(data: &[u8], at: usize) -> u16 {
    match data.get(at..at + 2) {
        Some(&[low, high]) => u16::from_le_bytes([low, high]),
        _ => 0,
    }
}

/// After the format's id come its length and, since Excel 97, a flag for UTF-16.
fn format_text(data: &[u8], is_biff8: bool) -> String {
    let (encoding, text) = match data {
        [_, _, _, _, flags, text @ ..] if is_biff8 && flags & 1 == 1 => (UTF_16LE, text),
        [_, _, _, _, _, text @ ..] if is_biff8 => (WINDOWS_1252, text),
        _ => (WINDOWS_1252, data.get(3..).unwrap_or_default()),
    };
    encoding.decode_without_bom_handling(text).0.into_owned()
}
