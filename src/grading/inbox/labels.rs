//! The many spellings of a part's label: `1a`, `Q1(a)`, `問1(a) 座屈荷重`.

use super::PartLabel;
use crate::base::{Error, Result, did_you_mean};
use crate::course::roster::heading::heading_key;
use crate::table::fold;

/// Words that may stand before the problem's number, each before any that it starts with.
const PREFIXES: [&str; 22] = [
    "question", "problem", "prob", "part", "response", "answer", "ans", "exercise", "ex", "task",
    "aufgabe", "no", "q", "p", "問題", "設問", "質問", "大問", "問", "第", "解答", "回答",
];
const OPENING: [char; 4] = ['(', '[', '【', '「'];
const CLOSING: [char; 4] = [')', ']', '】', '」'];

/// What a heading refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Target {
    /// By its index in the class.
    Part(usize),
    /// The unit of a part, typed into a box of its own.
    UnitOf(usize),
    /// A problem with several parts, by its number.
    Problem(usize),
}

/// How plainly a heading names its target. Of several columns for one part, the plainest are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// `Buckling load (1a)`
    Mentioned,
    /// `1a: Buckling load`
    Described,
    /// `1a`, `1a [kN]`
    Bare,
    /// Named by `--column`.
    Flagged,
}

/// Recognises the parts of one assignment.
pub(super) struct Labels<'a> {
    parts: &'a [PartLabel],
    flagged: Vec<(String, usize)>,
}

impl<'a> Labels<'a> {
    pub fn new(parts: &'a [PartLabel], part_columns: &[(String, String)]) -> Result<Self> {
        let mut labels = Self {
            parts,
            flagged: Vec::new(),
        };
        for (label, heading) in part_columns {
            let Some((Target::Part(part), _)) = labels.leading(&fold(label).to_lowercase()) else {
                return Err(Error::new(format!(
                    "--column names the part `{label}`, which this assignment does not have"
                ))
                .help(did_you_mean(label, parts.iter().map(|part| &part.label))));
            };
            labels.flagged.push((heading_key(heading), part));
        }
        Ok(labels)
    }

    /// The part that `--column` gives to a heading.
    pub fn flagged(&self, heading: &str) -> Option<(Target, Fit)> {
        let &(_, part) = self
            .flagged
            .iter()
            .find(|(key, _)| *key == heading_key(heading))?;
        Some((Target::Part(part), Fit::Flagged))
    }

    pub fn read(&self, heading: &str) -> Option<(Target, Fit)> {
        let text = fold(heading).to_lowercase();
        self.leading(&text).or_else(|| self.mentioned(&text))
    }

    /// The parts of a problem, in order.
    pub fn parts_of(&self, problem: usize) -> impl Iterator<Item = usize> {
        (0..self.parts.len()).filter(move |&part| self.parts[part].problem == problem)
    }

    fn leading(&self, text: &str) -> Option<(Target, Fit)> {
        let text = text.trim_start_matches(OPENING);
        let unprefixed = strip_prefixes(text);
        let (number, rest) = split_while(unprefixed, |c| c.is_ascii_digit());
        let problem: usize = number.parse().ok()?;
        let rest = rest.strip_prefix('問').unwrap_or(rest);
        if let Some((name, after)) = part_name(rest) {
            let part = self.parts_of(problem).find(|&part| {
                let PartLabel { label, index, .. } = &self.parts[part];
                label.trim_start_matches(|c: char| c.is_ascii_digit()) == name
                    || name.parse() == Ok(index + 1)
            })?;
            let is_unit = matches!(&*heading_key(after), "unit" | "units" | "単位" | "の単位");
            return Some((
                if is_unit {
                    Target::UnitOf(part)
                } else {
                    Target::Part(part)
                },
                fit(after),
            ));
        }
        // Forms number their questions, so a bare number with words after it says nothing.
        let is_numbering = unprefixed.len() == text.len() && fit(rest) != Fit::Bare;
        if is_numbering || rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }
        let mut parts = self.parts_of(problem);
        let first = parts.next()?;
        let target = if parts.next().is_some() {
            Target::Problem(problem)
        } else {
            Target::Part(first)
        };
        // A label without its letter is one step less plain.
        Some((
            target,
            if fit(rest) == Fit::Bare {
                Fit::Described
            } else {
                Fit::Mentioned
            },
        ))
    }

    /// The only label that stands as a word somewhere in a heading.
    fn mentioned(&self, text: &str) -> Option<(Target, Fit)> {
        let in_word = |c: char| c.is_ascii_alphanumeric() || c == '.';
        let starts = text
            .char_indices()
            .filter(|&(at, c)| (c.is_ascii_digit() || c == 'q') && !text[..at].ends_with(in_word));
        let mut parts = starts.filter_map(|(at, _)| {
            let (_, rest) = split_while(text[at..].trim_start_matches('q'), |c| c.is_ascii_digit());
            let is_lettered = rest
                .trim_start_matches('(')
                .starts_with(|c: char| c.is_ascii_alphabetic());
            is_lettered
                .then(|| self.leading(&text[at..]))?
                .filter(|(target, _)| !matches!(target, Target::Problem(_)))
        });
        let (target, _) = parts.next()?;
        parts
            .all(|(other, _)| other == target)
            .then_some((target, Fit::Mentioned))
    }
}

fn strip_prefixes(mut text: &str) -> &str {
    while let Some(rest) = PREFIXES.iter().find_map(|prefix| text.strip_prefix(prefix)) {
        text = rest.trim_start_matches([' ', '.', '_', '-', '#']);
    }
    text.trim_start_matches('#')
}

/// The letter or number that follows a problem's number, and the text after it.
fn part_name(text: &str) -> Option<(&str, &str)> {
    let (gap, rest) = split_while(text, |c| c.is_whitespace() || "-._,()の".contains(c));
    let (worded, rest) = rest.strip_prefix("part").map_or((false, rest), |rest| {
        (true, rest.trim_start_matches([' ', '(']))
    });
    let (name, after) = split_while(rest, |c| c.is_ascii_alphanumeric());
    let is_name = matches!(name.as_bytes(), [_] | [b'0'..=b'9', b'0'..=b'9'])
        || (gap.is_empty() && name.len() == 2);
    // In "1. A steel bar" the letter is a word, and in "1 (2 points)" the number is a count.
    let is_prose = !worded
        && gap.contains([' ', '('])
        && after.starts_with(' ')
        && !after.trim_start().starts_with(OPENING);
    (is_name && !is_prose).then(|| (name, after.trim_start_matches(CLOSING)))
}

fn fit(after_label: &str) -> Fit {
    let rest = after_label
        .trim_start_matches(CLOSING)
        .trim_matches([' ', ':', '.']);
    if rest.is_empty() || (rest.starts_with(OPENING) && rest.ends_with(CLOSING)) {
        Fit::Bare
    } else {
        Fit::Described
    }
}

pub(super) fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}
