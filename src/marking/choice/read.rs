//! Reads which option was chosen: by its number, its label, its text or a distinctive part of that.

use std::cell::LazyCell;
use std::sync::Arc;

use super::terms::Terms;
use crate::base::Wording;
use crate::marking::asked::Asked;
use crate::marking::readings::Readings;
use crate::marking::typing::plain;
use crate::marking::typing::words::{gist, is_hedged, replace, without_courtesies};
use crate::marking::verdict::Unclear;

/// These may stand before an option's number.
const NUMBERING: &str = "option choice number no. 選択肢";
/// These say what kind of thing is chosen, and not which.
const KINDS: &str = "member bar section shape size use choose select pick equilibrium state position failure \
    mode type kind case 部材 断面 形鋼 状態 つり合い 釣合い 選ぶ 選択 採用";

/// Per option, its label and its text in each language.
struct Options(Vec<Vec<String>>);

/// Gives the index of an option.
pub(in crate::marking) fn read(
    text: &str,
    labels: &[Arc<str>],
    asked: &Asked<'_>,
) -> Result<Readings<usize>, Unclear> {
    let options = LazyCell::new(|| Options::of(labels, asked));
    let bare = without_courtesies(&replace(text, NUMBERING, " "));

    if let Some((index, rest)) = numbered(&bare, labels.len()) {
        if rest.is_empty() {
            return Ok(Readings::only(index));
        }
        let whole_text = numbered(text, labels.len()).and_then(|(_, rest)| options.spelt(rest));
        if whole_text.or_else(|| Some(options.described(rest).ok()?.likely[0])) == Some(index) {
            return Ok(Readings::only(index));
        }
    }

    match options.spelt(text).or_else(|| options.spelt(&bare)) {
        Some(index) => Ok(Readings::only(index)),
        None => options.described(&bare),
    }
}

/// The index of the option whose number `text` starts with, and the text after that.
fn numbered(text: &str, options: usize) -> Option<(usize, &str)> {
    let opened = text.trim_start_matches(['(', '[', '#', ' ']);
    let (number, rest) = opened.split_at(opened.bytes().take_while(u8::is_ascii_digit).count());

    let index = number.parse::<usize>().ok()?.checked_sub(1)?;
    let rest = rest.trim_start_matches([')', ']', '.', ':', ',', '-', '番', ' ']);
    (index < options).then_some((index, rest))
}

impl Options {
    fn of(labels: &[Arc<str>], asked: &Asked<'_>) -> Self {
        let mut spellings: Vec<Vec<String>> =
            labels.iter().map(|label| vec![label.to_string()]).collect();

        for language in asked.instance.template.sheet_languages() {
            let texts = asked
                .instance
                .options(asked.part.slot, &Wording::nearest(language));
            for (spellings, text) in spellings.iter_mut().zip(texts.unwrap_or_default()) {
                spellings.extend(plain(&text).map(String::from));
            }
        }
        Self(spellings)
    }

    /// The only option of which some spelling `fits`.
    fn only(&self, fits: impl Fn(&str) -> bool) -> Option<usize> {
        let mut fitting =
            (0..self.0.len()).filter(|&index| self.0[index].iter().any(|spelling| fits(spelling)));
        let first = fitting.next()?;
        fitting.next().is_none().then_some(first)
    }

    /// The option that `text` spells out in full.
    fn spelt(&self, text: &str) -> Option<usize> {
        let wanted = gist(text);
        if wanted.is_empty() {
            None
        } else {
            self.only(|spelling| gist(spelling) == wanted)
        }
    }

    /// The only option that has every designation and every word of `text`.
    fn described(&self, text: &str) -> Result<Readings<usize>, Unclear> {
        if is_hedged(text) {
            return Err(Unclear::Hedged);
        }
        let text = &replace(text, KINDS, " ");
        if let Some(index) = self.spelt(text) {
            return Ok(Readings::only(index));
        }

        let said = Terms::of(text);
        let all: Vec<Terms> = self
            .0
            .iter()
            .flatten()
            .map(|spelling| Terms::of(spelling))
            .collect();
        let is_in_some_option = |word: &&String| all.iter().any(|option| option.has_word(word));
        let (known, unknown): (Vec<&String>, Vec<&String>) =
            said.words.iter().partition(is_in_some_option);

        // A word that no option has may be what matters, as in "marginally stable". Beside a designation it cannot.

        if said.designations.is_empty() && (known.is_empty() || !unknown.is_empty()) {
            return Err(Unclear::NotAnOption);
        }

        let index = self.only(|spelling| {
            let option = Terms::of(spelling);
            !option.is_negated
                && said
                    .designations
                    .iter()
                    .all(|named| option.has_designation(named))
                && known.iter().all(|word| option.has_word(word))
        });
        let mended = said.designations.is_empty();
        Ok(Readings {
            mended,
            ..Readings::only(index.ok_or(Unclear::NotAnOption)?)
        })
    }
}
