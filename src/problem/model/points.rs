//! Points and shares of them, held so that sums are exact.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Sub};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::base::{Error, Result};
use crate::units::Quantity;

/// Points are counted in whole ticks.
const TICKS_PER_POINT: i64 = 10_000;
const TICKS_PER_HUNDREDTH: i64 = TICKS_PER_POINT / 100;
const MOST_POINTS: f64 = 1e6;

/// A number of points, exact to four decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Points(i64);

impl Points {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const ONE: Self = Self(TICKS_PER_POINT);

    pub(crate) fn new(value: f64) -> Result<Self> {
        if !(0.0..=MOST_POINTS).contains(&value) {
            return Err(Error::new(format!("{value} is not a number of points"))
                .help(format!("use a number from 0 to {MOST_POINTS}")));
        }

        Ok(Self((value * TICKS_PER_POINT as f64).round() as i64))
    }

    pub(crate) fn parse(text: &str) -> Result<Self> {
        match text.parse::<Quantity>() {
            Ok(number) if number.unit.is_blank() => Self::new(number.si()),
            _ => Err(
                Error::new(format!("expected a number of points, found `{text}`"))
                    .help("write it like `2` or `0.5`"),
            ),
        }
    }

    /// The points as a number.
    pub fn value(self) -> f64 {
        self.0 as f64 / TICKS_PER_POINT as f64
    }

    pub(crate) fn times(self, share: Share) -> Self {
        Self((self.0 as f64 * share.0).round() as i64)
    }

    /// Divides these points in proportion to `weights`, in hundredths that add up exactly.
    pub(crate) fn divided(self, weights: &[Self]) -> Vec<Self> {
        let total_weight: f64 = weights.iter().map(|weight| weight.value()).sum();

        // Rounding the running total, not each share, keeps the errors from adding up.
        let mut fraction_so_far = 0.0;
        let mut ticks_given = 0;
        let mut shares = Vec::new();

        for (index, weight) in weights.iter().enumerate() {
            fraction_so_far += if total_weight > 0.0 {
                weight.value() / total_weight
            } else {
                1.0 / weights.len() as f64
            };

            let is_last = index + 1 == weights.len();
            let ticks_due = if is_last {
                self.0
            } else {
                let hundredths = (self.value() * fraction_so_far * 100.0).round() as i64;
                (hundredths * TICKS_PER_HUNDREDTH).min(self.0)
            };

            shares.push(Self(ticks_due - ticks_given));
            ticks_given = ticks_due;
        }

        shares
    }
}

impl Add for Points {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Points {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Sum for Points {
    fn sum<I: Iterator<Item = Self>>(points: I) -> Self {
        points.fold(Self::ZERO, Add::add)
    }
}

impl fmt::Display for Points {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

impl Serialize for Points {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0 % TICKS_PER_POINT == 0 {
            serializer.serialize_i64(self.0 / TICKS_PER_POINT)
        } else {
            serializer.serialize_f64(self.value())
        }
    }
}

impl<'de> Deserialize<'de> for Points {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = f64::deserialize(deserializer)?;
        Self::new(value).map_err(serde::de::Error::custom)
    }
}

/// A fraction of a part's points, from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
#[serde(try_from = "f64")]
pub(crate) struct Share(f64);

impl Share {
    pub const NONE: Self = Self(0.0);
    pub const ALL: Self = Self(1.0);

    /// Reads `0.25`, `1/4` or `25%`.
    pub fn parse(text: &str) -> Result<Self> {
        match text.parse::<Quantity>() {
            Ok(number) if number.unit.dimension().is_none() => Self::try_from(number.si()),
            _ => Err(not_a_share()),
        }
    }

    /// `part` out of `whole`.
    pub fn of(part: usize, whole: usize) -> Self {
        Self((part as f64 / whole.max(1) as f64).min(1.0))
    }

    pub fn value(self) -> f64 {
        self.0
    }

    /// What is left when this share is taken away.
    pub fn rest(self) -> Self {
        Self(1.0 - self.0)
    }
}

impl TryFrom<f64> for Share {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        if (0.0..=1.0).contains(&value) {
            Ok(Self(value))
        } else {
            Err(not_a_share())
        }
    }
}

fn not_a_share() -> Error {
    Error::new("expected a share of the points from 0 to 1").help("write it like `0.25` or `25%`")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn divided_points_add_up_exactly() {
        let five = Points::new(5.0).unwrap();

        let shares = five.divided(&[Points::ONE; 3]);

        let printed: Vec<String> = shares.iter().map(Points::to_string).collect();
        assert_eq!(printed, ["1.67", "1.66", "1.67"]);
    }
}
