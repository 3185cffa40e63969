//! Cuts members into straight spans, and finds which of their ends turn together.

use super::parts::{Joint, Member, Vector};

/// A joint this near a span, beside the span's length, is on it.
const ON_LINE: f64 = 1e-9;

/// A member between two neighbouring joints.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Span {
    pub member: usize,
    pub joints: [usize; 2],
    /// The rotation that each end takes part in. A joint's own rotation has the joint's index,
    /// and those beyond hinges follow.
    pub rotations: [usize; 2],
    pub length: f64,
    /// The unit vector from its start to its end.
    pub along: Vector,
}

impl Span {
    /// The unit vector to its left.
    pub fn across(&self) -> Vector {
        [-self.along[1], self.along[0]]
    }
}

/// The start (0) or the end (1) of a span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SpanEnd {
    pub span: usize,
    pub end: usize,
}

/// The distance from one point to another, and the unit vector that way.
pub(super) fn line(from: Vector, to: Vector) -> (f64, Vector) {
    let offset = [to[0] - from[0], to[1] - from[1]];
    let length = libm::hypot(offset[0], offset[1]);

    (length, offset.map(|part| part / length))
}

/// Whether `point` is on the straight line between two others, or at one of them.
pub(super) fn lies_between(point: Vector, [from, to]: [Vector; 2]) -> bool {
    let (length, [cos, sin]) = line(from, to);
    let x = (point[0] - from[0]) / length;
    let y = (point[1] - from[1]) / length;

    let along = x * cos + y * sin;
    let aside = y * cos - x * sin;

    aside.abs() <= ON_LINE && (-ON_LINE..=1.0 + ON_LINE).contains(&along)
}

/// The spans of all members in order, and how many rotations they need.
pub(super) fn cut(joints: &[Joint], members: &[Member]) -> (Vec<Span>, usize) {
    let mut rotations = Rotations::new(joints, members);
    let mut spans: Vec<Span> = Vec::new();

    for (index, member) in members.iter().enumerate() {
        let mut arriving = None;

        for &[start, end] in member.joints.array_windows() {
            let leaving = match arriving {
                Some(rotation) if !folds_at(start, member, members) => rotation,
                _ => rotations.take(member, start),
            };
            let at_end = rotations.take(member, end);
            arriving = Some(at_end);

            let (length, along) = line(joints[start].at, joints[end].at);
            spans.push(Span {
                member: index,
                joints: [start, end],
                rotations: [leaving, at_end],
                length,
                along,
            });
        }
    }

    (spans, rotations.count)
}

/// A hinge inside a member pins it to the others there. Only with no others does it fold.
fn folds_at(joint: usize, member: &Member, members: &[Member]) -> bool {
    let meeting = members.iter().filter(|other| other.joints.contains(&joint));

    member.is_pin_jointed() || (member.is_hinged_at(joint) && meeting.count() == 1)
}

/// Hands out the rotations.
struct Rotations {
    count: usize,
    /// Per joint, whether nothing would take part in its own rotation.
    is_spare: Vec<bool>,
}

impl Rotations {
    fn new(joints: &[Joint], members: &[Member]) -> Self {
        let mut is_spare = Vec::new();
        for (index, joint) in joints.iter().enumerate() {
            is_spare.push(!joint.support.holds_rotation() && all_hinged_at(index, members));
        }

        Self {
            count: joints.len(),
            is_spare,
        }
    }

    fn take(&mut self, member: &Member, joint: usize) -> usize {
        if !member.is_hinged_at(joint) || std::mem::take(&mut self.is_spare[joint]) {
            return joint;
        }

        self.count += 1;
        self.count - 1
    }
}

pub(super) fn all_hinged_at(joint: usize, members: &[Member]) -> bool {
    let mut meeting = members
        .iter()
        .filter(|member| member.joints.contains(&joint));

    meeting.all(|member| member.is_hinged_at(joint))
}
