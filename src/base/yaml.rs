//! Reads YAML into typed values that remember where they stood.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::sync::Arc;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::MapAccessDeserializer;
use serde::de::{DeserializeOwned, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_saphyr::{Location, Spanned};

use super::yaml_errors::explain;
use super::{Error, Result, Source, Span, did_you_mean};

thread_local! {
    /// The document being read. Serde hands over `2.50` as a float; its spelling is only here.
    static DOCUMENT: RefCell<Arc<str>> = RefCell::default();
}

/// Reads a document, refusing unknown and repeated keys.
pub(crate) fn read<T: DeserializeOwned>(source: &Source) -> Result<T> {
    let mut options = serde_saphyr::Options::default();
    options.strict_booleans = true;
    options.with_snippet = false;
    DOCUMENT.set(source.text.clone());
    serde_saphyr::from_str_with_options(&source.text, options)
        .map_err(|fault| explain(&fault, source))
}

/// A document that states its `format`.
pub(crate) trait Versioned: DeserializeOwned {
    const NEWEST: u32;

    fn format(&self) -> u32;
}

/// Reads a document. One of a newer format is named as such, even if its keys are unknown.
pub(crate) fn read_versioned<T: Versioned>(source: &Source) -> Result<T> {
    let document = read::<T>(source);
    let stated = source
        .text
        .lines()
        .find_map(|line| line.strip_prefix("format:"));
    let from_text = || stated?.split('#').next()?.trim().parse().ok();
    let format = document.as_ref().ok().map(T::format).or_else(from_text);
    let Some(format) = format.filter(|format| !(1..=T::NEWEST).contains(format)) else {
        return document;
    };
    let (age, remedy) = if format > T::NEWEST {
        ("newer than", "upgrade strutset")
    } else {
        ("unknown to", "write `format: 1`")
    };
    let error = Error::new(format!(
        "format {format} is {age} this strutset, which reads format {}",
        T::NEWEST
    ))
    .help(remedy);
    let place = |rest: &str| {
        let start = rest.as_ptr().addr() - source.text.as_ptr().addr();
        start..start + rest.len()
    };
    Err(stated
        .map(place)
        .iter()
        .fold(error, Error::at)
        .in_source(source))
}

fn span_of(location: Location) -> Span {
    let start = location.span().byte_offset().unwrap_or(0) as usize;
    start..start + location.span().byte_len().unwrap_or(0) as usize
}

fn spelling(span: &Span) -> String {
    DOCUMENT.with_borrow(|document| document.get(span.clone()).unwrap_or_default().to_owned())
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
    fn new(text: String, span: Span) -> Self {
        let spelling = spelling(&span);
        Self {
            verbatim_at: spelling.find(&text),
            spelling,
            text,
            span,
        }
    }

    /// Where a range of the text stands in the document.
    pub fn place(&self, range: Span) -> Span {
        let fragment = self.text.get(range.clone()).unwrap_or_default();
        let offset = self
            .verbatim_at
            .map(|start| start + range.start)
            .or_else(|| {
                let earlier = self.text.get(..range.start)?.matches(fragment).count();
                self.spelling
                    .match_indices(fragment)
                    .nth(earlier)
                    .map(|(start, _)| start)
            });
        offset.map_or(self.span.clone(), |offset| {
            self.span.start + offset..self.span.start + offset + fragment.len()
        })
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
        let start = self.span.start..self.span.start + 1;
        Err(
            Error::new(format!("this {what} is longer than {limit} bytes"))
                .help("split it up")
                .at(&start),
        )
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
        Spanned::<String>::deserialize(deserializer)
            .map(|found| Self::new(found.value, span_of(found.defined)))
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

/// Mappings keep their order, and their keys know their places.
#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub(crate) struct Map<T>(pub indexmap::IndexMap<Scalar, T>);

impl<T> Map<T> {
    /// The value under `key`, which must be there; `what` says what the keys name.
    pub fn existing(&mut self, key: &Scalar, what: &str) -> Result<&mut T> {
        match self.0.get_index_of(key) {
            Some(index) => Ok(&mut self.0[index]),
            None => Err(key
                .error(format!("there is no {what} `{}`", key.text))
                .help(did_you_mean(
                    &key.text,
                    self.0.keys().map(|known| &known.text),
                ))),
        }
    }
}

impl<T> Default for Map<T> {
    fn default() -> Self {
        Self(indexmap::IndexMap::new())
    }
}

impl<T> std::ops::Deref for Map<T> {
    type Target = indexmap::IndexMap<Scalar, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T: JsonSchema> JsonSchema for Map<T> {
    fn schema_name() -> Cow<'static, str> {
        format!("Map_of_{}", T::schema_name()).into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": "object", "additionalProperties": generator.subschema_for::<T>() })
    }
}

/// A value that may be written as one scalar or in full as a mapping. An untagged enum would lose the places.
#[derive(Clone, Debug, JsonSchema)]
#[serde(untagged)]
#[schemars(inline)]
pub(crate) enum ShortOr<T> {
    Short(Scalar),
    Full(T),
}

enum Shape<T> {
    Text(String),
    Typed,
    Mapping(T),
}

struct ShapeVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ShapeVisitor<T> {
    type Value = Shape<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a single value or a mapping")
    }

    fn visit_str<E>(self, text: &str) -> Result<Shape<T>, E> {
        Ok(Shape::Text(text.to_owned()))
    }

    fn visit_bool<E>(self, _: bool) -> Result<Shape<T>, E> {
        Ok(Shape::Typed)
    }

    fn visit_i64<E>(self, _: i64) -> Result<Shape<T>, E> {
        Ok(Shape::Typed)
    }

    fn visit_u64<E>(self, _: u64) -> Result<Shape<T>, E> {
        Ok(Shape::Typed)
    }

    fn visit_f64<E>(self, _: f64) -> Result<Shape<T>, E> {
        Ok(Shape::Typed)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, _: A) -> Result<Shape<T>, A::Error> {
        Err(serde::de::Error::custom(
            "expected a single value or a mapping, found a list",
        ))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Shape<T>, A::Error> {
        T::deserialize(MapAccessDeserializer::new(map)).map(Shape::Mapping)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Shape<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ShapeVisitor(PhantomData))
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for ShortOr<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let found = Spanned::<Shape<T>>::deserialize(deserializer)?;
        let span = span_of(found.defined);
        Ok(match found.value {
            Shape::Text(text) => Self::Short(Scalar::new(text, span)),
            Shape::Typed => Self::Short(Scalar::new(spelling(&span), span)),
            Shape::Mapping(full) => Self::Full(full),
        })
    }
}
