//! From answer files to marks and gradebooks.

use std::fs;

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use crate::classroom::{KEY, REVIEW, drawn_class, fixed_class};
use crate::support::{Scratch, assert_cause, assert_has, fixture, text, words};
use crate::sweep::quick_or_full;

const ANSWERS: &str = "student_id,1a,1b\n0012345,250 kN,3.5e6\n0012346,250,dunno\n0012347,25,\n";

#[test]
fn every_kind_of_answer_file_gives_the_same_totals() {
    let scratch = fixed_class();
    let folder = fs::read_dir(fixture("reference/answers")).unwrap();
    let files: Vec<_> = folder.map(|file| file.unwrap().path()).collect();
    assert_eq!(files.len(), 7);

    for file in files {
        let graded = scratch.run(&["grade", "out", file.to_str().unwrap(), "--json"]);
        let totals = graded.totals();
        assert_eq!(totals, [Some(2.0), Some(1.0), Some(0.0), None], "{file:?}");
    }
}

/// An answer file with twice each numeric key. The formula in 2a is left out.
fn doubled_keys(scratch: &Scratch) -> String {
    let mut answers = String::from("student_id,part,answer\n");

    for row in scratch.rows(KEY) {
        let key = row["answer"].as_str();
        let (number, unit) = key.split_once(' ').unwrap_or((key, ""));

        if let Ok(number) = number.parse::<f64>()
            && row["part"] != "2a"
        {
            let twice = 2.0 * number;
            answers += &format!("{},{},{twice} {unit}\n", row["student_id"], row["part"]);
        }
    }
    answers
}

#[test]
fn the_key_earns_full_marks_and_doubled_answers_none() {
    let lines = "follow_through: 0\n\
                 problems: [effective-lengths, euler-formula, euler-rectangle, \
                 size-square, slenderness-limit, truss-brace]";
    let students = quick_or_full(10, 60);
    let scratch = drawn_class(students, lines);

    let by_key = scratch.grade(&scratch.read(KEY), &[]);
    let max = by_key.students()[0]["max"].as_f64().unwrap();
    assert!(max > 0.0);
    assert_eq!(by_key.totals(), vec![Some(max); students]);

    let doubled = scratch.grade(&doubled_keys(&scratch), &[]);
    assert_eq!(doubled.totals(), vec![Some(0.0); students]);
    // An answer that was not read would earn nothing as well.
    for student in doubled.students() {
        let verdict = text(&student["parts"]["3a"]["verdict"]);
        assert!(["wrong", "mistake"].contains(&verdict), "{student}");
    }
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
    assert_eq!(students[3]["parts"]["1a"].get("points"), Some(&Value::Null));

    let summary = scratch.run(&["grade", "out", "answers.csv"]).stdout;
    assert_has(&summary, "Graded 3 of 4 students; 1 absent");
    assert_has(&summary, "Awaiting review: 1 mark");
}

#[test]
fn course_sites_get_their_own_files() {
    let scratch = fixed_class();
    scratch.grade(ANSWERS, &[]);

    assert_eq!(
        scratch.read("out/grades/moodle.csv"),
        "ID number,Email address,Full name,Homework 3\n\
         0012345,s1@example.edu,Student A,2\n\
         0012346,s2@example.edu,Student B,1\n\
         0012347,s3@example.edu,Student C,0\n"
    );
    assert_eq!(
        scratch.read("out/grades/canvas.csv"),
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 3\n\
         Points Possible,,,,,2\n\
         Student A,,0012345,s1@example.edu,,2\n\
         Student B,,0012346,s2@example.edu,,1\n\
         Student C,,0012347,s3@example.edu,,0\n"
    );
}

#[test]
fn a_decimal_comma_brings_semicolons() {
    let lines = "decimal: comma\nproblems: [{use: euler-formula, points: 1.5}]";
    let scratch = drawn_class(1, lines);
    let key = scratch.read(KEY);
    let gradebook = || scratch.read("out/grades/gradebook.csv");

    scratch.grade(&key, &[]);
    assert_has(&gradebook(), "s0;;1,5;1,5;1,5;");
    assert_has(&scratch.read("out/grades/moodle.csv"), "s0,,,1.5");

    scratch.grade(&key, &["--csv-decimal=point"]);
    assert_has(&gradebook(), "s0,,1.5,1.5,1.5,");
}

const MARKUP: &str = "student_id,1a\n0012345,@SUM(A1)<script>$x$ **y** {{ lang }}\n";

/// A graded class whose first student has markup for a name and for an answer.
fn graded_with_markup() -> Scratch {
    let scratch = fixed_class();
    scratch.edit("roster.csv", "Student A", "=1+1<b>");
    scratch.issue();
    scratch.grade(MARKUP, &[]);
    scratch
}

#[test]
fn names_answers_and_comments_stay_text_on_pages() {
    let scratch = graded_with_markup();
    for name in ["report.html", "feedback/0012345.html"] {
        let page = scratch.read(&format!("out/grades/{name}"));
        assert_has(&page, "=1+1&lt;b&gt;");
        assert_has(&page, "&lt;script&gt;$x$ **y** {{ lang }}");
    }

    let decision = [("points", "1"), ("comment", "<i>ok</i>")];
    scratch.review("0012345", "1a", &decision);
    scratch.grade(MARKUP, &[]);
    let page = scratch.read("out/grades/feedback/0012345.html");
    assert_has(&page, "&lt;i&gt;ok");
}

