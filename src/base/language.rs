//! Any language that a wording file or a template is written in.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::{Error, Lang, Result};

/// The codes of ISO 639-1. Holding to them catches slips such as `jp` for Japanese.
const CODES: &str = "aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr \
    cs cu cv cy da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi \
    ho hr ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv \
    kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nr nv \
    ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss \
    st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za \
    zh zu";

/// Room for the longest code, such as `zh-Hant`.
const LONGEST: usize = 7;

/// A language by its ISO 639-1 code, perhaps with a region or a script: `de`, `pt-BR`, `zh-Hant`.
///
/// ```
/// use strutset::{Lang, Language};
///
/// assert_eq!("pt-br".parse::<Language>()?.code(), "pt-BR");
/// assert_eq!("ja".parse::<Language>()?, Lang::Ja.into());
/// assert!("jp".parse::<Language>().is_err());
/// # Ok::<(), strutset::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Language([u8; LONGEST]);

impl Language {
    /// The language that every other falls back on.
    pub const ENGLISH: Self = Self(*b"en\0\0\0\0\0");

    /// What a code looks like, for JSON Schemas.
    pub(crate) const PATTERN: &str = "^[a-z]{2}(-[A-Za-z]{2}|-[A-Za-z]{4})?$";

    fn spelt(code: &str) -> Self {
        let mut letters = [0; LONGEST];
        letters[..code.len()].copy_from_slice(code.as_bytes());
        Self(letters)
    }

    /// The code, as wording files and templates spell it.
    pub fn code(&self) -> &str {
        let padded = str::from_utf8(&self.0).unwrap_or_default();
        padded.trim_end_matches('\0')
    }

    /// The language without its region or script.
    pub(crate) fn base(self) -> Self {
        Self::spelt(&self.code()[..2])
    }

    /// Where to look for a text, best first. The list may repeat itself.
    pub(crate) fn fallbacks(self) -> [Self; 3] {
        [self, self.base(), Self::ENGLISH]
    }
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lower = text.to_ascii_lowercase();
        let is_known = |base: &str| CODES.split(' ').any(|code| code == base);
        let is_letters = |variety: &str| variety.bytes().all(|byte| byte.is_ascii_lowercase());

        let code = match lower.split_once('-') {
            None if is_known(&lower) => Some(lower.clone()),
            Some((base, variety)) if is_known(base) && is_letters(variety) => {
                let capitals = variety.to_ascii_uppercase();
                match variety.len() {
                    2 => Some(format!("{base}-{capitals}")),
                    4 => Some(format!("{base}-{}{}", &capitals[..1], &variety[1..])),
                    _ => None,
                }
            }
            _ => None,
        };

        code.as_deref().map(Self::spelt).ok_or_else(|| {
            Error::new(format!(
                "expected a language such as `en`, `ja` or `pt-BR`, found `{text}`"
            ))
            .help("use its two-letter ISO 639-1 code")
        })
    }
}

impl Default for Language {
    fn default() -> Self {
        Self::ENGLISH
    }
}

impl From<Lang> for Language {
    fn from(lang: Lang) -> Self {
        Self::spelt(lang.code())
    }
}

impl TryFrom<String> for Language {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}

impl From<Language> for String {
    fn from(language: Language) -> Self {
        language.code().to_owned()
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Language({self})")
    }
}

impl JsonSchema for Language {
    fn schema_name() -> Cow<'static, str> {
        "Language".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "`en`, `ja`, or the code of a language that has a wording file.",
            "type": "string",
            "pattern": Self::PATTERN,
            "examples": Lang::ALL,
        })
    }
}
