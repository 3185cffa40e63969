//! Reworks one number from the key, in plain numbers and without allocating.
//!
//! Marking tries every alternative and mistake on every wrong answer. Nearly always these change a
//! few numeric steps that only multiply, divide and square. The solver takes all other cases, and
//! any calculation that fails.

use std::f64::consts::PI;

use super::solver::{Deviation, Solver, kept};
use crate::base::{Error, Result};
use crate::expr::{Environment, Expr, Kind, Meter, Operator, Slot, Value, evaluate};
use crate::problem::model::{Given, Names, Rule};

/// A set of slots, with a bit for each.
type Slots = u64;

const MOST_SLOTS: usize = Slots::BITS as usize;
/// Levels of steps and operations; the solver guards the stack against any more.
const DEEPEST: usize = 48;

struct Shortcut<'a> {
    names: &'a Names,
    given: &'a [Given],
    key: &'a [Value],
    deviation: Deviation<'a>,
    /// Those whose value may not be the key's.
    changed: Slots,
    /// Those of them that are among the `numbers`.
    found: Slots,
    /// Steps whose replacement is being computed; inside it, the step's name is its original value.
    replacing: Slots,
    numbers: [f64; MOST_SLOTS],
    depth: usize,
    meter: Meter,
    /// A search steps over a failure, so its result does not tell.
    has_failed: bool,
}

/// The very value that the solver gives `slot`, or else `None`.
pub(super) fn value(
    names: &Names,
    given: &[Given],
    key: &[Value],
    deviation: Deviation<'_>,
    slot: Slot,
) -> Option<Value> {
    if deviation.by_hand || key.len() > MOST_SLOTS {
        return None;
    }

    let changed = changed_by(deviation, names);
    if changed & only(slot) == 0 {
        return Some(key[slot.0].clone());
    }
    // Only a number can be found here.
    finite(&key[slot.0])?;

    let mut shortcut = Shortcut {
        names,
        given,
        key,
        deviation,
        changed,
        found: 0,
        replacing: 0,
        numbers: [0.0; MOST_SLOTS],
        depth: 0,
        meter: Meter::default(),
        has_failed: false,
    };
    for (known, value) in deviation.known {
        shortcut.keep(*known, finite(value)?);
    }

    let number = shortcut.number_at(slot)?;
    (!shortcut.has_failed).then_some(Value::Number(number))
}

fn only(slot: Slot) -> Slots {
    1 << slot.0
}

fn changed_by(deviation: Deviation<'_>, names: &Names) -> Slots {
    let dependents = names.dependents.get_or_init(|| dependents(names));
    let mut changed = 0;

    for variation in deviation.variations {
        for (slot, _) in &variation.replacements {
            changed |= dependents[slot.0];
        }
    }
    for (slot, _) in deviation.known {
        changed |= dependents[slot.0];
    }
    changed
}

/// Per slot, itself and all that are computed from it.
fn dependents(names: &Names) -> Vec<Slots> {
    let mut dependents = Vec::from_iter(names.slots().map(only));

    for &slot in names.order.iter().rev() {
        for used in &names[slot].uses {
            dependents[used.0] |= dependents[slot.0];
        }
    }
    dependents
}

#[inline]
fn finite(value: &Value) -> Option<f64> {
    match value {
        Value::Number(number) if number.is_finite() => Some(*number),
        _ => None,
    }
}

impl Shortcut<'_> {
    fn keep(&mut self, slot: Slot, number: f64) {
        self.numbers[slot.0] = number;
        self.found |= only(slot);
    }

    #[inline(always)]
    fn number_at(&mut self, slot: Slot) -> Option<f64> {
        if self.changed & only(slot) == 0 {
            finite(&self.key[slot.0])
        } else if self.found & only(slot) != 0 {
            Some(self.numbers[slot.0])
        } else {
            self.compute(slot)
        }
    }

    #[inline(never)]
    fn compute(&mut self, slot: Slot) -> Option<f64> {
        if self.depth >= DEEPEST {
            return None;
        }
        self.depth += 1;

        let number = if self.replacing & only(slot) != 0 {
            self.original(slot)
        } else {
            self.find(slot)
        };

        self.depth -= 1;
        number
    }

    fn find(&mut self, slot: Slot) -> Option<f64> {
        let number = match self.deviation.replacement(slot) {
            Some(replacement) => self.replaced(slot, replacement)?,
            None => self.original(slot)?,
        };

        let number = kept(self.names, slot, number, &self.deviation);
        self.keep(slot, number);
        number.is_finite().then_some(number)
    }

    #[inline(always)]
    fn original(&mut self, slot: Slot) -> Option<f64> {
        let names = self.names;

        match &names.step(slot)?.rule {
            Rule::Is(expr) => self.number(expr),
            Rule::Rank(_) | Rule::Tick(_) => None,
        }
    }

    fn replaced(&mut self, slot: Slot, replacement: &Expr) -> Option<f64> {
        // Parameters are replaced all at once, from the key's.
        if self.names.param(slot).is_some() {
            let mut unchanged = Solver::solved(self.names, self.given, self.key);
            return unchanged.number(replacement).ok();
        }

        self.replacing |= only(slot);
        let number = self.number(replacement);
        self.replacing &= !only(slot);

        number
    }

    #[inline(always)]
    fn number(&mut self, expr: &Expr) -> Option<f64> {
        match &expr.kind {
            Kind::Name(slot) => self.number_at(*slot),
            _ => self.work_out(expr),
        }
    }

    fn work_out(&mut self, expr: &Expr) -> Option<f64> {
        if self.depth >= DEEPEST {
            return None;
        }
        self.depth += 1;

        let number = self.operation(expr);

        self.depth -= 1;
        number.filter(|number| number.is_finite())
    }

    fn operation(&mut self, expr: &Expr) -> Option<f64> {
        let (operator, [left, right]) = match &expr.kind {
            Kind::Literal(quantity) => return Some(quantity.si()),
            Kind::Pi => return Some(PI),
            Kind::Binary(operator, operands) => (operator, &**operands),
            _ => return self.evaluated(expr),
        };

        match operator {
            Operator::Multiply => Some(self.number(left)? * self.number(right)?),
            Operator::Divide => Some(self.number(left)? / self.number(right)?),
            Operator::Power if is_two(right) => self.number(left).map(|base| base * base),
            _ => self.evaluated(expr),
        }
    }

    #[inline(never)]
    fn evaluated(&mut self, expr: &Expr) -> Option<f64> {
        finite(&evaluate(expr, self).ok()?)
    }
}

fn is_two(expr: &Expr) -> bool {
    matches!(&expr.kind, Kind::Literal(quantity) if quantity.si() == 2.0)
}

impl Environment for Shortcut<'_> {
    fn value(&mut self, slot: Slot) -> Result<Value> {
        if self.changed & only(slot) == 0 {
            return Ok(self.key[slot.0].clone());
        }

        if !self.has_failed
            && let Some(number) = self.number_at(slot)
        {
            return Ok(Value::Number(number));
        }

        self.has_failed = true;
        Err(Error::new("this is no plain number"))
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }
}
