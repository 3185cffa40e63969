//! A student's history, a corrected id, and leaving the course.

use super::{ANSWERS, GENERATE, TOTALS, graded};
use crate::classroom::{KEY, REVIEW, drawn_class};
use crate::support::{Scratch, array, assert_cause, assert_has, assert_lacks, text, words};

#[test]
fn the_history_has_every_submission_and_decision_once_and_in_order() {
    let scratch = graded();
    for points in ["1", "0.5"] {
        scratch.review("0012347", "1a", &[("points", points)]);
        scratch.grade(ANSWERS, &[]);
    }
    scratch.grade("student_id,1b\n0012347,8e6\n", &["--add"]);
    let before = scratch.everything_written();

    let told = scratch.run(&words("student out 0012347 --json")).json();

    let history = array(&told["history"]).iter();
    let lines: Vec<&str> = history.map(|happening| text(&happening["text"])).collect();
    assert_eq!(
        lines,
        [
            "handed in (answers.csv, row 4)\n1a: see my photo\n1b: 3.5e6 mm^4",
            "graded 1 of 2, provisionally",
            "1a decided: 1 of 1, answered `see my photo` (review.csv)",
            "graded 2 of 2",
            "1a decided: 0.5 of 1, answered `see my photo` (review.csv)",
            "graded 1.5 of 2",
            "handed in (answers.csv, row 2)\n1b: 8e6",
            "graded 0.5 of 2",
        ]
    );
    assert_eq!(scratch.everything_written(), before);
}

#[test]
fn an_unknown_student_is_refused_with_the_nearest_id() {
    let error = graded().refused(&words("student out 12347"));

    assert_cause(&error, "`12347` is not in this class");
    assert_has(&error, "did you mean `0012347`?");
}

/// The students s0 and s1 with numbers of their own, graded on the key; s0 has become `fixed`.
fn renamed() -> Scratch {
    let scratch = drawn_class(2, "problems: [euler-rectangle]");
    scratch.grade(&scratch.read(KEY), &[]);
    scratch.review("s0", "1a", &[("points", "0.5")]);
    scratch.grade_again();

    scratch.run(&words("student out s0 --rename fixed"));
    scratch
}

#[test]
fn a_corrected_id_keeps_the_numbers_the_answers_and_the_decisions() {
    let scratch = renamed();

    let line = &scratch.rows("out/grades/gradebook.csv")[0];
    assert_eq!([&line["student_id"], &line["total"]], ["fixed", "3.5"]);
    let old_key = scratch.read("answers.csv");
    assert_eq!(scratch.read(KEY), old_key.replace("s0,", "fixed,"));

    let again = scratch.grade(&scratch.read(KEY), &[]);
    assert_eq!(again.totals(), [Some(3.5), Some(4.0)]);
    assert_eq!(again.stderr, "");
}

#[test]
fn the_pages_take_the_corrected_id() {
    let scratch = renamed();

    let names: Vec<String> = scratch.everything_written().into_keys().collect();
    assert_lacks(&names.join("\n"), "/s0");
    assert_has(&scratch.read("out/sheets/fixed.md"), "figures/fixed-");
    assert_has(&scratch.read("out/grades/feedback/fixed.html"), "3.5");
}

#[test]
fn generating_again_goes_on_from_either_id() {
    for listed in ["fixed", "s0"] {
        let scratch = renamed();
        let sheet = scratch.read("out/sheets/fixed.md");
        let key = scratch.read(KEY);
        scratch.write("roster.csv", format!("student_id\n{listed}\ns1\n"));

        scratch.run(&words(GENERATE));

        assert_eq!(scratch.read("out/sheets/fixed.md"), sheet);
        assert_eq!(scratch.read(KEY), key);
    }
}

#[test]
fn a_list_from_before_the_correction_is_still_read() {
    let scratch = graded();
    let older = scratch.read(REVIEW);
    scratch.run(&words("student out 0012347 --rename 0012374"));

    scratch.write(REVIEW, older);
    scratch.review("0012347", "1a", &[("points", "1")]);

    let student = &scratch.grade_again().students()[2];
    assert_eq!(student["id"], "0012374");
    assert_eq!(student["total"], 2);
}

#[test]
fn an_id_that_is_or_was_anothers_is_refused() {
    let scratch = renamed();
    let before = scratch.everything_written();

    for (new, cause) in [
        ("FIXED", "was the id of fixed"),
        ("fixed", "already has a sheet"),
        ("s0", "was the id of fixed"),
        ("../up", "not a safe file name"),
    ] {
        assert_cause(
            &scratch.refused(&["student", "out", "s1", "--rename", new]),
            cause,
        );
    }
    assert_eq!(scratch.everything_written(), before);
}

#[test]
fn a_dropped_student_is_in_no_gradebook_and_can_be_taken_back() {
    let scratch = graded();
    scratch.review("0012345", "1a", &[("points", "0.5")]);

    scratch.run(&words("student out 0012345 --drop"));
    for name in [
        "gradebook.csv",
        "moodle.csv",
        "canvas.csv",
        "review.csv",
        "report.html",
    ] {
        assert_lacks(&scratch.read(&format!("out/grades/{name}")), "0012345");
    }
    let without = scratch.grade(ANSWERS, &[]);
    assert_eq!(without.totals(), TOTALS[1..]);
    assert_eq!(without.json()["statistics"]["totals"]["mean"], 1.0);
    assert_eq!(without.stderr, "");

    scratch.run(&words("student out 0012345 --restore"));
    assert_eq!(scratch.grade_again().totals()[0], Some(1.5));
}

#[test]
fn students_on_anonymous_variants_can_be_renamed_and_dropped() {
    let scratch = crate::classroom::fixed_class();
    scratch.run(&words(
        "generate assignment.yaml --variants=2 --format=md --out=quiz",
    ));
    scratch.write("class.csv", "student_id,variant\na1,1\nb2,2\n");
    scratch.write("quiz.csv", "student_id,1a\na1,250\nb2,250\n");
    scratch.run(&words("grade quiz quiz.csv --roster=class.csv"));

    scratch.run(&words("student quiz a1 --rename a7"));
    scratch.run(&words("student quiz b2 --drop"));

    let totals = scratch.run(&words("totals quiz")).stdout;
    assert_eq!(
        totals.lines().skip(1).collect::<Vec<_>>(),
        ["a7,,1,1,2,final"]
    );
}

#[test]
fn a_table_with_a_row_for_each_answer_is_one_submission() {
    let scratch = crate::classroom::fixed_class();
    scratch.grade(
        "student_id,part,answer\n0012345,1a,250\n0012346,1a,9\n0012345,1b,7\n",
        &[],
    );

    let told = scratch.run(&words("student out 0012345 --json")).json();

    assert_eq!(
        told["history"][0]["text"],
        "handed in (answers.csv, row 2)\n1a: 250\n1b: 7"
    );
}
