//! Numbers the movements of the joints, and measures the spans by them.
//!
//! Each joint's x and y come first, and then the rotations. A rotation is held as the arc that it
//! sweeps at the size of the structure, so that all freedoms are lengths and can be compared.

use super::form::Form;
use crate::mechanics::plane::{Freedom, Plane, Span, Vector};

#[derive(Clone, Copy)]
pub(super) struct Freedoms<'a>(pub &'a Plane);

impl Freedoms<'_> {
    pub fn count(self) -> usize {
        self.translations() + self.0.rotations
    }

    pub fn translations(self) -> usize {
        2 * self.0.joints.len()
    }

    /// How far a joint moves in a direction.
    pub fn movement(self, joint: usize, [x, y]: Vector) -> Form {
        Form(vec![(2 * joint, x), (2 * joint + 1, y)])
    }

    /// The arc of a rotation.
    pub fn arc(self, rotation: usize) -> Form {
        Form::of(self.translations() + rotation)
    }

    /// A rotation in radians.
    pub fn rotation(self, rotation: usize) -> Form {
        self.arc(rotation) * (1.0 / self.0.size)
    }

    /// A joint's movement along an axis, or the arc of its rotation.
    pub fn of_joint(self, joint: usize, freedom: Freedom) -> Form {
        match freedom.direction() {
            Some(direction) => self.movement(joint, direction),
            None => self.arc(joint),
        }
    }

    /// How much further the second joint moves in a direction than the first.
    pub fn drift(self, [start, end]: [usize; 2], direction: Vector) -> Form {
        self.movement(end, direction) - self.movement(start, direction)
    }

    /// The rotation of the straight line between two joints.
    pub fn chord(self, joints: [usize; 2]) -> Form {
        let (length, [cos, sin]) = self.0.line(joints);

        self.drift(joints, [-sin, cos]) * (1.0 / length)
    }

    /// The two bends that a span's ends give it: its uniform and its linear curvature, each times
    /// half the square of its length.
    pub fn bends(self, span: &Span) -> [Form; 2] {
        let [start, end] = span.rotations.map(|rotation| self.rotation(rotation));

        let uniform = (end.clone() - start.clone()) * 0.5;
        let linear = ((start + end) * 0.5 - self.chord(span.joints)) * 3.0;

        [uniform * span.length, linear * span.length]
    }
}
