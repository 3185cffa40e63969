//! Buckling loads of single columns, from their differential equations.

use std::f64::consts::{FRAC_PI_2, PI};

use super::model::Ends;
use super::{require, roots};
use crate::base::Result;
use crate::base::limits::{MODES, STIFFNESS_RATIO};
use crate::units::si::{Force, Length, SecondMoment, Stress};

/// Enough terms of each power series for the last digit.
const AIRY_TERMS: u32 = 40;
const TAPER_TERMS: u32 = 30;
/// The most that the logarithm of the depth may change within one power series.
const LARGEST_LOG_STEP: f64 = 0.25;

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
    let residual = |u| branch + libm::atan(u) - u;

    roots::descent(residual, branch, branch + FRAC_PI_2)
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
    let bound = 3.0 / (alpha + 0.3);

    Ok(roots::descent(
        |factor| slope_at_foot(factor, alpha),
        0.0,
        bound,
    ))
}

/// Sums the Airy series of θ'' + factor·(α + s)·θ = 0.
///
/// It runs from θ = 1 and θ' = 0 at the tip to the foot at s = 1.
fn slope_at_foot(factor: f64, alpha: f64) -> f64 {
    let mut last_terms = [0.0, 1.0, 0.0];
    let mut slope = 1.0;

    for n in (2..AIRY_TERMS).map(f64::from) {
        let [third_last, second_last, last] = last_terms;
        let term = -factor * (alpha * second_last + third_last) / (n * (n - 1.0));

        slope += term;
        last_terms = [second_last, last, term];
    }

    slope
}

/// The buckling load of a tapered cantilever over that of the uniform one of equal volume.
///
/// Its depth runs linearly from 1 + `gamma` times the mean at the foot to 1 − `gamma` times it at
/// the head.
pub fn taper_factor(gamma: f64) -> Result<f64> {
    require::inside_unit("the taper", gamma)?;

    let foot_depth = 1.0 + gamma;
    let head_depth = 1.0 - gamma;
    let taper = Taper::new(foot_depth, head_depth);

    // The roots' reciprocals sum to 1/bound. The first root is under twice the bound, and the
    // second over six times it.
    let bound = 2.0 * foot_depth * foot_depth * head_depth;
    let load = roots::descent(|load| taper.offset_at_head(load), bound, 2.0 * bound);
    let uniform_load = FRAC_PI_2 * FRAC_PI_2;

    Ok(load / uniform_load)
}

/// A tapered cantilever of unit height, cut at geometrically spaced depths.
///
/// A power series converges only as far as the taper's apex, so each piece has its own.
struct Taper {
    foot_depth: f64,
    pieces: usize,
    /// The depth at the top of a piece over that at its bottom.
    depth_ratio: f64,
    lowest_piece_length: f64,
}

/// How far a point is from the load's line of action, and how fast that changes.
#[derive(Clone, Copy)]
struct Lever {
    offset: f64,
    slope: f64,
}

impl Taper {
    fn new(foot_depth: f64, head_depth: f64) -> Self {
        let log_ratio = libm::log(head_depth / foot_depth);
        let pieces = (log_ratio.abs() / LARGEST_LOG_STEP).ceil().max(1.0);
        let depth_ratio = libm::exp(log_ratio / pieces);

        let mut height_in_lowest_pieces = 0.0;
        for _ in 0..pieces as usize {
            height_in_lowest_pieces = height_in_lowest_pieces * depth_ratio + 1.0;
        }

        Self {
            foot_depth,
            pieces: pieces as usize,
            depth_ratio,
            lowest_piece_length: 1.0 / height_in_lowest_pieces,
        }
    }

    /// The head's offset from the load when the foot's is 1. It vanishes at a buckling load.
    fn offset_at_head(&self, load: f64) -> f64 {
        let length = self.lowest_piece_length;
        let rigidity = self.foot_depth * self.foot_depth * self.foot_depth;

        // Each piece is solved in units of its own length and rigidity.
        let mut piece_load = load * length * length / rigidity;
        let mut lever = Lever {
            offset: 1.0,
            slope: 0.0,
        };

        for _ in 0..self.pieces {
            lever = across_piece(lever, self.depth_ratio - 1.0, piece_load);
            lever.slope *= self.depth_ratio;
            piece_load /= self.depth_ratio;
        }

        lever.offset
    }
}

/// Carries y and y' from s = 0 to s = 1 by the power series of (1 + growth·s)³·y'' + load·y = 0.
fn across_piece(start: Lever, growth: f64, load: f64) -> Lever {
    let mut last_terms = [start.offset, start.slope];
    let mut last_curvatures = [0.0; 3];
    let mut end = Lever {
        offset: start.offset + start.slope,
        slope: start.slope,
    };

    for n in (2..TAPER_TERMS).map(f64::from) {
        let [third_last, second_last, last] = last_curvatures;
        let from_taper = growth * (3.0 * last + growth * (3.0 * second_last + growth * third_last));
        let curvature = -load * last_terms[0] - from_taper;
        let term = curvature / (n * (n - 1.0));

        end.offset += term;
        end.slope += n * term;
        last_terms = [last_terms[1], term];
        last_curvatures = [second_last, last, curvature];
    }

    end
}
