//! The fixed phrases of pages and feedback. A language is one wording file.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

use ahash::HashMap;
use include_dir::{Dir, include_dir};

use super::decimal::{Commas, DecimalMark};
use super::{Error, Lang, Language, Result, did_you_mean, files, limits, yaml};

/// Room enough for most phrases once they are filled.
const USUAL_PHRASE_BYTES: usize = 128;

static FILES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/templates/wording");

/// Each built-in language's file, and its wording once that has been asked for.
static BUILT_IN: LazyLock<BTreeMap<Language, (&str, OnceLock<Wording>)>> = LazyLock::new(|| {
    let entry = |file: &'static include_dir::File<'static>| {
        let language = file.path().file_stem()?.to_str()?.parse().ok()?;
        Some((language, (file.contents_utf8()?, OnceLock::new())))
    };
    FILES.files().filter_map(entry).collect()
});

/// Phrases by area and name, as a wording file holds them.
pub(crate) type Areas = BTreeMap<String, BTreeMap<String, String>>;

/// The phrases of one language, looked up as `area.name`. Those that it lacks are English.
#[derive(Clone, Debug)]
pub(crate) struct Wording {
    language: Language,
    areas: Arc<Areas>,
    /// The same phrases by their whole keys, which is quicker to search.
    by_key: Arc<OnceLock<HashMap<String, String>>>,
    /// The keys of the phrases that stand in English for want of a translation.
    untranslated: Arc<BTreeSet<String>>,
    decimal: DecimalMark,
}

impl Wording {
    /// The languages that need no wording file of the instructor's.
    pub fn built_in_languages() -> impl Iterator<Item = Language> {
        BUILT_IN.keys().copied()
    }

    pub fn builtin(lang: Lang) -> &'static Self {
        Self::compiled_in(lang.into()).expect("every `Lang` has a wording file")
    }

    fn compiled_in(language: Language) -> Option<&'static Self> {
        const SOUND: &str = "a built-in wording file is sound";

        let (text, wording) = BUILT_IN.get(&language)?;
        Some(wording.get_or_init(|| {
            let areas = serde_saphyr::from_str(text).expect(SOUND);
            match language {
                Language::ENGLISH => Self {
                    language,
                    areas: Arc::new(areas),
                    by_key: Arc::default(),
                    untranslated: Arc::default(),
                    decimal: DecimalMark::Point,
                },
                _ => Self::inherited(language).overridden(areas).expect(SOUND),
            }
        }))
    }

    /// The phrases that `language` has before its own file is read.
    fn inherited(language: Language) -> Self {
        if language != language.base() {
            return Self {
                language,
                ..Self::nearest(language.base())
            };
        }

        let english = Self::builtin(Lang::En);
        Self {
            language,
            areas: english.areas.clone(),
            by_key: english.by_key.clone(),
            untranslated: Arc::new(english.keys().collect()),
            decimal: DecimalMark::Point,
        }
    }

    /// The built-in phrases that come nearest to `language`.
    pub fn nearest(language: Language) -> Self {
        Self::compiled_in(language).map_or_else(|| Self::inherited(language), Self::clone)
    }

    /// The phrases of `language`, under those in the `wording` folder of an instructor's `layouts`.
    pub fn load(language: Language, layouts: Option<&Path>) -> Result<Self> {
        let mut wording = Self::nearest(language);

        // A region's file refines that of its language, which sorts before it.
        for name in BTreeSet::from([language.base(), language]) {
            let paths = layouts.into_iter().flat_map(|folder| {
                ["yaml", "yml"].map(|ending| folder.join(format!("wording/{name}.{ending}")))
            });
            for path in paths.filter(|path| path.exists()) {
                let phrases = yaml::read(&files::read_text(&path, limits::TEXT_FILE_BYTES)?)?;
                wording = wording
                    .overridden(phrases)
                    .map_err(|error| error.context(path.display()))?;
            }
        }

        if wording.untranslated.len() == wording.keys().count() {
            let remedy = format!(
                "write wording/{language}.yaml in a folder of layouts, \
                 and name that folder with --layouts"
            );
            return Err(
                Error::new(format!("there is no wording for the language `{language}`"))
                    .help(remedy),
            );
        }
        Ok(wording)
    }

    /// This wording with some phrases replaced.
    fn overridden(mut self, replacements: Areas) -> Result<Self> {
        self.by_key = Arc::default();

        for (area, phrases) in replacements {
            for (name, phrase) in phrases {
                let key = format!("{area}.{name}");
                let known = Arc::make_mut(&mut self.areas).get_mut(&area);
                let Some(slot) = known.and_then(|known| known.get_mut(&name)) else {
                    let remedy = did_you_mean(&key, self.keys());
                    return Err(Error::new(format!("there is no phrase `{key}`")).help(remedy));
                };

                *slot = phrase;
                Arc::make_mut(&mut self.untranslated).remove(&key);
            }
        }
        Ok(self)
    }

    /// A warning if some phrases will appear in English.
    pub fn warning(&self) -> Option<String> {
        let example = self.untranslated.first()?;
        Some(format!(
            "the wording for `{}` lacks {} phrases, such as `{example}`; they appear in English",
            self.language,
            self.untranslated.len()
        ))
    }

    pub fn lang(&self) -> Language {
        self.language
    }

    /// This wording for readers who write decimals so.
    pub fn with_decimal(self, decimal: DecimalMark) -> Self {
        Self { decimal, ..self }
    }

    pub fn decimal(&self) -> DecimalMark {
        self.decimal
    }

    /// Plain text with its numbers as these readers write them.
    pub fn numbers_in_text(&self, text: String) -> String {
        self.respelled(text, Commas::plain)
    }

    /// As [`Self::numbers_in_text`], for TeX.
    pub fn numbers_in_tex(&self, tex: String) -> String {
        self.respelled(tex, Commas::tex)
    }

    /// As [`Self::numbers_in_text`], for Markdown with math.
    pub fn numbers_in_markdown(&self, markdown: String) -> String {
        self.respelled(markdown, Commas::markdown)
    }

    fn respelled<'a>(&'a self, text: String, respell: fn(Commas<'a>, &str) -> String) -> String {
        match self.decimal {
            DecimalMark::Point => text,
            DecimalMark::Comma => {
                let references = self.get("page.references");
                respell(Commas { references }, &text)
            }
        }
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
        let by_key = self.by_key.get_or_init(|| {
            let phrases = self.areas.values().flat_map(BTreeMap::values);
            self.keys().zip(phrases.cloned()).collect()
        });

        let phrase = by_key.get(key);
        #[cfg(test)]
        assert!(phrase.is_some(), "no phrase `{key}`");
        phrase.map_or(key, String::as_str)
    }

    /// A phrase with its `{name}` slots filled.
    pub fn fill(&self, key: &str, slots: &[(&str, &str)]) -> String {
        let mut filled = String::with_capacity(USUAL_PHRASE_BYTES);
        self.push_filled(&mut filled, key, slots);
        filled
    }

    /// As [`Self::fill`], at the end of `text`.
    pub fn push_filled(&self, text: &mut String, key: &str, slots: &[(&str, &str)]) {
        push_with_slots(text, self.get(key), |name| {
            let slot = slots.iter().find(|(slot, _)| *slot == name);
            slot.map(|(_, value)| *value)
        });
    }
}

