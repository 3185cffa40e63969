//! Narrows a bracket round one crossing or one valley.

const MAX_STEPS: usize = 200;
/// The smaller part of a golden section.
const GOLDEN: f64 = 0.381_966_011_250_105;

/// A point on a function's graph.
#[derive(Clone, Copy, Debug)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn on(f: &mut dyn FnMut(f64) -> f64, x: f64) -> Self {
        Self { x, y: f(x) }
    }
}

/// Where `f` changes sign between two points, by Chandrupatla's method.
///
/// It stops at any value that is NaN or larger than `ceiling`, which is how a pole shows itself.
pub(super) fn crossing(
    f: &mut dyn FnMut(f64) -> f64,
    mut newest: Point,
    mut opposite: Point,
    ceiling: f64,
) -> Point {
    let mut fraction = 0.5;
    for _ in 0..MAX_STEPS {
        let trial = Point::on(f, newest.x + fraction * (opposite.x - newest.x));
        if trial.y == 0.0 || trial.y.is_nan() || trial.y.abs() > ceiling {
            return trial;
        }
        let same_side = (trial.y > 0.0) == (newest.y > 0.0);
        let dropped = if same_side {
            newest
        } else {
            std::mem::replace(&mut opposite, newest)
        };
        newest = trial;
        let least = 2.0 * f64::EPSILON * newest.x.abs() / (opposite.x - newest.x).abs();
        if least >= 0.5 || least.is_nan() {
            break;
        }
        fraction = inverse_quadratic(newest, opposite, dropped)
            .unwrap_or(0.5)
            .clamp(least, 1.0 - least);
    }
    if newest.y.abs() < opposite.y.abs() {
        newest
    } else {
        opposite
    }
}

/// The fraction of the way from `a` to `b` at which to look next, if the three points are regular enough to say.
fn inverse_quadratic(a: Point, b: Point, c: Point) -> Option<f64> {
    let (along, up) = ((a.x - b.x) / (c.x - b.x), (a.y - b.y) / (c.y - b.y));
    (up * up < along && (1.0 - up) * (1.0 - up) < 1.0 - along).then(|| {
        a.y / (b.y - a.y) * c.y / (b.y - c.y)
            + (c.x - a.x) / (b.x - a.x) * a.y / (c.y - a.y) * b.y / (c.y - b.y)
    })
}

/// The lowest point of a valley, by Brent's method. The middle one of the three points is the lowest so far.
pub(super) fn valley_floor(
    f: &mut dyn FnMut(f64) -> f64,
    [left, mut best, right]: [Point; 3],
) -> Point {
    let (mut low, mut high) = (left.x, right.x);
    let (mut second, mut third) = if left.y < right.y {
        (left, right)
    } else {
        (right, left)
    };
    let (mut step, mut earlier_step) = (high - low, high - low);
    for _ in 0..MAX_STEPS {
        let tolerance = 2e-9 * best.x.abs().max(right.x - left.x);
        let far_side = if best.x - low > high - best.x {
            low - best.x
        } else {
            high - best.x
        };
        if far_side.abs() <= 2.0 * tolerance {
            break;
        }
        let leap = vertex([second, best, third]) - best.x;
        let is_converging =
            leap.abs() < earlier_step.abs() / 2.0 && (low..high).contains(&(best.x + leap));
        (earlier_step, step) = if is_converging {
            (step, leap)
        } else {
            (far_side, GOLDEN * far_side)
        };
        if step.abs() < tolerance {
            step = tolerance.copysign(far_side);
        }
        let trial = Point::on(f, best.x + step);
        let beaten = if trial.y < best.y {
            std::mem::replace(&mut best, trial)
        } else {
            trial
        };
        *(if beaten.x < best.x {
            &mut low
        } else {
            &mut high
        }) = beaten.x;
        if beaten.y <= second.y {
            (second, third) = (beaten, second);
        } else if beaten.y <= third.y {
            third = beaten;
        }
    }
    best
}

/// Where the parabola through three points turns.
pub(super) fn vertex([a, b, c]: [Point; 3]) -> f64 {
    let (p, q) = ((b.x - a.x) * (b.y - c.y), (b.x - c.x) * (b.y - a.y));
    b.x - 0.5 * ((b.x - a.x) * p - (b.x - c.x) * q) / (p - q)
}
