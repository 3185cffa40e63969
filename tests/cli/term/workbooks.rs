//! Decisions that are typed into a workbook, or over the gradebook's own points.

use rust_xlsxwriter::Workbook;

use super::{TOTALS, graded};
use crate::classroom::REVIEW;
use crate::support::{Scratch, assert_cause, assert_has, assert_lacks, replaced, words};

const GRADEBOOK: &str = "out/grades/gradebook.csv";
const WORKBOOK: &str = "out/grades/gradebook.xlsx";
/// The end of the line of 0012346, who has 1 of 2.
const AS_WRITTEN: &str = ",1,0,1,2,graded";

/// Saves a CSV text as a spreadsheet would: numbers become numbers, and ids lose their zeros.
fn save_as_workbook(scratch: &Scratch, name: &str, text: &str) {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();

    let mut reader = csv::ReaderBuilder::new();
    let records = reader.has_headers(false).from_reader(text.as_bytes());
    for (row, record) in (0..).zip(records.into_records()) {
        for (column, cell) in (0..).zip(&record.unwrap()) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    workbook.save(scratch.path(name)).unwrap();
}

fn type_in_workbook(scratch: &Scratch, line: &str) {
    let text = replaced(&scratch.read(GRADEBOOK), AS_WRITTEN, line);
    save_as_workbook(scratch, WORKBOOK, &text);
}

#[test]
fn a_list_saved_as_a_workbook_is_read_for_as_long_as_it_is_typed_in() {
    let scratch = graded();
    let written = scratch.read(REVIEW);

    for (points, total) in [("1", 2.0), ("0.5", 1.5), ("", 1.0), ("0.25", 1.25)] {
        let typed = replaced(&written, ",1,,,r", &format!(",1,{points},,r"));
        save_as_workbook(&scratch, "out/grades/review.xlsx", &typed);
        assert_eq!(scratch.grade_again().totals()[2], Some(total), "{points}");
    }

    scratch.review("0012347", "1a", &[("points", "0")]);
    for _ in 0..2 {
        assert_eq!(scratch.grade_again().totals()[2], Some(1.0));
    }
}

#[test]
fn points_typed_over_the_gradebooks_become_a_decision() {
    let scratch = graded();
    type_in_workbook(&scratch, ",1,0.5,1,2,graded");

    let decided = scratch.grade_again();

    assert_eq!(decided.totals(), [Some(2.0), Some(1.5), Some(1.0), None]);
    assert_lacks(&decided.stderr, "is kept as");
    assert_eq!(scratch.grade_again().totals()[1], Some(1.5));
}

#[test]
fn a_gradebook_that_was_only_saved_decides_nothing() {
    let scratch = graded();
    type_in_workbook(&scratch, AS_WRITTEN);

    let again = scratch.grade_again();

    assert_eq!(again.totals(), TOTALS);
    assert_eq!(again.stderr, "");
    assert_eq!(scratch.rows(REVIEW).len(), 1);
}

#[test]
fn an_older_gradebook_reverses_nothing() {
    let scratch = graded();
    let older = scratch.read(GRADEBOOK);
    scratch.review("0012346", "1b", &[("points", "0.5")]);
    scratch.grade_again();

    for line in [AS_WRITTEN, ",1,0.75,1,2,graded"] {
        save_as_workbook(&scratch, WORKBOOK, &replaced(&older, AS_WRITTEN, line));

        let again = scratch.grade_again();
        assert_eq!(again.totals()[1], Some(1.5));
        assert_has(&again.stderr, "is kept as");
    }
}

#[test]
fn a_typed_total_is_no_decision_and_is_kept() {
    let scratch = graded();
    type_in_workbook(&scratch, ",1,0,2,2,graded");
    let typed = std::fs::read(scratch.path(WORKBOOK)).unwrap();

    let again = scratch.grade_again();

    assert_eq!(again.totals(), TOTALS);
    assert_has(
        &again.stderr,
        "is kept as out/instructor/history/gradebook-1.xlsx",
    );
    let kept = scratch.path("out/instructor/history/gradebook-1.xlsx");
    assert_eq!(std::fs::read(kept).unwrap(), typed);
}

#[test]
fn too_many_points_or_two_files_that_disagree_are_refused() {
    let scratch = graded();
    type_in_workbook(&scratch, ",1,3,1,2,graded");
    assert_cause(
        &scratch.refused(&words("grade out")),
        "row 3: 3 points are more",
    );

    type_in_workbook(&scratch, ",1,0.5,1,2,graded");
    scratch.review("0012346", "1b", &[("points", "1")]);
    let error = scratch.refused(&words("grade out"));
    assert_cause(&error, "0012346 1b is decided otherwise in review.csv");
}

#[test]
fn a_workbook_that_is_saved_again_keeps_what_its_row_of_like_answers_decided() {
    let scratch = crate::classroom::fixed_class();
    scratch.grade("student_id,1a\n0012345,no idea\n0012346,no idea\n", &[]);
    let written = scratch.read(REVIEW);

    for points in ["1", "0.5"] {
        let typed = replaced(&written, ",1,,,r", &format!(",1,{points},,r"));
        save_as_workbook(&scratch, "out/grades/review.xlsx", &typed);

        let total = points.parse().ok();
        assert_eq!(scratch.grade_again().totals()[..2], [total, total]);
    }
}

#[test]
fn typing_in_the_gradebooks_of_format_1_is_taken_in_or_kept() {
    for (name, total, is_kept) in [(WORKBOOK, 1.5, false), (GRADEBOOK, 1.0, true)] {
        let scratch = graded();
        for name in ["ledger.sqlite", "ledger.txt"] {
            std::fs::remove_file(scratch.path(&format!("out/instructor/{name}"))).unwrap();
        }
        let typed = replaced(&scratch.read(GRADEBOOK), AS_WRITTEN, ",1,0.5,1,2,graded");
        if name == WORKBOOK {
            save_as_workbook(&scratch, name, &typed);
        } else {
            scratch.write(name, &typed);
        }

        assert_eq!(scratch.grade(super::ANSWERS, &[]).totals()[1], Some(total));
        let copy = scratch.path("out/instructor/history/gradebook-1.csv");
        assert_eq!(copy.exists(), is_kept);
    }
}
