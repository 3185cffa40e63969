//! Imports run one way, as docs/architecture.md says.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::project;

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                sources(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

#[test]
fn each_folder_imports_only_from_rows_below_it() {
    let page = fs::read_to_string(project("docs/architecture.md")).unwrap();
    let table = page
        .lines()
        .skip_while(|line| !line.starts_with("| folder"))
        .skip(2)
        .take_while(|line| line.starts_with('|'));
    let rows: Vec<Vec<&str>> = table
        .map(|row| {
            row.split('|')
                .nth(1)
                .unwrap()
                .split('`')
                .skip(1)
                .step_by(2)
                .collect()
        })
        .collect();
    let folders = fs::read_dir(project("src"))
        .unwrap()
        .filter(|entry| entry.as_ref().unwrap().path().is_dir());
    assert_eq!(rows.concat().len(), folders.count());
    for (index, row) in rows.iter().enumerate() {
        for folder in row {
            let forbidden: Vec<&str> = rows[..=index]
                .concat()
                .into_iter()
                .filter(|other| other != folder)
                .collect();
            for path in sources(Path::new(&project("src")).join(folder).as_path()) {
                let source = fs::read_to_string(&path).unwrap();
                let upward = forbidden
                    .iter()
                    .find(|other| source.contains(&format!("crate::{other}")));
                assert_eq!(upward, None, "{}", path.display());
            }
        }
    }
}
