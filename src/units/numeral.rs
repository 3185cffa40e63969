//! Numbers as they are printed, so that a printed value is exactly the value used.

use std::fmt;

use super::text::superscript;

const MOST_FIGURES: usize = 15;

/// `digits × 10^exponent`, with trailing zeros kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub digits: i64,
    pub exponent: i32,
    /// Printed with a power of ten.
    pub scientific: bool,
}

impl Decimal {
    /// Reads `-12.50` or `8e4`.
    pub fn parse(text: &str) -> Option<Self> {
        let (mantissa, power) = match text.split_once(['e', 'E']) {
            Some((mantissa, power)) => (mantissa, Some(i32::from(power.parse::<i16>().ok()?))),
            None => (text, None),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let digits: i64 = format!("{whole}{fraction}")
            .parse()
            .ok()
            .filter(|&digits| digits != i64::MIN)?;
        let exponent = power.unwrap_or(0) - i32::try_from(fraction.len()).ok()?;
        let mut decimal = Self {
            digits,
            exponent,
            scientific: false,
        };
        decimal.scientific =
            digits != 0 && (power.is_some() || !(-5..6).contains(&decimal.magnitude()));
        (exponent.abs() <= 300 && decimal.value().is_finite()).then_some(decimal)
    }

    /// `value` rounded to significant figures, halves away from zero as people round.
    pub fn rounded(value: f64, figures: usize) -> Self {
        if !(1e-290..f64::INFINITY).contains(&value.abs()) {
            return Self {
                digits: 0,
                exponent: 0,
                scientific: false,
            };
        }
        let figures = figures.clamp(1, MOST_FIGURES) as i32;
        // The nudge puts a half that binary arithmetic left just short on the far side.
        let nudged = if figures < 13 {
            value * (1.0 + 1e-14)
        } else {
            value
        };
        let mut exponent = libm::log10(nudged.abs()).floor() as i32 + 1 - figures;
        let scale = libm::exp10(f64::from(exponent.abs()));
        let mut digits = (if exponent < 0 {
            nudged * scale
        } else {
            nudged / scale
        })
        .round() as i64;
        if digits.abs() == 10_i64.pow(figures.unsigned_abs()) {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        let decimal = Self {
            digits,
            exponent,
            scientific: false,
        };
        Self {
            scientific: !(-3..5).contains(&decimal.magnitude()),
            ..decimal
        }
    }

    /// Without zeros at the end of its fraction.
    pub fn trimmed(mut self) -> Self {
        while self.digits != 0 && self.digits % 10 == 0 && (self.exponent < 0 || self.scientific) {
            self.digits /= 10;
            self.exponent += 1;
        }
        self
    }

    /// The power of ten of the first digit.
    pub fn magnitude(self) -> i32 {
        self.digits.unsigned_abs().checked_ilog10().unwrap_or(0) as i32 + self.exponent
    }

    pub fn value(self) -> f64 {
        let power = self.exponent.unsigned_abs();
        if power > 18 || self.digits.unsigned_abs() >= 1 << 53 {
            return format!("{}e{}", self.digits, self.exponent)
                .parse()
                .unwrap_or(f64::NAN);
        }
        // Both operands are exact, so the one rounding gives the nearest double.
        let scale = 10_u64.pow(power) as f64;
        if self.exponent < 0 {
            self.digits as f64 / scale
        } else {
            self.digits as f64 * scale
        }
    }

    /// The digits with their point, and the power of ten if one is printed.
    fn parts(self) -> (String, Option<i32>) {
        let power = Some(self.magnitude()).filter(|&power| self.scientific && power != 0);
        let exponent = self.exponent - power.unwrap_or(0);
        let places = exponent.unsigned_abs() as usize;
        let mut text = self.digits.unsigned_abs().to_string();
        if exponent < 0 {
            text = format!("{text:0>0$}", places + 1);
            text.insert(text.len() - places, '.');
        } else if self.digits != 0 {
            text.push_str(&"0".repeat(places));
        }
        if self.digits < 0 {
            text.insert(0, '-');
        }
        (text, power)
    }
}

/// A decimal or an exact fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Numeral {
    Decimal(Decimal),
    Fraction(i64, u32),
}

impl Numeral {
    /// Reads `2.50`, `8e4` or `3/2`.
    pub fn parse(text: &str) -> Option<Self> {
        match text.split_once('/') {
            Some((above, below)) => {
                let above = i64::from(above.parse::<i32>().ok()?);
                Some(Self::Fraction(
                    above,
                    below.parse().ok().filter(|&below| below > 0)?,
                ))
            }
            None => Decimal::parse(text).map(Self::Decimal),
        }
    }

    pub fn value(self) -> f64 {
        match self {
            Self::Decimal(decimal) => decimal.value(),
            Self::Fraction(above, below) => above as f64 / f64::from(below),
        }
    }

    /// Whether it is one run of digits, which needs no brackets under a power.
    pub fn is_simple(self) -> bool {
        matches!(self, Self::Decimal(decimal) if decimal.digits >= 0 && !decimal.scientific)
    }

    pub fn tex(self) -> String {
        match self {
            Self::Decimal(decimal) => match decimal.parts() {
                (mantissa, Some(power)) => format!(r"{mantissa} \times 10^{{{power}}}"),
                (mantissa, None) => mantissa,
            },
            Self::Fraction(above, below) => {
                format!(
                    r"{}\frac{{{}}}{{{below}}}",
                    if above < 0 { "-" } else { "" },
                    above.unsigned_abs()
                )
            }
        }
    }

    /// For reading: `1.620×10⁶`, with a true minus sign.
    pub fn pretty(self) -> String {
        let text = match self {
            Self::Decimal(decimal) => match decimal.parts() {
                (mantissa, Some(power)) => format!("{mantissa}×10{}", superscript(power)),
                (mantissa, None) => mantissa,
            },
            Self::Fraction(..) => self.to_string(),
        };
        text.replace('-', "−")
    }
}

/// In ASCII: `1.620e6`.
impl fmt::Display for Numeral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Decimal(decimal) => match decimal.parts() {
                (mantissa, Some(power)) => write!(f, "{mantissa}e{power}"),
                (mantissa, None) => f.write_str(&mantissa),
            },
            Self::Fraction(above, below) => write!(f, "{above}/{below}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_keeps_trailing_zeros_and_takes_halves_upwards() {
        let shown = |value, figures| Numeral::Decimal(Decimal::rounded(value, figures)).pretty();
        assert_eq!(shown(1.62e6, 4), "1.620×10⁶");
        assert_eq!(shown(0.7 * 1.75, 3), "1.23");
        assert_eq!(shown(-0.002_5, 1), "−0.003");
        assert_eq!(shown(99_999.9, 4), "1.000×10⁵");
        assert_eq!(shown(-0.0, 4), "0");
    }

    #[test]
    fn a_written_number_prints_as_written() {
        for text in ["2.50", "-0.05", "8e4", "2.05e5", "29000", "3/2", "0"] {
            assert_eq!(Numeral::parse(text).unwrap().to_string(), text);
        }
        for text in ["", "1/0", "1e999", "1.2.3", ".", ".-5", "abc"] {
            assert_eq!(Numeral::parse(text), None, "{text}");
        }
    }
}
