//! Reads what a student typed. Where it could mean several things, every meaning is kept.

mod choice;
mod digits;
mod formula;
mod number;
mod ranking;

use crate::base::{Wording, limits};
use crate::expr::Expr;
use crate::marking::DecimalMark;
use crate::problem::{AnswerKind, Instance, Part};
use crate::units::Dimension;
use crate::units::text::normalize;

/// One meaning of a typed answer.
#[derive(Clone, Debug)]
pub(crate) enum Answer {
    Number {
        si: f64,
        dimension: Dimension,
        /// Typed without the unit that the part has.
        bare: bool,
    },
    /// Per label of the part, its place from the largest; tied labels share one.
    Ranking(Vec<usize>),
    /// The index of an option.
    Choice(usize),
    /// Its bound variables are the part's symbols, in order.
    Formula(Expr),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Readings {
    /// Equally plausible; there is at least one.
    pub likely: Vec<Answer>,
    /// These never earn a mark, but send the answer to review if they would earn more.
    pub remote: Vec<Answer>,
    /// A slip was mended to get the readings, so anything short of full marks needs a person.
    pub mended: bool,
}

impl From<Answer> for Readings {
    fn from(answer: Answer) -> Self {
        Self {
            likely: vec![answer],
            ..Self::default()
        }
    }
}

/// Why an answer needs a person.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unclear {
    TooLong,
    NotANumber,
    UnknownUnit,
    MassForForce,
    NotARanking,
    NotAnOption,
    NotAFormula,
    TwoReadings,
    /// Its digits are right for some unit, but the unit is missing.
    UnitUnsaid,
}

/// The meanings of `text` as an answer to `part`; `None` if nothing was typed.
pub(super) fn read(
    text: &str,
    instance: &Instance<'_>,
    part: &Part,
    decimal: DecimalMark,
) -> Option<Result<Readings, Unclear>> {
    if text.trim().chars().nth(limits::ANSWER_CHARS).is_some() {
        return Some(Err(Unclear::TooLong));
    }
    let normal = normalize(text);
    if normal.is_empty() {
        return None;
    }
    let (text, names) = (without_courtesies(&normal), &instance.template.names);
    Some(match &part.kind {
        AnswerKind::Number => number::read(text, &names[part.slot].unit, decimal),
        AnswerKind::Ranking(labels) => ranking::read(text, labels).map(Readings::from),
        AnswerKind::Choice(labels) => {
            let texts = || {
                instance
                    .template
                    .sheet_languages()
                    .into_iter()
                    .map(|lang| {
                        instance
                            .options(part.slot, &Wording::nearest(lang))
                            .unwrap_or_default()
                    })
                    .collect()
            };
            choice::read(text, labels, texts).map(Readings::from)
        }
        AnswerKind::Formula(symbols) => formula::read(
            text,
            &symbols
                .iter()
                .map(|&slot| names.name(slot))
                .collect::<Vec<_>>(),
        ),
    })
}

/// Drops words and stops around an answer that say nothing about it.
fn without_courtesies(text: &str) -> &str {
    const OPENINGS: [&str; 7] = ["answer:", "ans:", "ans.", "答え:", "答:", "答え", "∴"];
    let opened = OPENINGS
        .iter()
        .find_map(|opening| strip_word(text, opening))
        .unwrap_or(text);
    let closed = opened.trim_end_matches(['.', '。', ' ']);
    closed.strip_suffix("です").unwrap_or(closed).trim()
}

/// `text` after `word`, in any case.
fn strip_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    text.split_at_checked(word.len())
        .filter(|(start, _)| start.eq_ignore_ascii_case(word))
        .map(|(_, rest)| rest)
}
