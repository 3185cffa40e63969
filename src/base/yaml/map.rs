//! A mapping whose keys the author chooses.

use std::borrow::Cow;

use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;

use super::Scalar;
use crate::base::{Result, did_you_mean};

/// Mappings keep their order, and their keys know their places.
#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub(crate) struct Map<T>(pub IndexMap<Scalar, T>);

impl<T> Map<T> {
    /// The value under `key`, which must be there; `what` says what the keys name.
    pub fn existing(&mut self, key: &Scalar, what: &str) -> Result<&mut T> {
        if let Some(index) = self.0.get_index_of(key) {
            return Ok(&mut self.0[index]);
        }

        let known = self.0.keys().map(|known| &known.text);
        let cause = format!("there is no {what} `{}`", key.text);

        Err(key.error(cause).help(did_you_mean(&key.text, known)))
    }
}

impl<T> Default for Map<T> {
    fn default() -> Self {
        Self(IndexMap::new())
    }
}

impl<T> std::ops::Deref for Map<T> {
    type Target = IndexMap<Scalar, T>;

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
        let value = generator.subschema_for::<T>();

        json_schema!({ "type": "object", "additionalProperties": value })
    }
}
