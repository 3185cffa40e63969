//! Narrows a bracket round one crossing or one valley.

use super::point::Point;

const MAX_STEPS: usize = 200;
/// The smaller part of a golden section.
const GOLDEN: f64 = 0.381_966_011_250_105;
/// How closely, relatively, the floor of a valley is placed. Round-off flattens it beyond this.
const FLOOR_TOLERANCE: f64 = 2e-9;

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

        let is_on_same_side = (trial.y > 0.0) == (newest.y > 0.0);
        let dropped = if is_on_same_side {
            newest
        } else {
            std::mem::replace(&mut opposite, newest)
        };
        newest = trial;

        // A smaller step would be lost in the last digit.
        let width = (opposite.x - newest.x).abs();
        let least_fraction = 2.0 * f64::EPSILON * newest.x.abs() / width;
        if least_fraction >= 0.5 || least_fraction.is_nan() {
            break;
        }

        fraction = inverse_quadratic(newest, opposite, dropped)
            .unwrap_or(0.5)
            .clamp(least_fraction, 1.0 - least_fraction);
    }

    if newest.y.abs() < opposite.y.abs() {
        newest
    } else {
        opposite
    }
}

/// The fraction of the way from `a` to `b` at which to look next, if the three points are regular
/// enough to say.
fn inverse_quadratic(a: Point, b: Point, c: Point) -> Option<f64> {
    let along = (a.x - b.x) / (c.x - b.x);
    let up = (a.y - b.y) / (c.y - b.y);

    let is_regular = up * up < along && (1.0 - up) * (1.0 - up) < 1.0 - along;
    if !is_regular {
        return None;
    }

    let towards_b = a.y / (b.y - a.y) * c.y / (b.y - c.y);
    let towards_c = (c.x - a.x) / (b.x - a.x) * a.y / (c.y - a.y) * b.y / (c.y - b.y);

    Some(towards_b + towards_c)
}

/// The lowest point of a valley, by Brent's method.
///
/// The middle one of the three points is the lowest so far.
pub(super) fn valley_floor(f: &mut dyn FnMut(f64) -> f64, samples: [Point; 3]) -> Point {
    let mut valley = Valley::new(samples);
    let first_width = valley.right - valley.left;
    let mut step = first_width;
    let mut earlier_step = first_width;

    for _ in 0..MAX_STEPS {
        let tolerance = FLOOR_TOLERANCE * valley.best.x.abs().max(first_width);
        let to_far_side = valley.to_far_side();
        if to_far_side.abs() <= 2.0 * tolerance {
            break;
        }

        let leap = vertex([valley.second, valley.best, valley.third]) - valley.best.x;
        let lands_inside = (valley.left..valley.right).contains(&(valley.best.x + leap));
        if lands_inside && leap.abs() < earlier_step.abs() / 2.0 {
            earlier_step = step;
            step = leap;
        } else {
            earlier_step = to_far_side;
            step = GOLDEN * to_far_side;
        }

        if step.abs() < tolerance {
            step = tolerance.copysign(to_far_side);
        }
        valley.narrow(Point::on(f, valley.best.x + step));
    }

    valley.best
}

/// The bounds of a minimum, and the three lowest points found so far.
struct Valley {
    left: f64,
    right: f64,
    best: Point,
    second: Point,
    third: Point,
}

impl Valley {
    fn new([left, best, right]: [Point; 3]) -> Self {
        let [second, third] = if left.y < right.y {
            [left, right]
        } else {
            [right, left]
        };

        Self {
            left: left.x,
            right: right.x,
            best,
            second,
            third,
        }
    }

    /// The step from the best point to the further bound.
    fn to_far_side(&self) -> f64 {
        if self.best.x - self.left > self.right - self.best.x {
            self.left - self.best.x
        } else {
            self.right - self.best.x
        }
    }

    fn narrow(&mut self, trial: Point) {
        let beaten = if trial.y < self.best.y {
            std::mem::replace(&mut self.best, trial)
        } else {
            trial
        };

        if beaten.x < self.best.x {
            self.left = beaten.x;
        } else {
            self.right = beaten.x;
        }

        if beaten.y <= self.second.y {
            self.third = self.second;
            self.second = beaten;
        } else if beaten.y <= self.third.y {
            self.third = beaten;
        }
    }
}

/// Where the parabola through three points turns.
pub(super) fn vertex([a, b, c]: [Point; 3]) -> f64 {
    let weight_of_a = (b.x - a.x) * (b.y - c.y);
    let weight_of_c = (b.x - c.x) * (b.y - a.y);
    let moment = (b.x - a.x) * weight_of_a - (b.x - c.x) * weight_of_c;

    b.x - 0.5 * moment / (weight_of_a - weight_of_c)
}
