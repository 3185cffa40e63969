//! A rigid bar hinged on a rotational spring.

use crate::problem::scene::SpringBarScene;
use crate::render::figure::draw::canvas::{Canvas, Pen};
use crate::render::figure::draw::geometry::{DOWN, LEFT, ORIGIN, Point, RIGHT, UP, point, ratio};
use crate::render::figure::draw::symbols::{Dimension, FORCE_LENGTH};

const LENGTH: f64 = 165.0;
/// A lean is drawn within these bounds, in radians, so that it can be seen and stays above the ground.
const LEANS: [f64; 2] = [0.38, 0.8];
/// How far the ground lies below the hinge.
const PEDESTAL: f64 = 30.0;

pub(crate) fn draw(scene: &SpringBarScene) -> Canvas {
    let visible = |angle: f64| {
        if angle.is_normal() {
            angle.abs().clamp(LEANS[0], LEANS[1]).copysign(angle)
        } else {
            0.0
        }
    };
    let (angle, slack) = (scene.angle.0, scene.bar.slack_angle.0);
    let (lean, slack) = match ratio(slack, angle) {
        part if part > 0.0 && part < 1.0 => (visible(angle), visible(angle) * part.clamp(0.4, 0.7)),
        _ => (visible(angle), visible(slack)),
    };
    let along = Point::bearing(lean);
    let head = along * LENGTH;
    // Labels of angles go on the side that the bar leaves free, its length on the other.
    let (free, under) = if lean < 0.0 {
        (RIGHT, -along.across())
    } else {
        (LEFT, along.across())
    };

    let mut canvas = Canvas::default();
    canvas.line(Pen::Heavy, [ORIGIN, head]);
    canvas.polygon(
        Pen::Outline,
        [ORIGIN, point(9.0, PEDESTAL), point(-9.0, PEDESTAL)],
    );
    canvas.ground(DOWN * PEDESTAL, DOWN, 28.0);
    canvas.hinge(ORIGIN);
    canvas.spiral(ORIGIN, lean, PEDESTAL);
    canvas.label(scene.stiffness.as_deref(), free * 24.0, free);
    let tail = canvas.force(head + UP * 3.0, UP);
    canvas.label(scene.load.as_deref(), tail, UP);
    if scene.bar.side_load.0 != 0.0 || scene.side_load.is_some() {
        let side = if scene.bar.side_load.0 < 0.0 {
            LEFT
        } else {
            RIGHT
        };
        let tip = head + side * FORCE_LENGTH;
        canvas.force(tip, -side);
        canvas.label(scene.side_load.as_deref(), tip, side);
    }
    if lean != 0.0 || slack != 0.0 {
        canvas.line(Pen::CentreLine, [ORIGIN, UP * LENGTH]);
    }
    if slack != 0.0 {
        canvas.line(Pen::ThinDashed, [ORIGIN, Point::bearing(slack) * LENGTH]);
    }
    // Where the two angles lie on opposite sides, each is labelled at its own arrowhead.
    let are_opposed = lean * slack < 0.0;
    for (angle, radius, label) in [
        (lean, 0.5 * LENGTH, &scene.lean),
        (slack, 0.85 * LENGTH, &scene.slack_angle),
    ] {
        if angle != 0.0 {
            canvas.turning_arrow(Pen::Thin, ORIGIN, radius, [0.0, angle]);
            let outwards = Point::bearing(angle).across() * angle.signum();
            let (at, side) = if are_opposed {
                (Point::bearing(angle) * radius, outwards)
            } else {
                (UP * radius, free)
            };
            canvas.label(label.as_deref(), at, side);
        }
    }
    if let Some(label) = &scene.length {
        let between = [under * 25.0, head + under * 7.0];
        canvas.dimension(Dimension {
            between,
            side: under,
            through: under * if lean * slack < 0.0 { 96.0 } else { 46.0 },
            label,
            narrow: false,
        });
    }
    canvas.settle();
    canvas
}
