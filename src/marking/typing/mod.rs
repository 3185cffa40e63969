//! What students write around an answer of any kind: TeX, words and working.

mod tex;
pub(super) mod words;
pub(super) mod working;

use std::borrow::Cow;

use crate::units::text::normalize;

/// Ticks, boxes, arrows and quotes that point an answer out.
const FLOURISHES: [char; 14] = [
    '✓', '✔', '◀', '◁', '◄', '←', '■', '□', '∎', '「', '」', '`', '!', '。',
];

/// An answer on one line, in plain signs and without TeX; `None` if nothing was typed.
pub(super) fn plain(typed: &str) -> Option<Cow<'_, str>> {
    let typed = typed.trim();
    let mut text = if typed.contains('\n') {
        Cow::Owned(normalize(&joined_lines(typed)).into_owned())
    } else {
        normalize(typed)
    };
    if text.is_empty() {
        return None;
    }

    if text.contains(['\\', '$', '{', '~']) {
        text = Cow::Owned(tex::plain(&text));
    }
    if text.contains(['乗', '。']) {
        text = Cow::Owned(with_japanese_numbers(&text));
    }

    let bare = without_flourishes(&text);
    Some(if bare.len() == text.len() {
        text
    } else {
        Cow::Owned(bare.to_owned())
    })
}

/// A line is a statement of its own, unless it goes on from the last with `=`.
fn joined_lines(typed: &str) -> String {
    let mut joined = String::new();

    for line in typed.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let goes_on =
            joined.is_empty() || joined.ends_with('=') || line.starts_with(['=', '＝', '≈', '≒']);
        joined += if goes_on { " " } else { "; " };
        joined += line;
    }
    joined
}

/// `10の6乗` as `10^6`, and `249。6`, from a keyboard left in Japanese, as `249.6`.
fn with_japanese_numbers(text: &str) -> String {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let text = text.replace("のマイナス", "の-");
    let mut plain = String::with_capacity(text.len());
    let mut rest = text.as_str();

    while let Some(sign) = rest.chars().next() {
        rest = &rest[sign.len_utf8()..];
        let after_power = rest.trim_start_matches('-').trim_start_matches(is_digit);
        let power = &rest[..rest.len() - after_power.len()];

        if sign == 'の' && power.ends_with(is_digit) && after_power.starts_with('乗') {
            plain.extend(["^", power]);
            rest = &after_power['乗'.len_utf8()..];
        } else if sign == '。' && plain.ends_with(is_digit) && rest.starts_with(is_digit) {
            plain.push('.');
        } else {
            plain.push(sign);
        }
    }
    plain
}

fn without_flourishes(text: &str) -> &str {
    let is_flourish = |sign: char| FLOURISHES.contains(&sign) || sign == ' ' || sign == ';';
    let text = text.trim_matches(is_flourish).trim_end_matches("//");

    let in_bold = text
        .strip_prefix("**")
        .and_then(|rest| rest.strip_suffix("**"));
    in_bold.unwrap_or(text).trim_end_matches(['.', ' '])
}
