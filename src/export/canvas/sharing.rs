//! Which variants each part is asked with, and which earlier results come with it.
//!
//! Canvas draws each part by itself, so a later part is given the results that it builds on. A
//! student must not find there the key to another part that they drew. The variants are therefore
//! shared out between the parts, so that no result is both given and asked for.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::Result;
use crate::export::pool::{Pool, Variant};
use crate::export::question::numeric_key;
use crate::export::ranges::without_noise;
use crate::problem::Part;

/// With fewer variants than this for a part, the whole class would get the same numbers.
const LEAST_VARIANTS: usize = 2;

/// The numeric keys of one variant by the index of their part, as bits so that they can be ordered.
type Keys = BTreeMap<usize, u64>;

/// How one variant is used. Parts are given by their index.
#[derive(Clone, Debug)]
pub(super) struct Share {
    /// The parts that are asked with it.
    pub asked: BTreeSet<usize>,
    /// The parts whose results are given to those that build on them.
    pub given: BTreeSet<usize>,
}

/// A share for each of the pool's variants, in their order.
pub(super) fn share_out(pool: &Pool<'_>) -> Result<Vec<Share>> {
    let mut shares = Vec::new();

    let is_same_problem = |a: &Variant<'_>, b: &Variant<'_>| std::ptr::eq(a.assigned, b.assigned);
    for variants in pool.variants.chunk_by(is_same_problem) {
        let parts = &variants[0].assigned.template.parts;

        let mut keys = Vec::new();
        for variant in variants {
            keys.push(keys_of(variant, pool.number)?);
        }

        let undivided = Share {
            asked: (0..parts.len()).collect(),
            given: BTreeSet::new(),
        };
        match divide(parts, &keys) {
            Some(divided) => shares.extend(divided),
            None => shares.extend(vec![undivided; variants.len()]),
        }
    }

    Ok(shares)
}

/// The parts that come before the one at `index` and that it is computed from.
pub(super) fn sources(follows: &[usize], index: usize) -> BTreeSet<usize> {
    let earlier = follows.iter().filter(|&&source| source < index);
    earlier.copied().collect()
}

fn keys_of(variant: &Variant<'_>, number: usize) -> Result<Keys> {
    let problem = variant.solve(number)?;

    let mut keys = Keys::new();
    for (index, asked) in problem.parts().enumerate() {
        if let Some(key) = numeric_key(&problem.instance, asked.part) {
            keys.insert(index, without_noise(key).to_bits());
        }
    }
    Ok(keys)
}

/// `None` where there is nothing to give, or where the variants are too few to go round.
fn divide(parts: &[Part], variants: &[Keys]) -> Option<Vec<Share>> {
    let mut dealer = Dealer::default();
    for (index, part) in parts.iter().enumerate() {
        let mut needed = sources(&part.follows, index);
        needed.retain(|&source| distinct_keys(variants, source) >= LEAST_VARIANTS * parts.len());
        dealer.needs.push(needed);
    }

    let given: BTreeSet<usize> = dealer.needs.iter().flatten().copied().collect();
    let (linked, free): (Vec<usize>, Vec<usize>) =
        (0..parts.len()).partition(|part| given.contains(part) || !dealer.needs[*part].is_empty());
    dealer.counts = linked.into_iter().map(|part| (part, 0)).collect();

    let mut shares = Vec::new();
    for keys in variants {
        let mut asked = BTreeSet::from_iter(free.iter().copied());
        asked.extend(dealer.deal(keys));

        let given = given.clone();
        shares.push(Share { asked, given });
    }

    let fewest = dealer.counts.into_values().min()?;
    (fewest >= LEAST_VARIANTS).then_some(shares)
}

fn distinct_keys(variants: &[Keys], part: usize) -> usize {
    let keys = variants.iter().filter_map(|keys| keys.get(&part));
    BTreeSet::from_iter(keys).len()
}

/// Deals variants out to the parts that give or take a result.
#[derive(Default)]
struct Dealer {
    /// For each part, those whose results it is given.
    needs: Vec<BTreeSet<usize>>,
    /// How many variants each of the parts that are dealt to has.
    counts: BTreeMap<usize, usize>,
    /// Keys, each after its part. Two variants may well have a key in common.
    asked: BTreeSet<(usize, u64)>,
    shown: BTreeSet<(usize, u64)>,
}

impl Dealer {
    /// Gives a variant to the part with the fewest, among those where it gives no key away.
    fn deal(&mut self, keys: &Keys) -> Option<usize> {
        let safe = self
            .counts
            .iter()
            .filter(|(part, _)| self.is_safe(**part, keys));
        let (&part, &count) = safe.min_by_key(|(_, count)| **count)?;

        self.counts.insert(part, count + 1);
        for (&other, &key) in keys {
            if other == part {
                self.asked.insert((other, key));
            } else if self.needs[part].contains(&other) {
                self.shown.insert((other, key));
            }
        }

        Some(part)
    }

    fn is_safe(&self, part: usize, keys: &Keys) -> bool {
        keys.iter().all(|(&other, &key)| {
            let asks_for_shown = other == part && self.shown.contains(&(other, key));
            let shows_asked =
                self.needs[part].contains(&other) && self.asked.contains(&(other, key));

            !asks_for_shown && !shows_asked
        })
    }
}
