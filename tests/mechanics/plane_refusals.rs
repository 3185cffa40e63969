//! Plane structures that cannot be built or solved are refused, with the cause.

use crate::build::{assert_close, assert_refused};
use crate::described::{Described, plane};

const FACTOR: &str = "fe_factor(rig)";
const HELD: &str = "supports: {A: pin, C: {holds: [x]}}";
const PUSHED: &str = "loads: [{at: C, down: P}]";

/// An upright member from A through B to C.
fn post(body: &str, rest: &[&str]) -> Described {
    plane(&format!(
        "joints: {{A: [0, 0], B: [0, L], C: [0, 2 * L]}},
         members: [{{through: [A, B, C], {body}}}], {}",
        rest.join(", ")
    ))
}

#[test]
fn a_mechanism_is_named_by_a_joint_that_moves() {
    let toppling = post("I: I, A: 1e9 * A", &["supports: {A: pin}", PUSHED]);
    let folding = post("I: I, hinges: [B]", &[HELD, PUSHED]);
    let slack = post(
        "rigid: true",
        &["supports: {A: pin}, springs: [{at: C, x: 0}]", PUSHED],
    );

    assert_refused(toppling.ask(FACTOR), "mechanism: joint C can move along x");
    assert_refused(folding.ask(FACTOR), "mechanism: joint B can move along x");
    assert_refused(slack.ask(FACTOR), "mechanism");
}

#[test]
fn a_structure_that_cannot_buckle_says_why() {
    let pulled = post("I: I", &[HELD, "loads: [{at: C, up: P}]"]);
    let bypassed = post("I: I", &["supports: {A: pin, C: pin}", PUSHED]);
    let bent = post("I: I", &[HELD, "loads: [{at: B, left: P}]"]);
    for structure in [pulled, bypassed, bent] {
        assert_refused(
            structure.ask(FACTOR),
            "nothing in the structure is in compression",
        );
    }

    let rigid = post("rigid: true", &[HELD, PUSHED]);
    assert_refused(rigid.ask(FACTOR), "can neither bend nor tip over");

    let sprung = "supports: {A: pin}, springs: [{at: C, x: k}]";
    let balanced = post(
        "rigid: true",
        &[sprung, "loads: [{at: B, down: 2 * P}, {at: C, up: P}]"],
    );
    assert_refused(balanced.ask(FACTOR), "cannot buckle");

    let one_mode = post("rigid: true", &[sprung, PUSHED]);
    assert_refused(
        one_mode.ask("fe_factor(rig, 2)"),
        "no buckling mode number 2",
    );
}

