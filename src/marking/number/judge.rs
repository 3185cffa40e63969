//! Compares a number with a key.

use super::phrase::{Phrase, number_start};
use super::quantity::Number;
use super::sign::is_size;
use crate::expr::{Value, nearly_equal};
use crate::marking::asked::{Asked, Premise, Target};
use crate::marking::judge::{Basis, Judge, TypedNumber, is_near_enough};
use crate::marking::verdict::Note;

/// An answer this many tolerances from its key is called near.
const NEAR: f64 = 3.0;

/// What an answer is out by when one unit is taken for another, each with its highest usual power.
const UNIT_SLIPS: [(f64, i32); 10] = [
    (9.806_65, 1),  // kgf and N
    (10.197_16, 1), // MPa and kgf/cm²
    (101.971_6, 1), // kN and kgf
    (12.0, 4),      // ft and in
    (25.4, 4),      // in and mm
    (2.54, 4),      // in and cm
    (3.280_84, 2),  // m and ft
    (4.448_222, 1), // lbf and N
    (6.894_757, 1), // ksi and MPa
    (57.295_78, 1), // rad and deg
];

pub(in crate::marking) struct NumberJudge<'a>(pub Asked<'a>);

impl NumberJudge<'_> {
    /// `None` if it has the wrong dimension.
    fn si(&self, answer: &Number) -> Option<f64> {
        (answer.dimension == self.0.unit().dimension()).then_some(answer.si)
    }

    /// Whether `answer` is a right value that has been rounded to the figures that are demanded.
    fn is_rounded_from(&self, answer: &Number, due: &Value) -> bool {
        let Asked {
            part, tolerance, ..
        } = self.0;
        let precision = part.precision;
        let (Some(_), Ok(due)) = (precision.figures(), due.number()) else {
            return false;
        };

        let unit_size = (answer.si / answer.digits).abs();
        let roundings = precision.roundings(due, self.0.unit(), tolerance, unit_size);
        let mut roundings = roundings.into_iter();
        roundings.any(|rounded| nearly_equal(rounded, answer.si))
    }

    /// The power of ten by which `own` is too large, if that is all that is wrong.
    fn power_of_ten(&self, own: f64, key: &Value) -> Option<i32> {
        let power = libm::log10(own / key.number().ok()?).round();
        (power.is_normal() && self.0.accepts(own / libm::exp10(power), key)).then_some(power as i32)
    }

    fn is_unit_slip(&self, own: f64, key: &Value) -> bool {
        UNIT_SLIPS.into_iter().any(|(size, highest)| {
            let mut factors = (-highest..=highest).map(|power| libm::pow(size, f64::from(power)));
            factors.any(|factor| self.0.accepts(own / factor, key))
        })
    }
}

impl Judge for NumberJudge<'_> {
    type Answer = Number;

    fn asked(&self) -> &Asked<'_> {
        &self.0
    }

    fn matches(&self, answer: &Number, target: &Target) -> bool {
        let Some(own) = self.si(answer) else {
            return false;
        };
        let due = target.value();
        let is_accepted = |form: f64| self.0.accepts(form, due);

        is_accepted(own)
            || answer.rounded.is_some_and(is_accepted)
            || self.is_rounded_from(answer, due)
    }

    fn has_figures(&self, answer: &Number, count: usize) -> bool {
        let Some(shown) = &answer.figures else {
            return false;
        };
        shown.contains(&count) || (self.0.may_have_lost_zeros && *shown.start() < count)
    }

    fn confuses(&self, other: &Target, key: &Target) -> bool {
        other
            .value()
            .number()
            .is_ok_and(|other| self.0.accepts(other, key.value()))
    }

    fn diagnose(&self, answer: &Number, key: &Target) -> Note {
        let key = key.value();
        let Some((own, due)) = self.si(answer).zip(key.number().ok()) else {
            return Note::Dimension;
        };

        if !(own / due).is_normal() {
            Note::Nothing
        } else if self.0.accepts(-own, key) {
            Note::Sign
        } else if let Some(power) = self.power_of_ten(own, key) {
            Note::PowerOfTen(power)
        } else if self.0.accepts(due + (own - due) / NEAR, key) {
            Note::Near
        } else {
            Note::Nothing
        }
    }

    fn basis(&self, answer: &Number, key: &Target) -> Option<Basis> {
        let key = key.value();
        // With a unit of the wrong kind, its digits may still have been carried on.
        let own = self
            .si(answer)
            .unwrap_or(answer.digits * self.0.unit().factor());
        let ratio = own / key.number().ok()?;
        if !ratio.is_normal() {
            return None;
        }

        let is_explained = || self.power_of_ten(own, key).is_some() || self.is_unit_slip(own, key);
        Some(Basis {
            premise: Premise::Value(Value::Number(own)),
            is_plausible: self.si(answer).is_some() && (is_near_enough(ratio) || is_explained()),
        })
    }

    fn is_negative_size(&self, own: &Target) -> bool {
        own.value().number().is_ok_and(|own| own < 0.0) && is_size(&self.0)
    }

    fn typed_number(&self, answer: &Number) -> Option<TypedNumber> {
        let needs_unit = !self.0.unit().is_blank() && answer.si != 0.0;
        Some(TypedNumber {
            si: self.si(answer),
            lacks_unit: answer.is_bare && needs_unit,
        })
    }

    /// The only number after the last `=`, in the unit beside the box unless it has one that fits.
    fn salvage(&self, text: &str) -> Option<Number> {
        let due = self.0.unit();
        let mut quantity = Phrase::find(text.rsplit('=').next()?, &self.0)?.quantity;
        if number_start(quantity.rest).is_some() {
            return None;
        }

        quantity.unit.take_if(|unit| !unit.fits(due));
        for unit in quantity.unit.iter_mut().flat_map(|unit| &mut unit.meanings) {
            *unit = unit.as_weight();
        }
        quantity.readings(due).ok()?.likely.pop()
    }
}
