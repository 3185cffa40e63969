//! Judges whether a panel's samples show all that the function does there.

use super::point::Point;

const MAX_DEPTH: u32 = 26;
/// The start of the range and a gap in the function are judged only from this depth, and a pole
/// from twice it.
const CLOSE_DEPTH: u32 = 5;

/// The roughness up to which a panel is smooth, and that of the panel around it.
const SMOOTH: f64 = 0.02;
const NEARLY_SMOOTH: f64 = 0.1;
/// A rise this small, beside the function's size, is level.
const LEVEL: f64 = 0.02;
/// The least rise, beside the function's size, that roughness is measured against.
const LEAST_RISE: f64 = 1e-4;
/// Values this small, beside the typical size, are round-off.
const ROUND_OFF: f64 = 1e-8;
/// Values this large, beside those around, are on the way to a pole.
pub(super) const POLE: f64 = 100.0;

/// What the panels that enclose a panel have shown.
#[derive(Clone, Copy)]
pub(super) struct Enclosing {
    /// The size of the function hereabouts.
    typical: f64,
    depth: u32,
    /// How far the enclosing panel strayed from a parabola, as a fraction of its rise.
    roughness: f64,
}

impl Enclosing {
    /// What is known around one of the first panels.
    pub fn outermost(samples: [Point; 3]) -> Self {
        let mut sizes = samples.map(|point| point.y.abs());
        sizes.sort_by(f64::total_cmp);
        let [_, median, _] = sizes;

        Self {
            typical: median,
            depth: 0,
            roughness: f64::INFINITY,
        }
    }

    /// What to hand on to the two halves of a panel, if roots could hide between its samples.
    pub fn split(self, samples: [Point; 5], range_start: f64) -> Option<Self> {
        let Spread {
            finite,
            rise,
            smallest,
            largest,
        } = Spread::of(samples);
        let roughness = miss_from_parabola(samples) / (rise + LEAST_RISE * smallest);
        let is_close = self.depth >= CLOSE_DEPTH;
        let is_first = samples[0].x == range_start;

        let is_resolved = match finite {
            0 => true,
            // One panel can look smooth by chance, so two in a row must. A wide range crowds roots
            // at its start.
            5 => roughness <= SMOOTH && self.roughness <= NEARLY_SMOOTH && (is_close || !is_first),
            // Once the function has levelled off beside a point like 0/0, going closer would find
            // only round-off.
            _ => finite > 1 && is_close && rise < LEVEL * smallest,
        };
        let is_round_off = self.typical.is_finite() && largest <= ROUND_OFF * self.typical;
        let is_pole = self.depth >= 2 * CLOSE_DEPTH && smallest > POLE * self.typical;

        if is_resolved || is_round_off || is_pole || self.depth == MAX_DEPTH {
            return None;
        }

        Some(Self {
            depth: self.depth + 1,
            roughness,
            ..self
        })
    }
}

/// How the finite ones among some samples are spread.
struct Spread {
    /// How many there are.
    finite: usize,
    /// From the lowest to the highest.
    rise: f64,
    /// The least and the greatest size.
    smallest: f64,
    largest: f64,
}

impl Spread {
    fn of(samples: [Point; 5]) -> Self {
        let mut finite = 0;
        let mut lowest = f64::MAX;
        let mut highest = f64::MIN;
        let mut smallest = f64::MAX;
        let mut largest = 0.0_f64;

        for Point { y, .. } in samples {
            if y.is_finite() {
                finite += 1;
                lowest = lowest.min(y);
                highest = highest.max(y);
                smallest = smallest.min(y.abs());
                largest = largest.max(y.abs());
            }
        }

        Self {
            finite,
            rise: highest - lowest,
            smallest,
            largest,
        }
    }
}

/// How far the second and fourth samples lie from the parabola through the others.
fn miss_from_parabola([start, left, middle, right, end]: [Point; 5]) -> f64 {
    let slope = (middle.y - start.y) / (middle.x - start.x);
    let later_slope = (end.y - middle.y) / (end.x - middle.x);
    let curve = (later_slope - slope) / (end.x - start.x);

    let parabola = |x: f64| start.y + (x - start.x) * (slope + curve * (x - middle.x));
    let miss = |point: Point| (parabola(point.x) - point.y).abs();

    miss(left).max(miss(right))
}
