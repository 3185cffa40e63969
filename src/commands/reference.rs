//! Keeps the pages of the manual that list what the source defines in step with it.
//!
//! `UPDATE_DOCS=1 cargo test --lib commands::reference` rewrites them.

use std::fs;
use std::path::Path;

use indexmap::IndexMap;

use super::schema::Document;
use crate::base::Lang;
use crate::expr::functions::GROUPS;
use crate::problem::Template;
use crate::problem::bank::Bank;
use crate::units::names::NAMES;
use crate::units::{Decimal, Numeral};

const NOTICE: &str =
    "<!-- Generated from the source: UPDATE_DOCS=1 cargo test --lib commands::reference -->";

const ABOUT_FUNCTIONS: &str = "\
    `if`, `root`, `argmin` and `integral` are described under [steps](templates.md#steps). \
    A worked solution shows only the value\n\
    of a hand method, as if it were read from a table. \
    The independent routes take the name of a\n\
    [structure](figures.md) and are meant for `verify`.";

const ABOUT_UNITS: &str = "\
    Combine them with `*`, `/` and `^`: `kgf/cm^2`, `kN*m`, `kip-ft`, `mm⁴`. \
    Everything after a slash divides.\n\
    Temperatures are differences, so `18 °F` is `10 °C` and `10 K`. \
    `rpm` includes its 2π: power is torque times speed.";

const ABOUT_THE_BANK: &str = "\
    Every problem is in English and Japanese. \
    `strutset list --gallery bank.html` shows each with its solution, and\n\
    `strutset check ID` names the route by which each answer is verified.";

const ABOUT_LIMITS: &str = "\
    Past a limit the program stops with an error that names it, and writes nothing. \
    The exception is an answer that is too\n\
    long: it goes to review, and the class is graded. \
    A template reads only images and tables in its own folder, and runs nothing.\n\
    A folder of `layouts` is trusted like your own code, and its loops are not bounded.";

const BANK_COLUMNS: [&str; 6] = [
    "id",
    "problem",
    "level",
    "parameters",
    "asked",
    "other units",
];

/// A page of the manual, in Markdown.
struct Page(String);

impl Page {
    fn new(title: &str, introduction: &str) -> Self {
        Self(format!("{NOTICE}\n# {title}\n\n{introduction}\n"))
    }

    fn section(&mut self, heading: &str) {
        self.paragraph(&format!("## {heading}"));
    }

    fn paragraph(&mut self, text: &str) {
        self.0 += &format!("\n{text}\n");
    }

    fn table(&mut self, headings: &[&str]) {
        self.0 += "\n";
        self.row(headings);
        self.0 += &format!("{}|\n", "|---".repeat(headings.len()));
    }

    fn row(&mut self, cells: &[&str]) {
        self.0 += &format!("| {} |\n", cells.join(" | "));
    }
}

fn assert_current(file: &str, generated: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(file);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, generated).unwrap();
    }

    let published = fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(
        published == generated,
        "{file} is out of date; run this test with UPDATE_DOCS=1"
    );
}

fn code(name: impl AsRef<str>) -> String {
    format!("`{}`", name.as_ref())
}

fn code_list(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let names: Vec<String> = names.into_iter().map(code).collect();
    names.join(", ")
}

#[test]
fn the_manual_lists_every_function_and_unit() {
    let mut page = Page::new("Functions and units", ABOUT_FUNCTIONS);

    for (group, functions) in GROUPS {
        page.section(group);
        page.table(&["call", "gives"]);
        for function in functions.iter() {
            page.row(&[&code(function.usage), &function.about.replace('*', r"\*")]);
        }
    }

    page.section("Units");
    page.paragraph(ABOUT_UNITS);
    page.table(&["unit", "measures", "in SI", "also spelt"]);
    for unit in &NAMES {
        let size = Numeral::Decimal(Decimal::rounded(unit.factor, 9).trimmed());
        let si_unit = unit.dimension.si_unit().unwrap().replace('*', "·");
        let in_si = format!("{} {si_unit}", size.pretty());

        page.row(&[
            &code(unit.symbol),
            &unit.dimension.to_string(),
            in_si.trim_end(),
            &code_list(unit.aliases),
        ]);
    }

    assert_current("docs/functions.md", &page.0);
}

#[test]
fn the_catalogue_lists_every_bank_problem() {
    let bank = Bank::default().load_all().unwrap();
    let mut by_topic: IndexMap<&str, Vec<&Template>> = IndexMap::new();
    for (_, template) in &bank {
        let topic = template.topic.as_deref().unwrap();
        by_topic.entry(topic).or_default().push(template);
    }

    let mut page = Page::new("The problem bank", ABOUT_THE_BANK);
    for (topic, templates) in by_topic {
        page.section(topic);
        page.table(&BANK_COLUMNS);
        for template in templates {
            list_problem(&mut page, template);
        }
    }

    assert_current("docs/bank.md", &page.0);
}

fn list_problem(page: &mut Page, template: &Template) {
    let names = &template.names;
    let titles = [Lang::En, Lang::Ja].map(|lang| template.title(lang));

    page.row(&[
        &code(template.id()),
        &titles.join("<br>"),
        template.level.name(),
        &code_list(names.param_slots().map(|slot| names.name(slot))),
        &code_list(template.parts.iter().map(|part| names.name(part.slot))),
        &code_list(template.unit_systems.iter().map(|system| system.name())),
    ]);
}

#[test]
fn the_manual_lists_every_limit() {
    let mut page = Page::new("Limits", ABOUT_LIMITS);
    let mut what = "";

    for line in include_str!("../base/limits.rs").lines() {
        if let Some(group) = line.strip_prefix("// ") {
            page.section(group);
            page.table(&["what", "at most"]);
        } else if let Some(comment) = line.strip_prefix("/// ") {
            what = comment.trim_end_matches('.');
        } else if line.starts_with("pub const")
            && let Some((_, value)) = line.split_once(" = ")
        {
            page.row(&[what, &limit_in_words(value)]);
        }
    }

    assert_current("docs/limits.md", &page.0);
}

fn limit_in_words(rust: &str) -> String {
    let with_unit = rust.replace(" << 20", " MiB").replace(" << 30", " GiB");
    with_unit.replace('_', ",").replace(';', "")
}

#[test]
fn the_published_schemas_are_those_of_the_types() {
    for document in [Document::Template, Document::Assignment] {
        let file = format!("docs/{}", document.schema_path());
        assert_current(&file, &document.schema());
    }
}
