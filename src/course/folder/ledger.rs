//! The ledger as a SQLite file: numbered entries, and copies of files. Nothing in it is ever
//! changed.
//!
//! A run's additions are staged as a small ledger of their own. That one becomes the folder's
//! ledger if there is none, and is otherwise appended to it in one transaction. A server appends
//! without the folder's lock, and relies on SQLite's.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::{
    Connection, ErrorCode, OpenFlags, OptionalExtension, Transaction, TransactionBehavior,
};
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
/// How long to wait for another program's transaction.
const PATIENCE: Duration = Duration::from_secs(30);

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
    INSERT OR IGNORE INTO files SELECT digest, content FROM staged.files;
    INSERT INTO entries (run, time, event)
        SELECT run, time, event FROM staged.entries
        WHERE run NOT IN (SELECT run FROM main.entries)
        ORDER BY number;
";

const RESTORE: &str = "restore it from a backup; or go on without it and ledger.txt, and name \
    every answer file to `grade` again, which keeps the decisions in review.csv but loses \
    extensions and drops";

/// What a reader must know of, to read a ledger. Format 1 is a folder without one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LedgerFormat {
    /// Answers come in files.
    Files = 2,
    /// The folder has been served, so answers may have been handed in online too.
    Served = 3,
}

const NEWEST_FORMAT: u32 = LedgerFormat::Served as u32;

/// The SHA-256 of a file, by which the ledger knows its copy.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Digest(String);

impl Digest {
    pub fn of(content: &[u8]) -> Self {
        Self::of_hash(&Sha256::digest(content))
    }

    fn of_hash(hash: &[u8]) -> Self {
        Self(hash.iter().map(|byte| format!("{byte:02x}")).collect())
    }

    /// In lower-case hexadecimal.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// One line of the ledger.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    /// In UTC. What `generate` writes has none, so that a seed always gives the same bytes.
    pub time: Option<String>,
    /// As JSON.
    pub event: String,
}

/// A folder's ledger, open.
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
        let connection = connect(&path).map_err(|cause| unreadable(&path, &cause))?;

        let ledger = Self { path, connection };
        ledger.check_format()?;
        Ok(Some(ledger))
    }

    fn check_format(&self) -> Result<()> {
        let format =
            format_of(&self.connection, "main").map_err(|cause| unreadable(&self.path, &cause))?;

        match format {
            0 | 1 => Err(self.damaged("it is empty, or not a ledger")),
            2..=NEWEST_FORMAT => Ok(()),
            newer => Err(Error::newer_format(
                self.path.display(),
                newer,
                NEWEST_FORMAT,
            )),
        }
    }

    /// Oldest first.
    pub fn entries(&self) -> Result<Vec<Entry>> {
        self.entries_after(0, usize::MAX)
    }

    /// At `most` so many of those that follow the first `skipped`, oldest first.
    pub fn entries_after(&self, skipped: usize, most: usize) -> Result<Vec<Entry>> {
        self.select_entries(skipped, most)
            .map_err(|cause| unreadable(&self.path, &cause))
    }

    fn select_entries(&self, skipped: usize, most: usize) -> rusqlite::Result<Vec<Entry>> {
        let query = "SELECT time, event FROM entries WHERE number > ?1 ORDER BY number LIMIT ?2";
        let mut statement = self.connection.prepare(query)?;
        let bounds = [skipped, most].map(|count| i64::try_from(count).unwrap_or(i64::MAX));

        let entries = statement.query_map(bounds, |row| {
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

    /// Keeps every other writer out, until the result is committed or dropped.
    pub fn begin_append(&self) -> Result<Appending<'_>> {
        let begun = Transaction::new_unchecked(&self.connection, TransactionBehavior::Immediate);

        Ok(Appending {
            path: &self.path,
            transaction: begun.map_err(|cause| cannot_write(&self.path, &cause))?,
        })
    }
}

/// An append that goes straight into the ledger.
#[derive(Debug)]
pub(crate) struct Appending<'a> {
    path: &'a Path,
    transaction: Transaction<'a>,
}

impl Appending<'_> {
    /// When this succeeds, the additions are on the disk.
    pub fn commit(self, additions: &Additions<'_>) -> Result<()> {
        let failed = |cause| cannot_write(self.path, &cause);

        additions.insert(&self.transaction).map_err(failed)?;
        self.transaction.commit().map_err(failed)
    }
}

/// What one run adds to the ledger.
#[derive(Debug)]
pub(crate) struct Additions<'a> {
    /// How many entries the ledger has, which sets this run apart from a like one before it.
    pub entries_before: usize,
    pub format: LedgerFormat,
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
        transaction.pragma_update(None, "user_version", self.format as u32)?;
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
        let mut events = Sha256::new();
        for entry in self.entries {
            events.update(&entry.event);
        }

        let Digest(digest) = Digest::of_hash(&events.finalize());
        format!("{}-{}", self.entries_before + 1, &digest[..8])
    }
}

/// Appends the ledger at `staged` to that of the folder at `root`, whole or not at all.
pub(super) fn append(root: &Path, staged: &Path) -> Result<()> {
    append_staged(&root.join(LEDGER), staged).map_err(|cause| unwritable(root, &cause))
}

fn append_staged(path: &Path, staged: &Path) -> rusqlite::Result<()> {
    let mut connection = connect(path)?;
    // As bytes, a path need not be UTF-8.
    let staged = staged.as_os_str().as_encoded_bytes();
    connection.execute("ATTACH DATABASE ?1 AS staged", [staged])?;

    // It must write before it reads: SQLite does not let a reader wait to become a writer.
    let transaction = connection.transaction()?;
    transaction.execute_batch(APPEND_STAGED)?;

    let needed = format_of(&transaction, "staged")?;
    if needed > format_of(&transaction, "main")? {
        transaction.pragma_update(Some("main"), "user_version", needed)?;
    }
    transaction.commit()
}

fn connect(path: &Path) -> rusqlite::Result<Connection> {
    let connection = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_WRITE)?;
    connection.busy_timeout(PATIENCE)?;

    // A commit is the removal of SQLite's journal, which must outlast a power cut too.
    connection.pragma_update(None, "synchronous", "EXTRA")?;
    connection.pragma_update(None, "fullfsync", true)?;
    Ok(connection)
}

fn format_of(connection: &Connection, database: &str) -> rusqlite::Result<u32> {
    connection.pragma_query_value(Some(database), "user_version", |row| row.get(0))
}

pub(super) fn unwritable(root: &Path, cause: &rusqlite::Error) -> Error {
    cannot_write(&root.join(LEDGER), cause)
}

fn cannot_write(path: &Path, cause: &rusqlite::Error) -> Error {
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
