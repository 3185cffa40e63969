//! One decision for everyone who handed in, or for everyone who gave an answer.

use super::graded;
use crate::classroom::{REVIEW, drawn_class, fixed_class};
use crate::support::{Scratch, assert_cause, assert_has, words};

const ALIKE: &str = "student_id,1a,1b
0012345,a quarter of a meganewton,9e6
0012346,about a lot,9e6
0012347,a quarter of a meganewton,3.5e6
0012348,a quarter of a meganewton,3.5e6
";

fn listed(scratch: &Scratch) -> Vec<String> {
    let rows = scratch.rows(REVIEW).into_iter();
    rows.map(|row| format!("{} {}", row["student_id"], row["status"]))
        .collect()
}

#[test]
fn a_star_decides_a_part_for_everyone_who_handed_in_now_or_later() {
    let scratch = graded();
    scratch.review("*", "1a", &[("points", "1"), ("comment", "A misprint.")]);
    scratch.review("0012346", "1a", &[("points", "0.5")]);

    let decided = scratch.grade_again();
    assert_eq!(decided.totals(), [Some(2.0), Some(0.5), Some(2.0), None]);
    assert_eq!(decided.json()["awaiting_review"], 0);
    assert_has(
        &scratch.read("out/grades/feedback/0012347.html"),
        "A misprint.",
    );
    assert_eq!(listed(&scratch), ["* decided", "0012346 decided"]);

    let late = scratch.grade("student_id,1a\n0012348,7 kN\n", &["--add"]);
    assert_eq!(late.totals()[3], Some(1.0));

    scratch.review("*", "1a", &[("points", "")]);
    let totals = scratch.grade_again().totals();
    assert_eq!(totals, [Some(2.0), Some(0.5), Some(1.0), Some(0.0)]);
}

#[test]
fn a_star_is_checked_like_any_row() {
    for (part, points, cause) in [
        ("1a", "2", "more than the 1 that 1a is worth"),
        ("7a", "1", "no sheet has a part `7a`"),
    ] {
        let scratch = graded();
        scratch.review("*", part, &[("points", points)]);

        assert_cause(&scratch.refused(&words("grade out")), cause);
    }
}

#[test]
fn like_answers_stand_together_under_one_row_that_settles_them() {
    let scratch = fixed_class();
    scratch.grade(ALIKE, &[]);
    let open = [
        "* like",
        "0012345 open",
        "0012347 open",
        "0012348 open",
        "0012346 open",
    ];
    assert_eq!(listed(&scratch), open);

    scratch.review("*", "1a", &[("points", "1")]);
    scratch.review("0012348", "1a", &[("points", "0")]);
    let settled = scratch.read(REVIEW);
    let decided = scratch.grade_again();
    assert_eq!(
        decided.totals(),
        [Some(1.0), Some(0.0), Some(2.0), Some(1.0)]
    );
    assert_eq!(decided.json()["awaiting_review"], 1);

    scratch.review("0012345", "1a", &[("points", "0.5")]);
    scratch.grade_again();
    scratch.write(REVIEW, settled);
    assert_eq!(scratch.grade_again().totals()[0], Some(0.5));
}

#[test]
fn the_same_number_against_other_keys_is_not_alike_but_the_same_words_are() {
    let scratch = drawn_class(2, "problems: [euler-rectangle]");

    scratch.grade("student_id,1a\ns0,12 or 13\ns1,12 or 13\n", &[]);
    assert_eq!(listed(&scratch), ["s0 open", "s1 open"]);

    scratch.grade("student_id,1a\ns0,no idea\ns1,no idea\n", &[]);
    assert_eq!(listed(&scratch), ["* like", "s0 open", "s1 open"]);
}

#[test]
fn a_star_with_an_answer_accepts_it_for_everyone_who_gave_it() {
    let scratch = fixed_class();
    scratch.grade(ALIKE, &[]);

    scratch.review("*", "1b", &[("answer", "9e6"), ("points", "0.5")]);
    let totals = scratch.grade_again().totals();
    assert_eq!(totals, [Some(0.5), Some(0.5), Some(1.0), Some(1.0)]);

    scratch.review("*", "1b", &[("answer", "8e6"), ("points", "0.5")]);
    let error = scratch.refused(&words("grade out"));
    assert_cause(&error, "nobody in this run answered 1b with `8e6`");
}

#[test]
fn a_students_own_comment_goes_with_the_points_for_like_answers() {
    let scratch = fixed_class();
    scratch.grade(ALIKE, &[]);
    scratch.review("*", "1a", &[("points", "1")]);
    scratch.review("0012345", "1a", &[("comment", "Use digits.")]);

    let part = &scratch.grade_again().students()[0]["parts"]["1a"];

    assert_eq!(part["points"], 1);
    assert_eq!(part["comment"], "Use digits.");
}
