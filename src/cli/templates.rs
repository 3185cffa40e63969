//! How commands are told where templates are.

use std::path::{Path, PathBuf};

use crate::base::Result;
use crate::problem::bank::{Bank, Location};

#[derive(Debug, clap::Args)]
pub(super) struct BankArgs {
    /// A folder of your own templates, searched before the built-in bank; `./bank` is found without it
    #[arg(long = "bank", value_name = "DIR")]
    folders: Vec<PathBuf>,
}

impl BankArgs {
    pub fn bank(&self) -> Result<Bank> {
        Bank::with_folders(
            &self
                .folders
                .iter()
                .cloned()
                .chain(Bank::folder_in(Path::new("")))
                .collect::<Vec<_>>(),
        )
    }

    /// Finds a bank id or a path.
    pub fn locate(&self, name: &str) -> Result<Location> {
        self.bank()?.locate(name, Path::new(""))
    }
}

/// Reads `NAME=TEXT` for clap.
pub(super) fn name_and_text(argument: &str) -> Result<(String, String), &'static str> {
    argument
        .split_once('=')
        .map(|(name, text)| (name.trim().to_owned(), text.to_owned()))
        .ok_or("expected a name, `=` and a value")
}
