//! The strength of an imperfect column, by second-order finite elements.

use crate::base::Result;
use crate::base::limits::STIFFNESS_RATIO;
use crate::mechanics::fe::BowedColumn;
use crate::mechanics::model::Column;
use crate::mechanics::{require, roots};
use crate::units::si::{Area, Force, Stress};

/// Keeps the search below the buckling load, where the bow grows without limit.
const JUST_SHORT: f64 = 1.0 - 1e-6;

/// The load at which a uniform column, bowed in its first mode, first yields. The column's own
/// loads are ignored.
///
/// `eta` is the imperfection e₀·A/W, where W is the section modulus and e₀ the bow's amplitude over
/// one effective length. With `eta` = 0 the result is the lesser of the squash load and the
/// buckling load.
pub fn first_yield_load(
    column: &Column,
    area: Area,
    yield_stress: Stress,
    eta: f64,
) -> Result<Force> {
    require::positive("the area", area.0)?;
    require::positive("the yield stress", yield_stress.0)?;
    require::up_to("the imperfection", eta, STIFFNESS_RATIO)?;

    let bowed = BowedColumn::new(column)?;
    let squash_load = area.0 * yield_stress.0;
    let buckling_load = bowed.buckling_load.0;

    // The stress left before yield, times the area.
    let reserve = |load: f64| squash_load - load - eta * bowed.moment_per_bow(Force(load)).0;
    let without_pole = |load: f64| reserve(load) * (1.0 - load / buckling_load);
    let highest_load = squash_load.min(buckling_load * JUST_SHORT);

    Ok(Force(roots::descent(without_pole, 0.0, highest_load)))
}
