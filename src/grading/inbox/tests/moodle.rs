use super::support::{ALL_THREE, Tray, answers, assert_warns, student};

#[test]
fn a_numbered_heading_with_two_numbers_is_a_label_and_not_moodles() {
    let text = "姓,名,学籍番号,回答1-1,回答1-2\n例,二,0012345,250,3\n";
    assert_eq!(Tray::table(text).first(), "1a=250 1b=3");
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
        "E-Mail-Adresse,Status,Beendet,Antwort|\
         Beendet|In Bearbeitung|Teil #:|26. November 2026 13:05",
        "Dirección de correo,Estado,Finalizado,Respuesta|\
         Finalizado|En curso|parte #:|26 de noviembre de 2026 13:05",
        "Adresse de courriel,Statut,Terminé,Réponse|\
         Terminée|En cours|partie # :|26 novembre 2026 13:05",
        "E-mail,Estado,Terminada,Resposta|\
         Terminadas|Em progresso|parte #:|26 de novembro de 2026 às 13:05",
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
            "{headings} 1\ns1@example.edu,{finished},{time},{cloze}\n\
             s2@example.edu,{open},-,{cloze}\n"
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
        Participant 71,X,s1@example.edu,Submitted for grading,\
        \"Thursday, 26 November 2026, 1:05 PM\"\n\
        Participant 72,X,s2@example.edu,Submitted for grading,\
        \"Friday, 27 November 2026, 1:05 PM\"\n\
        Participant 73,X,s3@example.edu,Draft (not submitted),\
        \"Thursday, 26 November 2026, 1:05 PM\"\n";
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
