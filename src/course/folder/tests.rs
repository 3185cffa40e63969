//! A fault is injected at every move of a commit.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::path::Path;
use std::{fs, io};

use tempfile::TempDir;

use super::journal::{Mover, move_path};
use super::update::write_all_slices;
use super::{Folder, Update};
use crate::base::{Result, files};

type Contents = BTreeMap<String, String>;

const BEFORE: [(&str, &str); 4] = [
    ("grades/review.csv", "old"),
    ("grades/stale.html", "old"),
    ("instructor/issued.json", "old"),
    ("notes.txt", "mine"),
];
const AFTER: [(&str, &str); 5] = [
    ("grades/report.html", "new"),
    ("grades/review.csv", "new"),
    ("instructor/issued.json", "new"),
    ("notes.txt", "mine"),
    ("sheets/figures/1.svg", "new"),
];
/// Two for each file replaced, and one each for the new file, the new folder and the removal.
const MOVES: usize = 7;

fn listed(files: &[(&str, &str)]) -> Contents {
    files
        .iter()
        .map(|&(name, text)| (name.into(), text.into()))
        .collect()
}

/// Every file but the lock, so that leftovers show.
fn contents(root: &Path) -> Contents {
    let mut contents = Contents::new();
    let mut waiting = vec![root.to_owned()];

    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if !path.ends_with(".lock") {
            let name = path.strip_prefix(root).unwrap().to_string_lossy();
            contents.insert(name.replace('\\', "/"), fs::read_to_string(&path).unwrap());
        }
    }
    contents
}

fn issued_folder() -> TempDir {
    let root = TempDir::new().unwrap();
    for (name, text) in BEFORE {
        files::write_with_folders(&root.path().join(name), text.as_bytes()).unwrap();
    }
    root
}

fn update_by(root: &Path, mover: Mover<'_>) -> Result<()> {
    let folder = Folder::open(root)?;
    let mut update = Update::begin(&folder)?;

    for (name, text) in AFTER.into_iter().filter(|(_, text)| *text == "new") {
        update.write(name, text)?;
    }
    update.remove("grades/stale.html");
    update.commit_by(mover)
}

/// Moves files, except at the calls for which `fault` gives an error.
fn faulty(
    mut fault: impl FnMut(usize) -> io::Result<()>,
) -> impl FnMut(&Path, &Path) -> io::Result<()> {
    let mut calls = 0;
    move |from, to| {
        calls += 1;
        fault(calls)?;
        move_path(from, to)
    }
}

fn refused_if(is_refused: bool) -> io::Result<()> {
    if is_refused {
        Err(io::ErrorKind::PermissionDenied.into())
    } else {
        Ok(())
    }
}

/// Stops the update dead before one of its moves.
fn kill_before(root: &Path, fatal: usize) {
    let mut mover = faulty(|call| {
        if call == fatal {
            resume_unwind(Box::new(()))
        } else {
            Ok(())
        }
    });
    let killed = catch_unwind(AssertUnwindSafe(|| update_by(root, &mut mover)));
    assert!(killed.is_err(), "there is no move {fatal}");
}

#[test]
fn a_commit_writes_replaces_and_removes() {
    let root = issued_folder();
    update_by(root.path(), &mut faulty(|call| refused_if(call > MOVES))).unwrap();
    assert_eq!(contents(root.path()), listed(&AFTER));
}

#[test]
fn nothing_changes_when_any_one_file_cannot_be_replaced() {
    for refused in 1..=MOVES {
        let root = issued_folder();
        let mut mover = faulty(|call| refused_if(call == refused));

        let error = update_by(root.path(), &mut mover).unwrap_err();
        assert!(error.remedy().unwrap().starts_with("nothing was changed"));
        assert_eq!(contents(root.path()), listed(&BEFORE), "move {refused}");
    }
}

#[test]
fn the_next_run_finishes_a_commit_that_was_killed_at_any_move() {
    for fatal in 1..=MOVES {
        let root = issued_folder();
        kill_before(root.path(), fatal);

        Folder::open(root.path()).unwrap();
        assert_eq!(contents(root.path()), listed(&AFTER), "move {fatal}");
    }
}

#[test]
fn the_next_run_finishes_a_commit_that_could_not_be_undone() {
    for second_fault in MOVES + 1..2 * MOVES {
        let root = issued_folder();
        let mut mover = faulty(|call| refused_if(call == MOVES || call == second_fault));

        let error = update_by(root.path(), &mut mover).unwrap_err();
        assert!(error.remedy().unwrap().ends_with("finishes the update"));
        Folder::open(root.path()).unwrap();
        assert_eq!(contents(root.path()), listed(&AFTER), "move {second_fault}");
    }
}

