//! The terms of an option or an answer: its designations, such as `L0U1` or `H-200×200`, and its
//! words.

use crate::marking::typing::words::is_misspelling;

/// These tell no option from another.
const FILLER: [&str; 12] = [
    "the", "a", "an", "of", "at", "in", "is", "it", "to", "on", "by", "about",
];
/// What follows one of these in an option is what the option is not.
const EXCLUDING: [&str; 3] = ["with no", "without", "but not"];
const NEGATIONS: [&str; 3] = ["not", "no", "non"];

/// Without these, "buckles" and "buckling" are one word.
const ENDINGS: [&str; 7] = ["ally", "ly", "ing", "es", "ed", "s", "e"];
const SHORTEST_STEM: usize = 4;
/// A Japanese compound is made of words of at least this many characters.
const SHORTEST_IN_COMPOUND: usize = 2;

#[derive(Debug, Default)]
pub(super) struct Terms {
    /// Each as its runs of letters and its numbers: `H-200×200` is `h`, `200`, `200`.
    pub designations: Vec<Vec<String>>,
    /// English words, and runs of kanji and katakana.
    pub words: Vec<String>,
    pub is_negated: bool,
}

impl Terms {
    pub fn of(text: &str) -> Self {
        let text = text.to_lowercase();
        let affirmed = EXCLUDING
            .iter()
            .fold(&*text, |text, mark| text.split(mark).next().unwrap_or(text));
        let affirmed = affirmed.rsplit("伴わない").next().unwrap_or(affirmed);
        let mut terms = Self {
            is_negated: affirmed.contains("ない"),
            ..Self::default()
        };

        for run in runs(&joined(affirmed)) {
            if run.contains(|sign: char| sign.is_ascii_digit()) {
                terms.designations.push(pieces(run));
                continue;
            }
            for word in run.split(['-', '.', '*']).filter(|word| !word.is_empty()) {
                if NEGATIONS.contains(&word) {
                    terms.is_negated = true;
                } else if !FILLER.contains(&word) {
                    terms.words.push(word.to_owned());
                }
            }
        }
        terms
    }

    /// Whether one of its designations is `named`, perhaps with more or fewer sizes at the end.
    fn has_designation(&self, named: &[String]) -> bool {
        self.designations.iter().any(|own| {
            let is_lettered = |pieces: &[String]| pieces[0].starts_with(char::is_alphabetic);
            let sizes = if is_lettered(own) && !is_lettered(named) {
                &own[1..]
            } else {
                &own[..]
            };

            let shared = sizes.len().min(named.len());
            let extends = shared >= 2 && sizes[..shared] == named[..shared];
            let adds_only_sizes = named[shared..]
                .iter()
                .all(|piece| piece.parse::<f64>().is_ok());
            // A bar is named by its joints, from either end.
            let is_turned_round = named.len() == 4
                && own.len() == 4
                && own[..2] == named[2..]
                && own[2..] == named[..2];
            own == named || (extends && adds_only_sizes) || (is_turned_round && is_lettered(named))
        })
    }

    /// A Japanese word may start a compound, as 分岐 does 分岐座屈. 不 is no word of 不安定.
    pub fn has_word(&self, word: &str) -> bool {
        let is_word = |part: &str| part.chars().count() >= SHORTEST_IN_COMPOUND;
        let starts = |own: &str| !word.is_ascii() && own.strip_prefix(word).is_some_and(is_word);

        self.words
            .iter()
            .any(|own| stem(own) == stem(word) || (is_word(word) && starts(own)))
    }

    /// Whether, as an option, it affirms all of these.
    pub fn has_all(&self, designations: &[Vec<String>], words: &[&str]) -> bool {
        !self.is_negated
            && designations.iter().all(|named| self.has_designation(named))
            && words.iter().all(|word| self.has_word(word))
    }

    /// Whether, as an answer, it says too much to have matched an option by chance.
    pub fn is_distinct(&self) -> bool {
        let is_compound =
            |word: &String| !word.is_ascii() && word.chars().count() > SHORTEST_IN_COMPOUND;
        !self.designations.is_empty() || self.words.len() > 1 || self.words.iter().any(is_compound)
    }
}

/// The only word of the `options` that `typed` is a misspelling of.
pub(super) fn meant_by<'o>(typed: &str, options: &'o [Terms]) -> Option<&'o str> {
    let words = options.iter().flat_map(|option| &option.words);
    let mut near = words.filter(|word| strsim::damerau_levenshtein(typed, word) == 1);

    let first = near.next()?;
    (is_misspelling(typed, first) && near.all(|other| other == first)).then_some(first)
}

fn stem(word: &str) -> &str {
    let mut stems = ENDINGS
        .iter()
        .filter_map(|ending| word.strip_suffix(ending));
    stems
        .find(|stem| stem.len() >= SHORTEST_STEM)
        .unwrap_or(word)
}

/// `text` with the spaces taken out of `H 200 x 200`.
fn joined(text: &str) -> String {
    let mut joined = text.to_owned();
    for sign in ["x", "*", "-"] {
        joined = joined.replace(&format!(" {sign} "), sign);
    }
    joined
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Latin,
    Japanese,
    Other,
}

fn script(sign: char) -> Script {
    match sign {
        // Hiragana mostly spell particles and endings.
        'ぁ'..='ん' => Script::Other,
        'ァ'..='ー' | '一'..='鿿' => Script::Japanese,
        _ if sign.is_alphanumeric() || "-.*".contains(sign) => Script::Latin,
        _ => Script::Other,
    }
}

/// The stretches of `text` that are in one script.
fn runs(text: &str) -> Vec<&str> {
    let mut runs = Vec::new();
    let mut rest = text;

    while let Some(first) = rest.chars().next() {
        let end = rest
            .find(|sign| script(sign) != script(first))
            .unwrap_or(rest.len());
        if script(first) != Script::Other {
            runs.push(&rest[..end]);
        }
        rest = &rest[end..];
    }
    runs
}

fn pieces(designation: &str) -> Vec<String> {
    let is_numeric = |sign: &char| sign.is_ascii_digit() || *sign == '.';
    let mut pieces = Vec::new();

    for stretch in designation.trim_matches('.').split(['-', '*']) {
        let signs: Vec<char> = stretch.chars().collect();
        let runs = signs.chunk_by(|a, b| is_numeric(a) == is_numeric(b));
        pieces.extend(runs.map(String::from_iter).filter(|piece| piece != "x"));
    }
    pieces
}
