//! One part of one instance, and its value under the key, a mistake, or the student's own working.

use super::terms::DecimalMark;
use crate::base::{Lang, Result, Wording};
use crate::expr::{Expr, Slot, Value, evaluate_with};
use crate::problem::{Deviation, Instance, Part, Precision, Tolerance, Variation};
use crate::units::Unit;

/// What a student was asked.
#[derive(Clone, Copy)]
pub(super) struct Asked<'a> {
    pub instance: &'a Instance<'a>,
    pub part: &'a Part,
    pub tolerance: &'a Tolerance,
    pub decimal: DecimalMark,
    /// Whether the answer came as a number in a workbook, which keeps no zeros after a decimal
    /// mark.
    pub may_have_lost_zeros: bool,
    /// Whether the reading will be shown before the answer is marked. A reader must then make no
    /// use of the key, not even of its sign, or of anything else that the sheet does not show.
    pub hides_key: bool,
}

/// An earlier answer to build on.
#[derive(Clone, Debug)]
pub(super) enum Premise {
    Value(Value),
    Formula(Expr),
    /// The key's own value.
    Key,
}

/// A value for each of the template's symbols.
pub(super) type Sample = Vec<(Slot, Value)>;

/// What an answer is compared with: the part's value at each sample. Only a formula has several.
#[derive(Clone, Debug)]
pub(super) enum Target {
    One(Value),
    /// There is at least one.
    Sampled(Vec<Value>),
}

impl Target {
    pub fn value(&self) -> &Value {
        &self.values()[0]
    }

    pub fn values(&self) -> &[Value] {
        match self {
            Self::One(value) => std::slice::from_ref(value),
            Self::Sampled(values) => values,
        }
    }
}

impl<'a> Asked<'a> {
    /// The unit beside the box.
    pub fn unit(&self) -> &'a Unit {
        &self.instance.template.names[self.part.slot].unit
    }

    pub fn key(&self) -> &'a Value {
        self.instance.value_at(self.part.slot)
    }

    /// The prompt in lower case: in English, or else in the language that it has.
    pub fn prompt(&self) -> String {
        let question = self
            .instance
            .question(self.part, Wording::builtin(Lang::En));
        question
            .map(|question| question.prompt.to_lowercase())
            .unwrap_or_default()
    }

    /// As [`Self::prompt`], for the problem's statement.
    pub fn statement(&self) -> String {
        let statement = self.instance.statement(Wording::builtin(Lang::En));
        statement.unwrap_or_default().to_lowercase()
    }

    /// Whether `number`, in SI base units, is within tolerance of `due`.
    pub fn accepts(&self, number: f64, due: &Value) -> bool {
        let Ok(due) = due.number() else {
            return false;
        };

        let precision = self.part.precision;
        if precision != Precision::Integer {
            return self.tolerance.accepts(number, due, self.unit());
        }
        let tolerance = precision.tolerance_around(due, self.unit(), self.tolerance);
        tolerance.accepts(number, due, self.unit())
    }

    /// The part's value, worked with these variations from these premises.
    pub fn work(
        &self,
        sample: &Sample,
        variations: &[&Variation],
        premises: &[(Slot, Premise)],
    ) -> Result<Value> {
        let deviation = |known| Deviation {
            variations,
            known,
            by_hand: false,
        };
        if premises.is_empty() {
            return self.instance.value_under(deviation(sample), self.part.slot);
        }

        let mut known = sample.clone();

        for (slot, premise) in premises {
            let value = match premise {
                Premise::Value(value) => value.clone(),
                Premise::Formula(formula) => Value::Number(self.evaluate(formula, sample)?),
                Premise::Key => {
                    let at_sample = Deviation {
                        known: sample,
                        ..Deviation::default()
                    };
                    self.instance.value_under(at_sample, *slot)?
                }
            };
            known.push((*slot, value));
        }

        self.instance.value_under(deviation(&known), self.part.slot)
    }

    /// A typed formula's value, in SI base units.
    pub fn evaluate(&self, formula: &Expr, sample: &Sample) -> Result<f64> {
        let values = sample.iter().map(|(_, value)| value.number());
        let values = values.collect::<Result<Vec<f64>>>()?;

        let mut solver = self.instance.rework(Deviation::default());
        evaluate_with(formula, &mut solver, &values)?.number()
    }
}
