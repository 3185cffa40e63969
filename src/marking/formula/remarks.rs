//! The words and the unit around a formula.

use super::tokens::spellings_of;
use crate::expr::notation::GREEK;
use crate::marking::asked::Asked;
use crate::marking::typing::words::{changes_number, find, without_courtesies};
use crate::units::Unit;

/// Fewer letters may be symbols that were not given.
const SHORTEST_WORD: usize = 4;
const SHORT_WORDS: [&str; 7] = ["a", "an", "the", "by", "in", "one", "pin"];

/// The formula in "the buckling load is …" or 座屈荷重は…です.
pub(super) fn without_words(link: &str) -> String {
    let after = |word: &str| Some(&link[find(link, word)? + word.len()..]);
    without_courtesies(after("is").or_else(|| after("は")).unwrap_or(link))
}

/// `text` with a closing `(K = 2)` as a statement of its own.
pub(super) fn with_bracket_opened(text: &str) -> String {
    let Some(unclosed) = text.strip_suffix(')') else {
        return text.to_owned();
    };

    let mut depth = 1;
    let open = unclosed.rfind(|sign| {
        depth += i32::from(sign == ')') - i32::from(sign == '(');
        depth == 0
    });
    match open {
        Some(open) if unclosed[open..].contains('=') => {
            format!("{}; {}", &unclosed[..open], &unclosed[open + 1..])
        }
        _ => text.to_owned(),
    }
}

/// The formula that `link` starts with, and whether words were dropped after it. Its unit is too.
pub(super) fn without_remark<'t>(
    link: &'t str,
    symbols: &[&str],
    asked: &Asked<'_>,
) -> (&'t str, bool) {
    for (at, sign) in link.char_indices() {
        let (formula, tail) = link.split_at(at);
        if at > 0 && !" ([".contains(sign) {
            continue;
        }

        let words = tail.trim_matches([' ', '(', ')', '[', ']']);
        let is_formula = || spellings_of(words, symbols).is_some_and(|spelt| !spelt.mended);
        if at > 0 && is_unit_due(words, asked) && (sign == '[' || !is_formula()) {
            return (formula.trim_end(), false);
        }
        if is_prose(words, symbols) {
            return (formula.trim_end(), true);
        }
    }
    (link, false)
}

fn is_unit_due(written: &str, asked: &Asked<'_>) -> bool {
    Unit::parse(written).is_ok_and(|unit| unit.dimension() == asked.unit().dimension())
}

/// Whether `text` is words from its start, and leaves the formula before it as it is.
fn is_prose(text: &str, symbols: &[&str]) -> bool {
    let is_plain = |sign: char| sign.is_alphabetic() || " -'.,()".contains(sign);
    let is_word = |word: &str| {
        let is_japanese = word.contains(|sign| sign >= 'ぁ');
        let is_spelt_letter = GREEK.iter().any(|(name, _)| *name == word);
        let is_long = word.is_ascii() && word.len() >= SHORTEST_WORD && !is_spelt_letter;
        (is_long || is_japanese) && spellings_of(word, symbols).is_none()
    };

    let mut words = text.split([' ', '-', '(', ')']);
    let first = words.clone().next().unwrap_or_default();
    let starts_as_prose = is_word(first) || SHORT_WORDS.contains(&first.to_lowercase().as_str());
    starts_as_prose && text.chars().all(is_plain) && words.any(is_word) && !changes_number(text)
}
