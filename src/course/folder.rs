//! The output folder of one assignment, held by one run at a time.

use std::fs::{File, TryLockError};
use std::path::{Component, Path, PathBuf};

use super::Record;
use crate::base::{Error, Result, files, limits};
use crate::table::{self, CsvStyle};

const INSTRUCTOR: &str = "instructor";
const RECORD: &str = "issued.json";

/// The system drops the lock when the process ends, however it ends.
#[derive(Debug)]
pub(crate) struct Folder {
    root: PathBuf,
    _lock: File,
}

impl Folder {
    /// Whether anything has been issued into `root`.
    pub fn has_record(root: &Path) -> bool {
        root.join(INSTRUCTOR).join(RECORD).exists()
    }

    /// Takes a folder that `generate` has written.
    pub fn open(root: &Path) -> Result<Self> {
        if !Self::has_record(root) {
            return Err(
                Error::new(format!("{} has no {INSTRUCTOR}/{RECORD}", root.display()))
                    .help("name the folder that `strutset generate` wrote"),
            );
        }
        Self::create(root)
    }

    /// Takes a folder, making it if need be.
    pub fn create(root: &Path) -> Result<Self> {
        let instructor = root.join(INSTRUCTOR);
        files::create_folder(&instructor)?;
        let path = Self::lock_file(root);
        let lock = File::options()
            .create(true)
            .truncate(false)
            .write(true)
            .open(&path)
            .map_err(|cause| Error::io("write", &path, &cause))?;
        match lock.try_lock() {
            Err(TryLockError::WouldBlock) => Err(Error::new(format!(
                "another strutset is working in {}",
                root.display()
            ))
            .help("wait for it to finish, then run the command again")),
            // Some network drives have no locks; files are still replaced whole there.
            Ok(()) | Err(TryLockError::Error(_)) => Ok(Self {
                root: root.to_owned(),
                _lock: lock,
            }),
        }
    }

    pub fn lock_file(root: &Path) -> PathBuf {
        root.join(INSTRUCTOR).join(".lock")
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn instructor(&self) -> PathBuf {
        self.root.join(INSTRUCTOR)
    }

    pub fn read_record(&self) -> Result<Record> {
        let path = self.instructor().join(RECORD);
        Record::from_json(
            &path.display().to_string(),
            &files::read_bytes(&path, limits::RECORD_BYTES)?,
        )
    }

    /// Writes the record, its key and the answer grid. A different earlier record moves to the path returned.
    pub fn write_record(&self, record: &Record) -> Result<Option<PathBuf>> {
        let (path, json) = (self.instructor().join(RECORD), record.to_json()?);
        let earlier = path
            .exists()
            .then(|| files::read_bytes(&path, limits::RECORD_BYTES))
            .transpose()?;
        let kept = earlier
            .filter(|earlier| *earlier != json)
            .map(|earlier| self.keep(&earlier))
            .transpose()?;
        files::write_atomic(&path, &json)?;
        drop(json);
        files::write_atomic(
            &self.instructor().join("key.csv"),
            &record.key_table().to_csv(CsvStyle::PLAIN),
        )?;
        let grid = self.instructor().join("answers.csv");
        if !is_filled_in(&grid) {
            files::write_atomic(&grid, &record.answer_grid().to_csv(CsvStyle::EXCEL))?;
        }
        Ok(kept)
    }

    fn keep(&self, earlier: &[u8]) -> Result<PathBuf> {
        let history = self.instructor().join("history");
        files::create_folder(&history)?;
        let mut paths = (1_u32..).map(|number| history.join(format!("issued-{number}.json")));
        let path = paths.find(|path| !path.exists()).unwrap_or(history);
        files::write_atomic(&path, earlier).map(|()| path)
    }

    /// `path` as seen from this folder, so that the two can be moved together.
    pub fn relative(&self, path: &Path) -> Option<String> {
        let (from, to) = (self.root.canonicalize().ok()?, path.canonicalize().ok()?);
        let shared = from
            .components()
            .zip(to.components())
            .take_while(|(a, b)| a == b)
            .count();
        if shared == 0 {
            return Some(to.to_string_lossy().into_owned());
        }
        let steps = from
            .components()
            .skip(shared)
            .map(|_| Component::ParentDir)
            .chain(to.components().skip(shared));
        Some(
            steps
                .map(|step| step.as_os_str().to_string_lossy())
                .collect::<Vec<_>>()
                .join("/"),
        )
    }
}

/// Whether the instructor has typed anything into the grid, which must then not be replaced.
fn is_filled_in(grid: &Path) -> bool {
    let has_answers = |sheet: &table::Sheet| {
        sheet
            .rows
            .iter()
            .skip(1)
            .any(|row| row.cells.iter().skip(2).any(|cell| !cell.text().is_empty()))
    };
    grid.exists()
        && table::read(grid)
            .ok()
            .is_none_or(|book| book.sheets.iter().any(has_answers))
}
