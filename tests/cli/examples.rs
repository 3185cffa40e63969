//! The ready assignments, the library's functions for a class, and the pages for the instructor.

use std::path::Path;
use std::time::Duration;

use crate::support::{Scratch, fixture, project};

#[test]
fn every_ready_assignment_generates_and_its_key_earns_full_marks() {
    for name in ["first-homework", "gravitational-ja", "exam", "advanced"] {
        let (scratch, assignment) = (Scratch::new(), project(&format!("examples/{name}.yaml")));
        let (roster, out) = (
            project(if name.ends_with("ja") {
                "examples/roster-ja.csv"
            } else {
                "examples/roster.csv"
            }),
            scratch.path("out"),
        );
        assert_eq!(
            strutset::generate(Path::new(&assignment), Path::new(&roster), &out, Some("1"))
                .unwrap(),
            [""; 0]
        );
        let scores = strutset::grade(&out, &[&out.join("instructor/key.csv")])
            .unwrap()
            .scores;
        assert!(
            scores.len() >= 4 && scores.iter().all(|score| score.total == Some(score.max)),
            "{name}: {scores:?}"
        );
    }
}

#[test]
fn the_gallery_shows_every_problem_and_replaces_no_other_file() {
    let scratch = Scratch::new();
    scratch.run(&["list", "--gallery", "bank.html", "--lang=ja"]);
    let page = scratch.read("bank.html");
    for problem in scratch.run(&["list", "--json"]).json().as_array().unwrap() {
        assert!(
            page.contains(&format!(
                r#"id="problem-{}""#,
                problem["id"].as_str().unwrap()
            )),
            "{problem}"
        );
    }
    assert!(
        scratch
            .write("mine.html", "mine")
            .refused(&["preview", "size-square", "--out=mine.html"])
            .contains("did not write it")
    );
}

#[test]
fn a_watched_preview_shows_an_error_and_recovers() {
    let (scratch, sound) = (
        Scratch::new(),
        std::fs::read_to_string(fixture("round-strut.yaml")).unwrap(),
    );
    scratch.write("strut.yaml", &sound);
    let mut watcher = scratch.spawn(&["preview", "strut.yaml", "--watch", "--out=page.html"]);
    let comes_to_show = |text: &str| {
        (0..1200).any(|_| {
            std::thread::sleep(Duration::from_millis(50));
            std::fs::read_to_string(scratch.path("page.html")).is_ok_and(|page| page.contains(text))
        })
    };
    let saves = [
        (sound.clone(), "forgot-k"),
        (sound.replace("K * L", "K * Ll"), "unknown name"),
        (sound.replace("Round strut", "Mended"), "Mended"),
    ];
    let shown = saves.map(|(yaml, text)| {
        scratch.write("strut.yaml", yaml);
        comes_to_show(text)
    });
    watcher.kill().unwrap();
    watcher.wait().unwrap();
    assert_eq!(shown, [true; 3]);
}
