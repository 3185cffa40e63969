//! The instructor's tables: the key, and the empty grid for answers.

use super::{Record, part_label};
use crate::table::{Cell, Table};

impl Record {
    /// A row per part, which is itself an answer file that earns full marks.
    pub fn key_table(&self) -> Table {
        let mut table = Table::new(["student_id", "part", "answer"]);
        for sheet in &self.sheets {
            for (place, item) in sheet.items.iter().enumerate() {
                for (index, key) in item.keys.iter().enumerate() {
                    table.push(
                        [
                            sheet.student.id.as_str(),
                            &part_label(place + 1, index),
                            key,
                        ]
                        .map(Cell::from),
                    );
                }
            }
        }
        table
    }

    /// A row per student, with an empty cell per part.
    pub fn answer_grid(&self) -> Table {
        let labels = self.labels();
        let mut table = Table::new(
            ["student_id", "name"]
                .into_iter()
                .chain(labels.iter().map(String::as_str)),
        );
        for sheet in &self.sheets {
            let who = [sheet.student.id.as_str(), &sheet.student.name].map(Cell::from);
            table.push(who.into_iter().chain(labels.iter().map(|_| Cell::Blank)));
        }
        table
    }
}
