//! A part's box on a page that is served: what is in it, and what is said beside it.

use serde::Serialize;

use crate::base::limits;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct EntryView {
    typed: String,
    /// The numbers of the options that `typed` names.
    ticked: Vec<usize>,
    most_characters: usize,
    /// Whether it can no longer be changed.
    pub fixed: bool,
    note: NoteView,
}

/// What is said beside a box.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct NoteView {
    /// Its class in the style sheet.
    pub tone: &'static str,
    pub text: String,
    /// What follows the text. It holds nothing that a student typed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub html: Option<String>,
}

impl EntryView {
    pub fn new(typed: &str, note: NoteView) -> Self {
        let numbers = typed.split(|sign: char| !sign.is_ascii_digit());

        Self {
            typed: typed.to_owned(),
            ticked: numbers.filter_map(|digits| digits.parse().ok()).collect(),
            most_characters: limits::ANSWER_CHARS,
            fixed: false,
            note,
        }
    }
}
