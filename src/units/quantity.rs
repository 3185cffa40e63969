//! A number with its unit, as printed.

use std::fmt;
use std::str::FromStr;

use super::text::normalize;
use super::{Decimal, Numeral, Unit};
use crate::base::{Error, Result};

/// Room enough for the TeX of most quantities.
const USUAL_TEX_BYTES: usize = 64;

/// A number with its unit, exactly as it is printed.
///
/// ```
/// let load: strutset::units::Quantity = "8 tf".parse()?;
/// assert!((load.si() - 78_453.2).abs() < 1e-9);
/// # Ok::<(), strutset::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Quantity {
    pub(crate) numeral: Numeral,
    pub(crate) unit: Unit,
}

impl Quantity {
    /// An SI value shown in `unit` to significant figures.
    pub(crate) fn rounded(si: f64, unit: &Unit, figures: usize) -> Self {
        let decimal = Decimal::rounded(si / unit.factor(), figures);

        Self {
            numeral: Numeral::Decimal(decimal),
            unit: unit.clone(),
        }
    }

    /// An SI value shown in `unit` to decimal places.
    pub(crate) fn to_places(si: f64, unit: &Unit, places: usize) -> Self {
        Self {
            numeral: Numeral::Decimal(Decimal::to_places(si / unit.factor(), places)),
            unit: unit.clone(),
        }
    }

    /// Without zeros at the end of its fraction.
    pub(crate) fn trimmed(mut self) -> Self {
        if let Numeral::Decimal(decimal) = &mut self.numeral {
            *decimal = decimal.trimmed();
        }
        self
    }

    /// With a power of ten where a zero of 41490 would pass for a figure.
    pub(crate) fn without_place_holders(mut self) -> Self {
        const LARGEST_PLAIN_MAGNITUDE: i32 = 3;

        if let Numeral::Decimal(decimal) = &mut self.numeral {
            let is_long = decimal.magnitude() > LARGEST_PLAIN_MAGNITUDE;
            decimal.scientific |= is_long && decimal.exponent > 0;
        }
        self
    }

    /// The value in SI base units.
    pub fn si(&self) -> f64 {
        self.numeral.value() * self.unit.factor()
    }

    pub(crate) fn tex(&self) -> String {
        let mut tex = String::with_capacity(USUAL_TEX_BYTES);

        self.numeral.push_tex(&mut tex);
        if self.has_gap() {
            tex.push_str(r"\,");
        }
        self.unit.push_tex(&mut tex);

        tex
    }

    /// For reading: `1.620×10⁶ mm⁴`.
    pub(crate) fn pretty(&self) -> String {
        let gap = if self.has_gap() { " " } else { "" };

        format!("{}{gap}{}", self.numeral.pretty(), self.unit.pretty())
    }

    /// Whether a space is printed between the number and the unit.
    fn has_gap(&self) -> bool {
        !self.unit.is_blank() && !self.unit.is_degrees()
    }

    /// Whether `text` starts as a number does, and so is meant as a quantity.
    pub(crate) fn is_meant_by(text: &str) -> bool {
        normalize(text)
            .trim_start_matches(['-', '+', '.'])
            .starts_with(|first: char| first.is_ascii_digit())
    }
}

impl FromStr for Quantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut normal = normalize(text);
        if normal.contains('*') {
            normal = normal
                .replacen(" * 10^", "e", 1)
                .replacen("*10^", "e", 1)
                .into();
        }
        let (number, unit) = normal.split_at(number_length(&normal));

        let Some(numeral) = Numeral::parse(number) else {
            let cause = format!("expected a number, found `{text}`");
            return Err(Error::new(cause).help(
                "write it like `2.5`, `3/2`, `205 GPa` or `8e4 kgf/cm^2`, \
                 with a point and no commas",
            ));
        };
        let unit = Unit::parse(without_brackets(unit.trim()))?;

        Ok(Self { numeral, unit })
    }
}

/// How many bytes at the start of `text` are meant as a number.
fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();

    for (index, byte) in bytes.iter().enumerate() {
        let next = bytes.get(index + 1);
        let continues = match byte {
            b'0'..=b'9' | b'.' | b',' | b'+' | b'-' => true,
            b'e' | b'E' | b'/' => matches!(next, Some(b'0'..=b'9' | b'+' | b'-')),
            _ => false,
        };

        if !continues {
            return index;
        }
    }

    bytes.len()
}

/// `kN` from `[kN]`.
fn without_brackets(unit: &str) -> &str {
    unit.strip_prefix('[')
        .and_then(|inner| inner.strip_suffix(']'))
        .unwrap_or(unit)
}

/// In ASCII, as templates write it.
impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.unit.is_blank() {
            self.numeral.fmt(f)
        } else {
            write!(f, "{} {}", self.numeral, self.unit)
        }
    }
}
