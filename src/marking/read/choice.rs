//! Reads which option was chosen: by its number, its label or its text.

use std::sync::Arc;

use super::{Answer, Unclear};
use crate::units::text::normalize;

/// `texts` gives the options in each language.
pub(super) fn read(
    text: &str,
    labels: &[Arc<str>],
    texts: impl Fn() -> Vec<Vec<String>>,
) -> Result<Answer, Unclear> {
    let named = |words: &str| {
        let (wanted, texts) = (gist(words), texts());
        let fits = |index: &usize| {
            let mut spellings = texts
                .iter()
                .filter_map(|options| options.get(*index))
                .map(String::as_str)
                .chain([&*labels[*index]]);
            spellings.any(|spelling| gist(spelling) == wanted)
        };
        let fitting: Vec<usize> = (0..labels.len()).filter(fits).collect();
        if let [only] = fitting[..] {
            Some(only).filter(|_| !wanted.is_empty())
        } else {
            None
        }
    };
    let opened = text.trim_start_matches(['(', '[', '#', ' ']);
    let (number, rest) = opened.split_at(opened.bytes().take_while(u8::is_ascii_digit).count());
    let rest = rest.trim_start_matches([')', ']', '.', ':', '番', ' ']);
    let numbered = number
        .parse::<usize>()
        .ok()
        .and_then(|number| number.checked_sub(1))
        .filter(|&index| index < labels.len());
    let chosen = numbered
        .filter(|&index| rest.is_empty() || named(rest) == Some(index))
        .or_else(|| named(text));
    chosen.map(Answer::Choice).ok_or(Unclear::NotAnOption)
}

/// What is left of a text when case, spacing and markup are ignored.
fn gist(text: &str) -> String {
    let plain = normalize(text)
        .replace(r"\mathrm", "")
        .replace(r"\text", "")
        .replace(r"\,", "");
    let kept = plain
        .trim_end_matches(['.', '。'])
        .chars()
        .filter(|sign| !" $*_{}()\\".contains(*sign));
    kept.flat_map(char::to_lowercase).collect()
}
