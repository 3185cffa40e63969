//! `check` passes the bank, and fails what it should.

use std::fs;

use crate::support::{Scratch, fixture, project};

fn strut_with(piece: &str, replacement: &str) -> String {
    let sound = fs::read_to_string(fixture("round-strut.yaml")).unwrap();
    assert!(sound.contains(piece));
    sound.replacen(piece, replacement, 1)
}

fn small_template(rest: &str) -> String {
    format!(
        "format: 1\nid: small\ntitle: Small\nstatement: Given << x >>.\nparams:\n  x: {{from: 1, to: 50, step: 1}}\nask: {{y: {{}}}}\n{rest}"
    )
}

#[test]
fn every_bank_problem_passes_with_every_answer_verified() {
    let findings = Scratch::new()
        .run(&["check", "--samples=25", "--json"])
        .json();
    for problem in findings["passed"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|problem| problem["unit_system"].is_null())
    {
        assert!(problem["examples"].as_u64() > Some(0), "{problem}");
        let verified = problem["parts"]
            .as_array()
            .unwrap()
            .iter()
            .all(|part| part["route"].is_string());
        assert!(verified || problem["id"] == "stability-terms", "{problem}");
    }
}

fn as_json(yaml: &str) -> serde_json::Value {
    let mut options = serde_saphyr::Options::default();
    options.strict_booleans = true;
    serde_saphyr::from_str_with_options(yaml, options).unwrap()
}

/// The template without its examples, and with the step `name` made a tenth larger.
fn spoiled(template: &str, name: &str) -> String {
    let mut document: serde_json::Value = as_json(template);
    document.as_object_mut().unwrap().remove("examples");
    let formula = &mut document["steps"][name]["is"];
    *formula = format!("1.1 * ({})", formula.as_str().unwrap()).into();
    format!("{document:#}")
}

#[test]
fn spoiling_any_asked_formula_of_the_bank_by_a_tenth_fails_its_verification() {
    let scratch = Scratch::new();
    let mut spoilt = 0;
    for problem in scratch.run(&["list", "--json"]).json().as_array().unwrap() {
        let [id, topic] = ["id", "topic"].map(|field| problem[field].as_str().unwrap());
        let template =
            fs::read_to_string(project(&format!("problem_bank/{topic}/{id}.yaml"))).unwrap();
        let steps = as_json(&template)["steps"].take();
        let parts = problem["parts"]
            .as_array()
            .unwrap()
            .iter()
            .map(|part| part.as_str().unwrap());
        for part in
            parts.filter(|part| steps[part]["is"].is_string() && steps[part]["options"].is_null())
        {
            let error = scratch
                .write("spoiled.yaml", spoiled(&template, part))
                .refused(&["check", "spoiled.yaml", "--samples=20"]);
            assert!(
                error.contains("disagrees with its independent check"),
                "{id} {part}: {error}"
            );
            spoilt += 1;
        }
    }
    assert!(spoilt > 60, "{spoilt}");
}

#[test]
fn a_failure_comes_with_commands_that_reproduce_it() {
    let scratch = Scratch::new();
    scratch.write(
        "t.yaml",
        small_template("steps:\n  y: {is: sqrt(x - 3) + 1}"),
    );
    let error = scratch.refused(&["check", "t.yaml"]);
    let commands: Vec<Vec<&str>> = error
        .lines()
        .filter_map(|line| line.trim().strip_prefix("strutset "))
        .map(|line| line.split(' ').collect())
        .collect();
    assert_eq!(commands.len(), 2, "{error}");
    for command in commands {
        assert!(scratch.refused(&command).contains("not a number"));
    }
}

#[test]
fn check_fails_what_would_wrong_a_student() {
    for (template, cause) in [
        (
            strut_with("68.97 kN", "68.99 kN"),
            "example of `round-strut` does not hold",
        ),
        (
            strut_with("tolerance: 1.5%", "tolerance: 0.01%"),
            "a careful student",
        ),
        (strut_with("$E =$", r"$\nonsense{E} =$"), "nonsense"),
        (
            small_template("steps:\n  y: {rank: {A: x, B: 25.1}}"),
            "near-tie",
        ),
        (
            small_template("steps:\n  y: {is: '\"a\"', options: {a: << x >>, b: $7$}}"),
            "not distinct",
        ),
    ] {
        let error = Scratch::new()
            .write("t.yaml", template)
            .refused(&["check", "t.yaml"]);
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn check_notes_a_parameter_that_the_sheet_never_shows() {
    let notes = |template: String| {
        Scratch::new()
            .write("t.yaml", template)
            .run(&["check", "t.yaml", "--samples=5"])
            .stdout
    };
    assert!(
        notes(strut_with("  strut:\n", "  strut:\n    show: never\n"))
            .contains("depend on `ends`, which the sheet never shows")
    );
    assert!(
        !notes(strut_with("<< L >>", "so")).contains("never shows"),
        "the figure shows it"
    );
}

#[test]
fn check_measures_acceptance_variety_and_what_cannot_be_told_apart() {
    let rest = "require: [x <= 25]\nsteps:\n  z: {is: x}\n  y: {is: 'if(z > 1, \"big\", \"small\")', options: {big: Big, small: Small}}\n\
                mistakes:\n  less: {with: {z: z - 5}}";
    let findings = Scratch::new()
        .write("t.yaml", small_template(rest))
        .run(&["check", "t.yaml", "--samples=1000", "--json"])
        .json();
    let found = &findings["passed"][0];
    let near = |value: &serde_json::Value, expected: f64| {
        (value.as_f64().unwrap() - expected).abs() < 0.04
    };
    assert!(
        near(&found["accepted"], 0.5) && found["distinct_sheets"] == 25.0,
        "{found}"
    );
    // The mistake shows for x from 2 to 6, and "big" is right for all but x = 1.
    assert!(
        near(&found["mistakes"][0]["unseen"], 0.8)
            && near(&found["parts"][0]["commonest_option"], 0.96),
        "{found}"
    );
    assert!(
        found["warnings"][0]
            .as_str()
            .unwrap()
            .contains("nearly always right")
            && found["parts"][0]["route"].is_null()
    );
}
