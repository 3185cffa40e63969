//! The built-in demonstration.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use crate::classroom::{REVIEW, fixed_class};
use crate::support::{Files, Scratch, assert_has, project, text, tree, words};

/// A folder that has the demo in `out`.
fn with_demo() -> Scratch {
    static FILES: LazyLock<Files> = LazyLock::new(|| {
        let scratch = Scratch::new();
        scratch.run(&["demo", "--out=out"]);
        tree(&scratch.path(""))
    });

    Scratch::with_files(&FILES)
}

#[test]
fn the_demo_names_files_that_exist() {
    let scratch = Scratch::new();
    let said = scratch.run(&["demo"]);
    assert_eq!(said.stderr, "");

    let mut paths = words(&said.stdout);
    paths.retain(|word| word.starts_with("out/demo"));
    assert!(paths.len() >= 5, "{paths:?}");
    for path in paths {
        assert!(scratch.path(path).exists(), "{path}");
    }
}

#[test]
fn the_demo_shows_every_verdict() {
    let scratch = with_demo();
    let graded = scratch.run(&words("grade out out/simulated-answers.csv --json"));

    let students = graded.students();
    let mut verdicts = BTreeSet::new();
    for student in &students {
        for part in student["parts"].as_object().unwrap().values() {
            verdicts.insert(text(&part["verdict"]));
        }
    }
    let all = ["blank", "carried", "correct", "mistake", "review", "wrong"];
    assert_eq!(verdicts, all.into());

    let totals = graded.totals();
    let absent = totals.iter().filter(|total| total.is_none());
    assert_eq!(absent.count(), 1);
    assert_eq!(totals[0].unwrap(), students[0]["max"].as_f64().unwrap());

    // One student hedges an answer, and another works from the wrong sheet's numbers.
    let rows = scratch.rows(REVIEW);
    let to_review: BTreeSet<&str> = rows.iter().map(|row| &*row["student_id"]).collect();
    assert_eq!(to_review, ["S03", "S10"].into());
    assert_eq!(graded.json()["awaiting_review"], 3);
}

#[test]
fn the_demo_can_be_run_again_in_another_language() {
    let scratch = with_demo();
    scratch.run(&["demo", "--out=out", "--lang=ja"]);

    assert_has(&scratch.read("out/grades/feedback/S01.html"), "学生A");
    assert_has(&scratch.read("out/grades/report.html"), "得点分布");
}

/// A demo's folder into which a real student has been added, under the demo's seed.
fn extended_demo() -> Scratch {
    let scratch = with_demo();
    scratch.write("roster.csv", "student_id\n1001\n");

    let assignment = project("examples/demo.yaml");
    scratch.run(&["generate", &assignment, "--roster=roster.csv", "--out=out"]);
    scratch
}

#[test]
fn the_demo_leaves_a_real_assignment_alone() {
    for scratch in [fixed_class(), extended_demo()] {
        let before = scratch.everything_written();

        assert_has(&scratch.refused(&["demo", "--out=out"]), "not the demo");
        assert_eq!(scratch.everything_written(), before);
    }
}
