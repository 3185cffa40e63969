use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::labels::Target;
use super::*;
use crate::course::{Roster, RosterColumns};

const REFERENCE: &str = "tests/fixtures/reference";

fn parts() -> Vec<PartLabel> {
    [("1a", 1, 0), ("1b", 1, 1), ("2a", 2, 0)]
        .map(|(label, problem, index)| PartLabel {
            label: label.into(),
            problem,
            index,
            dimensions: vec![Dimension::FORCE],
        })
        .into()
}

fn students() -> Vec<Student> {
    Roster::read(
        &Path::new(REFERENCE).join("roster.csv"),
        &RosterColumns::default(),
    )
    .unwrap()
    .students
}

fn collect_path(path: PathBuf, students: &[Student], options: &InboxOptions) -> Result<Inbox> {
    collect(
        &[path],
        &Class {
            students,
            parts: &parts(),
            sheet_codes: &["7K3F-9QX2".to_owned()],
        },
        options,
    )
}

fn folder_of(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}

fn read_all(files: &[(&str, &str)], options: &InboxOptions) -> Result<Inbox> {
    collect_path(folder_of(files).path().to_owned(), &students(), options)
}

fn read(text: &str) -> Inbox {
    read_all(&[("a.csv", text)], &InboxOptions::default()).unwrap()
}

/// Each student's answers on one line, with `-` for an absent student.
fn answers(inbox: &Inbox) -> Vec<String> {
    let show = |(label, answer): (&String, &RawAnswer)| match answer {
        RawAnswer::Doubtful { doubt, .. } => format!("{label}?{doubt:?}"),
        _ => format!("{label}={answer}"),
    };
    let line = |submission: &Submission| {
        submission
            .answers
            .iter()
            .map(show)
            .collect::<Vec<_>>()
            .join(" ")
    };
    inbox
        .submissions
        .iter()
        .map(|submission| submission.as_ref().map_or("-".to_owned(), line))
        .collect()
}

#[track_caller]
fn assert_warns(inbox: &Inbox, text: &str) {
    assert!(
        inbox.warnings.iter().any(|warning| warning.contains(text)),
        "no `{text}` in {:#?}",
        inbox.warnings
    );
}

fn deadline(text: &str) -> InboxOptions {
    InboxOptions {
        deadline: Some(Time::parse_deadline(text).unwrap()),
        ..Default::default()
    }
}

#[test]
fn every_reference_file_gives_the_same_class() {
    for (file, first, second, warning) in [
        ("wide.csv", "1a=250 kN 1b=350 cm4", "249.6", None),
        ("long.csv", "1a=250 kN 1b=350 cm4", "249.6", None),
        ("excel-ja.csv", "1a=250 kN 1b=350 cm4", "249.6", None),
        (
            "title-semicolons.csv",
            "1a=250 kN 1b=350 cm4",
            "249,6",
            None,
        ),
        (
            "google-forms.csv",
            "1a=250 kN 1b=350 cm4",
            "249.6",
            Some("0012345 submitted more than once"),
        ),
        (
            "microsoft-forms.xlsx",
            "1a=250 kN 1b=350 cm4",
            "249.6",
            Some("`ID`, `Start time`"),
        ),
        (
            "zeros-lost.xlsx",
            "1a=250 1b=3500000",
            "249.6",
            Some("leading zeros"),
        ),
    ] {
        let inbox = collect_path(
            Path::new(REFERENCE).join("answers").join(file),
            &students(),
            &Default::default(),
        )
        .unwrap();
        assert_eq!(
            answers(&inbox),
            [first, &format!("1a={second} 1b=99"), "1a=1 1b=2", "-"],
            "{file}"
        );
        assert_warns(&inbox, "no file has answers to `2a`");
        assert_eq!(
            inbox.warnings.len(),
            1 + warning.iter().len(),
            "{file}: {:?}",
            inbox.warnings
        );
        warning.inspect(|text| assert_warns(&inbox, text));
        let is_numeric =
            inbox.submissions[1].as_ref().unwrap().answers["1a"] == RawAnswer::Number(249.6);
        assert_eq!(is_numeric, file == "zeros-lost.xlsx");
    }
}

