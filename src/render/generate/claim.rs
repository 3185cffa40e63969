//! The output folder, taken so that a run which issues nothing leaves no trace.

use std::fs;
use std::path::{Path, PathBuf};

use crate::base::Result;
use crate::course::Folder;

#[derive(Debug)]
pub(super) struct Claim {
    pub folder: Folder,
    /// Dropped after the folder, whose lock must be closed before it can be removed.
    _made: Made,
}

/// What did not exist before, deepest first.
#[derive(Debug)]
struct Made {
    root: PathBuf,
    paths: Vec<PathBuf>,
}

impl Claim {
    pub fn take(root: &Path) -> Result<Self> {
        let lock = Folder::lock_file(root);
        let paths = lock
            .ancestors()
            .take_while(|path| !path.exists())
            .map(Path::to_owned)
            .collect();
        let folder = Folder::create(root)?;
        Ok(Self {
            folder,
            _made: Made {
                root: root.to_owned(),
                paths,
            },
        })
    }
}

impl Drop for Made {
    fn drop(&mut self) {
        if !Folder::has_record(&self.root) {
            for path in &self.paths {
                // A folder that has come to hold anything else stays.
                let _ = fs::remove_dir(path).or_else(|_| fs::remove_file(path));
            }
        }
    }
}
