//! An issued assignment to grade, and the tables that come out.

use std::collections::BTreeMap;
use std::fs;

use serde_json::Value;

use crate::support::{Output, Scratch, fixture};

pub type Row = BTreeMap<String, String>;

pub const REVIEW: &str = "out/grades/review.csv";

/// Students 0012345 to 0012348, whose keys are all 250 kN and 3.5e6 mm⁴, for a point each.
pub fn fixed_class() -> Scratch {
    let scratch = Scratch::new();
    for name in ["assignment.yaml", "fixed.yaml", "roster.csv"] {
        scratch.write(
            name,
            fs::read(fixture(&format!("reference/{name}"))).unwrap(),
        );
    }
    scratch.issue();
    scratch
}

/// Students `s0`, `s1`, … with an assignment of these `lines`.
pub fn drawn_class(size: usize, lines: &str) -> Scratch {
    let scratch = Scratch::new();
    let ids: String = (0..size).map(|number| format!("s{number}\n")).collect();
    scratch.write("roster.csv", format!("student_id\n{ids}"));
    scratch
        .write(
            "assignment.yaml",
            format!("format: 1\ntitle: Homework\n{lines}\n"),
        )
        .issue();
    scratch
}

impl Scratch {
    pub fn issue(&self) {
        self.run(&[
            "generate",
            "assignment.yaml",
            "--roster=roster.csv",
            "--seed=1",
            "--format=md",
            "--out=out",
        ]);
    }

    /// Grades a file of `answers`, printing JSON.
    #[track_caller]
    pub fn grade(&self, answers: &str, flags: &[&str]) -> Output {
        self.write("answers.csv", answers)
            .run(&[&["grade", "out", "answers.csv", "--json"], flags].concat())
    }

    pub fn rows(&self, name: &str) -> Vec<Row> {
        csv::Reader::from_path(self.path(name))
            .unwrap()
            .deserialize()
            .map(Result::unwrap)
            .collect()
    }

    /// Replaces the only `old` in a file.
    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert_eq!(text.matches(old).count(), 1, "{text}");
        self.write(name, text.replace(old, new));
    }

    /// Fills in cells of a row of review.csv, adding the row if there is none.
    pub fn review(&self, student: &str, part: &str, cells: &[(&str, &str)]) {
        let headings = csv::Reader::from_path(self.path(REVIEW))
            .unwrap()
            .headers()
            .unwrap()
            .clone();
        let mut rows = self.rows(REVIEW);
        let at = rows
            .iter()
            .position(|row| row["student_id"] == student && row["part"] == part)
            .unwrap_or(rows.len());
        rows.resize(rows.len().max(at + 1), Row::new());
        let typed = [("student_id", student), ("part", part)]
            .into_iter()
            .chain(cells.iter().copied());
        rows[at].extend(typed.map(|(heading, text)| (heading.to_owned(), text.to_owned())));
        let mut writer = csv::Writer::from_path(self.path(REVIEW)).unwrap();
        writer.write_record(&headings).unwrap();
        for row in rows {
            writer
                .write_record(
                    headings
                        .iter()
                        .map(|heading| row.get(heading).map_or("", String::as_str)),
                )
                .unwrap();
        }
    }

    /// The content of every file below `out`.
    pub fn everything_written(&self) -> BTreeMap<std::path::PathBuf, Vec<u8>> {
        let (mut files, mut folders) = (BTreeMap::new(), vec![self.path("out")]);
        while let Some(folder) = folders.pop() {
            for path in folder
                .read_dir()
                .unwrap()
                .map(|entry| entry.unwrap().path())
            {
                match fs::read(&path) {
                    Ok(content) => files.extend([(path, content)]),
                    Err(_) => folders.push(path),
                }
            }
        }
        files
    }
}

impl Output {
    pub fn students(&self) -> Vec<Value> {
        self.json()["students"].as_array().unwrap().clone()
    }

    pub fn totals(&self) -> Vec<Option<f64>> {
        self.students()
            .iter()
            .map(|student| student["total"].as_f64())
            .collect()
    }
}