#[test]
fn labels_are_read_in_many_spellings_and_prose_is_not() {
    let parts = parts();
    let labels = Labels::new(&parts, &[]).unwrap();
    let target = |heading| labels.read(heading).map(|(target, _)| target);
    for heading in [
        "1b",
        "1B",
        "１ｂ",
        "Q1(b)",
        "Q1 b",
        "q1_b",
        "1.b",
        "1-2",
        "(1b)",
        "1b) Load",
        "1b [kN]",
        "1b Load",
        "1 (b) Load",
        "問1(b) 座屈荷重",
        "問１（２）",
        "第1問(b)",
        "問題1 b",
        "Problem 1, part b",
        "Question 1b: load",
        "Load (1b)",
        "3. Q1(b) load",
        "1b.\nLoad",
        "Q1.b Load",
        "1bの答え",
    ] {
        assert_eq!(target(heading), Some(Target::Part(1)), "{heading}");
    }
    for heading in [
        "1c",
        "11b",
        "1. A steel bar",
        "1st try",
        "Compare 1a with 1b",
        "2026-01-02",
    ] {
        assert_eq!(target(heading), None, "{heading}");
    }
    assert_eq!(
        [target("Q2"), target("Response 1")],
        [Some(Target::Part(2)), Some(Target::Problem(1))]
    );
}

#[test]
fn quiz_columns_are_set_aside_and_other_unused_columns_are_named() {
    let inbox = read(
        "Username,Total score,1a,1a [Score],Points - 1a,1a working,Remarks,\ns1@example.edu,1,250,0,0,x,y,z\n",
    );
    assert_eq!(answers(&inbox)[0], "1a=250");
    assert_warns(&inbox, "not used: `1a working`, `Remarks`, column 8;");
    assert_warns(
        &inbox,
        "own columns were not used: `Total score`, `1a [Score]`, `Points - 1a`",
    );
}

#[test]
fn a_column_about_a_whole_problem_does_not_spoil_its_parts() {
    let inbox =
        read("student,1a: Load,Q1 working,2a: Length,Q2 comments\n0012345,250,see photo,3,hard\n");
    assert_eq!(answers(&inbox)[0], "1a=250 2a=3");
    assert_warns(&inbox, "not used: `Q1 working`, `Q2 comments`");
}

#[test]
fn moodle_cloze_cells_are_split_into_parts() {
    let inbox = read(
        "Surname,Email address,Completed,Question 1,Response 1,Right answer 1,Response 2\n\
         A,s1@example.edu,26 November 2026 1:05 PM,text,part 1: 2;5; part 2: ,part 1: 9; part 2: 9,7\n\
         B,s2@example.edu,-,text,250,x,-\n",
    );
    assert_eq!(
        answers(&inbox)[..2],
        ["1a=2;5 2a=7", "1a?Misaligned 1b?Misaligned"]
    );
}

#[test]
fn what_a_file_has_garbled_goes_to_review() {
    let inbox = read(
        "id,1a,1a,1b\n0012345,1,,2-Jan\n0012346,1,2,#NAME?\n0012347,249,6,,99\n0012348,5,5,1/2\n",
    );
    let expected = [
        "1a=1 1b?Date",
        "1a?TwoColumns 1b?SpreadsheetError",
        "1a?Misaligned 1b?Misaligned",
        "1a=5 1b=1/2",
    ];
    assert_eq!(answers(&inbox), expected);
}

#[test]
fn a_fitting_unit_in_a_heading_joins_the_bare_numbers_below_it() {
    assert_eq!(
        answers(&read("id,1a [N]\n0012345,250000\n0012346,250 kN\n"))[..2],
        ["1a=250000 N", "1a=250 kN"]
    );
    assert_eq!(answers(&read("id,1a: factor (K)\n0012345,2\n"))[0], "1a=2");
}

#[test]
fn a_unit_in_its_own_column_joins_the_number() {
    assert_eq!(
        answers(&read("id,1a,1a unit\n0012345,250,kN\n"))[0],
        "1a=250 kN"
    );
    assert_eq!(
        answers(&read("id,problem,part,answer,unit\n0012345,1,b,250,kN\n"))[0],
        "1b=250 kN"
    );
}

#[test]
fn students_match_by_number_or_email_but_never_by_a_guess() {
    let inbox = read(
        "student_id,email,1a\n００１２３４５,,1\n12346.0,home@example.com,2\n0012347,s4@example.edu,3\n\
         555,S4@Example.edu,4\n999,,5\n,,6\n",
    );
    assert_eq!(answers(&inbox), ["1a=1", "1a=2", "-", "1a=4"]);
    assert_warns(&inbox, "row 4: left out, because it names two students");
    assert_warns(
        &inbox,
        "row 5: `555` is not on the roster, so the answers were matched to 0012348",
    );
    assert_warns(
        &inbox,
        "row 6: left out, because `999` is not on the roster",
    );
    assert_warns(&inbox, "row 7: left out, because it has no student number");
}

