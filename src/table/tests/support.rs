use crate::table::{Row, parse};

/// The cells of a file's first sheet, as text.
#[track_caller]
pub fn texts(file: impl AsRef<[u8]>) -> Vec<Vec<String>> {
    let book = parse("a", file.as_ref()).unwrap();
    let of_row = |row: &Row| row.cells.iter().map(|cell| cell.text().into()).collect();
    book.sheets[0].rows.iter().map(of_row).collect()
}
