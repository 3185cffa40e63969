//! A made-up class whose sheets are to be delivered.

use std::collections::BTreeSet;

use crate::support::{Scratch, round_strut, words};

pub const ROSTER: &str = "student_id,name,email
0012345,Ann Example,ann@example.org
1000002,Bob Sample,bob@example.org
1000003,見本 太郎,taro@example.org
";

/// Sheets for `roster` in the folder `out`, worth 3 points. `flags` go to `generate`.
pub fn issued(roster: &str, flags: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("strut.yaml", round_strut());
    scratch.write("roster.csv", roster);
    scratch.write(
        "hw.yaml",
        "format: 1\ntitle: Homework\nproblems: [strut.yaml]\n",
    );

    let generate = format!("generate hw.yaml --roster roster.csv --seed s --out out {flags}");
    scratch.run(&words(&generate));
    scratch
}

/// The right answer to a student's part `1a`, which is worth 1 point.
pub fn first_key(scratch: &Scratch, id: &str) -> String {
    let record = scratch.read_json("out/instructor/issued.json");
    let mut sheets = record["sheets"].as_array().unwrap().iter();
    let sheet = sheets.find(|sheet| sheet["student"]["id"] == id).unwrap();

    sheet["items"][0]["keys"][0].as_str().unwrap().to_owned()
}

/// Ann gets 1 point, an answer of Bob's awaits review, and Taro is absent.
pub fn grade(scratch: &Scratch, flags: &str) {
    let anns = first_key(scratch, "0012345");
    let answers = format!("student_id,1a,1b\n0012345,{anns},\n1000002,,23 or 24\n");

    scratch.write("answers.csv", answers);
    scratch.run(&words(&format!("grade out answers.csv {flags}")));
}

/// The names of what is in a folder.
pub fn listing(scratch: &Scratch, folder: &str) -> Vec<String> {
    let entries = scratch.path(folder).read_dir().unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());

    Vec::from_iter(BTreeSet::from_iter(names))
}
