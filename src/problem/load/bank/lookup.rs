//! Turns an id or a path into the place of its template.

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::built_in::{self, unknown_id};
use super::folder::{FolderContents, Unreadable, is_yaml};
use crate::base::{Error, Result, parallel, quoted_list};
use crate::problem::model::Template;
use crate::problem::spec::UnitSystem;

/// Where a template was found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Location {
    BuiltIn(String),
    File(PathBuf),
}

impl Location {
    pub fn load(&self, unit_system: Option<UnitSystem>) -> Result<Template> {
        match self {
            Self::BuiltIn(id) => built_in::load(id, unit_system),
            Self::File(path) => Template::load_in(path, unit_system),
        }
    }
}

/// The templates that can be named by id.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bank {
    /// The id and path of each of the instructor's templates.
    own: Vec<(String, PathBuf)>,
    unreadable: Vec<Unreadable>,
}

impl Bank {
    /// The built-in bank, with the templates in `folders` before it.
    pub fn with_folders(folders: &[PathBuf]) -> Result<Self> {
        let mut bank = Self::default();
        let mut searched: Vec<&Path> = Vec::new();

        for folder in folders {
            if searched
                .iter()
                .any(|earlier| is_same_place(earlier, folder))
            {
                continue;
            }
            searched.push(folder);

            let contents = FolderContents::of(folder)?;
            for (id, path) in contents.templates {
                bank.add(id, path)?;
            }
            bank.unreadable.extend(contents.unreadable);
        }

        Ok(bank)
    }

    fn add(&mut self, id: String, path: PathBuf) -> Result<()> {
        let Some(other) = self.own_path(&id) else {
            self.own.push((id, path));
            return Ok(());
        };
        if is_same_place(other, &path) {
            return Ok(());
        }

        let message = format!(
            "{} and {} both have the id `{id}`",
            other.display(),
            path.display()
        );
        Err(Error::new(message).help("change one `id`"))
    }

    /// The folder in `parent` that is taken as a bank without being named.
    pub fn folder_in(parent: &Path) -> Option<PathBuf> {
        let folder = parent.join("bank");
        folder.is_dir().then_some(folder)
    }

    /// A warning for each entry of its folders that cannot be read.
    pub fn passed_over(&self) -> Vec<String> {
        self.unreadable.iter().map(ToString::to_string).collect()
    }

    /// Finds a bank id, or a path that is relative to `folder`.
    pub fn locate(&self, name: &str, folder: &Path) -> Result<Location> {
        if is_yaml(Path::new(name)) || name.contains(['/', '\\']) {
            // An assignment written on Windows still opens elsewhere.
            let relative = if cfg!(windows) {
                name.to_owned()
            } else {
                name.replace('\\', "/")
            };
            return Ok(Location::File(folder.join(relative)));
        }

        // Another problem of the same id must never stand in for the instructor's own.
        if let Some(entry) = self.unreadable_for(name) {
            let context = format!("cannot load your problem `{name}`");
            return Err(entry.error.clone().context(context));
        }

        match self.entries().into_iter().find(|(id, _)| *id == name) {
            Some((_, location)) => Ok(location),
            None => Err(self.unknown(name)),
        }
    }

    fn unknown(&self, id: &str) -> Error {
        let known = self.entries().into_iter().map(|(id, _)| id);
        let error = unknown_id(id, known);
        if self.unreadable.is_empty() {
            return error;
        }

        let paths = self
            .unreadable
            .iter()
            .map(|entry| entry.path.to_string_lossy());
        let remedy = format!(
            "{}; it may be in what could not be read: {}",
            error.remedy().unwrap_or_default(),
            quoted_list(paths)
        );
        error.help(remedy)
    }

    fn own_path(&self, id: &str) -> Option<&Path> {
        let (_, path) = self.own.iter().find(|(own_id, _)| own_id == id)?;
        Some(path)
    }

    fn unreadable_for(&self, id: &str) -> Option<&Unreadable> {
        self.unreadable.iter().find(|entry| entry.may_be(id))
    }

    /// The instructor's templates, then the built-in ones that nothing of theirs replaces.
    fn entries(&self) -> Vec<(&str, Location)> {
        let mut entries = Vec::new();

        for (id, path) in &self.own {
            entries.push((id.as_str(), Location::File(path.clone())));
        }

        for id in built_in::ids() {
            let is_replaced = self.own_path(id).is_some() || self.unreadable_for(id).is_some();
            if !is_replaced {
                entries.push((id, Location::BuiltIn(id.to_owned())));
            }
        }

        entries
    }

    pub fn locations(&self) -> Vec<Location> {
        let entries = self.entries().into_iter();
        entries.map(|(_, location)| location).collect()
    }

    /// Every template, by level, topic and id.
    pub fn load_all(&self) -> Result<Vec<(Location, Template)>> {
        load_in_order(self.locations())
    }

    /// The templates of one topic, by level and id. No other built-in one is read.
    pub fn load_topic(&self, topic: &str) -> Result<Vec<(Location, Template)>> {
        let mut locations = self.locations();
        locations.retain(|location| match location {
            Location::BuiltIn(id) => built_in::has_topic(id, topic),
            Location::File(_) => true,
        });

        let mut templates = load_in_order(locations)?;
        templates.retain(|(_, template)| template.topic.as_deref() == Some(topic));
        Ok(templates)
    }
}

fn load_in_order(locations: Vec<Location>) -> Result<Vec<(Location, Template)>> {
    let load = |location: Location| {
        let template = location.load(None)?;
        Ok((location, template))
    };

    let mut templates = parallel::try_map(locations.into_par_iter(), load)?;
    templates.sort_by_cached_key(|(_, template)| {
        (template.level, template.topic.clone(), template.id.clone())
    });
    Ok(templates)
}

/// Whether two paths lead to one file or folder.
fn is_same_place(first: &Path, second: &Path) -> bool {
    match (first.canonicalize(), second.canonicalize()) {
        (Ok(first), Ok(second)) => first == second,
        _ => first == second,
    }
}
