//! Rosters and answer files in the shapes that LMSs and forms give them.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::json;

use crate::support::{Scratch, fixture};

/// An entry of `tests/fixtures/inbox/cases.json`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    assignment: Option<String>,
    roster: Option<String>,
    file: Option<String>,
    flags: Vec<String>,
    /// `None` for a student who has no grade.
    #[serde(default)]
    totals: BTreeMap<String, Option<f64>>,
    ids: Option<Vec<String>>,
}

fn sample(name: &str) -> String {
    fixture(&format!("inbox/{name}"))
}

fn cases() -> Vec<Case> {
    serde_json::from_str(&std::fs::read_to_string(sample("cases.json")).unwrap()).unwrap()
}

fn issued(assignment: Option<&str>, roster: Option<&str>) -> Scratch {
    let scratch = Scratch::new();
    let assignment = sample(assignment.unwrap_or("hw.yaml"));
    let roster = sample(roster.unwrap_or("roster.csv"));

    scratch.run(&[
        "generate",
        &assignment,
        "--roster",
        &roster,
        "--out=out",
        "--format=md",
    ]);
    scratch
}

/// Each student's id and total, in the order of the roster.
fn totals(scratch: &Scratch, file: &str, flags: &[String]) -> Vec<(String, Option<f64>)> {
    let mut args = vec!["grade", "out", file, "--json"];
    args.extend(flags.iter().map(String::as_str));
    let grades = scratch.run(&args).json();

    let mut totals = Vec::new();
    for student in grades["students"].as_array().unwrap() {
        let id = student["id"].as_str().unwrap().to_owned();
        totals.push((id, student["total"].as_f64()));
    }
    totals
}

#[test]
fn every_sample_of_answers_earns_its_totals() {
    let mut cases = cases();
    cases.retain(|case| case.file.is_some());
    assert_eq!(cases.len(), 20);

    for case in cases {
        let scratch = issued(case.assignment.as_deref(), case.roster.as_deref());
        let file = case.file.unwrap();

        let mut totals = BTreeMap::from_iter(totals(&scratch, &sample(&file), &case.flags));
        totals.retain(|id, _| case.totals.contains_key(id));
        assert_eq!(totals, case.totals, "{file}");
    }
}

#[test]
fn every_sample_roster_gives_its_students_whose_key_earns_full_marks() {
    let mut cases = cases();
    cases.retain(|case| case.ids.is_some());
    assert_eq!(cases.len(), 4);

    for case in cases {
        let scratch = issued(None, case.roster.as_deref());
        let ids = case.ids.unwrap().into_iter();
        let expected: Vec<_> = ids.map(|id| (id, Some(2.0))).collect();

        assert_eq!(totals(&scratch, "out/instructor/key.csv", &[]), expected);
    }
}

#[test]
fn how_each_file_was_read_is_printed_before_any_mark() {
    let scratch = issued(None, None);
    let printed = scratch
        .run(&["grade", "out", &sample("unit-scale-heading.csv")])
        .stdout;

    let (reading, marks) = printed.split_once("\n\n").unwrap();
    assert!(reading.starts_with("Read "), "{printed}");
    assert!(
        reading.ends_with("1b       #3 `1b (10^6 mm^4)`, in 10^6 mm^4"),
        "{printed}"
    );
    assert!(marks.contains("2 / 2"), "{printed}");
}

#[test]
fn the_json_tells_how_each_file_was_read() {
    let scratch = issued(None, None);
    scratch.write(
        "a.csv",
        "Timestamp,Student ID,I\n2026-11-26 10:00,1000001,350\n",
    );
    let args = [
        "grade",
        "out",
        "a.csv",
        "--column=1b=#3",
        "--unit=1b=cm^4",
        "--json",
    ];
    let grades = scratch.run(&args).json();

    let expected = json!([{
        "files": ["a.csv"],
        "system": "Google Forms",
        "layout": "a row per student",
        "id": ["`Student ID`"],
        "time": ["`Timestamp`"],
        "parts": [{"label": "1b", "heading": "I", "column": 3, "unit": "cm^4"}],
    }]);
    assert_eq!(grades["files"], expected);
    assert_eq!(grades["students"][0]["total"], 1.0);
}

#[test]
fn a_deadline_for_a_table_without_times_needs_the_instructors_word() {
    let scratch = issued(None, None);
    let mut args = vec![
        "grade",
        "out",
        "out/instructor/key.csv",
        "--deadline=2026-11-26",
    ];
    assert!(scratch.refused(&args).contains("--time-column"));

    args.push("--accept-untimed");
    assert!(scratch.run(&args).stdout.contains("Graded 3 of 3"));
}
