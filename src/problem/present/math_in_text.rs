//! Finds the math in a text of Markdown.

use std::borrow::Cow;

use crate::problem::model::{SLOT_MARK, pieces};

/// Signs that show a text to be TeX, and no price.
const TEX_SIGNS: [char; 4] = ['\\', '^', '_', '='];

/// A text, split around some math in it.
pub(super) struct MathInText<'a> {
    pub before: &'a str,
    /// `$` or `$$`.
    pub fence: &'static str,
    pub math: &'a str,
    pub after: &'a str,
}

impl MathInText<'_> {
    /// Whether it calculates with values, rather than stating one.
    pub fn is_arithmetic(&self) -> bool {
        let quoted = pieces(self.math).filter_map(|piece| piece.slot);

        quoted.count() > 1 || self.fence == "$$"
    }
}

pub(super) fn next_math(text: &str) -> Option<MathInText<'_>> {
    unescaped_dollars(text, 0).find_map(|open| math_at(text, open))
}

/// The math that the dollar sign at `open` starts, if it starts any.
fn math_at(text: &str, open: usize) -> Option<MathInText<'_>> {
    let fence = if text[open..].starts_with("$$") {
        "$$"
    } else {
        "$"
    };

    let start = open + fence.len();
    let close = unescaped_dollars(text, start).next()?;
    let math = &text[start..close];
    let after = text[close..].strip_prefix(fence)?;

    let is_amount = |text: &str| starts_with_amount(text) && !text.contains(TEX_SIGNS);
    let next_is_price = after.starts_with(|next: char| next.is_ascii_digit())
        || after.starts_with(SLOT_MARK) && is_amount(math);
    let is_price = math.ends_with(' ') && next_is_price;
    let spans_paragraphs = math.as_bytes().windows(2).any(|pair| pair == b"\n\n");
    if is_price || spans_paragraphs {
        return None;
    }

    Some(MathInText {
        before: &text[..open],
        fence,
        math,
        after,
    })
}

fn starts_with_amount(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit() || first == SLOT_MARK)
}

/// Whether a text that has no math has a `$` that is not plainly that of a price.
pub(super) fn has_stray_dollar(text: &str) -> bool {
    unescaped_dollars(text, 0).any(|place| {
        let after = text[place + 1..].lines().next().unwrap_or_default();

        !after.starts_with(|next: char| next.is_ascii_digit()) || after.contains(TEX_SIGNS)
    })
}

/// A text that has no math, with `\$` before each amount. A bare `$` could pair with that of a value.
pub(super) fn with_prices_escaped(text: &str) -> Cow<'_, str> {
    let mut escaped = Cow::Borrowed(text);
    let prices = unescaped_dollars(text, 0).filter(|place| starts_with_amount(&text[place + 1..]));

    for (earlier, place) in prices.enumerate() {
        escaped.to_mut().insert(place + earlier, '\\');
    }
    escaped
}

/// The places of the dollar signs from `start` on that have no backslash before them.
fn unescaped_dollars(text: &str, start: usize) -> impl Iterator<Item = usize> {
    let dollars = memchr::memchr_iter(b'$', &text.as_bytes()[start..]);
    let places = dollars.map(move |offset| start + offset);

    places.filter(|&place| !text[..place].ends_with('\\'))
}
