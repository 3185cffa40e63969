//! Penalties and extensions.

use super::class_with;
use crate::support::{Scratch, assert_cause, assert_has, words};

const DEADLINE: &str = "deadline: 2026-11-26 17:00";
const RIGHT: &str = "250 kN,3.5e6 mm^4";

fn with_penalty(late: &str) -> Scratch {
    class_with(&format!("{DEADLINE}\nlate: {late}"))
}

/// Rows of the first student, each a time in November and the two answers.
fn handed_in(rows: &[(&str, &str)]) -> String {
    let mut table = "student_id,Timestamp,1a,1b\n".to_owned();
    for (time, answers) in rows {
        table += &format!("0012345,2026-11-{time},{answers}\n");
    }
    table
}

#[test]
fn each_period_that_has_begun_takes_its_share_of_the_score() {
    for (late, cases) in [
        (
            "{penalty: 0.25, per: day}",
            [
                ("26 17:00:59", 2.0),
                ("26 17:01", 1.5),
                ("27 17:00", 1.5),
                ("27 17:01", 1.0),
            ],
        ),
        (
            "{penalty: 40%, per: hour}",
            [
                ("26 16:00", 2.0),
                ("26 18:00", 1.2),
                ("26 18:30", 0.4),
                ("30 09:00", 0.0),
            ],
        ),
    ] {
        let scratch = with_penalty(late);

        for (time, total) in cases {
            let graded = scratch.grade(&handed_in(&[(time, RIGHT)]), &[]);
            assert_eq!(graded.totals()[0], Some(total), "{late} at {time}");
        }
    }
}

#[test]
fn the_penalty_is_on_the_score_with_its_decisions_and_is_shown() {
    let scratch = with_penalty("{penalty: 0.25}");
    scratch.grade(&handed_in(&[("28 09:00", "250 kN,9e6")]), &[]);
    scratch.review("0012345", "1b", &[("points", "0.5")]);

    let student = &scratch.grade_again().students()[0];

    assert_eq!(student["total"], 0.75);
    assert_eq!(
        student["late"],
        serde_json::json!({"periods": 2, "penalty": 0.75})
    );
    let line = &scratch.rows("out/grades/gradebook.csv")[0];
    assert_eq!(
        [&line["1a"], &line["late_penalty"], &line["total"]],
        ["1", "0.75", "0.75"]
    );
    let page = scratch.read("out/grades/feedback/0012345.html");
    assert_has(
        &page,
        "on day 2 after the deadline, so 0.75 is taken from your score of 1.5",
    );
}

#[test]
fn handing_in_again_late_counts_only_if_it_can_earn_more() {
    let scratch = with_penalty("{penalty: 0.25}");
    let total_of = |first: &str, second: (&str, &str)| {
        let answers = handed_in(&[("25 09:00", first), second]);
        scratch.grade(&answers, &[]).totals()[0]
    };

    assert_eq!(total_of("250 kN,9e6", ("27 09:00", RIGHT)), Some(1.5));
    assert_eq!(total_of("250 kN,9e6", ("29 09:00", RIGHT)), Some(1.0));
    assert_eq!(total_of(RIGHT, ("27 09:00", RIGHT)), Some(2.0));
    // Accepting the photo would give 1.5, so a person must be shown it.
    assert_eq!(
        total_of("250 kN,9e6", ("27 09:00", "250 kN,a photo")),
        Some(0.75)
    );
}

#[test]
fn an_extension_lets_in_what_was_left_out_for_that_student_alone() {
    let scratch = class_with(DEADLINE);
    let answers = handed_in(&[("28 09:00", RIGHT)]);
    scratch.grade(&format!("{answers}0012346,2026-11-28 09:00,{RIGHT}\n"), &[]);

    let extended = scratch.run(&words("student out 0012345 --extend 2026-11-28"));

    assert_has(&extended.stdout, "0012345: no grade -> 2");
    assert_eq!(scratch.rows("out/grades/gradebook.csv")[0]["total"], "2");
    assert_eq!(scratch.grade_again().totals()[..2], [Some(2.0), None]);
}

#[test]
fn the_penalty_runs_from_the_end_of_an_extension() {
    let scratch = with_penalty("{penalty: 0.25}");
    scratch.run(&words("student out 0012345 --extend 2026-11-28"));

    let graded = scratch.grade(&handed_in(&[("29 23:00", RIGHT)]), &[]);

    assert_eq!(graded.totals()[0], Some(1.5));
}

#[test]
fn an_extension_cannot_come_before_the_deadline() {
    let error = class_with(DEADLINE).refused(&words("student out 0012345 --extend 2026-11-25"));

    assert_cause(&error, "is before the class's deadline");
}

#[test]
fn a_date_that_could_cost_more_or_less_is_not_guessed() {
    let scratch = class_with("deadline: 2026-01-01\nlate: {penalty: 1%}");
    scratch.write(
        "a.csv",
        "student_id,Timestamp,1a\n0012345,2/3/2026 09:00,250\n",
    );

    assert_cause(
        &scratch.refused(&words("grade out a.csv")),
        "the date is either",
    );
}

#[test]
fn a_penalty_without_a_deadline_is_pointed_out() {
    let scratch = class_with("late: {penalty: 0.25}");

    let graded = scratch.grade(&handed_in(&[("28 09:00", RIGHT)]), &[]);

    assert_eq!(graded.totals()[0], Some(2.0));
    assert_has(&graded.stderr, "has `late` but no `deadline`");
}

#[test]
fn decisions_count_in_choosing_between_early_and_late_answers() {
    let scratch = with_penalty("{penalty: 0.25}");
    scratch.grade(
        &handed_in(&[("25 09:00", "250 kN,9e6"), ("27 09:00", RIGHT)]),
        &[],
    );
    scratch.review("*", "1b", &[("points", "1")]);
    assert_eq!(scratch.grade_again().totals()[0], Some(2.0));

    // Once the late photo is turned down, the right answer that it replaced counts again.
    let scratch = with_penalty("{penalty: 0.25}");
    scratch.grade(
        &handed_in(&[("25 09:00", "9 kN,3.5e6"), ("27 09:00", "250 kN,a photo")]),
        &[],
    );
    scratch.review("0012345", "1b", &[("points", "0")]);
    assert_eq!(scratch.grade_again().totals()[0], Some(1.0));
}
