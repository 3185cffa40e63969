//! Computes steps on demand, as written or as a student might have done them.

use std::f64::consts::PI;
use std::sync::Arc;

use super::structure;
use crate::base::{Error, Result, did_you_mean};
use crate::expr::{Environment, Expr, Meter, Ranking, Slot, Value, evaluate};
use crate::problem::model::{
    Applies, Condition, Definition, Given, Names, Role, Rule, Score, Step, Tick, Variation, whole,
};
use crate::problem::spec::Show;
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

impl<'a> Deviation<'a> {
    /// Departs from the key only in taking these values as they are.
    pub fn knowing(known: &'a [(Slot, Value)]) -> Self {
        Self {
            known,
            ..Self::default()
        }
    }

    pub(super) fn replacement(&self, slot: Slot) -> Option<&'a Expr> {
        self.variations
            .iter()
            .find_map(|variation| variation.replacement(slot))
    }
}

/// What a solver has for one slot.
enum Progress {
    Pending,
    /// The value that an earlier solution gave it.
    AsSolved,
    Found(Value),
}

pub(crate) struct Solver<'a> {
    names: &'a Names,
    given: &'a [Given],
    deviation: Deviation<'a>,
    /// The earlier solution that this one starts from; empty if there is none.
    solved: &'a [Value],
    /// Per slot; empty if every value stands as it was solved.
    progress: Vec<Progress>,
    /// Steps whose replacement is being computed; inside it, the step's name is its original value.
    replacing: Vec<Slot>,
    meter: Meter,
}

impl<'a> Solver<'a> {
    pub(super) fn new(names: &'a Names, given: &'a [Given], deviation: Deviation<'a>) -> Self {
        let mut solver = Self::solved(names, given, &[]);

        // A given number takes less work to read at once than on demand.
        let start = |slot: Slot| match given.get(slot.0).and_then(Given::quantity) {
            Some(quantity) => Progress::Found(Value::Number(quantity.si())),
            None => Progress::Pending,
        };
        solver.progress = names.slots().map(start).collect();
        solver.deviate(deviation);
        solver
    }

    /// A solver that has nothing left to compute.
    pub(super) fn solved(names: &'a Names, given: &'a [Given], values: &'a [Value]) -> Self {
        Self {
            names,
            given,
            deviation: Deviation::default(),
            solved: values,
            progress: Vec::new(),
            replacing: Vec::new(),
            meter: Meter::default(),
        }
    }

    /// As [`Self::new`], but it takes from the `key` all that the deviation leaves alone.
    pub(super) fn departing(
        names: &'a Names,
        given: &'a [Given],
        key: &'a [Value],
        deviation: Deviation<'a>,
    ) -> Self {
        if deviation.by_hand {
            return Self::new(names, given, deviation);
        }

        let mut solver = Self::solved(names, given, key);

        solver.progress = names.slots().map(|_| Progress::AsSolved).collect();
        solver.deviate(deviation);
        solver.reopen_dependents();
        solver
    }

    fn deviate(&mut self, deviation: Deviation<'a>) {
        self.deviation = deviation;

        for variation in deviation.variations {
            for (slot, _) in &variation.replacements {
                self.progress[slot.0] = Progress::Pending;
            }
        }
        for (slot, value) in deviation.known {
            self.progress[slot.0] = Progress::Found(value.clone());
        }
    }

    /// Whatever uses a value that may have changed must be computed again.
    fn reopen_dependents(&mut self) {
        let progress = &mut self.progress[..];

        for &slot in &self.names.order {
            let stands = |slot: &Slot| matches!(progress[slot.0], Progress::AsSolved);

            if stands(&slot) && !self.names[slot].uses.iter().all(stands) {
                progress[slot.0] = Progress::Pending;
            }
        }
    }

    pub(super) fn all_values(&mut self) -> Result<Vec<Value>> {
        // In this order no value waits for another, which keeps the stack shallow.
        for &slot in &self.names.order {
            self.value(slot)?;
        }

        let mut values = Vec::with_capacity(self.names.definitions.len());
        for slot in self.names.slots() {
            values.push(self.value(slot)?);
        }
        Ok(values)
    }

    pub(in crate::problem) fn number(&mut self, expr: &Expr) -> Result<f64> {
        evaluate(expr, self)?.number()
    }

    pub(super) fn holds(&mut self, condition: &Condition) -> Result<bool> {
        evaluate(&condition.expr, self)?.truth()
    }

    pub(super) fn rank(&mut self, scores: &[Score]) -> Result<Ranking> {
        let mut scored = Vec::new();
        for score in scores {
            scored.push((score.label.clone(), self.number(&score.expr)?));
        }

        Ok(Ranking::new(scored))
    }

    /// The labels of the options that apply.
    pub(super) fn select(&mut self, ticks: &[Tick]) -> Result<Arc<[Arc<str>]>> {
        let mut labels = Vec::new();

        for tick in ticks {
            let applies = match &tick.applies {
                Applies::Always => true,
                Applies::Never => false,
                Applies::If(condition) => evaluate(condition, self)?.truth()?,
            };
            if applies {
                labels.push(tick.label.clone());
            }
        }
        Ok(labels.into())
    }

