//! A number in closed form: digits, fractions, powers of ten, π, roots, and words for large
//! numbers.
//!
//! Two plain numbers are not multiplied here, since `2.5*105` is most likely a power that lost its
//! superscript.

use std::f64::consts::PI;

use super::digits::{Digits, leading_digits, split_digits, starts_with_digit};
use crate::marking::terms::DecimalMark;
use crate::marking::typing::words::strip_word;

const DEEPEST_BRACKET: usize = 4;
const MULTIPLES: [(&str, f64); 3] = [("thousand", 1e3), ("million", 1e6), ("billion", 1e9)];

/// The number that `text` starts with, and the text after it.
pub(super) fn leading_value(text: &str, decimal: DecimalMark) -> Option<(Digits, &str)> {
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();

    // Accountants write a loss as `(250)`.
    if let Some(inside) = unsigned.strip_prefix('(')
        && leading_digits(inside, decimal).is_some_and(|(_, rest)| rest == ")")
    {
        return None;
    }

    let (value, rest) = Parser { decimal, depth: 0 }.product(unsigned)?;
    value.likely.is_finite().then(|| (value.times(sign), rest))
}

#[derive(Clone, Copy)]
struct Parser {
    decimal: DecimalMark,
    depth: usize,
}

impl Parser {
    fn product(self, text: &str) -> Option<(Digits, &str)> {
        let (mut value, mut rest) = mixed_fraction(text).or_else(|| self.factor(text))?;
        let mut has_divided = false;

        loop {
            let (after_times, has_times) = match rest.trim_start().strip_prefix(['*', 'x', 'X']) {
                Some(after) => (after.trim_start(), true),
                None => (rest.trim_start(), false),
            };

            if let Some((factor, after)) = multiplier(after_times, has_times) {
                let as_divisor = value.likely / factor;
                value = value.times(factor);
                // `1/2π` may be either.
                if has_divided && !has_times {
                    value.remote.push(as_divisor);
                }
                rest = after;
            } else if let Some(below) = rest.trim_start().strip_prefix('/')
                && let Some((divisor, after)) = self.factor(below.trim_start())
            {
                value = value.times(1.0 / divisor.likely);
                has_divided = true;
                rest = after;
            } else {
                return Some((value, rest));
            }
        }
    }

    fn factor(self, text: &str) -> Option<(Digits, &str)> {
        if let Some((value, rest)) = exact(text) {
            return Some((Digits::only(value), rest));
        }
        if let Some(inside) = text.strip_prefix('(')
            && self.depth < DEEPEST_BRACKET
        {
            let inner = Self {
                depth: self.depth + 1,
                ..self
            };
            let (value, rest) = inner.product(inside.trim_start())?;
            return Some((value, rest.trim_start().strip_prefix(')')?));
        }

        let (digits, rest) = leading_digits(text, self.decimal)?;
        if let Some((scale, rest)) = calculator_exponent(rest) {
            return Some((digits.times(scale), rest));
        }
        if rest.starts_with(['百', '千', '万', '億']) {
            let (value, rest) = self.japanese(digits.likely, rest)?;
            return Some((Digits::only(value), rest));
        }
        Some((digits, rest))
    }

    /// The rest of `2万5500` or `1億2千万`, after its first number.
    fn japanese(self, first: f64, mut rest: &str) -> Option<(f64, &str)> {
        let mut total = 0.0;
        let mut below_myriad = 0.0;
        let mut pending = first;

        loop {
            let mut signs = rest.chars();
            match signs.next() {
                Some('百') => below_myriad += pending * 1e2,
                Some('千') => below_myriad += pending * 1e3,
                Some('万') => total += (std::mem::take(&mut below_myriad) + pending) * 1e4,
                Some('億') => total += (std::mem::take(&mut below_myriad) + pending) * 1e8,
                // In speech `2万5` is 25,000.
                _ if total > 0.0 && below_myriad == 0.0 && (1.0..10.0).contains(&pending) => {
                    return None;
                }
                _ => return Some((total + below_myriad + pending, rest)),
            }

            rest = signs.as_str();
            pending = 0.0;
            if starts_with_digit(rest) {
                let (digits, after) = leading_digits(rest, self.decimal)?;
                pending = digits.likely;
                rest = after;
            }
        }
    }
}

