//! Each bad template is a sound one with one fault, and its message is a snapshot.

use crate::support::{Scratch, fixture};

/// A name for the fault, a piece of the sound template, and what replaces it.
const FAULTS: [(&str, &str, &str); 29] = [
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
    ("division by zero", "K * L", "K * L / (K - K)"),
];

fn sound() -> String {
    std::fs::read_to_string(fixture("round-strut.yaml"))
        .unwrap()
        .replace("\r\n", "\n")
}

#[test]
fn each_fault_is_named_with_its_place_and_a_remedy() {
    let (scratch, sound) = (Scratch::new(), sound());
    let message = |(name, piece, fault): (&str, &str, &str)| {
        assert!(sound.contains(piece), "{name}");
        let error = scratch
            .write("strut.yaml", sound.replacen(piece, fault, 1))
            .refused(&["solve", "strut.yaml"]);
        assert!(
            error.contains("strut.yaml:") && error.contains("help:"),
            "{name}: {error}"
        );
        format!("## {name}\n{error}")
    };
    insta::assert_snapshot!(FAULTS.map(message).join("\n"));
}

#[test]
fn a_template_saved_on_windows_loads_the_same() {
    let text = sound().replace("Round strut", "丸棒の座屈");
    let windows = text.replace('\n', "\r\n");
    let scratch = Scratch::new();
    let solve = |bytes: &[u8]| {
        scratch
            .write("strut.yaml", bytes)
            .run(&["solve", "strut.yaml"])
            .stdout
    };
    let expected = solve(text.as_bytes());
    assert!(expected.starts_with("丸棒の座屈"));
    assert_eq!(solve(format!("\u{feff}{windows}").as_bytes()), expected);
    assert_eq!(solve(&encoding_rs::SHIFT_JIS.encode(&windows).0), expected);
}

#[test]
fn a_template_reaches_nothing_outside_its_folder() {
    let scratch = Scratch::new();
    scratch
        .write("secret.svg", "<svg/>")
        .write("mine/own.svg", "<svg/>");
    let with_image =
        |file: &str| format!("{}images: [{{file: '{file}', alt: A picture}}]\n", sound());
    scratch
        .write("mine/strut.yaml", with_image("own.svg"))
        .run(&["solve", "mine/strut.yaml"]);
    let mut outside = vec![
        "../secret.svg".to_owned(),
        r"..\secret.svg".to_owned(),
        scratch.path("secret.svg").display().to_string(),
    ];
    #[cfg(unix)]
    outside.push(
        std::os::unix::fs::symlink("../secret.svg", scratch.path("mine/link.svg"))
            .map(|()| "link.svg".to_owned())
            .unwrap(),
    );
    for file in outside {
        let error = scratch
            .write("mine/strut.yaml", with_image(&file))
            .refused(&["solve", "mine/strut.yaml"]);
        assert!(error.contains("outside the template's folder"), "{error}");
    }
    for reach in [
        r#"<% include "../secret.svg" %>"#,
        r#"<< get_env(name="HOME") >>"#,
    ] {
        let error = scratch
            .write("mine/strut.yaml", sound().replace("<< E >>", reach))
            .refused(&["solve", "mine/strut.yaml"]);
        assert!(
            error.contains("include") || error.contains("get_env"),
            "{error}"
        );
    }
}
