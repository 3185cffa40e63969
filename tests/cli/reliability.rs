//! Kills, full disks, blocked files, two runs at once, and records from other releases.

use std::fs;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use serde_json::Value;

use crate::classroom::{LEDGER, RECORD};
use crate::support::{
    Files, Scratch, Snapshot, array, assert_cause, assert_has, replaced, text, tree, words,
};
use crate::sweep::quick_or_full;

const GRADE: &str = "grade out answers.csv --json";
const REGRADE: &str = "grade out answers.csv --regrade";
const ADD: &str = "grade out --add late.csv";
const RENAME: &str = "student out 0012348 --rename 0012384 --extend 2030-01-01";
const REGENERATE: &str = "generate assignment.yaml --roster=roster.csv --out=out --format=html";

const COMMANDS: [&str; 4] = [REGENERATE, REGRADE, ADD, RENAME];

/// A folder that the first release generated and graded, with two review decisions.
fn format_1() -> Scratch {
    Scratch::copy_of("format-1")
}

/// The same with all its pages, and a new title that changes most files but none of the marks.
fn due_for_an_update() -> Scratch {
    static FILES: LazyLock<Files> = LazyLock::new(|| {
        let scratch = format_1();
        scratch.run(&words(REGENERATE));
        scratch.run(&words(GRADE));

        scratch.edit("assignment.yaml", "title: ", "title: Corrected ");
        scratch.write("late.csv", "student_id,1a\n0012345,1 kN\n");
        tree(&scratch.path(""))
    });

    Scratch::with_files(&FILES)
}

fn copy(scratch: &Scratch) -> Scratch {
    Scratch::with_files_of(&scratch.path(""))
}

/// A student's total, and each part's verdict and points.
fn marks(student: &Value) -> String {
    let id = text(&student["id"]);
    let mut line = format!("{id} {}/{}", student["total"], student["max"]);

    for (label, part) in student["parts"].as_object().unwrap() {
        line += &format!(" {label}:{}:{}", text(&part["verdict"]), part["points"]);
    }
    line
}

#[track_caller]
fn assert_grades_as_released(scratch: &Scratch) {
    let students = scratch.run(&words(GRADE)).students();
    let found: Vec<String> = students.iter().map(marks).collect();

    let released = scratch.read("marks.txt");
    assert_eq!(found, released.lines().collect::<Vec<_>>());
}

#[test]
fn a_folder_of_format_1_grades_as_it_did_when_released() {
    assert_grades_as_released(&format_1());
}

#[test]
fn the_stored_assignment_of_format_1_still_draws_the_same_numbers() {
    let scratch = format_1();
    let generate = "generate assignment.yaml --roster=roster.csv --seed=format-1 --format=md";
    scratch.run(&words(&format!("{generate} --out=again")));

    let stored = scratch.read_json(RECORD);
    let drawn = scratch.read_json("again/instructor/issued.json");
    assert_eq!(array(&stored["sheets"]).len(), 4);
    assert_eq!(drawn["sheets"], stored["sheets"]);
}

