//! Canvas keeps four decimals of what a student types, which must not cost a right answer its mark.

use crate::export::question::NumberBox;
use crate::export::ranges::{Range, without_noise};

/// Canvas rounds what a student types to a multiple of the reciprocal of this.
const STEPS_PER_UNIT: f64 = 1e4;
/// The least half-width of a key's range: twenty of those steps.
const LEAST_MARGIN: f64 = 20.0 / STEPS_PER_UNIT;

/// The power of ten in whose multiples a number is asked: zero, unless its range would be too
/// narrow. It is a multiple of three, as those of units are.
pub(super) fn power(number: &NumberBox) -> i32 {
    let Some(key) = number.ranges.first() else {
        return 0;
    };

    let margin = if key.high > key.low {
        (key.high - key.low) / 2.0
    } else {
        // A key that must be met exactly needs its own digits to survive instead.
        key.high.abs() / 100.0
    };

    let missing_decimals = libm::log10(without_noise(LEAST_MARGIN / margin));
    if margin > 0.0 && missing_decimals > 0.0 {
        -3 * (missing_decimals / 3.0).ceil() as i32
    } else {
        0
    }
}

/// A range in multiples of a power of ten, such that a number inside is still inside once Canvas
/// has rounded it.
pub(super) fn bounds(range: &Range, power: i32) -> [f64; 2] {
    let (centre, margin) = range.centre_and_margin();
    let scale = libm::exp10(f64::from(-power));

    let low = without_noise((centre - margin) * scale);
    let high = without_noise((centre + margin) * scale);

    [
        low.min(as_canvas_keeps(low)),
        high.max(as_canvas_keeps(high)),
    ]
}

fn as_canvas_keeps(typed: f64) -> f64 {
    let steps = (typed * STEPS_PER_UNIT).round();
    without_noise(steps / STEPS_PER_UNIT)
}
