//! Work on all cores whose outcome does not depend on their number.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::Result;

/// Maps `items` in order.
///
/// Of several failures the earliest is reported, and work after it is skipped.
pub(crate) fn try_map<I: IndexedParallelIterator, T: Send>(
    items: I,
    work: impl Fn(I::Item) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let first_failure = AtomicUsize::new(usize::MAX);
    let attempt = |(index, item)| {
        if index > first_failure.load(Ordering::Relaxed) {
            return None;
        }

        let outcome = work(item);
        if outcome.is_err() {
            first_failure.fetch_min(index, Ordering::Relaxed);
        }

        Some(outcome)
    };

    let outcomes: Vec<Option<Result<T>>> = items.enumerate().map(attempt).collect();

    outcomes.into_iter().flatten().collect()
}
