//! An assignment's folder, held by one run at a time.

use std::fs::{self, File, TryLockError};
use std::path::{Component, Path, PathBuf};
use std::time::Duration;

use super::journal::Staging;
use super::ledger::{LEDGER, Ledger};
use crate::base::{Error, Result, files};

/// These are relative to the folder.
pub(super) const RECORD: &str = "instructor/issued.json";
const INSTRUCTOR: &str = "instructor";
const LOCK: &str = "instructor/.lock";
const SERVER_LOCK: &str = "instructor/.serving";

const PAUSE: Duration = Duration::from_millis(50);
const MOST_PAUSES: usize = 100;

/// The system drops the lock when the process ends, however it ends.
#[derive(Debug)]
pub(crate) struct Folder {
    root: PathBuf,
    _lock: File,
    /// Dropped after the lock, which must be closed before it can be removed.
    _new_paths: NewPaths,
}

/// What was made to hold the lock, so that a run which issues nothing leaves no trace.
#[derive(Debug)]
struct NewPaths {
    root: PathBuf,
    deepest_first: Vec<PathBuf>,
}

impl Folder {
    /// Whether anything has been issued into `root`, if only by a run that was cut short.
    pub fn has_record(root: &Path) -> bool {
        let has = |name| root.join(name).exists();
        has(RECORD) || has(LEDGER) || Staging::of(root).is_committing()
    }

    /// Takes a folder that `generate` has written.
    pub fn open(root: &Path) -> Result<Self> {
        Self::require_record(root)?;
        Self::create(root)
    }

    /// As [`Self::open`], waiting a little for any other run. Servers that start together each
    /// need the folder for a moment.
    pub fn open_in_turn(root: &Path) -> Result<Self> {
        Self::require_record(root)?;

        for _ in 0..MOST_PAUSES {
            match Self::take_if_free(root)? {
                Some(folder) => return Ok(folder),
                None => std::thread::sleep(PAUSE),
            }
        }
        Self::create(root)
    }

    fn require_record(root: &Path) -> Result<()> {
        if !Self::has_record(root) {
            return Err(Error::new(format!("{} has no {RECORD}", root.display()))
                .help("name the folder that `strutset generate` wrote"));
        }
        Ok(())
    }

    /// Takes a folder, making it if need be, and finishes any commit that was cut short.
    pub fn create(root: &Path) -> Result<Self> {
        Self::take_if_free(root)?.ok_or_else(|| in_use(root))
    }

    fn take_if_free(root: &Path) -> Result<Option<Self>> {
        let lock_path = root.join(LOCK);
        let missing = lock_path.ancestors().take_while(|path| !path.exists());
        let deepest_first = missing.map(Path::to_owned).collect();

        files::create_folder(&root.join(INSTRUCTOR))?;
        let Some(lock) = lock_if_free(&lock_path)? else {
            return Ok(None);
        };
        let folder = Self {
            root: root.to_owned(),
            _lock: lock,
            _new_paths: NewPaths {
                root: root.to_owned(),
                deepest_first,
            },
        };

        Staging::of(root).recover()?;
        Ok(Some(folder))
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// `None` where nothing has been issued, or only by a release without ledgers.
    pub fn open_ledger(&self) -> Result<Option<Ledger>> {
        Ledger::open(&self.root)
    }

    /// Refuses any other server of the class, for as long as the result is kept.
    pub fn claim_for_server(&self) -> Result<File> {
        lock_if_free(&self.root.join(SERVER_LOCK))?.ok_or_else(|| {
            Error::new(format!("{} is being served already", self.root.display())).help(
                "use that server, or stop it first; only `serve --practice` can run beside it",
            )
        })
    }

    /// For a ledger that is to hold links.
    pub fn keep_ledger_to_owner(&self) -> Result<()> {
        files::keep_to_owner(&self.root.join(LEDGER))
    }

    /// `path` as seen from this folder, so that the two can be moved together.
    pub fn relative(&self, path: &Path) -> Option<String> {
        let from = self.root.canonicalize().ok()?;
        let to = path.canonicalize().ok()?;

        let pairs = from.components().zip(to.components());
        let shared = pairs.take_while(|(a, b)| a == b).count();
        if shared == 0 {
            return Some(to.to_string_lossy().into_owned());
        }

        let up = from.components().skip(shared).map(|_| Component::ParentDir);
        let down = to.components().skip(shared);
        let steps: Vec<_> = up
            .chain(down)
            .map(|step| step.as_os_str().to_string_lossy())
            .collect();
        Some(steps.join("/"))
    }
}

fn in_use(root: &Path) -> Error {
    Error::new(format!("another strutset is working in {}", root.display()))
        .help("wait for it to finish, then run the command again")
}

fn lock_if_free(path: &Path) -> Result<Option<File>> {
    let opened = File::options()
        .create(true)
        .truncate(false)
        .write(true)
        .open(path);
    let file = opened.map_err(|cause| Error::io("write", path, &cause))?;

    match file.try_lock() {
        Err(TryLockError::WouldBlock) => Ok(None),
        // Some network drives have no locks; files are still replaced whole there.
        Ok(()) | Err(TryLockError::Error(_)) => Ok(Some(file)),
    }
}

impl Drop for NewPaths {
    fn drop(&mut self) {
        if Folder::has_record(&self.root) {
            return;
        }
        for path in &self.deepest_first {
            // A folder that has come to hold anything else stays.
            let _ = fs::remove_dir(path).or_else(|_| fs::remove_file(path));
        }
    }
}
