//! What sheets and solutions show, and what they keep back.

use crate::generate::{edit, generate, refused, scratch, tree};
use crate::support::Scratch;

/// A scratch whose strut is 3 m by 50 mm and pinned: by hand, I = 3.068e5 mm⁴ and P = 68.97 kN.
fn known_strut(settings: &str) -> Scratch {
    let scratch = scratch(settings);
    edit(
        &scratch,
        "hw.yaml",
        "strut.yaml",
        "{use: strut.yaml, params: {L: 3 m, d: 50 mm, ends: pinned-pinned}}",
    );
    scratch
}

/// A page without its styles and scripts.
fn article(scratch: &Scratch, name: &str) -> String {
    let page = scratch.read(&format!("out/hw/{name}"));
    page[page.find("<article").unwrap()..page.find("</article>").unwrap()].to_owned()
}

#[test]
fn sheets_hold_neither_key_nor_seed() {
    let scratch = known_strut("");
    generate(&scratch, &["--seed", "very-secret"]);
    for (name, bytes) in tree(&scratch.path("out/hw/sheets")) {
        let text = String::from_utf8(bytes).unwrap();
        for secret in ["68.97", "3.068", "very-secret", "principal axis"] {
            assert!(!text.contains(secret), "{name} has {secret}");
        }
    }
    for name in [
        "solutions/S1.html",
        "solutions/S1.md",
        "instructor/key.html",
    ] {
        let text = scratch.read(&format!("out/hw/{name}"));
        assert!(
            text.contains("68.97") && text.contains("3.068") && !text.contains("very-secret"),
            "{name}"
        );
    }
}

#[test]
fn a_solution_gives_reason_formula_numbers_and_result() {
    let scratch = known_strut("");
    generate(&scratch, &[]);
    let solution = scratch.read("out/hw/solutions/S1.md");
    let line = r"I = \frac{\pi d^{4}}{64} = \frac{\pi (50\ \mathrm{mm})^{4}}{64} = 3.068 \times 10^{5}\ \mathrm{mm}^{4}";
    assert!(
        solution.contains(&format!(
            "Every diameter is a principal axis.\n\n$$\n{line}\n$$"
        )),
        "{solution}"
    );
    assert!(
        solution.contains(r"> **1b** $P_{\mathrm{cr}} = 68.97\ \mathrm{kN}$"),
        "{solution}"
    );
}

#[test]
fn the_handout_has_numbers_that_are_nobodys() {
    let scratch = scratch("");
    generate(&scratch, &["--seed", "1"]);
    let (handout, key) = (
        article(&scratch, "print/handout.html"),
        scratch.read("out/hw/instructor/key.csv"),
    );
    let loads: Vec<_> = key
        .lines()
        .filter_map(|line| line.split_once(",1b,")?.1.strip_suffix(" kN"))
        .collect();
    assert_eq!(loads.len(), 2);
    assert!(
        loads
            .iter()
            .all(|load| !handout.contains(&format!("<mn>{load}</mn>")))
    );
    assert!(handout.contains("principal axis") && !handout.contains("Student A"));
}

#[test]
fn names_and_titles_stay_text() {
    let scratch = scratch("course: '</style><img src=x>'");
    scratch.write(
        "class.csv",
        "student_id,name\nS1,<script>alert(1)</script> {{ 7 * 7 }} $x$ [a](b)\n",
    );
    generate(&scratch, &[]);
    for name in [
        "sheets/S1.html",
        "solutions/S1.html",
        "instructor/key.html",
        "sheets/S1.md",
        "solutions/S1.md",
    ] {
        let text = scratch.read(&format!("out/hw/{name}"));
        assert!(
            !text.contains("<script>alert") && !text.contains("<img src=x"),
            "{name}"
        );
        assert!(text.contains("&lt;script"), "{name}");
    }
    assert!(article(&scratch, "sheets/S1.html").contains("{{ 7 * 7 }} $x$"));
    assert!(
        scratch
            .read("out/hw/sheets/S1.md")
            .contains(r"\$x\$ \[a\](b)")
    );
}