#[test]
fn names_and_answers_stay_text_in_spreadsheets() {
    let scratch = graded_with_markup();
    for name in ["gradebook", "review", "moodle", "canvas"] {
        let table = scratch.read(&format!("out/grades/{name}.csv"));
        assert_has(&table, "'=1+1<b>");
    }
    assert_has(&scratch.read(REVIEW), ",'@SUM(A1)");

    let path = scratch.path("out/grades/gradebook.xlsx");
    let mut book: Xlsx<_> = calamine::open_workbook(path).unwrap();
    let sheet = book.worksheet_range("Gradebook").unwrap();
    assert_eq!(sheet[1][0], Data::String("0012345".into()));
    assert_eq!(sheet[1][1], Data::String("=1+1<b>".into()));
    assert_eq!(sheet[1][2], Data::Float(0.0));
}

#[test]
fn the_page_of_a_student_now_absent_goes_and_other_files_stay() {
    let scratch = fixed_class();
    let page = |name: &str| format!("out/grades/feedback/{name}.html");
    scratch.grade(ANSWERS, &[]);
    scratch.write(&page("copy"), scratch.read(&page("0012346")));
    scratch.write(&page("0012348"), "mine");

    scratch.grade("student_id,1a\n0012345,250\n", &[]);

    let left: Vec<_> = scratch
        .snapshot("out/grades/feedback")
        .into_keys()
        .collect();
    assert_eq!(left, ["0012345.html", "0012348.html", "copy.html"]);
}

#[test]
fn the_assignments_deadline_holds_unless_a_flag_moves_it() {
    let scratch = fixed_class();
    let assignment = scratch.read("assignment.yaml");

    scratch.write("assignment.yaml", assignment + "deadline: next week\n");
    let error = scratch.refused(&words("generate assignment.yaml --variants=1 --out=other"));
    assert_cause(&error, "`deadline`");

    scratch.edit("assignment.yaml", "next week", "2026-11-26");
    scratch.issue();
    let answers = "Timestamp,student_id,1a\n\
                   2026-11-26 23:59,0012345,250\n\
                   2026-11-27 00:01,0012346,250\n";

    let graded = scratch.grade(answers, &[]);
    assert_eq!(graded.totals()[..2], [Some(1.0), None]);
    assert_has(&graded.stderr, "0012346 are late");
    assert_has(&graded.json()["warnings"].to_string(), "are late");

    let extended = scratch.grade(answers, &["--deadline=2026-11-27"]);
    assert_eq!(extended.totals()[..2], [Some(1.0), Some(1.0)]);
}

#[test]
fn a_second_run_on_the_same_folder_is_turned_away() {
    let scratch = fixed_class();
    let lock = fs::File::create(scratch.path("out/instructor/.lock")).unwrap();
    lock.lock().unwrap();

    assert_cause(&scratch.refused(&["grade", "out", KEY]), "another strutset");
    assert!(!scratch.path("out/grades").exists());
}

/// Three variants, and the first key of each.
fn variants() -> (Scratch, [String; 3]) {
    let scratch = Scratch::new();
    let quiz = "format: 1\ntitle: Quiz\nproblems: [euler-rectangle]\n";
    let generate = words("generate quiz.yaml --variants=3 --seed=1 --format=md --out=out");
    scratch.write("quiz.yaml", quiz).run(&generate);

    let mut rows = scratch.rows(KEY);
    rows.retain(|row| row["part"] == "1a");
    let keys = [0, 1, 2].map(|variant| rows[variant]["answer"].clone());

    let [one, two, three] = &keys;
    assert!(one != two && two != three && three != one, "{keys:?}");
    (scratch, keys)
}

#[test]
fn a_variant_comes_from_the_roster_or_the_answers_and_is_never_guessed() {
    let (scratch, [one, two, three]) = variants();
    let roster = "student_id,variant\na1,V002\na2,\na3,1\na4,\na5,\na6,2\n";
    scratch.write("class.csv", roster);
    let answers = format!(
        "student_id,variant,1a\na1,,{two}\na2,3,{three}\na3,2,{one}\na4,,{one}\na5,9,{one}\n"
    );

    let graded = scratch.grade(&answers, &["--roster=class.csv"]);

    let totals = graded.totals();
    assert_eq!(totals, [Some(1.0), Some(1.0), None, None, None, None]);
    assert_has(&graded.stderr, "says variant V001 but the answers say V002");
    assert_has(&graded.stderr, "not stated: `a4`;");
    assert_has(&graded.stderr, "no variant V009");

    let gradebook = scratch.rows("out/grades/gradebook.csv");
    assert_eq!(gradebook[1]["variant"], "V003");
    assert_eq!(gradebook[2]["status"], "no-variant");
    assert_eq!(gradebook[5]["status"], "absent");
}

#[test]
fn without_a_roster_variants_are_graded_under_their_own_ids() {
    let (scratch, [_, two, _]) = variants();
    let graded = scratch.grade(&format!("student_id,variant,1a\na1,2,{two}\n"), &[]);

    assert_eq!(graded.totals(), [None, Some(1.0), None]);
    assert_eq!(graded.students()[1]["id"], "V002");
}

#[test]
fn answers_saved_from_a_variant_name_it() {
    let (scratch, [.., three]) = variants();
    let saved = json!({
        "strutset_answers": 1,
        "student_id": "a1",
        "variant": "V003",
        "answers": {"1a": three},
    });
    scratch.write("answers-a1.json", saved.to_string());
    scratch.write("class.csv", "student_id\na1\n");

    let named = scratch.run(&words(
        "grade out answers-a1.json --json --roster=class.csv",
    ));
    assert_eq!(named.totals(), [Some(1.0)]);

    let anonymous = scratch.run(&words("grade out answers-a1.json --json"));
    assert_eq!(anonymous.totals(), [None, None, Some(1.0)]);
}
