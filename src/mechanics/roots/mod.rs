//! Roots and minima of a function of one variable.

mod refine;
mod scan;

use super::require;
use crate::{Error, Result};
use refine::Point;

/// Cells into which [`minimum`] divides its range.
const MINIMUM_CELLS: usize = 40;
/// How many of the lowest valleys [`minimum`] descends.
const VALLEYS: usize = 4;

/// The `nth` root of `f` above `from` and up to `to`, counting from 1 in ascending order.
///
/// A root at `from` itself is not counted, so a search from zero passes over the trivial solution of a buckling
/// equation. Poles, jumps and points where `f` is not finite are passed over too. A double root counts once.
///
/// It works from samples, so a root almost on top of a weak pole can be missed. Where an equation has a form without
/// poles, that form is both safer and quicker.
///
/// ```
/// let u = strutset::mechanics::roots::nth_root(|u| u.tan() - u, 0.0, 10.0, 1)?;
/// assert!((u - 4.493409457909064).abs() < 1e-12);
/// # Ok::<(), strutset::Error>(())
/// ```
pub fn nth_root(mut f: impl FnMut(f64) -> f64, from: f64, to: f64, nth: usize) -> Result<f64> {
    require::range(from, to)?;
    if nth == 0 {
        return Err(Error::new("there is no root number 0").help("roots are counted from 1"));
    }
    scan::nth_root(&mut f, from, to, nth)
}

/// Where `f` is least between `from` and `to`, both included. Points where it is not finite are passed over.
pub fn minimum(mut f: impl FnMut(f64) -> f64, from: f64, to: f64) -> Result<f64> {
    require::range(from, to)?;
    let mut height = |x| {
        Some(f(x))
            .filter(|y| y.is_finite())
            .unwrap_or(f64::INFINITY)
    };
    let samples: [Point; MINIMUM_CELLS + 1] = std::array::from_fn(|i| {
        Point::on(
            &mut height,
            between(from, to, i as f64 / MINIMUM_CELLS as f64),
        )
    });
    let mut valleys: Vec<[Point; 3]> = (0..=MINIMUM_CELLS)
        .map(|i| {
            [
                samples[i.saturating_sub(1)],
                samples[i],
                samples[(i + 1).min(MINIMUM_CELLS)],
            ]
        })
        .filter(|[left, low, right]| low.y.is_finite() && low.y <= left.y && low.y <= right.y)
        .collect();
    valleys.sort_by(|a, b| a[1].y.total_cmp(&b[1].y));
    let floors = valleys
        .into_iter()
        .take(VALLEYS)
        .map(|valley| refine::valley_floor(&mut height, valley));
    floors
        .min_by(|a, b| a.y.total_cmp(&b.y))
        .map(|floor| floor.x)
        .ok_or_else(|| {
            Error::new(format!(
                "the function has no finite value from {from} to {to}"
            ))
            .help("search a range in which it is defined")
        })
}

/// Where a smooth `f` falls through zero, given that it does so at most once. It is `to` if `f` stays positive.
pub(super) fn descent(mut f: impl FnMut(f64) -> f64, from: f64, to: f64) -> f64 {
    match (Point::on(&mut f, from), Point::on(&mut f, to)) {
        (start, _) if start.y <= 0.0 => from,
        (_, end) if end.y >= 0.0 => to,
        (start, end) => refine::crossing(&mut f, start, end, f64::INFINITY).x,
    }
}

/// Interpolates, exactly at both ends.
fn between(from: f64, to: f64, fraction: f64) -> f64 {
    from * (1.0 - fraction) + to * fraction
}
