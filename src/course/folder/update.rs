//! The files that one run writes and removes. They wait in a hidden folder until all are made.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, IoSlice, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::journal::{Mover, Staging, Step, Version, move_path};
use super::ledger::{self, Additions, LEDGER, LedgerFormat};
use super::lock::Folder;
use crate::base::{Error, Result, files};

/// Dropping it without a [`commit`](Self::commit) changes nothing. Names are relative to the
/// folder.
#[derive(Debug)]
pub(crate) struct Update<'a> {
    folder: &'a Folder,
    staging: Staging,
    lengths: Mutex<BTreeMap<String, u64>>,
    removals: BTreeSet<String>,
    already_read: Vec<Snapshot>,
}

/// How a file stood when it was read.
#[derive(Debug)]
pub(crate) struct Snapshot {
    path: PathBuf,
    version: Option<Version>,
}

impl Snapshot {
    pub fn of(path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            version: path.metadata().ok().as_ref().map(Version::of),
        }
    }

    /// Whether the file is still as it was.
    pub fn is_current(&self) -> bool {
        Self::of(&self.path).version == self.version
    }

    fn check(&self) -> Result<()> {
        if self.is_current() {
            return Ok(());
        }

        let message = format!("{} was saved while it was being read", self.path.display());
        Err(Error::new(message).help("nothing was changed; run the command again"))
    }
}

impl<'a> Update<'a> {
    /// Also clears what a run that was killed left behind.
    pub fn begin(folder: &'a Folder) -> Result<Self> {
        let staging = Staging::of(folder.root());
        staging.reset()?;
        Ok(Self {
            folder,
            staging,
            lengths: Mutex::default(),
            removals: BTreeSet::new(),
            already_read: Vec::new(),
        })
    }

    pub fn folder(&self) -> &'a Folder {
        self.folder
    }

    /// The length of each file that has been written so far.
    pub fn lengths(&self) -> MutexGuard<'_, BTreeMap<String, u64>> {
        self.lengths.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> Result<()> {
        self.write_slices(name, &mut [IoSlice::new(content.as_ref())])
    }

    /// As [`Self::write`], for a text that has not been joined.
    pub fn write_pieces(&self, name: &str, pieces: &[&str]) -> Result<()> {
        let slices = pieces.iter().map(|piece| IoSlice::new(piece.as_bytes()));

        self.write_slices(name, &mut Vec::from_iter(slices))
    }

    fn write_slices(&self, name: &str, slices: &mut [IoSlice<'_>]) -> Result<()> {
        let length: usize = slices.iter().map(|slice| slice.len()).sum();

        let created = create(&self.staging.staged(name));
        let written = created.and_then(|mut file| write_all_slices(&mut file, slices));
        written.map_err(|cause| self.cannot_write(name, &cause))?;

        self.lengths().insert(name.to_owned(), length as u64);
        Ok(())
    }

    /// For a file that only its owner may read.
    pub fn write_secret(&self, name: &str, content: impl AsRef<[u8]>) -> Result<()> {
        // The new file will take the permissions of any old one.
        files::keep_to_owner(&self.folder.root().join(name))?;

        self.write(name, "")?;
        files::keep_to_owner(&self.staging.staged(name))?;
        self.write(name, content)
    }

    /// For a file that could not be made again, and so must outlast a power cut.
    pub fn write_durably(&self, name: &str, content: &[u8]) -> Result<()> {
        self.write_with(name, |file| {
            let written = file.write_all(content).and_then(|()| file.flush());
            let synced = written.and_then(|()| file.get_ref().sync_all());
            synced.map_err(|cause| self.cannot_write(name, &cause))
        })
    }

    /// For content that is too large to hold in memory.
    pub fn write_with<T>(
        &self,
        name: &str,
        fill: impl FnOnce(&mut BufWriter<File>) -> Result<T>,
    ) -> Result<T> {
        let failed = |cause: io::Error| self.cannot_write(name, &cause);

        let mut file = BufWriter::new(create(&self.staging.staged(name)).map_err(failed)?);
        let outcome = fill(&mut file)?;
        // Seeking also flushes.
        let length = file.seek(io::SeekFrom::End(0)).map_err(failed)?;

        self.lengths().insert(name.to_owned(), length);
        Ok(outcome)
    }

    /// The error for a failed write, which names the file as the instructor knows it.
    pub fn cannot_write(&self, name: &str, cause: &io::Error) -> Error {
        Error::io("write", &self.folder.root().join(name), cause)
    }

    /// Removes a file, if there is one.
    pub fn remove(&mut self, name: &str) {
        self.removals.insert(name.to_owned());
    }

    /// Has the commit fail if the file has been saved again, with typing that would be lost.
    pub fn require_unchanged(&mut self, snapshot: Snapshot) {
        self.already_read.push(snapshot);
    }

    /// Stages this run's additions to the ledger. It is called once.
    pub fn add_to_ledger(&self, additions: &Additions<'_>) -> Result<()> {
        let root = self.folder.root();
        let path = if root.join(LEDGER).exists() {
            self.staging.additions()
        } else {
            self.write(ledger::NOTE, ledger::NOTE_TEXT)?;
            self.staging.staged(LEDGER)
        };

        files::create_folder(path.parent().unwrap_or(&path))?;
        if additions.format == LedgerFormat::Served {
            File::create(&path).map_err(|cause| self.cannot_write(LEDGER, &cause))?;
            files::keep_to_owner(&path)?;
        }
        additions
            .write(&path)
            .map_err(|cause| ledger::unwritable(root, &cause))
    }

    /// Makes every change, or on an error none.
    pub fn commit(self) -> Result<()> {
        self.commit_by(&mut move_path)
    }

    pub(super) fn commit_by(self, mover: Mover<'_>) -> Result<()> {
        let mut steps = Vec::new();

        for name in &self.removals {
            if let Ok(old) = self.folder.root().join(name).symlink_metadata()
                && !old.is_dir()
            {
                steps.push(Step {
                    name: name.into(),
                    old: Some(Version::of(&old)),
                    only_removes: true,
                });
            }
        }
        self.plan(Path::new(""), &mut steps)?;

        for snapshot in &self.already_read {
            snapshot.check()?;
        }
        self.staging.commit(&steps, mover)
    }

    /// Adds the steps for what is staged in `parent`. A folder that exists is filled, never
    /// replaced.
    fn plan(&self, parent: &Path, steps: &mut Vec<Step>) -> Result<()> {
        let root = self.folder.root();

        for name in self.staged_in(parent)? {
            let staged = self.staging.staged(&name);
            let target = root.join(&name);
            let old = target.symlink_metadata().ok();

            if old.is_some() && staged.is_dir() != target.is_dir() {
                return Err(Error::new(format!("{} is in the way", target.display()))
                    .help("move it, and run the command again; nothing was changed"));
            }
            if target.is_dir() {
                self.plan(&name, steps)?;
                continue;
            }

            inherit_permissions(&staged, &target)
                .map_err(|cause| Error::io("write", &target, &cause))?;
            steps.push(Step {
                name,
                old: old.as_ref().map(Version::of),
                only_removes: false,
            });
        }
        Ok(())
    }

    fn staged_in(&self, parent: &Path) -> Result<BTreeSet<PathBuf>> {
        let folder = self.staging.staged(parent);
        let failed = |cause: io::Error| Error::io("read", &folder, &cause);

        let mut names = BTreeSet::new();
        for entry in folder.read_dir().map_err(failed)? {
            names.insert(parent.join(entry.map_err(failed)?.file_name()));
        }
        Ok(names)
    }
}