#[test]
fn lost_zeros_that_fit_two_students_match_neither() {
    let students = ["012", "0012"].map(|id| Student::new(StudentId::new(id).unwrap(), ""));
    let folder = folder_of(&[("a.csv", "id,1a\n12,1\n")]);
    let inbox = collect_path(folder.path().join("a.csv"), &students, &Default::default()).unwrap();
    assert_eq!(answers(&inbox), ["-", "-"]);
    assert_warns(&inbox, "fits both 012 and 0012");
}

#[test]
fn the_latest_submission_counts_whole_and_an_empty_row_displaces_nothing() {
    let inbox = read(
        "Timestamp,id,1a,1b\n2026/11/26 1:05:18 午後 GMT+9,0012345,new,\n2026/11/26 9:05:18 午前 GMT+9,0012345,old,old\n\
         2026/11/27 9:00:00 午前 GMT+9,0012345,,\n,0012346,,\n",
    );
    assert_eq!(answers(&inbox)[..2], ["1a=new", "-"]);
    assert_warns(&inbox, "a.csv, row 2 replaces");
}

#[test]
fn different_parts_in_different_files_merge_quietly() {
    let files = [
        ("a.csv", "id,1a,1b,2a\n0012345,1,,\n"),
        ("b.csv", "id,1a,2a\n0012345,,2\n"),
    ];
    let inbox = read_all(&files, &Default::default()).unwrap();
    assert_eq!(
        (answers(&inbox)[0].as_str(), inbox.warnings.len()),
        ("1a=1 2a=2", 0)
    );
}

#[test]
fn late_answers_are_left_out_and_zones_are_honoured() {
    let file = [(
        "a.csv",
        "time,id,1a\n2026-11-26T08:00:00Z,0012345,prompt\n2026-11-26T08:00:01Z,0012345,late\n",
    )];
    let inbox = read_all(&file, &deadline("2026-11-26 17:00+09:00")).unwrap();
    assert_eq!(answers(&inbox)[0], "1a=prompt");
    assert_warns(
        &inbox,
        "row 3: left out, because the answers of 0012345 are late",
    );
    assert_warns(
        &read_all(&file, &deadline("2026-11-26 17:00")).unwrap(),
        "--time-zone",
    );
    let zoned = InboxOptions {
        time_zone: parse_time_zone("+9").ok(),
        ..deadline("2026-11-26 17:00")
    };
    assert_eq!(answers(&read_all(&file, &zoned).unwrap())[0], "1a=prompt");
    assert_eq!(
        answers(&read_all(&file, &deadline("2026-11-26")).unwrap())[0],
        "1a=late"
    );
}

#[test]
fn an_ambiguous_date_is_refused_only_where_it_matters() {
    let matters = "time,id,1a\n3/4/2026 9:00,0012345,x\n4/3/2026 9:00,0012345,y\n";
    assert!(
        read_all(&[("a.csv", matters)], &Default::default())
            .unwrap_err()
            .remedy()
            .unwrap()
            .contains("--date-order")
    );
    let day_first = InboxOptions {
        date_order: Some(DateOrder::Dmy),
        ..Default::default()
    };
    assert_eq!(
        answers(&read_all(&[("a.csv", matters)], &day_first).unwrap())[0],
        "1a=x"
    );
    assert_eq!(
        answers(&read(&format!("{matters}4/13/2026 9:00,0012346,z\n")))[0],
        "1a=y"
    );
    assert_eq!(
        answers(&read(
            "time,id,1a\n3/4/2026 10:00,0012345,x\n3/4/2026 9:00,0012345,y\n"
        ))[0],
        "1a=x"
    );
}

