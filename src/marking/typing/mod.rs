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

fn without_flourishes(text: &str) -> &str {
    let is_flourish = |sign: char| FLOURISHES.contains(&sign) || sign == ' ' || sign == ';';
    let text = text.trim_matches(is_flourish).trim_end_matches("//");

    let in_bold = text
        .strip_prefix("**")
        .and_then(|rest| rest.strip_suffix("**"));
    in_bold.unwrap_or(text).trim_end_matches(['.', ' '])
}
