//! What one cell holds.

use std::borrow::Cow;

use chrono::NaiveDateTime;
use unicode_normalization::UnicodeNormalization;

use super::formula_guard;

const SPREADSHEET_ERRORS: [&str; 8] = [
    "#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#NULL!", "#N/A", "#ERROR!",
];

/// What a cell holds. Text files yield no numbers and no dates.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Empty,
    /// Trimmed, and never empty.
    Text(String),
    Number(f64),
    /// A date or a time of day.
    #[cfg_attr(not(feature = "workbooks"), allow(dead_code))]
    Date(NaiveDateTime),
    /// A failed formula, as the spreadsheet shows it.
    Error(String),
}

impl Value {
    /// Text as it was typed, before any guard against formulas.
    pub fn from_text(text: &str) -> Self {
        let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));

        match formula_guard::undo(text).trim() {
            "" => Self::Empty,
            text if SPREADSHEET_ERRORS.contains(&text) => Self::Error(text.to_owned()),
            text => Self::Text(text.to_owned()),
        }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::Empty
    }

    /// The cell as text; a whole number has no decimal point.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Empty => "".into(),
            Self::Text(text) | Self::Error(text) => text.into(),
            Self::Number(number) => to_spreadsheet_precision(*number).to_string().into(),
            Self::Date(date) => date.to_string().into(),
        }
    }
}

/// Spreadsheets show 15 digits, which hides the noise of binary fractions.
fn to_spreadsheet_precision(number: f64) -> f64 {
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// Zero-width and direction marks, which come along when text is pasted.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}')
}

/// Text with full-width forms and dashes made ASCII, and without invisible signs or outer space.
pub(crate) fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.trim().to_owned();
    }

    let mut folded = String::with_capacity(text.len());
    for sign in text.nfkc() {
        match sign {
            '\u{2010}'..='\u{2015}' | '\u{2212}' => folded.push('-'),
            _ if is_invisible(sign) => {}
            _ => folded.push(sign),
        }
    }
    folded.trim().to_owned()
}
