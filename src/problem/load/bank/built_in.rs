//! The problems that are compiled into the program.

use std::path::Path;

use include_dir::{Dir, File, include_dir};

use crate::base::{Error, Result, Source, did_you_mean};
use crate::problem::load::built_in_tables::{BUILT_IN_PREFIX, text_of};
use crate::problem::model::{ImageFiles, Origin, TableFiles, Template};
use crate::problem::spec::UnitSystem;

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/problem_bank");

/// The one folder of the bank that holds no problems.
const TABLES_FOLDER: &str = "tables";

impl Template {
    /// Loads a problem of the built-in bank.
    ///
    /// # Errors
    /// There is no problem with this id.
    pub fn built_in(id: &str) -> Result<Self> {
        load(id, None)
    }

    pub(crate) fn is_built_in(&self) -> bool {
        self.origin.source.name.starts_with(BUILT_IN_PREFIX)
    }
}

fn files() -> impl Iterator<Item = &'static File<'static>> {
    let is_topic = |folder: &&Dir<'_>| !folder.path().ends_with(TABLES_FOLDER);

    BUILT_IN.dirs().filter(is_topic).flat_map(Dir::files)
}

/// A built-in template's file is named after its id.
fn id_of(file: &'static File<'static>) -> Option<&'static str> {
    file.path().file_stem()?.to_str()
}

pub(super) fn ids() -> impl Iterator<Item = &'static str> {
    files().filter_map(id_of)
}

/// A built-in template's folder is named after its topic.
pub(super) fn has_topic(id: &str, topic: &str) -> bool {
    let is_in_folder = |file: &File<'_>| file.path().parent() == Some(Path::new(topic));

    files().any(|file| id_of(file) == Some(id) && is_in_folder(file))
}

pub(super) fn load(id: &str, unit_system: Option<UnitSystem>) -> Result<Template> {
    Template::from_origin(Origin {
        source: source(id)?,
        images: ImageFiles::new(),
        tables: TableFiles::new(),
        unit_system,
    })
}

fn source(id: &str) -> Result<Source> {
    let Some(file) = files().find(|file| id_of(file) == Some(id)) else {
        return Err(unknown_id(id, ids()));
    };

    let text = text_of(file);
    let path = file.path().to_string_lossy().replace('\\', "/");

    Ok(Source::new(format!("{BUILT_IN_PREFIX}{path}"), text))
}

/// The error for an id that is not among the `known` ones.
pub(super) fn unknown_id<S: AsRef<str>>(id: &str, known: impl IntoIterator<Item = S>) -> Error {
    let mut remedy = "`strutset list` shows the ids; a file's name ends in `.yaml`".to_owned();

    // A near miss is worth naming; the list of every id is too long.
    let suggestion = did_you_mean(id, known);
    if suggestion.ends_with('?') {
        remedy = format!("{suggestion} {remedy}");
    }

    Error::new(format!("there is no problem `{id}`")).help(remedy)
}
