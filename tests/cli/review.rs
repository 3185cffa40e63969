//! The instructor's decisions in review.csv.

use std::fs;

use crate::classroom::{REVIEW, fixed_class};
use crate::support::Scratch;

/// Only 0012345's 1a needs a person.
const ANSWERS: &str = "student_id,1a,1b\n0012345,\"1/2 or 1,234\",3.5e6\n0012346,250,1\n";
const CHANGED: &str = "student_id,1a,1b\n0012345,no idea,3.5e6\n0012346,250,1\n";

fn graded_once() -> Scratch {
    let scratch = fixed_class();
    assert_eq!(
        scratch.grade(ANSWERS, &[]).totals(),
        [Some(1.0), Some(1.0), None, None]
    );
    scratch
}

fn decided() -> Scratch {
    let scratch = graded_once();
    scratch.review(
        "0012345",
        "1a",
        &[("points", "0.5"), ("comment", "Halfway there, café")],
    );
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
    let cells = [
        "student_id",
        "part",
        "status",
        "answer",
        "key",
        "max",
        "points",
        "comment",
    ]
    .map(|name| &rows[0][name]);
    assert_eq!(
        cells,
        [
            "0012345",
            "1a",
            "open",
            "1/2 or 1,234",
            "250.0 kN",
            "1",
            "",
            ""
        ]
    );
    assert!(!rows[0]["why"].is_empty());
}

#[test]
fn a_decision_reaches_the_marks_and_the_students_page() {
    let scratch = decided();
    let graded = scratch.grade(ANSWERS, &[]);
    assert_eq!(graded.json()["awaiting_review"], 0);
    assert_eq!(graded.students()[0]["parts"]["1a"]["overridden"], true);
    let page = scratch.read("out/grades/feedback/0012345.html");
    assert!(
        page.contains("Halfway there") && page.contains("0.5 / 1") && !page.contains("provisional")
    );
}

#[test]
fn an_added_row_overrides_any_mark_even_of_an_absent_student() {
    let scratch = graded_once();
    scratch.review("0012346", "1a", &[("points", "0")]);
    scratch.review("12348", "Q1(b)", &[("points", "１")]);
    assert_eq!(
        scratch.grade(ANSWERS, &[]).totals(),
        [Some(1.0), Some(0.0), None, Some(1.0)]
    );
    assert_eq!(scratch.grade(ANSWERS, &[]).stderr, "");
}

#[test]
fn a_copied_row_is_about_the_student_now_typed_in_it() {
    let scratch = decided();
    let list = scratch.read(REVIEW);
    scratch.write(
        REVIEW,
        format!(
            "{list}{}\n",
            list.lines().last().unwrap().replace("0012345", "0012346")
        ),
    );
    let graded = scratch.grade(ANSWERS, &[]);
    assert_eq!(
        (&graded.totals()[..2], &*graded.stderr),
        (&[Some(1.5), Some(0.5)][..], "")
    );
}

#[test]
fn a_decision_survives_a_deleted_list_an_older_list_and_other_answer_files() {
    let (older, scratch) = (graded_once().read(REVIEW), decided());
    scratch.write(REVIEW, older);
    assert_eq!(first_total(&scratch, ANSWERS), Some(1.5));
    fs::remove_file(scratch.path(REVIEW)).unwrap();
    let others = scratch.grade("student_id,1a,1b\n0012347,250,\n", &[]);
    assert_eq!(others.totals(), [None, None, Some(1.0), None]);
    assert!(
        others.stderr.contains("`0012345 1a` are kept"),
        "{}",
        others.stderr
    );
    let again = scratch.grade(ANSWERS, &[]);
    assert_eq!((again.totals()[0], &*again.stderr), (Some(1.5), ""));
}

#[test]
fn clearing_the_points_withdraws_a_decision() {
    let scratch = decided();
    scratch.review("0012345", "1a", &[("points", "")]);
    assert_eq!(first_total(&scratch, ANSWERS), Some(1.0));
    assert_eq!(scratch.rows(REVIEW)[0]["status"], "open");
    assert!(
        !scratch
            .read("out/grades/feedback/0012345.html")
            .contains("Halfway")
    );
}

