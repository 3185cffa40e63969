//! How far an answer may lie from its key.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::base::{Error, Result};
use crate::units::text::normalize;
use crate::units::{Decimal, Dimension, Quantity, Unit};

const FORMS: &str = "write it like `1.5%`, `2 kN`, `0.3` (in the part's unit) or `3 sf`";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) enum Tolerance {
    /// A percentage of the key.
    Percent(f64),
    /// A distance from the key; without a unit, in that of the part.
    Absolute(Quantity),
    /// Agreement to significant figures.
    Figures(usize),
}

impl Default for Tolerance {
    fn default() -> Self {
        Self::Percent(1.0)
    }
}

impl Tolerance {
    pub fn parse(text: &str) -> Result<Self> {
        let normal = normalize(text);
        let normal = normal.trim_start_matches('±').trim();
        let refusal = || Error::new(format!("expected a tolerance, found `{text}`")).help(FORMS);
        if let Some(count) = normal
            .strip_suffix("sf")
            .or_else(|| normal.strip_suffix("s.f."))
        {
            return count
                .trim()
                .parse()
                .ok()
                .filter(|count| (1..=12).contains(count))
                .map(Self::Figures)
                .ok_or_else(refusal);
        }
        let quantity = normal
            .parse::<Quantity>()
            .ok()
            .filter(|quantity| quantity.si() >= 0.0)
            .ok_or_else(refusal)?;
        match quantity.numeral.value() {
            _ if !normal.ends_with('%') => Ok(Self::Absolute(quantity)),
            percent if percent < 100.0 => Ok(Self::Percent(percent)),
            _ => Err(Error::new(format!(
                "a tolerance of {text} would accept an answer of zero"
            ))
            .help("use less than 100%")),
        }
    }

    /// Whether it can apply to a number of this dimension.
    pub fn fits(&self, dimension: Dimension) -> bool {
        !matches!(self, Self::Absolute(distance) if !distance.unit.is_blank() && distance.unit.dimension() != dimension)
    }

    /// The accepted SI values for a `key` that is asked in `unit`.
    pub fn band(&self, key: f64, unit: &Unit) -> RangeInclusive<f64> {
        let (other, margin) = match self {
            Self::Percent(percent) => (key, key.abs() * percent / 100.0),
            Self::Absolute(distance) if distance.unit.is_blank() => {
                (key, distance.si() * unit.factor())
            }
            Self::Absolute(distance) => (key, distance.si()),
            Self::Figures(_) if key == 0.0 => (key, 0.0),
            // Half a unit of the last figure, from the key or from the key as it is rounded.
            Self::Figures(figures) => {
                let rounded = Decimal::rounded(key / unit.factor(), *figures);
                let last =
                    Decimal::rounded(key / unit.factor(), 12).magnitude() + 1 - *figures as i32;
                let half = Decimal {
                    digits: 5,
                    exponent: last - 1,
                    scientific: false,
                };
                (
                    rounded.value() * unit.factor(),
                    half.value() * unit.factor(),
                )
            }
        };
        key.min(other) - margin..=key.max(other) + margin
    }

    /// Bounds are included, with room for floating-point rounding.
    pub fn accepts(&self, answer: f64, key: f64, unit: &Unit) -> bool {
        let band = self.band(key, unit);
        let slack = 1e-12 * band.start().abs().max(band.end().abs());
        band.start() - slack <= answer && answer <= band.end() + slack
    }
}

impl fmt::Display for Tolerance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Percent(percent) => write!(f, "{percent}%"),
            Self::Absolute(distance) => distance.fmt(f),
            Self::Figures(figures) => write!(f, "{figures} sf"),
        }
    }
}

impl TryFrom<String> for Tolerance {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        Self::parse(&text)
    }
}

impl From<Tolerance> for String {
    fn from(tolerance: Tolerance) -> Self {
        tolerance.to_string()
    }
}

/// What a template says of a part's tolerance.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum StatedTolerance {
    #[default]
    Unstated,
    /// A percentage that the assignment's default may widen but not narrow.
    AtLeast(f64),
    Exactly(Tolerance),
}

impl StatedTolerance {
    pub fn parse(text: &str) -> Result<Self> {
        match text
            .strip_prefix("at least")
            .map(Tolerance::parse)
            .transpose()?
        {
            None => Tolerance::parse(text).map(Self::Exactly),
            Some(Tolerance::Percent(percent)) => Ok(Self::AtLeast(percent)),
            Some(_) => {
                Err(Error::new("`at least` takes a percentage").help("write it like `at least 2%`"))
            }
        }
    }

    /// The tolerance that applies under an assignment's `default`.
    pub fn under(&self, default: &Tolerance) -> Tolerance {
        match (self, default) {
            (Self::Unstated, _) => default.clone(),
            (Self::AtLeast(least), Tolerance::Percent(percent)) => {
                Tolerance::Percent(percent.max(*least))
            }
            (Self::AtLeast(least), _) => Tolerance::Percent(*least),
            (Self::Exactly(tolerance), _) => tolerance.clone(),
        }
    }
}
