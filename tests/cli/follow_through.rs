//! Follow-through on the bank's own problems, and through the review loop.

use serde_json::Value;

use crate::check::bank_ids;
use crate::classroom::drawn_class;
use crate::support::Scratch;
use crate::sweep::one_in;

const COLUMN: &str = "problems:
  - use: euler-rectangle
    params: {b: 30 mm, h: 60 mm, L: 2 m, ends: pinned-pinned, E: 205 GPa}";

fn verdicts(student: &Value) -> Vec<&str> {
    let parts = student["parts"].as_object().unwrap().values();
    parts
        .map(|part| part["verdict"].as_str().unwrap())
        .collect()
}

#[test]
fn one_constant_in_every_box_of_the_whole_bank_earns_nothing() {
    let ids = one_in(4, bank_ids());
    let constants = ["1", "2", "0.5", "10", "100", "1000"];
    let scratch = drawn_class(constants.len(), &format!("problems: [{}]", ids.join(", ")));

    let mut answers = "student_id,part,answer\n".to_owned();
    for row in scratch.rows("out/instructor/key.csv") {
        let student: usize = row["student_id"][1..].parse().unwrap();
        answers += &format!("s{student},{},{}\n", row["part"], constants[student]);
    }
    assert_eq!(scratch.grade(&answers, &[]).totals(), [Some(0.0); 6]);
}

#[test]
fn a_slenderness_of_one_and_then_the_yield_load_earns_nothing() {
    let solve = |answers: &[String]| {
        Scratch::new()
            .run(
                &[
                    &["solve".into(), "johnson".into(), "--json".into()],
                    answers,
                ]
                .concat(),
            )
            .json()
    };
    let solved = solve(&[]);
    let si = |group: &str, name: &str| solved[group][name]["value"].as_f64().unwrap();
    let yield_stress = si("params", "sigma_y");
    let area = si("steps", "Pcr") / si("steps", "sigma_cr");

    let marked = solve(&[
        "--answer=lambda=1".to_owned(),
        format!("--answer=sigma_cr={yield_stress} Pa"),
        format!("--answer=Pcr={} N", yield_stress * area),
    ]);
    assert_eq!(verdicts(&marked), ["wrong", "review", "review"]);
}

/// With I = 150×10³ mm⁴ in place of 135×10³, the load is 75.9 kN and the stress 42.2 MPa.
#[test]
fn answers_that_wait_are_marked_once_the_unread_one_is_decided() {
    let scratch = drawn_class(2, COLUMN);
    let answers =
        "student_id,1a,1b,1c,1d\ns0,150000 mmmm,2 m,75.9,42.2\ns1,150000 mmmm,2 m,99,55\n";

    for student in scratch.grade(answers, &[]).students() {
        assert_eq!(
            verdicts(&student),
            ["review", "correct", "review", "review"]
        );
    }

    scratch.review("s0", "1a", &[("points", "0")]);
    scratch.review("s1", "1a", &[("points", "0")]);
    let graded = scratch.grade(answers, &[]);
    let students = graded.students();
    assert_eq!(
        verdicts(&students[0]),
        ["review", "correct", "carried", "carried"]
    );
    assert_eq!(
        verdicts(&students[1]),
        ["review", "correct", "wrong", "carried"]
    );
    assert_eq!(graded.json()["awaiting_review"], 0);
}
