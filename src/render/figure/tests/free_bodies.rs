//! Free bodies: which arrows they get, where these point, and what is refused.

use super::compose;
use super::templates::{in_feet, refusal, scenes};
use crate::base::{Lang, Wording};
use crate::mechanics::plane::Action;
use crate::problem::scene::{Audience, Body, PartScene, Scene};
use crate::render::figure::draw::geometry::Point;
use crate::render::figure::draw::{Canvas, Pen, Shape};
use crate::render::figure::typeset;

/// The brace BD runs at 3 in 4.
const PANEL: &str =
    "{truss: {pattern: panel, width: 4 * a, height: 3 * a, loads: {D: {right: P}}}}";
const PROPPED_BEAM: &str = "{plane: {joints: {A: [0, L], C: [a, L], B: [2 * a, L], D: [a, 0]}, \
    members: [{through: [A, C, B], rigid: true}, {through: [C, D], EI: P * L^2, hinges: [C, D]}], \
    supports: {A: pin, D: pin}, loads: [{at: B, down: P}]}}";
const CANTILEVER: &str = "{plane: {joints: {A: [0, 0], B: [L, 0]}, \
    members: [{through: [A, B], EI: P * L^2}], supports: {A: fixed}, \
    springs: [{at: B, y: P / a}], loads: [{at: B, down: P}]}}";

fn with_body(structure: &str, keys: &str) -> String {
    let step = format!("is: 7 * a, free_body: {{of: rig, {keys}}}");

    in_feet(structure).replace("is: 7 * a", &step)
}

fn free_body(structure: &str, keys: &str) -> Scene {
    let yaml = with_body(structure, keys);

    scenes(&yaml, "a", Audience::Solution, Lang::En)
        .unwrap()
        .pop()
        .unwrap()
}

fn composed(structure: &str, keys: &str) -> (Canvas, String) {
    compose(&free_body(structure, keys), Wording::builtin(Lang::En)).unwrap()
}

fn part(structure: &str, keys: &str) -> PartScene {
    let Scene::FreeBody(scene) = free_body(structure, keys) else {
        panic!("expected a free body");
    };
    let Body::Part(part) = scene.body else {
        panic!("expected a part");
    };
    part
}

/// Each force with its direction and each moment with its sense, in the order of their labels.
fn arrows(structure: &str, keys: &str) -> Vec<String> {
    let part = part(structure, keys).part;

    let mut arrows = Vec::new();
    for (load, labels) in part.plane.loads.iter().zip(&part.loads) {
        let label = typeset(labels.size.as_ref().unwrap()).spoken().to_owned();

        arrows.push(match load.action {
            Action::Force { direction, .. } => {
                let [x, y] = direction.map(|part| part + 0.0);
                format!("{label} {x:.1} {y:.1}")
            }
            Action::Moment { sense, .. } => format!("{label} {sense}"),
            Action::Spread { .. } | Action::Heat { .. } => label,
        });
    }

    arrows.sort();
    arrows
}

fn column(ends: &str) -> String {
    format!("{{column: {{ends: {ends}, length: L, load: P}}}}")
}

/// 1 for each moment that is drawn anticlockwise and -1 for each other, from the top down.
fn senses_of_moments(canvas: &Canvas) -> Vec<f64> {
    let mut arcs: Vec<&[Point]> = Vec::new();
    for stroke in canvas
        .strokes
        .iter()
        .filter(|stroke| stroke.pen == Pen::Curve)
    {
        if let Shape::Line(span) = &stroke.shape
            && span.len() > 2
        {
            arcs.push(&canvas.points[span.clone()]);
        }
    }
    arcs.sort_by(|first, second| first[0].y.total_cmp(&second[0].y));

    let to_the_right = |arc: &[Point]| (arc[1] - arc[0]).across().dot(arc[2] - arc[1]);
    arcs.into_iter()
        .map(|arc| -to_the_right(arc).signum())
        .collect()
}

#[test]
fn the_bars_of_a_joint_pull_away_from_it() {
    assert_eq!(
        arrows(PANEL, "joint: D"),
        [
            "N_AD 0.0 -1.0",
            "N_BD 0.8 -0.6",
            "N_DC 1.0 0.0",
            "P 1.0 0.0"
        ]
    );
    assert_eq!(
        arrows(PANEL, "joint: B"),
        [
            "H_B 1.0 0.0",
            "N_BD -0.8 0.6",
            "N_CB 0.0 1.0",
            "V_B 0.0 1.0"
        ]
    );
}

