//! Points and boxes in CSS pixels; x runs to the right and y downwards.

use std::f64::consts::FRAC_PI_4;
use std::ops::{Add, Mul, Neg, Sub};

/// A position or a direction.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub x: f64,
    pub y: f64,
}

pub(crate) const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

pub(crate) const ORIGIN: Point = point(0.0, 0.0);
pub(crate) const UP: Point = point(0.0, -1.0);
pub(crate) const DOWN: Point = point(0.0, 1.0);
pub(crate) const LEFT: Point = point(-1.0, 0.0);
pub(crate) const RIGHT: Point = point(1.0, 0.0);

impl Point {
    /// The direction at this angle, in radians clockwise from straight up.
    pub fn bearing(angle: f64) -> Self {
        point(libm::sin(angle), -libm::cos(angle))
    }

    /// The bearing of this direction.
    pub fn heading(self) -> f64 {
        libm::atan2(self.x, -self.y)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// This direction with length one; to the right if it has none.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length.is_normal() {
            self * (1.0 / length)
        } else {
            RIGHT
        }
    }

    /// Turned a quarter turn clockwise.
    pub fn across(self) -> Self {
        point(-self.y, self.x)
    }

    /// The point at this fraction of the way to `other`.
    pub fn towards(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }

    pub fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

impl Neg for Point {
    type Output = Self;

    fn neg(self) -> Self {
        self * -1.0
    }
}

/// An upright box.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(centre: Point, size: Point) -> Self {
        Self {
            min: centre - size * 0.5,
            max: centre + size * 0.5,
        }
    }

    /// The least box that holds all the points; the origin if there are none.
    pub fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        points
            .into_iter()
            .map(|at| Self { min: at, max: at })
            .reduce(Self::union)
            .unwrap_or_default()
    }

    /// As [`Self::holding`], and quicker, for points that are known to be numbers.
    #[inline]
    pub fn holding_finite(points: &[Point]) -> Self {
        let dot = |&at: &Point| Self { min: at, max: at };

        points
            .iter()
            .map(dot)
            .reduce(Self::finite_union)
            .unwrap_or_default()
    }

    /// As [`Self::union`], and quicker, for boxes whose sides are known to be numbers.
    #[inline]
    pub fn finite_union(self, other: Self) -> Self {
        let lesser = |own: f64, other: f64| if other < own { other } else { own };
        let greater = |own: f64, other: f64| if other > own { other } else { own };

        Self {
            min: point(
                lesser(self.min.x, other.min.x),
                lesser(self.min.y, other.min.y),
            ),
            max: point(
                greater(self.max.x, other.max.x),
                greater(self.max.y, other.max.y),
            ),
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: point(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: point(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    /// Clockwise from the top left.
    pub fn corners(self) -> [Point; 4] {
        [
            self.min,
            point(self.max.x, self.min.y),
            self.max,
            point(self.min.x, self.max.y),
        ]
    }

    pub fn grown(self, margin: f64) -> Self {
        Self {
            min: self.min - point(margin, margin),
            max: self.max + point(margin, margin),
        }
    }

    pub fn moved(self, by: Point) -> Self {
        Self {
            min: self.min + by,
            max: self.max + by,
        }
    }

    /// Whether the two boxes overlap or touch.
    pub fn meets(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    pub fn contains(self, at: Point) -> bool {
        self.meets(Self { min: at, max: at })
    }

    /// The point of the box that is closest to `to`.
    pub fn nearest(self, to: Point) -> Point {
        point(
            to.x.max(self.min.x).min(self.max.x),
            to.y.max(self.min.y).min(self.max.y),
        )
    }

    /// The fractions of the way from `from` to `to` between which that line is inside the box.
    pub fn clip(self, from: Point, to: Point) -> Option<[f64; 2]> {
        let axes = [
            (from.x, to.x, self.min.x, self.max.x),
            (from.y, to.y, self.min.y, self.max.y),
        ];

        for (start, end, low, high) in axes {
            let stays_below = start < low && end < low;
            let stays_above = start > high && end > high;
            if stays_below || stays_above {
                return None;
            }
        }

        let mut enter = 0.0_f64;
        let mut leave = 1.0_f64;
        for (start, end, low, high) in axes {
            let inside = low..=high;
            if inside.contains(&start) && inside.contains(&end) {
                continue;
            }

            let at_low = (low - start) / (end - start);
            let at_high = (high - start) / (end - start);
            enter = enter.max(at_low.min(at_high));
            leave = leave.min(at_low.max(at_high));
        }

        (enter <= leave).then_some([enter, leave])
    }
}

/// `part / whole`, or zero where that is not a number to draw with.
pub(crate) fn ratio(part: f64, whole: f64) -> f64 {
    let quotient = part / whole;
    if quotient.is_finite() { quotient } else { 0.0 }
}

/// The largest of some magnitudes, or zero.
pub(crate) fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, f64::max)
}

/// Evenly spaced fractions from 0 to 1 inclusive.
pub(crate) fn fractions(intervals: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..=intervals).map(move |step| ratio(step as f64, intervals as f64))
}

/// The cosine of the angle from `side` to the nearest direction that is taken.
pub(crate) fn crowding(taken: &[Point], side: Point) -> f64 {
    let cosines = taken.iter().map(|other| other.dot(side));
    cosines.fold(-1.0, f64::max)
}

/// The least crowded of the eight points of the compass; of equals, the first clockwise from up.
pub(crate) fn freest_side(taken: &[Point]) -> Point {
    let compass = (0..8).map(|eighth| Point::bearing(f64::from(eighth) * FRAC_PI_4));
    let in_hundredths = |side: &Point| (crowding(taken, *side) * 100.0).round() as i32;

    compass.min_by_key(in_hundredths).unwrap_or(LEFT)
}
