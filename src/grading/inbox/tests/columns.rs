use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::support::{Tray, answers, assert_warns, parts};
use crate::grading::inbox::labels::{Answered, Labels};

fn answered(heading: &str) -> Option<Answered> {
    let label = Labels { parts: &parts() }.read(heading);
    label.map(|label| label.answered)
}

#[test]
fn labels_are_read_in_many_spellings() {
    let spellings = "1b|1B|１ｂ|Q1(b)|Q1 b|q1_b|1.b|1-2|(1b)|1b) Load|1b [kN]|1b Load|1 (b) Load|\
        問1(b) 座屈荷重|問１（２）|第1問(b)|問題1 b|Problem 1, part b|Question 1b: load|Load (1b)|\
        3. Q1(b) load|1b.\nLoad|Q1.b Load|1bの答え|Pregunta 1b";

    for heading in spellings.split('|') {
        assert_eq!(answered(heading), Some(Answered::Part(1)), "{heading}");
    }
    assert_eq!(answered("Q2"), Some(Answered::Part(2)));
    assert_eq!(answered("Response 1"), Some(Answered::Problem(1)));
}

#[test]
fn prose_and_examples_hold_no_label() {
    let headings = "1c|11b|1. A steel bar|1st try|Compare 1a with 1b|2026-01-02|Length (e.g. 2a)";

    for heading in headings.split('|') {
        assert_eq!(answered(heading), None, "{heading}");
    }
}

#[test]
fn quiz_columns_are_set_aside_and_other_unused_columns_are_named() {
    let inbox = Tray::table(
        "Username,Total score,1a,1a [Score],Points - 1a,1a working,Remarks,\n\
         s1@example.edu,1,250,0,0,x,y,z\n",
    )
    .read();

    assert_eq!(answers(&inbox)[0], "1a=250");
    assert_warns(&inbox, "not used: `1a working`, `Remarks`, column 8;");
    assert_warns(
        &inbox,
        "own columns were not used: `Total score`, `1a [Score]`, `Points - 1a`",
    );
}

#[test]
fn a_column_of_points_is_never_a_column_of_answers() {
    for points in [
        "1a score",
        "1a (points)",
        "1a_pts",
        "Marks 1a",
        "1a 得点",
        "Q. 1 /1.00",
    ] {
        let beside = format!("id,1a: Load,{points}\n0012345,250,1\n");
        assert_eq!(Tray::table(&beside).first(), "1a=250", "{points}");

        let alone = format!("id,{points}\n0012345,1\n");
        Tray::table(&alone).assert_refused("no column of answers", "--column");
    }
    assert_eq!(
        Tray::table("id,1a (2 points)\n0012345,250\n").first(),
        "1a=250"
    );
}

#[test]
fn a_column_about_a_whole_problem_does_not_spoil_its_parts() {
    let text = "student,1a: Load,Q1 working,2a: Length,Q2 comments\n0012345,250,see photo,3,hard\n";
    let inbox = Tray::table(text).read();

    assert_eq!(answers(&inbox)[0], "1a=250 2a=3");
    assert_warns(&inbox, "not used: `Q1 working`, `Q2 comments`");
}

#[test]
fn a_question_that_mentions_the_student_number_is_still_a_question() {
    let text = "学籍番号,1a 学籍番号の末尾を L として座屈荷重を求めよ\n0012345,250\n";
    assert_eq!(Tray::table(text).first(), "1a=250");
}

#[test]
fn what_a_file_has_garbled_goes_to_review() {
    let text = "id,1a,1a,1b\n0012345,1,,2-Jan\n0012346,1,2,#NAME?\n\
                0012347,249,6,,99\n0012348,5,5,1/2\n";
    let expected = [
        "1a=1 1b?Date",
        "1a?TwoColumns 1b?SpreadsheetError",
        "1a?Misaligned 1b?Misaligned",
        "1a=5 1b=1/2",
    ];
    assert_eq!(answers(&Tray::table(text).read()), expected);
}