#[test]
fn a_damaged_or_newer_record_is_named_as_such() {
    let scratch = format_1();

    for (name, version) in [
        ("issued.json", r#""format":1"#),
        ("decisions.json", r#""format": 1"#),
    ] {
        let file = format!("out/instructor/{name}");
        let sound = scratch.read(&file);
        let newer = replaced(&sound, version, r#""format": 2"#);

        for (content, cause) in [
            (&sound.as_bytes()[..sound.len() / 2], "is damaged"),
            (b"", "is damaged"),
            (newer.as_bytes(), "has format 2, from a newer strutset"),
        ] {
            let error = scratch.write(&file, content).refused(&words(GRADE));
            assert_cause(&error, &format!("{name} {cause}"));
        }
        scratch.write(&file, sound);
    }
}

#[test]
fn a_record_whose_numbers_were_altered_is_refused() {
    let scratch = format_1();
    let altered = replaced(&scratch.read(RECORD), r#""205 GPa""#, r#""250 GPa""#);
    scratch.write(RECORD, altered);

    let error = scratch.refused(&words(GRADE));
    assert_cause(&error, "do not give its stored keys");
}

/// The folder as the instructor sees it, without what a killed run had staged.
fn visible(scratch: &Scratch) -> Snapshot {
    let mut snapshot = scratch.everything_written();
    snapshot.retain(|name, _| !name.contains(".strutset-staging"));
    snapshot
}

/// A command that ran to its end.
struct Undisturbed {
    command: &'static str,
    /// The folder that it left.
    finished: Snapshot,
    duration: Duration,
}

impl Undisturbed {
    /// Runs `command` on a copy of `original`.
    fn run(command: &'static str, original: &Scratch) -> Self {
        let scratch = copy(original);
        let before = scratch.everything_written();

        let start = Instant::now();
        scratch.run(&words(command));
        let duration = start.elapsed();

        let finished = scratch.everything_written();
        assert_ne!(finished, before, "`{command}` has nothing to do");

        Self {
            command,
            finished,
            duration,
        }
    }
}

/// Each of the commands, on a folder that is due for an update.
static UPDATES: LazyLock<[Undisturbed; 4]> = LazyLock::new(|| {
    let original = due_for_an_update();

    COMMANDS.map(|command| Undisturbed::run(command, &original))
});

/// Runs each command under limits on file size, which stop it in the middle of its first write
/// past that size. `check_stopped` gets each run that was stopped, and the folder before it.
#[cfg(unix)]
fn stop_in_mid_write(
    shell_line: &str,
    check_stopped: impl Fn(&Scratch, std::process::Output, &Snapshot),
) {
    let sizes: &[u32] = quick_or_full(&[8], &[0, 8, 64, 256]);
    let mut stopped = 0;

    for update in &*UPDATES {
        let command = update.command;

        for blocks in sizes {
            let scratch = due_for_an_update();
            let before = scratch.everything_written();
            let limit = format!("{shell_line}; ulimit -f {blocks}");

            let done = scratch.under(&limit, &words(command));
            if !done.status.success() {
                stopped += 1;
                check_stopped(&scratch, done, &before);
                scratch.run(&words(command));
            }

            let after = scratch.everything_written();
            assert_eq!(after, update.finished, "{command}: {limit}");
        }
    }
    assert!(stopped >= quick_or_full(4, 10), "{stopped}");
}

/// With its signal ignored, the limit makes a write fail as on a full disk.
#[cfg(unix)]
#[test]
fn a_full_disk_in_the_middle_of_any_write_changes_nothing() {
    stop_in_mid_write("trap '' XFSZ", |scratch, done, before| {
        let error = String::from_utf8_lossy(&done.stderr);
        assert_eq!(done.status.code(), Some(1), "{error}");
        assert_cause(&error, "cannot write");
        assert_eq!(&scratch.everything_written(), before);
    });
}

#[cfg(unix)]
#[test]
fn a_kill_in_the_middle_of_any_write_changes_nothing_or_is_made_good() {
    stop_in_mid_write("ulimit -c 0", |scratch, done, before| {
        assert_eq!(done.status.code(), None, "{done:?}");
        // A run that dies in the ledger has moved its files, and the next one finishes for it.
        if !scratch
            .path("out/instructor/.strutset-staging/journal.json")
            .exists()
        {
            assert_eq!(&visible(scratch), before);
        }
    });
}

#[test]
fn a_kill_at_any_moment_leaves_the_old_folder_or_the_new() {
    // As shares of the whole run, most of whose writing comes late.
    let moments: &[f64] = quick_or_full(&[0.8], &[0.0, 0.25, 0.5, 0.8, 0.9, 1.0]);

    for update in &*UPDATES {
        for &moment in moments {
            let scratch = due_for_an_update();
            let before = scratch.everything_written();

            let mut run = scratch.spawn(&words(update.command));
            std::thread::sleep(update.duration.mul_f64(moment));
            run.kill().unwrap();
            run.wait().unwrap();

            // Any command finishes an update that was cut short, even one that then fails.
            scratch.refused(&words("grade out missing.csv"));
            let found = visible(&scratch);
            assert!(found == before || found == update.finished, "{found:#?}");
            scratch.run(&words("grade out"));
        }
    }
}

#[test]
fn of_runs_at_once_on_one_folder_each_finishes_or_stands_back() {
    let scratch = format_1();
    let extend = "student out 0012345 --extend 2030-01-01";
    let commands = [REGENERATE, REGRADE, extend, REGENERATE, REGRADE];
    let runs = commands.map(|command| scratch.spawn(&words(command)));

    let mut finished = 0;
    for run in runs {
        let done = run.wait_with_output().unwrap();
        if done.status.success() {
            finished += 1;
        } else {
            let error = String::from_utf8_lossy(&done.stderr);
            assert_has(&error, "another strutset is working");
        }
    }

    assert!(finished > 0);
    assert_grades_as_released(&scratch);
}

/// The ledger is made larger than any other file, so that the limit stops nothing but the append.
#[cfg(unix)]
fn with_a_large_ledger() -> (Scratch, &'static str) {
    let scratch = due_for_an_update();
    let remarks = "x".repeat(400_000);
    scratch.write(
        "large.csv",
        format!("student_id,1a,notes\n0012346,2 kN,{remarks}\n"),
    );
    scratch.run(&words("grade out --add large.csv"));
    scratch.review("0012345", "1a", &[("points", "0.5")]);

    (scratch, "ulimit -c 0; ulimit -f 700")
}

#[cfg(unix)]
#[test]
fn a_disk_that_fills_in_the_ledger_puts_every_file_back() {
    let (scratch, limit) = with_a_large_ledger();
    let before = scratch.everything_written();

    let done = scratch.under(&format!("trap '' XFSZ; {limit}"), &words(ADD));

    let error = String::from_utf8_lossy(&done.stderr);
    assert_cause(&error, "cannot write out/instructor/ledger.sqlite");
    assert_eq!(scratch.everything_written(), before);
}

#[cfg(unix)]
#[test]
fn a_kill_in_the_ledger_is_finished_by_the_next_command_and_only_once() {
    let (scratch, limit) = with_a_large_ledger();
    let finished = Undisturbed::run(ADD, &scratch).finished;

    let done = scratch.under(limit, &words(ADD));
    assert_eq!(done.status.code(), None, "{done:?}");
    let staging = scratch.path("out/instructor/.strutset-staging");
    let left_behind = tree(&staging);
    assert!(left_behind.contains_key("additions.sqlite"));

    scratch.run(&words("student out 0012345"));
    assert_eq!(scratch.everything_written(), finished);

    // As if that command had died too, between the append and clearing up.
    for name in ["journal.json", "additions.sqlite"] {
        scratch.write(
            &format!("out/instructor/.strutset-staging/{name}"),
            &left_behind[name],
        );
    }
    scratch.run(&words("student out 0012345"));
    assert_eq!(scratch.everything_written(), finished);
}

#[test]
fn a_ledger_that_another_program_is_writing_to_stops_a_run_with_nothing_changed() {
    let scratch = due_for_an_update();
    let before = scratch.everything_written();

    let other = rusqlite::Connection::open(scratch.path(LEDGER)).unwrap();
    other.execute_batch("BEGIN IMMEDIATE").unwrap();
    let error = scratch.refused(&words(ADD));
    drop(other);

    assert_cause(&error, "ledger.sqlite: database is locked");
    assert_eq!(scratch.everything_written(), before);
}

/// Each file comes last of those that its command writes, or nearly.
#[test]
fn one_blocked_file_stops_a_run_with_nothing_changed() {
    let original = due_for_an_update();
    original.review("0012345", "1a", &[("points", "0")]);

    for (command, blocked) in [
        (REGENERATE, "out/solutions/0012348.html"),
        (GRADE, "out/grades/report.html"),
        (REGRADE, "out/instructor/key.csv"),
    ] {
        let scratch = copy(&original);
        let path = scratch.path(blocked);
        fs::remove_file(&path).unwrap();
        fs::create_dir(&path).unwrap();
        let before = scratch.everything_written();

        let error = scratch.refused(&words(command));
        let name = path.file_name().unwrap().display();
        assert_cause(&error, &format!("{name} is in the way"));
        assert_eq!(scratch.everything_written(), before, "{command}");

        fs::remove_dir(&path).unwrap();
        scratch.run(&words(command));
        assert!(path.is_file());
    }
}

#[cfg(unix)]
#[test]
fn replaced_files_and_their_folders_keep_their_permissions() {
    use std::os::unix::fs::PermissionsExt;

    const FOLDERS: [(&str, u32); 5] = [
        ("out", 0o750),
        ("out/sheets", 0o775),
        ("out/instructor", 0o700),
        ("out/grades", 0o710),
        ("out/grades/feedback", 0o770),
    ];
    const FILES: [(&str, u32); 5] = [
        ("out/sheets/0012345.html", 0o664),
        ("out/solutions/0012345.html", 0o600),
        (RECORD, 0o600),
        ("out/grades/moodle.csv", 0o640),
        ("out/grades/feedback/0012345.html", 0o604),
    ];

    for commands in [[REGENERATE, GRADE], [REGRADE, REGENERATE]] {
        let scratch = due_for_an_update();
        for (name, mode) in FOLDERS.into_iter().chain(FILES) {
            fs::set_permissions(scratch.path(name), fs::Permissions::from_mode(mode)).unwrap();
        }

        for command in commands {
            scratch.run(&words(command));
        }

        for (name, _) in FILES {
            assert_has(&scratch.read(name), "Corrected");
        }
        for (name, mode) in FOLDERS.into_iter().chain(FILES) {
            let found = scratch.path(name).metadata().unwrap().permissions();
            assert_eq!(found.mode() & 0o777, mode, "{name}");
        }
    }
}
