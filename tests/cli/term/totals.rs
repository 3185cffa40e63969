//! The term's gradebook.

use super::graded;
use crate::support::{Scratch, assert_cause, assert_has, words};

/// `out` is worth 2. `two` is worth 10; it has a late joiner, but not 0012348.
fn two_assignments() -> Scratch {
    let scratch = graded();
    let assignment = "format: 1\ntitle: Two\nproblems: [{use: fixed.yaml, points: 10}]\n";
    scratch.write("two.yaml", assignment);
    scratch.write("two.csv", "student_id\n0012345\n0012346\n0012347\njoiner\n");
    scratch.write(
        "second.csv",
        "student_id,1a\n0012345,250\n0012347,1\njoiner,250\n",
    );

    scratch.run(&words(
        "generate two.yaml --roster=two.csv --format=md --out=two",
    ));
    scratch.run(&words("grade two second.csv"));
    scratch
}

fn sums(scratch: &Scratch) -> Vec<String> {
    let students = scratch.run(&words("totals out two --json")).students();
    let sum = |it: &serde_json::Value| format!("{} {}/{}", it["id"], it["total"], it["max"]);

    students.iter().map(|it| sum(it).replace('"', "")).collect()
}

#[test]
fn an_absence_counts_as_nothing_and_an_assignment_that_was_not_set_does_not_count() {
    let scratch = two_assignments();

    let expected = [
        "0012345 7/12",
        "0012346 1/12",
        "0012347 1/12",
        "0012348 0/2",
        "joiner 5/10",
    ];
    assert_eq!(sums(&scratch), expected);

    let written = scratch.run(&words("totals out two --out=term.csv"));
    assert_has(
        &written.stderr,
        "out: marks await review for 1 student: `0012347`",
    );
    assert_has(&written.stderr, "had no sheet, 1 student: `joiner`");
    let rows = scratch.rows("term.csv");
    assert_eq!(
        [&rows[0]["Two"], &rows[1]["Two"], &rows[2]["status"]],
        ["5", "", "provisional"]
    );
}

#[test]
fn a_student_is_one_row_under_a_corrected_id_and_none_once_dropped() {
    let scratch = two_assignments();

    scratch.run(&words("student two 0012345 --rename 0012354"));
    scratch.run(&words("student two 0012346 --drop"));
    scratch.run(&words("student out 0012348 --drop"));

    let expected = ["0012354 7/12", "0012346 1/2", "0012347 1/12", "joiner 5/10"];
    assert_eq!(sums(&scratch), expected);
}

#[test]
fn typing_that_has_not_been_graded_is_pointed_out() {
    let scratch = graded();
    scratch.review("0012347", "1a", &[("points", "1")]);

    let warnings = scratch.run(&words("totals out")).stderr;

    assert_has(&warnings, "review.csv has been saved since grading");
}

#[test]
fn a_folder_that_is_ungraded_or_named_twice_is_refused() {
    let scratch = graded();
    scratch.run(&words(
        "generate assignment.yaml --roster=roster.csv --format=md --out=new",
    ));

    assert_cause(
        &scratch.refused(&words("totals out new")),
        "new has not been graded",
    );
    assert_cause(
        &scratch.refused(&words("totals out ./out/")),
        "is named twice",
    );
}

#[test]
fn answers_to_an_unknown_variant_leave_a_total_provisional() {
    let scratch = crate::classroom::fixed_class();
    scratch.run(&words(
        "generate assignment.yaml --variants=2 --format=md --out=quiz",
    ));
    scratch.write("class.csv", "student_id,variant\na1,1\nb2,\n");
    scratch.write("quiz.csv", "student_id,1a\na1,250\nb2,250\n");
    scratch.run(&words("grade quiz quiz.csv --roster=class.csv"));

    assert_has(
        &scratch.run(&words("totals quiz")).stdout,
        "b2,,,0,2,provisional",
    );
}
