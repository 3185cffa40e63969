//! The fixed phrases of pages and feedback, per language.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::{Error, Lang, Result, did_you_mean};

static ENGLISH: LazyLock<Wording> = LazyLock::new(|| {
    Wording::compiled_in(Lang::En, include_str!("../../templates/wording/en.yaml"))
});
static JAPANESE: LazyLock<Wording> = LazyLock::new(|| {
    Wording::compiled_in(Lang::Ja, include_str!("../../templates/wording/ja.yaml"))
});

/// Phrases by area and name, as a wording file holds them.
pub(crate) type Areas = BTreeMap<String, BTreeMap<String, String>>;

/// The phrases of one language, looked up as `area.name`.
#[derive(Clone, Debug)]
pub(crate) struct Wording {
    lang: Lang,
    areas: Areas,
}

impl Wording {
    pub fn builtin(lang: Lang) -> &'static Self {
        match lang {
            Lang::En => &ENGLISH,
            Lang::Ja => &JAPANESE,
        }
    }

    fn compiled_in(lang: Lang, yaml: &str) -> Self {
        Self {
            lang,
            areas: serde_saphyr::from_str(yaml).expect("built-in wording is valid YAML"),
        }
    }

    /// This wording with some phrases replaced.
    pub fn overridden(&self, replacements: Areas) -> Result<Self> {
        let mut wording = self.clone();
        for (area, phrases) in replacements {
            for (name, phrase) in phrases {
                let Some(slot) = wording
                    .areas
                    .get_mut(&area)
                    .and_then(|known| known.get_mut(&name))
                else {
                    let key = format!("{area}.{name}");
                    return Err(Error::new(format!("there is no phrase `{key}`"))
                        .help(did_you_mean(&key, self.keys())));
                };
                *slot = phrase;
            }
        }
        Ok(wording)
    }

    pub fn lang(&self) -> Lang {
        self.lang
    }

    /// Every phrase, for layouts.
    pub fn areas(&self) -> &Areas {
        &self.areas
    }

    fn keys(&self) -> impl Iterator<Item = String> {
        self.areas
            .iter()
            .flat_map(|(area, phrases)| phrases.keys().map(move |name| format!("{area}.{name}")))
    }

    pub fn get<'a>(&'a self, key: &'a str) -> &'a str {
        let phrase = key
            .split_once('.')
            .and_then(|(area, name)| self.areas.get(area)?.get(name));
        debug_assert!(phrase.is_some(), "no phrase `{key}`");
        phrase.map_or(key, String::as_str)
    }

    /// A phrase with its `{name}` slots filled.
    pub fn fill(&self, key: &str, slots: &[(&str, &str)]) -> String {
        fill_slots(self.get(key), |name| {
            slots
                .iter()
                .find(|(slot, _)| *slot == name)
                .map(|(_, value)| *value)
        })
    }
}

/// Replaces each `{name}` that has a value. Inserted text is never searched for slots.
pub(crate) fn fill_slots<S: AsRef<str>>(phrase: &str, value: impl Fn(&str) -> Option<S>) -> String {
    let mut pieces = phrase.split('{');
    let mut filled = String::with_capacity(2 * phrase.len()) + pieces.next().unwrap_or_default();
    for piece in pieces {
        match piece
            .split_once('}')
            .and_then(|(name, rest)| Some((value(name)?, rest)))
        {
            Some((value, rest)) => filled.extend([value.as_ref(), rest]),
            None => filled.extend(["{", piece]),
        }
    }
    filled
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_languages_have_the_same_phrases() {
        let keys = |lang| Wording::builtin(lang).keys().collect::<Vec<_>>();
        assert_eq!(keys(Lang::En), keys(Lang::Ja));
    }

    #[test]
    fn inserted_text_is_not_read_as_a_slot() {
        let phrase = BTreeMap::from([("free".to_owned(), "{a} and {b}".to_owned())]);
        let wording = Wording::builtin(Lang::En)
            .overridden(Areas::from([("support".to_owned(), phrase)]))
            .unwrap();
        assert_eq!(
            wording.fill("support.free", &[("a", "{b}"), ("b", "two")]),
            "{b} and two"
        );
    }
}
