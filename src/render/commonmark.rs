//! Reads an author's Markdown, with allowances for Japanese.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::LazyLock;

use memchr::memmem::Finder;

use pulldown_cmark::Event;

use crate::base::markdown::parser;

/// Invisible, and no punctuation, so that emphasis beside it is recognised.
pub(super) const JOINER: char = '\u{2060}';
const SAFE_SCHEMES: [&str; 3] = ["http", "https", "mailto"];
const BLANK_LINE: &str = "\n\n";

static BLANK_LINES: LazyLock<Finder<'_>> = LazyLock::new(|| Finder::new(BLANK_LINE));

/// Each event, with the bytes that it comes from.
pub(super) fn parse(markdown: &str) -> impl Iterator<Item = (Event<'_>, Range<usize>)> {
    parser(markdown).into_offset_iter()
}

/// The text cut at blank lines, wherever its pieces read the same apart as together. Most pieces
/// are the same for all students even where the whole is not.
pub(super) fn blocks(markdown: &str) -> impl Iterator<Item = &str> {
    let blank_lines = BLANK_LINES.find_iter(markdown.as_bytes());
    let starts = blank_lines.map(|at| at + BLANK_LINE.len());

    let mut cuts = starts
        .filter(|&start| markdown[start..].starts_with(starts_afresh))
        .peekable();
    let can_be_cut = cuts.peek().is_some() && !reaches_across_blocks(markdown);

    let mut start = 0;
    let ends = cuts.take_while(move |_| can_be_cut).chain([markdown.len()]);
    ends.map(move |end| &markdown[std::mem::replace(&mut start, end)..end])
}

/// Whether a line that starts so, after a blank one, is sure to continue no list or code.
fn starts_afresh(first: char) -> bool {
    first.is_alphabetic() || matches!(first, '|' | '$')
}

/// Whether it may have fenced code, markup or the definition of a link.
fn reaches_across_blocks(markdown: &str) -> bool {
    let bytes = markdown.as_bytes();
    let is_followed_by = |sign: u8, test: fn(&u8) -> bool| {
        memchr::memchr_iter(sign, bytes).any(|at| bytes.get(at + 1).is_some_and(test))
    };

    memchr::memchr2(b'`', b'~', bytes).is_some()
        || is_followed_by(b']', |next| *next == b':')
        || is_followed_by(b'<', |next| *next != b' ')
}

/// A web or mail address, or a relative one.
pub(super) fn is_safe_link(address: &str) -> bool {
    let before_path = address.split(['/', '?', '#']).next().unwrap_or_default();
    let Some((scheme, _)) = before_path.split_once(':') else {
        return true;
    };

    SAFE_SCHEMES
        .iter()
        .any(|safe| scheme.eq_ignore_ascii_case(safe))
}

fn is_japanese(sign: char) -> bool {
    let punctuation_and_kana = '\u{3000}'..='\u{30ff}';
    let kanji = '\u{3400}'..='\u{9fff}';
    let variant_kanji = '\u{f900}'..='\u{faff}';
    let full_width = '\u{ff00}'..='\u{ffef}';

    [punctuation_and_kana, kanji, variant_kanji, full_width]
        .iter()
        .any(|block| block.contains(&sign))
}

/// Whether the line break at `place` falls within Japanese, where it stands for no space.
pub(super) fn joins_japanese(source: &str, place: &Range<usize>) -> bool {
    let is_text = |sign: &char| !matches!(*sign, ' ' | '*' | '>' | JOINER);
    let before = source[..place.start].chars().rev().find(is_text);
    let after = source[place.end..].chars().find(is_text);

    before.is_some_and(is_japanese) && after.is_some_and(is_japanese)
}

/// CommonMark sees no emphasis in `**「座屈」**です`, where the stars stand between punctuation and a
/// letter. This puts a [`JOINER`] between such stars and the punctuation.
pub(super) fn with_japanese_emphasis(markdown: &str) -> Cow<'_, str> {
    if markdown.is_ascii() || !markdown.contains('*') {
        return markdown.into();
    }

    let mut mended = String::new();
    let mut rest = markdown;
    while let Some(start) = rest.find('*') {
        let (before, from_stars) = rest.split_at(start);
        let after = from_stars.trim_start_matches('*');
        let stars = &from_stars[..from_stars.len() - after.len()];

        let left = before.chars().next_back();
        let right = after.chars().next();

        mended.push_str(before);
        if needs_joiner(left, right) {
            mended.push(JOINER);
        }
        mended.push_str(stars);
        if needs_joiner(right, left) {
            mended.push(JOINER);
        }

        rest = after;
    }

    mended.push_str(rest);
    mended.into()
}

/// Whether stars have punctuation on this side and a letter on the other, in Japanese.
fn needs_joiner(this_side: Option<char>, other_side: Option<char>) -> bool {
    let (Some(mark), Some(letter)) = (this_side, other_side) else {
        return false;
    };

    let is_punctuation = !(mark.is_alphanumeric() || mark.is_whitespace() || mark == '\\');
    is_punctuation && letter.is_alphanumeric() && (is_japanese(mark) || is_japanese(letter))
}

/// How many of [`any_markdown`] a test tries. They are the same in every run.
#[cfg(test)]
pub(super) fn many_texts() -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};

    Config {
        cases: crate::base::sweep::quick_or_full(500, 20_000),
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Texts made up of all that decides where a block ends.
#[cfg(test)]
pub(super) fn any_markdown() -> impl proptest::strategy::Strategy<Value = String> {
    use proptest::prelude::*;

    let pieces = vec![
        "\n\n",
        "\n\n",
        "\n\nWord",
        "\n\n柱",
        "\n\n$$x$$",
        "\n",
        "\r\n",
        " ",
        "    ",
        "text",
        "$",
        "$12$",
        "$$",
        "{",
        "}",
        "\\",
        "- ",
        "1. ",
        "> ",
        "# ",
        "===",
        "*",
        "**「座屈」**です",
        "(",
        ").",
        "| a | b |\n|---|---|\n",
        "\n\n| $3$ | c |\n",
        "```\n",
        "~~~\n",
        "<pre>",
        "<!--",
        "-->",
        " < ",
        "[a]",
        "[a]: b",
    ];

    prop::collection::vec(prop::sample::select(pieces), 0..14).prop_map(|pieces| pieces.concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_cut_before_paragraphs_tables_and_formulas() {
        let pieces = ["One\n\n", "| a |\n\n", "$$x$$\n\n- a\n\n  b\n\n", "柱"];

        assert_eq!(Vec::from_iter(blocks(&pieces.concat())), pieces);
    }

    #[test]
    fn a_text_with_fenced_code_or_a_link_stays_whole() {
        for text in ["```\na\n\nb\n```", "[a]\n\nSo\n\n[a]: b", "<pre>\n\nb"] {
            assert_eq!(Vec::from_iter(blocks(text)), [text]);
        }
    }
}
