//! Moves staged files into place and appends to the ledger, all or none.
//!
//! The moves are written down first. If one fails, those before it are undone. If the process dies,
//! the next run to take the folder makes the rest.

use std::fs::{self, Metadata};
use std::io;
use std::path::{Component, Path, PathBuf};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::ledger;
use crate::base::{Error, Result, files, limits};

/// Inside the instructor's folder, since it holds keys.
const STAGING: &str = "instructor/.strutset-staging";

/// Moves a file or a folder. Tests pass one that fails.
pub(super) type Mover<'a> = &'a mut dyn FnMut(&Path, &Path) -> io::Result<()>;

/// The hidden folder in which new files wait, and old ones are set aside.
#[derive(Debug)]
pub(super) struct Staging {
    root: PathBuf,
}

/// What happens to one file, or to one folder that is wholly new.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Step {
    /// Relative to the assignment's folder.
    pub name: PathBuf,
    /// The file that is there beforehand.
    pub old: Option<Version>,
    /// Whether nothing takes its place.
    pub only_removes: bool,
}

/// Enough to tell that a file has been saved again.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Version {
    length: u64,
    modified: Option<SystemTime>,
}

impl Version {
    pub fn of(file: &Metadata) -> Self {
        // Serde cannot write an earlier time.
        let modified = file
            .modified()
            .ok()
            .filter(|time| *time >= SystemTime::UNIX_EPOCH);
        Self {
            length: file.len(),
            modified,
        }
    }
}

