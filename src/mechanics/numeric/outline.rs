//! Properties of a section by Green's theorem: integrals round its outline.

use std::f64::consts::TAU;

use crate::mechanics::model::{Axis, Section};
use crate::mechanics::quadrature::gauss_rule;
use crate::units::si::{Area, SecondMoment};

/// Equal steps round a circle integrate exactly any trigonometric polynomial of lower degree than their number.
const CIRCLE_STEPS: u32 = 8;

/// A quadrature point on the outline, and the step along the outline that it stands for.
struct Step {
    at: [f64; 2],
    along: [f64; 2],
}

/// The area inside a section's outline.
pub fn outline_area(section: &Section) -> Area {
    Area(
        outline(section)
            .iter()
            .map(|step| step.at[0] * step.along[1])
            .sum(),
    )
}

/// The second moment of the area inside a section's outline.
pub fn outline_second_moment(section: &Section, axis: Axis) -> SecondMoment {
    let steps = outline(section);
    let about_x: f64 = steps
        .iter()
        .map(
            |Step {
                 at: [_, y],
                 along: [dx, _],
             }| -y * y * y * dx / 3.0,
        )
        .sum();
    let about_y: f64 = steps
        .iter()
        .map(
            |Step {
                 at: [x, _],
                 along: [_, dy],
             }| x * x * x * dy / 3.0,
        )
        .sum();
    SecondMoment(match axis {
        Axis::X => about_x,
        Axis::Y => about_y,
        Axis::Weak => about_x.min(about_y),
    })
}

/// The outline, anticlockwise round material and clockwise round a hole.
fn outline(section: &Section) -> Vec<Step> {
    match *section {
        Section::Rectangle { width, depth } => {
            let (x, y) = (width.0 / 2.0, depth.0 / 2.0);
            polygon(&[[x, -y], [x, y]])
        }
        Section::Circle { diameter } => circle(diameter.0, TAU).collect(),
        Section::Tube { outer, inner } => {
            circle(outer.0, TAU).chain(circle(inner.0, -TAU)).collect()
        }
        Section::H {
            depth,
            width,
            web,
            flange,
        } => {
            let (tip, face, top) = (width.0 / 2.0, web.0 / 2.0, depth.0 / 2.0);
            let inside = top - flange.0;
            polygon(&[
                [tip, -top],
                [tip, -inside],
                [face, -inside],
                [face, inside],
                [tip, inside],
                [tip, top],
            ])
        }
    }
}

/// The polygon whose left side is its right side turned by half a turn.
fn polygon(right_side: &[[f64; 2]]) -> Vec<Step> {
    let corners = right_side
        .iter()
        .copied()
        .chain(right_side.iter().map(|&[x, y]| [-x, -y]));
    let edges = corners.clone().zip(corners.cycle().skip(1));
    let steps = |([x, y], [next_x, next_y]): ([f64; 2], [f64; 2])| {
        let (dx, dy) = (next_x - x, next_y - y);
        gauss_rule().map(|(t, weight)| Step {
            at: [x + t * dx, y + t * dy],
            along: [weight * dx, weight * dy],
        })
    };
    edges.flat_map(steps).collect()
}

fn circle(diameter: f64, sweep: f64) -> impl Iterator<Item = Step> {
    let turn = sweep / f64::from(CIRCLE_STEPS);
    (0..CIRCLE_STEPS).map(move |i| {
        let (sin, cos) = libm::sincos(turn * f64::from(i));
        let (x, y) = (diameter / 2.0 * cos, diameter / 2.0 * sin);
        Step {
            at: [x, y],
            along: [-y * turn, x * turn],
        }
    })
}
