//! The numbers that earn marks or feedback in a numeric part.

use super::html;
use crate::base::{Result, Wording};
use crate::course::SheetPart;
use crate::expr::Environment;
use crate::problem::{Deviation, Instance, Share, Variation};
use crate::units::Decimal;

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
    /// HTML, or empty.
    pub feedback: String,
}

impl Range {
    /// Its middle and half-width in few digits, rounded so that nothing inside is lost.
    pub fn rounded(&self) -> (f64, f64) {
        let (middle, half) = (self.low.midpoint(self.high), (self.high - self.low) / 2.0);
        let finest = Decimal::rounded(middle, SURE_FIGURES).exponent;
        let exponent = match half > 0.0 {
            true => {
                (Decimal::rounded(half, SURE_FIGURES).magnitude() + 1 - MARGIN_FIGURES).max(finest)
            }
            false => finest,
        };
        let steps = |number: f64| tidy(number / libm::exp10(f64::from(exponent)));
        let number = |steps: f64| {
            Decimal {
                digits: steps as i64,
                exponent,
                scientific: false,
            }
            .value()
        };
        let centre = number(steps(middle).round());
        (
            centre,
            number(steps(half + (tidy(middle) - centre).abs()).ceil()),
        )
    }

    fn covers(&self, other: &Self) -> bool {
        tidy(self.low) <= tidy(other.low) && tidy(other.high) <= tidy(self.high)
    }
}

/// A number without floating-point noise in its last digits.
pub(super) fn tidy(number: f64) -> f64 {
    Decimal::rounded(number, SURE_FIGURES).value()
}

/// The key, the alternatives and the mistakes, in the order that marking tries them.
pub(super) fn of_part(
    instance: &Instance<'_>,
    asked: &SheetPart<'_>,
    wording: &Wording,
) -> Result<Vec<Range>> {
    let (template, slot, tolerance) = (instance.template, asked.part.slot, &asked.terms.tolerance);
    let (key, unit) = (
        instance.value_at(slot).number()?,
        &template.names[slot].unit,
    );
    let around = |value: f64| {
        let (low, high) = tolerance.band(value, unit).into_inner();
        let (low, high) = (low / unit.factor(), high / unit.factor());
        Range {
            low,
            high,
            credit: Share::ALL,
            is_mistake: false,
            feedback: String::new(),
        }
    };
    let mut ranges = vec![around(key)];
    for (variations, is_mistake) in [(&template.alternatives, false), (&template.mistakes, true)] {
        for variation in variations {
            let Some(value) = value_under(instance, variation, asked) else {
                continue;
            };
            let range = around(value);
            // A mistake that gives the key's value here explains nothing.
            if (is_mistake && tolerance.accepts(value, key, unit))
                || ranges.iter().any(|held| held.covers(&range))
            {
                continue;
            }
            let (credit, usual) = if is_mistake {
                (variation.credit, "feedback.mistake")
            } else {
                (Share::ALL, "feedback.alternative")
            };
            let feedback = instance
                .feedback(variation, wording)?
                .unwrap_or_else(|| wording.get(usual).to_owned());
            ranges.push(Range {
                credit,
                is_mistake,
                feedback: html::inline(&feedback)?,
                ..range
            });
        }
    }
    Ok(ranges)
}

/// `None` where the calculation breaks down, as a mistake can make it.
fn value_under(
    instance: &Instance<'_>,
    variation: &Variation,
    asked: &SheetPart<'_>,
) -> Option<f64> {
    let value = instance
        .rework(Deviation {
            variations: &[variation],
            ..Deviation::default()
        })
        .value(asked.part.slot);
    value
        .ok()?
        .number()
        .ok()
        .filter(|number| number.is_finite())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn between(low: f64, high: f64) -> Range {
        Range {
            low,
            high,
            credit: Share::ALL,
            is_mistake: false,
            feedback: String::new(),
        }
    }

    #[test]
    fn round_numbers_stay_round() {
        assert_eq!(between(0.7 * 0.99, 0.7 * 1.01).rounded(), (0.7, 0.007));
        assert_eq!(between(-252.5, -247.5).rounded(), (-250.0, 2.5));
        assert_eq!(between(0.0, 0.0).rounded(), (0.0, 0.0));
        assert_eq!(between(0.1 + 0.2, 0.1 + 0.2).rounded(), (0.3, 0.0));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), ..ProptestConfig::default() })]

        #[test]
        fn rounding_loses_nothing_and_adds_little(digits in -9.0..9.0_f64, power in -15..15, share in 1e-4..0.5) {
            let key = digits * libm::exp10(f64::from(power));
            let half = key.abs() * share;
            let (centre, margin) = between(key - half, key + half).rounded();
            prop_assert!((key - centre).abs() + half <= margin + key.abs() * 1e-11);
            prop_assert!(margin <= half * 1.0002);
        }
    }
}
