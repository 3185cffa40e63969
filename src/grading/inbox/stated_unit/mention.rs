//! Units that stand anywhere in a text, whatever they are the unit of.

use crate::units::{Dimension, Unit};

/// Units that are also words of a question.
const ORDINARY_WORDS: [&str; 4] = ["in", "bar", "foot", "degree"];
const MOST_WORDS_IN_UNIT: usize = 3;

/// A unit in a text.
pub(crate) struct Mention<'a> {
    pub before: &'a str,
    pub unit: &'a str,
    readings: Vec<Unit>,
}

impl Mention<'_> {
    pub fn fits(&self, dimensions: &[Dimension]) -> bool {
        let mut readings = self.readings.iter();
        readings.any(|unit| dimensions.contains(&unit.as_weight().dimension()))
    }

    /// Whether it belongs to a given value, as in `W = 50 kN`. A round one may be a scale.
    pub fn is_of_a_value(&self) -> bool {
        let before = self.before.trim_end_matches([' ', '(', '[']);
        let before_number =
            before.trim_end_matches(|c: char| c.is_ascii_digit() || ".^".contains(c));
        let number = &before[before_number.len()..];

        let is_subscript = before_number.ends_with(|c: char| c.is_ascii_alphabetic());
        let may_be_scale = number.starts_with("10") && !before_number.contains('=');
        number.ends_with(|c: char| c.is_ascii_digit()) && !is_subscript && !may_be_scale
    }
}

pub(super) fn is_ordinary_word(text: &str) -> bool {
    let mut words = ORDINARY_WORDS.iter();
    words.any(|word| word.eq_ignore_ascii_case(text.trim()))
}

/// The units in normalised text.
pub(crate) fn units_in(text: &str) -> Vec<Mention<'_>> {
    let mut mentions = Vec::new();
    let mut read_to = 0;

    for (start, sign) in text.char_indices() {
        let starts_word = is_letter(sign) && !text[..start].ends_with(is_letter);
        if start < read_to || !starts_word {
            continue;
        }
        if let Some(mention) = longest_unit_at(text, start) {
            read_to = start + mention.unit.len();
            mentions.push(mention);
        }
    }
    mentions
}

fn longest_unit_at(text: &str, start: usize) -> Option<Mention<'_>> {
    let (before, rest) = text.split_at(start);
    let is_break = |c: char| !is_letter(c) && !c.is_ascii_digit() && !"^/*-".contains(c);
    let breaks = rest.match_indices(is_break).map(|(end, _)| end);
    let ends: Vec<usize> = breaks
        .chain([rest.len()])
        .take(MOST_WORDS_IN_UNIT)
        .collect();

    // `in` is a unit only where nothing follows that it could lead to.
    let (word, after) = rest.split_at(ends[0]);
    if is_ordinary_word(word) && (word != "in" || after.contains(char::is_alphanumeric)) {
        return None;
    }

    for &end in ends.iter().rev() {
        let unit = rest[..end].trim_end();
        let has_ordinary_word = unit.split(' ').skip(1).any(is_ordinary_word);
        let is_symbol = unit.len() == 1 && Unit::parse(unit).is_err();

        let readings = Unit::readings(unit);
        if !readings.is_empty() && !has_ordinary_word && !is_symbol {
            return Some(Mention {
                before,
                unit,
                readings,
            });
        }
    }
    None
}

/// Japanese sets no spaces, but writes its units in katakana.
fn is_letter(sign: char) -> bool {
    let is_western = sign.is_alphabetic() && sign < '\u{3000}';
    is_western || matches!(sign, '%' | '°' | 'ァ'..='ー')
}
