//! Work on all cores whose outcome does not depend on their number.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::Result;

/// A processor is much quicker at one stage of one problem for several students in a row than at
/// all of one student's work.
const BATCH: usize = 20;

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

/// As [`try_map`], where `work` takes a few items at once.
///
/// A batch that fails is done again item by item, so an error is always that of a batch of one.
pub(crate) fn try_map_batches<I: Sync, T: Send>(
    items: &[I],
    work: impl Fn(&[I]) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let batches = try_map(items.par_chunks(BATCH), |batch| match work(batch) {
        Err(_) if batch.len() > 1 => batch.chunks(1).map(&work).collect(),
        outcome => outcome.map(|result| vec![result]),
    })?;

    Ok(batches.into_iter().flatten().collect())
}

/// Maps a table whose rows may differ in length: the first cell of every row, then every second
/// cell, and so on. `work` is told the row and the column of each.
pub(crate) fn by_columns<R: IntoIterator, T>(
    rows: impl IntoIterator<Item = R>,
    mut work: impl FnMut([usize; 2], R::Item) -> Result<T>,
) -> Result<Vec<Vec<T>>> {
    let mut rows = Vec::from_iter(rows.into_iter().map(|row| row.into_iter().fuse()));
    let room = rows.iter().map(|row| Vec::with_capacity(row.size_hint().0));
    let mut mapped: Vec<Vec<T>> = room.collect();

    for column in 0.. {
        let mut is_empty = true;

        for (index, row) in rows.iter_mut().enumerate() {
            if let Some(cell) = row.next() {
                mapped[index].push(work([index, column], cell)?);
                is_empty = false;
            }
        }
        if is_empty {
            break;
        }
    }

    Ok(mapped)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Error;

    #[test]
    fn a_ragged_table_is_worked_column_by_column_and_keeps_its_shape() {
        let mut order = Vec::new();

        let mapped = by_columns([vec![1, 2], vec![], vec![3, 4, 5]], |place, cell| {
            order.push(cell);
            Ok(place)
        });

        assert_eq!(order, [1, 3, 2, 4, 5]);
        assert_eq!(mapped.unwrap()[2], [[2, 0], [2, 1], [2, 2]]);
    }

    #[test]
    fn of_several_failures_in_a_batch_the_earliest_is_reported() {
        let items = Vec::from_iter(0..100);
        let last_first = |batch: &[i32]| match batch.iter().rfind(|item| **item > 20) {
            Some(item) => Err(Error::new(item.to_string())),
            None => Ok(batch.to_vec()),
        };

        let error = try_map_batches(&items, last_first).unwrap_err();

        assert_eq!(error.message(), "21");
        assert_eq!(
            try_map_batches(&items[..21], last_first).unwrap().concat(),
            items[..21]
        );
    }
}
