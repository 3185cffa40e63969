//! Each check finds the fault that it is for, in a crate made up for the purpose.

use crate::imports::Crate;
use crate::kinds::inexhaustive;

/// A sound crate, in which `top` imports from `low`, with `line` added to `file`.
fn crate_with(file: &str, line: &str) -> Crate {
    let files = [
        ("lib.rs", "mod top; mod low; pub use top::Top;"),
        ("top.rs", "use crate::low::A; pub struct Top(A);"),
        (
            "low/mod.rs",
            "mod a; mod b; mod c; pub(crate) use a::A; pub struct Own(c::C);",
        ),
        ("low/a.rs", "use super::b::B; pub struct A(B);"),
        ("low/b.rs", "pub struct B(super::c::C);"),
        ("low/c.rs", "pub struct C;"),
    ];
    let source = |(name, text): (&str, &str)| {
        let added = if name == file { line } else { "" };
        (name.to_owned(), format!("{text}\n{added}"))
    };
    Crate::parse(&files.map(source).into())
}

fn upward(source: &Crate) -> Vec<String> {
    source.upward(&[], &[vec!["top".to_owned()], vec!["low".to_owned()]])
}

#[test]
fn comments_strings_and_tests_import_nothing() {
    for line in [
        "// crate::top::Top",
        r#"const NAME: &str = "crate::top::Top";"#,
        "#[cfg(test)] mod tests { use crate::{Top, low::A}; }",
    ] {
        let source = crate_with("low/c.rs", line);
        assert_eq!(
            [upward(&source), source.circles()].concat(),
            [""; 0],
            "{line}"
        );
    }
}

#[test]
fn an_upward_import_is_seen_however_it_is_written() {
    for line in [
        "use crate::top::Top;",
        "use crate::{top::Top};",
        "use crate::{low::Own, top::{self as other}};",
        "use {std::fmt, crate::top::*};",
        "use super::super::top::Top;",
        "use crate::Top;",
        "pub use crate::top::Top;",
        "fn f() { println!(\"{}\", size_of::<crate::top::Top>()); }",
    ] {
        assert_eq!(
            upward(&crate_with("low/c.rs", line)),
            ["low/c imports top"],
            "{line}"
        );
    }
}

#[test]
fn a_circle_inside_a_folder_is_seen() {
    for line in [
        "use super::a::A;",
        "use super::{A};",
        "fn f(_: crate::low::A) {}",
    ] {
        let circles = crate_with("low/c.rs", line).circles();
        assert_eq!(circles, ["low/: a -> b, b -> c, c -> a"], "{line}");
    }

    let through_the_parent = crate_with("low/c.rs", "use super::Own;").circles();
    assert_eq!(through_the_parent, ["low/: c -> mod, mod -> c"]);
}

#[test]
fn a_match_that_would_pass_over_a_new_kind_is_seen() {
    let count = |code: &str| inexhaustive(code.parse().unwrap());

    assert_eq!(
        count("match kind { AnswerKind::A => 1, AnswerKind::B(_) => { f(_) } }"),
        0
    );
    assert_eq!(
        count("let kind = match step { Some(_) => AnswerKind::A, _ => AnswerKind::B };"),
        0
    );
    for code in [
        "match kind { AnswerKind::A => 1, _ => 2 }",
        "match (kind, x) { (AnswerKind::A, _) => {} other => {} }",
        "matches!(kind, AnswerKind::A)",
        "if let AnswerKind::B(labels) = kind {}",
        "let (AnswerKind::A, _) = (kind, x) else { return };",
    ] {
        assert_eq!(count(code), 1, "{code}");
    }
}
