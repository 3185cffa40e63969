//! The numbers that earn marks or feedback in a numeric part.

use crate::base::{Result, Wording};
use crate::course::SheetPart;
use crate::expr::{Environment, Slot};
use crate::problem::{Deviation, Instance, Share, Variation};
use crate::units::{Decimal, Unit};

/// Figures of a range's half-width that are kept.
const MARGIN_FIGURES: i32 = 5;
/// Figures of a number that are free of floating-point noise.
const SURE_FIGURES: usize = 12;

/// Numbers in the unit that the part asks for, bounds included.
#[derive(Clone, Debug)]
pub(super) struct Range {
    pub low: f64,
    pub high: f64,
    pub credit: Share,
    pub is_mistake: bool,
    /// Markdown, or empty.
    pub feedback: String,
}

impl Range {
    /// A range that earns full marks and no feedback.
    fn accepted(low: f64, high: f64) -> Self {
        Self {
            low,
            high,
            credit: Share::ALL,
            is_mistake: false,
            feedback: String::new(),
        }
    }

    /// Its middle and half-width in few digits, rounded so that nothing inside is lost.
    pub fn centre_and_margin(&self) -> (f64, f64) {
        let middle = self.low.midpoint(self.high);
        let half_width = (self.high - self.low) / 2.0;

        let exponent = last_kept_digit(middle, half_width);
        let in_steps = |number: f64| without_noise(number / libm::exp10(f64::from(exponent)));

        let centre = from_steps(in_steps(middle).round(), exponent);
        let moved = (without_noise(middle) - centre).abs();
        let margin = from_steps(in_steps(half_width + moved).ceil(), exponent);

        (centre, margin)
    }

    fn covers(&self, other: &Self) -> bool {
        without_noise(self.low) <= without_noise(other.low)
            && without_noise(other.high) <= without_noise(self.high)
    }
}

/// The power of ten to which a range is rounded.
fn last_kept_digit(middle: f64, half_width: f64) -> i32 {
    let last_sure = Decimal::rounded(middle, SURE_FIGURES).exponent;

    if half_width > 0.0 {
        let first = Decimal::rounded(half_width, SURE_FIGURES).magnitude();
        last_sure.max(first + 1 - MARGIN_FIGURES)
    } else {
        last_sure
    }
}

/// A whole number of steps of 10 to this power.
fn from_steps(steps: f64, exponent: i32) -> f64 {
    let decimal = Decimal {
        digits: steps as i64,
        exponent,
        scientific: false,
    };

    decimal.value()
}

/// A number without floating-point noise in its last digits.
pub(super) fn without_noise(number: f64) -> f64 {
    Decimal::rounded(number, SURE_FIGURES).value()
}

/// The key, the alternatives and the mistakes, in the order that marking tries them.
pub(super) fn of_part(
    instance: &Instance<'_>,
    asked: &SheetPart<'_>,
    wording: &Wording,
) -> Result<Vec<Range>> {
    let template = instance.template;
    let slot = asked.part.slot;
    let tolerance = &asked.terms.tolerance;
    let unit = &template.names[slot].unit;
    let key = instance.value_at(slot).number()?;

    let around = |value: f64| ranges_around(value, asked, unit);
    let mut ranges = around(key);

    for alternative in &template.alternatives {
        let Some(value) = value_under(instance, alternative, slot) else {
            continue;
        };

        for mut range in around(value) {
            if is_reachable(&range, &ranges) {
                range.feedback = feedback(instance, alternative, "feedback.alternative", wording)?;
                ranges.push(range);
            }
        }
    }

    for mistake in &template.mistakes {
        let Some(value) = value_under(instance, mistake, slot) else {
            continue;
        };

        // A mistake that gives the key's value here explains nothing.
        for range in around(value) {
            if !tolerance.accepts(value, key, unit) && is_reachable(&range, &ranges) {
                ranges.push(Range {
                    credit: mistake.credit,
                    is_mistake: true,
                    feedback: feedback(instance, mistake, "feedback.mistake", wording)?,
                    ..range
                });
            }
        }
    }

    Ok(ranges)
}

/// The tolerance around `value`, and then each number outside it that demanded rounding leads to.
fn ranges_around(value: f64, asked: &SheetPart<'_>, unit: &Unit) -> Vec<Range> {
    let precision = asked.part.precision;
    let tolerance = precision.tolerance_around(value, unit, &asked.terms.tolerance);
    let size = unit.factor();

    let (low, high) = tolerance.band(value, unit).into_inner();
    let mut ranges = vec![Range::accepted(low / size, high / size)];

    for rounded in precision.roundings(value, unit, &tolerance, size) {
        let alone = Range::accepted(rounded / size, rounded / size);
        if is_reachable(&alone, &ranges) {
            ranges.push(alone);
        }
    }
    ranges
}

/// Whether no earlier range would take all of this one's answers.
fn is_reachable(range: &Range, earlier: &[Range]) -> bool {
    !earlier.iter().any(|held| held.covers(range))
}

/// The author's feedback, or else the usual phrase.
fn feedback(
    instance: &Instance<'_>,
    variation: &Variation,
    usual_phrase: &str,
    wording: &Wording,
) -> Result<String> {
    let authored = instance.feedback(variation, wording)?;
    Ok(authored.unwrap_or_else(|| wording.get(usual_phrase).to_owned()))
}

/// `None` where the calculation breaks down, as a mistake can make it.
fn value_under(instance: &Instance<'_>, variation: &Variation, slot: Slot) -> Option<f64> {
    let deviation = Deviation {
        variations: &[variation],
        ..Deviation::default()
    };
    let value = instance.rework(deviation).value(slot).ok()?;
    let number = value.number().ok()?;

    number.is_finite().then_some(number)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn rounded(low: f64, high: f64) -> (f64, f64) {
        Range::accepted(low, high).centre_and_margin()
    }

    #[test]
    fn round_numbers_stay_round() {
        assert_eq!(rounded(0.7 * 0.99, 0.7 * 1.01), (0.7, 0.007));
        assert_eq!(rounded(-252.5, -247.5), (-250.0, 2.5));
        assert_eq!(rounded(0.0, 0.0), (0.0, 0.0));
        assert_eq!(rounded(0.1 + 0.2, 0.1 + 0.2), (0.3, 0.0));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(6),
            ..ProptestConfig::default()
        })]

        #[test]
        fn rounding_loses_nothing_and_adds_little(
            digits in -9.0..9.0_f64,
            power in -15..15,
            share in 1e-4..0.5,
        ) {
            let key = digits * libm::exp10(f64::from(power));
            let half_width = key.abs() * share;

            let (centre, margin) = rounded(key - half_width, key + half_width);

            prop_assert!((key - centre).abs() + half_width <= margin + key.abs() * 1e-11);
            prop_assert!(margin <= half_width * 1.0002);
        }
    }
}
