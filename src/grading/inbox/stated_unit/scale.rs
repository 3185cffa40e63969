//! A power of ten beside a unit.

use super::places::unwrapped;
use crate::grading::inbox::prose::split_while;

const SCALE_WORDS: [(&str, i32); 5] = [
    ("thousands", 3),
    ("thousand", 3),
    ("1000s", 3),
    ("millions", 6),
    ("million", 6),
];

/// The power of ten before or after a unit, and the unit.
pub(super) fn split_scale(text: &str) -> (i32, &str) {
    if let Some((power, rest)) = leading_scale(text) {
        let unit = rest.trim_start_matches([' ', '*']);
        return (power, unwrapped(unit.strip_prefix("of ").unwrap_or(unit)));
    }

    if let Some(times) = text.rfind(['*', 'x'])
        && let Some((power, "")) = leading_scale(&text[times..])
    {
        return (power, text[..times].trim_end());
    }
    (0, text)
}

/// `10^6`, `×10^(-3)`, `1e6`, `×1000` or `millions`, and the text after it.
fn leading_scale(text: &str) -> Option<(i32, &str)> {
    for (word, power) in SCALE_WORDS {
        if let Some(rest) = text.strip_prefix(word) {
            return Some((power, rest));
        }
    }

    let after_times = text.strip_prefix(['*', 'x', 'X']);
    let factor = after_times.unwrap_or(text).trim_start();
    let mut starts = ["10^", "10**", "1e", "1E"].into_iter();
    let Some(exponent) = starts.find_map(|start| factor.strip_prefix(start)) else {
        let (zeros, rest) = split_while(factor.strip_prefix('1')?, |c| c == '0');
        let is_scale = after_times.is_some() && !zeros.is_empty();
        return is_scale.then_some((zeros.len() as i32, rest));
    };

    let exponent = exponent.trim_start_matches(['(', '{']);
    let (power, rest) = split_while(exponent, |c| c.is_ascii_digit() || c == '-' || c == '+');
    Some((
        power.parse::<i8>().ok()?.into(),
        rest.trim_start_matches([')', '}']),
    ))
}
