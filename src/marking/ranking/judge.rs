//! Compares an order with a ranking, pair by pair.

use std::sync::Arc;

use super::read::{Places, reversed};
use crate::marking::asked::{Asked, Target};
use crate::marking::judge::{Basis, Judge, PartlyRight};
use crate::marking::terms::Marking;
use crate::marking::verdict::Note;
use crate::problem::Share;

pub(in crate::marking) struct RankingJudge<'a> {
    pub asked: Asked<'a>,
    pub labels: &'a [Arc<str>],
}

/// Counts of the pairs of labels.
struct Pairs {
    in_order: usize,
    all: usize,
}

impl RankingJudge<'_> {
    /// A pair that is tied in the target may go either way.
    fn pairs(&self, places: &Places, target: &Target) -> Option<Pairs> {
        let ranking = target.value().ranking().ok()?;
        let scores: Vec<f64> = self
            .labels
            .iter()
            .map(|label| ranking.score(label))
            .collect::<Option<_>>()?;
        let mut pairs = Pairs {
            in_order: 0,
            all: 0,
        };

        for a in 0..scores.len() {
            for b in 0..a {
                let is_in_order = places[a].cmp(&places[b]) == scores[b].total_cmp(&scores[a]);
                pairs.in_order += usize::from(is_in_order || scores[a] == scores[b]);
                pairs.all += 1;
            }
        }
        Some(pairs)
    }
}

fn ties(target: &Target) -> usize {
    let entries = target
        .value()
        .ranking()
        .map_or(&[][..], |ranking| ranking.entries());
    entries
        .windows(2)
        .filter(|pair| pair[0].1 == pair[1].1)
        .count()
}

impl Judge for RankingJudge<'_> {
    type Answer = Places;

    fn asked(&self) -> &Asked<'_> {
        &self.asked
    }

    fn matches(&self, places: &Places, target: &Target) -> bool {
        self.pairs(places, target)
            .is_some_and(|pairs| pairs.in_order == pairs.all)
    }

    fn diagnose(&self, places: &Places, key: &Target) -> Note {
        if self.matches(&reversed(places), key) {
            Note::Reversed
        } else {
            Note::Nothing
        }
    }

    /// No step can be computed from a ranking.
    fn basis(&self, _: &Places, _: &Target) -> Option<Basis> {
        None
    }

    fn is_easier(&self, own: &Target, key: &Target) -> bool {
        ties(own) > ties(key)
    }

    /// The pairs in order less those out of order, as a share of all; a guess earns next to
    /// nothing.
    fn partial_credit(
        &self,
        places: &Places,
        key: &Target,
        marking: &Marking,
    ) -> Option<PartlyRight> {
        if !marking.partial_rankings {
            return None;
        }

        let Pairs { in_order, all } = self.pairs(places, key)?;
        Some(PartlyRight {
            share: Share::of((2 * in_order).saturating_sub(all), all),
            note: Note::PartlyOrdered,
        })
    }
}
