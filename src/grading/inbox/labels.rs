//! The many spellings of a part's label: `1a`, `Q1(a)`, `問1(a) 座屈荷重`.

use super::class::PartLabel;
use super::prose::{CLOSING, OPENING, split_while, without_examples};
use crate::base::{Error, Result, did_you_mean};
use crate::course::roster::heading::heading_key;
use crate::table::fold;

/// Words that may stand before the problem's number, each before any that it starts with.
const PREFIXES: &str = "question problema problème problem prob pregunta pergunta questão part \
                        response answer ans exercise exercice exercício ejercicio ex task aufgabe \
                        frage no q p 問題 設問 質問 大問 問 第 解答 回答";
/// A label that is mentioned later than this names nothing.
const MENTION_BYTES: usize = 2_000;

/// What a column or a line gives the answer to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Answered {
    /// By its index in the class.
    Part(usize),
    /// The unit of a part, typed into a box of its own.
    UnitOf(usize),
    /// A problem with several parts, by its number.
    Problem(usize),
}

/// How plainly a heading names a part. Of several columns for one part, the plainest are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Plainness {
    /// `Pcr (kN)`
    Symbol,
    /// `Buckling load (1a)`
    Mentioned,
    /// `1a: Buckling load`
    Described,
    /// `1a`, `1a [kN]`
    Bare,
    /// Named by `--column`.
    Flagged,
}

/// A label that was found in a heading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Label {
    pub answered: Answered,
    pub plainness: Plainness,
}

/// Recognises the parts of one assignment.
#[derive(Clone, Copy)]
pub(super) struct Labels<'a> {
    pub parts: &'a [PartLabel],
}

impl Labels<'_> {
    /// The label that starts a heading, or else the only one in it.
    pub fn read(&self, heading: &str) -> Option<Label> {
        let text = fold(heading).to_lowercase();

        if let Some((label, _)) = self.leading(&text) {
            return Some(label);
        }

        let start = &text[..text.floor_char_boundary(MENTION_BYTES)];
        self.mentioned(&without_examples(start))
    }

    /// The part that a flag names.
    pub fn named_by(&self, flag: &str, label: &str) -> Result<usize> {
        if let Some((found, _)) = self.leading(&fold(label).to_lowercase())
            && let Answered::Part(part) = found.answered
        {
            return Ok(part);
        }

        let known = self.parts.iter().map(|part| &part.label);
        let cause = format!("{flag} names the part `{label}`, which this assignment does not have");
        Err(Error::new(cause).help(did_you_mean(label, known)))
    }

    /// What follows the label that starts a text, or all of a text that starts with none.
    pub fn after_label<'t>(&self, text: &'t str) -> &'t str {
        match self.leading(&text.to_ascii_lowercase()) {
            Some((_, rest)) => &text[text.len() - rest.len()..],
            None => text,
        }
    }

    /// Whether folded text is a label and nothing else.
    pub fn is_only_label(&self, text: &str) -> bool {
        let rest = self.after_label(text);
        rest.len() < text.len() && !rest.contains(char::is_alphanumeric)
    }

    pub fn problem_count(&self) -> usize {
        self.parts.last().map_or(0, |part| part.problem)
    }

    /// The parts of a problem, in order.
    pub fn parts_of(&self, problem: usize) -> Vec<usize> {
        let all = 0..self.parts.len();
        all.filter(|&part| self.parts[part].problem == problem)
            .collect()
    }

    /// The parts whose answers a column or a line holds.
    pub fn parts_in(&self, answered: Answered) -> Vec<usize> {
        match answered {
            Answered::Part(part) => vec![part],
            Answered::Problem(problem) => self.parts_of(problem),
            Answered::UnitOf(_) => Vec::new(),
        }
    }

    /// The part of a problem that has this letter, or this number counted from 1.
    pub fn part(&self, problem: usize, name: &str) -> Option<usize> {
        self.parts.iter().position(|part| {
            let letter = part.label.trim_start_matches(|c: char| c.is_ascii_digit());
            part.problem == problem && (letter == name || name.parse() == Ok(part.index + 1))
        })
    }

    /// What a problem's number alone stands for: its part, if it has only one.
    pub fn problem(&self, number: usize) -> Option<Answered> {
        match self.parts_of(number)[..] {
            [] => None,
            [only] => Some(Answered::Part(only)),
            _ => Some(Answered::Problem(number)),
        }
    }

    /// The label that starts lower-case text, and the text after it.
    fn leading<'t>(&self, text: &'t str) -> Option<(Label, &'t str)> {
        let text = text.trim_start_matches(OPENING);
        let unprefixed = strip_prefixes(text);
        let (number, rest) = split_while(unprefixed, |c| c.is_ascii_digit());
        let problem: usize = number.parse().ok()?;
        let rest = rest.strip_prefix('問').unwrap_or(rest);

        if let Some((name, after)) = part_name(rest) {
            let part = self.part(problem, name)?;
            let answered = match &*heading_key(after) {
                "unit" | "units" | "単位" | "の単位" => Answered::UnitOf(part),
                _ => Answered::Part(part),
            };
            let plainness = plainness(after);
            return Some((
                Label {
                    answered,
                    plainness,
                },
                after,
            ));
        }

        // Forms number their questions, so a bare number with words after it says nothing.
        let is_bare = plainness(rest) == Plainness::Bare;
        let is_numbering = unprefixed.len() == text.len() && !is_bare;
        if is_numbering || rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }

        // A label without its letter is one step less plain.
        let plainness = if is_bare {
            Plainness::Described
        } else {
            Plainness::Mentioned
        };
        let answered = self.problem(problem)?;
        Some((
            Label {
                answered,
                plainness,
            },
            rest,
        ))
    }

    /// The only label that stands as a word somewhere in a heading.
    fn mentioned(&self, text: &str) -> Option<Label> {
        let mut mentioned = None;

        for (start, _) in text.match_indices(|c: char| c.is_ascii_digit() || c == 'q') {
            let (before, word) = text.split_at(start);
            if before.ends_with(|c: char| c.is_ascii_alphanumeric() || c == '.') {
                continue;
            }
            let Some(answered) = self.lettered(word) else {
                continue;
            };
            if mentioned.is_some_and(|earlier| earlier != answered) {
                return None;
            }
            mentioned = Some(answered);
        }

        Some(Label {
            answered: mentioned?,
            plainness: Plainness::Mentioned,
        })
    }

    /// The part whose number and letter start a text.
    fn lettered(&self, text: &str) -> Option<Answered> {
        let (_, after_number) = split_while(text.trim_start_matches('q'), |c| c.is_ascii_digit());
        let letter = after_number.trim_start_matches('(');
        if !letter.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }

        match self.leading(text)?.0.answered {
            Answered::Problem(_) => None,
            part => Some(part),
        }
    }
}

