//! `list` helps an instructor to choose.

use std::path::Path;

use crate::check::bank;
use crate::support::{
    Scratch, array, assert_cause, assert_has, assert_lacks, project, text, words,
};

/// A bank of one topic, whose problems are named after their units.
fn with_own_bank() -> Scratch {
    let scratch = Scratch::new();
    let in_both = "unit_systems: {us: {params: {x: 2 ft}}}";

    for (id, value, rest) in [
        ("metric", "2 m", "minutes: 25"),
        ("american", "2 kip", "level: advanced"),
        ("weights", "2 tf", ""),
        ("both", "2 m", in_both),
        ("unitless", "2", ""),
    ] {
        let template = format!(
            "format: 1\nid: {id}\ntopic: mine\ntitle: Mine\nstatement: Double << x >>.\n\
             params: {{x: {value}}}\nsteps: {{y: {{is: 2 * x}}}}\nask: {{y: {{}}}}\n{rest}\n"
        );
        scratch.write(&format!("bank/{id}.yaml"), template);
    }
    scratch
}

fn ids(scratch: &Scratch, filters: &str) -> String {
    let command = format!("list --json --topic=mine {filters}");
    let listed = scratch.run(&words(&command)).json();

    let ids: Vec<&str> = array(&listed).iter().map(|it| text(&it["id"])).collect();
    ids.join(" ")
}

#[test]
fn a_unit_system_keeps_the_problems_that_can_be_posed_in_it() {
    let scratch = with_own_bank();

    for (filters, expected) in [
        ("--unit-system=si", "both metric unitless"),
        ("--unit-system=us", "both unitless american"),
        ("--unit-system=gravitational", "unitless weights"),
        ("--unit-system=us --level=advanced", "american"),
    ] {
        assert_eq!(ids(&scratch, filters), expected, "{filters}");
    }
}

#[test]
fn an_unknown_level_or_unit_system_is_answered_with_the_known_ones() {
    let scratch = Scratch::new();

    let level = scratch.exits(2, &["list", "--level=basics"]);
    assert_has(&level.stderr, "basic, intermediate, advanced");

    let units = scratch.exits(2, &["list", "--unit-system=imperial"]);
    assert_has(&units.stderr, "si, gravitational, us");
}

#[test]
fn filters_that_nothing_passes_are_warned_of() {
    let listing = with_own_bank().run(&words("list --topic=mine --level=intermediate"));

    assert_eq!(listing.stdout, "");
    assert_has(&listing.stderr, "no problem passes");
}

#[test]
fn the_minutes_are_in_the_list_its_json_and_the_gallery() {
    let scratch = with_own_bank();

    assert_has(&scratch.run(&words("list --topic=mine")).stdout, "25 min");

    let listed = scratch.run(&words("list --topic=mine --json")).json();
    assert!(listed[0]["minutes"].is_null());
    assert_eq!(listed[1]["minutes"], 25);

    scratch.run(&words("list --topic=mine --gallery=page.html"));
    assert_has(&scratch.read("page.html"), "<td>25</td>");
}

#[test]
fn minutes_must_be_a_whole_number_above_zero() {
    for minutes in ["0", "-5", "2.5", "soon", "601"] {
        let scratch = with_own_bank();
        scratch.edit("bank/metric.yaml", "25", minutes);

        let error = scratch.refused(&["solve", "metric"]);
        assert_cause(&error, "expected a whole number from 1 to 600");
    }
}

#[test]
fn only_a_problem_that_lacks_the_assignments_units_is_warned_of() {
    let scratch = with_own_bank();
    let problems = "problems: [american, both, unitless, metric]";
    scratch.write(
        "us.yaml",
        format!("format: 1\ntitle: US\nunit_system: us\n{problems}"),
    );

    let warnings = scratch.run(&words("generate us.yaml --variants=1")).stderr;

    assert_has(&warnings, "`metric` has no version");
    for id in ["american", "both", "unitless"] {
        assert_lacks(&warnings, &format!("`{id}` has no version"));
    }
}

#[test]
fn every_problem_of_the_bank_says_how_long_it_takes() {
    let mut problems = bank();
    assert!(!problems.is_empty());

    problems.retain(|problem| problem["minutes"].is_null());

    let untimed: Vec<&str> = problems.iter().map(|it| text(&it["id"])).collect();
    assert_eq!(untimed, [""; 0]);
}

/// `--topic` looks in no other folder.
#[test]
fn every_problem_of_the_bank_is_in_the_folder_of_its_topic() {
    let problems = bank();
    assert!(!problems.is_empty());

    for problem in problems {
        let topic = text(&problem["topic"]);
        let id = text(&problem["id"]);

        let file = project(&format!("problem_bank/{topic}/{id}.yaml"));
        assert!(Path::new(&file).is_file(), "{file}");
    }
}

#[test]
fn a_gallery_in_another_language_is_refused_with_those_that_there_are() {
    let error = Scratch::new().refused(&words("list --lang=de --gallery=page.html"));

    assert_has(&error, "a gallery can be in `en`");
    assert_has(&error, "`ja`");
}
