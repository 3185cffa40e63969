//! Markdown that reads the same on GitHub and through pandoc.

mod math;
mod refused;

use std::ops::Range;

use pulldown_cmark::{Event, Tag};

use self::math::display_math;
pub(super) use self::math::{inline_math, push_equation};

use super::commonmark::{blocks, is_safe_link, joins_japanese, parse, with_japanese_emphasis};
use super::stencil::{Output, Shape, Stencils};
use crate::base::Result;

/// The signs that may stand directly before and after a formula's dollars.
const BEFORE_MATH: &str = " \n(";
const AFTER_MATH: &str = " \n.,;:)?!*";

/// Per byte, whether it can start a sign of markup or a control character.
const MAY_NEED_ESCAPE: [bool; 256] = {
    const MARKUP: &[u8] = br"<&\`*_[]$|#~^{}";
    /// The first byte of the control characters beyond ASCII.
    const LATIN_1_SIGNS: u8 = 0xc2;

    let mut table = [false; 256];
    let mut index = 0;
    while index < table.len() {
        table[index] = (index as u8).is_ascii_control() || index as u8 == LATIN_1_SIGNS;
        index += 1;
    }

    index = 0;
    while index < MARKUP.len() {
        table[MARKUP[index] as usize] = true;
        index += 1;
    }
    table
};

/// Plain text that stays text.
pub(super) fn escape(plain: &str) -> String {
    let mut escaped = String::with_capacity(plain.len());

    push_escaped(&mut escaped, plain);
    escaped
}

/// Adds what [`escape`] gives.
pub(super) fn push_escaped(page: &mut String, mut plain: &str) {
    // Most text is letters, digits and spaces, which are skipped without decoding them.
    while let Some(at) = plain
        .bytes()
        .position(|byte| MAY_NEED_ESCAPE[usize::from(byte)])
    {
        let mut signs = plain[at..].chars();
        page.push_str(&plain[..at]);

        match signs.next() {
            Some('<') => page.push_str("&lt;"),
            Some('&') => page.push_str("&amp;"),
            Some(sign) if sign.is_control() => page.push(' '),
            Some(sign) if sign.is_ascii() => page.extend(['\\', sign]),
            other => page.extend(other),
        }
        plain = signs.as_str();
    }

    page.push_str(plain);
}

/// An author's Markdown.
pub(super) fn push_prose(page: &mut String, markdown: &str) -> Result<()> {
    thread_local! {
        static RESPELLED: Stencils = Stencils::new("Markdown prose", Output::Markdown);
    }

    let convert = |page: &mut String, markdown: &str| {
        page.push_str(&prose(markdown)?);
        Ok(())
    };

    let start = page.len();
    for block in blocks(markdown) {
        let shape = Shape::of_markdown(block);
        RESPELLED.with(|stencils| stencils.push(page, block, &shape, &convert))?;
    }

    trim_from(page, start);
    Ok(())
}

/// Takes the white space from both ends of what follows `start`.
fn trim_from(page: &mut String, start: usize) {
    page.truncate(start + page[start..].trim_end().len());

    let first_sign = page.len() - page[start..].trim_start().len();
    page.drain(start..first_sign);
}

fn prose(markdown: &str) -> Result<String> {
    let source = with_japanese_emphasis(markdown);
    let mut out = String::with_capacity(source.len() * 2);
    let mut copied_to = 0;

    for (event, place) in parse(&source) {
        let is_within_replaced = place.start < copied_to;
        if is_within_replaced {
            continue;
        }

        if let Some(text) = replacement(event, &source, &place)? {
            out.push_str(&source[copied_to..place.start]);
            out.push_str(&text);
            copied_to = place.end;
        }
    }

    out.push_str(&source[copied_to..]);
    Ok(out)
}

/// What to write for the event at `place`, unless it can stay as it was typed.
fn replacement(event: Event<'_>, source: &str, place: &Range<usize>) -> Result<Option<String>> {
    let before = &source[..place.start];
    let typed = &source[place.clone()];
    let after = &source[place.end..];

    let text = match event {
        Event::InlineMath(tex) => set_off(before, &inline_math(&tex)?, after),
        Event::DisplayMath(tex) => format!("\n\n{}\n\n", display_math(&tex)?),
        Event::Html(raw) | Event::InlineHtml(raw) => raw.replace('<', "&lt;"),
        Event::Start(Tag::Image { .. }) => escape(typed),
        Event::Start(Tag::Link { dest_url, .. }) if !is_safe_link(&dest_url) => escape(typed),
        Event::SoftBreak if joins_japanese(source, place) && !starts_with_markup(after) => {
            String::new()
        }
        _ => return Ok(None),
    };

    Ok(Some(text))
}

/// Whether a line of Japanese starts with an indent, stars or the sign of a quotation.
fn starts_with_markup(line: &str) -> bool {
    line.starts_with(|sign: char| sign.is_ascii())
}

/// A formula with a space on each side where its neighbour would hide it from GitHub.
fn set_off(before: &str, formula: &str, after: &str) -> String {
    let gap = |neighbour: Option<char>, allowed: &str| match neighbour {
        Some(sign) if !allowed.contains(sign) => " ",
        _ => "",
    };

    let previous = before.trim_end_matches('*').chars().next_back();
    let next = after.chars().next();
    [gap(previous, BEFORE_MATH), formula, gap(next, AFTER_MATH)].concat()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::render::commonmark::{any_markdown, many_texts};

    proptest! {
        #![proptest_config(many_texts())]

        #[test]
        fn a_text_is_written_the_same_block_by_block_as_whole(markdown in any_markdown()) {
            let whole = prose(&markdown).ok().map(|text| format!(" {}", text.trim()));

            let mut page = " ".to_owned();
            prop_assert_eq!(push_prose(&mut page, &markdown).ok().map(|()| page), whole);
        }
    }

    #[test]
    fn math_in_japanese_gets_spaces_around_it() {
        let written = prose("長さ$L$、幅 $b$ の\n柱").unwrap();

        assert_eq!(written, "長さ $L$ 、幅 $b$ の柱");
    }

    #[test]
    fn texts_that_differ_in_their_digits_each_keep_their_own() {
        for number in 95..135 {
            let mut page = String::new();
            push_prose(
                &mut page,
                &format!(r"In ${number}\,x_2$ of $$3 < {number}$$"),
            )
            .unwrap();
            push_equation(&mut page, &["a_1", &format!(r"{number}\,\mathrm{{m}}")]).unwrap();

            let displayed = format!("\n\n$$\n3 \\lt  {number}\n$$");
            let equation = format!("$$\na_1 = {number}\\ \\mathrm{{m}}\n$$");
            assert_eq!(
                page,
                format!(r"In ${number}\ x_2$ of {displayed}{equation}")
            );
        }
    }

    #[test]
    fn markup_stays_text() {
        assert_eq!(prose("a <b> ![c](d)").unwrap(), r"a &lt;b> !\[c\](d)");
        assert_eq!(escape("*A* <i> $x$"), r"\*A\* &lt;i> \$x\$");
        assert_eq!(escape("5°\t&\u{85}柱_"), r"5° &amp; 柱\_");
    }
}
