//! A course to run the program on.

use std::ffi::OsStr;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

use crate::measure::{Cost, cost};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_strutset");

pub const CORE: [&str; 10] = [
    "rank-by-length",
    "effective-lengths",
    "rank-by-section",
    "euler-formula",
    "euler-rectangle",
    "size-square",
    "size-circle",
    "slenderness-limit",
    "max-length",
    "truss-brace",
];

/// A scratch folder with an assignment of the ten core problems.
pub struct Course(TempDir);

impl Course {
    pub fn new() -> Self {
        let course = Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap());

        let problems = CORE.join(", ");
        let assignment = format!("format: 1\ntitle: Core\nproblems: [{problems}]\n");
        fs::write(course.path("core.yaml"), assignment).unwrap();

        course
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn generate(&self, students: usize, format: &str, out: &str) -> Cost {
        self.generate_by(OsStr::new(PROGRAM), students, format, out)
    }

    pub fn generate_by(&self, program: &OsStr, students: usize, format: &str, out: &str) -> Cost {
        let mut command = Command::new(program);
        command.current_dir(self.0.path());

        command.args(["generate", "core.yaml", "--seed=1"]);
        command.arg(format!("--variants={students}"));
        command.args(["--format", format, "--out", out]);

        cost(&mut command).expect("the program can be started")
    }

    /// Writes `answers.csv`: the key, with a third of its answers taken from the next student so
    /// that every kind of comparison runs.
    pub fn hand_in(&self, out: &str, students: usize) {
        let key = fs::read_to_string(self.path(out).join("instructor/key.csv")).unwrap();
        let rows: Vec<(&str, &str)> = key
            .lines()
            .skip(1)
            .filter_map(|row| row.rsplit_once(','))
            .collect();
        let parts = rows.len() / students;

        let mut answers = String::from("student_id,part,answer\n");
        for (index, &(student_and_part, own_answer)) in rows.iter().enumerate() {
            let (_, next_students) = rows[(index + parts) % rows.len()];
            let is_copied = (index + index / parts).is_multiple_of(3);
            let answer = if is_copied { next_students } else { own_answer };

            answers.push_str(&format!("{student_and_part},{answer}\n"));
        }

        fs::write(self.path("answers.csv"), answers).unwrap();
    }
}
