//! Each bad template is a sound one with one fault, and its message is a snapshot.

use crate::support::{Scratch, assert_cause, assert_has, replaced, round_strut, tree, words};

/// A name for the fault, a piece of the sound template, and what replaces it.
const FAULTS: [(&str, &str, &str); 38] = [
    ("unknown key", "tolerance: 1.5%", "tolerence: 1.5%"),
    ("repeated key", "  E: 205 GPa", "  E: 205 GPa\n  E: 210 GPa"),
    ("missing key", "title: Round strut\n", ""),
    ("newer format", "format: 1", "format: 2\nnovelty: true"),
    ("broken indentation", "    unit: mm^4", "   unit: mm^4"),
    ("tab", "    unit: mm^4", "\tunit: mm^4"),
    (
        "comma in a flow mapping",
        "{prompt: Second moment of area}",
        "{prompt: Second moment, about any axis}",
    ),
    ("comma in a flow expression", "{K: 1}", "{K: min(K, 1)}"),
    (
        "backslash in double quotes",
        "why: Every diameter is a principal axis.",
        r#"why: "About $\sigma$""#,
    ),
    (
        "backslash that yaml accepts",
        "why: Every diameter is a principal axis.",
        r#"why: "About $\theta$""#,
    ),
    (
        "colon in a text",
        "why: Every diameter is a principal axis.",
        "why: Note: any axis will do",
    ),
    ("unknown unit", "unit: kN", "unit: KN"),
    ("unknown name", "K * L", "K * Ll"),
    ("implied product", "E * I", "EI"),
    ("double braces", "<< L >>", "{{ L }}"),
    ("unknown function", "k_factor(ends)", "kfactor(ends)"),
    ("unit without brackets", "10 [kN]", "10 kN"),
    ("bare number against a force", "10 [kN]", "10"),
    ("force plus stress", "Pcr > 10 [kN]", "Pcr + E > 10 [kN]"),
    ("step in the wrong unit", "d^4 / 64", "d^3 / 64"),
    ("misspelt supports", "fixed-free,", "fixed-fre,"),
    ("circular steps", "K * L", "K * L * Pcr / 1 [kN]"),
    ("impossible require", "10 [kN]", "10 [GN]"),
    ("answer in the statement", "<< E >>", "<< Pcr >>"),
    ("asking for no step", "  I: {prompt", "  J: {prompt"),
    ("step of zero", "step: 0.1", "step: 0"),
    ("tolerance of another dimension", "1.5%", "2 mm"),
    (
        "check that cannot fail",
        "{by: fe_load(strut)}",
        "{by: fe_load(strut), equals: fe_load(strut)}",
    ),
    ("supports the wrong way round", "fixed-free,", "free-fixed,"),
    ("degrees with a space", "unit: kN", "unit: deg C"),
    (
        "list for a parameter",
        "{values: [40, 50, 60], unit: mm}",
        "[40, 50]",
    ),
    ("one value for a list", "[40, 50, 60]", "40"),
    ("list for a mapping", "verify:\n  Pcr", "verify:\n  - Pcr"),
    ("formula for a step", "K:\n    is: k_factor", "K: k_factor"),
    (
        "mapping for a list",
        "  - given: {L: 3 m, d: 50 mm, ends: pinned-pinned}\n  ",
        "",
    ),
    ("shape without its size", "{circle: d}", "circle"),
    ("words for a number", "unit: kN", "figures: four"),
    ("division by zero", "K * L", "K * L / (K - K)"),
];

/// What `solve` says to a template in the folder `mine`, which it must refuse.
#[track_caller]
fn refusal(scratch: &Scratch, template: &str) -> String {
    scratch.write("mine/strut.yaml", template);
    scratch.refused(&["solve", "mine/strut.yaml"])
}

#[test]
fn each_fault_is_named_with_its_place_and_a_remedy() {
    let scratch = Scratch::new();
    let sound = round_strut();
    let mut messages = Vec::new();

    for (name, piece, fault) in FAULTS {
        scratch.write("strut.yaml", replaced(&sound, piece, fault));
        let error = scratch.refused(&["solve", "strut.yaml"]);

        assert_has(&error, "strut.yaml:");
        assert_has(&error, "help:");
        messages.push(format!("## {name}\n{error}"));
    }
    insta::assert_snapshot!(messages.join("\n"));
}

#[test]
fn a_template_saved_on_windows_loads_the_same() {
    let scratch = Scratch::new();
    let solve = |bytes: &[u8]| {
        scratch.write("strut.yaml", bytes);
        scratch.run(&["solve", "strut.yaml"]).stdout
    };

    let unix = replaced(&round_strut(), "Round strut", "丸棒の座屈");
    let expected = solve(unix.as_bytes());
    assert!(expected.starts_with("丸棒の座屈"));

    let windows = unix.replace('\n', "\r\n");
    let (shift_jis, ..) = encoding_rs::SHIFT_JIS.encode(&windows);
    assert_eq!(solve(format!("\u{feff}{windows}").as_bytes()), expected);
    assert_eq!(solve(&shift_jis), expected);
}

#[test]
fn a_name_is_not_filled_in_inside_a_comment_a_raw_block_or_a_string() {
    let logic = r#"<# << Pcr >> #>1:<% raw %><< L >><% endraw %> 2:<< "<< d >>" >> 3:<< E >>"#;
    let scratch = Scratch::new();
    scratch.write("strut.yaml", replaced(&round_strut(), "<< E >>", logic));
    scratch.write(
        "quiz.yaml",
        "format: 1\ntitle: Quiz\nproblems: [strut.yaml]",
    );

    scratch.run(&words("generate quiz.yaml --variants 1 --format md"));
    let sheets = tree(&scratch.path("out/quiz/sheets"));
    let (_, sheet) = sheets
        .iter()
        .find(|(name, _)| name.ends_with(".md"))
        .unwrap();

    let sheet = String::from_utf8_lossy(sheet)
        .replace('\\', "")
        .replace("&lt;", "<");
    assert_has(&sheet.replace("&gt;", ">"), "1:<< L >> 2:<< d >> 3: $205");
}

#[test]
fn an_image_must_be_in_the_templates_folder() {
    let scratch = Scratch::new();
    scratch.write("secret.svg", "<svg/>");
    scratch.write("mine/own.svg", "<svg/>");

    let sound = round_strut();
    let with_image = |file: &str| format!("{sound}images: [{{file: '{file}', alt: A picture}}]\n");
    scratch.write("mine/strut.yaml", with_image("own.svg"));
    scratch.run(&["solve", "mine/strut.yaml"]);

    let assert_outside = |file: &str| {
        let error = refusal(&scratch, &with_image(file));
        assert_cause(&error, "outside the template's folder");
    };
    assert_outside("../secret.svg");
    assert_outside(r"..\secret.svg");
    assert_outside(scratch.path("secret.svg").to_str().unwrap());

    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("../secret.svg", scratch.path("mine/link.svg")).unwrap();
        assert_outside("link.svg");
    }
}

#[test]
fn a_text_can_read_neither_files_nor_the_environment() {
    let scratch = Scratch::new();
    scratch.write("secret.svg", "<svg/>");

    for (reach, cause) in [
        (r#"<% include "../secret.svg" %>"#, "cannot use `include`"),
        (r#"<< get_env(name="HOME") >>"#, "function `get_env`"),
    ] {
        let template = replaced(&round_strut(), "<< E >>", reach);
        assert_cause(&refusal(&scratch, &template), cause);
    }
}
