//! Wrong values for a name, and what becomes of a problem that is worked on from one.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::base::Result;
use crate::expr::{Environment, Ranking, Slot, Value};
use crate::mechanics::model::Ends;
use crate::problem::model::{ChoiceOption, Names, Part, Template, Tolerance, Verification};
use crate::problem::solve::{Deviation, Instance};

/// What a number is multiplied by, upwards and downwards. A sound check notices the first of each.
const FACTORS: [[f64; 3]; 2] = [[1.1, 2.0, 10.0], [0.9, 0.5, 0.1]];
/// An answer that moves by more than this share is plainly wrong.
const PLAINLY: f64 = 0.05;
/// A change of less than this share is the rounding of arithmetic and of searches.
pub(super) const NOISE: f64 = 1e-6;
/// The most wrong labels that are tried in one draw.
const MOST_LABELS: usize = 8;

/// Wrong values of one kind, from the least wrong to the most.
pub(super) type Series = Vec<Value>;

/// The ways in which the value at `slot` may be wrong in `draw`, which is one of `draws`.
pub(super) fn wrong_values(slot: Slot, draw: &Instance<'_>, draws: &[Instance<'_>]) -> Vec<Series> {
    match draw.value_at(slot) {
        Value::Number(number) => wrong_numbers(*number, usual_size(slot, draw, draws)),
        Value::Truth(truth) => vec![vec![Value::Truth(!truth)]],
        Value::Label(label) => {
            let others = other_labels(slot, label, &draw.template.names, draws);
            others.map(|other| vec![Value::Label(other)]).collect()
        }
        Value::Ranking(ranking) => wrong_orders(ranking),
        Value::Selection(ticked) => wrong_ticks(ticked, draw.template.names.options(slot)),
        Value::Structure(_) => Vec::new(),
    }
}

/// A number with the wrong sign; no other value has one.
pub(super) fn wrong_sign(slot: Slot, draw: &Instance<'_>) -> Vec<Series> {
    match draw.value_at(slot).number() {
        Ok(number) => vec![vec![Value::Number(-number)]],
        Err(_) => Vec::new(),
    }
}

fn wrong_numbers(number: f64, usual_size: f64) -> Vec<Series> {
    let is_zero = number.abs() <= NOISE * usual_size;

    // No factor spoils a zero, so it moves by the usual size at the least.
    let spoil = |factor: f64| {
        if is_zero {
            Value::Number(10.0 * (factor - 1.0) * usual_size)
        } else {
            Value::Number(factor * number)
        }
    };
    Vec::from(FACTORS.map(|factors| Vec::from(factors.map(spoil))))
}

/// The largest that a number is in any draw, or one of its unit if it is always zero.
fn usual_size(slot: Slot, draw: &Instance<'_>, draws: &[Instance<'_>]) -> f64 {
    let numbers = draws
        .iter()
        .filter_map(|it| it.value_at(slot).number().ok());
    let largest = numbers.map(f64::abs).fold(0.0, f64::max);

    if largest > 0.0 {
        largest
    } else {
        draw.template.names[slot].unit.factor()
    }
}

fn other_labels(
    slot: Slot,
    own: &str,
    names: &Names,
    draws: &[Instance<'_>],
) -> impl Iterator<Item = Arc<str>> {
    let mut labels = BTreeSet::new();

    for option in names.options(slot) {
        labels.insert(option.label.clone());
    }
    for draw in draws {
        labels.extend(draw.value_at(slot).label().cloned());
    }
    if labels.len() == 1 && Ends::from_name(own).is_some() {
        labels.extend(Ends::ALL.map(|ends| ends.name().into()));
    }

    labels.remove(own);
    if labels.is_empty() {
        labels.insert(format!("not {own}").into());
    }
    labels.into_iter().take(MOST_LABELS)
}

/// The ranking with each pair of neighbours swapped that is not a tie.
fn wrong_orders(ranking: &Ranking) -> Vec<Series> {
    let entries = ranking.entries();
    let mut orders = Vec::new();

    for lower in 1..entries.len() {
        let upper = lower - 1;
        if entries[upper].1 == entries[lower].1 {
            continue;
        }

        let mut swapped = entries.to_vec();
        swapped[upper].1 = entries[lower].1;
        swapped[lower].1 = entries[upper].1;
        orders.push(vec![Value::Ranking(Arc::new(Ranking::new(swapped)))]);
    }
    orders
}

/// The selection with each option in turn judged the other way.
fn wrong_ticks(ticked: &[Arc<str>], options: &[ChoiceOption]) -> Vec<Series> {
    let labels = options.iter().map(|option| &option.label);
    let mut selections = Vec::new();

    for flipped in labels.clone() {
        let is_ticked = |label: &&Arc<str>| ticked.contains(label) != (*label == flipped);
        let selection = labels.clone().filter(is_ticked).cloned().collect();

        selections.push(vec![Value::Selection(selection)]);
    }
    selections
}

/// How far a wrong value moves the answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Change {
    None,
    Slight,
    Plain,
}

