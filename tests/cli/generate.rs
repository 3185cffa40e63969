//! `strutset generate`: what it writes, and when it refuses to.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use crate::support::{Output, Scratch, fixture};

pub const ROSTER: &str = "student_id,name\nS1,Student A\nS2,Student B\n";

/// A scratch with `hw.yaml`, which has `settings` and the round strut, and `class.csv`.
pub fn scratch(settings: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch
        .write("strut.yaml", fs::read(fixture("round-strut.yaml")).unwrap())
        .write("class.csv", ROSTER);
    scratch.write(
        "hw.yaml",
        format!("format: 1\ntitle: Homework\n{settings}\nproblems:\n  - strut.yaml\n"),
    );
    scratch
}

fn arguments<'a>(more: &[&'a str]) -> Vec<&'a str> {
    [&["generate", "hw.yaml", "--roster", "class.csv"], more].concat()
}

#[track_caller]
pub fn generate(scratch: &Scratch, more: &[&str]) -> Output {
    scratch.run(&arguments(more))
}

#[track_caller]
pub fn refused(scratch: &Scratch, more: &[&str]) -> String {
    scratch.refused(&arguments(more))
}

pub fn edit(scratch: &Scratch, name: &str, from: &str, to: &str) {
    let text = scratch.read(name);
    assert!(text.contains(from), "{name} lacks {from}");
    scratch.write(name, text.replace(from, to));
}

/// Every file below `folder`, by its path from there.
pub fn tree(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            files.extend(
                tree(&entry.path())
                    .into_iter()
                    .map(|(below, bytes)| (format!("{name}/{below}"), bytes)),
            );
        } else {
            files.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    files
}

fn names(scratch: &Scratch, folder: &str) -> Vec<String> {
    tree(&scratch.path(folder)).into_keys().collect()
}

fn record(scratch: &Scratch, out: &str) -> serde_json::Value {
    serde_json::from_str(&scratch.read(&format!("{out}/instructor/issued.json"))).unwrap()
}

#[test]
fn each_student_gets_a_sheet_and_a_solution_and_the_instructor_a_key() {
    let scratch = scratch("");
    generate(&scratch, &[]);
    let each = [
        "S1.html",
        "S1.md",
        "S2.html",
        "S2.md",
        "figures/S1-1-1.svg",
        "figures/S2-1-1.svg",
    ];
    assert_eq!(names(&scratch, "out/hw/sheets"), each);
    assert_eq!(names(&scratch, "out/hw/solutions"), each);
    assert_eq!(names(&scratch, "out/hw/print"), ["handout.html"]);
    let private = [
        ".lock",
        ".written.json",
        "answers.csv",
        "issued.json",
        "key.csv",
        "key.html",
    ];
    assert_eq!(names(&scratch, "out/hw/instructor"), private);
    assert!(
        scratch
            .read("out/hw/sheets/S1.md")
            .contains("](figures/S1-1-1.svg)")
    );
    assert_eq!(record(&scratch, "out/hw")["assignment"], "../../hw.yaml");
}

