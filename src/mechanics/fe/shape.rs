//! The tapered beam element, of unit length and unit rigidity at its start.
//!
//! Its shapes are the exact first-order deflections under end moments, so without taper it is the
//! cubic element. Its three coordinates are the slope at the start, the slope at the end and the
//! slope of the chord. Slopes are rational functions and everything else is their quadrature, so
//! nothing cancels as the taper vanishes.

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
    /// The bending moment for a unit value of each coordinate.
    moments: [MomentLine; 3],
    /// The bending stiffness.
    pub bending: Matrix,
    /// The integrals of θᵢθⱼ under a unit compression that is wholly at the start, and wholly at
    /// the end.
    pub shortening: [Matrix; 2],
}

/// A bending moment of `at_start + rise`·ξ.
#[derive(Clone, Copy, Debug)]
struct MomentLine {
    at_start: f64,
    rise: f64,
}

/// How far the slope turns under the moments 1 and ξ.
#[derive(Clone, Copy, Default)]
struct Turn {
    uniform: f64,
    rising: f64,
}

impl Turn {
    /// Between the start and ξ.
    fn up_to(growth: f64, xi: f64) -> Self {
        let depth = 1.0 + growth * xi;
        let common = xi / (2.0 * depth * depth);

        Self {
            uniform: common * (1.0 + depth),
            rising: common * xi,
        }
    }

    /// On average over the element.
    fn mean(growth: f64) -> Self {
        let mut mean = Self::default();

        for (xi, weight) in points(growth, 1.0) {
            let turn = Self::up_to(growth, xi);
            mean.uniform += weight * turn.uniform;
            mean.rising += weight * turn.rising;
        }

        mean
    }

    fn under(self, moment: MomentLine) -> f64 {
        moment.at_start * self.uniform + moment.rise * self.rising
    }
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
        let moments = unit_moments(growth);
        let bending =
            moments.map(|MomentLine { at_start, rise }| [-at_start, at_start + rise, -rise]);
        let mut shape = Self {
            growth,
            moments,
            bending,
            shortening: Default::default(),
        };

        for (xi, weight) in points(growth, 1.0) {
            let slopes = shape.unit_slopes(xi);

            for (matrix, share) in shape.shortening.iter_mut().zip([1.0 - xi, xi]) {
                add_outer_product(matrix, weight * share, slopes);
            }
        }

        shape
    }

    /// The slope at ξ for a unit value of each coordinate.
    fn unit_slopes(&self, xi: f64) -> Slopes {
        let turn = Turn::up_to(self.growth, xi);
        let [start, end, chord] = self.moments.map(|moment| turn.under(moment));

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
            let [at_start, ..] = coordinates;
            let midway = self.slope(coordinates, xi / 2.0);
            let at_xi = self.slope(coordinates, xi);

            return xi * (at_start + 4.0 * midway + at_xi) / 6.0;
        }

        points(self.growth, xi)
            .map(|(at, weight)| weight * self.slope(coordinates, at))
            .sum()
    }
}

pub(super) fn dot(a: Slopes, b: Slopes) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn add_outer_product(matrix: &mut Matrix, weight: f64, slopes: Slopes) {
    for (row, row_slope) in matrix.iter_mut().zip(slopes) {
        for (entry, column_slope) in row.iter_mut().zip(slopes) {
            *entry += weight * row_slope * column_slope;
        }
    }
}

/// The bending moment that gives one coordinate the value 1, and the others 0.
fn unit_moments(growth: f64) -> [MomentLine; 3] {
    let at_end = Turn::up_to(growth, 1.0);
    let mean = Turn::mean(growth);
    let determinant = at_end.uniform * mean.rising - at_end.rising * mean.uniform;

    // Each coordinate fixes how far the slope turns by the end, and how far on average.
    let moment_for = |by_end: f64, on_average: f64| MomentLine {
        at_start: (by_end * mean.rising - on_average * at_end.rising) / determinant,
        rise: (on_average * at_end.uniform - by_end * mean.uniform) / determinant,
    };

    [
        moment_for(-1.0, -1.0),
        moment_for(1.0, 0.0),
        moment_for(0.0, 1.0),
    ]
}

/// Quadrature points and weights from 0 to `end`, more of them for a steep taper.
fn points(growth: f64, end: f64) -> impl Iterator<Item = (f64, f64)> {
    let least_depth = (1.0 + growth).min(1.0);
    let panels = (growth.abs() / least_depth) as u32 + 1;
    let width = end / f64::from(panels);

    (0..panels).flat_map(move |panel| {
        gauss_rule().map(|(at, weight)| ((f64::from(panel) + at) * width, weight * width))
    })
}
