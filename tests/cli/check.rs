//! `check` passes the bank, and fails what it should.

use std::sync::LazyLock;

use serde_json::Value;

use crate::support::{
    Scratch, array, assert_cause, assert_has, assert_lacks, read_project, replaced, round_strut,
    text, words,
};
use crate::sweep::{one_in, quick_or_full};

/// The start of a template that asks for a step `y`.
const SMALL: &str = "\
format: 1
id: small
title: Small
statement: Given << x >>.
params:
  x: {from: 1, to: 50, step: 1}
ask: {y: {}}
";

fn strut_with(piece: &str, replacement: &str) -> String {
    replaced(&round_strut(), piece, replacement)
}

fn with_step(y: &str) -> String {
    format!("{SMALL}steps:\n  y: {y}")
}

/// A scratch folder that has `template` as `t.yaml`.
pub fn holding(template: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("t.yaml", template);
    scratch
}

/// The built-in problems, as `list` gives them.
pub fn bank() -> Vec<Value> {
    static LISTED: LazyLock<Value> =
        LazyLock::new(|| Scratch::new().run(&["list", "--json"]).json());

    array(&LISTED).to_vec()
}

pub fn bank_ids() -> Vec<String> {
    let id_of = |problem: &Value| text(&problem["id"]).to_owned();

    bank().iter().map(id_of).collect()
}

#[test]
fn every_bank_problem_passes_strictly_and_few_answers_are_taken_on_trust() {
    let samples = quick_or_full("--samples=1", "--samples=3");
    let findings = Scratch::new().run(&["check", "--strict", samples, "--json"]);
    let mut in_own_units = array(&findings.json()["passed"]).to_vec();
    in_own_units.retain(|problem| problem["unit_system"].is_null());

    assert!(!in_own_units.is_empty());
    assert_eq!(in_own_units.len(), bank().len());

    let mut on_trust = Vec::new();
    for problem in in_own_units {
        assert!(problem["examples"].as_u64() > Some(0), "{problem}");

        for part in array(&problem["parts"]) {
            if part["verified"] != true {
                on_trust.push(text(&part["step"]).to_owned());
            }
        }
    }

    // Three definitions, and what follows from the Eurocode's imperfection factors.
    let expected = [
        "instability",
        "failure",
        "equilibrium",
        "chi",
        "Nb",
        "axis",
        "Nb",
    ];
    assert_eq!(on_trust, expected);
}

pub fn bank_template(problem: &Value) -> Value {
    let topic = text(&problem["topic"]);
    let id = text(&problem["id"]);

    as_json(&read_project(&format!("problem_bank/{topic}/{id}.yaml")))
}

pub fn as_json(yaml: &str) -> Value {
    let mut options = serde_saphyr::Options::default();
    options.strict_booleans = true;
    serde_saphyr::from_str_with_options(yaml, options).unwrap()
}

/// The template without its examples, and with the step `name` multiplied by `factor`.
fn spoiled(template: &Value, name: &str, factor: f64) -> String {
    let mut template = template.clone();
    template.as_object_mut().unwrap().remove("examples");

    let formula = &mut template["steps"][name]["is"];
    *formula = format!("{factor} * ({})", text(formula)).into();
    format!("{template:#}")
}

fn refusal_of_spoiled(template: &Value, name: &str) -> String {
    let scratch = holding(&spoiled(template, name, 1.1));
    scratch.refused(&["check", "t.yaml", "--samples=20"])
}

/// A `require` on a step can turn down every draw before a verification sees it spoilt.
fn without_conditions_on(name: &str, template: &Value) -> Value {
    let mut template = template.clone();
    let conditions = template["require"].as_array_mut().unwrap();

    conditions.retain(|condition| !text(condition).contains(name));
    template
}

#[test]
fn spoiling_any_asked_formula_of_the_bank_by_a_tenth_fails_its_verification() {
    let mut count = 0;

    for problem in one_in(4, bank()) {
        let template = bank_template(&problem);
        for name in array(&problem["parts"]).iter().map(text) {
            let step = &template["steps"][name];
            if !step["is"].is_string() || !step["options"].is_null() {
                continue;
            }

            let mut error = refusal_of_spoiled(&template, name);
            if error.contains("`require` held in none") {
                error = refusal_of_spoiled(&without_conditions_on(name, &template), name);
            }

            let disagrees = error.contains("disagrees with its independent check");
            assert!(disagrees, "{} {name}: {error}", problem["id"]);
            count += 1;
        }
    }
    assert!(count > quick_or_full(15, 60), "{count}");
}

