//! Answers as students and textbooks write them.

use strutset::{Mark, Points, Template, Verdict};

use crate::support::fixture;

const CASES: &str = include_str!("../fixtures/typed-answers.txt");

fn template(name: &str) -> Template {
    if name.ends_with(".yaml") {
        Template::load(fixture(name)).unwrap()
    } else {
        Template::built_in(name).unwrap()
    }
}

fn is_as_labelled(mark: &Mark, label: &str) -> bool {
    let earns_nothing = mark.points == Points::default() && mark.verdict != Verdict::Carried;
    mark.verdict.name() == label || (label == "no-marks" && earns_nothing)
}

#[test]
fn every_answer_gets_the_verdict_that_it_is_labelled_with() {
    let mut faults = Vec::new();
    let mut marked = 0;

    for section in CASES.split("\nproblem ").skip(1) {
        let (heading, lines) = section.split_once('\n').unwrap();
        let mut words = heading.split(' ');
        let template = template(words.next().unwrap());
        let values: Vec<_> = words.map(|word| word.split_once('=').unwrap()).collect();
        let instance = template.solve(&values).unwrap();

        let mut expected = ("", "");
        for line in lines
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with("# "))
        {
            if let Some(heading) = line.strip_prefix('[') {
                expected = heading.trim_end_matches(']').split_once(' ').unwrap();
                continue;
            }

            let (step, label) = expected;
            let mark = &instance.mark(&[(step, &line.replace('⏎', "\n"))]).unwrap()[0];
            marked += 1;
            if !is_as_labelled(mark, label) {
                faults.push(format!("{step}: `{line}` should be {label}: {mark:?}"));
            }
        }
    }

    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
    assert!(
        marked > 300,
        "only {marked} answers were read from the file"
    );
}
