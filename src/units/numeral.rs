//! Numbers as they are printed, so that a printed value is exactly the value used.

use std::fmt;
use std::ops::Range;

use super::text::superscript;

const MOST_FIGURES: usize = 15;
const LARGEST_EXPONENT: i32 = 300;
/// Anything smaller is rounded to zero.
const SMALLEST_VALUE: f64 = 1e-290;

/// The magnitudes at which a number written without a power of ten is printed without one.
const PLAIN_WHEN_WRITTEN: Range<i32> = -5..6;
/// The magnitudes at which a computed number is printed without a power of ten.
const PLAIN_WHEN_COMPUTED: Range<i32> = -3..5;

/// Puts a half that binary arithmetic left just short on the far side.
const NUDGE: f64 = 1.0 + 1e-14;
/// With more figures than this, the nudge would show in them.
const MOST_NUDGED_FIGURES: i32 = 12;

/// The largest power of ten that is worked out in whole numbers.
const LARGEST_EXACT_POWER: u32 = 18;
const EXACT_POWERS: [f64; LARGEST_EXACT_POWER as usize + 1] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18,
];
/// Every whole number below this is a double.
const EXACT_DIGITS: u64 = 1 << 53;

/// `digits × 10^exponent`, with trailing zeros kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    pub digits: i64,
    pub exponent: i32,
    /// Printed with a power of ten.
    pub scientific: bool,
}

impl Decimal {
    /// A number that is printed without a power of ten.
    fn plain(digits: i64, exponent: i32) -> Self {
        Self {
            digits,
            exponent,
            scientific: false,
        }
    }

    /// Reads `-12.50` or `8e4`.
    pub fn parse(text: &str) -> Option<Self> {
        let (mantissa, power) = match text.split_once(['e', 'E']) {
            Some((mantissa, power)) => (mantissa, Some(power.parse::<i16>().ok()?)),
            None => (text, None),
        };

        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }

        let digits: i64 = [whole, fraction].concat().parse().ok()?;
        let places = i32::try_from(fraction.len()).ok()?;
        let exponent = i32::from(power.unwrap_or(0)) - places;
        if digits == i64::MIN || exponent.abs() > LARGEST_EXPONENT {
            return None;
        }

        let mut decimal = Self::plain(digits, exponent);
        if !decimal.value().is_finite() {
            return None;
        }

        let is_long = !PLAIN_WHEN_WRITTEN.contains(&decimal.magnitude());
        decimal.scientific = digits != 0 && (power.is_some() || is_long);

        Some(decimal)
    }

    /// `value` rounded to significant figures, halves away from zero as people round.
    pub fn rounded(value: f64, figures: usize) -> Self {
        if !value.is_finite() || value.abs() < SMALLEST_VALUE {
            return Self::plain(0, 0);
        }

        let figures = figures.clamp(1, MOST_FIGURES) as i32;
        let nudged = if figures <= MOST_NUDGED_FIGURES {
            value * NUDGE
        } else {
            value
        };

        let magnitude = libm::log10(nudged.abs()).floor() as i32;
        let mut exponent = magnitude + 1 - figures;
        let scale = libm::exp10(f64::from(exponent.abs()));
        let scaled = if exponent < 0 {
            nudged * scale
        } else {
            nudged / scale
        };

        // Rounding 9.99 up gains a figure.
        let mut digits = scaled.round() as i64;
        if digits.abs() == 10_i64.pow(figures.unsigned_abs()) {
            digits /= 10;
            exponent += 1;
        }

        let mut decimal = Self::plain(digits, exponent);
        decimal.scientific = !PLAIN_WHEN_COMPUTED.contains(&decimal.magnitude());

        decimal
    }

    /// `value` rounded to decimal places, halves away from zero.
    pub fn to_places(value: f64, places: usize) -> Self {
        let places = places.min(MOST_FIGURES) as i32;
        let digits = (value * NUDGE * libm::exp10(f64::from(places))).round();

        if digits.abs() < EXACT_DIGITS as f64 {
            Self::plain(digits as i64, -places)
        } else {
            Self::rounded(value, MOST_FIGURES)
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
        let later_digits = self.digits.unsigned_abs().checked_ilog10();

        later_digits.unwrap_or(0) as i32 + self.exponent
    }

    #[inline]
    pub fn value(self) -> f64 {
        let power = self.exponent.unsigned_abs();
        if power > LARGEST_EXACT_POWER || self.digits.unsigned_abs() >= EXACT_DIGITS {
            return self.value_by_parsing();
        }

        // Both operands are exact, so the one rounding gives the nearest double.
        let scale = EXACT_POWERS[power as usize];
        if self.exponent < 0 {
            self.digits as f64 / scale
        } else {
            self.digits as f64 * scale
        }
    }

    #[cold]
    fn value_by_parsing(self) -> f64 {
        let written = format!("{}e{}", self.digits, self.exponent);

        written.parse().unwrap_or(f64::NAN)
    }

    /// The power of ten, if one is printed.
    fn printed_power(self) -> Option<i32> {
        match self.magnitude() {
            power if self.scientific && power != 0 => Some(power),
            _ => None,
        }
    }

    /// The digits with their sign and point.
    fn mantissa(self) -> String {
        let mut text = String::with_capacity(24);
        self.push_mantissa(&mut text);
        text
    }

    fn push_mantissa(self, text: &mut String) {
        let exponent = self.exponent - self.printed_power().unwrap_or(0);
        let places = exponent.unsigned_abs() as usize;
        let zeros = |count: usize| std::iter::repeat_n('0', count);

        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(self.digits.unsigned_abs());
        if self.digits < 0 {
            text.push('-');
        }

        if exponent < 0 {
            let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
            text.push_str(if whole.is_empty() { "0" } else { whole });
            text.push('.');
            text.extend(zeros(places - fraction.len()));
            text.push_str(fraction);
        } else {
            text.push_str(digits);
            text.extend(zeros(if self.digits == 0 { 0 } else { places }));
        }
    }

    /// The mantissa, followed by the power of ten as `write_power` spells it.
    fn spell(self, write_power: fn(i32) -> String) -> String {
        let mut text = self.mantissa();
        if let Some(power) = self.printed_power() {
            text.push_str(&write_power(power));
        }

        text
    }
}

