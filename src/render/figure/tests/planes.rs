//! Figures of plane structures and built-up sections, from whole templates.

use super::compose;
use super::legible::assert_legible;
use super::templates::{
    assert_labelled, drawn_by, figure, fixture, fixtures, in_feet, labels, scenes,
};
use crate::base::{Lang, Wording};
use crate::problem::scene::Audience;
use crate::render::figure::draw::Pen;

/// A rigid beam whose joints B and C are at these distances from its pin.
fn beam(b: &str, c: &str, more: &str) -> String {
    in_feet(&format!(
        "{{plane: {{joints: {{A: [0, 0], B: ['{b}', 0], C: ['{c}', 0]}}, \
         members: [{{through: [A, B, C], rigid: true}}], supports: {{A: pin, C: roller}}, \
         loads: [{{at: B, down: P}}], {more}}}}}"
    ))
}

#[test]
fn no_label_of_any_fixture_touches_another_or_a_line() {
    let templates = [fixtures("plane"), fixtures("free_bodies")].concat();
    assert!(templates.len() > 20);

    for yaml in templates {
        for (student, lang) in [("a", Lang::En), ("b", Lang::Ja), ("c", Lang::En)] {
            for audience in [Audience::Sheet, Audience::Solution] {
                for scene in scenes(&yaml, student, audience, lang).unwrap() {
                    assert_legible(&scene, lang);
                }
            }
        }
    }
}

#[test]
fn labels_of_a_crowded_frame_stay_clear_from_slender_to_squat() {
    for step in 0..16 {
        let width = 0.02 * libm::pow(1.6, f64::from(step));
        let yaml = in_feet(&format!(
            "{{plane: {{joints: {{A: [0, 0], B: [0, a], C: [0, L], D: [{width} * L, L], \
             F: [{width} * L, a]}}, \
             members: [{{through: [A, B, C, D], EI: P * L^2, name: mast}}, \
             {{through: [D, F], rigid: true, hinges: [D]}}], \
             supports: {{A: pin, F: {{holds: [y], angle: '20 [deg]'}}}}, \
             springs: [{{at: A, rotation: P * L}}, {{at: F, x: P / a}}, {{at: D, hinge: P * a}}], \
             loads: [{{at: C, down: P, right: P}}, {{at: B, down: P, moment: P * a}}, \
             {{along: [C, D], down: P / L}}]}}}}"
        ));

        for audience in [Audience::Sheet, Audience::Solution] {
            assert_legible(
                &scenes(&yaml, "a", audience, Lang::En).unwrap()[0],
                Lang::En,
            );
        }
    }
}

#[test]
fn dimensions_are_in_the_terms_and_units_of_the_coordinates() {
    assert_labelled(&beam("a", "a + L", ""), &["a = 3 ft", "L = 10 ft"]);
    assert_labelled(&beam("L - a", "L", ""), &["a = 3 ft", "L = 10 ft"]);
    assert_labelled(&beam("L / 4", "L", ""), &["L/4 = 2.5 ft", "L = 10 ft"]);
    assert_labelled(&beam("6 [in]", "20 [in]", ""), &["6 in", "14 in"]);
}

#[test]
fn an_arm_too_short_to_see_is_drawn_longer_and_the_figure_says_so() {
    let short = beam("1 [in]", "L", "");
    assert_labelled(&short, &["1 in", "not to scale"]);

    let long = labels(&beam("a", "L", ""), Audience::Sheet);
    assert!(!long.contains(&"not to scale".to_owned()));
}

#[test]
fn a_member_has_its_symbol_beside_it_and_the_value_is_given_once() {
    let labels = labels(&fixture("loaded-portal.yaml"), Audience::Sheet);
    let count = |wanted: &str| labels.iter().filter(|label| *label == wanted).count();

    assert_eq!(
        [count("I"), count("2I"), count("I = 8×10^7 mm^4")],
        [2, 1, 1]
    );
}

