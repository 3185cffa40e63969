//! The built-in demonstration.

use std::collections::BTreeSet;

use crate::classroom::fixed_class;
use crate::support::{Scratch, project};

#[test]
fn the_demo_shows_every_verdict_and_names_files_that_exist() {
    let scratch = Scratch::new();
    let said = scratch.run(&["demo"]);
    assert_eq!(said.stderr, "");
    let paths: Vec<_> = said
        .stdout
        .split_whitespace()
        .filter(|word| word.starts_with("out/demo"))
        .collect();
    assert!(
        paths.len() >= 5 && paths.iter().all(|path| scratch.path(path).exists()),
        "{paths:?}"
    );

    let graded = scratch.run(&[
        "grade",
        "out/demo",
        "out/demo/simulated-answers.csv",
        "--json",
    ]);
    let students = graded.students();
    let parts = students
        .iter()
        .flat_map(|student| student["parts"].as_object().unwrap().values());
    let verdicts: BTreeSet<_> = parts
        .map(|part| part["verdict"].as_str().unwrap())
        .collect();
    assert_eq!(
        verdicts,
        ["blank", "carried", "correct", "mistake", "review", "wrong"].into()
    );
    assert_eq!(graded.json()["awaiting_review"], 1);
    assert_eq!(
        graded
            .totals()
            .iter()
            .filter(|total| total.is_none())
            .count(),
        1
    );
    assert_eq!(students[0]["total"], students[0]["max"]);
}

#[test]
fn the_demo_can_be_run_again_in_another_language() {
    let scratch = Scratch::new();
    scratch.run(&["demo", "--out=out"]);
    scratch.run(&["demo", "--out=out", "--lang=ja"]);
    assert!(
        scratch
            .read("out/grades/feedback/S01.html")
            .contains("学生A")
    );
    assert!(scratch.read("out/grades/report.html").contains("得点分布"));
}

#[test]
fn the_demo_leaves_a_real_assignment_alone() {
    let (scratch, extended) = (fixed_class(), Scratch::new());
    extended.run(&["demo", "--out=out"]);
    extended.write("roster.csv", "student_id\n1001\n");
    extended.run(&[
        "generate",
        &project("examples/demo.yaml"),
        "--roster=roster.csv",
        "--out=out",
    ]);
    for scratch in [scratch, extended] {
        let before = scratch.everything_written();
        assert!(
            scratch
                .refused(&["demo", "--out=out"])
                .contains("not the demo")
        );
        assert!(scratch.everything_written() == before);
    }
}
