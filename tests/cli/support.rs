//! A scratch folder to run the program in.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use assert_cmd::Command;
use serde_json::Value;
use sha2::{Digest, Sha256};
use tempfile::TempDir;

const PROGRAM: &str = env!("CARGO_BIN_EXE_strutset");

/// A path in the repository, as an argument.
pub fn project(path: &str) -> String {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    root.join(path).display().to_string()
}

/// A path below `tests/fixtures`, as an argument.
pub fn fixture(path: &str) -> String {
    project(&format!("tests/fixtures/{path}"))
}

/// A text file of the repository, with `\n` line ends however it was checked out.
pub fn read_project(path: &str) -> String {
    let text = fs::read_to_string(project(path)).unwrap();
    text.replace("\r\n", "\n")
}

/// A sound template, for tests to spoil.
pub fn round_strut() -> String {
    read_project("tests/fixtures/round-strut.yaml")
}

/// `text` with its first `old` replaced.
#[track_caller]
pub fn replaced(text: &str, old: &str, new: &str) -> String {
    assert_has(text, old);
    text.replacen(old, new, 1)
}

#[track_caller]
pub fn assert_has(text: &str, piece: &str) {
    assert!(text.contains(piece), "`{piece}` is not in:\n{text}");
}

#[track_caller]
pub fn assert_lacks(text: &str, piece: &str) {
    assert!(!text.contains(piece), "`{piece}` is in:\n{text}");
}

/// Looks only at the error's own words. The lines below them quote the input, whatever its fault.
#[track_caller]
pub fn assert_cause(error: &str, cause: &str) {
    let message = error.lines().find(|line| line.starts_with("error:"));
    let is_given = message.is_some_and(|message| message.contains(cause));
    assert!(is_given, "`{cause}` is not the cause in:\n{error}");
}

#[track_caller]
pub fn array(value: &Value) -> &[Value] {
    value.as_array().expect("an array")
}

#[track_caller]
pub fn text(value: &Value) -> &str {
    value.as_str().expect("a string")
}

/// Every file and folder below `folder`, by its path from there.
fn walk(folder: &Path) -> BTreeMap<String, PathBuf> {
    let mut found = BTreeMap::new();

    for item in folder.read_dir().unwrap() {
        let path = item.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap().to_owned();

        if path.is_dir() {
            for (below, path) in walk(&path) {
                found.insert(format!("{name}/{below}"), path);
            }
        }
        found.insert(name, path);
    }
    found
}

/// The content of each file, by its path.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Every file below `folder`, by its path from there.
pub fn tree(folder: &Path) -> Files {
    let mut files = BTreeMap::new();
    for (name, path) in walk(folder) {
        if !path.is_dir() {
            files.insert(name, fs::read(path).unwrap());
        }
    }
    files
}

/// The events in a ledger, and then the digests of its files. The times differ from run to run.
pub fn ledger_contents(path: &Path) -> Vec<String> {
    let ledger = rusqlite::Connection::open(path).unwrap();
    let column = |query: &str| -> Vec<String> {
        let mut statement = ledger.prepare(query).unwrap();
        let rows = statement.query_map([], |row| row.get(0)).unwrap();
        rows.map(Result::unwrap).collect()
    };

    let events = column("SELECT event FROM entries ORDER BY number");
    [events, column("SELECT digest FROM files ORDER BY digest")].concat()
}

/// The permissions and a digest of the content of each file and folder, by its path.
pub type Snapshot = BTreeMap<String, String>;

pub struct Output {
    pub stdout: String,
    pub stderr: String,
}

impl Output {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).expect("standard output is JSON")
    }
}

pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// Starts with a copy of this folder of fixtures.
    pub fn copy_of(folder: &str) -> Self {
        Self::with_files_of(Path::new(&fixture(folder)))
    }

    /// Starts with a copy of the files in `folder`.
    pub fn with_files_of(folder: &Path) -> Self {
        Self::with_files(&tree(folder))
    }

    pub fn with_files(files: &Files) -> Self {
        let scratch = Self::new();
        for (name, content) in files {
            scratch.write(name, content);
        }
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|cause| panic!("{name}: {cause}"))
    }

    pub fn read_json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    /// Replaces the only `old` in a file.
    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert_eq!(text.matches(old).count(), 1, "`{old}` in:\n{text}");
        self.write(name, text.replace(old, new));
    }

    /// All that is below `folder`, which must hold something.
    #[track_caller]
    pub fn snapshot(&self, folder: &str) -> Snapshot {
        let mut snapshot = Snapshot::new();

        for (name, path) in walk(&self.path(folder)) {
            // Reading the ledger rolls back an append that was cut short, and removes this.
            if name.ends_with("ledger.sqlite-journal") {
                continue;
            }

            let mut state = format!("{:?}", path.metadata().unwrap().permissions());
            if name.ends_with("instructor/ledger.sqlite") {
                let digest = Sha256::digest(ledger_contents(&path).concat());
                state += &format!(" {:02x?}", &digest[..8]);
            } else if !path.is_dir() {
                let digest = Sha256::digest(fs::read(path).unwrap());
                state += &format!(" {:02x?}", &digest[..8]);
            }
            snapshot.insert(name, state);
        }

        assert!(!snapshot.is_empty(), "{folder} is empty");
        snapshot
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(PROGRAM);
        command.current_dir(self.0.path());
        command
    }

    /// Starts the program without waiting for it.
    pub fn spawn(&self, args: &[&str]) -> std::process::Child {
        let mut command = std::process::Command::new(PROGRAM);
        command.args(args).current_dir(self.0.path());
        command.stdout(Stdio::null()).stderr(Stdio::piped());
        command.spawn().unwrap()
    }

    /// Runs the program after a line of shell, such as one that sets a limit.
    #[cfg(unix)]
    pub fn under(&self, setting: &str, args: &[&str]) -> std::process::Output {
        let script = format!("{setting}; exec \"$0\" \"$@\"");

        let mut shell = Command::new("sh");
        shell.args(["-c", &script, PROGRAM]).args(args);
        shell.env("RAYON_NUM_THREADS", "2");
        shell.current_dir(self.0.path()).output().unwrap()
    }

    /// Runs the program, which must exit with `status`.
    #[track_caller]
    pub fn exits(&self, status: i32, args: &[impl AsRef<OsStr>]) -> Output {
        let done = self.command().args(args).output().unwrap();
        let stdout = String::from_utf8(done.stdout).unwrap();
        let stderr = String::from_utf8(done.stderr).unwrap();

        assert_eq!(done.status.code(), Some(status), "{stdout}\n{stderr}");
        Output { stdout, stderr }
    }

    #[track_caller]
    pub fn run(&self, args: &[impl AsRef<OsStr>]) -> Output {
        self.exits(0, args)
    }

    /// Runs the program on bad input, and gives its error.
    #[track_caller]
    pub fn refused(&self, args: &[impl AsRef<OsStr>]) -> String {
        self.exits(1, args).stderr
    }
}

/// The arguments in a command line that needs no quotes.
pub fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}
