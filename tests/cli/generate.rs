//! `strutset generate`: what it writes, and when it refuses to.

use serde_json::Value;

use crate::support::{
    Output, Scratch, array, assert_cause, assert_has, round_strut, text, tree, words,
};

pub const ROSTER: &str = "student_id,name\nS1,Student A\nS2,Student B\n";

/// A scratch with `hw.yaml`, which has `settings` and the round strut, and `class.csv`.
pub fn scratch(settings: &str) -> Scratch {
    let assignment = format!("format: 1\ntitle: Homework\n{settings}\nproblems:\n  - strut.yaml\n");

    let scratch = Scratch::new();
    scratch.write("hw.yaml", assignment);
    scratch.write("strut.yaml", round_strut());
    scratch.write("class.csv", ROSTER);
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

/// Replaces every `old` in a file, which must have one.
#[track_caller]
pub fn edit(scratch: &Scratch, name: &str, old: &str, new: &str) {
    let text = scratch.read(name);
    assert_has(&text, old);
    scratch.write(name, text.replace(old, new));
}

fn names(scratch: &Scratch, folder: &str) -> Vec<String> {
    tree(&scratch.path(folder)).into_keys().collect()
}

fn record(scratch: &Scratch, out: &str) -> Value {
    scratch.read_json(&format!("{out}/instructor/issued.json"))
}

#[test]
fn each_student_gets_a_sheet_and_a_solution_and_the_instructor_a_key() {
    let scratch = scratch("");
    generate(&scratch, &[]);

    let each = words("S1.html S1.md S2.html S2.md figures/S1-1-1.svg figures/S2-1-1.svg");
    let private = words(
        ".lock .written.json answers.csv issued.json key.csv key.html \
         ledger.sqlite ledger.txt",
    );
    assert_eq!(names(&scratch, "out/hw/sheets"), each);
    assert_eq!(names(&scratch, "out/hw/solutions"), each);
    assert_eq!(names(&scratch, "out/hw/print"), ["handout.html"]);
    assert_eq!(names(&scratch, "out/hw/instructor"), private);

    let sheet = scratch.read("out/hw/sheets/S1.md");
    assert_has(&sheet, "](figures/S1-1-1.svg)");
    assert_eq!(record(&scratch, "out/hw")["assignment"], "../../hw.yaml");
}

/// A change here gives students other numbers for the same seed.
#[test]
fn a_seed_gives_the_same_numbers_in_every_version() {
    let scratch = scratch("");
    generate(&scratch, &["--seed=golden"]);

    let mut drawn = Vec::new();
    for sheet in array(&record(&scratch, "out/hw")["sheets"]) {
        drawn.push(format!("{} {}", sheet["code"], sheet["items"][0]["params"]));
    }
    insta::assert_snapshot!(drawn.join("\n"), @r#"
    "GHSE-2J35" ["2.1 m","60 mm","fixed-free","205 GPa"]
    "7VFA-DTRS" ["3.3 m","60 mm","fixed-fixed","205 GPa"]
    "#);
}

#[test]
fn output_does_not_depend_on_the_number_of_threads() {
    let scratch = scratch("");

    for threads in ["1", "4"] {
        let mut command = scratch.command();
        command.env("RAYON_NUM_THREADS", threads);
        command.args(words("generate hw.yaml --variants=12 --seed=1"));
        command.args(["--out", threads]).assert().success();
    }
    assert_eq!(scratch.snapshot("1"), scratch.snapshot("4"));
}

#[test]
fn numbers_do_not_depend_on_other_students_or_problems() {
    let scratch = scratch("");
    generate(&scratch, &["--seed=1", "--out=before"]);

    scratch.write("class.csv", "student_id\nS9\nS2\n");
    scratch.edit("hw.yaml", "problems:\n", "problems:\n  - euler-rectangle\n");
    generate(&scratch, &["--seed=1", "--out=after"]);

    let params = |out, sheet: usize, item: usize| {
        record(&scratch, out)["sheets"][sheet]["items"][item]["params"].take()
    };
    assert_eq!(params("before", 1, 0), params("after", 1, 1));
    assert_ne!(params("before", 0, 0), params("before", 1, 0));
}

#[test]
fn a_secret_seed_is_new_for_each_folder_and_reused_within_one() {
    let scratch = scratch("");
    generate(&scratch, &["--out=one"]);
    generate(&scratch, &["--out=two"]);

    let seed = |out| record(&scratch, out)["seed"].take();
    assert_ne!(seed("one"), seed("two"));

    let first = scratch.snapshot("one");
    generate(&scratch, &["--out=one"]);
    assert_eq!(scratch.snapshot("one"), first);
}

#[test]
fn a_late_student_is_added_and_one_who_left_keeps_a_sheet() {
    let scratch = scratch("");
    generate(&scratch, &[]);
    let sheet = scratch.read("out/hw/sheets/S2.html");

    scratch.edit("class.csv", "S2,Student B", "S3,Student C");
    let said = generate(&scratch, &[]);

    assert_has(&said.stderr, "kept the sheets already issued to `S2`");
    assert_eq!(scratch.read("out/hw/sheets/S2.html"), sheet);
    let key = scratch.read("out/hw/instructor/key.csv");
    assert_has(&key, "S2,1a");
    assert_has(&key, "S3,1a");
}

#[test]
fn issued_numbers_change_only_by_force() {
    let scratch = scratch("");
    generate(&scratch, &["--seed=1"]);
    let before = scratch.everything_written();
    let issued = scratch.read("out/hw/instructor/issued.json");

    let reseeded = refused(&scratch, &["--seed=2"]);
    assert_cause(&reseeded, "change the numbers already issued");
    assert_has(&reseeded, "--force");

    let anonymous = scratch.refused(&words("generate hw.yaml --variants=2"));
    assert_cause(&anonymous, "already holds");

    scratch.edit("class.csv", "S1", "s1");
    assert_cause(&refused(&scratch, &[]), "already issued");
    assert_eq!(scratch.everything_written(), before);

    generate(&scratch, &["--seed=2", "--force"]);
    let kept = scratch.read("out/hw/instructor/history/issued-1.json");
    assert_eq!(kept, issued);
    assert_eq!(record(&scratch, "out/hw")["seed"], "2");
}

#[test]
fn an_edit_that_changes_an_issued_key_is_left_to_a_regrade() {
    let scratch = scratch("");
    generate(&scratch, &[]);
    let before = scratch.everything_written();

    scratch.edit("strut.yaml", "unit: kN", "unit: MN");
    let error = refused(&scratch, &[]);

    assert_cause(&error, "change the key already issued for problem 1");
    assert_has(&error, "--regrade");
    assert_eq!(scratch.everything_written(), before);
}

#[test]
fn a_new_last_problem_keeps_the_sheet_codes_and_cannot_be_taken_back() {
    let scratch = scratch("");
    let first_sheet = || record(&scratch, "out/hw")["sheets"][0].take();
    let one_problem = scratch.read("hw.yaml");
    generate(&scratch, &[]);
    let code = text(&first_sheet()["code"]).to_owned();

    scratch.write("hw.yaml", format!("{one_problem}  - euler-formula\n"));
    generate(&scratch, &[]);
    assert_eq!(array(&first_sheet()["items"]).len(), 2);
    assert_eq!(first_sheet()["code"], code);

    scratch.write("hw.yaml", one_problem);
    assert_cause(&refused(&scratch, &[]), "already issued for problem 2");
}

#[test]
fn force_removes_outdated_pages_but_nothing_of_the_instructors() {
    let scratch = scratch("");
    generate(&scratch, &["--seed=1"]);
    scratch.write("out/hw/sheets/notes.html", "mine");
    scratch.write("out/hw/sheets/S2.md", "edited");

    scratch.write("class.csv", "student_id\nS1\n");
    let said = generate(&scratch, &["--seed=2", "--force", "--format=html"]);

    assert_has(&said.stderr, "S2.md is left over");
    let sheets = names(&scratch, "out/hw/sheets");
    assert_eq!(sheets, ["S1.html", "S2.md", "notes.html"]);
}

#[test]
fn a_damaged_record_is_replaced_only_by_force() {
    let scratch = scratch("");
    generate(&scratch, &[]);
    scratch.write("out/hw/instructor/issued.json", "{");

    assert_cause(&refused(&scratch, &[]), "issued.json is damaged");
    generate(&scratch, &["--force"]);
    assert_eq!(array(&record(&scratch, "out/hw")["sheets"]).len(), 2);
}

#[test]
fn what_a_killed_run_left_is_cleared() {
    let killed = scratch("");
    let staged = "out/hw/instructor/.strutset-staging/new/sheets/S9.html";
    killed.write(staged, "half");
    let undisturbed = scratch("");

    generate(&killed, &["--seed=1"]);
    generate(&undisturbed, &["--seed=1"]);
    assert_eq!(killed.snapshot("out"), undisturbed.snapshot("out"));
}

#[test]
fn bad_input_leaves_not_even_a_folder() {
    let assert_refused = |file: &str, old: &str, new: &str, complaint: &str| {
        let scratch = scratch("");
        edit(&scratch, file, old, new);

        assert_has(&refused(&scratch, &[]), complaint);
        assert!(!scratch.path("out").exists(), "{complaint}");
    };

    assert_refused("class.csv", "S2", "S1", "repeated");
    assert_refused("class.csv", "S2", "../S2", "not a safe file name");
    assert_refused("hw.yaml", "strut.yaml", "nope", "no problem `nope`");
    assert_refused("strut.yaml", "pi^2", "2 * pi^2", "nothing was issued");

    let in_template = r"round-strut: cannot typeset `\sigmaa`";
    assert_refused("strut.yaml", "Every diameter", r"$\sigmaa$", in_template);

    let instructions = "instructions: $\\oops$\nproblems:";
    let in_assignment = "`instructions`: cannot typeset";
    assert_refused("hw.yaml", "problems:", instructions, in_assignment);
}

#[test]
fn a_file_in_the_way_stops_the_run_before_anything_is_issued() {
    let scratch = scratch("");
    scratch.write("out/hw/solutions", "mine");
    let before = scratch.everything_written();

    assert_cause(&refused(&scratch, &[]), "solutions is in the way");
    assert_eq!(scratch.everything_written(), before);
}

#[test]
fn a_class_is_either_a_roster_or_variants() {
    let scratch = scratch("");

    let neither = scratch.exits(2, &["generate", "hw.yaml"]);
    assert_cause(&neither.stderr, "required");

    let both = scratch.exits(2, &arguments(&["--variants=2"]));
    assert_cause(&both.stderr, "cannot be used with");

    let nobody = scratch.refused(&words("generate hw.yaml --variants=0"));
    assert_cause(&nobody, "cannot make 0 variants");
}

#[test]
fn without_a_browser_the_printable_html_is_left() {
    let scratch = scratch("");
    let mut command = scratch.command();
    command.env("STRUTSET_BROWSER", scratch.path("none"));
    command.args(arguments(&["--format=pdf"]));

    let done = command.assert().success();
    let warning = String::from_utf8_lossy(&done.get_output().stderr);
    assert_has(&warning, "install Chromium");

    assert_eq!(names(&scratch, "out/hw/sheets"), ["S1.html", "S2.html"]);
    let class = scratch.read("out/hw/print/sheets.html");
    assert_has(&class, "Student A");
    assert_has(&class, "Student B");
}
