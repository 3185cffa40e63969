//! Two folders that start alike: the library works in one, and the program in the other.

use std::path::PathBuf;

use serde_json::{Value, json};
use strutset::commands::{Class, GenerateOptions, GradeOptions, Grades};

use crate::support::{Output, Scratch, Snapshot, ledger_contents, round_strut, words};

const ASSIGNMENT: &str = "format: 1\ntitle: Homework\nproblems: [strut.yaml, euler-formula]\n";
const ROSTER: &str = "student_id,name\nS1,Student A\nS2,Student B\nS3,Student C\n";
/// A bar of 50 mm has 306 796 mm⁴. S2's answer needs a person, and S3 is absent.
const ANSWERS: &str = "student_id,1a\nS1,3.068e5\nS2,no idea\n";

/// An assignment of two problems, with three students and their answers.
pub fn course() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("hw.yaml", ASSIGNMENT);
    scratch.write("roster.csv", ROSTER);
    scratch.write("answers.csv", ANSWERS);

    scratch.write("strut.yaml", round_strut());
    scratch.edit("strut.yaml", "[40, 50, 60]", "[50]");
    scratch
}

/// The options that match [`GENERATE`].
pub fn generate_options(scratch: &Scratch) -> GenerateOptions {
    let class = Class::Roster(scratch.path("roster.csv"));
    let mut options = GenerateOptions::new(scratch.path("hw.yaml"), class);
    options.out = Some(scratch.path("out"));
    options.seed = Some("1".to_owned());
    options
}

pub const GENERATE: &str = "generate hw.yaml --roster=roster.csv --out=out --seed=1";

pub fn grade_options(scratch: &Scratch) -> GradeOptions {
    GradeOptions::new(scratch.path("out"), [scratch.path("answers.csv")])
}

pub struct Twins {
    pub library: Scratch,
    pub program: Scratch,
}

impl Twins {
    pub fn new() -> Self {
        Self {
            library: course(),
            program: course(),
        }
    }

    /// With the course generated into `out`.
    pub fn issued() -> Self {
        let twins = Self::new();
        twins.library.run(&words(GENERATE));
        twins.program.run(&words(GENERATE));
        twins
    }

    /// A path for the library to work on.
    pub fn path(&self, name: &str) -> PathBuf {
        self.library.path(name)
    }

    /// The JSON of `grades`, with its paths as the program was given them.
    pub fn as_printed(&self, grades: &Grades) -> Value {
        let folder = json!(self.path("")).to_string();
        let json = json!(grades).to_string();
        serde_json::from_str(&json.replace(folder.trim_matches('"'), "")).unwrap()
    }

    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) {
        self.library.edit(name, old, new);
        self.program.edit(name, old, new);
    }

    /// Runs the program, which must change its folder just as the library has changed the other.
    #[track_caller]
    pub fn assert_same_as(&self, command_line: &str) -> Output {
        let before = state_of(&self.program);
        let said = self.program.run(&words(command_line));

        let after = state_of(&self.program);
        assert_ne!(after, before, "`{command_line}` wrote nothing");
        assert_eq!(state_of(&self.library), after);
        said
    }
}

/// A ledger has paths as they were given, which for the library are whole ones.
fn state_of(scratch: &Scratch) -> Snapshot {
    let folder = json!(scratch.path("")).to_string();
    let folder_name = json!(scratch.path("").file_name().unwrap().to_str());
    let mut snapshot = scratch.snapshot("");

    for (name, state) in &mut snapshot {
        if name.ends_with("ledger.sqlite") {
            let contents = ledger_contents(&scratch.path(name)).concat();
            let contents = contents.replace(folder.trim_matches('"'), "");
            *state = contents.replace(&format!(",{folder_name}"), "");
        }
    }
    snapshot
}
