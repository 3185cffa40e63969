//! Parameters and texts as they are written.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::base::Lang;
use crate::base::yaml::{Scalar, ShortOr};

/// One string, or one per language.
pub(crate) type TextSpec = ShortOr<Translations>;

/// A fixed value such as `205 GPa`, or how to draw one.
pub(crate) type ParamSpec = ShortOr<DrawSpec>;

/// A text per language; a missing one falls back on the other.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Translations {
    /// English.
    en: Option<Scalar>,
    /// Japanese.
    ja: Option<Scalar>,
}

impl TextSpec {
    /// The text in `lang`, or else in the other language.
    pub fn get(&self, lang: Lang) -> Option<&Scalar> {
        match (self, lang) {
            (Self::Short(text), _) => Some(text),
            (Self::Full(both), Lang::En) => both.en.as_ref().or(both.ja.as_ref()),
            (Self::Full(both), Lang::Ja) => both.ja.as_ref().or(both.en.as_ref()),
        }
    }

    /// Whether both languages are written out.
    pub fn is_translated(&self) -> bool {
        matches!(
            self,
            Self::Full(Translations {
                en: Some(_),
                ja: Some(_)
            })
        )
    }
}

/// How a parameter is drawn: from a range, from a list, or not at all.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct DrawSpec {
    /// A fixed value.
    pub value: Option<Scalar>,
    /// Numbers, fractions, quantities or labels, all equally likely.
    pub values: Option<Vec<TextSpec>>,
    /// The least value of a range.
    pub from: Option<Scalar>,
    /// The greatest value of a range.
    pub to: Option<Scalar>,
    /// The spacing of a range.
    pub step: Option<Scalar>,
    /// The unit of the numbers.
    pub unit: Option<Scalar>,
    /// Its symbol in TeX.
    pub symbol: Option<Scalar>,
    /// Lets `solve --set` take a negative value though only positive ones are drawn.
    #[serde(default)]
    pub signed: bool,
}
