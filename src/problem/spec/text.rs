//! Texts as they are written: one string, or one per language.

use std::borrow::Cow;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::base::yaml::{Scalar, ShortOr};
use crate::base::{Lang, Language};

/// One string, or one per language.
pub(crate) type TextSpec = ShortOr<Translations>;

/// The versions of a text, in the order written.
#[derive(Clone, Debug)]
pub(crate) struct Translations(Vec<(Language, Scalar)>);

impl TextSpec {
    /// Each version with its language. A single string counts as English, which all fall back on.
    pub fn versions(&self) -> Vec<(Language, &Scalar)> {
        match self {
            Self::Short(text) => vec![(Language::ENGLISH, text)],
            Self::Full(Translations(versions)) => versions
                .iter()
                .map(|(language, text)| (*language, text))
                .collect(),
        }
    }
}

/// The key of a version. Any other word is an unknown key, as a comma in unquoted text makes one.
struct Key(Language);

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let key = String::deserialize(deserializer)?;
        let unknown = |_| de::Error::unknown_field(&key, &["en", "ja"]);
        key.parse().map(Self).map_err(unknown)
    }
}

struct TranslationsVisitor;

impl<'de> Visitor<'de> for TranslationsVisitor {
    type Value = Translations;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a text per language")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Translations, A::Error> {
        let mut versions = Vec::new();

        while let Some(Key(language)) = map.next_key()? {
            // Only these may be left empty: `{en: one, or, two}` must not pass for Odia.
            let may_be_empty = Lang::ALL.map(Language::from).contains(&language);
            let text = if may_be_empty {
                map.next_value()?
            } else {
                Some(map.next_value()?)
            };

            if let Some(text) = text {
                versions.push((language, text));
            }
        }

        Ok(Translations(versions))
    }
}

impl<'de> Deserialize<'de> for Translations {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(TranslationsVisitor)
    }
}

impl JsonSchema for Translations {
    fn schema_name() -> Cow<'static, str> {
        "Translations".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let text = generator.subschema_for::<Option<Scalar>>();
        let description =
            "A text per language. A missing one falls back on English, then on the first.";

        json_schema!({
            "description": description,
            "type": "object",
            "properties": { "en": text, "ja": text },
            "patternProperties": { Language::PATTERN: text },
            "additionalProperties": false,
        })
    }
}
