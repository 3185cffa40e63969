//! Integers, demanded figures and ticks.

use super::Fixture;
use crate::marking::Verdict::{Carried, Correct, Mistake, Review, Wrong};
use crate::marking::{Marker, Marking, RawAnswer, Terms};
use crate::problem::{Share, Tolerance};

/// P = 250 kN, Q = 123.45 kN, n = 250 000 / 7 = 35 714.3 rounded up, and `holds` is A and C.
const TEMPLATE: &str = r#"
format: 1
id: demands
title: Demands
params: {F: 250 kN}
statement: Given << F >>.
steps:
  P: {is: F, unit: kN}
  Q: {is: 0.4938 * F, unit: kN}
  n: {is: 'round_up(P / 7 [N], 1)', integer: true}
  holds:
    tick: {A: 'P > 100 [kN]', B: 'P > 300 [kN]', C: true, D: false}
    options:
      A: Length and ends
      B: {en: Colour, ja: 色}
      C: {en: 'Modulus, in tension', ja: 剛性}
      D: Age
  empty: {tick: {A: false, B: false}, options: {A: One, B: Other}}
ask:
  P: {figures: 4}
  Q: {figures: 2, figures_penalty: 0.25}
  n:
  holds: {partial: true}
  empty:
mistakes:
  seventh: {with: {n: 'P / 49 [N]'}, credit: 0.5}
"#;

fn demands() -> Fixture {
    Fixture::of(TEMPLATE)
}

fn points(fixture: &Fixture, step: &str, text: &str) -> f64 {
    fixture.mark(&[(step, text)]).points.value()
}

#[test]
fn an_integer_is_printed_in_full_and_its_neighbours_are_wrong() {
    let fixture = demands();

    assert_eq!(fixture.instance().text("n").unwrap(), "35715");
    fixture.all("n", Correct, &["35715", "35,715", "35715.0", "3.5715e4"]);
    fixture.all("n", Wrong, &["35714", "35716", "35714.9", "35700"]);
}

#[test]
fn an_assignment_cannot_widen_an_integer() {
    let terms = Terms::of(&demands().template, &Tolerance::Percent(5.0));

    assert_eq!(terms[2].tolerance, Tolerance::Percent(0.0));
}

#[test]
fn an_integer_follows_an_earlier_slip_exactly() {
    let after_a_slip = |n| demands().mark(&[("P", "140.0"), ("n", n)]).verdict;

    assert_eq!(after_a_slip("20000"), Carried);
    assert_eq!(after_a_slip("20001"), Wrong);
}

#[test]
fn a_mistake_that_leaves_a_fraction_is_recognised_when_rounded() {
    demands().all("n", Mistake, &["5102.04", "5100"]);
}

#[test]
fn other_figures_than_those_demanded_lose_the_penalty() {
    let fixture = demands();

    for text in [
        "250.0",
        "0.2500 MN",
        "250000 N",
        "2.500e2",
        "251,0",
        "250 kN = 250.0 kN",
    ] {
        assert_eq!(points(&fixture, "P", text), 1.0, "{text}");
    }
    for text in ["250", "250.00", "0.25 MN", "1/4 MN", "79.58π"] {
        let mark = fixture.mark(&[("P", text)]);

        assert_eq!(mark.points.value(), 0.5, "{text}");
        assert_eq!(mark.mistake(&fixture.template), Some("significant-figures"));
    }
}

#[test]
fn rounding_as_demanded_is_right_though_it_leaves_the_tolerance() {
    let fixture = demands();

    // 123.45 kN is 12.59 tf.
    fixture.all("Q", Correct, &["120", "1.2e5 N", "13 tf"]);
    fixture.all("Q", Wrong, &["130", "121", "100", "14 tf"]);
    assert_eq!(points(&fixture, "Q", "123.5"), 0.75);
}

#[test]
fn the_penalties_for_figures_and_for_a_unit_both_apply() {
    let mut fixture = demands();
    fixture.marking.unit_penalty = Some(Share::of(1, 2));

    assert_eq!(points(&fixture, "P", "250"), 0.25);
}

#[test]
fn a_workbook_is_not_blamed_for_the_zeros_that_it_drops() {
    let fixture = demands();
    let marker = Marker {
        instance: &fixture.instance(),
        terms: &Terms::of(&fixture.template, &Tolerance::default()),
        marking: &Marking::default(),
    };
    let verdict = |cell| {
        let cell = RawAnswer::Number(cell);
        marker.mark(&[Some(&cell), None, None, None, None], &[])[0].verdict
    };

    assert_eq!(verdict(250.0), Correct);
    assert_eq!(verdict(250.01), Mistake);
}

#[test]
fn ticks_are_read_by_number_label_or_text_in_any_order() {
    let texts = [
        "1, 3",
        "3 1",
        "13",
        "1.3",
        "(1), (3)",
        "①③",
        "1と3",
        "1 and 3",
        "c, a",
        "A、剛性",
        "Length and ends; Modulus, in tension",
        "(1) Length and ends; (3) Modulus, in tension",
    ];

    demands().all("holds", Correct, &texts);
}

#[test]
fn ticks_that_hedge_or_contradict_themselves_go_to_review() {
    let texts = [
        "1 or 3",
        "1, 3?",
        "1, 5",
        "1, 1, 3",
        "1-3",
        "1, 6",
        "all but 2",
        "not 2",
        ",",
    ];

    demands().all("holds", Review, &texts);
}

#[test]
fn none_is_an_answer_and_is_right_only_where_nothing_applies() {
    let fixture = demands();

    fixture.all(
        "empty",
        Correct,
        &["3", "0", "none", "None of these", "なし"],
    );
    fixture.all("empty", Wrong, &["1", "1, 2"]);
    fixture.all("holds", Wrong, &["5", "none"]);
}

#[test]
fn partial_credit_is_for_right_ticks_less_wrong_ones_and_only_where_it_is_given() {
    let partial = demands();
    let strict = Fixture::of(&TEMPLATE.replace("{partial: true}", ""));

    for (text, earned) in [
        ("1", 0.5),
        ("1 2 3", 0.5),
        ("1 2", 0.0),
        ("all", 0.0),
        ("2", 0.0),
    ] {
        assert_eq!(points(&partial, "holds", text), earned, "{text}");
        assert_eq!(strict.mark(&[("holds", text)]).verdict, Wrong, "{text}");
    }
}

#[test]
fn ticks_follow_an_earlier_slip() {
    let mark = demands().mark(&[("P", "400.0"), ("holds", "1, 2, 3")]);

    assert_eq!(mark.verdict, Carried);
}

#[test]
fn a_list_is_not_taken_for_the_one_option_in_it_that_is_recognised() {
    let members = Fixture::of(&TEMPLATE.replace("A: Length and ends", "A: Member L0U1"));

    members.all("holds", Correct, &["L0U1 and the modulus"]);
    members.all("holds", Review, &["L0U1 and the long one"]);
}
