//! What an answer is compared with: a part's value under the key, a mistake, or the student's own working.

use std::ops::RangeInclusive;

use super::Note;
use crate::base::Result;
use crate::expr::{Environment, Expr, Slot, Type, Value, evaluate_with, type_of};
use crate::marking::read::Answer;
use crate::problem::{AnswerKind, Deviation, DrawKey, Instance, Part, Share, Tolerance, Variation};

/// Points at which formulas are compared; the first is the symbols' typical values.
const SAMPLES: usize = 6;
/// What a symbol's typical value is multiplied by at the others, in thousandths.
const SPREAD: RangeInclusive<u64> = 600..=1700;
/// An answer this many tolerances from its key is called near.
const NEAR: f64 = 3.0;

/// An earlier answer to build on.
#[derive(Clone, Debug)]
pub(super) enum Premise {
    Value(Value),
    Formula(Expr),
    /// The key's own value.
    Key,
}

/// A part's value at each sample point; only a formula has more than one.
#[derive(Clone, Debug)]
pub(super) struct Target(Vec<Value>);

/// Compares answers to one part.
pub(super) struct Judge<'a> {
    instance: &'a Instance<'a>,
    part: &'a Part,
    tolerance: &'a Tolerance,
    /// Per sample point, the value of each symbol.
    samples: Vec<Vec<(Slot, Value)>>,
}

impl<'a> Judge<'a> {
    pub fn new(instance: &'a Instance<'a>, part: &'a Part, tolerance: &'a Tolerance) -> Self {
        let symbols = || instance.template.names.symbols();
        let mut samples = vec![
            symbols()
                .map(|(slot, typical)| (slot, Value::Number(typical.si())))
                .collect(),
        ];
        if matches!(part.kind, AnswerKind::Formula(_)) {
            let mut stream =
                DrawKey::of_seed(DrawKey::DEFAULT_SEED).stream(["formula", "sample points"]);
            let mut factor =
                || (SPREAD.start() + stream.below(SPREAD.end() - SPREAD.start())) as f64 / 1e3;
            samples.extend((1..SAMPLES).map(|_| {
                symbols()
                    .map(|(slot, typical)| (slot, Value::Number(typical.si() * factor())))
                    .collect()
            }));
        }
        Self {
            instance,
            part,
            tolerance,
            samples,
        }
    }

    pub fn key(&self) -> Option<Target> {
        match self.samples.len() {
            1 => Some(Target(vec![self.instance.value_at(self.part.slot).clone()])),
            _ => self.target(&[], &[]),
        }
    }

    /// `None` where the calculation breaks down, as a mistake can make it.
    pub fn target(
        &self,
        variations: &[&Variation],
        premises: &[(Slot, Premise)],
    ) -> Option<Target> {
        let at_sample = |symbols: &Vec<(Slot, Value)>| {
            let mut known = symbols.clone();
            for (slot, premise) in premises {
                let value = match premise {
                    Premise::Value(value) => value.clone(),
                    Premise::Formula(formula) => Value::Number(self.evaluate(formula, symbols)?),
                    Premise::Key => self
                        .instance
                        .rework(Deviation {
                            known: symbols,
                            ..Deviation::default()
                        })
                        .value(*slot)?,
                };
                known.push((*slot, value));
            }
            self.instance
                .rework(Deviation {
                    variations,
                    known: &known,
                    by_hand: false,
                })
                .value(self.part.slot)
        };
        self.samples
            .iter()
            .map(at_sample)
            .collect::<Result<_>>()
            .ok()
            .map(Target)
    }

    fn evaluate(&self, formula: &Expr, symbols: &[(Slot, Value)]) -> Result<f64> {
        let values = symbols
            .iter()
            .map(|(_, value)| value.number())
            .collect::<Result<Vec<_>>>()?;
        evaluate_with(
            formula,
            &mut self.instance.rework(Deviation::default()),
            &values,
        )?
        .number()
    }

    /// The answer's number at each sample point, if it has the part's dimension.
    fn numbers(&self, answer: &Answer) -> Option<Vec<f64>> {
        let names = &self.instance.template.names;
        let due = names[self.part.slot].type_of;
        match answer {
            Answer::Number { si, dimension, .. } => {
                (Type::Number(*dimension) == due).then(|| vec![*si])
            }
            Answer::Formula(formula) => {
                let locals: Vec<Type> = names
                    .symbols()
                    .map(|(slot, _)| names[slot].type_of)
                    .collect();
                type_of(formula, names, &locals).ok()?.unify(due)?;
                self.samples
                    .iter()
                    .map(|symbols| self.evaluate(formula, symbols).ok())
                    .collect()
            }
            Answer::Ranking(_) | Answer::Choice(_) => None,
        }
    }

