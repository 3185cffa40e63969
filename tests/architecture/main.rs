//! Holds the source to docs/architecture.md.

mod faults;
mod imports;
mod kinds;
mod module;

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use imports::{Crate, Sources};

const MANUAL: &str = include_str!("../../docs/architecture.md");

static SOURCES: LazyLock<Sources> = LazyLock::new(|| {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut sources = Sources::new();
    let mut waiting = vec![root.clone()];

    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            let name = path.strip_prefix(&root).unwrap().to_str().unwrap();
            sources.insert(name.replace('\\', "/"), fs::read_to_string(&path).unwrap());
        }
    }
    sources
});

static SOURCE: LazyLock<Crate> = LazyLock::new(|| Crate::parse(&SOURCES));

/// For each row of the manual's table that starts with `heading`, the names in each of its cells.
fn table(heading: &str) -> Vec<Vec<Vec<String>>> {
    let names = |cell: &str| {
        cell.split('`')
            .skip(1)
            .step_by(2)
            .map(str::to_owned)
            .collect()
    };
    let lines = MANUAL
        .lines()
        .skip_while(|line| !line.starts_with(heading))
        .skip(2);
    let rows = lines.take_while(|line| line.starts_with('|'));
    rows.map(|row| row.split('|').skip(1).map(names).collect())
        .collect()
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn each_folder_imports_only_from_rows_below_it() {
    let rows: Vec<Vec<String>> = table("| folder")
        .into_iter()
        .map(|row| row[0].clone())
        .collect();
    assert_none(&SOURCE.upward(&[], &rows));

    let mut listed = rows.concat();
    let mut folders = SOURCE.0[&Vec::new()].children.clone();
    listed.sort();
    folders.sort();
    assert_eq!(listed, folders);
}

#[test]
fn sub_folders_keep_their_stated_order() {
    let orders = table("| within");
    assert!(!orders.is_empty());

    for row in orders {
        let folder: Vec<String> = row[0][0].split('/').map(str::to_owned).collect();
        let members = &SOURCE.0[&folder].children;
        assert!(row[1].iter().all(|name| members.contains(name)), "{row:?}");

        let rows: Vec<Vec<String>> = row[1].iter().map(|name| vec![name.clone()]).collect();
        assert_none(&SOURCE.upward(&folder, &rows));
    }
}

#[test]
fn no_folder_has_an_import_circle() {
    assert_none(&SOURCE.circles());
}

#[test]
fn the_command_line_imports_only_what_any_program_can() {
    let root = &SOURCE.0[&Vec::new()];
    let is_public = |name: &String| name == "commands" || root.bindings.contains_key(name);
    let mut faults = Vec::new();

    for (name, module) in SOURCE
        .0
        .iter()
        .filter(|(name, _)| name.starts_with(&["cli".to_owned()]))
    {
        for path in module
            .paths
            .iter()
            .filter(|path| path.len() > 1 && path[0] == "crate")
        {
            if !is_public(&path[1]) {
                faults.push(format!("{} uses {}", name.join("/"), path.join("::")));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn the_compiler_lists_every_place_that_a_new_kind_of_answer_touches() {
    let is_inexhaustive = |source: &str| kinds::inexhaustive(source.parse().unwrap()) > 0;
    let files = SOURCES.iter().filter(|(_, source)| is_inexhaustive(source));
    assert_none(&files.map(|(name, _)| name.clone()).collect::<Vec<_>>());
}
