//! Buckling loads of single columns, from their differential equations.

use std::f64::consts::{FRAC_PI_2, PI};

use super::model::Ends;
use super::{require, roots};
use crate::Result;
use crate::base::limits::{MODES, STIFFNESS_RATIO};
use crate::units::si::{Force, Length, SecondMoment, Stress};

/// The effective length factor K as tables print it, with 0.7 for a fixed-pinned column.
pub fn k_factor(ends: Ends) -> f64 {
    match ends {
        Ends::PinnedPinned | Ends::FixedGuided => 1.0,
        Ends::FixedFree | Ends::PinnedGuided => 2.0,
        Ends::FixedPinned => 0.7,
        Ends::FixedFixed => 0.5,
    }
}

/// The effective length factor K from the characteristic equation.
pub fn k_exact(ends: Ends) -> f64 {
    PI / characteristic_root(ends, 1)
}

/// The value of u = L√(P/EI) at which a uniform column buckles in a mode, counting from 1.
pub fn mode_root(ends: Ends, mode: usize) -> Result<f64> {
    require::count("the mode number", mode, MODES)?;
    Ok(characteristic_root(ends, mode))
}

fn characteristic_root(ends: Ends, mode: usize) -> f64 {
    let n = mode as f64;
    match ends {
        Ends::PinnedPinned | Ends::FixedGuided => n * PI,
        Ends::FixedFree | Ends::PinnedGuided => (2.0 * n - 1.0) * FRAC_PI_2,
        Ends::FixedPinned => tangent_root(mode),
        // Symmetric and antisymmetric modes take turns.
        Ends::FixedFixed if mode % 2 == 1 => (n + 1.0) * PI,
        Ends::FixedFixed => 2.0 * tangent_root(mode / 2),
    }
}

/// The nth positive root of tan u = u.
fn tangent_root(nth: usize) -> f64 {
    let branch = nth as f64 * PI;
    roots::descent(|u| branch + libm::atan(u) - u, branch, branch + FRAC_PI_2)
}

/// Euler's load, π²EI/lk².
///
/// ```
/// use strutset::mechanics::column::euler_load;
/// use strutset::units::si::{Length, SecondMoment, Stress};
///
/// let load = euler_load(Stress(205e9), SecondMoment(1.62e-6), Length(2.1));
/// assert_eq!(load.0.round(), 743_242.0);
/// ```
pub fn euler_load(modulus: Stress, second_moment: SecondMoment, effective_length: Length) -> Force {
    Force(PI * PI * modulus.0 * second_moment.0 / (effective_length.0 * effective_length.0))
}

/// The value of wL³/EI at which a cantilever buckles under its weight w and a tip load `alpha`·wL.
pub fn self_weight_factor(alpha: f64) -> Result<f64> {
    require::up_to("the ratio of tip load to weight", alpha, STIFFNESS_RATIO)?;
    // This bound lies between the first two roots for every alpha.
    Ok(roots::descent(
        |factor| slope_at_foot(factor, alpha),
        0.0,
        3.0 / (alpha + 0.3),
    ))
}

/// Sums the Airy series of θ'' + factor·(α + s)·θ = 0, from θ = 1 and θ' = 0 at the tip to the foot at s = 1.
fn slope_at_foot(factor: f64, alpha: f64) -> f64 {
    let (mut terms, mut sum) = ([0.0, 1.0, 0.0], 1.0);
    for n in (2..40).map(f64::from) {
        let term = -factor * (alpha * terms[1] + terms[0]) / (n * (n - 1.0));
        terms = [terms[1], terms[2], term];
        sum += term;
    }
    sum
}

/// The buckling load of a tapered cantilever over that of the uniform one of equal volume.
///
/// Its depth runs linearly from 1 + `gamma` times the mean at the foot to 1 − `gamma` times it at the head.
pub fn taper_factor(gamma: f64) -> Result<f64> {
    require::inside_unit("the taper", gamma)?;
    let (foot, head) = (1.0 + gamma, 1.0 - gamma);
    // The series converges only as far as the taper's apex, so it is restarted at geometrically spaced depths.
    let log_ratio = libm::log(head / foot);
    let steps = (log_ratio.abs() / 0.25).ceil().max(1.0);
    let ratio = libm::exp(log_ratio / steps);
    let first_length = 1.0 / (0..steps as usize).fold(0.0, |sum, _| sum * ratio + 1.0);
    let offset_at_head = |load: f64| {
        let mut state = [1.0, 0.0];
        let mut step_load = load * first_length * first_length / (foot * foot * foot);
        for _ in 0..steps as usize {
            let [offset, slope] = tapered_step(state, ratio - 1.0, step_load);
            state = [offset, slope * ratio];
            step_load /= ratio;
        }
        state[0]
    };
    // The roots' reciprocals sum to 1/bound; the first root is under twice the bound, the second over six times.
    let bound = 2.0 * foot * foot * head;
    Ok(roots::descent(offset_at_head, bound, 2.0 * bound) / (FRAC_PI_2 * FRAC_PI_2))
}

/// Carries y and y' from s = 0 to s = 1 by the power series of (1 + growth·s)³·y'' + load·y = 0.
fn tapered_step([offset, slope]: [f64; 2], growth: f64, load: f64) -> [f64; 2] {
    let (mut terms, mut curvatures, mut end) = ([offset, slope], [0.0; 3], [offset + slope, slope]);
    for n in (2..30).map(f64::from) {
        let carried = growth
            * (3.0 * curvatures[2] + growth * (3.0 * curvatures[1] + growth * curvatures[0]));
        let curvature = -load * terms[0] - carried;
        let term = curvature / (n * (n - 1.0));
        (terms, curvatures) = ([terms[1], term], [curvatures[1], curvatures[2], curvature]);
        end = [end[0] + term, end[1] + n * term];
    }
    end
}
