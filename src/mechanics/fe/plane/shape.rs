//! A structure that has moved: a buckling mode, or its deflection under load.

use super::form::Form;
use super::freedoms::Freedoms;
use super::legendre;
use super::mesh::Mesh;
use crate::mechanics::fe::element::peak;
use crate::mechanics::plane::{Plane, Vector};

/// The equal pieces in which a span is drawn, and searched for its greatest value.
const PIECES: usize = 32;

/// How far the points of a structure move.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Movements {
    pub joints: Vec<Vector>,
    /// Per span, at equal steps from its start to its end.
    pub spans: Vec<Vec<Vector>>,
}

#[derive(Clone, Debug)]
pub(super) struct Shape {
    joints: Vec<Vector>,
    /// Per span, the series of its movement to the left.
    deflections: Vec<Vec<f64>>,
    /// Per span, the series of its curvature.
    curvatures: Vec<Vec<f64>>,
}

impl Shape {
    pub fn new(plane: &Plane, mesh: &Mesh, freedoms: &[f64]) -> Self {
        let (joints, _) = freedoms[..Freedoms(plane).translations()].as_chunks();
        let series = |forms: &[Form], scale: f64| -> Vec<f64> {
            let values = forms.iter().map(|form| form.value(freedoms));
            values.map(|value| scale * value).collect()
        };

        let mut deflections = Vec::new();
        let mut curvatures = Vec::new();
        for (span, element) in plane.spans.iter().zip(&mesh.elements) {
            let at_start = Freedoms(plane).movement(span.joints[0], span.across());

            let mut deflection = legendre::integral(&series(&element.slopes, span.length));
            deflection[0] += at_start.value(freedoms);

            deflections.push(deflection);
            curvatures.push(series(&element.bends, 2.0 / (span.length * span.length)));
        }

        Self {
            joints: joints.to_vec(),
            deflections,
            curvatures,
        }
    }

    /// The greatest sideways movement of a span.
    pub fn deflection(&self, span: usize) -> f64 {
        greatest(&self.deflections[span])
    }

    /// The greatest curvature of a span.
    pub fn curvature(&self, span: usize) -> f64 {
        greatest(&self.curvatures[span])
    }

    pub fn movements(&self, plane: &Plane) -> Movements {
        let mut spans = Vec::new();

        for (span, deflection) in plane.spans.iter().zip(&self.deflections) {
            let [cos, sin] = span.along;
            let [start, end] = span.joints.map(|joint| {
                let [x, y] = self.joints[joint];
                x * cos + y * sin
            });

            let mut points = Vec::new();
            for step in 0..=PIECES {
                let fraction = step as f64 / PIECES as f64;
                let along = start + (end - start) * fraction;
                let across = legendre::value(deflection, fraction);

                points.push([along * cos - across * sin, along * sin + across * cos]);
            }
            spans.push(points);
        }

        Movements {
            joints: self.joints.clone(),
            spans,
        }
    }
}

/// The greatest size of a series over its span.
fn greatest(series: &[f64]) -> f64 {
    let pieces = (0..PIECES).map(|piece| {
        move |part: f64| legendre::value(series, (piece as f64 + part) / PIECES as f64)
    });

    peak(pieces).abs()
}
