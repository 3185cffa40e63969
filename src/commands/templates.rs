//! How commands are told where templates are.

use std::path::{Path, PathBuf};

use crate::base::Result;
use crate::problem::Template;
use crate::problem::bank::{Bank, Location};
use crate::problem::spec::UnitSystem;

/// A problem, named as on the command line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Problem {
    /// A bank id, or the path of a template.
    pub name: String,
    /// Folders of templates to search before the built-in bank; `./bank` is found without being
    /// listed.
    pub banks: Vec<PathBuf>,
    /// Poses the problem in these units, if its template provides for them.
    pub unit_system: Option<UnitSystem>,
}

impl Problem {
    /// The problem with this id or path, in its own units.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            banks: Vec::new(),
            unit_system: None,
        }
    }

    /// Finds and loads its template.
    ///
    /// # Errors
    /// There is no such problem, or its template is unsound.
    pub fn load(&self) -> Result<Template> {
        self.locate()?.load(self.unit_system)
    }

    pub(super) fn locate(&self) -> Result<Location> {
        bank(&self.banks)?.locate(&self.name, Path::new(""))
    }
}

/// The built-in bank, with `folders` and the working folder's own before it.
pub(super) fn bank(folders: &[PathBuf]) -> Result<Bank> {
    let mut folders = folders.to_vec();
    folders.extend(Bank::folder_in(Path::new("")));
    Bank::with_folders(&folders)
}
