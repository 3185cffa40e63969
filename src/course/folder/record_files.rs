//! The record in its folder, with the key and the answer grid that go with it.

use std::path::Path;

use super::lock::{Folder, RECORD};
use super::update::{Snapshot, Update};
use crate::base::{Error, Result, files, limits};
use crate::course::record::{RESTORE, Record};
use crate::table::{self, CsvStyle, Row};

const KEY: &str = "instructor/key.csv";
const GRID: &str = "instructor/answers.csv";
/// The grid's columns for the student's id and name.
const GRID_NAME_COLUMNS: usize = 2;

impl Folder {
    /// How the record stands, to tell later that it has been replaced.
    pub fn record_snapshot(&self) -> Snapshot {
        Snapshot::of(&self.root().join(RECORD))
    }

    pub fn read_record(&self) -> Result<Record> {
        let path = self.root().join(RECORD);
        if !path.exists() {
            return Err(Error::new(format!("{} is missing", path.display())).help(RESTORE));
        }

        let json = files::read_bytes(&path, limits::RECORD_BYTES)?;
        Record::from_json(&path.display().to_string(), &json)
    }
}

impl Update<'_> {
    /// Writes the record, its key and the answer grid. A different earlier record is kept, under
    /// the name returned.
    pub fn write_record(&self, record: &Record) -> Result<Option<String>> {
        let kept = {
            let json = record.to_json()?;
            self.write_durably(RECORD, &json)?;
            self.keep_earlier_record(&json)?
        };

        self.write(KEY, record.key_csv())?;
        if !is_filled_in(&self.folder().root().join(GRID)) {
            self.write(GRID, record.answer_grid().to_csv(CsvStyle::EXCEL))?;
        }
        Ok(kept)
    }

    fn keep_earlier_record(&self, newer: &[u8]) -> Result<Option<String>> {
        let root = self.folder().root();
        let path = root.join(RECORD);
        if !path.exists() {
            return Ok(None);
        }

        let earlier = files::read_bytes(&path, limits::RECORD_BYTES)?;
        if earlier == newer {
            return Ok(None);
        }

        self.keep_in_history("issued.json", &earlier).map(Some)
    }

    /// Keeps what a file held under a numbered name such as `issued-2.json`, which is returned.
    pub fn keep_in_history(&self, file_name: &str, content: &[u8]) -> Result<String> {
        let (stem, ending) = file_name.rsplit_once('.').unwrap_or((file_name, ""));
        let name_of = |number: u32| format!("instructor/history/{stem}-{number}.{ending}");

        let mut number = 1;
        while self.folder().root().join(name_of(number)).exists() {
            number += 1;
        }
        self.write_durably(&name_of(number), content)?;
        Ok(name_of(number))
    }
}

/// Whether the instructor may have typed into the grid, which must then not be replaced.
fn is_filled_in(grid: &Path) -> bool {
    if !grid.exists() {
        return false;
    }
    let Ok(book) = table::read(grid) else {
        return true;
    };

    let has_answers = |row: &Row| {
        row.cells
            .iter()
            .skip(GRID_NAME_COLUMNS)
            .any(|cell| !cell.is_empty())
    };
    book.sheets
        .iter()
        .any(|sheet| sheet.rows.iter().skip(1).any(has_answers))
}
