//! Walks a function from the left, sampling it closely where it bends, and counts its roots.

use std::ops::ControlFlow::{self, Break, Continue};

use super::between;
use super::refine::{self, Point};
use crate::base::limits::ROOT_PANELS;
use crate::{Error, Result};

const FIRST_PANELS: usize = 10;
/// Panels are split off centre, so that the samples cannot fall in step with a periodic function.
const SPLIT: f64 = 0.47;
const MAX_DEPTH: u32 = 26;
/// The start of the range and a gap in the function are judged only from this depth, and a pole from twice it.
const CLOSE_DEPTH: u32 = 5;

/// The walk ends early with the root, or with the reason to give up.
type Walk = ControlFlow<Result<f64>>;

pub(super) fn nth_root(
    f: &mut dyn FnMut(f64) -> f64,
    from: f64,
    to: f64,
    nth: usize,
) -> Result<f64> {
    let start = Point::on(f, from);
    let mut scan = Scan {
        f,
        from,
        to,
        nth,
        found: 0,
        panels: 0,
        recent: [start; 2],
    };
    if let Break(outcome) = scan.walk() {
        return outcome;
    }
    let roots = match scan.found {
        0 => "no root".to_owned(),
        found => format!("no root number {nth} (it has {found})"),
    };
    Err(Error::new(format!(
        "the equation has {roots} above {from} and up to {to}"
    ))
    .help("widen the range, or check the equation"))
}

struct Scan<'a> {
    f: &'a mut dyn FnMut(f64) -> f64,
    from: f64,
    to: f64,
    nth: usize,
    found: usize,
    panels: usize,
    /// The last two samples, in order.
    recent: [Point; 2],
}

impl Scan<'_> {
    fn walk(&mut self) -> Walk {
        for i in 1..=FIRST_PANELS {
            let start = self.recent[1];
            let end = Point::on(
                self.f,
                between(self.from, self.to, i as f64 / FIRST_PANELS as f64),
            );
            let panel = [start, self.inside(start, end, SPLIT), end];
            let mut sizes = panel.map(|point| point.y.abs());
            sizes.sort_by(f64::total_cmp);
            self.panel(
                panel,
                Outer {
                    typical: sizes[1],
                    depth: 0,
                    roughness: f64::INFINITY,
                },
            )?;
        }
        // Round-off can leave a root at the very end on either side of it.
        let [before, end] = self.recent;
        let has_just_missed =
            end.y * before.y > 0.0 && before.y.is_finite() && end.y.abs() <= 1e-9 * before.y.abs();
        if has_just_missed {
            self.count(end.x)
        } else {
            Continue(())
        }
    }

    fn inside(&mut self, a: Point, b: Point, fraction: f64) -> Point {
        Point::on(self.f, between(a.x, b.x, fraction))
    }

    /// Visits a panel whose first point is already visited.
    fn panel(&mut self, [a, middle, b]: [Point; 3], outer: Outer) -> Walk {
        self.panels += 1;
        if self.panels > ROOT_PANELS {
            return Break(Err(Error::new(
                "the equation varies too quickly for its roots to be counted",
            )
            .help("search a narrower range")));
        }
        let (left, right) = (self.inside(a, middle, SPLIT), self.inside(middle, b, SPLIT));
        if let Some(inner) = outer.split([a, left, middle, right, b], a.x == self.from) {
            self.panel([a, left, middle], inner)?;
            return self.panel([middle, right, b], inner);
        }
        // A sample just inside each end of the range exposes a valley in the first or last cell.
        let after_start = (a.x == self.from && a.y != 0.0).then(|| self.inside(a, left, 1e-3));
        let before_end = (b.x == self.to).then(|| self.inside(b, right, 1e-3));
        let samples = [
            after_start,
            Some(left),
            Some(middle),
            Some(right),
            before_end,
            Some(b),
        ];
        samples
            .into_iter()
            .flatten()
            .try_for_each(|sample| self.visit(sample))
    }

    fn visit(&mut self, next: Point) -> Walk {
        let [before, last] = self.recent;
        self.recent = [last, next];
        if !next.y.is_finite() || !last.y.is_finite() || last.y == 0.0 {
            return Continue(());
        }
        let side = last.y.signum();
        if next.y == 0.0 {
            self.count(next.x)
        } else if side * next.y < 0.0 {
            self.crossing(last, next)
        } else if side * last.y < side * before.y && side * last.y <= side * next.y {
            self.valley([before, last, next], side)
        } else {
            Continue(())
        }
    }

    /// Counts a change of sign, unless it is a pole or a jump.
    fn crossing(&mut self, a: Point, b: Point) -> Walk {
        let (small, large) = (a.y.abs().min(b.y.abs()), a.y.abs().max(b.y.abs()));
        let root = refine::crossing(self.f, a, b, 100.0 * large);
        if root.y.abs() <= small.min(1e-3 * large) {
            self.count(root.x)
        } else {
            Continue(())
        }
    }

    /// Counts what lies where the function turns back from zero: nothing, a double root or a close pair.
    fn valley(&mut self, samples: [Point; 3], side: f64) -> Walk {
        let [before, _, next] = samples;
        let mut height = |x| side * (self.f)(x);
        let floor = refine::valley_floor(
            &mut height,
            samples.map(|point| Point {
                y: side * point.y,
                ..point
            }),
        );
        let reach = 1e-6 * floor.x.abs().max(next.x - before.x);
        let [left, right] = [-reach, reach].map(|offset| Point::on(&mut height, floor.x + offset));
        if floor.y.abs() <= 0.02 * left.y.min(right.y) {
            // The slope places a double root more sharply than the height does.
            let turn = refine::vertex([left, floor, right]);
            self.count(if turn.is_finite() { turn } else { floor.x })
        } else if floor.y < 0.0 {
            let floor = Point {
                y: side * floor.y,
                ..floor
            };
            self.crossing(before, floor)?;
            self.crossing(floor, next)
        } else {
            Continue(())
        }
    }

    fn count(&mut self, root: f64) -> Walk {
        if root - self.from > 16.0 * f64::EPSILON * self.from.abs() {
            self.found += 1;
        }
        if self.found == self.nth {
            Break(Ok(root))
        } else {
            Continue(())
        }
    }
}