#[test]
fn the_whole_structure_has_reactions_for_its_supports_and_springs() {
    assert_eq!(
        arrows(CANTILEVER, ""),
        [
            "H_A 1.0 0.0",
            "M_A 1",
            "P 0.0 -1.0",
            "V_A 0.0 1.0",
            "V_B 0.0 1.0"
        ]
    );
}

#[test]
fn a_strut_that_is_taken_off_leaves_only_its_axial_force() {
    assert_eq!(
        arrows(PROPPED_BEAM, "members: [AB]"),
        ["H_A 1.0 0.0", "N_CD 0.0 -1.0", "P 0.0 -1.0", "V_A 0.0 1.0"]
    );
}

#[test]
fn a_beam_that_is_taken_off_its_strut_leaves_the_forces_of_a_pin() {
    assert_eq!(
        arrows(PROPPED_BEAM, "members: [CD]"),
        ["H_C 1.0 0.0", "H_D 1.0 0.0", "V_C 0.0 1.0", "V_D 0.0 1.0"]
    );
}

#[test]
fn the_two_faces_of_a_cut_through_a_beam_have_opposite_forces() {
    let at_cut = |keys: &str| {
        let mut arrows = arrows(CANTILEVER, keys);
        arrows.retain(|arrow| arrow.contains("_AB"));
        arrows
    };

    assert_eq!(
        at_cut("left_of: AB"),
        ["M_AB 1", "N_AB 1.0 0.0", "V_AB 0.0 -1.0"]
    );
    assert_eq!(
        at_cut("right_of: AB"),
        ["M_AB -1", "N_AB -1.0 0.0", "V_AB 0.0 1.0"]
    );
}

#[test]
fn an_author_renames_reverses_and_leaves_out_arrows() {
    let keys = "members: [AB], reversed: [N_DC], labels: {N_CD: S, H_A: ''}";

    assert_eq!(
        arrows(PROPPED_BEAM, keys),
        ["P 0.0 -1.0", "S 0.0 1.0", "V_A 0.0 1.0"]
    );
}

#[test]
fn a_section_through_a_girder_shows_its_centre_of_moments_without_the_load_there() {
    let girder = "{truss: {pattern: pratt, panels: 4, width: a, height: a, panel_load: P}}";
    let (_, alt) = composed(
        girder,
        "left_of: '<% if a > 1 %>U1U2<% endif %>', about: L2",
    );

    assert!(
        alt.starts_with("A free body that holds L0, L1, U1."),
        "{alt}"
    );
    assert!(
        alt.contains("Member U1U2 pulls on it with N_U1U2."),
        "{alt}"
    );
    assert!(alt.contains("Member U1L2 pulls"), "{alt}");
    assert!(alt.contains("Moments are taken about L2."), "{alt}");
    assert_eq!(alt.matches("Load P").count(), 1, "{alt}");
}

#[test]
fn the_moments_on_a_cut_column_resist_its_buckled_shape() {
    for (ends, senses) in [
        ("fixed-free", &[1.0][..]),
        ("pinned-pinned", &[-1.0]),
        ("fixed-fixed", &[-1.0, -1.0]),
        ("fixed-guided", &[1.0, 1.0]),
    ] {
        let (canvas, _) = composed(&column(ends), "");

        assert_eq!(senses_of_moments(&canvas), senses, "{ends}");
    }
}

#[test]
fn a_cut_column_has_a_shear_force_only_where_its_head_is_pushed_sideways() {
    let told = |ends: &str| composed(&column(ends), "").1;

    assert!(told("fixed-pinned").contains("Also on the head: H. On the cut: N, V, M."));
    assert!(told("pinned-pinned").contains("at the head. On the cut: N, M."));
}

#[test]
fn the_spring_of_a_leaning_bar_turns_it_back() {
    let bar = "{spring_bar: {stiffness: k, length: L, lean: theta, initial_lean: phi}}";
    let yaml =
        with_body(bar, "").replace("a: 3 ft", "a: 3 ft, k: 1 kN*m, theta: -20 deg, phi: 2 deg");

    let scenes = scenes(&yaml, "a", Audience::Solution, Lang::En).unwrap();
    let (canvas, alt) = compose(&scenes[1], Wording::builtin(Lang::En)).unwrap();

    assert!(alt.contains("a moment k(θ − ϕ)"), "{alt}");
    assert!(alt.contains("lever arm is L sin θ"), "{alt}");
    assert_eq!(senses_of_moments(&canvas), [1.0]);
}

