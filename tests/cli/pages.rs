//! What sheets and solutions show, and what they keep back.

use crate::generate::{edit, generate, refused, scratch};
use crate::support::{Scratch, tree};

/// A scratch whose strut is 3 m by 50 mm and pinned: by hand, I = 3.068e5 mm⁴ and P = 68.97 kN.
fn known_strut() -> Scratch {
    let scratch = scratch("");
    let fixed = "{use: strut.yaml, params: {L: 3 m, d: 50 mm, ends: pinned-pinned}}";

    edit(&scratch, "hw.yaml", "strut.yaml", fixed);
    scratch
}

/// A file that was written for the assignment.
fn written(scratch: &Scratch, name: &str) -> String {
    scratch.read(&format!("out/hw/{name}"))
}

/// A page without its styles and scripts.
fn article(scratch: &Scratch, name: &str) -> String {
    let page = written(scratch, name);
    let start = page.find("<article").unwrap();
    let end = page.find("</article>").unwrap();

    page[start..end].to_owned()
}

#[test]
fn sheets_hold_neither_key_nor_seed() {
    let scratch = known_strut();
    generate(&scratch, &["--seed", "very-secret"]);

    let sheets = tree(&scratch.path("out/hw/sheets"));
    assert!(sheets.contains_key("S1.html") && sheets.contains_key("S1.md"));

    for (name, bytes) in sheets {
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
        let text = written(&scratch, name);
        assert!(text.contains("68.97") && text.contains("3.068"), "{name}");
        assert!(!text.contains("very-secret"), "{name}");
    }
}

#[test]
fn a_solution_gives_reason_formula_numbers_and_result() {
    let scratch = known_strut();
    generate(&scratch, &[]);
    let solution = written(&scratch, "solutions/S1.md");

    let reason = "Every diameter is a principal axis.";
    let formula = r"I = \frac{\pi d^{4}}{64}";
    let numbers = r"\frac{\pi (50\ \mathrm{mm})^{4}}{64}";
    let result = r"3.068 \times 10^{5}\ \mathrm{mm}^{4}";
    let step = format!("{reason}\n\n$$\n{formula} = {numbers} = {result}\n$$");
    assert!(solution.contains(&step), "{solution}");

    let key = r"> **1b** $P_{\mathrm{cr}} = 68.97\ \mathrm{kN}$";
    assert!(solution.contains(key), "{solution}");
}

#[test]
fn the_handout_has_numbers_that_are_nobodys() {
    let scratch = scratch("");
    generate(&scratch, &["--seed", "1"]);

    let handout = article(&scratch, "print/handout.html");
    assert!(handout.contains("principal axis"));
    assert!(!handout.contains("Student A"));

    let key = written(&scratch, "instructor/key.csv");
    for id in ["S1", "S2"] {
        let row_start = format!("{id},1b,");
        let load = key.lines().find_map(|row| row.strip_prefix(&row_start));
        let number = load.unwrap().strip_suffix(" kN").unwrap();
        let typeset = format!("<mn>{number}</mn>");

        let own_solution = article(&scratch, &format!("solutions/{id}.html"));
        assert!(own_solution.contains(&typeset), "{typeset}");
        assert!(!handout.contains(&typeset), "{typeset}");
    }
}

#[test]
fn names_and_titles_stay_text() {
    let scratch = scratch("course: '</style><img src=x>'");
    let name = "<script>alert(1)</script> {{ 7 * 7 }} $x$ [a](b)";
    scratch.write("class.csv", format!("student_id,name\nS1,{name}\n"));
    generate(&scratch, &[]);

    let pages = [
        "sheets/S1.html",
        "solutions/S1.html",
        "instructor/key.html",
        "sheets/S1.md",
        "solutions/S1.md",
    ];
    for page in pages {
        let text = written(&scratch, page);
        assert!(!text.contains("<script>alert"), "{page}");
        assert!(!text.contains("<img src=x"), "{page}");
        assert!(text.contains("&lt;script"), "{page}");
        assert!(text.contains("&lt;img src=x"), "{page}");
    }

    assert!(article(&scratch, "sheets/S1.html").contains("{{ 7 * 7 }} $x$"));
    assert!(written(&scratch, "sheets/S1.md").contains(r"\$x\$ \[a\](b)"));
}

