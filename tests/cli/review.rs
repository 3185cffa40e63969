//! The instructor's decisions in review.csv.

use std::fs;

use crate::classroom::{REVIEW, fixed_class};
use crate::support::{Scratch, assert_cause, assert_has, assert_lacks};

/// Only 0012345's 1a needs a person.
const ANSWERS: &str = "student_id,1a,1b\n0012345,\"1/2 or 1,234\",3.5e6\n0012346,250,1\n";
const CHANGED: &str = "student_id,1a,1b\n0012345,no idea,3.5e6\n0012346,250,1\n";

const GRADE: [&str; 3] = ["grade", "out", "answers.csv"];
const FIRST_PAGE: &str = "out/grades/feedback/0012345.html";

fn graded_once() -> Scratch {
    let scratch = fixed_class();
    let totals = scratch.grade(ANSWERS, &[]).totals();

    assert_eq!(totals, [Some(1.0), Some(1.0), None, None]);
    scratch
}

fn decided() -> Scratch {
    let scratch = graded_once();
    let decision = [("points", "0.5"), ("comment", "Halfway there, café")];
    scratch.review("0012345", "1a", &decision);

    assert_eq!(first_total(&scratch, ANSWERS), Some(1.5));
    scratch
}

fn first_total(scratch: &Scratch, answers: &str) -> Option<f64> {
    scratch.grade(answers, &[]).totals()[0]
}

#[test]
fn what_needs_a_person_is_listed_with_empty_points() {
    let rows = graded_once().rows(REVIEW);
    assert_eq!(rows.len(), 1);

    for (heading, cell) in [
        ("student_id", "0012345"),
        ("part", "1a"),
        ("status", "open"),
        ("answer", "1/2 or 1,234"),
        ("key", "250.0 kN"),
        ("max", "1"),
        ("points", ""),
        ("comment", ""),
    ] {
        assert_eq!(rows[0][heading], cell, "{heading}");
    }
    assert_has(&rows[0]["why"], "does not commit to one result");
}

#[test]
fn a_decision_reaches_the_marks_and_the_students_page() {
    assert_has(&graded_once().read(FIRST_PAGE), "is provisional");

    let scratch = decided();
    let graded = scratch.grade(ANSWERS, &[]);
    assert_eq!(graded.json()["awaiting_review"], 0);
    assert_eq!(graded.students()[0]["parts"]["1a"]["overridden"], true);

    let page = scratch.read(FIRST_PAGE);
    assert_has(&page, "Halfway there");
    assert_has(&page, "0.5 / 1");
    assert_lacks(&page, "provisional");
}

#[test]
fn an_added_row_overrides_any_mark_even_of_an_absent_student() {
    let scratch = graded_once();
    scratch.review("0012346", "1a", &[("points", "0")]);
    scratch.review("12348", "Q1(b)", &[("points", "１")]);

    let totals = scratch.grade(ANSWERS, &[]).totals();
    assert_eq!(totals, [Some(1.0), Some(0.0), None, Some(1.0)]);
    assert_eq!(scratch.grade(ANSWERS, &[]).stderr, "");
}

#[test]
fn a_copied_row_is_about_the_student_now_typed_in_it() {
    let scratch = decided();
    let list = scratch.read(REVIEW);
    let copy = list.lines().last().unwrap().replace("0012345", "0012346");
    scratch.write(REVIEW, format!("{list}{copy}\n"));

    let graded = scratch.grade(ANSWERS, &[]);
    assert_eq!(graded.totals()[..2], [Some(1.5), Some(0.5)]);
    assert_eq!(graded.stderr, "");
}

#[test]
fn a_decision_survives_an_older_list_a_deleted_list_and_other_answer_files() {
    let scratch = decided();
    scratch.write(REVIEW, graded_once().read(REVIEW));
    assert_eq!(first_total(&scratch, ANSWERS), Some(1.5));

    fs::remove_file(scratch.path(REVIEW)).unwrap();
    let others = scratch.grade("student_id,1a,1b\n0012347,250,\n", &[]);
    assert_eq!(others.totals(), [None, None, Some(1.0), None]);
    assert_has(&others.stderr, "`0012345 1a` are kept");

    let again = scratch.grade(ANSWERS, &[]);
    assert_eq!(again.totals()[0], Some(1.5));
    assert_lacks(&again.stderr, "decision");
}

#[test]
fn clearing_the_points_withdraws_a_decision() {
    let scratch = decided();
    scratch.review("0012345", "1a", &[("points", "")]);

    assert_eq!(first_total(&scratch, ANSWERS), Some(1.0));
    assert_eq!(scratch.rows(REVIEW)[0]["status"], "open");
    assert_lacks(&scratch.read(FIRST_PAGE), "Halfway");
}

fn first_comment(scratch: &Scratch) -> Option<String> {
    let students = scratch.grade(ANSWERS, &[]).students();
    let comment = students[0]["parts"]["1a"].get("comment").unwrap();
    comment.as_str().map(str::to_owned)
}

