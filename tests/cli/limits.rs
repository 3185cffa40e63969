//! Past each limit comes a clear refusal, within a memory cap.

#![cfg(unix)]

use std::fs::File;
use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::support::{Scratch, fixture};
use crate::sweep::quick_or_full;

/// Room for the program, but not for what the inputs below would unfold into.
const MEMORY_CAP: &str = "ulimit -d 400000";
const PLAIN_STEP: &str = "  y: {is: x}";

const UNFOLDS_TOO_FAR: &str = "this YAML is too large, with any aliases unfolded";
const FEWER_ALIASES: &str = "help: each alias (`*name`) is a whole copy of its anchor";

/// Runs the program under the cap, where it must give `cause` and a remedy. Returns its error.
#[track_caller]
fn assert_refused(scratch: &Scratch, args: &[&str], cause: &str) -> String {
    let done = scratch.under(MEMORY_CAP, args);
    let error = String::from_utf8_lossy(&done.stderr).into_owned();
    assert_eq!(done.status.code(), Some(1), "{}\n{error:.600}", done.status);

    // The lines that the error quotes from the file could hold the words of any cause.
    let headline = error.lines().find(|line| line.contains("error"));
    assert!(
        headline.is_some_and(|line| line.contains(cause)),
        "{cause}: {error:.600}"
    );
    assert!(error.contains("help:"), "{error:.600}");

    error
}

#[track_caller]
fn assert_template_refused(yaml: &str, cause: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("t.yaml", yaml);

    assert_refused(&scratch, &["check", "t.yaml", "--samples=1"], cause)
}

fn template(statement: &str, steps: &str, rest: &str) -> String {
    let lines = [
        "format: 1",
        "id: t",
        "title: T",
        "params: {x: {from: 1, to: 9999, step: 1}}",
        &format!("statement: '{statement}'"),
        "ask: {y: {}}",
        "steps:",
        steps,
        rest,
    ];

    lines.join("\n")
}

fn with_formula(formula: &str) -> String {
    template("S", &format!("  y:\n    is: {formula}"), "")
}