impl Drop for Update<'_> {
    fn drop(&mut self) {
        // An unfinished commit needs its files. The next update clears what cannot be removed now.
        if !self.staging.is_committing() {
            let _ = self.staging.remove();
        }
    }
}

/// Creates a file, making its folder if that is what it lacks.
fn create(path: &Path) -> io::Result<File> {
    match (File::create(path), path.parent()) {
        (Err(cause), Some(parent)) if cause.kind() == io::ErrorKind::NotFound => {
            fs::create_dir_all(parent)?;
            File::create(path)
        }
        (outcome, _) => outcome,
    }
}

/// As `Write::write_all_vectored`, which is not yet stable.
pub(super) fn write_all_slices(
    file: &mut impl Write,
    mut slices: &mut [IoSlice<'_>],
) -> io::Result<()> {
    // This skips any that are empty.
    IoSlice::advance_slices(&mut slices, 0);

    while !slices.is_empty() {
        match file.write_vectored(slices) {
            Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
            Ok(count) => IoSlice::advance_slices(&mut slices, count),
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
            Err(cause) => return Err(cause),
        }
    }
    Ok(())
}

/// Gives a staged file the access that it would have had, if it had been written in place.
fn inherit_permissions(staged: &Path, target: &Path) -> io::Result<()> {
    let old = target.metadata().ok();
    #[cfg(unix)]
    inherit_group(staged, target, old.as_ref());

    match old.as_ref().map(Metadata::permissions) {
        Some(permissions) => fs::set_permissions(staged, permissions),
        None => Ok(()),
    }
}

#[cfg(unix)]
fn inherit_group(staged: &Path, target: &Path, old: Option<&Metadata>) {
    use std::os::unix::fs::{MetadataExt, chown};
    const PASSES_ON_ITS_GROUP: u32 = 0o2000;

    let of_folder = || {
        let folder = target.parent()?.metadata().ok()?;
        (folder.mode() & PASSES_ON_ITS_GROUP != 0).then(|| folder.gid())
    };
    if let Some(group) = old.map(Metadata::gid).or_else(of_folder) {
        // Only a member of the group may give a file to it.
        let _ = chown(staged, None, Some(group));
    }
}