#[test]
fn what_was_typed_after_a_kill_is_kept() {
    for fatal in 1..=MOVES {
        let root = issued_folder();
        kill_before(root.path(), fatal);
        fs::write(root.path().join("grades/review.csv"), "typed").unwrap();

        Folder::open(root.path()).unwrap();
        let mut expected = listed(&AFTER);
        expected.insert("grades/review.csv".into(), "typed".into());
        assert_eq!(contents(root.path()), expected, "move {fatal}");
    }
}

#[test]
fn a_file_where_a_folder_must_go_changes_nothing() {
    let root = issued_folder();
    fs::write(root.path().join("sheets"), "mine").unwrap();
    let before = contents(root.path());

    let error = update_by(root.path(), &mut move_path).unwrap_err();
    assert!(error.message().ends_with("sheets is in the way"));
    assert_eq!(contents(root.path()), before);
}

#[test]
fn a_journal_cannot_reach_outside_its_folder() {
    let root = issued_folder();
    let journal = root
        .path()
        .join("instructor/.strutset-staging/journal.json");
    let steps = r#"[{"name": "../other", "old": null, "only_removes": true}]"#;
    files::write_with_folders(&journal, steps.as_bytes()).unwrap();

    let error = Folder::open(root.path()).unwrap_err();
    assert!(error.message().ends_with("journal.json is damaged"));
}

#[cfg(unix)]
#[test]
fn files_and_folders_keep_their_permissions() {
    use std::os::unix::fs::PermissionsExt;
    let modes = [
        ("grades", 0o710),
        ("grades/review.csv", 0o660),
        ("instructor/issued.json", 0o400),
    ];
    let root = issued_folder();
    let mode_of = |name: &str| {
        root.path()
            .join(name)
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o777
    };

    for (name, mode) in modes {
        fs::set_permissions(root.path().join(name), fs::Permissions::from_mode(mode)).unwrap();
    }
    update_by(root.path(), &mut move_path).unwrap();

    assert_eq!(modes.map(|(name, _)| (name, mode_of(name))), modes);
    assert_eq!(mode_of("grades/report.html"), mode_of("notes.txt"));
    assert_eq!(mode_of("sheets"), mode_of("instructor"));
}

/// Linux mounts `/dev/shm` apart from the temporary folder.
#[cfg(target_os = "linux")]
#[test]
fn a_folder_that_is_a_link_to_another_disk_is_written_too() {
    let root = issued_folder();
    let other_disk = TempDir::new_in("/dev/shm").unwrap();
    for name in ["grades", "sheets"] {
        let elsewhere = other_disk.path().join(name);
        fs::create_dir_all(root.path().join(name)).unwrap();
        move_path(&root.path().join(name), &elsewhere).unwrap();
        std::os::unix::fs::symlink(elsewhere, root.path().join(name)).unwrap();
    }

    update_by(root.path(), &mut move_path).unwrap();
    assert_eq!(contents(root.path()), listed(&AFTER));
    assert!(other_disk.path().join("sheets/figures/1.svg").is_file());
}

#[test]
fn a_server_waits_for_a_folder_that_another_run_has_for_a_moment() {
    let root = TempDir::new().unwrap();
    let held = Folder::create(root.path()).unwrap();
    fs::write(root.path().join("instructor/issued.json"), "{}").unwrap();

    std::thread::scope(|scope| {
        let waiting = scope.spawn(|| Folder::open_in_turn(root.path()));

        assert!(Folder::open(root.path()).is_err());
        std::thread::sleep(std::time::Duration::from_millis(100));
        drop(held);

        waiting.join().unwrap().unwrap();
    });
}

#[test]
fn pieces_are_written_whole_to_a_disk_that_takes_a_little_at_a_time() {
    struct Slow(Vec<u8>);

    impl io::Write for Slow {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.write(&bytes[..bytes.len().min(2)])
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let pieces = || ["", "one", "", "three", ""].map(|it| io::IoSlice::new(it.as_bytes()));

    let mut slow = Slow(Vec::new());
    write_all_slices(&mut slow, &mut pieces()).unwrap();
    assert_eq!(slow.0, b"onethree");

    let mut too_small = [0_u8; 7];
    assert!(write_all_slices(&mut &mut too_small[..], &mut pieces()).is_err());
}
