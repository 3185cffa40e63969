//! Properties of a section by Green's theorem: integrals round its outline.

use std::f64::consts::TAU;

use crate::mechanics::model::{Axis, Section};
use crate::mechanics::quadrature::gauss_rule;
use crate::units::si::{Area, SecondMoment};

/// Equal steps round a circle integrate exactly any trigonometric polynomial of lower degree than
/// their number.
const CIRCLE_STEPS: u32 = 8;

/// A quadrature point on the outline, and the step along the outline that it stands for.
struct Step {
    x: f64,
    y: f64,
    dx: f64,
    dy: f64,
}

/// The area inside a section's outline.
pub fn outline_area(section: &Section) -> Area {
    let steps = outline(section);

    Area(steps.iter().map(|Step { x, dy, .. }| x * dy).sum())
}

/// The second moment of the area inside a section's outline.
pub fn outline_second_moment(section: &Section, axis: Axis) -> SecondMoment {
    let steps = outline(section);

    let about_x = steps.iter().map(|Step { y, dx, .. }| -y * y * y * dx / 3.0);
    let about_y = steps.iter().map(|Step { x, dy, .. }| x * x * x * dy / 3.0);

    SecondMoment(axis.pick(about_x.sum(), about_y.sum()))
}

/// The outline, anticlockwise round material and clockwise round a hole.
fn outline(section: &Section) -> Vec<Step> {
    match *section {
        Section::Rectangle { width, depth } => {
            let side = width.0 / 2.0;
            let top = depth.0 / 2.0;

            polygon(&[[side, -top], [side, top]])
        }
        Section::Circle { diameter } => circle(diameter.0, TAU),
        Section::Tube { outer, inner } => {
            let mut steps = circle(outer.0, TAU);
            steps.extend(circle(inner.0, -TAU));

            steps
        }
        Section::H {
            depth,
            width,
            web,
            flange,
        } => {
            let flange_tip = width.0 / 2.0;
            let web_face = web.0 / 2.0;
            let top = depth.0 / 2.0;
            let underside = top - flange.0;

            polygon(&[
                [flange_tip, -top],
                [flange_tip, -underside],
                [web_face, -underside],
                [web_face, underside],
                [flange_tip, underside],
                [flange_tip, top],
            ])
        }
    }
}

/// The polygon whose left side is its right side turned by half a turn.
fn polygon(right_side: &[[f64; 2]]) -> Vec<Step> {
    let mut corners = right_side.to_vec();
    corners.extend(right_side.iter().map(|&[x, y]| [-x, -y]));

    let mut steps = Vec::new();
    for (index, &[x, y]) in corners.iter().enumerate() {
        let [next_x, next_y] = corners[(index + 1) % corners.len()];
        let run = next_x - x;
        let rise = next_y - y;

        for (fraction, weight) in gauss_rule() {
            steps.push(Step {
                x: x + fraction * run,
                y: y + fraction * rise,
                dx: weight * run,
                dy: weight * rise,
            });
        }
    }

    steps
}

fn circle(diameter: f64, sweep: f64) -> Vec<Step> {
    let radius = diameter / 2.0;
    let turn = sweep / f64::from(CIRCLE_STEPS);

    let mut steps = Vec::new();
    for index in 0..CIRCLE_STEPS {
        let (sin, cos) = libm::sincos(turn * f64::from(index));
        let x = radius * cos;
        let y = radius * sin;

        steps.push(Step {
            x,
            y,
            dx: -y * turn,
            dy: x * turn,
        });
    }

    steps
}