#[test]
fn a_changed_answer_is_flagged_until_the_decision_is_confirmed() {
    let scratch = decided();
    for _ in 0..2 {
        let graded = scratch.grade(CHANGED, &[]);
        assert_eq!(graded.totals()[0], Some(1.5));
        assert!(
            graded.stderr.contains("then `1/2 or 1,234`, now `no idea`"),
            "{}",
            graded.stderr
        );
        assert_eq!(scratch.rows(REVIEW)[0]["status"], "changed");
        assert_eq!(
            scratch.rows("out/grades/gradebook.csv")[0]["to_review"],
            "1a"
        );
    }
    scratch.review("0012345", "1a", &[("status", "OK")]);
    assert_eq!(scratch.grade(CHANGED, &[]).stderr, "");
}

#[test]
fn points_typed_for_one_answer_are_flagged_if_the_next_run_brings_another() {
    let scratch = graded_once();
    scratch.review("0012345", "1a", &[("points", "1")]);
    assert_eq!(
        scratch.grade(CHANGED, &[]).students()[0]["parts"]["1a"]["changed_since_decision"],
        true
    );
}

#[test]
fn what_a_spreadsheet_does_to_the_list_changes_nothing() {
    let scratch = decided();
    let stamp = &scratch.rows(REVIEW)[0]["ref"];
    let saved = format!(
        "student_id;name;part;status;answer;why;key;max;points;comment;ref\r\n\
         12345;学生;1a;decided;1月2日;;250;1;0,75;Halfway there, caf?;{stamp}\r\n;;;;;;;;;;\r\n"
    );
    scratch.write(REVIEW, encoding_rs::SHIFT_JIS.encode(&saved).0);
    let graded = scratch.grade(ANSWERS, &[]);
    assert_eq!((graded.totals()[0], &*graded.stderr), (Some(1.75), ""));
    assert_eq!(
        graded.students()[0]["parts"]["1a"]["comment"],
        "Halfway there, café"
    );
}

#[test]
fn long_ids_that_a_spreadsheet_rounded_are_still_told_apart() {
    let scratch = fixed_class();
    scratch.write("roster.csv", "student_id\n202612345678\n202612345679\n");
    fs::remove_dir_all(scratch.path("out")).unwrap();
    scratch.issue();
    let answers = "student_id,1a\n202612345678,what\n202612345679,what\n";
    scratch.grade(answers, &[]);
    scratch.review("202612345679", "1a", &[("points", "1")]);
    scratch.edit(REVIEW, "202612345678", "2.02612E+11");
    scratch.edit(REVIEW, "202612345679", "2.02612E+11");
    assert_eq!(scratch.grade(answers, &[]).totals(), [Some(0.0), Some(1.0)]);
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
        let before = scratch
            .write(REVIEW, format!("{list}{row}\n"))
            .everything_written();
        let error = scratch.refused(&["grade", "out", "answers.csv"]);
        assert!(
            error.contains("review.csv, row 3") && error.contains(cause) && error.contains("help"),
            "{error}"
        );
        assert!(scratch.everything_written() == before, "{row}");
    }
}

#[test]
fn damaged_or_newer_decisions_are_named_as_such() {
    let scratch = decided();
    scratch.edit(
        "out/instructor/decisions.json",
        "\"format\": 1",
        "\"format\": 2",
    );
    assert!(
        scratch
            .refused(&["grade", "out", "answers.csv"])
            .contains("newer strutset")
    );
    scratch.write("out/instructor/decisions.json", "{\"format\": 1, \"deci");
    assert!(
        scratch
            .refused(&["grade", "out", "answers.csv"])
            .contains("decisions.json is damaged")
    );
    fs::remove_file(scratch.path("out/instructor/decisions.json")).unwrap();
    assert_eq!(first_total(&scratch, ANSWERS), Some(1.5));
}
