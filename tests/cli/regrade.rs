//! Grading again under a corrected assignment.

use std::fs;

use serde_json::json;

use crate::classroom::{drawn_class, fixed_class};

const ANSWERS: &str = "student_id,1a,1b\n0012345,250,3.5e6\n0012346,500,what\n0012347,1,3.6e6\n";

#[test]
fn editing_or_deleting_a_template_changes_nothing_by_itself() {
    let scratch = fixed_class();
    let before = scratch.grade(ANSWERS, &[]).stdout;
    scratch.edit("fixed.yaml", "is: F,", "is: 2 * F,");
    assert_eq!(scratch.grade(ANSWERS, &[]).stdout, before);
    ["fixed.yaml", "assignment.yaml"]
        .iter()
        .for_each(|name| fs::remove_file(scratch.path(name)).unwrap());
    assert_eq!(scratch.grade(ANSWERS, &[]).stdout, before);
    assert!(
        scratch
            .refused(&["grade", "out", "answers.csv", "--regrade"])
            .contains("--assignment")
    );
}

#[test]
fn a_regrade_lists_each_changed_mark_and_keeps_the_record_and_the_decisions() {
    let scratch = fixed_class();
    scratch.grade(ANSWERS, &[]);
    scratch.review("0012346", "1b", &[("points", "0.5")]);
    let issued = scratch.read("out/instructor/issued.json");
    scratch.edit("fixed.yaml", "is: F,", "is: 2 * F,");
    let said = scratch.run(&["grade", "out", "answers.csv", "--regrade"]);
    assert!(
        said.stdout.contains("0012345 1a: correct 1/1 -> wrong 0/1"),
        "{}",
        said.stdout
    );
    assert!(said.stderr.contains("strutset generate"));
    assert_eq!(scratch.read("out/instructor/history/issued-1.json"), issued);
    let listed = scratch.read("out/grades/changes.csv");
    assert!(
        listed.ends_with("0012346,Student B,1a,500,250.0 kN,500.0 kN,wrong,correct,0,1,1,1\n"),
        "{listed}"
    );
    assert_eq!(listed.lines().count(), 3);

    assert_eq!(
        scratch.grade(ANSWERS, &[]).totals(),
        [Some(1.0), Some(1.5), Some(0.0), None]
    );
    assert_eq!(
        scratch.grade(ANSWERS, &["--regrade"]).json()["changes"],
        json!([])
    );
    assert_eq!(scratch.read("out/grades/changes.csv"), listed);
    scratch.issue();
    assert!(scratch.read("out/solutions/0012345.md").contains("500.0"));
}

#[test]
fn another_file_can_widen_a_tolerance() {
    let scratch = fixed_class();
    scratch.write(
        "kinder.yaml",
        scratch.read("assignment.yaml") + "tolerance: 5%\n",
    );
    let outcome = |verdict, points| json!({"verdict": verdict, "points": points, "max": 1});
    assert_eq!(
        scratch
            .grade(ANSWERS, &["--regrade", "--assignment=kinder.yaml"])
            .json()["changes"],
        json!([{"id": "0012347", "part": "1b", "before": outcome("wrong", 0), "after": outcome("correct", 1)}])
    );
}

#[test]
fn a_regrade_keeps_the_numbers_that_were_issued() {
    let scratch = drawn_class(5, "problems: [euler-rectangle]");
    let key = scratch.read("out/instructor/key.csv");
    scratch.edit(
        "assignment.yaml",
        "euler-rectangle",
        "{use: euler-rectangle, points: 8, params: {L: 2.05 m}}",
    );
    assert_eq!(scratch.grade(&key, &["--regrade"]).totals(), [Some(8.0); 5]);
}

#[test]
fn a_decision_is_capped_and_flagged_when_its_part_is_worth_less() {
    let scratch = fixed_class();
    scratch.grade(ANSWERS, &[]);
    scratch.review("0012346", "1b", &[("points", "1")]);
    scratch.edit(
        "assignment.yaml",
        "fixed.yaml",
        "{use: fixed.yaml, points: 1}",
    );
    for flags in [&["--regrade"][..], &[]] {
        let graded = scratch.grade(ANSWERS, flags);
        assert_eq!(graded.totals()[1], Some(0.5));
        assert!(
            graded.stderr.contains("worth has changed from 1 to 0.5"),
            "{}",
            graded.stderr
        );
    }
}

#[test]
fn other_problems_are_no_correction() {
    let scratch = fixed_class();
    scratch.grade(ANSWERS, &[]);
    scratch.edit("assignment.yaml", "fixed.yaml", "euler-formula");
    let before = scratch.everything_written();
    assert!(
        scratch
            .refused(&["grade", "out", "answers.csv", "--regrade"])
            .contains("no longer has the problems")
    );
    assert!(scratch.everything_written() == before);
}
