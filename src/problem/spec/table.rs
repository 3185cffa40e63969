//! A table as it is written: its rows, or the name of a file that holds them.

use std::fmt;

use schemars::JsonSchema;
use serde::de::value::SeqAccessDeserializer;
use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_saphyr::Spanned;

use super::text::TextSpec;
use crate::base::ROWS_OR_FILE;
use crate::base::yaml::{Map, Scalar};

/// A cell for each column.
pub(crate) type RowSpec = Map<TextSpec>;

#[derive(Clone, Debug, JsonSchema)]
#[serde(untagged)]
#[schemars(inline)]
pub(crate) enum TableSpec {
    Rows(Vec<RowSpec>),
    /// A YAML file that lists the rows, in the template's folder or below it.
    File(Scalar),
}

impl TableSpec {
    /// Those of a file are there once it has been read.
    pub fn rows(&self) -> &[RowSpec] {
        match self {
            Self::Rows(rows) => rows,
            Self::File(_) => &[],
        }
    }
}

enum Shape {
    Rows(Vec<RowSpec>),
    Name(String),
}

struct ShapeVisitor;

impl<'de> Visitor<'de> for ShapeVisitor {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(ROWS_OR_FILE)
    }

    fn visit_str<E>(self, name: &str) -> Result<Shape, E> {
        Ok(Shape::Name(name.to_owned()))
    }

    fn visit_unit<E>(self) -> Result<Shape, E> {
        Ok(Shape::Rows(Vec::new()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, rows: A) -> Result<Shape, A::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(rows)).map(Shape::Rows)
    }
}

impl<'de> Deserialize<'de> for Shape {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ShapeVisitor)
    }
}

/// An untagged enum would lose the places.
impl<'de> Deserialize<'de> for TableSpec {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let found = Spanned::<Shape>::deserialize(deserializer)?;

        Ok(match found.value {
            Shape::Rows(rows) => Self::Rows(rows),
            Shape::Name(name) => Self::File(Scalar::new(name, found.defined)),
        })
    }
}
