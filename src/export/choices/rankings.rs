//! A ranking as a choice between the key and other orders.

use std::sync::Arc;

use super::{Candidate, Choice, ChoiceMaker};
use crate::base::Result;
use crate::expr::{Environment, Ranking, Slot};
use crate::problem::{Deviation, Variation};
use crate::render::escape;

/// Swaps of neighbours tried in search of other rankings.
const SWAPS: usize = 60;

impl ChoiceMaker<'_> {
    pub fn rankings(&self, part: usize, labels: &[Arc<str>]) -> Result<Vec<Choice>> {
        // Equals are always listed alike, so that one ranking has one spelling.
        let mut labels = labels.to_vec();
        labels.sort();

        let slot = self.slot(part);
        let key = self.instance.value_at(slot).ranking()?;

        let mistakes = self.instance.template.mistakes.iter();
        let mistaken = mistakes.filter_map(|mistake| self.ranked_under(mistake, slot, &labels));
        let swapped = self.swapped(key, slot, &labels);
        let all_equal = ranked(&labels, |_| Some(1.0));

        let right = ranked(&labels, |label| key.score(label));
        let others = mistaken.chain(swapped).chain([all_equal]);
        let mut choices = self.offer(part, right, others)?;

        if choices.len() == 1 {
            // Where all are equal no order is wrong, but a site insists on a second choice.
            let as_listed = ranked(&labels, |label| {
                let place = labels.iter().position(|held| **held == *label)?;
                Some(-(place as f64))
            });
            let mark = self.mark(part, &as_listed.typed);
            choices.push(self.choice(as_listed.html, &mark)?);
        }

        Ok(choices)
    }

    /// The order that a mistake leads to, unless the calculation breaks down.
    fn ranked_under(
        &self,
        mistake: &Variation,
        slot: Slot,
        labels: &[Arc<str>],
    ) -> Option<Candidate> {
        let deviation = Deviation {
            variations: &[mistake],
            ..Deviation::default()
        };
        let value = self.instance.rework(deviation).value(slot).ok()?;
        let ranking = value.ranking().ok()?;

        Some(ranked(labels, |label| ranking.score(label)))
    }

    /// Orders that are one swap of neighbours further from the key each. The labels move over the
    /// key's places, so the key's ties do not give it away.
    fn swapped(
        &self,
        key: &Ranking,
        slot: Slot,
        labels: &[Arc<str>],
    ) -> impl Iterator<Item = Candidate> {
        let mut stream = self.draw_key.stream(["export rankings", self.name(slot)]);
        let mut order: Vec<&str> = key.entries().iter().map(|(label, _)| &**label).collect();

        (0..SWAPS).map(move |_| {
            let last = order.len() - 1;
            let first = stream.below(last as u64) as usize;
            order.swap(first, (first + 1).min(last));

            ranked(labels, |label| {
                let place = order.iter().position(|held| *held == label)?;
                let (_, score) = key.entries()[place];
                Some(score)
            })
        })
    }
}

/// The labels that have a score, in the order of those scores.
fn ranked(labels: &[Arc<str>], score: impl Fn(&str) -> Option<f64>) -> Candidate {
    let scored = labels
        .iter()
        .filter_map(|label| Some((label.clone(), score(label)?)));
    let typed = Ranking::new(scored).to_string();

    Candidate {
        html: escape(&typed).into_owned(),
        typed,
    }
}