#[test]
fn one_box_may_hold_all_the_answers() {
    let text = "Timestamp,Student ID,Your answers\n\
                2026-11-26 10:00,0012345,\"1a: 250 kN\n1b: 3.5e6\"\n";
    assert_eq!(Tray::table(text).first(), "1a=250 kN 1b=3.5e6");
}

#[test]
fn flags_name_columns_that_are_not_recognised() {
    let mut tray = Tray::table("Wer,Last\nnobody,1\nno one,2\n0012345,250\n").column("1A", "Last");
    tray.assert_refused("no student number", "--id-column");

    tray.flags.id_column = Some("Wer".into());
    assert_eq!(tray.first(), "1a=250");

    tray.flags.time_column = Some("Wann".into());
    tray.assert_refused("`Wann`, which --time-column names", "copy the heading");
}

#[test]
fn a_column_may_be_named_by_its_place() {
    let text = "Homework 3\nid,Answer here,Answer here,3\n0012345,250,3.5e6,9\n";
    let by_place = Tray::table(text).column("1a", "#2").column("1b", "#3");
    assert_eq!(by_place.first(), "1a=250 1b=3.5e6");

    let by_heading = Tray::table(text)
        .column("1a", "Answer here")
        .column("1b", "Answer here");
    by_heading.assert_refused("named for two things", "1a=#3");

    let past_the_end = Tray::table(text).column("1a", "#2").column("1b", "#9");
    past_the_end.assert_refused("`#9`, which --column names", "place");
}

#[test]
fn places_keep_the_first_student_of_a_table_without_headings() {
    let mut tray = Tray::table("0012345,250\n0012346,260\n").column("1a", "#2");
    tray.flags.id_column = Some("#1".into());

    assert_eq!(answers(&tray.read())[..2], ["1a=250", "1a=260"]);
}

#[test]
fn the_reading_names_the_system_the_columns_and_the_units() {
    let text = "Timestamp,Student ID,1b (10^6 mm^4),1a\n2026-11-26 10:00,0012345,3.5,250\n";
    let readings = Tray::table(text).read().readings;

    assert_eq!(
        readings[0].to_string(),
        "Read a.csv: Google Forms, a row per student\n  \
         student  `Student ID`\n  \
         time     `Timestamp`\n  \
         1a       #4 `1a`, in the sheet's unit\n  \
         1b       #3 `1b (10^6 mm^4)`, in 10^6 mm^4"
    );
}

#[test]
fn files_that_are_read_alike_share_one_reading() {
    let files = [
        ("0012345.txt", "1a: 1"),
        ("0012346.txt", "(1b) 2"),
        ("0012347.txt", "1a. 3\n1b. 4"),
        ("late.csv", "id,1a\n0012348,5"),
    ];
    let readings = Tray::of(&files).read().readings;

    let counts: Vec<usize> = readings.iter().map(|reading| reading.files.len()).collect();
    assert_eq!(counts, [3, 1]);
    assert!(
        readings[0]
            .to_string()
            .starts_with("Read 0012345.txt, 0012346.txt and 1 more: ")
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn one_students_odd_cells_never_disturb_another(
        heading in "[q1ab問( .:é-]{0,8}",
        cell in "[0-9pm:/+ .時月é\"@-]{0,24}",
    ) {
        let text = format!("time,id,2a,x{heading}\n{cell},0012346,{cell},\n,0012345,7,\n");
        prop_assert_eq!(Tray::table(&text).first(), "2a=7");
    }

    #[test]
    fn no_heading_changes_an_answer_that_has_its_own_unit(
        words in "(e\\.g\\.|例:|単位|in |10\\^|[()【】×İé 6mkN,で。]){0,10}",
    ) {
        let text = format!("id,\"1a: x {words}\"\n0012345,7 kN\n");
        if let Ok(inbox) = Tray::table(&text).try_read() {
            prop_assert_eq!(&answers(&inbox)[0], "1a=7 kN");
        }
    }
}
