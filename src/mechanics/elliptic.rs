//! Complete elliptic integrals, by the arithmetic-geometric mean.
//!
//! They take the modulus p, not the parameter p².

use std::f64::consts::FRAC_PI_2;

use super::require;
use crate::base::Result;

/// The digits double at each turn, so this many are enough for the last float below 1.
const TURNS: usize = 10;

/// K(p), the integral of 1/√(1 − p² sin²φ) over a quarter turn.
///
/// ```
/// assert!((strutset::mechanics::elliptic::complete_first_kind(0.5)? - 1.685750).abs() < 1e-6);
/// # Ok::<(), strutset::Error>(())
/// ```
pub fn complete_first_kind(p: f64) -> Result<f64> {
    Ok(both_kinds(p)?.first_kind)
}

/// E(p), the integral of √(1 − p² sin²φ) over a quarter turn.
pub fn complete_second_kind(p: f64) -> Result<f64> {
    if p.abs() == 1.0 {
        Ok(1.0)
    } else {
        Ok(both_kinds(p)?.second_kind)
    }
}

struct CompleteIntegrals {
    first_kind: f64,
    second_kind: f64,
}

fn both_kinds(p: f64) -> Result<CompleteIntegrals> {
    require::inside_unit("the modulus of an elliptic integral", p)?;

    let mut arithmetic_mean = 1.0;
    let mut geometric_mean = ((1.0 - p) * (1.0 + p)).sqrt();
    let mut shortfall = p * p / 2.0;
    let mut weight = 1.0;

    for _ in 0..TURNS {
        let half_gap = (arithmetic_mean - geometric_mean) / 2.0;
        geometric_mean = (arithmetic_mean * geometric_mean).sqrt();
        arithmetic_mean -= half_gap;

        shortfall += weight * half_gap * half_gap;
        weight *= 2.0;
    }

    let first_kind = FRAC_PI_2 / arithmetic_mean;
    let second_kind = first_kind * (1.0 - shortfall);

    Ok(CompleteIntegrals {
        first_kind,
        second_kind,
    })
}