#[test]
fn a_truss_in_feet_is_dimensioned_in_feet() {
    let truss = in_feet(
        "{truss: {joints: {A: [0, 0], B: [L, 0], C: [a, a]}, bars: [AB, BC, CA], \
         supports: {A: pin, B: roller}, loads: {C: {down: P}}}}",
    );

    assert_labelled(&truss, &["a = 3 ft", "L = 10 ft"]);
}

#[test]
fn a_sheet_gives_away_neither_a_length_that_is_asked_nor_a_shape_nor_a_centroid() {
    let unknown = beam("x / 2", "x", "");
    assert_labelled(&unknown, &["x", "x/2"]);
    assert!(labels(&unknown, Audience::Solution).contains(&"x/2 = 10.5 ft".to_owned()));

    for (name, secret) in [("two-links.yaml", "buckled"), ("angle.yaml", "centroid")] {
        let (_, on_sheet) = figure(&fixture(name), Audience::Sheet);
        let (_, in_solution) = figure(&fixture(name), Audience::Solution);

        assert!(!on_sheet.contains(secret), "{on_sheet}");
        assert!(in_solution.contains(secret), "{in_solution}");
    }
}

#[test]
fn a_dimension_or_an_angle_that_the_joints_contradict_is_refused() {
    for (marks, cause) in [
        (
            "dimensions: [{between: [A, B], is: L}]",
            "not how far A is from B",
        ),
        (
            "angles: [{at: A, between: [up, B], is: 1}]",
            "which is 90.0°",
        ),
    ] {
        let error = scenes(&beam("a", "L", marks), "a", Audience::Sheet, Lang::En).unwrap_err();

        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn the_ground_stays_still_while_a_foot_rolls_along_it() {
    let yaml = in_feet(
        "{plane: {joints: {A: [0, 0], B: [0, L]}, members: [{through: [A, B], EI: P * L^2}], \
         supports: {A: {holds: [y, rotation]}, B: {holds: [x]}}, loads: [{at: B, down: P}]}}",
    );
    let (canvas, _) = figure(&yaml, Audience::Solution);

    let column = drawn_by(&canvas, Pen::Member);
    let outlines = canvas
        .strokes
        .iter()
        .filter(|stroke| stroke.pen == Pen::Outline);
    let ground = outlines
        .map(|stroke| stroke.bounds)
        .find(|line| line.min.y > column.max.y);
    let ground = ground.unwrap();

    // The head is held, so the left of the column's box is where the foot stood.
    assert!(column.size().x > 15.0);
    assert!((ground.centre().x - column.min.x).abs() < 1e-6);
    assert!(ground.max.x > column.max.x + 10.0);
}

#[test]
fn the_open_side_of_a_notch_is_not_drawn() {
    let channel = in_feet(
        "{section: {parts: [{square: L}, \
         {rectangle: {width: L - a, depth: a}, at: [a / 2, 0], hole: true}]}}",
    );
    let (canvas, _) = figure(&channel, Audience::Sheet);

    let body = drawn_by(&canvas, Pen::Outline);
    let [_, top_right, bottom_right, _] = body.corners();
    let is_outlined = |share| {
        let at = top_right.towards(bottom_right, share);
        let mut lines = canvas
            .strokes
            .iter()
            .filter(|line| line.pen == Pen::Outline);

        lines.any(|line| line.bounds.grown(1.0).contains(at))
    };

    assert!(is_outlined(0.2));
    assert!(!is_outlined(0.5));
}

#[test]
fn the_description_tells_what_holds_and_loads_the_structure_in_each_language() {
    let yaml = fixture("two-links.yaml");

    for (lang, sentences) in [
        (
            Lang::En,
            [
                "It is hinged at B.",
                "A horizontal spring holds B.",
                "Load P = 1 kN at C",
            ],
        ),
        (
            Lang::Ja,
            [
                "B でピン接合。",
                "B に水平ばね。",
                "C に下向きの荷重 P = 1 kN。",
            ],
        ),
    ] {
        let scenes = scenes(&yaml, "a", Audience::Sheet, lang).unwrap();
        let (_, alt) = compose(&scenes[0], Wording::builtin(lang)).unwrap();

        for sentence in sentences {
            assert!(alt.contains(sentence), "{alt}");
        }
    }
}
