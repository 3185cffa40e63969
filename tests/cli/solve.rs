//! `solve`, `list` and the commands that help an author start.

use serde_json::json;

use crate::support::{Scratch, fixture};

#[test]
fn solve_reports_values_in_si_and_marks_a_trial_answer() {
    let strut = fixture("round-strut.yaml");
    let args = [
        "solve",
        &strut,
        "--json",
        "--set=L=300 cm",
        "--set=d=50 mm",
        "--set=ends=fixed-free",
        "--answer=Pcr=69 kN",
    ];
    let solved = Scratch::new().run(&args).json();
    assert_eq!(solved["problem"], "round-strut");
    assert_eq!(
        solved["params"]["L"],
        json!({"text": "300 cm", "value": 3.0})
    );
    assert_eq!(solved["params"]["ends"]["value"], "fixed-free");
    // A quarter of the pin-ended bar's 68.97 kN.
    assert_eq!(solved["steps"]["Pcr"]["text"], "17.24 kN");
    let feedback = "The supports change the effective length.";
    assert_eq!(
        solved["parts"]["Pcr"],
        json!({"verdict": "mistake", "points": 0.5, "max": 2, "mistake": "forgot-k", "feedback": feedback})
    );
    assert_eq!(solved["parts"]["I"]["verdict"], "blank");
}

#[test]
fn an_unmet_require_is_a_warning_but_an_impossible_value_is_an_error() {
    let (scratch, strut) = (Scratch::new(), fixture("round-strut.yaml"));
    assert!(
        scratch
            .run(&["solve", &strut, "--set=L=1/10 m"])
            .stderr
            .contains("`lk / (d / 4) >= 100` does not hold")
    );
    for (set, cause) in [
        ("L=-3 m", "cannot be negative"),
        ("L=3", "has no unit"),
        ("L=3 kN", "is a force"),
        ("E=-205 GPa", "modulus"),
        ("ends=fixed-fre", "did you mean `fixed-free`?"),
        ("l=3 m", "did you mean `L`?"),
    ] {
        let error = scratch.refused(&["solve", &strut, "--set", set]);
        assert!(error.contains(cause), "{error}");
    }
    assert!(
        scratch
            .refused(&["solve", "euler-rectangel"])
            .contains("did you mean `euler-rectangle`?")
    );
    scratch.exits(2, &["solve"]);
}

#[test]
fn a_formula_keeps_its_exact_fraction() {
    let solved = Scratch::new()
        .run(&[
            "solve",
            "euler-formula",
            "--json",
            "--set=n=3",
            "--set=m=2",
            "--set=ends=fixed-pinned",
        ])
        .json();
    assert_eq!(solved["steps"]["Pcr"]["value"], "50*pi^2*E*b^4/(1323*l^2)");
}

#[test]
fn list_filters_and_shows_own_templates_beside_the_bank() {
    let scratch = Scratch::new();
    let ids = |args: &[&str]| -> Vec<String> {
        scratch
            .run(args)
            .json()
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| entry["id"].as_str().unwrap().to_owned())
            .collect()
    };
    assert_eq!(
        ids(&["list", "--json", "--topic=section-sizing", "--level=basic"]),
        ["size-circle", "size-square"]
    );
    let built_in = ids(&["list", "--json"]).len();
    scratch.run(&["new", "bank/mine.yaml"]);
    assert!(
        ids(&["list", "--json"]).len() == built_in + 1
            && scratch.run(&["list"]).stdout.contains("mine")
    );
    assert!(
        scratch
            .refused(&["list", "--topic=trus"])
            .contains("did you mean `truss`?")
    );
}

#[test]
fn a_new_template_is_commented_passes_check_and_overwrites_nothing() {
    let scratch = Scratch::new();
    for args in [
        &["new", "scratch.yaml"][..],
        &["new", "copy.yaml", "--from", "truss-brace"],
    ] {
        scratch.run(args);
        assert!(
            scratch
                .read(args[1])
                .lines()
                .filter(|line| line.starts_with("# "))
                .count()
                >= 8
        );
        scratch.run(&["check", args[1], "--samples=20"]);
    }
    assert!(
        scratch
            .write("scratch.yaml", "mine")
            .refused(&["new", "scratch.yaml"])
            .contains("already exists")
    );
    assert_eq!(scratch.read("scratch.yaml"), "mine");
}

#[test]
fn completions_name_the_commands() {
    assert!(
        Scratch::new()
            .run(&["completions", "bash"])
            .stdout
            .contains("generate")
    );
}
