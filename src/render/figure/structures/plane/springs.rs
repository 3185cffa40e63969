//! The springs of a plane structure.

use std::f64::consts::TAU;

use super::drawing::Drawing;
use super::pose::GREATEST_MOVEMENT;
use super::surroundings::IN_LINE;
use crate::mechanics::plane::{Freedom, Spring, SpringKind};
use crate::render::figure::draw::geometry::{DOWN, Point, RIGHT, UP, crowding, fractions};
use crate::render::figure::draw::{Canvas, Pen};
use crate::render::figure::structures::projection::on_page;

/// The length of a spring to the ground, and half the width of that ground.
const LENGTH: f64 = 58.0;
const GROUND: f64 = 11.0;
const GROUND_DEPTH: f64 = 6.0;
/// The corners of a zigzag, half its width, and the most of a spring's length that it takes up.
const CORNERS: usize = 6;
const HALF_WIDTH: f64 = 5.5;
const COILED_SHARE: f64 = 0.62;
const LONGEST_COILS: f64 = 42.0;
/// How far aside a spring stands that would otherwise lie on a member.
const SIDESTEP: f64 = 14.0;

/// The radii between which a spiral winds, and how far beyond them its ground is.
const INNER_RADIUS: f64 = 7.0;
const OUTER_RADIUS: f64 = 16.0;
const ANCHOR_LENGTH: f64 = 9.0;
const SPIRAL_PIECES: usize = 56;

pub(super) fn draw_straight(drawing: &mut Drawing<'_>) {
    for (spring, label) in springs(drawing) {
        match spring.kind {
            SpringKind::Ground(freedom) => {
                if let Some(direction) = freedom.direction() {
                    to_ground(drawing, spring.joint, on_page(direction), label);
                }
            }
            SpringKind::To(other) => between(drawing, [spring.joint, other], label),
            SpringKind::Hinge => {}
        }
    }
}

pub(super) fn draw_spirals(drawing: &mut Drawing<'_>) {
    for (spring, label) in springs(drawing) {
        match spring.kind {
            SpringKind::Ground(Freedom::Rotation) => spiral_to_ground(drawing, spring.joint, label),
            SpringKind::Hinge => across_hinge(drawing, spring.joint, label),
            SpringKind::Ground(_) | SpringKind::To(_) => {}
        }
    }
}

/// Those that have any stiffness, with their labels.
fn springs<'a>(drawing: &Drawing<'a>) -> Vec<(Spring, Option<&'a str>)> {
    let labels = drawing.scene.springs.iter().map(Option::as_deref);
    let springs = drawing.plane.springs.iter().copied().zip(labels);

    springs
        .filter(|(spring, _)| spring.stiffness > 0.0)
        .collect()
}

fn to_ground(drawing: &mut Drawing<'_>, joint: usize, along: Point, label: Option<&str>) {
    let sides = drawing.both_ways(joint, along);
    let side = drawing.around[joint].choose(&sides);

    let mut start = drawing.pose.joints[joint];
    let mut ground = drawing.pose.rest[joint] + side * LENGTH;
    let aside = if side.x == 0.0 { RIGHT } else { UP };

    if crowding(&drawing.around[joint].arms, side) > IN_LINE {
        drawing
            .canvas
            .line(Pen::Outline, [start, start + aside * SIDESTEP]);
        start = start + aside * SIDESTEP;
        ground = ground + aside * SIDESTEP;
    }

    zigzag(&mut drawing.canvas, start, ground);
    drawing.canvas.ground(ground, side, GROUND);
    drawing.around[joint].occupy(side, LENGTH + GROUND_DEPTH);

    if aside == RIGHT {
        let anchor = start.towards(ground, 0.5) + aside * HALF_WIDTH;
        drawing.canvas.label(label, anchor, aside);
    } else {
        // Above the wall and running outwards, where even a long label is clear of the member.
        let anchor = start.towards(ground, 0.3) + aside * GROUND;
        drawing.canvas.label(label, anchor, aside * 3.0 + side);
    }
}

