//! From answer files to marks and gradebooks.

use std::fs;

use calamine::{Data, Reader, Xlsx};
use serde_json::json;

use crate::classroom::{drawn_class, fixed_class};
use crate::support::{Scratch, fixture};

const ANSWERS: &str = "student_id,1a,1b\n0012345,250 kN,3.5e6\n0012346,250,dunno\n0012347,25,\n";

#[test]
fn every_kind_of_answer_file_gives_the_same_totals() {
    let scratch = fixed_class();
    let files: Vec<_> = fs::read_dir(fixture("reference/answers"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    assert_eq!(files.len(), 7);
    for file in files {
        let graded = scratch.run(&["grade", "out", file.to_str().unwrap(), "--json"]);
        assert_eq!(
            graded.totals(),
            [Some(2.0), Some(1.0), Some(0.0), None],
            "{file:?}"
        );
    }
}

#[test]
fn the_key_earns_full_marks_and_doubled_answers_none() {
    let problems = "[effective-lengths, euler-formula, euler-rectangle, size-square, slenderness-limit, truss-brace]";
    let scratch = drawn_class(60, &format!("follow_through: 0\nproblems: {problems}"));
    let students = scratch
        .run(&["grade", "out", "out/instructor/key.csv", "--json"])
        .students();
    assert_eq!(students.len(), 60);
    assert!(
        students
            .iter()
            .all(|student| student["total"] == student["max"])
    );

    let mut doubled = String::from("student_id,part,answer\n");
    for row in scratch.rows("out/instructor/key.csv") {
        let (number, unit) = row["answer"]
            .split_once(' ')
            .unwrap_or((&row["answer"], ""));
        if let (Ok(number), false) = (number.parse::<f64>(), row["part"] == "2a") {
            doubled += &format!(
                "{},{},{} {unit}\n",
                row["student_id"],
                row["part"],
                2.0 * number
            );
        }
    }
    assert_eq!(scratch.grade(&doubled, &[]).totals(), [Some(0.0); 60]);
}

#[test]
fn the_gradebook_leaves_the_absent_blank_and_shows_what_awaits_review() {
    let scratch = fixed_class();
    let students = scratch.grade(ANSWERS, &[]).students();
    assert_eq!(
        scratch.read("out/grades/gradebook.csv"),
        "\u{feff}student_id,name,1a,1b,total,max,status,to_review\n\
         0012345,Student A,1,1,2,2,graded,\n\
         0012346,Student B,1,0,1,2,provisional,1b\n\
         0012347,Student C,0,0,0,2,graded,\n\
         0012348,Student D,,,,2,absent,\n"
    );
    assert_eq!(students[2]["parts"]["1a"]["answer"], "25");
    assert_eq!(students[2]["parts"]["1b"]["verdict"], "blank");
    assert_eq!(students[3]["parts"]["1a"]["points"], json!(null));
    let summary = scratch.run(&["grade", "out", "answers.csv"]).stdout;
    assert!(
        summary.contains("Graded 3 of 4 students; 1 absent")
            && summary.contains("Awaiting review: 1 mark")
    );
}

#[test]
fn course_sites_get_their_own_files() {
    let scratch = fixed_class();
    scratch.grade(ANSWERS, &[]);
    let moodle = scratch.read("out/grades/moodle.csv");
    assert!(moodle.starts_with(
        "ID number,Email address,Full name,Homework 3\n0012345,s1@example.edu,Student A,2\n"
    ));
    assert!(
        moodle.ends_with("Student C,0\n"),
        "the absent student is left out: {moodle}"
    );
    let canvas = scratch.read("out/grades/canvas.csv");
    assert!(canvas.starts_with(
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 3\nPoints Possible,,,,,2\n"
    ));
    assert!(
        canvas.ends_with(
            "Student C,,0012347,s3@example.edu,,0\nStudent D,,0012348,s4@example.edu,,\n"
        )
    );
}

#[test]
fn a_decimal_comma_brings_semicolons() {
    let scratch = drawn_class(
        1,
        "decimal: comma\nproblems: [{use: euler-formula, points: 1.5}]",
    );
    let key = scratch.read("out/instructor/key.csv");
    scratch.grade(&key, &[]);
    assert!(
        scratch
            .read("out/grades/gradebook.csv")
            .contains("s0;;1,5;1,5;1,5;")
    );
    assert!(scratch.read("out/grades/moodle.csv").contains("s0,,,1.5"));
    scratch.grade(&key, &["--csv-decimal=point"]);
    assert!(
        scratch
            .read("out/grades/gradebook.csv")
            .contains("s0,,1.5,1.5,1.5,")
    );
}

#[test]
fn names_answers_and_comments_stay_text() {
    let scratch = fixed_class();
    scratch.edit("roster.csv", "Student A", "=1+1<b>");
    scratch.issue();
    let answers = "student_id,1a\n0012345,@SUM(A1)<script>$x$ **y** {{ lang }}\n";
    scratch.grade(answers, &[]);
    for name in ["report.html", "feedback/0012345.html"] {
        let page = scratch.read(&format!("out/grades/{name}"));
        assert!(
            page.contains("=1+1&lt;b&gt;") && page.contains("&lt;script&gt;$x$ **y** {{ lang }}"),
            "{name}"
        );
    }
    for name in ["gradebook", "review", "moodle", "canvas"] {
        assert!(
            scratch
                .read(&format!("out/grades/{name}.csv"))
                .contains("'=1+1<b>"),
            "{name}"
        );
    }
    assert!(scratch.read("out/grades/review.csv").contains(",'@SUM(A1)"));
    let mut book: Xlsx<_> =
        calamine::open_workbook(scratch.path("out/grades/gradebook.xlsx")).unwrap();
    let sheet = book.worksheet_range("Gradebook").unwrap();
    assert_eq!(
        sheet[1][..3],
        [
            Data::String("0012345".into()),
            Data::String("=1+1<b>".into()),
            Data::Float(0.0)
        ]
    );
    scratch.review(
        "0012345",
        "1a",
        &[("points", "1"), ("comment", "<i>ok</i>")],
    );
    scratch.grade(answers, &[]);
    assert!(
        scratch
            .read("out/grades/feedback/0012345.html")
            .contains("&lt;i&gt;ok")
    );
}

#[test]
fn the_page_of_a_student_now_absent_goes_and_other_files_stay() {
    let scratch = fixed_class();
    scratch.grade(ANSWERS, &[]);
    scratch.write(
        "out/grades/feedback/copy.html",
        scratch.read("out/grades/feedback/0012346.html"),
    );
    scratch.write("out/grades/feedback/0012348.html", "mine");
    scratch.grade("student_id,1a\n0012345,250\n", &[]);
    let exists = |name: &str| {
        scratch
            .path(&format!("out/grades/feedback/{name}.html"))
            .exists()
    };
    assert_eq!(
        ["0012345", "0012346", "0012347", "0012348", "copy"].map(exists),
        [true, false, false, true, true]
    );
}

#[test]
fn the_assignments_deadline_holds_unless_a_flag_moves_it() {
    let scratch = fixed_class();
    scratch.edit(
        "assignment.yaml",
        "problems:",
        "deadline: next week\nproblems:",
    );
    assert!(
        scratch
            .refused(&["generate", "assignment.yaml", "--variants=1", "--out=other"])
            .contains("`deadline`")
    );
    scratch.edit("assignment.yaml", "next week", "2026-11-26");
    scratch.issue();
    let answers =
        "Timestamp,student_id,1a\n2026-11-26 23:59,0012345,250\n2026-11-27 00:01,0012346,250\n";
    let graded = scratch.grade(answers, &[]);
    assert_eq!(graded.totals()[..2], [Some(1.0), None]);
    assert!(
        graded.stderr.contains("0012346 are late")
            && graded.json()["warnings"].to_string().contains("are late")
    );
    assert_eq!(
        scratch.grade(answers, &["--deadline=2026-11-27"]).totals()[..2],
        [Some(1.0), Some(1.0)]
    );
}

#[test]
fn a_failure_while_writing_replaces_nothing() {
    let scratch = fixed_class();
    scratch.grade("student_id,1a\n0012345,250\n", &[]);
    scratch
        .write("out/grades/feedback/0012347.html/in-the-way", "")
        .write("answers.csv", ANSWERS);
    scratch.review("0012345", "1a", &[("points", "0")]);
    let before = scratch.everything_written();
    assert!(
        scratch
            .refused(&["grade", "out", "answers.csv"])
            .contains("in the way")
    );
    assert!(scratch.everything_written() == before);
}

#[test]
fn a_second_run_on_the_same_folder_is_turned_away() {
    let scratch = fixed_class();
    let lock = fs::File::create(scratch.path("out/instructor/.lock")).unwrap();
    lock.lock().unwrap();
    assert!(
        scratch
            .refused(&["grade", "out", "out/instructor/key.csv"])
            .contains("another strutset")
    );
    assert!(!scratch.path("out/grades").exists());
}

/// Three variants, and the first key of each.
fn variants() -> (Scratch, Vec<String>) {
    let scratch = Scratch::new();
    scratch.write(
        "quiz.yaml",
        "format: 1\ntitle: Quiz\nproblems: [euler-rectangle]\n",
    );
    scratch.run(&[
        "generate",
        "quiz.yaml",
        "--variants=3",
        "--seed=1",
        "--format=md",
        "--out=out",
    ]);
    let first = scratch
        .rows("out/instructor/key.csv")
        .into_iter()
        .filter(|row| row["part"] == "1a");
    let keys = first.map(|row| row["answer"].clone()).collect();
    (scratch, keys)
}

#[test]
fn a_variant_comes_from_the_roster_or_the_answers_and_is_never_guessed() {
    let (scratch, keys) = variants();
    scratch.write(
        "class.csv",
        "student_id,variant\na1,V002\na2,\na3,1\na4,\na5,\na6,2\n",
    );
    let [one, two, three] = &keys[..] else {
        panic!("{keys:?}")
    };
    let answers = format!(
        "student_id,variant,1a\na1,,{two}\na2,3,{three}\na3,2,{one}\na4,,{one}\na5,9,{one}\n"
    );
    let graded = scratch.grade(&answers, &["--roster=class.csv"]);
    assert_eq!(
        graded.totals(),
        [Some(1.0), Some(1.0), None, None, None, None]
    );
    for warning in [
        "says variant V001 but the answers say V002",
        "not stated: `a4`",
        "no variant V009",
    ] {
        assert!(graded.stderr.contains(warning), "{}", graded.stderr);
    }
    let book = scratch.rows("out/grades/gradebook.csv");
    assert_eq!(
        [&book[1]["variant"], &book[2]["status"], &book[5]["status"]],
        ["V003", "no-variant", "absent"]
    );
}

#[test]
fn without_a_roster_variants_are_graded_under_their_own_ids() {
    let (scratch, keys) = variants();
    let graded = scratch.grade(&format!("student_id,variant,1a\na1,2,{}\n", keys[1]), &[]);
    assert_eq!(graded.totals(), [None, Some(1.0), None]);
    assert_eq!(graded.students()[1]["id"], "V002");
}

#[test]
fn answers_saved_from_a_variant_name_it() {
    let (scratch, keys) = variants();
    let saved = json!({"strutset_answers": 1, "student_id": "a1", "variant": "V003", "answers": {"1a": keys[2]}});
    scratch
        .write("class.csv", "student_id\na1\n")
        .write("answers-a1.json", saved.to_string());
    assert_eq!(
        scratch
            .run(&[
                "grade",
                "out",
                "answers-a1.json",
                "--json",
                "--roster=class.csv"
            ])
            .totals(),
        [Some(1.0)]
    );
    assert_eq!(
        scratch
            .run(&["grade", "out", "answers-a1.json", "--json"])
            .totals(),
        [None, None, Some(1.0)]
    );
}
