//! What each kind of answer must be able to say about one of its readings.

use super::asked::{Asked, Premise, Sample, Target};
use super::terms::Marking;
use super::verdict::Note;
use crate::expr::Slot;
use crate::problem::{Share, Variation};

/// What marking needs to know of a number as such.
#[derive(Clone, Copy)]
pub(super) struct TypedNumber {
    /// In SI base units; `None` if it has the wrong dimension.
    pub si: Option<f64>,
    /// Typed without the unit that the part has.
    pub lacks_unit: bool,
}

/// An answer as the later parts may use it.
pub(super) struct Basis {
    pub premise: Premise,
    /// Whether an honest slip could have given it.
    pub is_plausible: bool,
}

/// The credit for an answer that is not the key, and what the student is told of it.
pub(super) struct PartlyRight {
    pub share: Share,
    pub note: Note,
}

/// Compares answers of one kind with the values of one part.
pub(super) trait Judge {
    /// One meaning of a typed answer.
    type Answer;

    fn asked(&self) -> &Asked<'_>;

    fn matches(&self, answer: &Self::Answer, target: &Target) -> bool;

    /// What can be said of an answer that matches nothing.
    fn diagnose(&self, answer: &Self::Answer, key: &Target) -> Note;

    /// `None` for an answer that nothing can follow from.
    fn basis(&self, answer: &Self::Answer, key: &Target) -> Option<Basis>;

    /// `None` where the calculation breaks down.
    fn key(&self) -> Option<Target> {
        Some(Target::One(self.asked().key().clone()))
    }

    /// The part's value under some variations and premises; `None` where the calculation breaks
    /// down.
    fn target(&self, variations: &[&Variation], premises: &[(Slot, Premise)]) -> Option<Target> {
        let value = self.asked().work(&Sample::new(), variations, premises);
        value.ok().map(Target::One)
    }

    /// Whether an answer of exactly `other` would be marked as `key`.
    fn confuses(&self, _other: &Target, _key: &Target) -> bool {
        false
    }

    /// Whether there are so few answers that a guess may well be the result of some mistake.
    fn matches_by_chance(&self) -> bool {
        false
    }

    /// Whether `own` accepts more answers than `key` does, as a ranking with a new tie would.
    fn is_easier(&self, _own: &Target, _key: &Target) -> bool {
        false
    }

    /// Whether `own` is below zero, though the part asks for a size such as a buckling load.
    fn is_negative_size(&self, _own: &Target) -> bool {
        false
    }

    /// What an answer earns for being partly right, where the terms give anything for that.
    fn partial_credit(
        &self,
        _answer: &Self::Answer,
        _key: &Target,
        _marking: &Marking,
    ) -> Option<PartlyRight> {
        None
    }

    fn typed_number(&self, _answer: &Self::Answer) -> Option<TypedNumber> {
        None
    }

    /// Whether it is written to `count` significant figures.
    fn has_figures(&self, _answer: &Self::Answer, _count: usize) -> bool {
        true
    }

    /// What an unreadable text most likely meant. It earns nothing, but later parts may follow it.
    fn salvage(&self, _text: &str) -> Option<Self::Answer> {
        None
    }
}

/// An answer within this factor of its key is taken for an honest attempt.
const HONEST_FACTOR: f64 = 3.2;

/// Whether an answer that is `ratio` times its key is near enough to have been worked out.
pub(super) fn is_near_enough(ratio: f64) -> bool {
    (1.0 / HONEST_FACTOR..=HONEST_FACTOR).contains(&ratio)
}
