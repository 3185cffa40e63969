//! The instructor's tables: the key, and the empty grid for answers.

use super::{Record, Sheet, long_table_csv, part_label};
use crate::table::{Cell, CsvStyle, Table};

const KEY_HEADINGS: [&str; 3] = ["student_id", "part", "answer"];

impl Record {
    /// A row per part, which is itself an answer file that earns full marks.
    pub fn key_csv(&self) -> Vec<u8> {
        long_table_csv(&KEY_HEADINGS, &self.sheets, CsvStyle::PLAIN, add_keys)
    }

    /// A row per student, with an empty cell per part.
    pub fn answer_grid(&self) -> Table {
        let labels = self.labels();
        let mut headings = vec!["student_id", "name"];
        headings.extend(labels.iter().map(String::as_str));

        let mut table = Table::new(headings);
        for student in self.students() {
            let who = [student.id.as_str(), &student.name].map(Cell::from);
            let blanks = labels.iter().map(|_| Cell::Blank);
            table.push(who.into_iter().chain(blanks));
        }
        table
    }
}

fn add_keys(table: &mut Table, sheet: &Sheet) {
    let id = sheet.student.id.as_str();

    for (place, item) in sheet.items.iter().enumerate() {
        for (index, key) in item.keys.iter().enumerate() {
            let label = part_label(place + 1, index);
            table.push([id, &label, key].map(Cell::from));
        }
    }
}