impl Staging {
    pub fn of(root: &Path) -> Self {
        Self {
            root: root.to_owned(),
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.root.join(STAGING).join(name)
    }

    fn journal(&self) -> PathBuf {
        self.path("journal.json")
    }

    /// Where the file called `name` waits.
    pub fn staged(&self, name: impl AsRef<Path>) -> PathBuf {
        self.path("new").join(name)
    }

    /// Where the additions to a ledger that exists wait.
    pub fn additions(&self) -> PathBuf {
        self.path("additions.sqlite")
    }

    fn set_aside(&self, step_number: usize) -> PathBuf {
        self.path(&format!("old-{step_number}"))
    }

    pub fn is_committing(&self) -> bool {
        self.journal().exists()
    }

    /// Makes it empty, and private: its files have yet to take the permissions of those they
    /// replace.
    pub fn reset(&self) -> Result<()> {
        let folder = self.root.join(STAGING);
        self.remove()
            .map_err(|cause| Error::io("remove", &folder, &cause))?;

        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        let made = builder.recursive(false).create(&folder);
        made.map_err(|cause| Error::io("create", &folder, &cause))?;

        files::create_folder(&self.staged(""))
    }

    pub fn remove(&self) -> io::Result<()> {
        unless_missing(fs::remove_dir_all(self.root.join(STAGING)))
    }

    /// Takes every step, or none.
    pub fn commit(&self, steps: &[Step], mover: Mover<'_>) -> Result<()> {
        let journal = self.journal();
        let json = serde_json::to_vec(steps)
            .map_err(|cause| Error::io("write", &journal, &cause.into()))?;
        files::write_atomic(&journal, &json)?;

        for (number, step) in steps.iter().enumerate() {
            if let Err(cause) = self.take(number, step, mover) {
                let error = Error::io("replace", &self.root.join(&step.name), &cause);
                return self.give_up(error.help(CLOSE_IT), &steps[..=number], mover);
            }
        }

        // This comes last, since it alone cannot be undone.
        if let Err(error) = self.append_to_ledger() {
            return self.give_up(error, steps, mover);
        }
        self.close_journal()
    }

    /// Undoes the steps that were `taken`, and fails with `error`.
    fn give_up(&self, error: Error, taken: &[Step], mover: Mover<'_>) -> Result<()> {
        if self.undo(taken, mover).is_err() {
            return Err(error.help(FINISH));
        }
        self.close_journal()?;
        Err(error)
    }

    fn append_to_ledger(&self) -> Result<()> {
        let additions = self.additions();
        if !additions.exists() {
            return Ok(());
        }
        ledger::append(&self.root, &additions)
    }

    /// Finishes the commit of a run that died in it. A file that has been saved since then is left
    /// alone.
    pub fn recover(&self) -> Result<()> {
        if !self.is_committing() {
            return Ok(());
        }

        for (number, step) in self.read_journal()?.iter().enumerate() {
            let target = self.root.join(&step.name);
            let found = target
                .symlink_metadata()
                .ok()
                .map(|file| Version::of(&file));
            let is_pending = step.only_removes || self.staged(&step.name).exists();

            if is_pending && (found.is_none() || found == step.old) {
                self.take(number, step, &mut move_path)
                    .map_err(|cause| Error::io("replace", &target, &cause).help(FINISH))?;
            }
        }

        self.append_to_ledger()
            .map_err(|error| error.help(FINISH))?;
        self.close_journal()?;
        // Whatever cannot be removed now is cleared by the next update.
        let _ = self.remove();
        Ok(())
    }

    fn take(&self, number: usize, step: &Step, mover: Mover<'_>) -> io::Result<()> {
        let target = self.root.join(&step.name);

        if step.old.is_some() {
            unless_missing(mover(&target, &self.set_aside(number)))?;
        }
        if !step.only_removes {
            mover(&self.staged(&step.name), &target)?;
        }
        Ok(())
    }

    /// New files go back to where they waited, so that the journal stays true if this too is cut
    /// short.
    fn undo(&self, steps: &[Step], mover: Mover<'_>) -> io::Result<()> {
        for (number, step) in steps.iter().enumerate().rev() {
            let target = self.root.join(&step.name);
            let staged = self.staged(&step.name);
            let old = self.set_aside(number);

            if !step.only_removes && !staged.exists() {
                mover(&target, &staged)?;
            }
            if old.symlink_metadata().is_ok() {
                mover(&old, &target)?;
            }
        }
        Ok(())
    }

    fn read_journal(&self) -> Result<Vec<Step>> {
        let journal = self.journal();
        let json = files::read_bytes(&journal, limits::RECORD_BYTES)?;

        let is_inside = |step: &Step| {
            step.name
                .components()
                .all(|part| matches!(part, Component::Normal(_)))
        };
        match serde_json::from_slice::<Vec<Step>>(&json) {
            Ok(steps) if steps.iter().all(is_inside) => Ok(steps),
            _ => Err(
                Error::new(format!("{} is damaged", journal.display())).help(
                    "copy the whole folder for safety, delete that file, \
                 and run the interrupted command again",
                ),
            ),
        }
    }

    fn close_journal(&self) -> Result<()> {
        let journal = self.journal();
        fs::remove_file(&journal).map_err(|cause| Error::io("remove", &journal, &cause))
    }
}

const CLOSE_IT: &str = "nothing was changed; if the file is open in another program, \
                        close it and run the command again";
const FINISH: &str = "close any program that has the folder's files open, and make room on the \
                      disk; the next command on the folder finishes the update";

fn unless_missing(outcome: io::Result<()>) -> io::Result<()> {
    match outcome {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(()),
        outcome => outcome,
    }
}

/// Renames, or copies where part of the folder is a link to another disk.
pub(super) fn move_path(from: &Path, to: &Path) -> io::Result<()> {
    match fs::rename(from, to) {
        Err(cause) if cause.kind() == io::ErrorKind::CrossesDevices => copy_across(from, to),
        outcome => outcome,
    }
}

fn copy_across(from: &Path, to: &Path) -> io::Result<()> {
    if from.is_dir() {
        fs::create_dir_all(to)?;
        for entry in from.read_dir()? {
            let name = entry?.file_name();
            copy_across(&from.join(&name), &to.join(&name))?;
        }
        return fs::remove_dir(from);
    }

    let copy = tempfile::NamedTempFile::new_in(to.parent().unwrap_or(to))?;
    fs::copy(from, &copy)?;
    copy.persist(to)?;
    fs::remove_file(from)
}
