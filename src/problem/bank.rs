//! Finds templates: in the instructor's own folders first, then in the built-in bank.

use std::path::{Path, PathBuf};

use include_dir::{Dir, File, include_dir};
use rayon::prelude::*;

use super::spec::UnitSystem;
use super::{ImageFiles, Origin, Template};
use crate::base::{Error, Result, Source, did_you_mean, files, limits, parallel};

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/problem_bank");

/// Starts the name of a built-in template's source.
pub(super) const BUILT_IN_PREFIX: &str = "built-in:";

/// Folders inside folders that are searched for templates.
const DEEPEST_FOLDER: usize = 8;

/// Where a template was found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Location {
    BuiltIn(String),
    File(PathBuf),
}

impl Location {
    pub fn load(&self, unit_system: Option<UnitSystem>) -> Result<Template> {
        match self {
            Self::File(path) => Template::load_in(path, unit_system),
            Self::BuiltIn(id) => Template::from_origin(Origin {
                source: built_in_source(id)?,
                images: ImageFiles::new(),
                unit_system,
            }),
        }
    }
}

fn built_in_files() -> impl Iterator<Item = (&'static str, &'static File<'static>)> {
    BUILT_IN
        .dirs()
        .flat_map(Dir::files)
        .filter_map(|file| Some((file.path().file_stem()?.to_str()?, file)))
}

/// The text of a built-in template, whose file is named after its id.
pub(crate) fn built_in_source(id: &str) -> Result<Source> {
    let (_, file) = built_in_files()
        .find(|(held, _)| *held == id)
        .ok_or_else(|| unknown(id, built_in_files().map(|(id, _)| id)))?;
    // A checkout on Windows may have changed the line ends.
    let text = String::from_utf8_lossy(file.contents()).replace("\r\n", "\n");
    Ok(Source::new(
        format!(
            "{BUILT_IN_PREFIX}{}",
            file.path().to_string_lossy().replace('\\', "/")
        ),
        text,
    ))
}

fn unknown<'a>(id: &str, known: impl Iterator<Item = &'a str>) -> Error {
    let suggestion = Some(did_you_mean(id, known))
        .filter(|remedy| remedy.ends_with('?'))
        .map(|remedy| remedy + " ");
    Error::new(format!("there is no problem `{id}`")).help(format!(
        "{}`strutset list` shows the ids; a file's name ends in `.yaml`",
        suggestion.unwrap_or_default()
    ))
}

pub(crate) fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|ending| {
        ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
    })
}

/// The templates that can be named by id.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bank {
    own: Vec<(String, PathBuf)>,
}

impl Bank {
    /// The built-in bank, with the templates in `folders` before it.
    pub fn with_folders(folders: &[PathBuf]) -> Result<Self> {
        let mut bank = Self::default();
        for folder in folders {
            for (id, path) in templates_in(folder)? {
                match bank.own.iter().find(|(held, _)| *held == id) {
                    Some((_, other)) if other.canonicalize().ok() == path.canonicalize().ok() => {}
                    Some((_, other)) => {
                        return Err(Error::new(format!(
                            "{} and {} both have the id `{id}`",
                            other.display(),
                            path.display()
                        ))
                        .help("change one `id`"));
                    }
                    None => bank.own.push((id, path)),
                }
            }
        }
        Ok(bank)
    }

    /// The folder in `parent` that is taken as a bank without being named.
    pub fn folder_in(parent: &Path) -> Option<PathBuf> {
        Some(parent.join("bank")).filter(|folder| folder.is_dir())
    }

    /// Finds a bank id, or a path that is relative to `folder`.
    pub fn locate(&self, name: &str, folder: &Path) -> Result<Location> {
        if is_yaml(Path::new(name)) || name.contains(['/', '\\']) {
            // An assignment written on Windows still opens elsewhere.
            return Ok(Location::File(folder.join(if cfg!(windows) {
                name.to_owned()
            } else {
                name.replace('\\', "/")
            })));
        }
        let found = self
            .entries()
            .find(|(id, _)| *id == name)
            .map(|(_, location)| location);
        found.ok_or_else(|| unknown(name, self.entries().map(|(id, _)| id)))
    }

    fn entries(&self) -> impl Iterator<Item = (&str, Location)> {
        let own = self
            .own
            .iter()
            .map(|(id, path)| (id.as_str(), Location::File(path.clone())));
        let unshadowed =
            built_in_files().filter(|(id, _)| self.own.iter().all(|(held, _)| held != id));
        own.chain(unshadowed.map(|(id, _)| (id, Location::BuiltIn(id.to_owned()))))
    }

    pub fn locations(&self) -> Vec<Location> {
        self.entries().map(|(_, location)| location).collect()
    }

    /// Every template, by level, topic and id.
    pub fn load_all(&self) -> Result<Vec<(Location, Template)>> {
        let load = |location: Location| location.load(None).map(|template| (location, template));
        let mut templates = parallel::try_map(self.locations().into_par_iter(), load)?;
        templates.sort_by_cached_key(|(_, template)| {
            (template.level, template.topic.clone(), template.id.clone())
        });
        Ok(templates)
    }
}

/// The id and path of each template below `folder`, sorted. Assignments and other YAML files are passed over.
pub(crate) fn templates_in(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let (mut found, mut waiting) = (Vec::new(), vec![(folder.to_owned(), 0)]);
    while let Some((folder, depth)) = waiting.pop() {
        let fault = |cause| Error::io("read the folder", &folder, &cause);
        for entry in folder.read_dir().map_err(fault)? {
            let path = entry.map_err(fault)?.path();
            if path
                .file_name()
                .is_some_and(|name| name.to_string_lossy().starts_with('.'))
            {
                continue;
            }
            if path.is_dir() && depth < DEEPEST_FOLDER {
                waiting.push((path, depth + 1));
            } else if is_yaml(&path) {
                found.extend(
                    stated_id(
                        &files::read_text(&path, limits::TEXT_FILE_BYTES)?.text,
                        &path,
                    )
                    .map(|id| (id, path)),
                );
            }
        }
    }
    found.sort();
    Ok(found)
}

/// Found without parsing, so that one broken template does not block the others in its folder.
fn stated_id(text: &str, path: &Path) -> Option<String> {
    let stated = text.lines().find_map(|line| line.strip_prefix("id:"));
    let id = stated
        .and_then(|rest| rest.split('#').next())
        .map(|id| id.trim().trim_matches(['"', '\'']).to_owned());
    let has_steps = text.lines().any(|line| line.starts_with("steps:"));
    id.or_else(|| Some(path.file_stem()?.to_string_lossy().into_owned()).filter(|_| has_steps))
}