fn between(drawing: &mut Drawing<'_>, joints: [usize; 2], label: Option<&str>) {
    let [from, to] = joints.map(|joint| drawing.pose.joints[joint]);
    zigzag(&mut drawing.canvas, from, to);

    let along = on_page(drawing.plane.line(joints).1);
    drawing.around[joints[0]].taken.push(along);
    drawing.around[joints[1]].taken.push(-along);

    let [_, side] = drawing.both_ways(joints[0], along.across());
    let anchor = from.towards(to, 0.5) + side * HALF_WIDTH;
    drawing.canvas.label(label, anchor, side);
}

fn zigzag(canvas: &mut Canvas, from: Point, to: Point) {
    let length = (to - from).length();
    let along = (to - from).unit();

    let coiled = (COILED_SHARE * length).min(LONGEST_COILS);
    let start = from + along * ((length - coiled) / 2.0);

    let mut points = vec![from, start];
    for corner in 0..CORNERS {
        let hand = if corner % 2 == 0 { 1.0 } else { -1.0 };
        let distance = coiled * (corner as f64 + 0.5) / CORNERS as f64;
        points.push(start + along * distance + along.across() * (hand * HALF_WIDTH));
    }
    points.extend([start + along * coiled, to]);

    canvas.line(Pen::Outline, points);
}

/// The direction in which a member with this rotation leaves the joint.
fn arm_with(drawing: &Drawing<'_>, joint: usize, rotation: usize) -> Option<Point> {
    let mut ends = drawing.plane.ends_at(joint).into_iter();
    let end = ends.find(|&end| drawing.plane.rotation_of(end) == rotation)?;

    Some(drawing.pose.leaving(end))
}

fn spiral_to_ground(drawing: &mut Drawing<'_>, joint: usize, label: Option<&str>) {
    let at = drawing.pose.joints[joint];
    let outwards = drawing.outwards(joint);
    let around = &drawing.around[joint];

    let side = around.choose(&[outwards, -outwards, DOWN, UP]);
    let arm = arm_with(drawing, joint, joint).unwrap_or(-side);
    let end = spiral(&mut drawing.canvas, at, arm, side);

    // A joint that can slide needs room to do so.
    let is_held = drawing.plane.joints[joint].support.directions().len() == 2;
    let play = if is_held { 0.0 } else { GREATEST_MOVEMENT };
    let reach = OUTER_RADIUS + ANCHOR_LENGTH + play;

    let ground = drawing.pose.rest[joint] + side * reach;
    drawing.canvas.line(Pen::Outline, [end, ground]);
    drawing.canvas.ground(ground, side, GROUND - 3.0);

    drawing
        .canvas
        .label(label, ground + side * GROUND_DEPTH, side);
    drawing.around[joint].occupy(side, reach + GROUND_DEPTH);
    drawing.around[joint].halo = OUTER_RADIUS;
}

fn across_hinge(drawing: &mut Drawing<'_>, joint: usize, label: Option<&str>) {
    let beyond = drawing.plane.rotations_beyond_hinges(joint)[0];
    let Some(other_arm) = arm_with(drawing, joint, beyond) else {
        return;
    };

    let at = drawing.pose.joints[joint];
    let arm = arm_with(drawing, joint, joint).unwrap_or(-other_arm);
    spiral(&mut drawing.canvas, at, arm, other_arm);

    let side = drawing.around[joint].freest();
    drawing.canvas.label(label, at + side * OUTER_RADIUS, side);
    drawing.around[joint].occupy(side, OUTER_RADIUS);
    drawing.around[joint].halo = OUTER_RADIUS;
}

/// Winds outwards, once round and on from one direction to the other. Returns its outer end.
fn spiral(canvas: &mut Canvas, centre: Point, from: Point, to: Point) -> Point {
    let start = from.heading();
    let sweep = TAU + (to.heading() - start).rem_euclid(TAU);

    let points = fractions(SPIRAL_PIECES).map(|part| {
        let radius = INNER_RADIUS + (OUTER_RADIUS - INNER_RADIUS) * part;
        centre + Point::bearing(start + sweep * part) * radius
    });
    canvas.line(Pen::Outline, points);

    centre + to * OUTER_RADIUS
}