#[test]
fn only_what_depends_on_the_sharing_among_rigid_members_is_refused() {
    let pins = "supports: {A: pin, C: pin}";
    let wedged = post("rigid: true", &[pins, "loads: [{at: B, down: P, left: P}]"]);
    assert_close(wedged.answer(r#"fe_reaction(rig, "A", "x")"#), 0.5, 1e-9);
    assert_refused(
        wedged.ask(r#"fe_reaction(rig, "A", "y")"#),
        "how rigid members share",
    );

    let links = post(
        "rigid: true, hinges: [B]",
        &[pins, "springs: [{at: B, x: k}], loads: [{at: B, down: P}]"],
    );
    assert_refused(links.ask(FACTOR), "how rigid members share");
}

#[test]
fn what_no_real_structure_could_do_is_refused() {
    let heated =
        "supports: {A: fixed, C: fixed}, loads: [{along: [A, C], heat: T, expansion: alpha}]";
    assert_refused(post("I: I", &[heated]).ask(FACTOR), "no room to expand");

    let guides = "supports: {A: pin, B: {holds: [x]}, C: {holds: [x]}}";
    assert_refused(
        post("cable: true", &[guides, PUSHED]).ask(FACTOR),
        "would have to push",
    );

    let overloaded = post(
        "I: I",
        &[HELD, "loads: [{at: C, down: 3 * P}, {at: B, left: P}]"],
    );
    assert_refused(
        overloaded.ask("fe_moment(rig)"),
        "buckles before it carries",
    );
}

#[test]
fn a_large_number_for_a_stiffness_is_refused_before_it_spoils_a_force() {
    let portal = plane(
        "joints: {A: [0, 0], B: [0, L], C: [L, L], D: [L, 0]}, supports: {A: pin, D: pin},
         members: [{through: [A, B, C, D], I: I, A: 1e14 * A}], loads: [{at: B, right: P}]",
    );

    assert_refused(portal.ask(r#"fe_force(rig, "BC")"#), "differ too much");
}

#[test]
fn a_member_that_is_not_clear_is_refused() {
    for (body, cause) in [
        ("hinges: [A]", "member AC has no clear stiffness"),
        ("I: I, rigid: true", "member AC has no clear stiffness"),
        ("rigid: true, A: A", "cannot take an area"),
        ("I: I, stretches: false", "has no section"),
        ("I: I, hinges: [D]", "there is no joint `D`"),
        ("I: -I", "member AC: its bending stiffness is negative"),
        ("I: A", "second moment of area"),
        ("section: {tube: {outer: L}}", "without a clear bore"),
        ("section: {tube: {outer: L, wall: L}}", "wall does not fit"),
    ] {
        assert_refused(post(body, &[HELD, PUSHED]).ask(FACTOR), cause);
    }
}

#[test]
fn a_support_spring_or_load_that_is_not_clear_is_refused() {
    for (keys, cause) in [
        ("supports: {A: pinned}", "unknown value `pinned`"),
        ("springs: [{at: B}]", "how spring 1 acts"),
        ("springs: [{at: B, x: -k}]", "stiffness cannot be -1"),
        ("springs: [{at: C, hinge: M}]", "needs one hinge at C"),
        ("springs: [{at: B, rotation: M}]", "turns none of them"),
        ("loads: [{at: B, moment: M}]", "turns none of them"),
        ("loads: [{down: P}]", "where load 1 acts"),
        (
            "loads: [{at: B, heat: T, expansion: alpha}]",
            "takes forces and moments",
        ),
        (
            "loads: [{along: [A, C], heat: T}]",
            "takes spread loads and heat",
        ),
        ("loads: [{along: [A, A], down: w}]", "twice in a row"),
        (
            "loads: [{at: C, down: P, left: P, angle: 1}]",
            "turns one force",
        ),
    ] {
        assert_refused(post("I: I, hinges: [B]", &[keys]).ask(FACTOR), cause);
    }
}

#[test]
fn members_that_do_not_meet_as_they_would_be_drawn_are_refused() {
    for (place, members, cause) in [
        (
            "[0, L]",
            "{through: [A, C], I: I}",
            "no member meets joint `B`",
        ),
        (
            "[0, 3 * L]",
            "{through: [A, B, C], I: I}",
            "passes over joint C",
        ),
        (
            "[0, 0]",
            "{through: [A, B, C], I: I}",
            "A and B are at one place",
        ),
        (
            "[L, L]",
            "{through: [A, B, C], I: I}, {through: [B, A], I: I}",
            "lies on another",
        ),
    ] {
        let joints = format!("joints: {{A: [0, 0], B: {place}, C: [0, 2 * L]}}");

        assert_refused(
            plane(&format!("{joints}, members: [{members}]")).ask(FACTOR),
            cause,
        );
    }
}

#[test]
fn a_question_about_something_that_is_not_there_is_refused() {
    let hinged = post(
        "I: I, hinges: [B]",
        &[HELD, "springs: [{at: B, x: k}]", PUSHED],
    );

    for (question, cause) in [
        (r#"fe_force(rig, "AD")"#, "no member `AD`"),
        (r#"fe_reaction(rig, "D", "x")"#, "no joint `D`"),
        (r#"fe_reaction(rig, "A", "z")"#, "unknown direction `z`"),
        (r#"fe_rotation(rig, "B")"#, "more than one rotation"),
        ("fe_length(rig)", "for each member"),
        ("outline_area(rig)", "no outline to measure"),
    ] {
        assert_refused(hinged.ask(question), cause);
    }
}
