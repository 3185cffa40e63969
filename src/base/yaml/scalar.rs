//! A single value, with its spelling and its place.

use std::borrow::Cow;
use std::cell::RefCell;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer};
use serde_saphyr::{Location, Spanned};

use crate::base::{Error, Result, Span};

thread_local! {
    /// The document being read. Serde hands over `2.50` as a float; its spelling is only here.
    static DOCUMENT: RefCell<Arc<str>> = RefCell::default();
}

/// Names the document that this thread is about to read.
pub(super) fn set_document(text: Arc<str>) {
    DOCUMENT.set(text);
}

fn span_of(location: Location) -> Span {
    let start = location.span().byte_offset().unwrap_or(0) as usize;
    let length = location.span().byte_len().unwrap_or(0) as usize;

    start..start + length
}

fn spelling(span: &Span) -> String {
    DOCUMENT.with_borrow(|document| {
        let written = document.get(span.clone());
        written.unwrap_or_default().to_owned()
    })
}

/// A scalar as it was written, and where.
#[derive(Clone, Debug)]
pub(crate) struct Scalar {
    pub text: String,
    pub span: Span,
    /// With its quotes and indentation.
    spelling: String,
    /// Where the text starts in its spelling, if it stands there unchanged.
    verbatim_at: Option<usize>,
}

impl Scalar {
    pub fn new(text: String, location: Location) -> Self {
        let span = span_of(location);
        let spelling = spelling(&span);

        Self {
            verbatim_at: spelling.find(&text),
            spelling,
            text,
            span,
        }
    }

    /// A number or a truth value, as the document spells it.
    pub(super) fn as_spelt(location: Location) -> Self {
        let text = spelling(&span_of(location));

        Self::new(text, location)
    }

    /// This text of another document, standing where `stand_in` does in this one.
    pub fn in_place_of(&self, stand_in: &Self) -> Self {
        Self {
            text: self.text.clone(),
            verbatim_at: None,
            ..stand_in.clone()
        }
    }

    /// Where a range of the text stands in the document.
    pub fn place(&self, range: Span) -> Span {
        let fragment = self.text.get(range.clone()).unwrap_or_default();
        let Some(offset) = self.offset_in_spelling(fragment, range.start) else {
            return self.span.clone();
        };

        let start = self.span.start + offset;
        start..start + fragment.len()
    }

    /// Where the `fragment` that is at `start` in the text is in the spelling.
    fn offset_in_spelling(&self, fragment: &str, start: usize) -> Option<usize> {
        if let Some(text_start) = self.verbatim_at {
            return Some(text_start + start);
        }

        // Folding and escapes move a fragment, but leave as many like it before it.
        let earlier = self.text.get(..start)?.matches(fragment).count();
        let (offset, _) = self.spelling.match_indices(fragment).nth(earlier)?;

        Some(offset)
    }

    /// Whether it is in double quotes with a backslash, which YAML reads as an escape.
    pub fn has_escapes(&self) -> bool {
        self.spelling.starts_with('"') && self.spelling.contains('\\')
    }

    /// Runs `read` on the text, pointing any error here.
    pub fn read<T>(&self, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        read(self.text.trim()).map_err(|error| error.at(&self.span))
    }

    /// Refuses a text of more than `limit` bytes; `what` says what it is.
    pub fn within(&self, limit: usize, what: &str) -> Result<()> {
        if self.text.len() <= limit {
            return Ok(());
        }

        let first_byte = self.span.start..self.span.start + 1;
        let cause = format!("this {what} is longer than {limit} bytes");

        Err(Error::new(cause).help("split it up").at(&first_byte))
    }

    /// An error that points here.
    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).at(&self.span)
    }
}

impl PartialEq for Scalar {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Scalar {}

impl Hash for Scalar {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl std::borrow::Borrow<str> for Scalar {
    fn borrow(&self) -> &str {
        &self.text
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let found = Spanned::<String>::deserialize(deserializer)?;

        Ok(Self::new(found.value, found.defined))
    }
}

impl JsonSchema for Scalar {
    fn schema_name() -> Cow<'static, str> {
        "Scalar".into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "number"] })
    }
}