fn with_statement(text: &str) -> String {
    template(text, PLAIN_STEP, "")
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

/// `depth` loops over `source`, each inside the last, around `body`.
fn nested_loops(depth: usize, source: &str, body: &str) -> String {
    let opening = format!("<% for a in {source} %>").repeat(depth);
    let closing = "<% endfor %>".repeat(depth);

    format!("{opening}{body}{closing}")
}

#[test]
fn an_oversized_file_text_or_formula_is_refused() {
    let huge_text = "long ".repeat(300_000);
    assert_template_refused(&with_statement(&huge_text), "larger than");

    let long_text = "<< x >> $".repeat(50_000);
    assert_template_refused(&with_statement(&long_text), "longer than 20000 bytes");

    let long_sum = format!("x{}", " + x".repeat(50_000));
    assert_template_refused(&with_formula(&long_sum), "longer than 5000 bytes");
}

#[test]
fn a_formula_nested_too_deeply_is_refused() {
    let brackets = format!("{}x{}", "(".repeat(1_000), ")".repeat(1_000));
    let sum = format!("x{}", " + x".repeat(1_000));
    let negations = format!("{}x", "-".repeat(1_000));

    for formula in [brackets, sum, negations] {
        assert_template_refused(&with_formula(&formula), "levels deep");
    }
}

#[test]
fn a_search_or_a_draw_that_would_not_end_is_refused() {
    let roots = "root(a, root(b, root(c, root(d, d - c, -9, 9) - b, -9, 9) - a, -9, 9), -9, 9)";
    assert_template_refused(&with_formula(roots), "operations");

    let impossible = template("S", PLAIN_STEP, "require: [x < 0]");
    assert_template_refused(&impossible, "none of 20000 draws");
}

#[test]
fn too_many_steps_or_segments_are_refused() {
    let steps = lines(400, |index| format!("  y{index}: {{is: x}}"));
    assert_template_refused(&template("S", &steps, ""), "300 names");

    let segments = "{length: '1 [m]', I: '1 [m^4]'}, ".repeat(5_000);
    let column = format!("{{ends: fixed-free, segments: [{segments}]}}");
    let structures = format!("structures: {{c: {{column: {column}}}}}");
    let yaml = template("S", PLAIN_STEP, &structures);
    assert_template_refused(&yaml, "segments in a column cannot be 5000");
}

#[test]
fn a_formula_that_doubles_at_each_step_is_refused() {
    let doubling = lines(40, |index| {
        format!("  f{}: {{is: sin(f{index}) + cos(f{index})}}", index + 1)
    });
    let steps = format!("  f0: {{is: b}}\n{doubling}  y: {{is: f40}}");

    assert_template_refused(&template("S", &steps, "symbols: {b: 1}"), "too long");
}

#[test]
fn a_text_whose_loops_turn_too_often_is_refused() {
    let forty_letters = format!("\"{}\"", "a".repeat(40));

    for text in [
        &nested_loops(3, "range(end=999)", ""),
        &nested_loops(4, &forty_letters, ""),
        "<< range(end=9000000000000) >>",
    ] {
        assert_template_refused(&with_statement(text), "loops turn");
    }
}

#[test]
fn a_text_that_would_grow_too_long_is_refused() {
    let repeated = nested_loops(1, "range(end=9000)", &"long ".repeat(900));
    assert_template_refused(&with_statement(&repeated), "grows past");

    let indented = "<< \"aa\" | indent(width=9000000000) >>";
    assert_template_refused(&with_statement(indented), "filter `indent`");

    let copies = format!("[[{}]]", "a,".repeat(150));
    let copied = nested_loops(3, &copies, &format!("<< {copies} | str | length >>"));
    let copied = nested_loops(1, "[x]", &copied);
    assert_template_refused(&with_statement(&copied), "grow too long");
}

/// An assignment whose every pick is among two copies of the pick before it.
fn doubling_picks(levels: usize) -> String {
    let picks = lines(levels, |level| {
        format!(
            "  - &p{} {{pick: 1, from: [*p{level}, *p{level}]}}",
            level + 1
        )
    });

    format!("format: 1\ntitle: T\nproblems:\n  - &p0 {{use: euler-rectangle}}\n{picks}")
}

#[test]
fn an_assignment_whose_aliases_double_at_each_level_is_refused() {
    let scratch = Scratch::new();
    scratch.write("a.yaml", doubling_picks(28));

    let args = ["generate", "a.yaml", "--variants=1"];
    let error = assert_refused(&scratch, &args, UNFOLDS_TOO_FAR);

    assert!(error.contains(FEWER_ALIASES), "{error:.600}");
}

/// A template that states one long requirement, and then repeats it by alias.
fn repeated_requirement(copies: usize) -> String {
    let requirement = format!("x > {}0", " ".repeat(4_000));
    let aliases = "  - *long\n".repeat(copies);

    template(
        "S",
        PLAIN_STEP,
        &format!("require:\n  - &long {requirement}\n{aliases}"),
    )
}

#[test]
fn a_template_may_repeat_an_anchor_but_not_until_it_fills_the_memory() {
    let scratch = Scratch::new();
    scratch.write("few.yaml", repeated_requirement(3));
    scratch.run(&["solve", "few.yaml"]);

    let error = assert_template_refused(&repeated_requirement(90_000), UNFOLDS_TOO_FAR);

    assert!(error.contains(FEWER_ALIASES), "{error:.600}");
}

fn issued() -> Scratch {
    let assignment = fixture("reference/assignment.yaml");
    let roster = fixture("reference/roster.csv");

    let scratch = Scratch::new();
    scratch.run(&["generate", &assignment, "--roster", &roster, "--out=out"]);

    scratch
}

/// A small file that unpacks to 200 MB.
fn workbook_bomb() -> Vec<u8> {
    let quickly = SimpleFileOptions::default().compression_level(Some(1));
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("xl/worksheets/sheet1.xml", quickly).unwrap();

    let megabyte = vec![b' '; 1_000_000];
    for _ in 0..200 {
        zip.write_all(&megabyte).unwrap();
    }

    zip.finish().unwrap().into_inner()
}

#[test]
fn a_table_past_a_limit_is_refused() {
    let scratch = issued();

    let huge = File::create(scratch.path("huge.csv")).unwrap();
    huge.set_len(4 << 30).unwrap();

    let rows = "1,1\n".repeat(1_000_001);
    scratch.write("long.csv", format!("student_id,1a\n{rows}"));
    scratch.write("bomb.xlsx", workbook_bomb());

    for (file, cause) in [
        ("huge.csv", "larger than"),
        ("/dev/zero", "larger than"),
        ("long.csv", "1000000 rows"),
        ("bomb.xlsx", "unpack"),
    ] {
        assert_refused(&scratch, &["grade", "out", file], cause);
    }
}

#[test]
fn too_many_variants_are_refused() {
    let assignment = fixture("reference/assignment.yaml");
    let args = ["generate", &assignment, "--variants=9999999999"];

    let error = assert_refused(&Scratch::new(), &args, "cannot make 9999999999 variants");

    assert!(error.contains("from 1 to 100000"), "{error}");
}

#[test]
fn one_absurd_answer_goes_to_review_and_the_class_is_graded() {
    let brackets = "(9".repeat(quick_or_full(100_000, 2_000_000));
    let answers = format!("student_id,1a,1b\n0012345,{brackets},350 cm4\n0012346,250,350 cm4\n");
    let scratch = issued();
    scratch.write("answers.csv", answers);

    let done = scratch.under(MEMORY_CAP, &["grade", "out", "answers.csv", "--json"]);
    let graded: serde_json::Value = serde_json::from_slice(&done.stdout).unwrap();

    let absurd = &graded["students"][0];
    assert_eq!(absurd["parts"]["1a"]["verdict"], "review");
    assert_eq!(absurd["total"], 1);
    assert_eq!(graded["students"][1]["total"], 2);
}