/// What the panels that enclose a panel have shown.
#[derive(Clone, Copy)]
struct Outer {
    /// The size of the function hereabouts.
    typical: f64,
    depth: u32,
    /// How far the enclosing panel strayed from a parabola, as a fraction of its rise.
    roughness: f64,
}

impl Outer {
    /// What to hand on to the two halves of a panel, if roots could hide between its five samples.
    fn split(self, samples: [Point; 5], is_first: bool) -> Option<Self> {
        let finite = || {
            samples
                .iter()
                .map(|point| point.y)
                .filter(|y| y.is_finite())
        };
        let widen = |(low, high): (f64, f64), y: f64| (low.min(y), high.max(y));
        let (lowest, highest) = finite().fold((f64::MAX, f64::MIN), widen);
        let (smallest, largest) = finite().map(f64::abs).fold((f64::MAX, 0.0), widen);
        let (rise, is_close) = (highest - lowest, self.depth >= CLOSE_DEPTH);
        let roughness = miss_from_parabola(samples) / (rise + 1e-4 * smallest);
        let is_resolved = match finite().count() {
            0 => true,
            // One panel can look smooth by chance, so two in a row must. A wide range crowds roots at its start.
            5 => roughness <= 0.02 && self.roughness <= 0.1 && (is_close || !is_first),
            // Once the function has levelled off beside a point like 0/0, going closer would find only round-off.
            count => count > 1 && is_close && rise < 0.02 * smallest,
        };
        let is_round_off = self.typical.is_finite() && largest <= 1e-8 * self.typical;
        let is_pole = self.depth >= 2 * CLOSE_DEPTH && smallest > 100.0 * self.typical;
        let is_done = is_resolved || is_round_off || is_pole || self.depth == MAX_DEPTH;
        (!is_done).then_some(Self {
            depth: self.depth + 1,
            roughness,
            ..self
        })
    }
}

/// How far the second and fourth samples lie from the parabola through the others.
fn miss_from_parabola([a, left, middle, right, b]: [Point; 5]) -> f64 {
    let slope = (middle.y - a.y) / (middle.x - a.x);
    let curve = ((b.y - middle.y) / (b.x - middle.x) - slope) / (b.x - a.x);
    let miss = |point: Point| {
        (a.y + (point.x - a.x) * (slope + curve * (point.x - middle.x)) - point.y).abs()
    };
    miss(left).max(miss(right))
}
