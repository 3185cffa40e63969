//! The ledger as a SQLite file: numbered entries, and copies of files. Nothing in it is ever
//! changed.
//!
//! A run's additions are staged as a small ledger of their own. That one becomes the folder's
//! ledger if there is none, and is otherwise appended to it in one transaction.

use std::fmt;
use std::path::{Path, PathBuf};

use rusqlite::{Connection, ErrorCode, OpenFlags, OptionalExtension};
use serde::{Deserialize, Serialize};
use sha2::{Digest as _, Sha256};

use crate::base::{Error, Result};

/// Relative to the assignment's folder.
pub(super) const LEDGER: &str = "instructor/ledger.sqlite";
/// Written with the first ledger, so that losing that is not taken for format 1.
pub(super) const NOTE: &str = "instructor/ledger.txt";
pub(super) const NOTE_TEXT: &str = "\
ledger.sqlite holds this assignment's seed, answer files, decisions, extensions and grades.
Back it up with issued.json, and keep both from students.
";
/// The newest format. Format 1 is a folder without a ledger.
const FORMAT: u32 = 2;

const SCHEMA: &str = "
    CREATE TABLE entries (
        number INTEGER PRIMARY KEY,
        run    TEXT NOT NULL,
        time   TEXT,
        event  TEXT NOT NULL
    );
    CREATE TABLE files (
        digest  TEXT PRIMARY KEY,
        content BLOB NOT NULL
    );
    CREATE TRIGGER entries_stay_the_same BEFORE UPDATE ON entries
        BEGIN SELECT RAISE(ABORT, 'the ledger is only appended to'); END;
    CREATE TRIGGER entries_stay BEFORE DELETE ON entries
        BEGIN SELECT RAISE(ABORT, 'the ledger is only appended to'); END;
    CREATE TRIGGER files_stay_the_same BEFORE UPDATE ON files
        BEGIN SELECT RAISE(ABORT, 'the ledger is only appended to'); END;
    CREATE TRIGGER files_stay BEFORE DELETE ON files
        BEGIN SELECT RAISE(ABORT, 'the ledger is only appended to'); END;
";

/// Entries of a run that is already there are left out, so this may be repeated after a crash.
const APPEND_STAGED: &str = "
    BEGIN;
    INSERT OR IGNORE INTO files SELECT digest, content FROM staged.files;
    INSERT INTO entries (run, time, event)
        SELECT run, time, event FROM staged.entries
        WHERE run NOT IN (SELECT run FROM main.entries)
        ORDER BY number;
    COMMIT;
";

const RESTORE: &str = "restore it from a backup; or go on without it and ledger.txt, and name \
    every answer file to `grade` again, which keeps the decisions in review.csv but loses \
    extensions and drops";

/// The SHA-256 of a file, by which the ledger knows its copy.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Digest(String);

impl Digest {
    pub fn of(content: &[u8]) -> Self {
        let hash = Sha256::digest(content);
        Self(hash.iter().map(|byte| format!("{byte:02x}")).collect())
    }
}

/// One line of the ledger.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    /// In UTC. What `generate` writes has none, so that a seed always gives the same bytes.
    pub time: Option<String>,
    /// As JSON.
    pub event: String,
}

/// A folder's ledger, open for reading.
#[derive(Debug)]
pub(crate) struct Ledger {
    path: PathBuf,
    connection: Connection,
}

impl Ledger {
    /// `None` for a folder of format 1.
    pub(super) fn open(root: &Path) -> Result<Option<Self>> {
        let path = root.join(LEDGER);
        if !path.exists() && root.join(NOTE).exists() {
            return Err(Error::new(format!("{} is missing", path.display())).help(RESTORE));
        }
        if !path.exists() {
            return Ok(None);
        }

        // Only a connection that may write can roll back an append that was cut short.
        let opened = Connection::open_with_flags(&path, OpenFlags::SQLITE_OPEN_READ_WRITE);
        let connection = opened.map_err(|cause| unreadable(&path, &cause))?;

        let ledger = Self { path, connection };
        ledger.check_format()?;
        Ok(Some(ledger))
    }

    fn check_format(&self) -> Result<()> {
        let format: u32 = self
            .connection
            .pragma_query_value(None, "user_version", |row| row.get(0))
            .map_err(|cause| unreadable(&self.path, &cause))?;

        match format {
            0 | 1 => Err(self.damaged("it is empty, or not a ledger")),
            2..=FORMAT => Ok(()),
            newer => Err(Error::newer_format(self.path.display(), newer, FORMAT)),
        }
    }

