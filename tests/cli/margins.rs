//! `check` holds a key as closely as a student is held, and says truly what it compared.

use crate::support::{Scratch, assert_cause, assert_has, assert_lacks, replaced, text, words};

const PLAINLY: &str = "check t.yaml --samples=2";
const STRICTLY: &str = "check t.yaml --samples=2 --strict";

/// A column that buckles at 219.3 kN and carries `load`, with one asked step `y`.
fn column(load: &str, step: &str, part: &str, check: &str) -> String {
    format!(
        "format: 1
id: t
title: Column
params: {{L: 3 m, I: 100 cm^4, E: 200 GPa, G: 185 kN}}
statement: Take << L >>, << I >>, << E >> and << G >>.
structures:
  c:
    column: {{ends: pinned-pinned, length: L, E: E, I: I, load: {load}}}
steps:
  y: {{{step}}}
ask:
  y: {{{part}}}
verify:
  y: {{{check}}}
"
    )
}

fn holding(template: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("t.yaml", template);
    scratch
}

/// The columns that carry `share` times G, counted with `rounding` and checked by `route`.
fn count(share: &str, rounding: &str, route: &str) -> Scratch {
    let step = format!("is: '{rounding}({share} * G / (pi^2*E*I/L^2), 1)', integer: true");
    holding(&column("G", &step, "", route))
}

/// The load that the column can take beside G, multiplied by `factor`.
fn further_load(factor: f64, check: &str) -> Scratch {
    let step = format!("is: {factor} * (pi^2*E*I/L^2 - G), unit: kN");
    holding(&column("G + y", &step, "", check))
}

#[track_caller]
fn assert_unverified(scratch: &Scratch, cause: &str) {
    assert_cause(&scratch.refused(&words(STRICTLY)), cause);

    let said = scratch.run(&words("check t.yaml --samples=2 --json"));
    let part = &said.json()["passed"][0]["parts"][0];
    assert_eq!(part["verified"], false);
    assert_has(text(&part["reason"]), cause);
    assert_has(text(&part["reason"]), "narrower `within`");
}

#[test]
fn an_integer_must_agree_exactly_with_its_check() {
    // 273.3 columns.
    let route = "by: 'round_up(324 * G / fe_load(c), 1)'";
    count("324", "round_up", route).run(&words(STRICTLY));

    let error = count("324", "round_down", route).refused(&words(PLAINLY));
    assert_has(&error, "the steps give 273");
    assert_has(&error, "gives 274, and an integer must agree exactly");
}

#[test]
fn an_integer_that_is_checked_only_roughly_is_not_verified() {
    for route in [
        "by: 324 * G / fe_load(c)",
        "by: 'round_up(324 * G / fe_load(c), 1)', within: 1%",
    ] {
        assert_unverified(&count("324", "round_down", route), "wrong by one");
    }
}

#[test]
fn a_right_integer_passes_where_the_error_of_its_route_decides_the_rounding() {
    // Exactly 300 columns, which finite elements make a little fewer.
    let step = "is: 'round_down(300 * G / G, 1)', integer: true";
    let route = "by: 'round_down(300 * pi^2*E*I/L^2 / fe_load(c), 1)'";
    let scratch = holding(&column("G", step, "", route));

    assert_has(&scratch.run(&words(PLAINLY)).stdout, "y: not verified");
}

#[test]
fn a_small_share_of_the_checked_load_is_verified_only_if_the_routes_agree_closely() {
    let check = "by: fe_factor(c), equals: 1";
    further_load(1.0, check).run(&words(STRICTLY));
    assert_unverified(&further_load(1.03, check), "its tolerance of 1%");

    let narrower = further_load(1.03, &format!("{check}, within: 0.1%"));
    assert_cause(&narrower.refused(&words(PLAINLY)), "disagrees");
}

#[test]
fn a_tolerance_finer_than_the_margin_is_verified_only_if_the_routes_agree_closely() {
    let load = |factor: f64| {
        let step = format!("is: {factor} * pi^2*E*I/L^2, unit: kN");
        holding(&column("G", &step, "tolerance: 4 sf", "by: fe_load(c)"))
    };

    load(1.0).run(&words(STRICTLY));
    assert_unverified(&load(1.004), "its tolerance of 4 sf");
    assert_unverified(&load(0.996), "its tolerance of 4 sf");
}

#[test]
fn a_disagreement_with_equals_gives_the_value_of_the_step_itself() {
    let error = further_load(2.0, "by: fe_factor(c), equals: 1").refused(&words(PLAINLY));

    assert_has(&error, "the steps give 68.6");
    assert_has(&error, "where `equals` is 1.00000");
}

#[test]
fn a_force_that_is_checked_by_a_bare_factor_is_told_of_equals() {
    let error = further_load(1.0, "by: fe_factor(c)").refused(&words(PLAINLY));

    assert_cause(&error, "expected a force");
    assert_has(&error, "`equals: 1`");
}

#[test]
fn ticks_that_rounding_changes_are_not_told_to_widen_a_tolerance() {
    let step = "tick: {a: '219.2 [kN] > pi^2*E*I/L^2', b: true}, options: {a: Buckles, b: Bends}";
    let check = "tick: {a: '219.2 [kN] > fe_load(c)', b: true}";
    let error = holding(&column("G", step, "", check)).refused(&words(PLAINLY));

    assert_cause(&error, "a careful student");
    assert_has(&error, "use `require`");
    assert_lacks(&error, "tolerance");
}

const BRACKET: &str = "format: 1
id: t
title: Bracket
params: {a: 2 m, theta: 30 deg, I: 10 cm^4, E: 200 GPa}
statement: Take << I >> and << E >>.
structures:
  s:
    plane:
      E: E
      joints: {A: [0, a * tan(theta)], B: [a, 0], C: [0, 0]}
      members:
        - {through: [A, B], cable: true}
        - {through: [C, B], I: I, hinges: [C, B]}
      supports: {A: pin, C: pin}
      loads: [{at: B, down: W}]
      dimensions: [{between: [C, B], is: a}]
      angles: [{at: B, between: [A, C], is: theta}]
steps:
  W: {is: pi^2 * E * I / a^2 * tan(theta), unit: kN}
ask:
  W: {}
verify:
  W: {by: fe_factor(s), equals: 1}
";

#[test]
fn a_marked_angle_or_dimension_shows_its_value_unless_its_label_leaves_that_out() {
    holding(BRACKET).run(&words(STRICTLY));

    for name in ["a", "theta"] {
        let in_symbols = format!("is: {{is: {name}, label: x}}}}");
        let template = replaced(BRACKET, &format!("is: {name}}}"), &in_symbols);

        let error = holding(&template).refused(&words(STRICTLY));
        assert_cause(&error, &format!("`{name}`, which the sheet never shows"));
    }
}