#[test]
fn a_box_shows_its_unit_unless_units_are_required() {
    for (settings, shown) in [("", true), ("require_units: true", false)] {
        let scratch = scratch(settings);
        generate(&scratch, &[]);
        for sheet in [
            article(&scratch, "sheets/S1.html"),
            scratch.read("out/hw/sheets/S1.md"),
        ] {
            assert_eq!(sheet.contains("kN"), shown);
            assert_eq!(sheet.contains("a missing unit loses marks"), !shown);
        }
    }
}

#[test]
fn a_tight_tolerance_is_announced() {
    for (tolerance, hint) in [
        ("0.1%", "at least 4 significant"),
        ("5 sf", "at least 5 significant"),
        ("2 kN", r"\pm 2"),
    ] {
        let scratch = scratch("");
        edit(&scratch, "strut.yaml", "1.5%", tolerance);
        generate(&scratch, &["--format", "md"]);
        assert!(
            scratch.read("out/hw/sheets/S1.md").contains(hint),
            "{tolerance}"
        );
    }
}

#[test]
fn a_ranking_lists_its_labels_alphabetically_and_a_choice_numbers_its_options() {
    let scratch = scratch("");
    let steps = "steps:\n  order: {rank: {C: 3, A: 2, B: 1}}\n  kind: {is: '\"long\"', options: {short: Stocky, long: Slender}}\n";
    edit(&scratch, "strut.yaml", "steps:\n", steps);
    edit(
        &scratch,
        "strut.yaml",
        "ask:\n",
        "ask:\n  order: {prompt: Rank}\n  kind: {prompt: Kind}\n",
    );
    generate(&scratch, &[]);
    let sheet = article(&scratch, "sheets/S1.html");
    assert!(sheet.contains("Put A, B, C in order") && sheet.contains("(2) Slender"));
}

#[test]
fn a_japanese_sheet_of_a_variant_asks_for_name_and_number() {
    let scratch = scratch("");
    scratch.run(&[
        "generate",
        "hw.yaml",
        "--variants",
        "1",
        "--lang",
        "ja",
        "--paper",
        "letter",
    ]);
    let sheet = scratch.read("out/hw/sheets/V001.html");
    for wanted in [
        r#"lang="ja""#,
        "size: letter",
        "問1",
        r#"name="student_id" aria-label="学籍番号""#,
        "解答を保存",
    ] {
        assert!(sheet.contains(wanted), "{wanted}");
    }
}

#[test]
fn layouts_styles_and_wording_are_replaced_file_by_file() {
    let scratch = scratch("layouts: mine");
    scratch
        .write("mine/sheet.md", "For {{ student.name }}")
        .write("mine/custom.css", "h1 { color: teal }");
    scratch
        .write("mine/wording/en.yaml", "page: {problem: 'Task {number}'}")
        .write("mine/sheets.html", "");
    assert!(
        generate(&scratch, &[])
            .stderr
            .contains("sheets.html is not used")
    );
    assert_eq!(scratch.read("out/hw/sheets/S1.md"), "For Student A");
    let solution = scratch.read("out/hw/solutions/S1.html");
    assert!(solution.contains("color: teal") && solution.contains("Task 1"));
    scratch.run(&["grade", "out/hw", "out/hw/instructor/key.csv"]);
    assert!(
        scratch
            .read("out/hw/grades/feedback/S1.html")
            .contains("color: teal")
    );
}

#[test]
fn a_broken_override_is_named() {
    let cases = [
        ("sheet.html", "{% if %}", "sheet.html"),
        ("sheet.html", "{{ studnet.name }}", "studnet"),
        ("wording/en.yaml", "page: {problme: x}", "page.problem"),
    ];
    for (file, text, complaint) in cases {
        let scratch = scratch("");
        scratch.write(&format!("mine/{file}"), text);
        let error = refused(&scratch, &["--layouts", "mine"]);
        assert!(
            error.contains(complaint) && !scratch.path("out").exists(),
            "{error}"
        );
    }
}
