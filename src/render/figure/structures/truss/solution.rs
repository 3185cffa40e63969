//! The forces in a truss, and the bars that buckle first.

use crate::base::Result;
use crate::mechanics::fe;
use crate::mechanics::model::{Bar, Truss};
use crate::mechanics::truss::member_forces;
use crate::render::figure::draw::geometry::{largest, point};
use crate::units::si::Force;

/// Bars within this share of the same nearness to buckling buckle together.
const TIE: f64 = 1e-9;

/// What a solved truss shows.
pub(crate) struct Solution {
    /// Per bar, tension positive.
    pub forces: Vec<Force>,
    /// Several where they tie, and none where no bar is in compression.
    pub first_to_buckle: Vec<usize>,
}

impl Solution {
    pub fn of(truss: &Truss) -> Result<Self> {
        let forces = member_forces(truss).or_else(|_| fe::truss_forces(truss))?;

        let nearness: Vec<f64> = truss
            .bars
            .iter()
            .zip(&forces)
            .map(|(bar, &force)| nearness_to_buckling(truss, bar, force))
            .collect();
        let nearest = largest(nearness.iter().copied());

        let first_to_buckle = (0..nearness.len())
            .filter(|&bar| nearest > 0.0 && nearness[bar] > nearest * (1.0 - TIE))
            .collect();

        Ok(Self {
            forces,
            first_to_buckle,
        })
    }
}

/// Between hinges, a bar's compression over its buckling load goes as N·L²/I.
fn nearness_to_buckling(truss: &Truss, bar: &Bar, force: Force) -> f64 {
    let [from, to] = bar.joints.map(|joint| {
        let [x, y] = truss.joints[joint].at;
        point(x.0, y.0)
    });
    let length_squared = (to - from).dot(to - from);
    let second_moment = bar
        .profile
        .second_moment()
        .map_or(f64::NAN, |moment| moment.0);

    -force.0 * length_squared / second_moment
}
