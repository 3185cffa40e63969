//! The ready assignments, and the pages for the instructor.

use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use crate::check::bank_ids;
use crate::support::{
    Scratch, assert_has, assert_lacks, project, read_project, replaced, round_strut, tree,
};
use crate::sweep::one_in;

const POLL: Duration = Duration::from_millis(50);
/// A minute, after which a page is taken never to come.
const MOST_POLLS: usize = 1200;

fn example(name: &str) -> PathBuf {
    PathBuf::from(project(&format!("examples/{name}")))
}

/// Gives the folder that `assignment` was issued into, as `out`.
fn assert_ready(assignment: &str, roster: &str) -> Scratch {
    let scratch = Scratch::new();
    let out = scratch.path("out");
    let warnings = strutset::generate(&example(assignment), &example(roster), &out, Some("1"));
    assert_eq!(warnings.unwrap(), [""; 0], "{assignment}");

    let key = out.join("instructor/key.csv");
    let scores = strutset::grade(&out, &[&key]).unwrap().scores;
    assert!(scores.len() >= 4, "{assignment}");
    for score in scores {
        assert!(score.max.value() > 0.0, "{assignment}");
        assert_eq!(score.total, Some(score.max), "{assignment}");
    }
    scratch
}

#[test]
fn every_ready_assignment_generates_and_its_key_earns_full_marks() {
    for (assignment, roster) in [
        ("first-homework.yaml", "roster.csv"),
        ("gravitational-ja.yaml", "roster-ja.csv"),
        ("exam.yaml", "roster.csv"),
        ("advanced.yaml", "roster.csv"),
    ] {
        assert_ready(assignment, roster);
    }
}

#[test]
fn each_week_of_the_course_is_ready_and_one_is_in_us_units() {
    let index = read_project("examples/weeks/README.md");
    let mut weeks = tree(&example("weeks"));
    weeks.remove("README.md");
    assert_eq!(weeks.len(), 14);

    for week in weeks.keys() {
        assert_has(&index, &format!("({week})"));
    }

    let mut in_us_units = Vec::new();
    for week in one_in(6, weeks.keys()) {
        let scratch = assert_ready(&format!("weeks/{week}"), "roster.csv");
        let key = scratch.read("out/instructor/key.csv");
        if key.contains(" kip") {
            assert_lacks(&key, " kN");
            in_us_units.push(week);
        }
    }
    assert_eq!(in_us_units, ["07-us-units.yaml"]);
}

#[test]
fn the_gallery_shows_every_problem() {
    let scratch = Scratch::new();
    scratch.run(&["list", "--gallery", "bank.html", "--lang=ja"]);
    let page = scratch.read("bank.html");

    let ids = bank_ids();
    assert!(!ids.is_empty());
    for id in ids {
        let anchor = format!(r#"id="problem-{id}""#);
        assert!(page.contains(&anchor), "{id}");
    }
}

#[test]
fn a_preview_replaces_an_earlier_one_and_no_other_file() {
    let scratch = Scratch::new();
    scratch.run(&["preview", "size-circle", "--out=page.html"]);
    scratch.run(&["preview", "size-square", "--out=page.html"]);
    assert_has(&scratch.read("page.html"), "strutset solve size-square");

    scratch.write("mine.html", "mine");
    let error = scratch.refused(&["preview", "size-square", "--out=mine.html"]);
    assert_has(&error, "did not write it");
    assert_eq!(scratch.read("mine.html"), "mine");
}

fn comes_to_show(scratch: &Scratch, piece: &str) -> bool {
    for _ in 0..MOST_POLLS {
        let page = fs::read_to_string(scratch.path("page.html")).unwrap_or_default();
        if page.contains(piece) {
            return true;
        }
        std::thread::sleep(POLL);
    }
    false
}

#[test]
fn a_watched_preview_shows_an_error_and_recovers() {
    let scratch = Scratch::new();
    let sound = round_strut();
    let broken = replaced(&sound, "K * L", "K * Ll");
    let mended = replaced(&sound, "Round strut", "Mended");

    scratch.write("strut.yaml", sound);
    let mut watcher = scratch.spawn(&["preview", "strut.yaml", "--watch", "--out=page.html"]);
    let shown = [
        comes_to_show(&scratch, "forgot-k"),
        comes_to_show(scratch.write("strut.yaml", broken), "unknown name"),
        comes_to_show(scratch.write("strut.yaml", mended), "Mended"),
    ];

    watcher.kill().unwrap();
    watcher.wait().unwrap();
    assert_eq!(shown, [true; 3]);
}
