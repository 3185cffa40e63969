//! Compares a formula with a key, at several sets of values of the symbols.

use std::ops::Range;

use super::read::has_right_dimension;
use crate::expr::{Expr, Slot, Value};
use crate::marking::asked::{Asked, Premise, Sample, Target};
use crate::marking::judge::{Basis, Judge, is_near_enough};
use crate::marking::verdict::Note;
use crate::problem::{DrawKey, Variation};

/// Points at which formulas are compared; the first is the symbols' typical values.
const SAMPLES: usize = 6;
/// What a symbol's typical value is multiplied by at the others, in thousandths.
const SPREAD: Range<u64> = 600..1700;

pub(in crate::marking) struct FormulaJudge<'a> {
    asked: Asked<'a>,
    samples: Vec<Sample>,
}

impl<'a> FormulaJudge<'a> {
    pub fn new(asked: Asked<'a>) -> Self {
        let mut stream =
            DrawKey::of_seed(DrawKey::DEFAULT_SEED).stream(["formula", "sample points"]);
        let mut samples = vec![Sample::new(); SAMPLES];

        for (index, sample) in samples.iter_mut().enumerate() {
            for (slot, typical) in asked.instance.template.names.symbols() {
                let factor = match index {
                    0 => 1.0,
                    _ => (SPREAD.start + stream.below(SPREAD.end - SPREAD.start)) as f64 / 1e3,
                };
                sample.push((slot, Value::Number(typical.si() * factor)));
            }
        }
        Self { asked, samples }
    }

    /// The formula's value at each sample, if it has the part's dimension.
    fn values(&self, formula: &Expr) -> Option<Vec<f64>> {
        if !has_right_dimension(formula, &self.asked) {
            return None;
        }
        self.samples
            .iter()
            .map(|sample| self.asked.evaluate(formula, sample).ok())
            .collect()
    }

    /// Whether `values` are `scale` times the target's.
    fn accepts(&self, values: &[f64], target: &Target, scale: f64) -> bool {
        values
            .iter()
            .zip(target.values())
            .all(|(value, due)| self.asked.accepts(value / scale, due))
    }
}

impl Judge for FormulaJudge<'_> {
    type Answer = Expr;

    fn asked(&self) -> &Asked<'_> {
        &self.asked
    }

    fn key(&self) -> Option<Target> {
        self.target(&[], &[])
    }

    fn target(&self, variations: &[&Variation], premises: &[(Slot, Premise)]) -> Option<Target> {
        let values = self
            .samples
            .iter()
            .map(|sample| self.asked.work(sample, variations, premises).ok());
        values.collect::<Option<_>>().map(Target::Sampled)
    }

    fn matches(&self, formula: &Expr, target: &Target) -> bool {
        self.values(formula)
            .is_some_and(|values| self.accepts(&values, target, 1.0))
    }

    fn confuses(&self, other: &Target, key: &Target) -> bool {
        let values = other.values().iter();
        let values: Option<Vec<f64>> = values.map(|value| value.number().ok()).collect();
        values.is_some_and(|values| self.accepts(&values, key, 1.0))
    }

    fn diagnose(&self, formula: &Expr, key: &Target) -> Note {
        let Some((values, due)) = self.values(formula).zip(key.value().number().ok()) else {
            return Note::Dimension;
        };
        let ratio = values[0] / due;

        if !ratio.is_normal() {
            Note::Nothing
        } else if self.accepts(&values, key, -1.0) {
            Note::Sign
        } else if self.accepts(&values, key, ratio) {
            Note::Factor
        } else {
            Note::Nothing
        }
    }

    fn basis(&self, formula: &Expr, key: &Target) -> Option<Basis> {
        let values = self.values(formula)?;
        let ratio = values[0] / key.value().number().ok()?;

        // The right symbols to the right powers are no made-up answer, whatever their factor.
        let has_right_form = ratio > 0.0 && self.accepts(&values, key, ratio);
        let basis = Basis {
            premise: Premise::Formula(formula.clone()),
            is_plausible: has_right_form || is_near_enough(ratio),
        };
        ratio.is_normal().then_some(basis)
    }
}
