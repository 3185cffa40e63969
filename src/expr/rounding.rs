//! Tells a real difference from one that floating-point arithmetic made.

/// Values closer than this, relatively, differ only by rounding.
const ROUNDING: f64 = 1e-12;
/// What a few operations can lose, relatively.
const LAST_DIGITS: f64 = 8.0 * f64::EPSILON;

/// Whether two values differ by no more than floating-point rounding.
pub(crate) fn nearly_equal(a: f64, b: f64) -> bool {
    (a - b).abs() <= ROUNDING * a.abs().min(b.abs())
}

/// `a - b`, or zero if that is only rounding, so that a key of zero is exactly zero.
pub(super) fn snapped_difference(a: f64, b: f64) -> f64 {
    let difference = a - b;

    if difference.abs() <= LAST_DIGITS * a.abs() {
        0.0
    } else {
        difference
    }
}
