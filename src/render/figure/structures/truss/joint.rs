//! A joint of a truss, with its support, load and name.

use crate::mechanics::model::{Bearing, Joint};
use crate::render::figure::draw::geometry::{DOWN, Point, Rect, crowding, freest_side, point};
use crate::render::figure::draw::{Canvas, FORCE_LENGTH, HINGE_RADIUS, SUPPORT_REACH};

/// Extension lines start at least this far from a joint.
const JOINT_CLEARANCE: f64 = 7.0;
/// The directions that a support takes up.
const SUPPORT_DIRECTIONS: [Point; 3] = [DOWN, point(-0.6, 0.8), point(0.6, 0.8)];
/// Directions whose crowding differs by less than this are equally free.
const SAME_CROWDING: f64 = 0.01;

/// Draws a joint, given the directions that its bars take up. Returns the box that its symbols
/// fill.
pub(super) fn draw(
    canvas: &mut Canvas,
    joint: &Joint,
    at: Point,
    mut taken: Vec<Point>,
    load_label: Option<&str>,
) -> Rect {
    let mut filled = Rect::holding([at]).grown(JOINT_CLEARANCE);

    match joint.bearing {
        Some(Bearing::Pin) => canvas.pin(at, DOWN),
        Some(Bearing::Roller) => canvas.roller(at, DOWN),
        None => canvas.hinge(at),
    }
    if joint.bearing.is_some() {
        taken.extend(SUPPORT_DIRECTIONS);
        filled = filled.union(Rect::holding([at + DOWN * SUPPORT_REACH]));
    }

    let force = point(joint.load[0].0, -joint.load[1].0);
    if force.length() > 0.0 {
        // The arrow pushes the joint, unless pulling it keeps further from the bars.
        let along = force.unit();
        let pulls = crowding(&taken, along) + SAME_CROWDING < crowding(&taken, -along);
        let side = if pulls { along } else { -along };

        let near_end = at + side * (HINGE_RADIUS + 1.0);
        let far_end = near_end + side * FORCE_LENGTH;
        let tip = if pulls { far_end } else { near_end };
        canvas.force(tip, -along);
        canvas.label(load_label, far_end, side);

        taken.push(side);
        filled = filled.union(Rect::holding([far_end + side * 3.0]));
    }

    let side = freest_side(&taken);
    canvas.name(&joint.name, at + side * 2.0, side);

    filled
}