#[test]
fn a_box_shows_its_unit_unless_units_are_required() {
    for (settings, is_shown) in [("", true), ("require_units: true", false)] {
        let scratch = scratch(settings);
        generate(&scratch, &[]);

        let html = article(&scratch, "sheets/S1.html");
        let markdown = written(&scratch, "sheets/S1.md");
        for sheet in [html, markdown] {
            assert_eq!(sheet.contains("kN"), is_shown);
            assert_eq!(sheet.contains("a missing unit loses marks"), !is_shown);
        }
    }
}

#[test]
fn a_tight_tolerance_is_announced() {
    let cases = [
        ("0.1%", "at least 4 significant"),
        ("5 sf", "at least 5 significant"),
        ("2 kN", r"\pm 2"),
    ];

    for (tolerance, hint) in cases {
        let scratch = scratch("");
        edit(&scratch, "strut.yaml", "1.5%", tolerance);
        generate(&scratch, &["--format", "md"]);

        let sheet = written(&scratch, "sheets/S1.md");
        assert!(sheet.contains(hint), "{tolerance}: {sheet}");
    }
}

#[test]
fn a_ranking_lists_its_labels_alphabetically_and_a_choice_numbers_its_options() {
    let steps = r#"steps:
  order: {rank: {C: 3, A: 2, B: 1}}
  kind: {is: '"long"', options: {short: Stocky, long: Slender}}
"#;
    let parts = "ask:\n  order: {prompt: Rank}\n  kind: {prompt: Kind}\n";

    let scratch = scratch("");
    edit(&scratch, "strut.yaml", "steps:\n", steps);
    edit(&scratch, "strut.yaml", "ask:\n", parts);
    generate(&scratch, &[]);

    let sheet = article(&scratch, "sheets/S1.html");
    assert!(sheet.contains("Put A, B, C in order"), "{sheet}");
    assert!(sheet.contains("(2) Slender"), "{sheet}");
}

#[test]
fn a_japanese_sheet_of_a_variant_asks_for_name_and_number() {
    let scratch = scratch("");
    let command = "generate hw.yaml --variants 1 --lang ja --paper letter";
    scratch.run(&Vec::from_iter(command.split(' ')));

    let sheet = written(&scratch, "sheets/V001.html");
    let wanted = [
        r#"lang="ja""#,
        "size: letter",
        "問1",
        r#"name="student_id" aria-label="学籍番号""#,
        "解答を保存",
    ];
    for text in wanted {
        assert!(sheet.contains(text), "{text}");
    }
}

#[test]
fn layouts_styles_and_wording_are_replaced_file_by_file() {
    let scratch = scratch("layouts: mine");
    scratch.write("mine/sheet.md", "For {{ student.name }}");
    scratch.write("mine/custom.css", "h1 { color: teal }");
    scratch.write("mine/wording/en.yaml", "page: {problem: 'Task {number}'}");
    scratch.write("mine/sheets.html", "");

    let warnings = generate(&scratch, &[]).stderr;
    assert!(warnings.contains("sheets.html is not used"), "{warnings}");
    assert_eq!(written(&scratch, "sheets/S1.md"), "For Student A");

    let solution = written(&scratch, "solutions/S1.html");
    assert!(solution.contains("color: teal"));
    assert!(solution.contains("Task 1"));

    scratch.run(&["grade", "out/hw", "out/hw/instructor/key.csv"]);
    let feedback = written(&scratch, "grades/feedback/S1.html");
    assert!(feedback.contains("color: teal"));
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
        assert!(error.contains(complaint), "{error}");
        assert!(!scratch.path("out").exists(), "{file}");
    }
}
