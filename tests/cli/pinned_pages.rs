//! Every kind of page and export, in both languages, held to a snapshot.
//!
//! `INSTA_UPDATE=always cargo test pinned_pages` takes in a change that was meant.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use sha2::{Digest, Sha256};

use crate::support::{Scratch, fixture, words};

/// What opens and closes the stretches that are too long to read. A digest stands for each.
const BULK: [(&str, &str); 4] = [
    ("<style>", "</style>"),
    ("<script>", "</script>"),
    ("<svg", "</svg>"),
    ("encoding=\"base64\">", "</file>"),
];

const PAGES: [(&str, &str); 8] = [
    ("sheet_html", "sheets/0012345.html"),
    ("sheet_md", "sheets/0012345.md"),
    ("solution_html", "solutions/0012345.html"),
    ("solution_md", "solutions/0012345.md"),
    ("feedback", "grades/feedback/0012345.html"),
    ("report", "grades/report.html"),
    ("review", "grades/review.csv"),
    ("moodle", "export/moodle.xml"),
];

fn with_digests(page: &str) -> String {
    let mut page = page.to_owned();

    for (opening, closing) in BULK {
        let mut pieces = page.split(opening);
        let mut shortened = pieces.next().unwrap().to_owned();
        for piece in pieces {
            let (bulk, rest) = piece.split_once(closing).unwrap();
            let digest = &Sha256::digest(bulk)[..8];
            shortened += &format!("{opening} {digest:02x?} {closing}{rest}");
        }
        page = shortened;
    }
    page
}

/// The name of each file in a zip, and the text of those that are XML.
fn unpacked(path: &Path) -> String {
    let mut archive = zip::ZipArchive::new(File::open(path).unwrap()).unwrap();
    let mut listing = String::new();

    for index in 0..archive.len() {
        let mut file = archive.by_index(index).unwrap();
        let name = file.name().unwrap().to_string();
        listing += &format!("==> {name}\n");
        if name.ends_with(".xml") {
            file.read_to_string(&mut listing).unwrap();
        }
    }
    listing
}

fn assert_pinned(lang: &str) {
    let pinned = |name: &str| fixture(&format!("pinned/{name}"));
    let assignment = pinned("assignment.yaml");
    let roster = pinned("roster.csv");
    let scratch = Scratch::new();

    let mut generate = vec!["generate", &assignment, "--roster", &roster, "--lang", lang];
    generate.extend(words("--seed=format-1 --out=out"));
    scratch.run(&generate);
    scratch.run(&["grade", "out", &pinned("answers.csv")]);
    for site in ["moodle", "canvas"] {
        scratch.run(&["export", "out", "--max-variants=1", "--to", site]);
    }

    for (name, file) in PAGES {
        let page = scratch.read(&format!("out/{file}"));
        insta::assert_snapshot!(format!("{name}_{lang}"), with_digests(&page));
    }
    let package = unpacked(&scratch.path("out/export/canvas.zip"));
    insta::assert_snapshot!(format!("canvas_{lang}"), package);
}

#[test]
fn english_pages_and_exports_are_as_pinned() {
    assert_pinned("en");
}

#[test]
fn japanese_pages_and_exports_are_as_pinned() {
    assert_pinned("ja");
}
