//! The instructor's tables: the key, and the empty grid for answers.

use super::{Record, part_label};
use crate::table::{Cell, Table};

impl Record {
    /// A row per part, which is itself an answer file that earns full marks.
    pub fn key_table(&self) -> Table {
        let mut table = Table::new(["student_id", "part", "answer"]);

        for sheet in &self.sheets {
            let id = sheet.student.id.as_str();
            for (place, item) in sheet.items.iter().enumerate() {
                for (index, key) in item.keys.iter().enumerate() {
                    let label = part_label(place + 1, index);
                    table.push([id, &label, key].map(Cell::from));
                }
            }
        }
        table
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
