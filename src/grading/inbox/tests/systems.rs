use super::support::{Tray, answers, assert_warns, student};

const ALL_THREE: &str = "1a=250 1b=3.5e6 2a=100";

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
            "name,id,section,section_id,submitted,901: 1a,1\nA. N. Other,{id},S,7,2026-11-26,250,0\n"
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
                A,12346,0012345,7,2026-11-26 16:30:00 UTC,00:10:00,1,9,essay,<p>250</p>,1,Graded,1\n";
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
fn a_numbered_heading_with_two_numbers_is_a_label_and_not_moodles() {
    let text = "姓,名,学籍番号,回答1-1,回答1-2\n例,一,0012345,250,3\n";
    assert_eq!(Tray::table(text).first(), "1a=250 1b=3");
}

#[test]
fn a_quiz_export_is_read_whatever_the_order_of_its_columns() {
    for text in [
        "Answer 2,Question 2,Question ID 2,Answer 1,Question 1,Question ID 1,Username\n\
         3,1b,Question ID 2,250,1a,Question ID 1,0012345\n",
        "Answer,Q Text,Q #,Section #,Org Defined ID\n250,1a,1.0,1,0012345\n3,1b,1.0,2,0012345\n",
    ] {
        assert_eq!(Tray::table(text).first(), "1a=250 1b=3", "{text}");
    }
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

#[test]
fn moodle_cloze_cells_are_split_into_parts() {
    let inbox = Tray::table(
        "Surname,Email address,Completed,Question 1,Response 1,Right answer 1,Response 2\n\
         A,s1@example.edu,26 November 2026 1:05 PM,text,part 1: 2;5; part 2: ,part 1: 9,7\n\
         B,s2@example.edu,26 November 2026 1:06 PM,text,250,x,-\n",
    )
    .read();

    assert_eq!(
        answers(&inbox)[..2],
        ["1a=2;5 2a=7", "1a?Misaligned 1b?Misaligned"]
    );
}

#[test]
fn an_unfinished_moodle_attempt_is_no_submission_in_any_language() {
    for language in [
        "Email address,Status,Completed,Response|Finished|Overdue|part #:|26 November 2026 1:05 PM",
        "メールアドレス,状態,受験完了,解答|終了|進行中|パート #:|2026年 11月 26日 13:05",
        "E-Mail-Adresse,Status,Beendet,Antwort|Beendet|In Bearbeitung|Teil #:|26. November 2026 13:05",
        "Dirección de correo,Estado,Finalizado,Respuesta|Finalizado|En curso|parte #:|26 de noviembre de 2026 13:05",
        "Adresse de courriel,Statut,Terminé,Réponse|Terminée|En cours|partie # :|26 novembre 2026 13:05",
        "E-mail,Estado,Terminada,Resposta|Terminadas|Em progresso|parte #:|26 de novembro de 2026 às 13:05",
    ] {
        let [headings, finished, open, gap, time] = language.split('|').collect::<Vec<_>>()[..]
        else {
            panic!("{language}");
        };
        let cloze = format!(
            "{} 250; {} 3.5e6",
            gap.replace('#', "1"),
            gap.replace('#', "2")
        );
        let text = format!(
            "{headings} 1\ns1@example.edu,{finished},{time},{cloze}\ns2@example.edu,{open},-,{cloze}\n"
        );
        let inbox = Tray::table(&text).due("2026-11-26 13:05").read();

        assert_eq!(answers(&inbox)[..2], ["1a=250 1b=3.5e6", "-"], "{language}");
        assert_warns(
            &inbox,
            "row 3: left out, because the attempt was never handed in",
        );
    }
}

#[test]
fn a_moodle_quiz_may_have_a_question_for_each_part() {
    let text = "Email address,State,Response 1,Response 2,Response 3\n\
                s1@example.edu,Finished,250,3.5e6,100\n";
    assert_eq!(Tray::table(text).first(), ALL_THREE);
}

#[test]
fn moodle_online_text_keeps_its_exponents_and_its_number_is_nobodys_id() {
    let page = "<!DOCTYPE html><html><body><p>1a:&nbsp;250&#160;kN<br>\
                1b: 3.5&times;10<sup>6</sup> mm<sup>4</sup></p></body></html>";
    let name = "Ann Example_12346_assignsubmission_onlinetext/onlinetext.html";
    let inbox = Tray::of(&[(name, page)]).read();

    assert_eq!(answers(&inbox)[..2], ["1a=250 kN 1b=3.5×10⁶ mm⁴", "-"]);
    assert_warns(&inbox, "matched by the name that the LMS gives");
}

#[test]
fn a_name_that_two_people_bear_matches_neither() {
    let files = [
        ("Ann Example_71_assignsubmission_file/a.txt", "1a: 1"),
        ("Ann Example_72_assignsubmission_file/a.txt", "1a: 2"),
    ];
    let inbox = Tray::of(&files).read();
    assert_eq!(answers(&inbox)[0], "-");
    assert_warns(&inbox, "several people have the name of 0012345");

    let mut twice_listed = Tray::of(&files[..1]);
    twice_listed.students.push(student("9", "Example, Ann"));
    twice_listed.assert_refused("not one student on the roster", "student's number");
}

#[test]
fn moodles_worksheet_tells_whose_files_they_are_and_when_they_came() {
    let worksheet = "Identifier,Full name,Email address,Status,Last modified (submission)\n\
        Participant 71,X,s1@example.edu,Submitted for grading,\"Thursday, 26 November 2026, 1:05 PM\"\n\
        Participant 72,X,s2@example.edu,Submitted for grading,\"Friday, 27 November 2026, 1:05 PM\"\n\
        Participant 73,X,s3@example.edu,Draft (not submitted),\"Thursday, 26 November 2026, 1:05 PM\"\n";
    let files = [
        ("X_71_assignsubmission_file/a.txt", "1a: 1"),
        ("X_72_assignsubmission_file_a.txt", "1a: 2"),
        ("X_73_assignsubmission_file/a.txt", "1a: 3"),
        ("grades.csv", worksheet),
    ];
    let inbox = Tray::of(&files).due("2026-11-26").read();

    assert_eq!(answers(&inbox), ["1a=1", "-", "-", "-"]);
    assert_warns(&inbox, "0012346 are late");
    assert_warns(&inbox, "a draft that was never handed in");
}

#[test]
fn moodles_worksheet_holds_the_online_text() {
    let text = "Identifier,Email address,Status,Online text\n\
                Participant 12346,s1@example.edu,Submitted,<p>1a: 250</p><p>1b: 3.5e6</p>\n";
    assert_eq!(Tray::table(text).first(), "1a=250 1b=3.5e6");
}

#[test]
fn brightspace_gives_what_was_typed_or_ticked_in_the_last_attempt() {
    let text = "Org Defined ID,Username,Attempt #,Section #,Q #,Q Type,Q Title,Q Text,Answer,Answer Match\n\
                #0012345,#a,2,,1,SA,1a,Load?,key,250\n\
                #0012345,#a,2,,2,SA,1b,Inertia?,key,\n\
                #0012345,#a,2,,3,MC,2a,Which?,50,UnChecked\n\
                #0012345,#a,2,,3,MC,2a,Which?,100,Checked\n\
                #0012345,#a,1,,1,SA,1a,Load?,key,old\n\
                #0012345,#a,1,,2,SA,1b,Inertia?,key,old\n";
    assert_eq!(Tray::table(text).first(), "1a=250 2a=100");
}

#[test]
fn the_time_in_a_brightspace_name_orders_the_attempts_and_is_nobodys_id() {
    let mut tray = Tray::of(&[
        (
            "1159-2026 - Ann Example - Nov 26, 2026 1159 AM/hw.txt",
            "1a: new",
        ),
        (
            "1159-2026 - Ann Example - Nov 26, 2026 1201 PM - hw.txt",
            "1a: late",
        ),
        (
            "1159-2026 - Ann Example - 9 November 2026 0900/hw.txt",
            "1a: old",
        ),
    ]);
    tray.students = vec![
        student("7", "Ann Example"),
        student("1159", ""),
        student("2026", ""),
    ];

    assert_eq!(
        answers(&tray.due("2026-11-26 12:00").read()),
        ["1a=new", "-", "-"]
    );
}

#[test]
fn blackboard_questions_in_a_random_order_are_followed_by_their_text() {
    let row = |user: &str, first: &str, second: &str| {
        format!("{user},Question ID 1,{first},1,Question ID 2,{second},1\n")
    };
    let quiz = |load: &str, inertia: &str| {
        let headings = "Username,Question ID 1,Question 1,Answer 1,Auto Score 1,\
                        Question ID 2,Question 2,Answer 2,Auto Score 2\n";
        let one = row(
            "0012345",
            &format!("{load},<p>250</p>"),
            &format!("{inertia},<Unanswered>"),
        );
        let other = row("s2", &format!("{inertia},4"), &format!("{load},260"));
        Tray::table(&format!("{headings}{one}{other}"))
    };
    let expected = ["1a=250", "1a=260 1b=4"];

    assert_eq!(
        answers(&quiz("1a Load", "1b Inertia").read())[..2],
        expected
    );

    let unlabelled = quiz("Load?", "Inertia?");
    unlabelled.assert_refused("#2 `Load?`, #3 `Inertia?`", "--column");
    let flagged = unlabelled.column("1a", "Load?").column("1b", "#3");
    assert_eq!(answers(&flagged.read())[..2], expected);
}

#[test]
fn blackboard_may_give_a_row_for_each_question() {
    let text = "Username,Question ID,Question,Answer,Possible Points\n\
                0012345,Question ID 1,Load?,250,1\n0012346,Question ID 1,Load?,260,1\n\
                0012345,Question ID 2,Inertia?,3.5e6,1\n0012345,Question ID 3,Next?,100,1\n";
    assert_eq!(
        answers(&Tray::table(text).read())[..2],
        [ALL_THREE, "1a=260"]
    );
}

#[test]
fn a_blackboard_download_gives_files_and_what_was_typed() {
    let details = |typed: &str| {
        format!(
            "Name: A (a)\nAssignment: 2a\nDate Submitted: Thursday, 26 November 2026 16:30:00 o'clock GMT\n\n\
             Submission Field:\n{typed}\n\nComments:\nNone.\n\nFiles:\n\tFilename: 1b_2026.txt\n"
        )
    };
    let files = [
        (
            "HW_3_0012345_attempt_2026-11-26-16-30-00.txt",
            &*details("Nothing."),
        ),
        (
            "HW_3_0012345_attempt_2026-11-26-16-30-00_0012346.txt",
            "1a: 1",
        ),
        (
            "HW_3_s2_attempt_2026-11-26-16-30-00.txt",
            &*details("<p>1a: 2</p><p>1b: 3</p>"),
        ),
        ("HW_3_s3_attempt_2026-11-27-00-00-00_a.txt", "1a: late"),
    ];
    let inbox = Tray::of(&files).due("2026-11-26").read();

    assert_eq!(answers(&inbox), ["1a=1", "1a=2 1b=3", "-", "-"]);
    assert!(
        inbox
            .warnings
            .iter()
            .all(|warning| !warning.contains("0012345_attempt"))
    );
}

#[test]
fn manaba_numbers_its_questions_by_page_and_ends_its_table() {
    let text = "#name,query\n# ユーザID,# 学籍番号,# 提出,# 提出日時,# 回答1.1,# 回答1.2,# 回答1.3\n\
                x1,0012345,提出済,2026-11-26 10:00:00,250,3.5e6,100\n\
                x2,0012346,未提出,,1,,\n#end\n,0012347,,,説明,,\n";
    assert_eq!(
        answers(&Tray::table(text).read()),
        [ALL_THREE, "-", "-", "-"]
    );
}

#[test]
fn manabas_report_list_gives_the_time_of_each_folder() {
    let list = "# ユーザID,# 学籍番号,# 提出日時\n\
                12346,0012345,2026-11-26 10:00:00\nx2,0012346,2026-11-27 10:00:00\n#end\n";
    let files = [
        ("0012345@12346/a.txt", "1a: 1"),
        ("0012346@x2/a.txt", "1a: 2"),
        ("reportlist.csv", list),
    ];
    assert_eq!(
        answers(&Tray::of(&files).due("2026-11-26").read())[..2],
        ["1a=1", "-"]
    );
}

#[test]
fn a_forms_points_and_counter_are_known_in_any_language() {
    let google = "Marca temporal,Nombre de usuario,1a,1a [Puntuación],1a [Comentarios]\n\
                  2026/11/26 4:30:00 p. m. GMT-5,s1@example.edu,250,0.00 / 1,\n";
    assert_eq!(Tray::table(google).first(), "1a=250");

    let microsoft = "ID,Alkamisaika,Valmistumisaika,Sähköposti,Load (1a),Pisteet - Load (1a)\n\
                     1,26.11.2026 16:00,26.11.2026 17:30,s1@example.edu,250,0\n";
    assert_eq!(Tray::table(microsoft).first(), "1a=250");
    assert_eq!(Tray::table(microsoft).due("2026-11-26 17:00").first(), "-");
}