    /// Oldest first.
    pub fn entries(&self) -> Result<Vec<Entry>> {
        self.select_entries()
            .map_err(|cause| unreadable(&self.path, &cause))
    }

    fn select_entries(&self) -> rusqlite::Result<Vec<Entry>> {
        let query = "SELECT time, event FROM entries ORDER BY number";
        let mut statement = self.connection.prepare(query)?;

        let entries = statement.query_map([], |row| {
            Ok(Entry {
                time: row.get(0)?,
                event: row.get(1)?,
            })
        })?;
        entries.collect()
    }

    /// The copy of a file that an entry names.
    pub fn file(&self, digest: &Digest) -> Result<Vec<u8>> {
        let query = "SELECT content FROM files WHERE digest = ?1";
        let found: Option<Vec<u8>> = self
            .connection
            .query_row(query, [&digest.0], |row| row.get(0))
            .optional()
            .map_err(|cause| unreadable(&self.path, &cause))?;

        match found {
            Some(content) if Digest::of(&content) == *digest => Ok(content),
            _ => Err(self.damaged("its copy of a file is missing or altered")),
        }
    }

    pub fn damaged(&self, cause: impl fmt::Display) -> Error {
        damaged(&self.path, cause)
    }
}

/// What one run adds to the ledger.
#[derive(Debug)]
pub(crate) struct Additions<'a> {
    /// How many entries the ledger has, which sets this run apart from a like one before it.
    pub entries_before: usize,
    pub entries: &'a [Entry],
    pub files: Vec<(&'a Digest, &'a [u8])>,
}

impl Additions<'_> {
    /// Writes a new ledger at `path` that holds nothing else.
    pub(super) fn write(&self, path: &Path) -> rusqlite::Result<()> {
        let mut connection = Connection::open(path)?;
        // Nothing counts until the whole update is committed, so there is nothing to roll back.
        connection.pragma_update(None, "journal_mode", "OFF")?;

        let transaction = connection.transaction()?;
        transaction.pragma_update(None, "user_version", FORMAT)?;
        transaction.execute_batch(SCHEMA)?;
        self.insert(&transaction)?;
        transaction.commit()
    }

    fn insert(&self, connection: &Connection) -> rusqlite::Result<()> {
        let run = self.name();

        let mut insert =
            connection.prepare("INSERT INTO entries (run, time, event) VALUES (?1, ?2, ?3)")?;
        for entry in self.entries {
            insert.execute((&run, &entry.time, &entry.event))?;
        }

        let mut insert = connection.prepare("INSERT INTO files VALUES (?1, ?2)")?;
        for (digest, content) in &self.files {
            insert.execute((&digest.0, content))?;
        }
        Ok(())
    }

    /// Such as `12-9f86d081`.
    fn name(&self) -> String {
        let events: String = self.entries.iter().map(|entry| &*entry.event).collect();
        let Digest(digest) = Digest::of(events.as_bytes());
        format!("{}-{}", self.entries_before + 1, &digest[..8])
    }
}

/// Appends the ledger at `staged` to that of the folder at `root`, whole or not at all.
pub(super) fn append(root: &Path, staged: &Path) -> Result<()> {
    let path = root.join(LEDGER);

    let appended = || {
        let connection = Connection::open_with_flags(&path, OpenFlags::SQLITE_OPEN_READ_WRITE)?;
        // As bytes, a path need not be UTF-8.
        let staged = staged.as_os_str().as_encoded_bytes();
        connection.execute("ATTACH DATABASE ?1 AS staged", [staged])?;
        connection.execute_batch(APPEND_STAGED)
    };
    appended().map_err(|cause| unwritable(root, &cause))
}

pub(super) fn unwritable(root: &Path, cause: &rusqlite::Error) -> Error {
    let path = root.join(LEDGER);

    Error::new(format!("cannot write {}: {cause}", path.display())).help(
        "nothing was changed; make room on the disk, close any program that has the file open, \
         and run the command again",
    )
}

fn unreadable(path: &Path, cause: &rusqlite::Error) -> Error {
    match cause.sqlite_error_code() {
        Some(ErrorCode::DatabaseBusy | ErrorCode::CannotOpen | ErrorCode::SystemIoFailure) => {
            Error::new(format!("cannot read {}: {cause}", path.display()))
                .help("close any program that has it open, and check that you may write to it")
        }
        _ => damaged(path, cause),
    }
}

fn damaged(path: &Path, cause: impl fmt::Display) -> Error {
    Error::new(format!("{} is damaged: {cause}", path.display())).help(RESTORE)
}
