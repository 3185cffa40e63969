//! Tables with a row for every part of every sheet, whose cells would fill too much memory at once.

use crate::table::{CsvStyle, Table};

const ITEMS_AT_A_TIME: usize = 200;
/// In bytes; enough for a long row.
const ROOM_PER_ITEM: usize = 160;

/// The CSV of a table to which `add_rows` has been applied for each of `items`.
pub(crate) fn long_table_csv<T>(
    headings: &[&str],
    items: &[T],
    style: CsvStyle,
    add_rows: impl Fn(&mut Table, &T),
) -> Vec<u8> {
    let empty = Table::new(headings.iter().copied());
    let mut csv = empty.to_csv(style);
    let heading_bytes = csv.len();

    // Growing by steps would leave as much again behind.
    csv.reserve(items.len() * ROOM_PER_ITEM);

    for some in items.chunks(ITEMS_AT_A_TIME) {
        let mut table = empty.clone();
        for item in some {
            add_rows(&mut table, item);
        }
        csv.extend_from_slice(&table.to_csv(style)[heading_bytes..]);
    }
    csv
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_headings_come_once_and_every_row_in_order() {
        let numbers = Vec::from_iter(0..450);
        let add_row = |table: &mut Table, number: &i32| table.push([f64::from(*number).into()]);

        let csv = long_table_csv(&["n", "note"], &numbers, CsvStyle::EXCEL, add_row);

        let mut due = "\u{feff}n,note\n".to_owned();
        for number in numbers {
            due += &format!("{number},\n");
        }
        assert_eq!(String::from_utf8(csv).unwrap(), due);
    }
}
