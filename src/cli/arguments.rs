//! The arguments that several commands share.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{PossibleValue, TypedValueParser};

use crate::commands::{Problem, UnitSystem};
use crate::{Error, Lang, Language};

#[derive(Debug, clap::Args)]
pub(super) struct BankArgs {
    /// A folder of your own templates, searched before the built-in bank; `./bank` is found without
    /// it
    #[arg(long = "bank", value_name = "DIR")]
    pub folders: Vec<PathBuf>,
}

impl BankArgs {
    pub fn problem(self, name: String, unit_system: Option<UnitSystem>) -> Problem {
        Problem {
            name,
            banks: self.folders,
            unit_system,
        }
    }
}

/// Reads `NAME=TEXT`.
pub(super) fn name_and_text(argument: &str) -> Result<(String, String), &'static str> {
    let (name, text) = argument
        .split_once('=')
        .ok_or("expected a name, `=` and a value")?;
    Ok((name.trim().to_owned(), text.to_owned()))
}

/// Clap prints only an error's first line, so the remedy joins it.
pub(super) fn with_remedy<T: FromStr<Err = Error>>(argument: &str) -> Result<T, String> {
    argument
        .parse()
        .map_err(|error: Error| match error.remedy() {
            Some(remedy) => format!("{error}; {remedy}"),
            None => error.to_string(),
        })
}

/// Takes any language, and offers those of the bank in help and completions.
#[derive(Clone)]
pub(super) struct LanguageParser;

impl TypedValueParser for LanguageParser {
    type Value = Language;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<Language, clap::Error> {
        with_remedy::<Language>.parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let langs = <Lang as clap::ValueEnum>::value_variants().iter();
        Some(Box::new(langs.map(|lang| PossibleValue::new(lang.code()))))
    }
}
