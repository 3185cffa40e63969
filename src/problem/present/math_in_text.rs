//! Finds the math in a text of Markdown.

use crate::problem::model::{Markup, Stretch, pieces};

/// Room enough for a paragraph with a few formulas.
const USUAL_STRETCHES: usize = 16;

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
    fn is_arithmetic(&self) -> bool {
        let quoted = pieces(self.math).filter_map(|piece| piece.slot);

        quoted.count() > 1 || self.fence == "$$"
    }
}

/// Takes apart a marked text of a template that has this many slots.
pub(super) fn stretches(marked: &str, markup: Markup, slot_count: usize) -> Vec<Stretch> {
    let mut stretches = Vec::with_capacity(USUAL_STRETCHES);
    let add = |stretches: &mut Vec<Stretch>, text: &str, markup: Markup, in_arithmetic: bool| {
        for piece in pieces(text) {
            // A text's logic can make up a mark with any number.
            stretches.push(match piece.slot {
                Some(slot) if slot.0 < slot_count => Stretch::Value {
                    slot,
                    markup,
                    in_arithmetic,
                },
                _ if piece.text.is_empty() => continue,
                _ => Stretch::Text(piece.text.into()),
            });
        }
    };

    let mut rest = marked.trim();
    if markup == Markup::Tex {
        add(&mut stretches, rest.trim_matches('$'), markup, false);
        return stretches;
    }

    while let Some(found) = next_math(rest) {
        add(&mut stretches, found.before, Markup::Markdown, false);

        // Markdown does not see math in `$ x $`.
        stretches.push(Stretch::Opening(found.fence));
        add(
            &mut stretches,
            found.math.trim(),
            Markup::Tex,
            found.is_arithmetic(),
        );
        stretches.push(Stretch::Text(found.fence.into()));

        rest = found.after;
    }

    add(&mut stretches, rest, Markup::Markdown, false);
    stretches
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

    let is_price = math.ends_with(' ') && after.starts_with(|next: char| next.is_ascii_digit());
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

/// Whether a text that has no math has a `$` that is neither in code nor before a price.
pub(super) fn has_stray_dollar(text: &str) -> bool {
    unescaped_dollars(text, 0).any(|place| {
        let after = text[place + 1..].lines().next().unwrap_or_default();
        let is_in_code = text[..place].matches('`').count() % 2 == 1;
        let is_price = after.starts_with(|next: char| next.is_ascii_digit())
            && !after.contains(['\\', '^', '_', '=']);

        !is_in_code && !is_price
    })
}

/// The places of the dollar signs from `start` on that have no backslash before them.
fn unescaped_dollars(text: &str, start: usize) -> impl Iterator<Item = usize> {
    let dollars = memchr::memchr_iter(b'$', &text.as_bytes()[start..]);
    let places = dollars.map(move |offset| start + offset);

    places.filter(|&place| !text[..place].ends_with('\\'))
}