/// A change here gives students other numbers for the same seed.
#[test]
fn a_seed_gives_the_same_numbers_in_every_version() {
    let scratch = scratch("");
    generate(&scratch, &["--seed", "golden"]);
    let drawn =
        |sheet: &serde_json::Value| format!("{} {}", sheet["code"], sheet["items"][0]["params"]);
    let sheets: Vec<_> = record(&scratch, "out/hw")["sheets"]
        .as_array()
        .unwrap()
        .iter()
        .map(drawn)
        .collect();
    insta::assert_snapshot!(sheets.join("\n"), @r#"
    "GHSE-2J35" ["2.1 m","60 mm","fixed-free","205 GPa"]
    "7VFA-DTRS" ["3.3 m","60 mm","fixed-fixed","205 GPa"]
    "#);
}

#[test]
fn output_does_not_depend_on_the_number_of_threads() {
    let scratch = scratch("");
    for threads in ["1", "4"] {
        let arguments = [
            "generate",
            "hw.yaml",
            "--variants",
            "12",
            "--seed",
            "1",
            "--out",
            threads,
        ];
        scratch
            .command()
            .env("RAYON_NUM_THREADS", threads)
            .args(arguments)
            .assert()
            .success();
    }
    assert!(tree(&scratch.path("1")) == tree(&scratch.path("4")));
}

#[test]
fn numbers_do_not_depend_on_other_students_or_problems() {
    let scratch = scratch("");
    generate(&scratch, &["--seed", "1", "--out", "before"]);
    scratch.write("class.csv", "student_id\nS9\nS2\n");
    edit(
        &scratch,
        "hw.yaml",
        "problems:\n",
        "problems:\n  - euler-rectangle\n",
    );
    generate(&scratch, &["--seed", "1", "--out", "after"]);
    let params = |out, sheet: usize, item: usize| {
        record(&scratch, out)["sheets"][sheet]["items"][item]["params"].clone()
    };
    assert_eq!(params("before", 1, 0), params("after", 1, 1));
    assert_ne!(params("before", 0, 0), params("before", 1, 0));
}

#[test]
fn a_secret_seed_is_new_for_each_folder_and_reused_within_one() {
    let scratch = scratch("");
    generate(&scratch, &["--out", "one"]);
    generate(&scratch, &["--out", "two"]);
    assert_ne!(
        record(&scratch, "one")["seed"],
        record(&scratch, "two")["seed"]
    );
    let first = tree(&scratch.path("one"));
    generate(&scratch, &["--out", "one"]);
    assert!(first == tree(&scratch.path("one")));
}

#[test]
fn a_late_student_is_added_and_one_who_left_keeps_a_sheet() {
    let scratch = scratch("");
    generate(&scratch, &[]);
    let sheet = scratch.read("out/hw/sheets/S2.html");
    scratch.write("class.csv", "student_id,name\nS1,Student A\nS3,Student C\n");
    assert!(generate(&scratch, &[]).stderr.contains("`S2`"));
    assert_eq!(scratch.read("out/hw/sheets/S2.html"), sheet);
    let key = scratch.read("out/hw/instructor/key.csv");
    assert!(key.contains("S2,1a") && key.contains("S3,1a"));
}

#[test]
fn issued_numbers_change_only_by_force() {
    let scratch = scratch("");
    generate(&scratch, &["--seed", "1"]);
    let issued = tree(&scratch.path("out"));
    assert!(refused(&scratch, &["--seed", "2"]).contains("--force"));
    assert!(
        scratch
            .refused(&["generate", "hw.yaml", "--variants", "2"])
            .contains("already holds")
    );
    scratch.write("class.csv", ROSTER.replace("S1", "s1"));
    assert!(refused(&scratch, &[]).contains("already issued"));
    assert!(issued == tree(&scratch.path("out")));
    generate(&scratch, &["--seed", "2", "--force"]);
    assert_eq!(
        scratch
            .read("out/hw/instructor/history/issued-1.json")
            .as_bytes(),
        issued["hw/instructor/issued.json"]
    );
}

#[test]
fn force_removes_outdated_pages_but_nothing_of_the_instructors() {
    let scratch = scratch("");
    generate(&scratch, &["--seed", "1"]);
    scratch
        .write("out/hw/sheets/notes.html", "mine")
        .write("out/hw/sheets/S2.md", "edited");
    scratch.write("class.csv", "student_id\nS1\n");
    assert!(
        generate(&scratch, &["--seed", "2", "--force", "--format", "html"])
            .stderr
            .contains("S2.md is left over")
    );
    assert_eq!(
        names(&scratch, "out/hw/sheets"),
        ["S1.html", "S2.md", "notes.html"]
    );
}

#[test]
fn another_format_of_the_same_numbers_leaves_the_first() {
    let scratch = scratch("");
    generate(&scratch, &["--format", "md"]);
    generate(&scratch, &["--format", "html"]);
    assert!(
        scratch.path("out/hw/sheets/S1.md").exists()
            && scratch.path("out/hw/sheets/S1.html").exists()
    );
}

#[test]
fn a_damaged_record_is_replaced_only_by_force() {
    let scratch = scratch("");
    generate(&scratch, &[]);
    scratch.write("out/hw/instructor/issued.json", "{");
    assert!(refused(&scratch, &[]).contains("damaged"));
    generate(&scratch, &["--force"]);
    assert_eq!(
        record(&scratch, "out/hw")["sheets"]
            .as_array()
            .unwrap()
            .len(),
        2
    );
}

#[test]
fn what_a_killed_run_left_is_cleared() {
    let scratch = scratch("");
    scratch.write("out/hw/instructor/.strutset-staging/sheets/S9.html", "half");
    generate(&scratch, &[]);
    assert!(
        !names(&scratch, "out")
            .iter()
            .any(|name| name.contains("S9") || name.contains("staging"))
    );
}

#[test]
fn bad_input_leaves_not_even_a_folder() {
    let cases = [
        ("class.csv", "S2", "S1", "repeated"),
        ("class.csv", "S2", "../S2", "not a safe file name"),
        (
            "hw.yaml",
            "strut.yaml",
            "no-such-problem",
            "no-such-problem",
        ),
        (
            "strut.yaml",
            "pi^2 * E",
            "2 * pi^2 * E",
            "nothing was issued",
        ),
        (
            "strut.yaml",
            "Every diameter",
            r"$\sigmaa$",
            r"round-strut: cannot typeset `\sigmaa`",
        ),
        (
            "hw.yaml",
            "problems:",
            "instructions: $\\oops$\nproblems:",
            "`instructions`: cannot typeset",
        ),
    ];
    for (file, from, to, complaint) in cases {
        let scratch = scratch("");
        edit(&scratch, file, from, to);
        let error = refused(&scratch, &[]);
        assert!(error.contains(complaint), "{error}");
        assert!(!scratch.path("out").exists(), "{complaint}");
    }
}

#[test]
fn a_file_in_the_way_stops_the_run_before_anything_is_issued() {
    let scratch = scratch("");
    scratch.write("out/hw/solutions", "mine");
    assert!(refused(&scratch, &[]).contains("is in the way"));
    assert_eq!(names(&scratch, "out"), ["hw/solutions"]);
}

#[test]
fn a_class_is_either_a_roster_or_variants() {
    let scratch = scratch("");
    scratch.exits(2, &["generate", "hw.yaml"]);
    scratch.exits(2, &arguments(&["--variants", "2"]));
    assert!(
        scratch
            .refused(&["generate", "hw.yaml", "--variants", "0"])
            .contains("cannot make 0 variants")
    );
}

#[test]
fn without_a_browser_the_printable_html_is_left() {
    let scratch = scratch("");
    let mut command = scratch.command();
    let done = command
        .env("STRUTSET_BROWSER", scratch.path("none"))
        .args(arguments(&["--format", "pdf"]))
        .assert();
    assert!(
        String::from_utf8_lossy(&done.success().get_output().stderr).contains("install Chromium")
    );
    assert_eq!(names(&scratch, "out/hw/sheets"), ["S1.html", "S2.html"]);
    let class = scratch.read("out/hw/print/sheets.html");
    assert!(class.contains("Student A") && class.contains("Student B"));
}
