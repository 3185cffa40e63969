//! A value per language.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize, Serializer};

use crate::base::{Lang, Language, Result};
use crate::problem::spec::TextSpec;

/// At least one version of a text, in the order written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Localized<T = String>(Vec<(Language, T)>);

impl<T> Localized<T> {
    /// The same in every language.
    fn neutral(text: T) -> Self {
        Self(vec![(Language::ENGLISH, text)])
    }

    /// The version in `language`; failing that in its base language, in English, or the first.
    pub fn get(&self, language: impl Into<Language>) -> &T {
        let version = |wanted| self.0.iter().find(|(written, _)| *written == wanted);
        let language = language.into();
        let nearest =
            version(language).or_else(|| language.fallbacks().into_iter().find_map(version));

        let (_, text) = nearest.unwrap_or(&self.0[0]);
        text
    }

    /// The languages that it is written in.
    pub fn languages(&self) -> impl Iterator<Item = Language> {
        self.0.iter().map(|(language, _)| *language)
    }
}

impl<T: Default> Localized<T> {
    /// These versions, or an empty text if there are none.
    pub fn of(versions: Vec<(Language, T)>) -> Self {
        if versions.is_empty() {
            Self::default()
        } else {
            Self(versions)
        }
    }
}

impl<T: Default> Default for Localized<T> {
    fn default() -> Self {
        Self::neutral(T::default())
    }
}

impl From<&TextSpec> for Localized {
    fn from(spec: &TextSpec) -> Self {
        let mut versions = Vec::new();
        for (language, written) in spec.versions() {
            versions.push((language, written.text.trim().to_owned()));
        }
        Self::of(versions)
    }
}

impl From<&str> for Localized {
    fn from(text: &str) -> Self {
        Self::neutral(text.to_owned())
    }
}

/// A record always holds an English and a Japanese version, and then any others.
impl Serialize for Localized {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let always = Lang::ALL.map(Language::from);
        let others = self
            .languages()
            .filter(|language| !always.contains(language));
        let languages = always.into_iter().chain(others);

        serializer.collect_map(languages.map(|language| (language, self.get(language))))
    }
}

impl<'de> Deserialize<'de> for Localized {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let versions = IndexMap::<Language, String>::deserialize(deserializer)?;
        Ok(Self::of(versions.into_iter().collect()))
    }
}
