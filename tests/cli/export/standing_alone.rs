//! What a question must carry with it onto a site, and what it must not.

use std::collections::BTreeSet;

use super::{Exported, exported};
use crate::export_sites::{Pool, Question, canvas, moodle, unzipped};
use crate::support::{Scratch, assert_has, assert_lacks, words};

const MARKER: &str = "[strutset-pool]";
const GIVEN: &str = "With the numbers above:</strong>";
/// Characters of a feedback that Canvas keeps.
const CANVAS_FEEDBACK: usize = 5_120;

/// The value that a later part of `chain.yaml` is given for the part with this symbol.
fn given(question: &Question, symbol: &str) -> f64 {
    let opening = format!(r"{GIVEN} \(\displaystyle {symbol} = ");
    let (_, rest) = question.text.split_once(&opening).expect(&question.text);
    let (number, _) = rest.split_once('\\').unwrap();

    number.parse().unwrap()
}

fn accepts(pool: &Pool, value: f64) -> bool {
    let mut questions = pool.questions.iter();
    questions.any(|question| question.gaps[0].credit(value) == 1.0)
}

#[test]
fn a_later_part_is_given_results_that_are_nobodys_key() {
    let Exported {
        scratch,
        canvas_report,
        ..
    } = exported("[chain.yaml]", 40);
    let [first, second, third, unrelated] = &canvas(&scratch)[..] else {
        panic!("expected four groups")
    };

    for question in &second.questions {
        assert!(!accepts(first, given(question, "P")));
    }
    for question in &third.questions {
        let [p, q] = ["P", "Q"].map(|symbol| given(question, symbol));
        assert!(!accepts(first, p) && !accepts(second, q));
        assert_eq!(question.gaps[0].credit(3.0 * q), 1.0);
    }

    for group in [first, second, third] {
        assert!(group.questions.len() >= 2, "{}", group.name);
    }
    let variants = moodle(&scratch)[0].questions.len();
    assert_eq!(unrelated.questions.len(), variants);
    assert_lacks(&unrelated.questions[0].text, GIVEN);

    assert_has(&canvas_report, "nobody's key (1b, 1c)");
}

#[test]
fn no_result_is_given_where_every_student_would_be_asked_for_it() {
    let export = exported("[{use: chain.yaml, params: {F: 20 kN}}]", 40);

    let groups = canvas(&export.scratch);

    for question in &groups[1].questions {
        assert_lacks(&question.text, GIVEN);
    }
    assert_eq!(groups[0].questions.len(), groups[1].questions.len());
    assert_has(&export.canvas_report, "too little to be given (1b, 1c)");
}

#[test]
fn canvas_hides_the_results() {
    let files = unzipped(&exported("[chain.yaml]", 1).scratch);

    let mut settings = files.iter().filter(|(path, _)| path.ends_with("meta.xml"));
    let settings = String::from_utf8_lossy(settings.next().unwrap().1);

    assert_has(&settings, "<hide_results>always</hide_results>");
}

#[test]
fn a_long_solution_keeps_the_steps_nearest_to_each_part_in_canvas() {
    let scratch = exported("[chain.yaml]", 1).scratch;
    for (step, times) in [("Doubled", 300), ("Added", 400), ("Trebled", 1000)] {
        let reason = format!("{step}. ").repeat(times);
        scratch.edit("chain.yaml", &format!("{step}."), reason.trim());
    }
    scratch.edit(
        "chain.yaml",
        "You forgot to halve it.",
        &"Long. ".repeat(1000),
    );
    scratch.run(&words(
        "generate hw.yaml --variants 1 --format md --out out --force",
    ));

    let report = scratch.run(&words("export out --to canvas")).stdout;

    let groups = canvas(&scratch);
    let solutions = Vec::from_iter(groups.iter().map(|group| &group.questions[0].solution));
    for (solution, label) in solutions.iter().zip(["1a", "1b", "1c", "1d"]) {
        assert!(solution.chars().count() <= CANVAS_FEEDBACK, "{label}");
        assert_has(solution, &format!("<strong>{label}</strong>"));
    }

    assert_has(solutions[0], "Doubled.");
    assert_lacks(solutions[0], "left out");
    assert_has(solutions[1], "Added.");
    assert_has(solutions[1], "The first steps are left out");
    assert_lacks(solutions[2], "Trebled.");
    assert_has(&report, "steps towards the part (1a, 1b, 1c, 1d)");
    assert_has(&report, "too long for Canvas, and is left out (1d)");
}

#[test]
fn feedback_in_a_moodle_gap_is_plain_and_in_canvas_is_typeset() {
    let scratch = exported("[awkward.yaml]", 1).scratch;
    scratch.edit(
        "awkward.yaml",
        "with: {P: 2 * F}",
        "with: {state: '\"even\"'}",
    );
    scratch.edit(
        "awkward.yaml",
        r"See #2 ~=7:1 } and $\sqrt{x}$ &",
        r"Use **all** of $\pi^2$.",
    );
    scratch.run(&words(
        "generate hw.yaml --variants 1 --format md --out out --force",
    ));
    export_again(&scratch, "");

    let in_moodle = &moodle(&scratch)[0].questions[0].gaps[1].answers[1];
    let in_canvas = &canvas(&scratch)[1].questions[0].gaps[0].answers[1];

    assert_eq!(in_moodle.feedback, "Use all of π².");
    assert_eq!(
        in_canvas.feedback,
        r"Use <strong>all</strong> of \(\pi^2\)."
    );
}

fn export_again(scratch: &Scratch, flags: &str) {
    for site in ["moodle", "canvas"] {
        scratch.run(&words(&format!("export out --to {site} {flags}")));
    }
}

fn texts(scratch: &Scratch) -> BTreeSet<String> {
    let pools = moodle(scratch).into_iter().chain(canvas(scratch));
    let questions = pools.flat_map(|pool| pool.questions);

    questions.map(|question| question.text).collect()
}

#[test]
fn every_question_has_the_marker_and_the_instructors_wording() {
    let scratch = exported("[round-strut.yaml]", 1).scratch;
    let wording = "export: {numbers_only: 'Digits <only>.', name: 'No. {number}'}";
    scratch.write("mine/wording/en.yaml", wording);
    scratch.run(&words(
        "generate hw.yaml --roster roster.csv --layouts mine --out out",
    ));

    export_again(&scratch, "");

    let texts = texts(&scratch);
    assert_eq!(texts.len(), 3);
    for text in &texts {
        assert_has(text, MARKER);
        assert_has(text, "Digits &lt;only&gt;.");
    }
    assert_has(
        &scratch.read("out/export/moodle.xml"),
        &format!("No. 001 {MARKER}"),
    );
}

#[test]
fn the_command_gives_the_maximum_to_set_in_moodle() {
    let report = exported("[round-strut.yaml, kinds.yaml]", 1).moodle_report;

    assert_has(&report, "maximum\ngrade to 8.5,");
}
