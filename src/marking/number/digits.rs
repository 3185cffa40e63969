//! Digits with their decimal mark and separators.

use crate::marking::terms::DecimalMark;

/// A number's plain meaning, and what else it could mean.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Digits {
    pub likely: f64,
    pub remote: Vec<f64>,
}

impl Digits {
    pub fn only(value: f64) -> Self {
        Self {
            likely: value,
            remote: Vec::new(),
        }
    }

    pub fn times(mut self, factor: f64) -> Self {
        self.likely *= factor;
        for value in &mut self.remote {
            *value *= factor;
        }
        self
    }
}

pub(super) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

pub(super) fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}

/// The digits that `text` starts with, and the text after them.
pub(super) fn leading_digits(text: &str, decimal: DecimalMark) -> Option<(Digits, &str)> {
    let length = (0..text.len())
        .take_while(|&at| continues_number(text, at))
        .count();
    let (written, rest) = text.split_at(length);

    if has_one_meaning(written) {
        return Some((Digits::only(written.parse().ok()?), rest));
    }

    // A point is a decimal point under either convention: keys and spreadsheets write it so.
    let prefers_comma = decimal == DecimalMark::Comma && written.contains(',');
    let mut digits = match (value_with(written, '.'), value_with(written, ',')) {
        (Some(point), Some(comma)) if prefers_comma => Digits {
            likely: comma,
            remote: vec![point],
        },
        (Some(point), Some(comma)) if point != comma => Digits {
            likely: point,
            remote: vec![comma],
        },
        (point, comma) => Digits::only(point.or(comma)?),
    };

    // `250 260` may be two guesses.
    if let Some((first, second)) = written.split_once(' ') {
        let guesses = [first, second]
            .into_iter()
            .filter_map(|half| half.parse::<f64>().ok());
        digits.remote.extend(guesses.filter(|guess| *guess != 0.0));
    }
    Some((digits, rest))
}

/// Whether it is digits alone, or has a point that cannot be one between thousands.
fn has_one_meaning(written: &str) -> bool {
    let (_, rest) = split_digits(written);
    let Some(after_point) = rest.strip_prefix('.') else {
        return rest.is_empty();
    };

    let (fraction, rest) = split_digits(after_point);
    rest.is_empty() && fraction.len() != 3
}

fn continues_number(text: &str, at: usize) -> bool {
    let bytes = text.as_bytes();
    let is_digit_next = bytes.get(at + 1).is_some_and(u8::is_ascii_digit);

    match bytes[at] {
        b'0'..=b'9' => true,
        b'.' => is_digit_next || (at > 0 && bytes[at - 1].is_ascii_digit()),
        b',' | b'\'' => is_digit_next,
        b' ' => at > 0 && split_digits(&text[at + 1..]).0.len() == 3,
        _ => false,
    }
}

/// The value if `mark` is the decimal mark and any other sign groups thousands.
fn value_with(written: &str, mark: char) -> Option<f64> {
    let (whole, fraction) = written.split_once(mark).unwrap_or((written, ""));
    let (leading, groups) = split_digits(whole);
    if groups.is_empty() && (mark == '.' || whole == written) {
        return written.parse().ok();
    }

    let can_lead = (1..=3).contains(&leading.len()) && !leading.starts_with('0');
    let mut later = groups.split(|sign: char| !sign.is_ascii_digit()).skip(1);
    let is_grouped_well = can_lead && later.all(|group| group.len() == 3);
    if !groups.is_empty() && !is_grouped_well {
        return None;
    }

    let mut plain: String = whole.chars().filter(char::is_ascii_digit).collect();
    plain.push('.');
    plain.push_str(fraction);
    plain.parse().ok()
}