    fn accepts(&self, numbers: &[f64], target: &Target, scale: f64) -> bool {
        let unit = &self.instance.template.names[self.part.slot].unit;
        numbers.iter().zip(&target.0).all(|(number, due)| {
            due.number()
                .is_ok_and(|due| self.tolerance.accepts(number / scale, due, unit))
        })
    }

    pub fn matches(&self, answer: &Answer, target: &Target) -> bool {
        match (answer, &self.part.kind) {
            (Answer::Choice(index), AnswerKind::Choice(labels)) => target.0[0]
                .label()
                .is_ok_and(|label| *label == labels[*index]),
            (Answer::Ranking(places), _) => self
                .pairs(places, target)
                .is_some_and(|(right, all)| right == all),
            _ => self
                .numbers(answer)
                .is_some_and(|numbers| self.accepts(&numbers, target, 1.0)),
        }
    }

    /// Whether an answer of exactly `other` would be marked as `key`.
    pub fn confuses(&self, other: &Target, key: &Target) -> bool {
        match other
            .0
            .iter()
            .map(Value::number)
            .collect::<Result<Vec<_>>>()
        {
            Ok(numbers) => self.accepts(&numbers, key, 1.0),
            Err(_) => false,
        }
    }

    /// How many pairs of labels are in the right order, and how many pairs there are. Ties may go either way.
    fn pairs(&self, places: &[usize], target: &Target) -> Option<(usize, usize)> {
        let AnswerKind::Ranking(labels) = &self.part.kind else {
            return None;
        };
        let ranking = target.0[0].ranking().ok()?;
        let scores: Vec<f64> = labels
            .iter()
            .map(|label| ranking.score(label))
            .collect::<Option<_>>()?;
        let pairs = (0..labels.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        let in_order = |&(a, b): &(usize, usize)| {
            scores[a] == scores[b] || places[a].cmp(&places[b]) == scores[b].total_cmp(&scores[a])
        };
        Some((pairs.clone().filter(in_order).count(), pairs.count()))
    }

    /// The pairs in order less those out of order, as a share of all; a guess earns next to nothing.
    pub fn ordered_share(&self, answer: &Answer, key: &Target) -> Share {
        let Answer::Ranking(places) = answer else {
            return Share::NONE;
        };
        self.pairs(places, key).map_or(Share::NONE, |(right, all)| {
            Share::of((2 * right).saturating_sub(all), all)
        })
    }

    /// What a later part may build on: an answer that is physically possible.
    pub fn premise(&self, answer: &Answer, key: &Target) -> Option<Premise> {
        if let (Answer::Choice(index), AnswerKind::Choice(labels)) = (answer, &self.part.kind) {
            return Some(Premise::Value(Value::Label(labels[*index].clone())));
        }
        let (own, due) = (self.numbers(answer)?[0], key.0[0].number().ok()?);
        (own.is_finite() && own != 0.0 && due != 0.0 && own.signum() == due.signum()).then(|| {
            match answer {
                Answer::Formula(formula) => Premise::Formula(formula.clone()),
                _ => Premise::Value(Value::Number(own)),
            }
        })
    }

    /// What can be said of an answer that matches nothing.
    pub fn diagnose(&self, answer: &Answer, key: &Target) -> Note {
        let numbers = match answer {
            Answer::Choice(_) => return Note::Nothing,
            Answer::Ranking(places) => {
                let reversed =
                    Answer::Ranking(places.iter().map(|place| places.len() - place).collect());
                return if self.matches(&reversed, key) {
                    Note::Reversed
                } else {
                    Note::Nothing
                };
            }
            _ => self.numbers(answer),
        };
        let (Some(numbers), Ok(due)) = (numbers, key.0[0].number()) else {
            return Note::Dimension;
        };
        let ratio = numbers[0] / due;
        let power = libm::log10(ratio).round();
        let is_formula = matches!(answer, Answer::Formula(_));
        match ratio.is_normal() {
            true if self.accepts(&numbers, key, -1.0) => Note::Sign,
            true if is_formula && self.accepts(&numbers, key, ratio) => Note::Factor,
            true if !is_formula
                && power.is_normal()
                && self.accepts(&numbers, key, libm::exp10(power)) =>
            {
                Note::PowerOfTen(power as i32)
            }
            true if !is_formula && self.accepts(&[due + (numbers[0] - due) / NEAR], key, 1.0) => {
                Note::Near
            }
            _ => Note::Nothing,
        }
    }
}
