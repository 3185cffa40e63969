//! Compares ticks with the options that apply.

use std::sync::Arc;

use super::read::Ticks;
use crate::marking::asked::{Asked, Target};
use crate::marking::judge::{Basis, Judge, PartlyRight};
use crate::marking::terms::Marking;
use crate::marking::verdict::Note;
use crate::problem::Share;

pub(in crate::marking) struct SelectionJudge<'a> {
    pub asked: Asked<'a>,
    pub labels: &'a [Arc<str>],
}

impl SelectionJudge<'_> {
    fn due(&self, target: &Target) -> Option<Ticks> {
        let applying = target.value().selection().ok()?;
        let applies = |&index: &usize| applying.contains(&self.labels[index]);

        Some((0..self.labels.len()).filter(applies).collect())
    }
}

impl Judge for SelectionJudge<'_> {
    type Answer = Ticks;

    fn asked(&self) -> &Asked<'_> {
        &self.asked
    }

    fn matches(&self, ticks: &Ticks, target: &Target) -> bool {
        self.due(target).as_ref() == Some(ticks)
    }

    fn diagnose(&self, ticks: &Ticks, key: &Target) -> Note {
        match self.due(key) {
            Some(due) if ticks.is_subset(&due) => Note::TooFewTicks,
            Some(due) if ticks.is_superset(&due) => Note::TooManyTicks,
            _ => Note::Nothing,
        }
    }

    /// No step can be computed from ticks.
    fn basis(&self, _: &Ticks, _: &Target) -> Option<Basis> {
        None
    }

    /// The share of the right options that are ticked, less that of the wrong ones. Ticking
    /// everything earns nothing.
    fn partial_credit(&self, ticks: &Ticks, key: &Target, _: &Marking) -> Option<PartlyRight> {
        if !self.asked.part.partial {
            return None;
        }

        let due = self.due(key)?;
        let not_due = (self.labels.len() - due.len()).max(1);
        let hits = ticks.intersection(&due).count();
        let strays = ticks.len() - hits;

        let earned = (hits * not_due).saturating_sub(strays * due.len());
        Some(PartlyRight {
            share: Share::of(earned, due.len() * not_due),
            note: Note::PartlyTicked,
        })
    }
}
