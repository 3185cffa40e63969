//! Kills, full disks, two runs at once, and records from other releases.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::{Scratch, fixture};

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy(&entry.path(), &target)
        } else {
            fs::copy(entry.path(), target).map(drop).unwrap()
        }
    }
}

/// A folder that the first release generated and graded, with two review decisions.
fn format_1() -> Scratch {
    let scratch = Scratch::new();
    copy(Path::new(&fixture("format-1")), &scratch.path(""));
    scratch
}

const GRADE: [&str; 4] = ["grade", "out", "answers.csv", "--json"];

/// Each student's total, and each part's verdict and points.
fn marks(graded: &Value) -> Vec<String> {
    let student = |student: &Value| {
        let parts = student["parts"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(label, part)| {
                format!(
                    " {label}:{}:{}",
                    part["verdict"].as_str().unwrap(),
                    part["points"]
                )
            });
        format!(
            "{} {}/{}{}",
            student["id"].as_str().unwrap(),
            student["total"],
            student["max"],
            parts.collect::<String>()
        )
    };
    graded["students"]
        .as_array()
        .unwrap()
        .iter()
        .map(student)
        .collect()
}

#[track_caller]
fn assert_grades_as_released(scratch: &Scratch) {
    assert_eq!(
        marks(&scratch.run(&GRADE).json()),
        scratch.read("marks.txt").lines().collect::<Vec<_>>()
    );
}

#[test]
fn a_folder_of_format_1_grades_as_it_did_when_released() {
    assert_grades_as_released(&format_1());
}

#[test]
fn the_stored_assignment_of_format_1_still_draws_the_same_numbers() {
    let scratch = format_1();
    scratch.run(&[
        "generate",
        "assignment.yaml",
        "--roster=roster.csv",
        "--seed=format-1",
        "--out=again",
        "--format=md",
    ]);
    let items = |folder: &str| -> Vec<Value> {
        let record: Value =
            serde_json::from_str(&scratch.read(&format!("{folder}/instructor/issued.json")))
                .unwrap();
        record["sheets"]
            .as_array()
            .unwrap()
            .iter()
            .map(|sheet| sheet["items"].clone())
            .collect()
    };
    assert_eq!(items("again"), items("out"));
}

#[test]
fn a_damaged_or_newer_record_is_named_as_such() {
    let scratch = format_1();
    for file in [
        "out/instructor/issued.json",
        "out/instructor/decisions.json",
    ] {
        let sound = scratch.read(file);
        let newer = sound.replacen("\"format\":1", "\"format\":2", 1).replacen(
            "\"format\": 1",
            "\"format\": 2",
            1,
        );
        for (content, cause) in [
            (&sound.as_bytes()[..sound.len() / 2], "is damaged"),
            (b"", "is damaged"),
            (newer.as_bytes(), "newer"),
        ] {
            let error = scratch.write(file, content).refused(&GRADE);
            assert!(
                error.contains(cause) && error.contains(file.rsplit('/').next().unwrap()),
                "{error}"
            );
        }
        scratch.write(file, sound);
    }
    let altered = scratch
        .read("out/instructor/issued.json")
        .replace("\"205 GPa\"", "\"250 GPa\"");
    assert!(
        scratch
            .write("out/instructor/issued.json", altered)
            .refused(&GRADE)
            .contains("do not give its stored keys")
    );
}

const REGENERATE: [&str; 5] = [
    "generate",
    "assignment.yaml",
    "--roster=roster.csv",
    "--out=out",
    "--format=html",
];
const REGRADE: [&str; 4] = ["grade", "out", "answers.csv", "--regrade"];

/// A limit on file size stops a run in the middle of its first write past that size: by a signal, like a kill, or
/// with the signal ignored by an error, like a full disk.
#[cfg(unix)]
#[test]
fn a_kill_or_a_full_disk_in_the_middle_of_any_write_leaves_record_and_decisions_whole() {
    let mut stopped = 0;
    for (command, ignored) in [
        (&REGENERATE[..], true),
        (&REGENERATE, false),
        (&REGRADE, true),
        (&REGRADE, false),
    ] {
        for blocks in [0, 1, 8, 32, 64, 256] {
            let scratch = format_1();
            // A new title changes the record but none of the marks.
            scratch.write(
                "assignment.yaml",
                scratch
                    .read("assignment.yaml")
                    .replace("title: ", "title: Corrected "),
            );
            let done = scratch.under(
                &format!(
                    "ulimit -c 0; ulimit -f {blocks}{}",
                    if ignored { "; trap '' XFSZ" } else { "" }
                ),
                command,
            );
            if !done.status.success() {
                stopped += 1;
                assert_eq!(
                    done.status.code(),
                    ignored.then_some(1),
                    "{}",
                    String::from_utf8_lossy(&done.stderr)
                );
            }
            assert_grades_as_released(&scratch);
        }
    }
    assert!(stopped >= 16, "{stopped}");
}

#[test]
fn a_kill_at_any_moment_leaves_a_folder_that_grades_the_same() {
    let scratch = format_1();
    for (round, command) in [&REGENERATE[..], &REGRADE]
        .into_iter()
        .cycle()
        .take(16)
        .enumerate()
    {
        let mut run = scratch.spawn(command);
        std::thread::sleep(std::time::Duration::from_millis(3 * (round * round) as u64));
        run.kill().unwrap();
        run.wait().unwrap();
        assert_grades_as_released(&scratch);
    }
}

#[test]
fn of_runs_at_once_on_one_folder_each_finishes_or_stands_back() {
    let scratch = format_1();
    let runs =
        [&REGENERATE[..], &REGRADE, &REGENERATE, &REGRADE].map(|command| scratch.spawn(command));
    let outcomes = runs.map(|run| run.wait_with_output().unwrap());
    assert!(outcomes.iter().any(|done| done.status.success()));
    for done in outcomes {
        assert!(
            done.status.success()
                || String::from_utf8_lossy(&done.stderr).contains("another strutset is working")
        );
    }
    assert_grades_as_released(&scratch);
}