/// A decimal or an exact fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Numeral {
    Decimal(Decimal),
    Fraction(i64, u32),
    /// A decimal that keeps its digits in a smaller or larger unit: `75 × 10³`.
    Scaled(Decimal, i32),
}

impl Numeral {
    /// Reads `2.50`, `8e4` or `3/2`.
    pub fn parse(text: &str) -> Option<Self> {
        let Some((above, below)) = text.split_once('/') else {
            return Decimal::parse(text).map(Self::Decimal);
        };

        let above: i32 = above.parse().ok()?;
        let below: u32 = below.parse().ok()?;
        if below == 0 {
            return None;
        }

        Some(Self::Fraction(i64::from(above), below))
    }

    #[inline]
    pub fn value(self) -> f64 {
        match self {
            Self::Decimal(decimal) => decimal.value(),
            Self::Fraction(above, below) => above as f64 / f64::from(below),
            Self::Scaled(mut decimal, power) => {
                decimal.exponent += power;
                decimal.value()
            }
        }
    }

    /// Whether it is one run of digits, which needs no brackets under a power.
    pub fn is_simple(self) -> bool {
        match self {
            Self::Decimal(decimal) => decimal.digits >= 0 && !decimal.scientific,
            Self::Fraction(..) | Self::Scaled(..) => false,
        }
    }

    pub(super) fn push_tex(self, tex: &mut String) {
        let (decimal, power) = match self {
            Self::Decimal(decimal) => (decimal, decimal.printed_power()),
            Self::Scaled(decimal, power) => (decimal, Some(power)),
            Self::Fraction(above, below) => {
                let sign = if above < 0 { "-" } else { "" };
                let above = above.unsigned_abs();

                return tex.push_str(&format!(r"{sign}\frac{{{above}}}{{{below}}}"));
            }
        };

        decimal.push_mantissa(tex);
        if let Some(power) = power {
            tex.extend([r" \times 10^{", itoa::Buffer::new().format(power), "}"]);
        }
    }

    /// For reading: `1.620×10⁶`, with a true minus sign.
    pub fn pretty(self) -> String {
        let text = match self {
            Self::Decimal(decimal) => decimal.spell(|power| format!("×10{}", superscript(power))),
            Self::Scaled(decimal, power) => {
                format!("{}×10{}", decimal.mantissa(), superscript(power))
            }
            Self::Fraction(..) => self.to_string(),
        };

        text.replace('-', "−")
    }
}

/// In ASCII: `1.620e6`.
impl fmt::Display for Numeral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Decimal(decimal) => f.write_str(&decimal.spell(|power| format!("e{power}"))),
            Self::Scaled(decimal, power) => write!(f, "{}e{power}", decimal.mantissa()),
            Self::Fraction(above, below) => write!(f, "{above}/{below}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(value: f64, figures: usize) -> String {
        Numeral::Decimal(Decimal::rounded(value, figures)).pretty()
    }

    #[test]
    fn rounding_keeps_trailing_zeros_and_takes_halves_upwards() {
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
    }

    #[test]
    fn what_is_no_finite_number_is_not_read() {
        for text in ["", "1/0", "1e999", "1.2.3", ".", ".-5", "abc"] {
            assert_eq!(Numeral::parse(text), None, "{text}");
        }
    }
}
