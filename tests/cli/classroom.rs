//! An issued assignment to grade, and the tables that come out.

use std::collections::BTreeMap;
use std::fs;

use serde_json::Value;

use crate::support::{Output, Scratch, Snapshot, array, fixture, words};

pub type Row = BTreeMap<String, String>;

pub const KEY: &str = "out/instructor/key.csv";
pub const RECORD: &str = "out/instructor/issued.json";
pub const LEDGER: &str = "out/instructor/ledger.sqlite";
pub const REVIEW: &str = "out/grades/review.csv";

/// Students 0012345 to 0012348, whose keys are all 250 kN and 3.5e6 mm⁴, for a point each.
pub fn fixed_class() -> Scratch {
    let scratch = Scratch::new();
    for name in ["assignment.yaml", "fixed.yaml", "roster.csv"] {
        let content = fs::read(fixture(&format!("reference/{name}"))).unwrap();
        scratch.write(name, content);
    }

    scratch.issue();
    scratch
}

/// Students `s0`, `s1`, … with an assignment of these `lines`.
pub fn drawn_class(size: usize, lines: &str) -> Scratch {
    let ids: String = (0..size).map(|number| format!("s{number}\n")).collect();
    let assignment = format!("format: 1\ntitle: Homework\n{lines}\n");

    let scratch = Scratch::new();
    scratch.write("roster.csv", format!("student_id\n{ids}"));
    scratch.write("assignment.yaml", assignment);
    scratch.issue();
    scratch
}

impl Scratch {
    /// Generates `assignment.yaml` for `roster.csv` into `out`.
    #[track_caller]
    pub fn issue(&self) {
        let line = "generate assignment.yaml --roster=roster.csv --seed=1 --format=md --out=out";
        self.run(&words(line));
    }

    /// Grades a file of `answers`, printing JSON.
    #[track_caller]
    pub fn grade(&self, answers: &str, flags: &[&str]) -> Output {
        self.write("answers.csv", answers);
        self.run(&[&["grade", "out", "answers.csv", "--json"], flags].concat())
    }

    /// Grades the files that are kept, printing JSON.
    #[track_caller]
    pub fn grade_again(&self) -> Output {
        self.run(&words("grade out --json"))
    }

    pub fn rows(&self, name: &str) -> Vec<Row> {
        let mut reader = csv::Reader::from_path(self.path(name)).unwrap();
        reader.deserialize().map(Result::unwrap).collect()
    }

    /// Fills in cells of a row of review.csv, adding the row if there is none.
    pub fn review(&self, student: &str, part: &str, cells: &[(&str, &str)]) {
        let mut rows = self.rows(REVIEW);
        let is_meant = |row: &Row| row["student_id"] == student && row["part"] == part;
        if !rows.iter().any(is_meant) {
            let who = [("student_id", student), ("part", part)];
            rows.push(who.into_iter().map(owned).collect());
        }

        let row = rows.iter_mut().find(|row| is_meant(row)).unwrap();
        row.extend(cells.iter().copied().map(owned));
        self.replace_rows(REVIEW, &rows);
    }

    pub fn replace_rows(&self, name: &str, rows: &[Row]) {
        let mut reader = csv::Reader::from_path(self.path(name)).unwrap();
        let headings = reader.headers().unwrap().clone();

        let mut writer = csv::Writer::from_path(self.path(name)).unwrap();
        writer.write_record(&headings).unwrap();
        for row in rows {
            let cell = |heading| row.get(heading).map_or("", String::as_str);
            writer.write_record(headings.iter().map(cell)).unwrap();
        }
    }

    pub fn everything_written(&self) -> Snapshot {
        self.snapshot("out")
    }
}

fn owned((heading, text): (&str, &str)) -> (String, String) {
    (heading.to_owned(), text.to_owned())
}

impl Output {
    pub fn students(&self) -> Vec<Value> {
        array(&self.json()["students"]).to_vec()
    }

    pub fn totals(&self) -> Vec<Option<f64>> {
        let total = |student: &Value| student.get("total").expect("a total").as_f64();
        self.students().iter().map(total).collect()
    }
}
