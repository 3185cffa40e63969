//! Plane structures against closed forms. With `--nocapture` these print the tables of
//! docs/verification.md.

use std::f64::consts::{FRAC_PI_2, PI, SQRT_2};

use crate::described::{Described, plane};
use crate::table::Table;

/// PL²/EI where a characteristic equation in u = L√(P/EI) changes sign between two values of u.
fn critical(equation: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    assert!(equation(low) * equation(high) < 0.0);

    for _ in 0..100 {
        let middle = (low + high) / 2.0;
        if equation(low) * equation(middle) > 0.0 {
            low = middle;
        } else {
            high = middle;
        }
    }

    low * low
}

/// The moment per radian at the end of a strut, over EI/L, when its far end is pinned.
fn far_pinned(u: f64) -> f64 {
    u * u / (1.0 - u / u.tan())
}

/// The same when its far end is fixed.
fn far_fixed(u: f64) -> f64 {
    u * (u.sin() - u * u.cos()) / (2.0 - 2.0 * u.cos() - u * u.sin())
}

/// A square portal of one section, loaded on each column.
fn portal(supports: &str) -> Described {
    plane(&format!(
        "joints: {{A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}},
         members: [{{through: [A, B, C, D], I: I}}], supports: {{{supports}}},
         loads: [{{at: B, down: P}}, {{at: C, down: P}}]"
    ))
}

/// An upright member from A to C, with B at a share of its height.
fn column(share: f64, rest: &str) -> Described {
    plane(&format!(
        "joints: {{A: [0, 0], B: [0, {share} * L], C: [0, L]}},
         members: [{{through: [A, B, C], I: I}}], {rest}"
    ))
}

/// A level member from A to C, with B at its middle.
fn beam(body: &str, rest: &str) -> Described {
    plane(&format!(
        "joints: {{A: [0, 0], B: [L / 2, 0], C: [L, 0]}},
         members: [{{through: [A, B, C], {body}}}], {rest}"
    ))
}

#[test]
fn portals_match_their_characteristic_equations() {
    let table = Table::within(1e-9);

    let reference = critical(|u| u * u.tan() - 6.0, 0.1, 1.5);
    let found = portal("A: pin, D: pin").factor();
    table.row("Portal on pins, swaying: u tan u = 6", reference, found);

    let reference = critical(|u| u / u.tan() + 6.0, 2.0, 3.1);
    let found = portal("A: fixed, D: fixed").factor();
    table.row("Fixed portal, swaying: u cot u = −6", reference, found);

    let reference = critical(|u| far_pinned(u) + 2.0, PI, 4.4);
    let found = portal("A: pin, D: pin, C: {holds: [x]}").factor();
    table.row("Portal on pins, held: s″ = −2", reference, found);

    let reference = critical(|u| far_fixed(u) + 2.0, 4.5, 6.2);
    let found = portal("A: fixed, D: fixed, B: {holds: [x]}, C: {holds: [x]}").factor();
    table.row("Fixed portal, held on both sides: s = −2", reference, found);

    let leaning = plane(
        "joints: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]},
         members: [{through: [A, B], I: I}, {through: [B, C, D], rigid: true, hinges: [B, C]}],
         supports: {A: fixed, D: pin}, loads: [{at: B, down: P}, {at: C, down: P}]",
    );
    let reference = critical(|u| u.tan() - 2.0 * u, 0.1, 1.5);
    table.row(
        "Cantilever and leaning column: tan u = 2u",
        reference,
        leaning.factor(),
    );
}

#[test]
fn columns_match_their_characteristic_equations() {
    let table = Table::within(1e-9);
    let loaded = |share, held: &str| column(share, &format!("{held}, loads: [{{at: C, down: P}}]"));

    let reference = critical(
        |u| far_pinned(0.3 * u) / 0.3 + far_pinned(0.7 * u) / 0.7,
        4.5,
        6.4,
    );
    let braced = loaded(0.3, "supports: {A: pin, B: {holds: [x]}, C: {holds: [x]}}");
    table.row("Strut braced at 0.3 L", reference, braced.factor());

    let reference = critical(|u| u * u.tan() - 2.0, 0.1, 1.5);
    let sprung = loaded(
        0.5,
        "supports: {A: pin}, springs: [{at: A, rotation: 2 * M}]",
    );
    table.row(
        "Spring of 2EI/L at the foot: u tan u = 2",
        reference,
        sprung.factor(),
    );

    let reference = critical(|u| u.tan() - u + u.powi(3) / 10.0, FRAC_PI_2 + 0.1, 4.4);
    let propped = loaded(0.5, "supports: {A: fixed}, springs: [{at: C, x: 10 * k}]");
    table.row("Spring of 10EI/L³ at the head", reference, propped.factor());

    let pinned = loaded(0.5, "supports: {A: pin, C: {holds: [x]}}");
    let found = pinned.answer("fe_factor(rig, 12)");
    table.row("Pinned strut, mode 12: 144π²", 144.0 * PI * PI, found);

    let equation = |u: f64| (u / 2.0).tan() * (u / SQRT_2).tan() - SQRT_2;
    let twice = column(
        0.5,
        "supports: {A: fixed}, loads: [{at: B, down: P}, {at: C, down: P}]",
    );
    table.row(
        "Cantilever loaded at two levels",
        critical(equation, 0.1, 2.2),
        twice.factor(),
    );

    let between = column(0.5, "supports: {A: pin, C: pin}, loads: [{at: B, down: P}]");
    table.row(
        "Load halfway between two pins: 8π²",
        8.0 * PI * PI,
        between.factor(),
    );

    let heavy = column(
        0.4,
        "supports: {A: fixed}, loads: [{along: [A, C], down: w}]",
    );
    table.row("Self-weight, wL³/EI", 7.837347439, heavy.factor());
}

