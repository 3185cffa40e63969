//! The class's statistics, and answers that fit another sheet.

use serde_json::{Value, json};

use crate::classroom::{drawn_class, fixed_class};

const PROBLEMS: &str = "problems: [euler-rectangle, size-square, truss-brace]";

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    assert!(
        (found.as_f64().unwrap() - expected).abs() < 1e-9,
        "{found} is not {expected}"
    );
}

#[test]
fn statistics_agree_with_a_calculation_by_hand() {
    // Points (1, 1), (1, 1), (1, 0) and (0, 0): variances 3/16 and 1/4, and covariance 1/8.
    let answers = "student_id,1a,1b\n0012345,250,3.5e6\n0012346,250,3.5e6\n0012347,250,3.5e4\n0012348,25,35\n";
    let statistics = &fixed_class().grade(answers, &[]).json()["statistics"];
    assert_near(&statistics["totals"]["mean"], 1.25);
    assert_near(&statistics["totals"]["median"], 1.5);
    assert_near(
        &statistics["totals"]["standard_deviation"],
        11_f64.sqrt() / 4.0,
    );
    assert_near(&statistics["parts"][0]["difficulty"], 0.75);
    assert_near(&statistics["parts"][1]["difficulty"], 0.5);
    assert_near(
        &statistics["parts"][0]["discrimination"],
        1.0 / 3_f64.sqrt(),
    );
    let slip = json!({"problem": "fixed", "mistake": "power-of-ten", "students": 2, "parts": ["1a", "1b"]});
    assert_eq!(statistics["mistakes"], json!([slip]));
}

#[test]
fn absent_students_and_unread_answers_do_not_make_a_part_look_hard() {
    let statistics = &fixed_class()
        .grade("student_id,1a\n0012345,250\n0012346,what\n", &[])
        .json()["statistics"];
    assert_near(&statistics["parts"][0]["difficulty"], 1.0);
    assert_eq!(statistics["parts"][0]["discrimination"], json!(null));
}

#[test]
fn the_parts_of_a_pick_are_counted_by_problem() {
    let scratch = drawn_class(
        12,
        "problems: [{pick: 1, from: [euler-formula, euler-rectangle]}]",
    );
    let graded = scratch
        .grade(&scratch.read("out/instructor/key.csv"), &[])
        .json();
    let parts = graded["statistics"]["parts"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|part| part["part"] == "1a");
    let counts: Vec<u64> = parts
        .map(|part| part["students"].as_u64().unwrap())
        .collect();
    assert_eq!((counts.len(), counts.iter().sum()), (2, 12));
}

#[test]
fn answers_to_another_sheet_are_reported_and_wrong_numbers_are_not() {
    let scratch = drawn_class(200, PROBLEMS);
    let mut answers = String::from("student_id,part,answer\n");
    for (index, row) in scratch.rows("out/instructor/key.csv").iter().enumerate() {
        let (id, part, key) = (&row["student_id"], &row["part"], &row["answer"]);
        let (number, unit) = key.split_once(' ').unwrap();
        let wrong = number.parse::<f64>().unwrap() * (0.5 + (index * 7919 % 1000) as f64 / 1e3);
        answers += &match &**id {
            "s3" => format!("s3,{part},{key}\ns7,{part},{key}\n"),
            "s7" => continue,
            _ => format!("{id},{part},{wrong} {unit}\n"),
        };
    }
    let found = &scratch.grade(&answers, &[]).json()["fits_another_sheet"];
    assert_eq!(
        (
            found.as_array().unwrap().len(),
            &found[0]["id"],
            &found[0]["sheet"]
        ),
        (1, &json!("s7"), &json!("s3"))
    );
    assert!(
        scratch
            .read("out/grades/report.html")
            .contains("<td>s7</td><td>s3</td>")
    );
}
