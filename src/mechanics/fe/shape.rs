//! The tapered beam element, of unit length and unit rigidity at its start.
//!
//! Its shapes are the exact first-order deflections under end moments, so without taper it is the cubic element. Its
//! three coordinates are the slope at the start, the slope at the end and the slope of the chord. Slopes are rational
//! functions and everything else is their quadrature, so nothing cancels as the taper vanishes.

use std::array::from_fn;
use std::sync::LazyLock;

use crate::mechanics::quadrature::gauss_rule;

/// Values of the element's three coordinates.
pub(super) type Slopes = [f64; 3];
/// A symmetric matrix over those coordinates.
pub(super) type Matrix = [[f64; 3]; 3];

#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    /// The depth at ξ is 1 + growth·ξ times that at the start.
    growth: f64,
    /// For a unit value of each coordinate, the bending moment is `[0] + [1]`·ξ.
    moments: [[f64; 2]; 3],
    /// The bending stiffness.
    pub bending: Matrix,
    /// The integrals of θᵢθⱼ under a unit compression that is wholly at the start, and wholly at the end.
    pub shortening: [Matrix; 2],
}

impl Shape {
    pub fn new(depth_ratio: f64) -> Self {
        static UNIFORM: LazyLock<Shape> = LazyLock::new(|| Shape::integrate(0.0));
        if depth_ratio == 1.0 {
            *UNIFORM
        } else {
            Self::integrate(depth_ratio - 1.0)
        }
    }

    fn integrate(growth: f64) -> Self {
        let at_end = turns(growth, 1.0);
        let mean = points(growth, 1.0).fold([0.0; 2], |sum, (xi, weight)| {
            let turn = turns(growth, xi);
            [sum[0] + weight * turn[0], sum[1] + weight * turn[1]]
        });
        // Each coordinate fixes how far the slope turns by the end, and how far on average.
        let determinant = at_end[0] * mean[1] - at_end[1] * mean[0];
        let moments = [(-1.0, -1.0), (1.0, 0.0), (0.0, 1.0)].map(|(by_end, on_average)| {
            [
                by_end * mean[1] - on_average * at_end[1],
                on_average * at_end[0] - by_end * mean[0],
            ]
            .map(|cofactor| cofactor / determinant)
        });
        let bending = moments.map(|[start, rise]| [-start, start + rise, -rise]);
        let mut shape = Self {
            growth,
            moments,
            bending,
            shortening: [[[0.0; 3]; 3]; 2],
        };
        for (xi, weight) in points(growth, 1.0) {
            let slopes = shape.unit_slopes(xi);
            for (matrix, share) in shape.shortening.iter_mut().zip([1.0 - xi, xi]) {
                *matrix =
                    from_fn(|i| from_fn(|j| matrix[i][j] + weight * share * slopes[i] * slopes[j]));
            }
        }
        shape
    }

    fn unit_slopes(&self, xi: f64) -> Slopes {
        let turn = turns(self.growth, xi);
        let [start, end, chord] = self
            .moments
            .map(|moment| moment[0] * turn[0] + moment[1] * turn[1]);
        [1.0 + start, end, chord]
    }

    /// The slope at ξ.
    pub fn slope(&self, coordinates: Slopes, xi: f64) -> f64 {
        dot(self.unit_slopes(xi), coordinates)
    }

    /// The deflection at ξ less that at the start.
    pub fn rise(&self, coordinates: Slopes, xi: f64) -> f64 {
        if self.growth == 0.0 {
            // Simpson's rule is exact for the cubic element, and much the commonest case.
            return xi
                * (coordinates[0]
                    + 4.0 * self.slope(coordinates, xi / 2.0)
                    + self.slope(coordinates, xi))
                / 6.0;
        }
        points(self.growth, xi)
            .map(|(at, weight)| weight * self.slope(coordinates, at))
            .sum()
    }
}

pub(super) fn dot(a: Slopes, b: Slopes) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// How far the slope has turned by ξ under the moments 1 and ξ.
fn turns(growth: f64, xi: f64) -> [f64; 2] {
    let depth = 1.0 + growth * xi;
    let common = xi / (2.0 * depth * depth);
    [common * (1.0 + depth), common * xi]
}

/// Quadrature points and weights from 0 to `end`, more of them for a steep taper.
fn points(growth: f64, end: f64) -> impl Iterator<Item = (f64, f64)> {
    let panels = (growth.abs() / (1.0 + growth).min(1.0)) as u32 + 1;
    let width = end / f64::from(panels);
    (0..panels).flat_map(move |panel| {
        gauss_rule().map(|(at, weight)| ((f64::from(panel) + at) * width, weight * width))
    })
}