#[test]
fn a_cut_through_a_bent_member_may_have_its_distance_and_its_deflection() {
    let keys = "joints: [B, C], shape: bent, labels: {x_AB: x, delta_AB: y}";
    let with_arm = "{plane: {joints: {A: [0, 0], B: [L, 0], C: [L + a, 0]}, \
        members: [{through: [A, B, C], EI: P * L^2}], supports: {A: fixed}, \
        loads: [{at: C, down: P}]}}";

    let (canvas, alt) = composed(with_arm, keys);

    assert!(canvas.labels.iter().any(|label| label.text.spoken() == "y"));
    assert!(alt.contains("Deflection at the cut y."), "{alt}");
    assert!(alt.contains("Distance from B to the cut: x."), "{alt}");
}

#[test]
fn a_sheet_has_no_free_body() {
    let yaml = with_body(PANEL, "joint: D");
    let count = |audience| scenes(&yaml, "a", audience, Lang::En).unwrap().len();

    assert_eq!([count(Audience::Sheet), count(Audience::Solution)], [1, 2]);
}

#[test]
fn a_free_body_that_cannot_be_drawn_is_refused_with_the_reason() {
    let strut = column("fixed-free");

    for (structure, keys, reason) in [
        (PANEL, "joint: Q", "no joint `Q`"),
        (PANEL, "members: [AC]", "no member runs from A to C"),
        (PANEL, "joints: []", "is empty"),
        (PANEL, "joint: D, members: [AD]", "cut twice"),
        (PANEL, "left_of: AD", "AD is upright"),
        (
            PANEL,
            "joint: D, labels: {N_CB: S}",
            "it has `N_AD`, `N_DC`, `N_BD`",
        ),
        (PANEL, "joint: D, reversed: [x_AD]", "no arrow `x_AD`"),
        (PANEL, "joint: D, about: B", "remove `about`"),
        (
            PANEL,
            "joint: D, angles: [{at: B, between: [A, D], label: t}]",
            "B is not on",
        ),
        (
            PANEL,
            "joint: D, angles: [{at: D, between: [A, D], label: t}]",
            "at its vertex",
        ),
        (PANEL, "cut: 0.5", "only a column"),
        (PANEL, "shape: buckled", "only one shape"),
        (&strut, "cut: 1", "from 0.2 to 0.8"),
        (&strut, "joint: A", "no named joints"),
        (&strut, "shape: bent", "nothing bends"),
        ("{section: {square: a}}", "", "has no free body"),
    ] {
        let refusal = refusal(&with_body(structure, keys));

        assert!(refusal.contains(reason), "{keys}: {refusal}");
    }

    let misnamed = with_body(PANEL, "").replace("of: rig", "of: rag");
    assert!(refusal(&misnamed).contains("no structure `rag`"));
}

#[test]
fn a_moment_goes_with_the_member_that_it_turns() {
    let turned = PROPPED_BEAM.replace("{at: B, down: P}", "{at: C, moment: {is: P * a, label: T}}");
    let has_moment = |keys: &str| arrows(&turned, keys).contains(&"T 1".to_owned());

    assert!(has_moment("members: [AB]"));
    assert!(!has_moment("members: [CD]"));
}

#[test]
fn a_link_that_has_tilted_is_not_taken_for_one_that_pushes_along_its_old_line() {
    let links = "{plane: {joints: {A: [0, 0], B: [0, a], C: [0, L]}, \
        members: [{through: [A, B, C], rigid: true, hinges: [B]}], \
        supports: {A: pin, C: {holds: [x]}}, springs: [{at: B, x: P / a}], \
        loads: [{at: C, down: P}]}}";

    assert_eq!(
        arrows(links, "members: [BC], shape: buckled"),
        ["H_B 1.0 0.0", "H_C 1.0 0.0", "P 0.0 -1.0", "V_B 0.0 1.0"]
    );
    assert!(arrows(links, "members: [BC]").contains(&"N_AB 0.0 -1.0".to_owned()));
}
