//! Effective length factors of a column in a regular frame, by the slope-deflection equations.
//!
//! `ga` and `gb` are the stiffness ratios G at the column's ends; 0 is a fixed end. `k_star` is the
//! stiffness of the brace per column over π²EI/h³.

use std::f64::consts::{PI, TAU};

use super::model::{Bracing, Frame};
use super::roots;
use crate::base::{Error, Result};

/// Beams in double curvature restrain a column's end by this many EI/(hG).
const SWAY_RESTRAINT: f64 = 6.0;
/// Beams in single curvature restrain it by this many.
const NO_SWAY_RESTRAINT: f64 = 2.0;
/// Below this value of (u/2)², the end stiffnesses are taken from a series.
const SERIES_LIMIT: f64 = 0.01;
/// Stops a search just short of a root that it must not find.
const JUST_SHORT: f64 = 1.0 - 1e-10;

/// The end moments, in EI/L, that turn one end of a compressed member by a radian while the other
/// is fixed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StabilityFunctions {
    /// The moment at the end that turns, s. It is 4 without axial force.
    pub near: f64,
    /// The moment at the fixed end, s·c. It is 2 without axial force.
    pub far: f64,
}

/// The stability functions at u = L√(P/EI).
pub fn stability_functions(u: f64) -> Result<StabilityFunctions> {
    let EndStiffness { single, double } = EndStiffness::at(u);

    let has_value = u >= 0.0 && (single + double).is_finite();
    if !has_value {
        let cause = format!("the stability functions have no value at u = {u}");
        return Err(Error::new(cause).help("give u = L·sqrt(P/EI), which is zero or more"));
    }

    Ok(StabilityFunctions {
        near: (double + single) / 2.0,
        far: (double - single) / 2.0,
    })
}

/// K when nothing but bending resists sway.
///
/// ```
/// assert!((strutset::mechanics::frame::k_sway(1.0, 1.0)? - 1.3173).abs() < 1e-4);
/// # Ok::<(), strutset::Error>(())
/// ```
pub fn k_sway(ga: f64, gb: f64) -> Result<f64> {
    k_spring(ga, gb, 0.0)
}

/// K when sway is prevented.
pub fn k_no_sway(ga: f64, gb: f64) -> Result<f64> {
    let joints = Joints::new(ga, gb, Bracing::Rigid)?;

    Ok(PI / joints.held_root(NO_SWAY_RESTRAINT))
}

/// K from the least root of the sway equations, with a lateral spring for the brace.
pub fn k_spring(ga: f64, gb: f64, k_star: f64) -> Result<f64> {
    let joints = Joints::new(ga, gb, Bracing::Spring(k_star))?;

    // Holding the head is one constraint, so the held column's root separates the first two roots,
    // even equal ones.
    let separator = joints.held_root(SWAY_RESTRAINT) * JUST_SHORT;
    let least_root = roots::descent(|u| joints.sway_determinant(u, k_star), 0.0, separator);

    Ok(PI / least_root)
}

/// The exact K of a braced frame: the larger of [`k_spring`] and [`k_no_sway`].
pub fn k_braced(ga: f64, gb: f64, k_star: f64) -> Result<f64> {
    let swaying = k_spring(ga, gb, k_star)?;
    let held = k_no_sway(ga, gb)?;

    Ok(swaying.max(held))
}

/// The energy method's estimate of [`k_spring`], from a cubic deflection.
pub fn k_energy(ga: f64, gb: f64, k_star: f64) -> Result<f64> {
    // The formula in 1/G, multiplied through by (ga·gb)² so that it holds at a fixed end.
    let Joints { sum, product } = Joints::new(ga, gb, Bracing::Spring(k_star))?;
    let squares = ga * ga + gb * gb;
    let brace = PI * PI * k_star;

    let work = 5.0 * product * product
        + 20.0 * sum * product
        + 24.0 * squares
        + 63.0 * (product + sum)
        + 54.0;
    let strain_energy = brace / 2.0 * product * product
        + (3.0 + 2.0 * brace) * sum * product
        + (30.0 + 7.0 * brace) * product
        + (6.0 + 2.0 * brace) * squares
        + (45.0 + 6.0 * brace) * sum
        + (54.0 + 4.5 * brace);

    Ok((work / strain_energy).sqrt())
}

/// The moment, in EI/L, that turns both ends of a compressed member by a radian.
#[derive(Clone, Copy)]
struct EndStiffness {
    /// In single curvature: s − sc.
    single: f64,
    /// In double curvature: s + sc.
    double: f64,
}

impl EndStiffness {
    fn at(u: f64) -> Self {
        let x = u * u / 4.0;
        if x < SERIES_LIMIT {
            // The series of (1 − (u/2)·cot(u/2))/x, which cancels when taken directly.
            let tail = 2.0 / 945.0 + x * (1.0 / 4725.0 + x * 2.0 / 93555.0);
            let loss = 1.0 / 3.0 + x * (1.0 / 45.0 + x * tail);

            return Self {
                single: 2.0 - 2.0 * x * loss,
                double: 2.0 / loss,
            };
        }

        let single = u / libm::tan(u / 2.0);
        let double = u * u / (2.0 - single);

        Self { single, double }
    }
}

/// The sum and product of the two stiffness ratios.
struct Joints {
    sum: f64,
    product: f64,
}

impl Joints {
    fn new(ga: f64, gb: f64, bracing: Bracing) -> Result<Self> {
        let frame = Frame {
            g_top: ga,
            g_bottom: gb,
            bracing,
        };
        frame.validate()?;

        Ok(Self {
            sum: ga + gb,
            product: ga * gb,
        })
    }

    /// The determinant of the two joint equations when the head cannot sway, times ga·gb.
    fn held_determinant(&self, restraint: f64, stiffness: EndStiffness) -> f64 {
        let EndStiffness { single, double } = stiffness;

        single * double * self.product
            + (single + double) / 2.0 * restraint * self.sum
            + restraint * restraint
    }

    /// The determinant of those equations together with that of the storey's shear.
    fn sway_determinant(&self, u: f64, k_star: f64) -> f64 {
        let stiffness = EndStiffness::at(u);
        let EndStiffness { single, double } = stiffness;

        let brace_less_load = PI * PI * k_star - u * u;
        let bending = double * SWAY_RESTRAINT * (single * self.sum + 2.0 * SWAY_RESTRAINT);

        brace_less_load * self.held_determinant(SWAY_RESTRAINT, stiffness) + bending
    }

    /// The least u when the head cannot sway: between the pinned and the fixed column's.
    fn held_root(&self, restraint: f64) -> f64 {
        let without_pole =
            |u: f64| self.held_determinant(restraint, EndStiffness::at(u)) * libm::sin(u / 2.0);

        roots::descent(without_pole, PI, TAU)
    }
}