/// Replaces each `{name}` that has a value. Inserted text is never searched for slots.
pub(crate) fn fill_slots<S: AsRef<str>>(phrase: &str, value: impl Fn(&str) -> Option<S>) -> String {
    let mut filled = String::with_capacity(2 * phrase.len());
    push_with_slots(&mut filled, phrase, value);
    filled
}

fn push_with_slots<S: AsRef<str>>(
    text: &mut String,
    phrase: &str,
    value: impl Fn(&str) -> Option<S>,
) {
    let mut copied_to = 0;
    let mut opening = None;

    for brace in memchr::memchr2_iter(b'{', b'}', phrase.as_bytes()) {
        if phrase.as_bytes()[brace] == b'{' {
            opening = Some(brace);
        } else if let Some(start) = opening.take()
            && let Some(value) = value(&phrase[start + 1..brace])
        {
            text.push_str(&phrase[copied_to..start]);
            text.push_str(value.as_ref());
            copied_to = brace + 1;
        }
    }

    text.push_str(&phrase[copied_to..]);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_built_in_file_is_a_language_with_every_phrase() {
        assert_eq!(Wording::built_in_languages().count(), FILES.files().count());
        for language in Wording::built_in_languages() {
            assert_eq!(Wording::nearest(language).warning(), None);
        }
    }

    #[test]
    fn inserted_text_is_not_read_as_a_slot() {
        let phrase = BTreeMap::from([("free".to_owned(), "{a} and {b}".to_owned())]);
        let areas = Areas::from([("support".to_owned(), phrase)]);
        let wording = Wording::nearest(Language::ENGLISH)
            .overridden(areas)
            .unwrap();
        assert_eq!(
            wording.fill("support.free", &[("a", "{b}"), ("b", "two")]),
            "{b} and two"
        );
    }
}
