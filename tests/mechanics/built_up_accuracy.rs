//! Sections of parts against the parallel-axis theorem, and those that are refused.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::build::{assert_close, assert_refused};
use crate::described::section;
use crate::table::Table;

const AREA: &str = "outline_area(rig)";

#[test]
fn sections_of_parts_match_closed_forms() {
    let table = Table::within(1e-12);

    // Legs of 6 and 4, 1 thick: A = 9, and about the heel Ix = 73, Iy = 23 and Ixy = 12.75.
    let angle = section(
        "{rectangle: {width: L, depth: 6 * L}, at: [L / 2, 3 * L]},
         {rectangle: {width: 3 * L, depth: L}, at: [2.5 * L, L / 2]}",
    );
    let x = 10.5 / 9.0;
    let y = 19.5 / 9.0;
    let about_x = 73.0 - 9.0 * y * y;
    let about_y = 23.0 - 9.0 * x * x;
    let product: f64 = 12.75 - 9.0 * x * y;
    let radius = product.hypot((about_x - about_y) / 2.0);

    for (case, reference, question) in [
        (
            "Angle 6 × 4 × 1, height of the centroid",
            y,
            r#"outline_centroid(rig, "y")"#,
        ),
        (
            "Its product of area",
            product,
            r#"outline_inertia(rig, "xy")"#,
        ),
        (
            "Its least second moment",
            (about_x + about_y) / 2.0 - radius,
            "outline_inertia(rig)",
        ),
        (
            "Its strong axis, rad",
            (-product / radius).asin() / 2.0,
            "outline_angle(rig)",
        ),
    ] {
        table.row(case, reference, angle.answer(question));
    }

    let crescent = section("{circle: 2 * L}, {circle: L, at: [L / 2, 0], hole: true}");
    let found = crescent.answer(r#"outline_inertia(rig, "y")"#);
    table.row(
        "Disc with a hole from centre to rim: 29π/192",
        29.0 * PI / 192.0,
        found,
    );
}

#[test]
fn a_part_may_be_turned_and_a_polygon_may_go_round_either_way() {
    let lying = section("{h: {depth: 4 * L, width: 2 * L, web: L, flange: L}, turned: true}");
    assert_close(lying.answer(r#"outline_inertia(rig, "y")"#), 10.0, 1e-12);
    assert_eq!(lying.answer("outline_angle(rig)"), FRAC_PI_2);

    let clockwise = section("{polygon: [[0, 0], [0, 3 * L], [2 * L, 0]], at: [L, 0]}");
    assert_close(
        clockwise.answer(r#"outline_centroid(rig, "x")"#),
        5.0 / 3.0,
        1e-12,
    );
    assert_close(clockwise.answer(r#"outline_inertia(rig, "x")"#), 1.5, 1e-12);
}

#[test]
fn parts_may_touch_and_a_hole_may_span_two_of_them() {
    let drilled = section(
        "{square: L, at: [-L / 2, 0]}, {square: L, at: [L / 2, 0]}, {circle: L, hole: true}",
    );
    let filled = section("{tube: {outer: 0.3 * L, wall: 0.1 * L}}, {circle: 0.1 * L}");

    assert_close(drilled.answer(AREA), 2.0 - PI / 4.0, 1e-12);
    assert_close(filled.answer(AREA), 0.09 * PI / 4.0, 1e-12);
}

#[test]
fn parts_that_overlap_and_holes_in_nothing_are_refused() {
    let overlap = "parts 1 and 2 of the section overlap";
    let outside = "the hole that is part 2 reaches outside";

    for (parts, cause) in [
        (
            "{square: L}, {square: L, at: [0.999 * L, 0.999 * L]}",
            overlap,
        ),
        ("{square: L}, {square: L / 2}", overlap),
        (
            "{circle: L}, {circle: L, at: [0.6 * L, 0.799 * L]}",
            overlap,
        ),
        (
            "{square: L}, {circle: L, at: [0.85 * L, 0.85 * L]}",
            overlap,
        ),
        (
            "{square: L}, {circle: L / 2, at: [0.251 * L, 0], hole: true}",
            outside,
        ),
        (
            "{square: L}, {circle: L / 2, at: [0, 3 * L], hole: true}",
            outside,
        ),
        ("{circle: L}, {square: 0.71 * L, hole: true}", outside),
        (
            "{tube: {outer: L, inner: L / 2}}, {square: L / 4, hole: true}",
            outside,
        ),
        (
            "{square: L}, {circle: L / 2, hole: true}, {square: L / 4, hole: true}",
            "holes that are parts 2 and 3 overlap",
        ),
        ("{square: L}, {square: L, hole: true}", "has no material"),
        (
            "{polygon: [[0, 0], [L, L], [L, 0], [0, 2 * L]]}",
            "crosses itself",
        ),
        ("{square: L, circle: L}", "no clear shape for part 1"),
        (
            "{square: L}, {square: -L}",
            "part 2: the section's width is negative",
        ),
        ("", "number of parts cannot be 0"),
    ] {
        assert_refused(section(parts).ask(AREA), cause);
    }
}
