//! Roots and minima of a function of one variable.

mod point;
mod refine;
mod resolution;
mod scan;

use super::require;
use crate::base::{Error, Result};
use point::{Point, between};

/// Cells into which [`minimum`] divides its range.
const MINIMUM_CELLS: usize = 40;
/// How many of the lowest valleys [`minimum`] descends.
const VALLEYS: usize = 4;

/// The `nth` root of `f` above `from` and up to `to`, counting from 1 in ascending order.
///
/// A root at `from` itself is not counted, so a search from zero passes over the trivial solution
/// of a buckling equation. Poles, jumps and points where `f` is not finite are passed over too. A
/// double root counts once.
///
/// It works from samples, so a root almost on top of a weak pole can be missed. Where an equation
/// has a form without poles, that form is both safer and quicker.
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

/// Where `f` is least between `from` and `to`, both included.
///
/// Points where it is not finite are passed over.
pub fn minimum(mut f: impl FnMut(f64) -> f64, from: f64, to: f64) -> Result<f64> {
    require::range(from, to)?;

    let mut height = |x| match f(x) {
        y if y.is_finite() => y,
        _ => f64::INFINITY,
    };

    let mut floors = Vec::new();
    for valley in lowest_valleys(&mut height, from, to) {
        floors.push(refine::valley_floor(&mut height, valley));
    }

    let Some(lowest) = floors.iter().min_by(|a, b| a.y.total_cmp(&b.y)) else {
        let cause = format!("the function has no finite value from {from} to {to}");
        return Err(Error::new(cause).help("search a range in which it is defined"));
    };

    Ok(lowest.x)
}

/// The lowest of the samples that are no higher than their neighbours, each between those two.
fn lowest_valleys(f: &mut dyn FnMut(f64) -> f64, from: f64, to: f64) -> Vec<[Point; 3]> {
    let samples: [Point; MINIMUM_CELLS + 1] = std::array::from_fn(|index| {
        let fraction = index as f64 / MINIMUM_CELLS as f64;
        Point::on(f, between(from, to, fraction))
    });

    let mut valleys = Vec::new();
    for (index, &sample) in samples.iter().enumerate() {
        let left = samples[index.saturating_sub(1)];
        let right = samples[(index + 1).min(MINIMUM_CELLS)];

        if sample.y.is_finite() && sample.y <= left.y && sample.y <= right.y {
            valleys.push([left, sample, right]);
        }
    }

    valleys.sort_by(|[_, a, _], [_, b, _]| a.y.total_cmp(&b.y));
    valleys.truncate(VALLEYS);

    valleys
}

/// Where a smooth `f` falls through zero, given that it does so at most once.
///
/// It is `to` if `f` stays positive.
pub(super) fn descent(mut f: impl FnMut(f64) -> f64, from: f64, to: f64) -> f64 {
    let start = Point::on(&mut f, from);
    let end = Point::on(&mut f, to);

    if start.y <= 0.0 {
        from
    } else if end.y >= 0.0 {
        to
    } else {
        refine::crossing(&mut f, start, end, f64::INFINITY).x
    }
}
