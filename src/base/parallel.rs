//! Work on all cores whose outcome does not depend on their number.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::Result;

/// Maps `items` in order. Of several failures the earliest is reported, and work after it is skipped.
pub(crate) fn try_map<I: IndexedParallelIterator, T: Send>(
    items: I,
    work: impl Fn(I::Item) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let first_failure = AtomicUsize::new(usize::MAX);
    let attempt = |(index, item)| {
        let outcome = (index < first_failure.load(Ordering::Relaxed)).then(|| work(item));
        if let Some(Err(_)) = outcome {
            first_failure.fetch_min(index, Ordering::Relaxed);
        }
        outcome
    };
    items
        .enumerate()
        .map(attempt)
        .collect::<Vec<_>>()
        .into_iter()
        .flatten()
        .collect()
}
