use super::support::{ALL_THREE, Tray, answers, assert_warns};

fn with_canvas_ids(mut tray: Tray) -> Tray {
    for (index, student) in tray.students.iter_mut().enumerate() {
        student.canvas_id = Some((50001 + index).to_string());
    }
    tray
}

fn canvas_quiz(questions: &str, answers: &str) -> Tray {
    Tray::table(&format!(
        "name,id,sis_id,section,section_id,section_sis_id,submitted,attempt,{questions},n correct\n\
         Ann Example,0012346,0012345,S1,7,,2026-11-26 16:30:00 UTC,1,{answers},0\n"
    ))
}

#[test]
fn canvas_questions_are_found_by_label_and_their_points_are_not_answers() {
    let tray = canvas_quiz(
        "901: 2a Load,1,902: 1a Load (N),2,903: 1b I,1.0",
        "100,0,250,0,3.5e6,0",
    );

    assert_eq!(tray.first(), "1a=250 N 1b=3.5e6 2a=100");
    assert_eq!(tray.read().readings[0].system.as_deref(), Some("Canvas"));
}

#[test]
fn unlabelled_questions_are_taken_in_order_only_if_their_count_fits() {
    let per_part = canvas_quiz(
        "900: Read this,0,901: Load?,1,902: Inertia?,2,903: Next?,1",
        ",0,250,0,3.5e6,0,100,0",
    );
    assert_eq!(per_part.first(), ALL_THREE);
    assert_warns(&per_part.read(), "taken as the parts in order");

    let per_problem = canvas_quiz("901: Both?,2,902: Next?,1", "\"249\\,6,3.5e6\",0,100,0");
    assert_eq!(per_problem.first(), "1a=249,6 1b=3.5e6 2a=100");

    let too_few = canvas_quiz("901: Load?,1", "250,0");
    too_few.assert_refused("which of the questions #9 `901: Load?`", "--column");
    assert_eq!(too_few.column("2a", "#9").first(), "2a=250");
}

#[test]
fn canvass_own_id_is_matched_only_to_the_rosters_canvas_id() {
    let quiz = |id: &str| {
        Tray::table(&format!(
            "name,id,section,section_id,submitted,901: 1a,1\n\
             A. N. Other,{id},S,7,2026-11-26,250,0\n"
        ))
    };

    assert_eq!(answers(&quiz("12346").read()), ["-"; 4]);
    assert_eq!(answers(&with_canvas_ids(quiz("50002")).read())[1], "1a=250");
}

#[test]
fn the_last_canvas_attempt_counts_though_it_is_listed_first() {
    let text = "名前,ID,SIS ID,セクション,提出済み,試行,901: 1a,1.0\n\
                A,5,0012345,S,2026-11-26 16:30:00 UTC,2,new,0\n\
                A,5,0012345,S,2026-11-26 16:30:00 UTC,1,old,0\n";
    assert_eq!(Tray::table(text).first(), "1a=new");
}

#[test]
fn a_new_quizzes_analysis_is_read() {
    let text = "Name,ID,SISID,SectionIDs,Submitted,ElapsedTime,Attempt,\
                ItemID,ItemType,1a Load,EarnedPoints,Status,OverallScore\n\
                A,12346,0012345,7,2026-11-26 16:30:00 UTC,00:10:00,1,\
                9,essay,<p>250</p>,1,Graded,1\n";
    assert_eq!(Tray::table(text).first(), "1a=250");
}

#[test]
fn a_canvas_gradebook_holds_no_answers() {
    let text = "Student,ID,SIS User ID,SIS Login ID,Section,Q2 (4411)\nA,5,0012345,a,S,1\n";
    Tray::table(text).assert_refused("no column of answers", "--column");
}

#[test]
fn canvas_files_belong_to_the_account_whatever_else_their_names_hold() {
    let page = "<!DOCTYPE html><html><head><title>x</title></head><body>\
                <h1>Problem 2: Cy Madeup</h1><div><p>1a: 3</p></div></body></html>";
    let files = [
        ("exampleann_50001_12346_0012346.txt", "1a: 1"),
        ("samplebob_LATE_50002_880002_hw-1.txt", "1a: 2"),
        ("madeupcy_50003_text.html", page),
    ];
    let expected = ["1a=1", "1a=2", "1a=3", "-"];

    assert_eq!(answers(&with_canvas_ids(Tray::of(&files)).read()), expected);
    assert_eq!(answers(&Tray::of(&files).read()), expected);
}

#[test]
fn a_file_that_answers_a_canvas_question_belongs_to_its_account() {
    let files = [("example_ann12346_question_771_881_a.txt", "1a: 1")];
    assert_eq!(answers(&Tray::of(&files).read())[..2], ["1a=1", "-"]);
}

#[test]
fn a_name_that_only_resembles_canvass_is_read_for_its_student_number() {
    for name in [
        "hw3_0012345_881_final.txt",
        "report_0012345_20261126_final.txt",
    ] {
        assert_eq!(Tray::of(&[(name, "1a: 1")]).first(), "1a=1", "{name}");
    }
}

#[test]
fn canvass_late_flag_counts_where_there_is_a_deadline() {
    let mut tray = Tray::of(&[("exampleann_LATE_5_881_hw.txt", "1a: 1")]).due("2026-11-26");
    assert_eq!(tray.first(), "-");
    assert_warns(
        &tray.read(),
        "are late by the LMS's own due date; give --accept-untimed",
    );

    tray.options.accept_untimed = true;
    assert_eq!(tray.first(), "1a=1");
}
