//! Where in a heading a unit may stand.

use super::mention::is_ordinary_word;
use crate::course::roster::heading::is_among;
use crate::grading::inbox::prose::next_bracket;

/// No unit with its scale is longer, so no longer text is tried as one.
pub(super) const LONGEST_UNIT_BYTES: usize = 40;

/// In lower case, each before any that it starts with.
const WORDS_BEFORE_UNIT: [&str; 11] = [
    "in units of ",
    "in ",
    "en ",
    "em ",
    "units ",
    "unit ",
    "units:",
    "unit:",
    "単位は",
    "単位:",
    "単位",
];
const WORDS_AFTER_UNIT: [&str; 2] = ["単位", "で"];
/// After these, the bracket before them belongs to something that is given and not asked.
const WORDS_AFTER_GIVEN: [&str; 9] = [
    "の", "が", "と", "に", "is ", "are ", "and ", "with ", "long",
];

/// A bracket with one of these words tells of what is given, as in `(all dimensions in mm)`.
const WORDS_OF_GIVENS: &str = "dimensions lengths loads sizes given where with if are is when";

/// The stretches of a heading in which a unit may stand.
pub(super) struct Places<'a> {
    pub closing_bracket: Option<&'a str>,
    /// The others, less those that belong to a given quantity.
    pub brackets: Vec<&'a str>,
    /// The heading without its brackets.
    pub prose: String,
}

impl<'a> Places<'a> {
    pub(super) fn in_heading(heading: &'a str) -> Self {
        let mut places = Self {
            closing_bracket: None,
            brackets: Vec::new(),
            prose: String::new(),
        };

        let mut rest = heading;
        while let Some((before, inside, after)) = next_bracket(rest) {
            places.prose.push_str(before);
            let next_word = after.trim_start();
            let is_given = ends_with_number(before)
                || WORDS_AFTER_GIVEN
                    .iter()
                    .any(|word| next_word.starts_with(word));

            if next_word.is_empty() {
                places.closing_bracket = Some(inside);
            } else if !is_given {
                places.brackets.push(inside);
            }
            rest = after;
        }

        places.prose.push_str(rest);
        places
    }
}

/// As [`worded_places`], inside a bracket such as `(Pcr, N)` or `(answer in mm)`.
pub(super) fn places_in_bracket(inside: &str) -> Vec<Vec<&str>> {
    let lower = inside.to_lowercase();
    let mut words = lower.split(|c: char| !c.is_alphabetic());
    if words.any(|word| is_among(word, WORDS_OF_GIVENS)) {
        return Vec::new();
    }

    let pieces = inside.split([',', ';', ':']);
    pieces.flat_map(worded_places).collect()
}

/// For each place in prose where a unit may stand, the texts that it could be, longest first.
pub(super) fn worded_places(prose: &str) -> Vec<Vec<&str>> {
    let prose = prose.trim_end_matches([' ', '.', '?', ':', '。']);
    let mut places = vec![endings(prose)];

    for word in WORDS_AFTER_UNIT {
        for (start, _) in prose.match_indices(word) {
            places.push(endings(&prose[..start]));
        }
    }

    let lower = prose.to_ascii_lowercase();
    for word in WORDS_BEFORE_UNIT {
        for (start, _) in lower.match_indices(word) {
            if !prose[..start].ends_with(|c: char| c.is_ascii_alphabetic()) {
                places.push(beginnings(&prose[start + word.len()..]));
            }
        }
    }
    places
}

/// The last few words of a text, unless a number stands before them and makes them its own unit.
fn endings(text: &str) -> Vec<&str> {
    let text = text.trim_end();
    let mut endings = Vec::new();

    for (start, _) in text.char_indices() {
        let (before, ending) = text.split_at(start);
        let is_in_word = before.ends_with(|c: char| c.is_ascii_alphanumeric() || "^*".contains(c));
        if is_in_word || ending.len() > LONGEST_UNIT_BYTES || ends_with_number(before) {
            continue;
        }

        // One letter is as likely a symbol, and `in` or `bar` a word.
        let word = ending.trim_start();
        let is_doubtful = (word.chars().count() == 1 && word != "%") || is_ordinary_word(word);
        if !is_doubtful || !before.contains(char::is_alphabetic) || before.ends_with('/') {
            endings.push(ending);
        }
    }
    endings
}

/// The first few words of a text.
fn beginnings(text: &str) -> Vec<&str> {
    let text = text.trim_start();
    let mut beginnings = Vec::new();

    let is_break = |c: char| " ,.;?".contains(c) || c >= '\u{3000}';
    let ends = text.match_indices(is_break).map(|(end, _)| end);
    for end in ends.chain([text.len()]) {
        if end > LONGEST_UNIT_BYTES {
            break;
        }

        // In `stress in bar AB` the bar is no unit.
        let (beginning, rest) = text.split_at(end);
        if !is_ordinary_word(beginning) || !rest.starts_with(' ') {
            beginnings.push(beginning);
        }
    }

    beginnings.reverse();
    beginnings
}

fn ends_with_number(text: &str) -> bool {
    let text = text.trim_end_matches([' ', '*', 'x']);
    text.ends_with(|c: char| c.is_ascii_digit())
}

/// A unit without the brackets and the words around it, as in `(単位: kN)` and `in kN, 3 figures`.
pub(super) fn unwrapped(text: &str) -> &str {
    let mut text = text.trim();
    if let Some(("", inside, "")) = next_bracket(text) {
        text = inside;
    }

    let lower = text.to_ascii_lowercase();
    let mut words = WORDS_BEFORE_UNIT.iter();
    if let Some(word) = words.find(|word| lower.starts_with(**word)) {
        text = &text[word.len()..];
    }
    for end in WORDS_AFTER_UNIT.into_iter().chain([",", ";"]) {
        text = text.split(end).next().unwrap_or(text);
    }
    text.trim_matches([' ', ':', '/'])
}
