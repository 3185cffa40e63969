//! A review list that has been sorted, or is older than the last decision.

use std::fs;

use super::graded;
use crate::classroom::REVIEW;
use crate::support::{Scratch, assert_cause, assert_has, assert_lacks, words};

/// Types points, grades, and gives the list as it was saved.
fn decide(scratch: &Scratch, student: &str, part: &str, points: &str) -> String {
    scratch.review(student, part, &[("points", points)]);
    let saved = scratch.read(REVIEW);
    scratch.grade_again();
    saved
}

#[test]
fn the_headings_may_be_sorted_to_any_row() {
    for place in [1, 2] {
        let scratch = graded();
        scratch.review("0012347", "1a", &[("points", "0.5")]);
        scratch.review("0012346", "1b", &[("points", "0.25")]);

        let list = scratch.read(REVIEW);
        let mut lines: Vec<&str> = list.lines().collect();
        let headings = lines.remove(0);
        lines.insert(place, headings);
        scratch.write(REVIEW, lines.join("\n"));

        let totals = scratch.grade_again().totals();
        assert_eq!(totals[1..3], [Some(1.25), Some(1.5)]);
    }
}

#[test]
fn no_older_copy_reverses_a_later_decision() {
    // The first part is listed for review, and the second is not.
    for (student, part, index) in [("0012347", "1a", 2), ("0012346", "1b", 1)] {
        let scratch = graded();
        let untouched = scratch.read(REVIEW);
        let first = decide(&scratch, student, part, "1");
        let rewritten = scratch.read(REVIEW);
        decide(&scratch, student, part, "0.5");

        for copy in [&untouched, &first, &rewritten] {
            scratch.write(REVIEW, copy);
            assert_eq!(scratch.grade_again().totals()[index], Some(1.5), "{copy}");
        }

        scratch.write(REVIEW, &first);
        assert_has(&scratch.grade_again().stderr, "is an older copy");
    }
}

#[test]
fn an_older_copy_does_not_bring_back_what_was_withdrawn() {
    let scratch = graded();
    let first = decide(&scratch, "0012347", "1a", "1");
    decide(&scratch, "0012347", "1a", "");

    scratch.write(REVIEW, first);

    assert_eq!(scratch.grade_again().totals()[2], Some(1.0));
}

#[test]
fn a_list_made_by_hand_counts_unless_it_has_been_overtaken() {
    let scratch = graded();
    let by_hand = |points: &str| {
        scratch.write(
            REVIEW,
            format!("student_id,part,points\n0012346,1b,{points}\n"),
        );
        scratch.grade_again().totals()[1]
    };

    assert_eq!(by_hand("1"), Some(2.0));
    assert_eq!(by_hand("0.5"), Some(1.5));
    assert_eq!(by_hand("1"), Some(1.5));
}

#[test]
fn going_back_to_earlier_points_in_the_newest_list_is_a_decision() {
    let scratch = graded();
    for points in ["1", "0.5", "1"] {
        decide(&scratch, "0012347", "1a", points);
    }

    assert_eq!(scratch.grade_again().totals()[2], Some(2.0));
}

#[test]
fn new_typing_in_an_older_copy_is_merged() {
    let scratch = graded();
    let older = scratch.read(REVIEW);
    decide(&scratch, "0012347", "1a", "0.5");

    scratch.write(REVIEW, older);
    scratch.review("0012347", "1a", &[("comment", "Photo seen.")]);
    scratch.review("0012346", "1b", &[("points", "0.25")]);
    let merged = scratch.grade_again();

    assert_eq!(merged.totals()[1..3], [Some(1.25), Some(1.5)]);
    assert_eq!(
        merged.students()[2]["parts"]["1a"]["comment"],
        "Photo seen."
    );
}

#[test]
fn other_points_in_an_older_copy_are_refused_until_they_are_confirmed() {
    let scratch = graded();
    let older = scratch.read(REVIEW);
    decide(&scratch, "0012347", "1a", "0.5");
    scratch.write(REVIEW, older);
    scratch.review("0012347", "1a", &[("points", "0.75")]);
    let before = scratch.everything_written();

    let error = scratch.refused(&words("grade out"));
    assert_cause(
        &error,
        "older than your last decision on 0012347 1a, which now has 0.5",
    );
    assert_eq!(scratch.everything_written(), before);

    scratch.review("0012347", "1a", &[("status", "ok")]);
    assert_eq!(scratch.grade_again().totals()[2], Some(1.75));
}

#[test]
fn typing_that_is_no_decision_is_kept_and_pointed_out() {
    let scratch = graded();
    assert_lacks(&scratch.grade_again().stderr, "is kept as");
    scratch.edit(REVIEW, ",ref\n", ",ref,ask\n");
    let list = format!("{},the assistant\n", scratch.read(REVIEW).trim_end());
    scratch.write(REVIEW, &list);

    let warnings = scratch.grade_again().stderr;

    assert_has(&warnings, "is kept as out/instructor/history/review-1.csv");
    assert_eq!(scratch.read("out/instructor/history/review-1.csv"), list);
}

#[test]
fn the_list_gives_back_its_decisions_if_the_ledger_is_lost() {
    let scratch = graded();
    decide(&scratch, "0012347", "1a", "0.5");
    fs::remove_file(scratch.path(crate::classroom::LEDGER)).unwrap();

    let error = scratch.refused(&words("grade out answers.csv"));
    assert_cause(&error, "ledger.sqlite is missing");

    fs::remove_file(scratch.path("out/instructor/ledger.txt")).unwrap();
    assert_eq!(scratch.grade(super::ANSWERS, &[]).totals()[2], Some(1.5));
}
