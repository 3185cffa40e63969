//! The record of what was issued, as later commands read it.

use std::fs;

use serde_json::{Value, json};

use crate::classroom::{KEY, RECORD, drawn_class, fixed_class};
use crate::support::{Scratch, assert_cause, assert_has, assert_lacks, words};

const FULL_MARKS: [Option<f64>; 4] = [Some(2.0); 4];

fn totals_of_the_key(scratch: &Scratch) -> Vec<Option<f64>> {
    scratch.grade(&scratch.read(KEY), &[]).totals()
}

#[test]
fn a_record_that_contradicts_itself_is_refused() {
    let scratch = fixed_class();
    let sound = scratch.read_json(RECORD);

    let assert_damaged = |pointer: &str, value: Value, cause: &str| {
        let mut record = sound.clone();
        *record.pointer_mut(pointer).unwrap() = value;
        scratch.write(RECORD, record.to_string());

        let error = scratch.refused(&["grade", "out", KEY]);
        assert_cause(&error, &format!("issued.json is damaged: {cause}"));
    };

    assert_damaged("/format", json!(0), "there is no format 0");

    let misfit = "the sheet of 0012345 is repeated or does not fit";
    let three_values = json!(["250 kN", "3.5e6 mm^4", "1 m"]);
    assert_damaged("/sheets/1/student/id", json!("0012345"), misfit);
    assert_damaged("/sheets/0/items/0/problem", json!(1), misfit);
    assert_damaged("/sheets/0/items/0/params", three_values, misfit);
    assert_damaged("/sheets/0/items/0/keys", json!(["250.0 kN"]), misfit);
}

#[test]
fn a_record_that_an_editor_saved_with_a_byte_order_mark_is_read() {
    let scratch = fixed_class();
    scratch.write(RECORD, format!("\u{feff}{}", scratch.read(RECORD)));

    assert_eq!(totals_of_the_key(&scratch), FULL_MARKS);
}

#[test]
fn every_part_counts_though_the_first_student_was_given_a_shorter_problem() {
    let pick = "problems: [{pick: 1, from: [euler-formula, euler-rectangle], points: 4}]";
    let scratch = drawn_class(6, pick);
    let key = scratch.read(KEY);
    assert_lacks(&key, "s0,1b");
    assert_has(&key, ",1d,");

    assert_eq!(totals_of_the_key(&scratch), [Some(4.0); 6]);
    assert_has(&scratch.read("out/grades/gradebook.csv"), "1a,1b,1c,1d");
}

#[test]
fn grading_uses_the_layouts_of_the_sheets_for_as_long_as_they_are_there() {
    let scratch = fixed_class();
    let page = || scratch.read("out/grades/feedback/0012345.html");
    let generate = "generate assignment.yaml --roster=roster.csv --out=out --layouts=mine";
    scratch.write("mine/wording/en.yaml", "marks: {heading: How you did}");
    scratch.run(&words(generate));

    assert_eq!(totals_of_the_key(&scratch), FULL_MARKS);
    assert_has(&page(), "How you did");

    fs::remove_dir_all(scratch.path("mine")).unwrap();
    assert_eq!(totals_of_the_key(&scratch), FULL_MARKS);
    assert_has(&page(), "Marks and feedback");
}