#[test]
fn links_and_heated_bars_match_closed_forms() {
    let table = Table::within(1e-9);

    let chain = plane(
        "joints: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [3 * L, 0], F: [4 * L, 0]},
         members: [{through: [A, B, C, D, F], rigid: true, hinges: [B, C, D]}],
         supports: {A: pin, F: roller}, springs: [{at: B, y: k}, {at: C, y: k}, {at: D, y: k}],
         loads: [{at: F, left: P}]",
    );
    let third = chain.answer("fe_factor(rig, 3)");
    table.row(
        "Four links on springs, P/kL: 1/(2 + √2)",
        1.0 / (2.0 + SQRT_2),
        chain.factor(),
    );
    table.row("Their mode 3: 1/(2 − √2)", 1.0 / (2.0 - SQRT_2), third);

    let folding = beam(
        "rigid: true, hinges: [B]",
        "supports: {A: pin, C: roller}, springs: [{at: B, hinge: M}], loads: [{at: C, left: P}]",
    );
    table.row(
        "Two links with a spring at their hinge, PL/k",
        4.0,
        folding.factor(),
    );

    let heat = "loads: [{along: [A, C], heat: T, expansion: alpha}]";
    let walled = beam(
        "I: I, A: 50 * A",
        &format!("supports: {{A: fixed, C: fixed}}, {heat}"),
    );
    table.row(
        "Heated between walls: 4π²/50",
        4.0 * PI * PI / 50.0,
        walled.factor(),
    );

    let yielding =
        format!("supports: {{A: pin, C: roller}}, springs: [{{at: C, x: 2 * k}}], {heat}");
    let stretching = beam("I: I, A: 50 * A", &yielding).factor();
    let inextensible = beam("I: I", &yielding).factor();
    table.row(
        "Heated against a spring: π²(1/2 + 1/50)",
        0.52 * PI * PI,
        stretching,
    );
    table.row("The same, inextensible: π²/2", 0.5 * PI * PI, inextensible);
}

#[test]
fn forces_and_deflections_match_closed_forms() {
    let table = Table::within(1e-9);

    let propped = beam(
        "I: I",
        "supports: {A: fixed, C: roller}, loads: [{along: [A, C], down: w}]",
    );
    for (case, reference, question) in [
        (
            "Propped cantilever, prop's force: 3wL/8",
            0.375,
            r#"fe_reaction(rig, "C", "y")"#,
        ),
        (
            "Its fixing moment: wL²/8",
            0.125,
            r#"fe_reaction_moment(rig, "A")"#,
        ),
        (
            "Its moment at midspan: wL²/16",
            0.0625,
            r#"fe_end_moment(rig, "BA")"#,
        ),
        (
            "Its deflection there: wL⁴/192EI",
            1.0 / 192.0,
            r#"-fe_displacement(rig, "B", "y")"#,
        ),
        (
            "Its slope at the prop: wL³/48EI",
            1.0 / 48.0,
            r#"fe_rotation(rig, "C")"#,
        ),
    ] {
        table.row(case, reference, propped.answer(question));
    }

    let hanger = plane(
        "joints: {A: [-L, L], B: [0, L], C: [L, L], D: [0, 0]},
         members: [{through: [A, D, C], A: A}, {through: [B, D], A: A}],
         supports: {A: pin, B: pin, C: pin}, loads: [{at: D, down: P}]",
    );
    let found = hanger.answer(r#"fe_force(rig, "BD")"#);
    table.row("Three bars, the middle force: 2 − √2", 2.0 - SQRT_2, found);

    let on_struts = plane(
        "joints: {A: [0, L], B: [L, L], C: [2 * L, L], D: [L, 0], F: [2 * L, 0]},
         members: [{through: [A, B, C], rigid: true},
                   {through: [B, D], I: I, hinges: [B]}, {through: [C, F], I: I, hinges: [C]}],
         supports: {A: pin, D: pin, F: pin}, loads: [{at: C, down: P}]",
    );
    let found = on_struts.answer(r#"-fe_force(rig, "CF")"#);
    table.row("Rigid beam on two like struts, the outer force", 0.8, found);

    let pushed = beam(
        "I: I",
        "supports: {A: pin, C: roller}, loads: [{along: [A, C], down: w}, {at: C, left: 4 * P}]",
    );
    let moment = (1.0 / 1f64.cos() - 1.0) / 4.0;
    let deflection = (moment - 0.125) / 4.0;
    table.row(
        "Beam-column under w at u = 2, moment",
        moment,
        pushed.answer("fe_moment(rig)"),
    );
    table.row(
        "Its deflection",
        deflection,
        pushed.answer("fe_deflection(rig)"),
    );
}
