//! A scratch folder to run the program in.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use assert_cmd::Command;
use serde_json::Value;
use tempfile::TempDir;

/// A path in the repository, as an argument.
pub fn project(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join(path)
        .display()
        .to_string()
}

/// A path below `tests/fixtures`, as an argument.
pub fn fixture(path: &str) -> String {
    project(&format!("tests/fixtures/{path}"))
}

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

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|cause| panic!("{name}: {cause}"))
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_strutset"));
        command.current_dir(self.0.path());
        command
    }

    /// Starts the program without waiting for it.
    pub fn spawn(&self, args: &[&str]) -> std::process::Child {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_strutset"));
        command
            .args(args)
            .current_dir(self.0.path())
            .stdout(Stdio::null())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    }

    /// Runs the program after a line of shell, such as one that sets a limit.
    #[cfg(unix)]
    pub fn under(&self, setting: &str, args: &[&str]) -> std::process::Output {
        let script = format!("{setting}; exec \"$0\" \"$@\"");
        let mut shell = Command::new("sh");
        shell
            .args(["-c", &script, env!("CARGO_BIN_EXE_strutset")])
            .args(args);
        shell
            .env("RAYON_NUM_THREADS", "2")
            .current_dir(self.0.path())
            .output()
            .unwrap()
    }

    /// Runs the program, which must exit with `status`.
    #[track_caller]
    pub fn exits(&self, status: i32, args: &[impl AsRef<OsStr>]) -> Output {
        let done = self.command().args(args).output().unwrap();
        let [stdout, stderr] =
            [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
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
