//! An author's text, with places for values.

use std::sync::OnceLock;

use super::text::Localized;
use crate::base::sandbox::Script;
use crate::base::{Language, Span};
use crate::expr::Slot;

/// Stands on both sides of a slot's number, where its value is to go.
pub(crate) const SLOT_MARK: char = '\u{e000}';

#[derive(Debug)]
pub(crate) struct Prose {
    pub versions: Localized<Passage>,
    pub markup: Markup,
}

/// What a text, or a stretch of one, is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Markup {
    Markdown,
    Tex,
}

/// A text in one language.
#[derive(Debug, Default)]
pub(crate) struct Passage {
    /// The text, with each `<< name >>` turned into a slot's number between [`SLOT_MARK`]s.
    pub marked: String,
    pub logic: Option<Logic>,
    pub span: Span,
    /// What it is made of, once it has been filled in. With logic that differs from draw to draw.
    pub stretches: OnceLock<Vec<Stretch>>,
}

/// A part of a passage.
#[derive(Clone, Debug)]
pub(crate) enum Stretch {
    Text(Box<str>),
    /// The `$` or `$$` that opens some math.
    Opening(&'static str),
    Value {
        slot: Slot,
        markup: Markup,
        /// Whether it stands in math that calculates with values, rather than stating one.
        in_arithmetic: bool,
    },
    /// A value in code or in an address, which is written without any markup.
    Verbatim(Slot),
}

/// The Tera that is left in a passage once its names are marked.
#[derive(Debug)]
pub(crate) struct Logic {
    pub script: Script,
    pub reads: Vec<Slot>,
}

impl Prose {
    /// Whether it changes with the draw in this language, by its logic or the values it quotes.
    pub fn varies(&self, language: Language) -> bool {
        let passage = self.versions.get(language);

        passage.logic.is_some() || passage.marked.contains(SLOT_MARK)
    }

    /// The languages that it is written in.
    pub fn languages(&self) -> impl Iterator<Item = Language> {
        self.versions.languages()
    }
}

/// A stretch of marked text.
pub(crate) struct Piece<'a> {
    pub text: &'a str,
    /// The slot that the text is the number of, if it stands between marks.
    pub slot: Option<Slot>,
}

/// Splits a text at its [`SLOT_MARK`]s.
pub(crate) fn pieces(marked: &str) -> impl Iterator<Item = Piece<'_>> {
    marked.split(SLOT_MARK).enumerate().map(|(index, text)| {
        let is_between_marks = index % 2 == 1;
        let slot = if is_between_marks {
            text.parse().ok().map(Slot)
        } else {
            None
        };

        Piece { text, slot }
    })
}
