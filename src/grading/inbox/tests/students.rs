use super::support::{Tray, answers, assert_warns, student};

fn numbered_from_one(text: &str) -> Tray {
    let mut tray = Tray::table(text);
    tray.students = vec![student("1", "Ann Example"), student("2", "Bob Sample")];
    tray
}

#[test]
fn students_match_by_number_or_email_but_never_by_a_guess() {
    let inbox = Tray::table(
        "student_id,email,1a\n００１２３４５,,1\n12346.0,home@example.com,2\n\
         0012347,s4@example.edu,3\n555,S4@Example.edu,4\n999,,5\n,,6\n",
    )
    .read();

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
fn a_name_that_a_student_typed_is_never_matched() {
    let inbox = Tray::table("Timestamp,Student ID,Name,1a\n2026-11-26,,Ann Example,1\n").read();
    assert_eq!(answers(&inbox)[0], "-");
}

#[test]
fn lost_zeros_that_fit_two_students_match_neither() {
    let mut tray = Tray::table("id,1a\n12,1\n");
    tray.students = vec![student("012", ""), student("0012", "")];
    let inbox = tray.read();

    assert_eq!(answers(&inbox), ["-", "-"]);
    assert_warns(&inbox, "fits both 012 and 0012");
}

#[test]
fn a_column_of_the_classs_numbers_needs_no_known_heading() {
    let inbox = Tray::table("No.,Kennung,1a\n1,0012346,1\n2,0012345,2\n").read();

    assert_eq!(answers(&inbox)[..2], ["1a=2", "1a=1"]);
    assert_eq!(inbox.readings[0].id, ["`Kennung`"]);
}

#[test]
fn a_row_counter_is_not_taken_for_a_student_number() {
    for text in [
        "No.,1a\n1,5\n2,6\n",
        "ID,Timestamp,1a\n1,2026-11-26 10:00,5\n2,2026-11-26 11:00,6\n",
        "ID,Name,1a\n1,Bob Sample,5\n2,Ann Example,6\n",
    ] {
        numbered_from_one(text).assert_refused("no student number", "--id-column");
    }
}

#[test]
fn a_class_that_is_numbered_from_one_is_read() {
    for text in [
        "id,1a\n1,5\n2,6\n",
        "No.,Name,1a\n1,Ann Example,5\n2,Bob Sample,6\n",
    ] {
        assert_eq!(answers(&numbered_from_one(text).read()), ["1a=5", "1a=6"]);
    }
}

#[test]
fn another_students_row_in_ones_own_file_is_left_out() {
    for name in ["0012346/answers.csv", "hw3_0012346.csv"] {
        let files = [
            ("0012345/answers.csv", "id,1a\n0012345,own\n"),
            (name, "id,1a\n0012346,2\n0012345,forged\n0099999,stranger\n"),
        ];
        let inbox = Tray::of(&files).read();

        assert_eq!(answers(&inbox)[..2], ["1a=own", "1a=2"]);
        assert_warns(
            &inbox,
            "row 3: left out, because it names 0012345 but the file's name says",
        );
        assert_warns(
            &inbox,
            "row 4: left out, because `0099999` is not on the roster",
        );
    }
}

#[test]
fn a_file_named_for_one_student_in_the_folder_of_another_is_left_out() {
    let inbox = Tray::of(&[("0012346/0012345.txt", "1a: forged")]).read();

    assert_eq!(answers(&inbox)[..2], ["-", "-"]);
    assert_warns(&inbox, "lies in the folder of 0012346");
}

#[test]
fn a_course_number_or_a_year_in_a_name_makes_it_nobodys_own_file() {
    let mut tray = Tray::of(&[
        ("CE2026 responses.csv", "id,1a\n2025,1\n2026,2\n2027,3\n"),
        ("2027/answers 2026-11-26.txt", "1b: 4"),
    ]);
    tray.students = ["2025", "2026", "2027"].map(|id| student(id, "")).into();

    assert_eq!(answers(&tray.read()), ["1a=1", "1a=2", "1a=3 1b=4"]);
}

#[test]
fn a_row_may_name_its_variant() {
    let mut inbox = Tray::table("id,variant,1a\n0012345,7,1\n").read();
    let submission = inbox.submissions.remove(0).unwrap();

    assert_eq!(submission.variant.unwrap().as_str(), "V007");
}

#[test]
fn a_number_beside_a_classmates_name_is_left_out() {
    for text in [
        "id,Name,1a\n0012346,Ann Example,1\n",
        "id,Last name,First name,1a\n0012346,EXAMPLE,Ann,1\n",
        "Name: Example, Ann\nID: 0012346\n1a: 1\n",
    ] {
        let inbox = Tray::table(text).read();

        assert_eq!(answers(&inbox)[..2], ["-", "-"], "{text}");
        assert_warns(&inbox, "two students: the number is 0012346 but `");
    }
}

#[test]
fn a_classmates_name_only_draws_a_warning_where_the_email_bears_the_number_out() {
    let inbox = Tray::table("id,email,Name,1a\n0012346,s2@example.edu,Ann Example,1\n").read();

    assert_eq!(answers(&inbox)[..2], ["-", "1a=1"]);
    assert_warns(&inbox, "`Ann Example` is the name of 0012345");
}

#[test]
fn a_nickname_or_a_name_that_two_students_share_draws_no_warning() {
    let mut tray = Tray::table("id,Name,1a,1b,2a\n0012346,Bobby,1,,\n0012347,Ann Example,2,,\n");
    tray.students[2].name = "Ann Example".to_owned();
    let inbox = tray.read();

    assert_eq!(answers(&inbox)[1..3], ["1a=1", "1a=2"]);
    assert_eq!(inbox.warnings, [""; 0]);
}

/// The file of a class in which 1002 and 2026 are students.
fn among_short_ids(name: &str, text: &str) -> Tray {
    let mut tray = Tray::of(&[(name, text)]);
    tray.students = vec![
        student("1002", "Ann Example"),
        student("2026", "Bob Sample"),
    ];
    tray
}

#[test]
fn a_year_or_a_course_in_a_folders_name_or_a_title_is_nobodys_number() {
    for (name, text) in [
        ("HW3 2026/answers.txt", "1a: 1"),
        ("CE1002/answers.txt", "1a: 1"),
        ("answers.txt", "Homework 3, autumn 2026\n1a: 1"),
    ] {
        among_short_ids(name, text).assert_refused("whose it is", "student's number");
    }
}

#[test]
fn a_year_gives_way_to_anything_else_that_names_a_student() {
    for (name, text) in [
        ("HW3 2026/answers.txt", "ID: 1002\n1a: 1"),
        ("hw 2026.txt", "ID: 1002\n1a: 1"),
        ("hw 2026.csv", "id,1a\n1002,1"),
        ("1002 hw 2026.txt", "1a: 1"),
        ("1002/hw 2026.txt", "1a: 1"),
    ] {
        let inbox = among_short_ids(name, text).read();
        assert_eq!(answers(&inbox), ["1a=1", "-"], "{name}");
    }
}

#[test]
fn a_number_that_may_be_a_year_is_used_with_a_warning_unless_a_name_bears_it_out() {
    for (name, text, is_doubted) in [
        ("hw 2026.txt", "1a: 1", true),
        ("hw 2026.csv", "1a,1b\n1,", true),
        ("2026/answers.txt", "1a: 1", true),
        ("2026.txt", "1a: 1", false),
        ("Sample_2026/answers.txt", "1a: 1", false),
    ] {
        let inbox = among_short_ids(name, text).read();
        let warnings = inbox.warnings.concat();

        assert_eq!(answers(&inbox), ["-", "1a=1"], "{name}");
        assert_eq!(warnings.contains("may be a year"), is_doubted, "{name}");
    }
}
