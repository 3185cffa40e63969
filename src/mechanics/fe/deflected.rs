//! The shape that a solution gives a mesh.

use std::sync::Arc;

use super::element::{Element, peak};
use super::mesh::Mesh;

/// A mesh with a value for each unknown.
#[derive(Clone, Debug)]
pub(super) struct Deflected {
    pub mesh: Arc<Mesh>,
    pub solution: Vec<f64>,
}

impl Deflected {
    /// The largest sideways deflection, with its sign.
    pub fn peak(&self) -> f64 {
        let elements = self.mesh.elements.iter();

        peak(elements.map(|element| element.deflection(&self.solution)))
    }

    /// Scales it so that its peak is +1, unless it is straight.
    pub fn normalised(mut self) -> Self {
        let peak = self.peak();
        if peak != 0.0 {
            for value in &mut self.solution {
                *value /= peak;
            }
        }

        self
    }

    /// Twice the work that the reference compression does on one member.
    pub fn work(&self, member: usize) -> f64 {
        let elements = self.elements(member).iter();

        elements.map(|element| element.work(&self.solution)).sum()
    }

    /// The deflection at a fraction of one member's length.
    pub fn along(&self, member: usize, fraction: f64) -> f64 {
        self.among(self.elements(member), fraction)
    }

    /// The deflection at a fraction of the length of all the members, laid end to end.
    pub fn along_all(&self, fraction: f64) -> f64 {
        self.among(&self.mesh.elements, fraction)
    }

    fn elements(&self, member: usize) -> &[Element] {
        let span = &self.mesh.spans[member];

        &self.mesh.elements[span.elements.clone()]
    }

    fn among(&self, elements: &[Element], fraction: f64) -> f64 {
        // Unlike `clamp`, this takes NaN to the start.
        let fraction = if fraction > 0.0 {
            fraction.min(1.0)
        } else {
            0.0
        };
        let total_length: f64 = elements.iter().map(|element| element.length).sum();

        let mut distance = fraction * total_length;
        let mut index = 0;
        while index + 1 < elements.len() && distance > elements[index].length {
            distance -= elements[index].length;
            index += 1;
        }

        let element = &elements[index];
        element.deflection(&self.solution)(distance / element.length)
    }
}
