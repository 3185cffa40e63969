//! The class's statistics, and answers that fit another sheet.

use serde_json::{Value, json};

use crate::classroom::{KEY, drawn_class, fixed_class};
use crate::support::{array, assert_has};
use crate::sweep::quick_or_full;

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    let error = (found.as_f64().unwrap() - expected).abs();
    assert!(error < 1e-9, "{found} is not {expected}");
}

fn statistics_of(answers: &str) -> Value {
    fixed_class().grade(answers, &[]).json()["statistics"].take()
}

#[test]
fn statistics_agree_with_a_calculation_by_hand() {
    // Points (1, 1), (1, 1), (1, 0) and (0, 0): variances 3/16 and 1/4, and covariance 1/8.
    let statistics = statistics_of(
        "student_id,1a,1b\n\
         0012345,250,3.5e6\n\
         0012346,250,3.5e6\n\
         0012347,250,3.5e4\n\
         0012348,25,35\n",
    );

    let totals = &statistics["totals"];
    assert_near(&totals["mean"], 1.25);
    assert_near(&totals["median"], 1.5);
    assert_near(&totals["standard_deviation"], 11_f64.sqrt() / 4.0);

    let parts = &statistics["parts"];
    assert_near(&parts[0]["difficulty"], 0.75);
    assert_near(&parts[1]["difficulty"], 0.5);
    assert_near(&parts[0]["discrimination"], 1.0 / 3_f64.sqrt());

    let slip = json!({
        "problem": "fixed",
        "mistake": "power-of-ten",
        "students": 2,
        "parts": ["1a", "1b"],
    });
    assert_eq!(statistics["mistakes"], json!([slip]));
}

#[test]
fn absent_students_and_unread_answers_do_not_make_a_part_look_hard() {
    let statistics = statistics_of("student_id,1a\n0012345,250\n0012346,what\n");

    let part = &statistics["parts"][0];
    assert_near(&part["difficulty"], 1.0);
    assert_eq!(part.get("discrimination"), Some(&Value::Null));
}

#[test]
fn the_parts_of_a_pick_are_counted_by_problem() {
    let pick = "problems: [{pick: 1, from: [euler-formula, euler-rectangle]}]";
    let scratch = drawn_class(12, pick);
    let graded = scratch.grade(&scratch.read(KEY), &[]).json();

    let mut counts = Vec::new();
    for part in array(&graded["statistics"]["parts"]) {
        if part["part"] == "1a" {
            counts.push(part["students"].as_u64().unwrap());
        }
    }
    assert_eq!(counts.len(), 2);
    assert_eq!(counts[0] + counts[1], 12);
}

/// `key` times a factor from 0.5 to 1.5, which jumps about from one `row` to the next.
fn scattered(key: &str, row: usize) -> String {
    let (number, unit) = key.split_once(' ').unwrap();
    let factor = 0.5 + (row * 7919 % 1000) as f64 / 1e3;
    format!("{} {unit}", number.parse::<f64>().unwrap() * factor)
}

#[test]
fn answers_to_another_sheet_are_reported_and_wrong_numbers_are_not() {
    let students = quick_or_full(40, 200);
    let scratch = drawn_class(
        students,
        "problems: [euler-rectangle, size-square, truss-brace]",
    );

    let mut answers = String::from("student_id,part,answer\n");
    for (index, row) in scratch.rows(KEY).iter().enumerate() {
        let part = &row["part"];
        let key = &row["answer"];
        match row["student_id"].as_str() {
            "s3" => answers += &format!("s3,{part},{key}\ns7,{part},{key}\n"),
            "s7" => {}
            id => answers += &format!("{id},{part},{}\n", scattered(key, index)),
        }
    }
    let graded = scratch.grade(&answers, &[]).json();

    let found = array(&graded["fits_another_sheet"]);
    assert_eq!(found.len(), 1, "{found:?}");
    assert_eq!(found[0]["id"], "s7");
    assert_eq!(found[0]["sheet"], "s3");

    let report = scratch.read("out/grades/report.html");
    assert_has(&report, "<td>s7</td><td>s3</td>");
}