#[test]
fn times_are_read_as_each_system_writes_them() {
    for (text, expected) in [
        ("2024/12/22 12:49:31 AM GMT+8", "2024-12-22 00:49:31+08:00"),
        ("2/16/2026 7:37:57", "2026-02-16 07:37:57"),
        ("Thursday, 26 November 2026, 1:05 PM", "2026-11-26 13:05:00"),
        (
            "2026年 11月 26日(木曜日) 午後1時05分",
            "2026-11-26 13:05:00",
        ),
        ("03.04.2026 13:05", "2026-04-03 13:05:00"),
        ("2026-11-26T13:05:00.250-0330", "2026-11-26 13:05:00-03:30"),
    ] {
        assert_eq!(Time::parse_deadline(text).unwrap().to_string(), expected);
    }
    for text in [
        "3/4/2026",
        "tomorrow",
        "2026-02-30",
        "2026-11-26 17:00 Tokyo",
        "2026-11-26 5pm",
    ] {
        assert!(Time::parse_deadline(text).is_err(), "{text}");
    }
}

#[test]
fn a_folder_gives_one_student_a_file_and_survives_bad_files() {
    let files = [
        ("hw3_0012345.csv", "part,answer\n1a,1\n"),
        ("0012346/answers.csv", "1a,1b,2a\n2,3,\n"),
        ("12347.txt", "1a: 249,6\n1b = 4\n"),
        ("0012348.csv", "id,1a\n0012345,9\n"),
        ("scan.pdf", "%PDF-1.7"),
        ("~$open.xlsx", "lock"),
        (".DS_Store", "litter"),
    ];
    let inbox = read_all(&files, &Default::default()).unwrap();
    assert_eq!(answers(&inbox), ["1a=1", "1a=2 1b=3", "1a=249,6 1b=4", "-"]);
    assert_warns(&inbox, "it names 0012345 but the file's name says 0012348");
    assert_warns(&inbox, "scan.pdf: this is a PDF");
    assert_eq!(inbox.warnings.len(), 2);
}

#[test]
fn saved_answers_count_only_for_the_sheet_they_came_from() {
    let saved = |code: &str, day: u32, answer: &str| {
        format!(
            r#"{{"strutset_answers": 1, "student_id": "0012345", "sheet_code": "{code}",
                "saved_at": "2026-11-{day}T10:00:00Z", "answers": {{"1a": "{answer}", "1b": ""}}}}"#
        )
    };
    let (new, old, other) = (
        saved("7k3f9qx2", 21, "new"),
        saved("7K3F-9QX2", 20, "old"),
        saved("AAAA-BBBB", 22, "x"),
    );
    let inbox = read_all(
        &[("a.json", &new), ("b.json", &old), ("c.json", &other)],
        &Default::default(),
    )
    .unwrap();
    assert_eq!(answers(&inbox)[0], "1a=new");
    assert_warns(
        &inbox,
        "c.json: left out, because its sheet code is `AAAA-BBBB`",
    );
}

#[test]
fn saved_answers_with_text_around_them_are_called_damaged_rather_than_read_as_a_table() {
    let wrapped = "My answers:\n{\"strutset_answers\": 1, \"answers\": {\"1a\": \"250\"}}";
    let error = read_all(&[("answers-0012345.json", wrapped)], &Default::default()).unwrap_err();
    assert!(
        error.message().contains("the saved answers are damaged"),
        "{error}"
    );
}

#[test]
fn flags_name_columns_that_are_not_recognised() {
    let file = [("a.csv", "Wer,Last\n0012345,250\n")];
    let mut options = InboxOptions {
        part_columns: vec![("1A".into(), "Last".into())],
        ..Default::default()
    };
    assert!(
        read_all(&file, &options)
            .unwrap_err()
            .remedy()
            .unwrap()
            .contains("--id-column")
    );
    options.id_column = Some("Wer".into());
    assert_eq!(answers(&read_all(&file, &options).unwrap())[0], "1a=250");
    options.time_column = Some("Wann".into());
    assert!(
        read_all(&file, &options)
            .unwrap_err()
            .message()
            .contains("`Wann`, which --time-column names")
    );
}

#[test]
fn a_row_may_name_its_variant() {
    let inbox = read("id,variant,1a\n0012345,7,1\n");
    assert_eq!(
        inbox.submissions[0]
            .as_ref()
            .unwrap()
            .variant
            .as_ref()
            .unwrap()
            .as_str(),
        "V007"
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn one_students_odd_cells_never_disturb_another(heading in "[q1ab問( .:é-]{0,8}", cell in "[0-9pm:/+ .時月é\"@-]{0,24}") {
        let inbox = read(&format!("time,id,2a,x{heading}\n{cell},0012346,{cell},\n,0012345,7,\n"));
        prop_assert_eq!(&answers(&inbox)[0], "2a=7");
    }
}