/// `1 1/2`.
fn mixed_fraction(text: &str) -> Option<(Digits, &str)> {
    let (whole, rest) = split_digits(text);
    let (above, rest) = split_digits(rest.strip_prefix(' ')?.trim_start());
    let (below, rest) = split_digits(rest.strip_prefix('/')?);

    let [whole, above, below] = [whole, above, below].map(|digits| digits.parse::<f64>().ok());
    (above < below).then_some((Digits::only(whole? + above? / below?), rest))
}

/// What may multiply a number without being taken for a second answer.
fn multiplier(text: &str, after_times: bool) -> Option<(f64, &str)> {
    let in_brackets = || {
        let (value, rest) = exact(text.strip_prefix('(')?.trim_start())?;
        Some((value, rest.trim_start().strip_prefix(')')?))
    };
    let in_words = || {
        MULTIPLES
            .iter()
            .find_map(|(word, size)| Some((*size, strip_word(text, word)?)))
    };
    // `× 10E5`, as a calculator's key suggests.
    let as_keyed = || calculator_exponent(text.strip_prefix("10").filter(|_| after_times)?);
    // `× 10-6` has lost its superscript, and can be nothing else.
    let unraised = || {
        let power = text.strip_prefix("10").filter(|_| after_times)?;
        let (power, rest) = whole_number(power).filter(|_| power.starts_with('-'))?;
        Some((power_of_ten(power)?, rest))
    };

    exact(text)
        .or_else(unraised)
        .or_else(in_brackets)
        .or_else(in_words)
        .or_else(as_keyed)
}

/// `10^5`, `(10)^5`, `π`, `π^2` or `√2`.
fn exact(text: &str) -> Option<(f64, &str)> {
    if let Some(rest) = text
        .strip_prefix("10")
        .or_else(|| text.strip_prefix("(10)"))
    {
        let (power, rest) = exponent(rest)?;
        return Some((power_of_ten(power)?, rest));
    }

    let spelt_out = strip_word(text, "pi")
        .filter(|rest| !rest.starts_with(|next: char| next.is_ascii_alphabetic()));
    if let Some(rest) = text.strip_prefix('π').or(spelt_out) {
        let (power, rest) = exponent(rest).unwrap_or((1, rest));
        return Some((libm::pow(PI, f64::from(power)), rest));
    }

    let under_root = text
        .strip_prefix('√')
        .or_else(|| strip_word(text, "sqrt"))?;
    let (number, rest) = bracketed_whole_number(under_root.trim_start())?;
    Some((f64::from(number).sqrt(), rest))
}

/// `None` where it would be taken for zero.
fn power_of_ten(power: i32) -> Option<f64> {
    Some(libm::exp10(f64::from(power))).filter(|scale| *scale > 0.0)
}

/// `^5`, `**5` or `^(-5)`.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let text = text.trim_start();
    let raised = text.strip_prefix('^').or_else(|| text.strip_prefix("**"))?;
    bracketed_whole_number(raised.trim_start())
}

/// The scale of `e5` or `E-05`.
fn calculator_exponent(text: &str) -> Option<(f64, &str)> {
    let (power, rest) = whole_number(text.trim_start().strip_prefix(['e', 'E'])?)?;
    Some((power_of_ten(power)?, rest))
}

fn bracketed_whole_number(text: &str) -> Option<(i32, &str)> {
    let Some(inside) = text.strip_prefix('(') else {
        return whole_number(text);
    };
    let (number, rest) = whole_number(inside)?;
    Some((number, rest.strip_prefix(')')?))
}

/// A signed whole number that no decimals follow.
fn whole_number(text: &str) -> Option<(i32, &str)> {
    let (_, rest) = split_digits(text.strip_prefix(['-', '+']).unwrap_or(text));
    if rest.strip_prefix(['.', ',']).is_some_and(starts_with_digit) {
        return None;
    }

    let written = &text[..text.len() - rest.len()];
    Some((written.parse().ok()?, rest))
}