/// Works problems on from a wrong value of one name.
pub(super) struct Spoiler<'t> {
    template: &'t Template,
    pub slot: Slot,
    /// Per slot, whether its value follows from the wrong one.
    is_affected: Vec<bool>,
}

impl<'t> Spoiler<'t> {
    /// The steps that are `printed` on the sheet keep their values.
    pub fn new(template: &'t Template, slot: Slot, printed: &[Slot]) -> Self {
        let names = &template.names;
        let mut is_affected = vec![false; names.definitions.len()];

        for &later in &names.order {
            let follows = names[later].uses.iter().any(|used| is_affected[used.0]);
            is_affected[later.0] = later == slot || (follows && !printed.contains(&later));
        }

        Self {
            template,
            slot,
            is_affected,
        }
    }

    /// Whether either side of `check` follows from the wrong value.
    pub fn reaches(&self, check: &Verification) -> bool {
        let exprs = check.comparison.exprs();
        let mut used = exprs.iter().flat_map(|expr| expr.names());

        self.is_affected[check.slot.0] || used.any(|(slot, _)| self.is_affected[slot.0])
    }

    /// Whether any of `checks` disagrees. One that cannot be computed has noticed nothing, and is
    /// an error unless another has.
    pub fn is_noticed(
        &self,
        draw: &Instance<'_>,
        wrong: &Value,
        checks: &[(&Verification, &Tolerance)],
    ) -> Result<bool> {
        let known = self.known_values(draw, wrong);
        let mut solver = draw.rework(Deviation::knowing(&known));
        let mut outcome = Ok(false);

        for (check, margin) in checks {
            match check.agrees(&mut solver, margin) {
                Ok(true) => {}
                Ok(false) => return Ok(true),
                Err(error) => outcome = Err(error),
            }
        }
        outcome
    }

    /// How far the answer that moves most does. It is an error if none moves and one has no value.
    pub fn change(&self, draw: &Instance<'_>, wrong: &Value) -> Result<Change> {
        let known = self.known_values(draw, wrong);
        let mut solver = draw.rework(Deviation::knowing(&known));
        let mut largest = Change::None;
        let mut failure = None;

        for part in &self.template.parts {
            match solver.value(part.slot) {
                Ok(answer) => largest = largest.max(change_of(part, &answer, draw)),
                Err(error) => failure = Some(error),
            }
        }

        match failure {
            Some(error) if largest == Change::None => Err(error),
            _ => Ok(largest),
        }
    }

    /// The wrong value, and all that it leaves alone. Structures among those stay solved.
    pub fn known_values(&self, draw: &Instance<'_>, wrong: &Value) -> Vec<(Slot, Value)> {
        let mut known = vec![(self.slot, wrong.clone())];

        for slot in self.template.names.slots() {
            if !self.is_affected[slot.0] {
                known.push((slot, draw.value_at(slot).clone()));
            }
        }
        known
    }
}

fn change_of(part: &Part, answer: &Value, draw: &Instance<'_>) -> Change {
    match (draw.value_at(part.slot), answer) {
        (&Value::Number(key), &Value::Number(answer)) => {
            let tolerance = part.tolerance.under(&Tolerance::default());
            let unit = &draw.template.names[part.slot].unit;

            let change = change_between(key, answer);
            if tolerance.accepts(answer, key, unit) {
                change.min(Change::Slight)
            } else {
                change
            }
        }
        (Value::Ranking(key), Value::Ranking(answer)) => change_of_order(key, answer),
        (Value::Label(key), Value::Label(answer)) if key == answer => Change::None,
        (Value::Selection(key), Value::Selection(answer)) if key == answer => Change::None,
        _ => Change::Plain,
    }
}

fn change_between(key: f64, other: f64) -> Change {
    let distance = (other - key).abs();

    if distance > PLAINLY * key.abs() {
        Change::Plain
    } else if distance > NOISE * key.abs() {
        Change::Slight
    } else {
        Change::None
    }
}

/// The widest gap in the key that `answer` has the wrong way round. A tie may go either way.
fn change_of_order(key: &Ranking, answer: &Ranking) -> Change {
    let entries = key.entries();
    let mut largest = Change::None;

    for (index, (upper_label, upper)) in entries.iter().enumerate() {
        for (lower_label, lower) in &entries[index + 1..] {
            if answer.score(upper_label) < answer.score(lower_label) {
                largest = largest.max(change_between(*upper, *lower));
            }
        }
    }
    largest
}
