//! Files wait in a hidden folder until all are made, and then move into place by renaming.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::base::{Error, Result, files, limits};
use crate::course::Folder;

const STAGING: &str = ".strutset-staging";
/// Lists the pages that the program wrote, which are all that it may ever remove.
const MANIFEST: &str = ".written.json";
const FOLDERS: [&str; 4] = ["sheets", "solutions", "print", "instructor"];

/// The length of each file, by its path below the output folder.
type Listing = BTreeMap<String, u64>;

#[derive(Debug)]
pub(super) struct Staging<'a> {
    folder: &'a Folder,
    root: PathBuf,
    staged: Mutex<Listing>,
}

impl<'a> Staging<'a> {
    /// Also clears what a run that was killed left behind.
    pub fn begin(folder: &'a Folder) -> Result<Self> {
        let staging = Self {
            folder,
            root: folder.instructor().join(STAGING),
            staged: Mutex::default(),
        };
        staging.clear().map(|()| staging)
    }

    pub fn clear(&self) -> Result<()> {
        self.staged().clear();
        match fs::remove_dir_all(&self.root) {
            Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
                Err(Error::io("remove", &self.root, &cause))
            }
            _ => {
                fs::create_dir(&self.root).map_err(|cause| Error::io("create", &self.root, &cause))
            }
        }
    }

    fn staged(&self) -> MutexGuard<'_, Listing> {
        self.staged.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn write(&self, name: String, content: &[u8]) -> Result<()> {
        self.stream(name, |write| write(content))
    }

    /// Makes a file of whatever `produce` writes.
    pub fn stream(
        &self,
        name: String,
        produce: impl FnOnce(&mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()>,
    ) -> Result<()> {
        let path = self.root.join(&name);
        let failed = |cause: io::Error| Error::io("write", &self.folder.root().join(&name), &cause);
        let mut file =
            BufWriter::new(with_parent(&path, |path| File::create(path)).map_err(failed)?);
        let mut length = 0;
        produce(&mut |bytes| {
            length += bytes.len() as u64;
            file.write_all(bytes).map_err(failed)
        })?;
        file.flush().map_err(failed)?;
        self.staged().insert(name, length);
        Ok(())
    }

    /// Refuses, while nothing has changed yet, a file where a folder must go or a folder where a file must.
    pub fn check_destinations(&self) -> Result<()> {
        let (root, staged) = (self.folder.root(), self.staged());
        let folders: BTreeSet<_> = staged
            .keys()
            .flat_map(|name| Path::new(name).ancestors().skip(1))
            .collect();
        let mut files = staged.keys().map(|name| root.join(name));
        let blocked = folders
            .into_iter()
            .map(|folder| root.join(folder))
            .find(|path| path.is_file());
        match blocked.or_else(|| files.find(|path| path.is_dir())) {
            Some(path) => Err(Error::new(format!("{} is in the way", path.display()))
                .help("move it, or write to another folder with --out")),
            None => Ok(()),
        }
    }

    /// Moves the files in. Unless the record `continues` the earlier one, pages that were not made again show
    /// numbers that are no longer issued, and are removed; the result warns of those that had been edited.
    pub fn put_in_place(self, continues: bool) -> Result<Vec<String>> {
        let (root, manifest) = (self.folder.root(), self.folder.instructor().join(MANIFEST));
        let mut listing = std::mem::take(&mut *self.staged());
        for folder in FOLDERS {
            if !root.join(folder).exists()
                && fs::rename(self.root.join(folder), root.join(folder)).is_ok()
            {
                continue;
            }
            for name in listing
                .keys()
                .filter(|name| Path::new(name).starts_with(folder))
            {
                let path = root.join(name);
                with_parent(&path, |path| fs::rename(self.root.join(name), path)).map_err(
                    |cause| {
                        Error::io("replace", &path, &cause)
                            .help("close it, and run the same command again to finish")
                    },
                )?;
            }
        }
        let mut warnings = Vec::new();
        let renewed: BTreeSet<_> = listing
            .keys()
            .filter(|_| !continues)
            .map(|name| name.to_lowercase())
            .collect();
        for (name, length) in earlier_listing(&manifest) {
            let path = root.join(&name);
            if continues {
                listing.entry(name).or_insert(length);
            } else if !renewed.contains(&name.to_lowercase())
                && let Ok(found) = path.metadata()
                && (found.len() != length || fs::remove_file(&path).is_err())
            {
                warnings.push(format!(
                    "{} is left over from the earlier issue; do not hand it out",
                    path.display()
                ));
            }
        }
        let json = serde_json::to_vec(&listing)
            .map_err(|cause| Error::io("write", &manifest, &cause.into()))?;
        files::write_atomic(&manifest, &json).map(|()| warnings)
    }
}

impl Drop for Staging<'_> {
    fn drop(&mut self) {
        // The next run clears what cannot be removed now.
        let _ = fs::remove_dir_all(&self.root);
    }
}

/// Does `act`, making the folder of `path` if that is what it lacks.
fn with_parent<T>(path: &Path, act: impl Fn(&Path) -> io::Result<T>) -> io::Result<T> {
    match (act(path), path.parent()) {
        (Err(cause), Some(parent)) if cause.kind() == io::ErrorKind::NotFound => {
            fs::create_dir_all(parent).and_then(|()| act(path))
        }
        (outcome, _) => outcome,
    }
}

/// What earlier runs wrote. A list that is lost or damaged only means that nothing is removed.
fn earlier_listing(manifest: &Path) -> Listing {
    let json = files::read_bytes(manifest, limits::RECORD_BYTES).unwrap_or_default();
    let mut listing: Listing = serde_json::from_slice(&json).unwrap_or_default();
    listing.retain(|name, _| {
        let path = Path::new(name);
        FOLDERS.iter().any(|folder| path.starts_with(folder))
            && !path.iter().any(|step| step == "..")
    });
    listing
}