#[test]
fn a_comment_alone_can_be_lengthened_shortened_and_cleared() {
    let scratch = graded_once();

    for comment in ["See me", "See me on Monday", "See"] {
        scratch.review("0012345", "1a", &[("comment", comment)]);
        assert_eq!(first_comment(&scratch).as_deref(), Some(comment));
    }

    scratch.review("0012345", "1a", &[("comment", "")]);
    assert_eq!(first_comment(&scratch), None);
}

#[test]
fn a_second_row_without_points_does_not_undo_the_first() {
    let scratch = decided();
    let list = scratch.read(REVIEW);
    scratch.write(REVIEW, format!("{list}0012345,,1a,,,,,,,Look again\n"));

    assert_eq!(first_total(&scratch, ANSWERS), Some(1.5));
}

#[test]
fn a_changed_answer_is_flagged_until_the_decision_is_confirmed() {
    let scratch = decided();

    for _ in 0..2 {
        let graded = scratch.grade(CHANGED, &[]);
        let gradebook = scratch.rows("out/grades/gradebook.csv");

        assert_eq!(graded.totals()[0], Some(1.5));
        assert_has(&graded.stderr, "then `1/2 or 1,234`, now `no idea`");
        assert_eq!(scratch.rows(REVIEW)[0]["status"], "changed");
        assert_eq!(gradebook[0]["to_review"], "1a");
    }

    scratch.review("0012345", "1a", &[("status", "OK")]);
    let confirmed = scratch.grade(CHANGED, &[]);
    assert_eq!(confirmed.stderr, "");
    assert_eq!(confirmed.totals()[0], Some(1.5));
}

#[test]
fn points_typed_for_one_answer_are_flagged_if_the_next_run_brings_another() {
    let scratch = graded_once();
    scratch.review("0012345", "1a", &[("points", "1")]);

    let students = scratch.grade(CHANGED, &[]).students();
    assert_eq!(students[0]["parts"]["1a"]["changed_since_decision"], true);
}

#[test]
fn what_a_spreadsheet_does_to_the_list_changes_nothing() {
    let scratch = decided();
    let stamp = &scratch.rows(REVIEW)[0]["ref"];
    let saved = format!(
        "student_id;name;part;status;answer;why;key;max;points;comment;ref\r\n\
         12345;学生;1a;decided;1月2日;;250;1;0,75;Halfway there, caf?;{stamp}\r\n\
         ;;;;;;;;;;\r\n"
    );
    let (shift_jis, ..) = encoding_rs::SHIFT_JIS.encode(&saved);
    scratch.write(REVIEW, shift_jis);

    let graded = scratch.grade(ANSWERS, &[]);
    let part = &graded.students()[0]["parts"]["1a"];
    assert_eq!(graded.totals()[0], Some(1.75));
    assert_eq!(graded.stderr, "");
    assert_eq!(part["comment"], "Halfway there, café");
}

/// A class of these two students, each of whose 1a awaits review. Gives their answers too.
fn two_to_review([one, other]: [&str; 2]) -> (Scratch, String) {
    let scratch = fixed_class();
    fs::remove_dir_all(scratch.path("out")).unwrap();
    scratch.write("roster.csv", format!("student_id\n{one}\n{other}\n"));
    scratch.issue();

    let answers = format!("student_id,1a\n{one},what\n{other},what\n");
    assert_eq!(scratch.grade(&answers, &[]).json()["awaiting_review"], 2);
    (scratch, answers)
}

#[test]
fn long_ids_that_a_spreadsheet_rounded_are_still_told_apart() {
    let ids = ["202612345678", "202612345679"];
    let (scratch, answers) = two_to_review(ids);

    scratch.review(ids[1], "1a", &[("points", "1")]);
    for id in ids {
        scratch.edit(REVIEW, id, "2.02612E+11");
    }

    let totals = scratch.grade(&answers, &[]).totals();
    assert_eq!(totals, [Some(0.0), Some(1.0)]);
}

#[test]
fn a_bad_row_is_refused_and_nothing_is_overwritten() {
    let scratch = decided();
    let list = scratch.read(REVIEW);

    for (row, cause) in [
        ("0012346,,1a,,,,,,2", "more than the 1"),
        ("0012346,,1a,,,,,,-1", "found `-1`"),
        ("0012346,,1a,,,,,,2-Jan", "found `2-Jan`"),
        ("0012346,,1a,,,,,,0,5", "do not line up"),
        ("0012346,,3c,,,,,,1", "no part `3c`"),
        ("999,,1a,,,,,,1", "`999` is not in this class"),
        (",,1a,,,,,,1", "id is missing"),
        ("0012345,,1a,,,,,,1", "0.5 in row 2"),
    ] {
        scratch.write(REVIEW, format!("{list}{row}\n"));
        let before = scratch.everything_written();

        let error = scratch.refused(&GRADE);
        assert_cause(&error, "review.csv, row 3");
        assert_cause(&error, cause);
        assert_has(&error, "help:");
        assert_eq!(scratch.everything_written(), before, "{row}");
    }
}
