//! Values and verdicts that were worked out apart from the program.

use serde_json::Value;

use crate::support::{Scratch, fixture};

fn cases(file: &str) -> Vec<Value> {
    let cases: Vec<Value> = serde_json::from_slice(&std::fs::read(fixture(file)).unwrap()).unwrap();
    assert!(!cases.is_empty());
    cases
}

fn solve(case: &Value) -> Value {
    let problem = case["problem"].as_str().unwrap();
    let problem = if problem.ends_with(".yaml") {
        fixture(&format!("reference/{problem}"))
    } else {
        problem.to_owned()
    };
    let mut args = vec!["solve".to_owned(), problem, "--json".to_owned()];
    for (field, flag) in [("set", "--set"), ("answers", "--answer")] {
        let pairs = case[field].as_object().into_iter().flatten();
        args.extend(pairs.map(|(name, text)| format!("{flag}={name}={}", text.as_str().unwrap())));
    }
    Scratch::new().run(&args).json()
}

#[test]
fn the_bank_gives_the_reference_values() {
    for case in cases("reference/values.json") {
        let solved = solve(&case);
        for (name, expected) in case["si"].as_object().unwrap() {
            let found = &solved["steps"][name]["value"];
            match (found.as_f64(), expected.as_f64()) {
                (Some(found), Some(expected)) => {
                    assert!(
                        (found - expected).abs() <= 1e-6 * expected.abs(),
                        "{name} is {found}: {case}"
                    )
                }
                _ => assert_eq!(found, expected, "{case}"),
            }
        }
    }
}

#[test]
fn typed_answers_get_the_reference_verdicts() {
    for case in cases("reference/typed-answers.json") {
        let solved = solve(&case);
        let verdict = &solved["parts"][case["part"].as_str().unwrap()]["verdict"];
        assert!(
            case["verdict"].as_array().unwrap().contains(verdict),
            "{verdict}: {case}"
        );
    }
}
