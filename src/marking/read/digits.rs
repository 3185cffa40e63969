//! Reads the number at the start of a typed answer.

use std::f64::consts::PI;

use super::strip_word;
use crate::marking::DecimalMark;

/// A number's plain meaning, and what else its separators could mean.
#[derive(Debug, PartialEq)]
pub(super) struct Digits {
    pub likely: f64,
    pub remote: Vec<f64>,
}

impl Digits {
    fn only(value: f64) -> Self {
        Self {
            likely: value,
            remote: Vec::new(),
        }
    }

    fn map(mut self, change: impl Fn(f64) -> f64) -> Self {
        std::iter::once(&mut self.likely)
            .chain(&mut self.remote)
            .for_each(|value| *value = change(*value));
        self
    }
}

/// The number and the text after it.
pub(super) fn leading_number(text: &str, decimal: DecimalMark) -> Option<(Digits, &str)> {
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let text = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();
    let (digits, rest) = match (power_of_ten(text), fraction(text), exact_factor(text)) {
        (Some(_), ..) | (_, _, Some(_)) => (Digits::only(1.0), text),
        (_, Some((value, rest)), _) => (Digits::only(value), rest),
        _ => mantissa(text, decimal)?,
    };
    let (factor, rest) = exact_factor(after_times(rest)).unwrap_or((1.0, rest));
    let calculator_form = rest
        .trim_start()
        .strip_prefix(['e', 'E'])
        .and_then(whole_number);
    let (power, rest) = calculator_form
        .or_else(|| power_of_ten(after_times(rest)))
        .unwrap_or((0, rest));
    let (power, rest) = rest
        .strip_prefix('万')
        .map_or((power, rest), |rest| (power.saturating_add(4), rest));
    let scale = libm::exp10(f64::from(power));
    let digits = digits.map(|value| sign * value * factor * scale);
    (digits.likely.is_finite() && scale > 0.0).then_some((digits, rest))
}

fn after_times(text: &str) -> &str {
    let text = text.trim_start();
    text.strip_prefix(['*', 'x', 'X'])
        .unwrap_or(text)
        .trim_start()
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// A signed whole number that no fraction follows.
fn whole_number(text: &str) -> Option<(i32, &str)> {
    let (_, rest) = split_digits(text.strip_prefix(['-', '+']).unwrap_or(text));
    let has_fraction = rest
        .strip_prefix(['.', ','])
        .is_some_and(|after| after.starts_with(|next: char| next.is_ascii_digit()));
    Some((
        text[..text.len() - rest.len()]
            .parse()
            .ok()
            .filter(|_| !has_fraction)?,
        rest,
    ))
}

fn bracketed_whole_number(text: &str) -> Option<(i32, &str)> {
    let Some(inside) = text.strip_prefix(['(', '{']) else {
        return whole_number(text);
    };
    let (number, rest) = whole_number(inside)?;
    Some((number, rest.strip_prefix([')', '}'])?))
}

/// `10^5`, `10**5` or `10^(-5)`.
fn power_of_ten(text: &str) -> Option<(i32, &str)> {
    let rest = text.strip_prefix("10")?.trim_start();
    bracketed_whole_number(
        rest.strip_prefix('^')
            .or_else(|| rest.strip_prefix("**"))?
            .trim_start(),
    )
}

/// `π` or `√2`, as in `25π` and `3√2`.
fn exact_factor(text: &str) -> Option<(f64, &str)> {
    if let Some(rest) = text.strip_prefix('π').or_else(|| strip_word(text, "pi")) {
        return Some((PI, rest));
    }
    let (number, rest) = bracketed_whole_number(
        text.strip_prefix('√')
            .or_else(|| strip_word(text, "sqrt"))?,
    )?;
    Some((f64::from(number).sqrt(), rest))
}

/// `3/2`, `1.5/2` or `1 1/2`.
fn fraction(text: &str) -> Option<(f64, &str)> {
    let (before, after) = text.split_once('/')?;
    let after = after.trim_start();
    let (below, rest) = after.split_at(
        after
            .bytes()
            .take_while(|byte| byte.is_ascii_digit() || *byte == b'.')
            .count(),
    );
    let plain = |number: &str| {
        number.parse::<f64>().ok().filter(|_| {
            number
                .bytes()
                .all(|byte| byte.is_ascii_digit() || byte == b'.')
        })
    };
    let below = plain(below)?;
    match before.trim_end().split_once(' ') {
        Some((whole, above)) => Some((
            plain(whole)? + plain(above).filter(|above| *above < below)? / below,
            rest,
        )),
        None => Some((plain(before.trim_end())? / below, rest)),
    }
}

/// Digits with their separators.
fn mantissa(text: &str, decimal: DecimalMark) -> Option<(Digits, &str)> {
    let bytes = text.as_bytes();
    let continues = |at: usize| match bytes[at] {
        b'0'..=b'9' => true,
        b'.' if at > 0 && !bytes.get(at + 1).is_some_and(u8::is_ascii_digit) => {
            bytes[at - 1].is_ascii_digit()
        }
        b'.' | b',' | b'\'' => bytes.get(at + 1).is_some_and(u8::is_ascii_digit),
        b' ' => split_digits(&text[at + 1..]).0.len() == 3,
        _ => false,
    };
    let (written, rest) = text.split_at((0..bytes.len()).take_while(|&at| continues(at)).count());
    let (with_point, with_comma) = (with_marks(written, '.'), with_marks(written, ','));
    // A point is a decimal point under either convention: keys and spreadsheets write it so.
    let mut digits = match (with_point, with_comma) {
        (Some(point), Some(comma)) if written.contains(',') && decimal == DecimalMark::Comma => {
            Digits {
                likely: comma,
                remote: vec![point],
            }
        }
        (Some(point), Some(comma)) if point != comma => Digits {
            likely: point,
            remote: vec![comma],
        },
        _ => Digits::only(with_point.or(with_comma)?),
    };
    // `250 260` may be two guesses.
    digits.remote.extend(
        written
            .split_once(' ')
            .into_iter()
            .flat_map(|(a, b)| [a, b])
            .filter_map(|half| half.parse::<f64>().ok())
            .filter(|half| *half != 0.0),
    );
    Some((digits, rest))
}

/// The value if `mark` is the decimal mark and any other sign groups thousands.
fn with_marks(written: &str, mark: char) -> Option<f64> {
    let (whole, fraction) = written.split_once(mark).unwrap_or((written, ""));
    let mut plain = String::with_capacity(written.len() + 1);
    for (index, group) in whole.split(|sign: char| !sign.is_ascii_digit()).enumerate() {
        let leads_groups = (1..=3).contains(&group.len()) && !group.starts_with('0');
        if !(if index == 0 {
            group.len() == whole.len() || leads_groups
        } else {
            group.len() == 3
        }) {
            return None;
        }
        plain.push_str(group);
    }
    plain.push('.');
    plain.push_str(fraction);
    plain.parse().ok()
}
