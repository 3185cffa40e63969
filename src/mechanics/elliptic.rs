//! Complete elliptic integrals, by the arithmetic-geometric mean. They take the modulus p, not the parameter p².

use std::f64::consts::FRAC_PI_2;

use super::require;
use crate::Result;

/// K(p), the integral of 1/√(1 − p² sin²φ) over a quarter turn.
///
/// ```
/// assert!((strutset::mechanics::elliptic::complete_first_kind(0.5)? - 1.685750).abs() < 1e-6);
/// # Ok::<(), strutset::Error>(())
/// ```
pub fn complete_first_kind(p: f64) -> Result<f64> {
    Ok(both_kinds(p)?.0)
}

/// E(p), the integral of √(1 − p² sin²φ) over a quarter turn.
pub fn complete_second_kind(p: f64) -> Result<f64> {
    if p.abs() == 1.0 {
        Ok(1.0)
    } else {
        Ok(both_kinds(p)?.1)
    }
}

fn both_kinds(p: f64) -> Result<(f64, f64)> {
    require::inside_unit("the modulus of an elliptic integral", p)?;
    let (mut arithmetic, mut geometric) = (1.0, ((1.0 - p) * (1.0 + p)).sqrt());
    let (mut shortfall, mut weight) = (p * p / 2.0, 1.0);
    // The digits double at each turn, so ten are enough for the last float below 1.
    for _ in 0..10 {
        let half_gap = (arithmetic - geometric) / 2.0;
        (arithmetic, geometric) = (arithmetic - half_gap, (arithmetic * geometric).sqrt());
        shortfall += weight * half_gap * half_gap;
        weight *= 2.0;
    }
    let first = FRAC_PI_2 / arithmetic;
    Ok((first, first * (1.0 - shortfall)))
}