#[test]
fn plane_and_built_up_problems_pass_and_fail_once_any_asked_formula_is_3_percent_off() {
    let fixtures = Scratch::copy_of("plane");
    let samples = quick_or_full("--samples=2", "--samples=6");
    let findings = fixtures.run(&["check", ".", samples, "--json"]).json();
    let passed = array(&findings["passed"]);
    assert!(passed.len() > 20, "{findings}");

    for problem in one_in(4, passed) {
        let id = text(&problem["id"]);
        let template = as_json(&fixtures.read(&format!("{id}.yaml")));

        for name in template["ask"].as_object().unwrap().keys() {
            for factor in [0.97, 1.03] {
                let scratch = holding(&spoiled(&template, name, factor));
                let error = scratch.refused(&["check", "t.yaml", "--samples=1"]);

                let disagrees = error.contains("disagrees with its independent check");
                assert!(disagrees, "{id} {name}: {error}");
            }
        }
    }
}

#[test]
fn a_failure_comes_with_commands_that_reproduce_it() {
    let scratch = holding(&with_step("{is: sqrt(x - 3) + 1}"));
    let error = scratch.refused(&["check", "t.yaml"]);

    let lines = error.lines().map(str::trim);
    let commands: Vec<&str> = lines
        .filter_map(|it| it.strip_prefix("strutset "))
        .collect();
    assert_eq!(commands.len(), 2, "{error}");
    for command in commands {
        assert_cause(&scratch.refused(&words(command)), "not a number");
    }
}

#[test]
fn check_fails_what_would_wrong_a_student() {
    let wrong_example = strut_with("68.97 kN", "68.99 kN");
    let too_strict = strut_with("tolerance: 1.5%", "tolerance: 0.01%");
    let bad_tex = strut_with("$E =$", r"$\nonsense{E} =$");
    let close_ranks = with_step("{rank: {A: x, B: 25.1}}");
    let same_options = with_step(r#"{is: '"a"', options: {a: << x >>, b: $7$}}"#);

    for (template, cause) in [
        (wrong_example, "example of `round-strut` does not hold"),
        (too_strict, "a careful student"),
        (bad_tex, r"cannot typeset `\nonsense"),
        (close_ranks, "near-tie"),
        (same_options, "not distinct"),
    ] {
        let error = holding(&template).refused(&["check", "t.yaml"]);
        assert_cause(&error, cause);
    }
}

#[test]
fn check_notes_a_parameter_that_the_sheet_never_shows() {
    let notes = |template: &str| {
        let said = holding(template).run(&words("check t.yaml --samples=5"));
        said.stdout
    };

    let without_figure = strut_with("  strut:\n", "  strut:\n    show: never\n");
    let note = "depend on `ends`, which the sheet never shows";
    assert_has(&notes(&without_figure), note);

    let only_in_figure = strut_with("<< L >>", "so");
    assert_lacks(&notes(&only_in_figure), "never shows");
}

#[test]
fn atan2_takes_like_quantities_and_knows_its_quadrant() {
    let angle =
        "{is: 'atan2(1 [m], -100 [cm])', unit: deg}\nexamples: [{expect: {y: 135.000 deg}}]";
    holding(&with_step(angle)).run(&words("check t.yaml --samples=2"));

    let unlike = with_step("{is: 'atan2(1 [m], 1 [kN])'}");
    assert_cause(&holding(&unlike).refused(&["check", "t.yaml"]), "length");
}

#[test]
fn a_tolerance_in_significant_figures_passes() {
    let samples = quick_or_full("--samples=20", "--samples=200");

    for figures in ["2 sf", "3 sf", "5 sf"] {
        holding(&strut_with("1.5%", figures)).run(&["check", "t.yaml", samples]);
    }
}

#[track_caller]
pub fn assert_about(share: &Value, expected: f64) {
    let error = (share.as_f64().unwrap() - expected).abs();
    assert!(error < 0.04, "{share} is not about {expected}");
}

#[test]
fn check_measures_acceptance_variety_and_what_cannot_be_told_apart() {
    let rest = r#"
require: [x <= 25]
steps:
  z: {is: x}
  y: {is: 'if(z > 1, "big", "small")', options: {big: Big, small: Small}}
mistakes:
  less: {with: {z: z - 5}}
"#;
    let scratch = holding(&format!("{SMALL}{rest}"));
    let findings = scratch.run(&words("check t.yaml --samples=1000 --json"));

    let found = &findings.json()["passed"][0];
    assert_about(&found["accepted"], 0.5);
    assert_eq!(found["distinct_sheets"], 25.0);

    // The mistake shows for x from 2 to 6, and "big" is right for all but x = 1.
    assert_about(&found["mistakes"][0]["unseen"], 0.8);
    assert_about(&found["parts"][0]["commonest_option"], 0.96);
    assert_has(text(&found["warnings"][0]), "nearly always right");
    assert_eq!(found["parts"][0].get("route"), Some(&Value::Null));
}
