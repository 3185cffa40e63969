use super::support::{ALL_THREE, Tray, answers, student};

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
fn brightspace_gives_what_was_typed_or_ticked_in_the_last_attempt() {
    let text = "Org Defined ID,Username,Attempt #,Section #,\
                Q #,Q Type,Q Title,Q Text,Answer,Answer Match\n\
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
            "Name: A (a)\nAssignment: 2a\n\
             Date Submitted: Thursday, 26 November 2026 16:30:00 o'clock GMT\n\n\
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
