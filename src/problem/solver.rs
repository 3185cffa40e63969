//! Computes steps on demand, as written or as a student might have done them.

use std::f64::consts::PI;
use std::sync::Arc;

use super::param::Given;
use super::spec::Show;
use super::template::{Names, Role, Rule, Step, Variation};
use crate::base::{Error, Result, did_you_mean};
use crate::expr::{Environment, Expr, Meter, Ranking, Slot, Value, evaluate};
use crate::units::Quantity;

/// The π, and the significant figures, of a student who works by hand.
#[expect(clippy::approx_constant, reason = "the rounding is the point")]
const HAND_PI: f64 = 3.14;
const HAND_FIGURES: usize = 3;

/// How a calculation departs from the key's.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Deviation<'a> {
    /// Mistakes and alternatives to apply; the first to replace a name wins.
    pub variations: &'a [&'a Variation],
    /// Values to take as they are, such as a student's earlier answers.
    pub known: &'a [(Slot, Value)],
    /// Rounds every step to three figures and takes π as 3.14.
    pub by_hand: bool,
}

pub(crate) struct Solver<'a> {
    names: &'a Names,
    given: &'a [Given],
    deviation: Deviation<'a>,
    values: Vec<Option<Value>>,
    /// Steps whose replacement is being computed; inside it, the step's name is its original value.
    replacing: Vec<Slot>,
    meter: Meter,
}

impl<'a> Solver<'a> {
    pub(super) fn new(names: &'a Names, given: &'a [Given], deviation: Deviation<'a>) -> Self {
        let mut values = vec![None; names.entries.len()];
        for (slot, value) in deviation.known {
            values[slot.0] = Some(value.clone());
        }
        Self {
            names,
            given,
            deviation,
            values,
            replacing: Vec::new(),
            meter: Meter::default(),
        }
    }

    /// A solver that has nothing left to compute.
    pub(super) fn solved(names: &'a Names, given: &'a [Given], values: &[Value]) -> Self {
        Self {
            values: values.iter().cloned().map(Some).collect(),
            ..Self::new(names, given, Deviation::default())
        }
    }

    pub(super) fn all_values(&mut self) -> Result<Vec<Value>> {
        for &slot in &self.names.order {
            self.value(slot)?;
        }
        self.names.slots().map(|slot| self.value(slot)).collect()
    }

    pub(super) fn number(&mut self, expr: &Expr) -> Result<f64> {
        evaluate(expr, self)?.number()
    }

    pub(super) fn rank(&mut self, scores: &[(Arc<str>, Expr)]) -> Result<Ranking> {
        let scored = scores
            .iter()
            .map(|(label, expr)| Ok((label.clone(), self.number(expr)?)));
        Ok(Ranking::new(scored.collect::<Result<Vec<_>>>()?))
    }

    fn original(&mut self, slot: Slot) -> Result<Value> {
        let entry = &self.names[slot];
        match &entry.role {
            Role::Param(_) => Ok(self.given[slot.0].value()),
            Role::Symbol(typical) => Ok(Value::Number(typical.si())),
            Role::Structure(blueprint) => blueprint
                .build(self)
                .map(Value::from)
                .map_err(|error| error.at(&entry.span)),
            Role::Step(step) => match &step.rule {
                Rule::Rank(scores) => Ok(Value::Ranking(Arc::new(self.rank(scores)?))),
                Rule::Is(expr) => {
                    among_options(evaluate(expr, self)?, step).map_err(|error| error.at(&expr.span))
                }
            },
        }
    }

    fn replaced(&mut self, slot: Slot, replacement: &Expr) -> Result<Value> {
        if slot.0 < self.given.len() {
            // Parameters are replaced all at once, so that `{b: h, h: b}` swaps them.
            return evaluate(
                replacement,
                &mut Solver::new(self.names, self.given, Deviation::default()),
            );
        }
        self.replacing.push(slot);
        let value = evaluate(replacement, self);
        self.replacing.pop();
        value
    }
}

fn among_options(value: Value, step: &Step) -> Result<Value> {
    let options = step.options.iter().map(|(label, _)| label);
    match &value {
        Value::Label(label)
            if !step.options.is_empty() && !options.clone().any(|option| option == label) =>
        {
            Err(Error::new(format!(
                "this gives `{label}`, which is not among the options"
            ))
            .help(did_you_mean(label, options)))
        }
        _ => Ok(value),
    }
}

impl Environment for Solver<'_> {
    fn value(&mut self, slot: Slot) -> Result<Value> {
        if let Some(value) = &self.values[slot.0] {
            return Ok(value.clone());
        }
        if self.replacing.contains(&slot) {
            return self.original(slot);
        }
        let mut replacements = self
            .deviation
            .variations
            .iter()
            .flat_map(|variation| &variation.replacements);
        let mut value = match replacements.find(|(replaced, _)| *replaced == slot) {
            Some((_, replacement)) => self.replaced(slot, replacement)?,
            None => self.original(slot)?,
        };
        let entry = &self.names[slot];
        if let (Value::Number(number), Role::Step(step)) = (&mut value, &entry.role) {
            // A given step is worth what the sheet prints, like a parameter.
            let figures = match entry.show {
                Show::Sheet => Some(step.figures),
                Show::Solution if self.deviation.by_hand => Some(HAND_FIGURES),
                _ => None,
            };
            if let Some(figures) = figures.filter(|_| !entry.symbolic) {
                *number = Quantity::rounded(*number, &entry.unit, figures).si();
            }
        }
        self.values[slot.0] = Some(value.clone());
        Ok(value)
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }

    fn pi(&self) -> f64 {
        if self.deviation.by_hand { HAND_PI } else { PI }
    }
}