    /// The value by the template's own definition.
    #[inline]
    fn original(&mut self, slot: Slot) -> Result<Value> {
        let definition = &self.names[slot];

        match &definition.role {
            Role::Param(_) => Ok(self.given[slot.0].value()),
            Role::Symbol(typical) => Ok(Value::Number(typical.si())),
            Role::Step(step) => self.step_value(step),
            Role::Structure(described) => {
                structure::build(described, self).map_err(|error| error.at(&definition.span))
            }
        }
    }

    fn step_value(&mut self, step: &Step) -> Result<Value> {
        match &step.rule {
            Rule::Rank(scores) => {
                let ranking = self.rank(scores)?;
                Ok(Value::Ranking(Arc::new(ranking)))
            }
            Rule::Tick(ticks) => self.select(ticks).map(Value::Selection),
            Rule::Is(expr) => {
                let value = evaluate(expr, self)?;
                check_among_options(&value, step).map_err(|error| error.at(&expr.span))?;
                Ok(value)
            }
        }
    }

    fn replaced(&mut self, slot: Slot, replacement: &Expr) -> Result<Value> {
        // Parameters are replaced all at once, so that `{b: h, h: b}` swaps them.
        if self.names.param(slot).is_some() {
            let mut unchanged = match self.solved {
                [] => Solver::new(self.names, self.given, Deviation::default()),
                key => Solver::solved(self.names, self.given, key),
            };
            return evaluate(replacement, &mut unchanged);
        }

        self.replacing.push(slot);
        let value = evaluate(replacement, self);
        self.replacing.pop();

        value
    }

    /// Computes a pending value, and keeps it.
    fn compute(&mut self, slot: Slot) -> Result<Value> {
        if self.replacing.contains(&slot) {
            return self.original(slot);
        }

        let value = match self.deviation.replacement(slot) {
            Some(replacement) => self.replaced(slot, replacement)?,
            None => self.original(slot)?,
        };

        if let Value::Number(number) = value {
            let number = kept(self.names, slot, number, &self.deviation);
            self.progress[slot.0] = Progress::Found(Value::Number(number));
            return Ok(Value::Number(number));
        }

        self.progress[slot.0] = Progress::Found(value.clone());
        Ok(value)
    }
}

/// A number as later steps use it.
#[inline]
pub(super) fn kept(names: &Names, slot: Slot, number: f64, deviation: &Deviation<'_>) -> f64 {
    let definition = &names[slot];
    let Role::Step(step) = &definition.role else {
        return number;
    };

    if definition.show == Show::Sheet || step.integer || deviation.by_hand {
        return rounded(definition, step, number, deviation);
    }
    number
}

fn rounded(definition: &Definition, step: &Step, number: f64, deviation: &Deviation<'_>) -> f64 {
    let unit = &definition.unit;

    if definition.show == Show::Sheet
        && let Some(places) = step.decimals
    {
        return Quantity::to_places(number, unit, places.into()).si();
    }

    if step.integer {
        return match whole(number, unit) {
            Some(whole) => whole.si(),
            None if deviation.by_hand => (number / unit.factor()).round() * unit.factor(),
            None => number,
        };
    }
    if definition.symbolic {
        return number;
    }

    let figures = match definition.show {
        // A given step is worth what the sheet prints, like a parameter.
        Show::Sheet => step.figures,
        Show::Solution if deviation.by_hand => HAND_FIGURES,
        Show::Solution | Show::Never => return number,
    };
    Quantity::rounded(number, unit, figures).si()
}

fn check_among_options(value: &Value, step: &Step) -> Result<()> {
    let Value::Label(label) = value else {
        return Ok(());
    };

    let labels = step.options.iter().map(|option| &option.label);
    if step.options.is_empty() || labels.clone().any(|option| option == label) {
        return Ok(());
    }

    let message = format!("this gives `{label}`, which is not among the options");
    Err(Error::new(message).help(did_you_mean(label, labels)))
}

impl Environment for Solver<'_> {
    fn value(&mut self, slot: Slot) -> Result<Value> {
        match self.progress.get(slot.0) {
            Some(Progress::Pending) => self.compute(slot),
            Some(Progress::Found(value)) => Ok(value.clone()),
            Some(Progress::AsSolved) | None => Ok(self.solved[slot.0].clone()),
        }
    }

    #[inline]
    fn ready_number(&self, slot: Slot) -> Option<f64> {
        let value = match self.progress.get(slot.0) {
            Some(Progress::Found(value)) => value,
            Some(Progress::AsSolved) | None => &self.solved[slot.0],
            Some(Progress::Pending) => return None,
        };

        match value {
            Value::Number(number) => Some(*number),
            _ => None,
        }
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }

    fn pi(&self) -> f64 {
        if self.deviation.by_hand { HAND_PI } else { PI }
    }
}
