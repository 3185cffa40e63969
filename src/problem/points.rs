//! Points and shares of them, held so that sums are exact.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Sub};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::base::{Error, Result};
use crate::units::Quantity;

const PARTS: i64 = 10_000;
const MOST: f64 = 1e6;

/// A number of points, exact to four decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Points(i64);

impl Points {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const ONE: Self = Self(PARTS);

    pub(crate) fn new(value: f64) -> Result<Self> {
        if !(0.0..=MOST).contains(&value) {
            return Err(Error::new(format!("{value} is not a number of points"))
                .help(format!("use a number from 0 to {MOST}")));
        }
        Ok(Self((value * PARTS as f64).round() as i64))
    }

    pub(crate) fn parse(text: &str) -> Result<Self> {
        let number = text
            .parse::<Quantity>()
            .ok()
            .filter(|quantity| quantity.unit.is_blank());
        let refusal = || {
            Error::new(format!("expected a number of points, found `{text}`"))
                .help("write it like `2` or `0.5`")
        };
        Self::new(number.ok_or_else(refusal)?.si())
    }

    /// The points as a number.
    pub fn value(self) -> f64 {
        self.0 as f64 / PARTS as f64
    }

    pub(crate) fn times(self, share: Share) -> Self {
        Self((self.0 as f64 * share.0).round() as i64)
    }

    /// Divides these points in proportion to `weights`, in hundredths that add up exactly.
    pub(crate) fn divided(self, weights: &[Self]) -> Vec<Self> {
        let all: f64 = weights.iter().map(|weight| weight.value()).sum();
        let (mut reached, mut given) = (0.0, 0);
        let share = |(index, weight): (usize, &Self)| {
            reached += if all > 0.0 {
                weight.value() / all
            } else {
                1.0 / weights.len() as f64
            };
            let rounded =
                ((self.value() * reached * 100.0).round() as i64 * (PARTS / 100)).min(self.0);
            let due = if index + 1 == weights.len() {
                self.0
            } else {
                rounded
            };
            Self(due - std::mem::replace(&mut given, due))
        };
        weights.iter().enumerate().map(share).collect()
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
        if self.0 % PARTS == 0 {
            serializer.serialize_i64(self.0 / PARTS)
        } else {
            serializer.serialize_f64(self.value())
        }
    }
}

impl<'de> Deserialize<'de> for Points {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(f64::deserialize(deserializer)?).map_err(serde::de::Error::custom)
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
        let number = text
            .parse::<Quantity>()
            .ok()
            .filter(|quantity| quantity.unit.dimension().is_none());
        Self::try_from(number.map_or(f64::NAN, |quantity| quantity.si()))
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
        let refusal = || {
            Error::new("expected a share of the points from 0 to 1")
                .help("write it like `0.25` or `25%`")
        };
        (0.0..=1.0)
            .contains(&value)
            .then_some(Self(value))
            .ok_or_else(refusal)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn divided_points_add_up_exactly() {
        let shares = Points::new(5.0).unwrap().divided(&[Points::ONE; 3]);
        assert_eq!(
            shares.iter().map(Points::to_string).collect::<Vec<_>>(),
            ["1.67", "1.66", "1.67"]
        );
    }
}
