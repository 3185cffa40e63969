//! Keeps the pages of the manual that list what the source defines in step with it.
//!
//! `UPDATE_DOCS=1 cargo test --lib commands::reference` rewrites them.

use std::fmt::Write;
use std::path::Path;

use super::schema::Document;
use crate::base::Lang;
use crate::expr::functions::GROUPS;
use crate::problem::bank::Bank;
use crate::units::names::NAMES;
use crate::units::{Decimal, Numeral};

const NOTICE: &str =
    "<!-- Generated from the source: UPDATE_DOCS=1 cargo test --lib commands::reference -->";

fn assert_current(file: &str, generated: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(file);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, generated).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap().replace("\r\n", "\n") == generated,
        "{file} is out of date; run this test with UPDATE_DOCS=1"
    );
}

fn code_list<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    names
        .into_iter()
        .map(|name| format!("`{}`", name.as_ref()))
        .collect::<Vec<_>>()
        .join(", ")
}

#[test]
fn the_manual_lists_every_function_and_unit() {
    let mut page = format!(
        "{NOTICE}\n# Functions and units\n\n`if`, `root`, `argmin` and `integral` are described under [steps](templates.md#steps). A worked solution shows \
         only the value\nof a hand method, as if it were read from a table. The independent routes take the name of a\n[structure](figures.md) and are meant for `verify`.\n"
    );
    for (group, functions) in GROUPS {
        write!(page, "\n## {group}\n\n| call | gives |\n|---|---|\n").unwrap();
        functions.iter().for_each(|function| {
            writeln!(
                page,
                "| `{}` | {} |",
                function.usage,
                function.about.replace('*', r"\*")
            )
            .unwrap()
        });
    }
    page.push_str(
        "\n## Units\n\nCombine them with `*`, `/` and `^`: `kgf/cm^2`, `kN*m`, `kip-ft`, `mm⁴`. Everything after a slash divides.\n\n\
         | unit | measures | in SI | also spelt |\n|---|---|---|---|\n",
    );
    for unit in &NAMES {
        let size = Numeral::Decimal(Decimal::rounded(unit.factor, 9).trimmed()).pretty();
        let si = format!(
            "{size} {}",
            unit.dimension.si_unit().unwrap().replace('*', "·")
        );
        writeln!(
            page,
            "| `{}` | {} | {} | {} |",
            unit.symbol,
            unit.dimension,
            si.trim_end(),
            code_list(unit.aliases)
        )
        .unwrap();
    }
    assert_current("docs/functions.md", &page);
}

#[test]
fn the_catalogue_lists_every_bank_problem() {
    let mut templates = Bank::default().load_all().unwrap();
    let mut topics = Vec::new();
    for (_, template) in &templates {
        if !topics.contains(&template.topic) {
            topics.push(template.topic.clone());
        }
    }
    templates.sort_by_key(|(_, template)| topics.iter().position(|topic| *topic == template.topic));
    let mut page = format!(
        "{NOTICE}\n# The problem bank\n\nEvery problem is in English and Japanese. `strutset list --gallery bank.html` shows each with its solution, and\n\
         `strutset check ID` names the route by which each answer is verified.\n"
    );
    for group in templates.chunk_by(|a, b| a.1.topic == b.1.topic) {
        write!(
            page,
            "\n## {}\n\n| id | problem | level | parameters | asked | other units |\n|---|---|---|---|---|---|\n",
            group[0].1.topic.as_ref().unwrap()
        )
        .unwrap();
        for (_, template) in group {
            let names = &template.names;
            let columns = [
                format!("`{}`", template.id()),
                format!(
                    "{}<br>{}",
                    template.title(Lang::En),
                    template.title(Lang::Ja)
                ),
                template.level.name().to_owned(),
                code_list(names.param_slots().map(|slot| names.name(slot))),
                code_list(template.parts.iter().map(|part| names.name(part.slot))),
                code_list(template.unit_systems.iter().map(|system| system.name())),
            ];
            writeln!(page, "| {} |", columns.join(" | ")).unwrap();
        }
    }
    assert_current("docs/bank.md", &page);
}

#[test]
fn the_manual_lists_every_limit() {
    let mut page = format!(
        "{NOTICE}\n# Limits\n\nPast a limit the program stops with an error that names it, and writes nothing. The exception is an answer \
         that is too\nlong: it goes to review, and the class is graded. A template reads only images in its own folder, and runs \
         nothing.\nA folder of `layouts` is trusted like your own code, and its loops are not bounded.\n"
    );
    for line in include_str!("../base/limits.rs").lines() {
        if let Some(group) = line.strip_prefix("// ") {
            write!(page, "\n## {group}\n\n| what | at most |\n|---|---|\n").unwrap();
        } else if let Some(what) = line.strip_prefix("/// ") {
            write!(page, "| {} ", what.trim_end_matches('.')).unwrap();
        } else if let Some((_, value)) = line.split_once(" = ") {
            writeln!(
                page,
                "| {} |",
                value
                    .replace(" << 20", " MiB")
                    .replace(" << 30", " GiB")
                    .replace('_', ",")
                    .replace(';', "")
            )
            .unwrap();
        }
    }
    assert_current("docs/limits.md", &page);
}

#[test]
fn the_published_schemas_are_those_of_the_types() {
    for document in [Document::Template, Document::Assignment] {
        assert_current(
            &format!("docs/{}", document.schema_path()),
            &document.schema(),
        );
    }
}
