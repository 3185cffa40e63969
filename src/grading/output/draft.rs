//! A folder in which a run's files wait until all are made, so that a failure replaces none of them.

use std::fs;
use std::path::{Path, PathBuf};

use crate::base::{Error, Result, files};

/// Hidden, and only ever used by the run that holds the assignment's lock.
const NAME: &str = ".strutset-draft";

pub(super) struct Draft {
    waiting: PathBuf,
    target: PathBuf,
}

impl Draft {
    /// For files in `target` and in its one `subfolder`. The draft of a run that was killed is cleared away.
    pub fn new(target: &Path, subfolder: &str) -> Result<Self> {
        let draft = Self {
            waiting: target.join(NAME),
            target: target.to_owned(),
        };
        let _ = fs::remove_dir_all(&draft.waiting);
        for folder in [&draft.target, &draft.waiting].map(|folder| folder.join(subfolder)) {
            files::create_folder(&folder)?;
        }
        Ok(draft)
    }

    pub fn add(&self, name: &str, content: impl AsRef<[u8]>) -> Result<()> {
        let target = self.target.join(name);
        if target.is_dir() {
            return Err(Error::new(format!(
                "the folder {} is in the way of a file",
                target.display()
            ))
            .help("move it"));
        }
        fs::write(self.waiting.join(name), content)
            .map_err(|cause| Error::io("write", &target, &cause))
    }

    /// Puts a file in its place in one step, with the permissions of the one that it replaces.
    pub fn publish(&self, name: &str) -> Result<()> {
        let (from, to) = (self.waiting.join(name), self.target.join(name));
        let permissions = to
            .metadata()
            .ok()
            .filter(|old| old.is_file())
            .map(|old| old.permissions());
        let permitted = permissions.map_or(Ok(()), |permissions| {
            fs::set_permissions(&from, permissions)
        });
        permitted
            .and_then(|()| fs::rename(&from, &to))
            .map_err(|cause| Error::io("write", &to, &cause))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.waiting);
    }
}