/// Lower-case text without the words, such as `question`, that stand before a problem's number.
pub(super) fn strip_prefixes(mut text: &str) -> &str {
    while text.starts_with(char::is_alphabetic) {
        let mut prefixes = PREFIXES.split(' ');
        let Some(rest) = prefixes.find_map(|prefix| text.strip_prefix(prefix)) else {
            break;
        };
        text = rest.trim_start_matches([' ', '.', '_', '-', '#']);
    }
    text.trim_start_matches('#')
}

/// The letter or number that follows a problem's number, and the text after it.
fn part_name(text: &str) -> Option<(&str, &str)> {
    let (gap, rest) = split_while(text, |c| c.is_whitespace() || "-._,()の".contains(c));
    let after_word = rest.strip_prefix("part");
    let rest = after_word.unwrap_or(rest).trim_start_matches([' ', '(']);

    let (name, after) = split_while(rest, |c| c.is_ascii_alphanumeric());
    let is_name = matches!(name.as_bytes(), [_] | [b'0'..=b'9', b'0'..=b'9'])
        || (gap.is_empty() && name.len() == 2);

    // In "1. A steel bar" the letter is a word, and in "1 (2 points)" the number is a count.
    let is_prose = after_word.is_none()
        && gap.contains([' ', '('])
        && after.starts_with(' ')
        && !after.trim_start().starts_with(OPENING);

    (is_name && !is_prose).then(|| (name, after.trim_start_matches(CLOSING)))
}

fn plainness(after_label: &str) -> Plainness {
    let rest = after_label.trim_start_matches(CLOSING);
    let rest = rest.trim_matches([' ', ':', '.']);

    if rest.is_empty() || (rest.starts_with(OPENING) && rest.ends_with(CLOSING)) {
        Plainness::Bare
    } else {
        Plainness::Described
    }
}
