//! Past each limit comes a clear refusal, within a memory cap.

#![cfg(unix)]

use crate::support::{Scratch, fixture};

/// Room for the program, but not for what the inputs below would unfold into.
const MEMORY_CAP: &str = "ulimit -d 400000";

#[track_caller]
fn assert_refused(scratch: &Scratch, args: &[&str], cause: &str) {
    let done = scratch.under(MEMORY_CAP, args);
    let error = String::from_utf8_lossy(&done.stderr);
    assert!(
        done.status.code() == Some(1) && error.contains(cause) && error.contains("help:"),
        "{cause}: {}\n{:.600}",
        done.status,
        error
    );
}

fn template(statement: &str, steps: &str, rest: &str) -> String {
    format!(
        "format: 1\nid: t\ntitle: T\nparams: {{x: {{from: 1, to: 9999, step: 1}}}}\nstatement: '{statement}'\nask: {{y: {{}}}}\nsteps:\n{steps}\n{rest}"
    )
}

fn step(formula: &str) -> String {
    template("S", &format!("  y:\n    is: {formula}"), "")
}

fn statement(text: &str) -> String {
    template(text, "  y: {is: x}", "")
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect()
}

#[test]
fn a_template_past_a_limit_is_refused() {
    let nested_loops = "<% for a in range(end=999) %><% for b in range(end=999) %><% for c in range(end=999) %><% endfor %><% endfor %><% endfor %>";
    let letters = "<% for a in \"0123456789012345678901234567890123456789\" %>".repeat(4)
        + &"<% endfor %>".repeat(4);
    let aliases = lines(30, |level| {
        format!("  r{}: &r{} [*r{level}, *r{level}]", level + 1, level + 1)
    });
    let doubling = lines(40, |index| {
        format!("  f{}: {{is: sin(f{index}) + cos(f{index})}}", index + 1)
    });
    let segments = "{length: '1 [m]', I: '1 [m^4]'}, ".repeat(5_000);
    for (yaml, cause) in [
        (statement(&"long ".repeat(300_000)), "larger than"),
        (
            step(&format!("{}x{}", "(".repeat(1_000), ")".repeat(1_000))),
            "levels deep",
        ),
        (step(&format!("x{}", " + x".repeat(1_000))), "levels deep"),
        (step(&format!("{}x", "-".repeat(1_000))), "levels deep"),
        (
            step(&format!("x{}", " + x".repeat(50_000))),
            "longer than 5000 bytes",
        ),
        (
            statement(&"<< x >> $".repeat(50_000)),
            "longer than 20000 bytes",
        ),
        (
            step("root(a, root(b, root(c, root(d, d - c, -9, 9) - b, -9, 9) - a, -9, 9), -9, 9)"),
            "operations",
        ),
        (
            template("S", "  y: {is: x}", "require: [x < 0]"),
            "none of 20000 draws",
        ),
        (
            template(
                "S",
                &lines(400, |index| format!("  y{index}: {{is: x}}")),
                "",
            ),
            "names",
        ),
        (
            template(
                "S",
                &format!("  f0: {{is: b}}\n{doubling}  y: {{is: f40}}"),
                "symbols: {b: 1}",
            ),
            "too long",
        ),
        (statement(nested_loops), "loops turn"),
        (statement(&letters), "loops turn"),
        (statement("<< range(end=9000000000000) >>"), "loops turn"),
        (
            statement(&format!(
                "<% for a in range(end=9000) %>{}<% endfor %>",
                "long ".repeat(900)
            )),
            "grows past",
        ),
        (
            statement("<< \"aa\" | indent(width=9000000000) >>"),
            "filter",
        ),
        (
            template(
                "S",
                "  y: {is: x}",
                &format!("tables:\n  r0: &r0 [{{a: 1}}]\n{aliases}"),
            ),
            "error",
        ),
        (
            template(
                "S",
                "  y: {is: x}",
                &format!(
                    "structures: {{c: {{column: {{ends: fixed-free, segments: [{segments}]}}}}}}"
                ),
            ),
            "segments",
        ),
    ] {
        assert_refused(
            Scratch::new().write("t.yaml", yaml),
            &["check", "t.yaml", "--samples=1"],
            cause,
        );
    }
}

fn issued() -> Scratch {
    let scratch = Scratch::new();
    scratch.run(&[
        "generate",
        &fixture("reference/assignment.yaml"),
        "--roster",
        &fixture("reference/roster.csv"),
        "--out=out",
    ]);
    scratch
}

/// A small file that unpacks to 200 MB.
fn workbook_bomb() -> Vec<u8> {
    use std::io::Write;
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file(
        "xl/worksheets/sheet1.xml",
        zip::write::SimpleFileOptions::default().compression_level(Some(1)),
    )
    .unwrap();
    let spaces = vec![b' '; 1_000_000];
    (0..200).for_each(|_| zip.write_all(&spaces).unwrap());
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_table_past_a_limit_is_refused() {
    let scratch = issued();
    std::fs::File::create(scratch.path("huge.csv"))
        .unwrap()
        .set_len(4 << 30)
        .unwrap();
    scratch
        .write(
            "long.csv",
            format!("student_id,1a\n{}", "1,1\n".repeat(1_000_001)),
        )
        .write("bomb.xlsx", workbook_bomb());
    for (file, cause) in [
        ("huge.csv", "larger than"),
        ("/dev/zero", "larger than"),
        ("long.csv", "rows"),
        ("bomb.xlsx", "unpack"),
    ] {
        assert_refused(&scratch, &["grade", "out", file], cause);
    }
    assert_refused(
        &scratch,
        &[
            "generate",
            &fixture("reference/assignment.yaml"),
            "--variants=9999999999",
        ],
        "100000",
    );
}

#[test]
fn one_absurd_answer_goes_to_review_and_the_class_is_graded() {
    let scratch = issued();
    scratch.write(
        "answers.csv",
        format!(
            "student_id,1a,1b\n0012345,{},350 cm4\n0012346,250,350 cm4\n",
            "(9".repeat(2_000_000)
        ),
    );
    let done = scratch.under(MEMORY_CAP, &["grade", "out", "answers.csv", "--json"]);
    let graded: serde_json::Value = serde_json::from_slice(&done.stdout).unwrap();
    let [absurd, other] = [0, 1].map(|index| &graded["students"][index]);
    assert!(
        absurd["parts"]["1a"]["verdict"] == "review" && absurd["total"] == 1 && other["total"] == 2
    );
}
