//! One plane structure being drawn.

use super::pose::Pose;
use super::surroundings::Surroundings;
use crate::mechanics::plane::{MemberKind, Plane, SpanEnd};
use crate::problem::scene::PlaneScene;
use crate::render::figure::draw::geometry::{LEFT, Point, RIGHT, largest};
use crate::render::figure::draw::{Canvas, Pen};
use crate::render::figure::structures::projection::on_page;

pub(super) struct Drawing<'a> {
    pub canvas: Canvas,
    pub scene: &'a PlaneScene,
    pub plane: &'a Plane,
    pub pose: &'a Pose,
    /// Per joint.
    pub around: Vec<Surroundings>,
    /// Per span, the outer edge of each load, dimension or label beside it, from the span.
    pub beside: Vec<Vec<Point>>,
}

impl<'a> Drawing<'a> {
    pub fn new(scene: &'a PlaneScene, pose: &'a Pose) -> Self {
        let plane = &scene.plane;

        // Sides are chosen on the straight structure, so the solution keeps those of the sheet.
        let mut around = Vec::new();
        for joint in 0..plane.joints.len() {
            let ends = plane.ends_at(joint).into_iter();
            around.push(Surroundings::new(ends.map(|end| arm(plane, end)).collect()));
        }

        Self {
            canvas: Canvas::default(),
            scene,
            plane,
            pose,
            around,
            beside: vec![Vec::new(); plane.spans.len()],
        }
    }

    pub fn pen(&self, span: usize) -> Pen {
        match self.plane.members[self.plane.spans[span].member].kind {
            MemberKind::Rigid => Pen::Rigid,
            MemberKind::Beam(_) | MemberKind::Bar => Pen::Member,
            MemberKind::Cable => CABLE,
        }
    }

    /// Left or right, whichever leads away from the structure.
    pub fn outwards(&self, joint: usize) -> Point {
        if self.pose.rest[joint].x < -1.0 {
            LEFT
        } else {
            RIGHT
        }
    }

    /// Both ways along a line: first downwards, or else outwards.
    pub fn both_ways(&self, joint: usize, along: Point) -> [Point; 2] {
        let is_level = along.y.abs() < 0.01;
        let lead = if is_level {
            along.dot(self.outwards(joint))
        } else {
            along.y
        };

        let first = along * 1.0_f64.copysign(lead);
        [first, -first]
    }

    /// The side of a span that faces away from the structure; if neither does, the upper or right.
    pub fn outer_side(&self, span: usize) -> Point {
        let span = &self.plane.spans[span];
        let [from, to] = span.joints.map(|joint| self.pose.rest[joint]);
        let left = on_page(span.across());

        let joints = self.pose.rest.iter();
        let to_others: f64 = joints
            .map(|&at| (at - from.towards(to, 0.5)).dot(left))
            .sum();
        let lead = if to_others.abs() > 1.0 {
            -to_others
        } else {
            0.01 * left.x - left.y
        };

        left * 1.0_f64.copysign(lead)
    }

    /// How far what stands on one side of a span reaches.
    pub fn depth_beside(&self, span: usize, side: Point) -> f64 {
        let edges = self.beside[span].iter();
        let on_side = edges.filter(|edge| edge.unit().dot(side) > 0.1);

        largest(on_side.map(|edge| edge.dot(side)))
    }

    /// `wanted`, unless only the other side of the span is free.
    pub fn free_side(&self, span: usize, wanted: Point) -> Point {
        let is_taken = |side: Point| self.depth_beside(span, side) > 0.0;

        if is_taken(wanted) && !is_taken(-wanted) {
            -wanted
        } else {
            wanted
        }
    }
}

pub(super) const CABLE: Pen = Pen::Outline;

/// The direction in which a straight span leaves one of its joints.
fn arm(plane: &Plane, end: SpanEnd) -> Point {
    let along = on_page(plane.spans[end.span].along);

    if end.end == 0 { along } else { -along }
}
