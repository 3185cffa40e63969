//! A value per language.

use serde::{Deserialize, Serialize};

use super::spec::TextSpec;
use crate::base::yaml::Scalar;
use crate::base::{Lang, Result};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Localized<T = String> {
    en: T,
    ja: T,
}

impl<T> Localized<T> {
    pub fn get(&self, lang: Lang) -> &T {
        match lang {
            Lang::En => &self.en,
            Lang::Ja => &self.ja,
        }
    }
}

impl<T: Default> Localized<T> {
    pub(super) fn compile(spec: &TextSpec, compile: impl Fn(&Scalar) -> Result<T>) -> Result<Self> {
        let of = |lang| spec.get(lang).map_or_else(|| Ok(T::default()), &compile);
        Ok(Self {
            en: of(Lang::En)?,
            ja: of(Lang::Ja)?,
        })
    }
}

impl From<&TextSpec> for Localized {
    fn from(spec: &TextSpec) -> Self {
        let of = |lang| {
            spec.get(lang)
                .map(|text| text.text.trim().to_owned())
                .unwrap_or_default()
        };
        Self {
            en: of(Lang::En),
            ja: of(Lang::Ja),
        }
    }
}

impl From<&str> for Localized {
    fn from(text: &str) -> Self {
        Self {
            en: text.to_owned(),
            ja: text.to_owned(),
        }
    }
}
