use super::*;

fn read_with(text: &str, columns: &RosterColumns) -> Result<Roster> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("class.csv");
    std::fs::write(&path, text).unwrap();
    Roster::read(&path, columns)
}

fn read(text: &str) -> Result<Roster> {
    read_with(text, &RosterColumns::default())
}

fn summary(roster: &Roster) -> Vec<String> {
    roster
        .students
        .iter()
        .map(|s| format!("{}/{}/{}", s.id, s.name, s.email.as_deref().unwrap_or("-")))
        .collect()
}

#[test]
fn the_reference_roster_is_read_without_warnings() {
    let roster = Roster::read(
        Path::new("tests/fixtures/reference/roster.csv"),
        &RosterColumns::default(),
    )
    .unwrap();
    assert_eq!(summary(&roster)[3], "0012348/Student D/s4@example.edu");
    assert_eq!((roster.students.len(), roster.warnings.len()), (4, 0));
}

#[test]
fn class_lists_of_many_systems_are_recognised() {
    for (text, expected) in [
        ("007\n", "007//-"),
        (
            "007,Student A,a@example.edu\n",
            "007/Student A/a@example.edu",
        ),
        (
            "学籍番号順 名簿\n\nNo.,学籍番号,氏名\n1,００７,学生A\n",
            "007/学生A/-",
        ),
        ("Student ID list\nID\n007\n", "007//-"),
        (
            "First name,Surname,ID number,Email address\nStudent,A,007,a@example.edu\n",
            "007/Student A/a@example.edu",
        ),
        (
            "名,姓,IDナンバ,メールアドレス\nA,学生,007,a@example.edu\n",
            "007/学生 A/a@example.edu",
        ),
        ("student,name\ns7,Jose\u{301}\u{a0}A\n", "s7/José A/-"),
        ("Name;Student no.\nStudent A;7.0\n", "7/Student A/-"),
    ] {
        assert_eq!(summary(&read(text).unwrap()), [expected], "{text}");
    }
}

#[test]
fn canvas_keeps_its_own_id_and_drops_rows_that_are_not_students() {
    let roster = read(
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n\
         \"A, Student\",91,007,a@example.edu,S1,\n\"Student, Test\",92,,f00d,S1,\n",
    )
    .unwrap();
    assert_eq!(summary(&roster), ["007/A, Student/a@example.edu"]);
    let student = &roster.students[0];
    assert_eq!(
        (student.canvas_id.as_deref(), student.section.as_deref()),
        (Some("91"), Some("S1"))
    );
}

#[test]
fn names_from_an_unknown_code_page_draw_a_warning() {
    assert!(read("id,name\n7,Ñòóäåíò\n").unwrap().warnings[0].contains("UTF-8"));
    assert!(read("id,name\n7,Conceição\n").unwrap().warnings.is_empty());
}

#[test]
fn flags_name_columns_and_a_wrong_flag_is_refused() {
    let text = "Kennung,Person\nk7,Student A\n";
    assert!(
        read(text)
            .unwrap_err()
            .remedy()
            .unwrap()
            .contains("--id-column one of `Kennung`, `Person`")
    );
    let mut columns = RosterColumns {
        id: Some("kennung".into()),
        name: Some("Person".into()),
        email: None,
    };
    assert_eq!(
        summary(&read_with(text, &columns).unwrap()),
        ["k7/Student A/-"]
    );
    columns.name = Some("Persn".into());
    assert_eq!(
        read_with(text, &columns).unwrap_err().remedy(),
        Some("did you mean `Person`?")
    );
}

#[test]
fn bad_ids_are_refused_with_file_and_row() {
    for (id, cause) in [
        ("a1", "repeated from row 2"),
        ("ａ１", "repeated from row 2"),
        ("A1", "differs only in case"),
        ("", "missing"),
        ("../x", "contains '/'"),
        ("a\\b", "not a safe file name"),
        ("..", "not a safe file name"),
        ("Nul.txt", "device"),
        ("1.23457E+11", "rounded"),
        (&"9".repeat(300), "longer than"),
    ] {
        let error = read(&format!("id,name\na1,A\n{id},B\n")).unwrap_err();
        assert!(
            error.message().contains("class.csv, row 3: ") && error.message().contains(cause),
            "{error}"
        );
    }
    assert!(
        read("id,name\n")
            .unwrap_err()
            .message()
            .ends_with("lists no students")
    );
}

#[test]
fn a_stored_student_omits_what_is_unknown_and_cannot_carry_an_unsafe_id() {
    let student = Student::new(StudentId::new("007").unwrap(), "Student A");
    assert_eq!(
        serde_json::to_string(&student).unwrap(),
        r#"{"id":"007","name":"Student A"}"#
    );
    assert!(serde_json::from_str::<Student>(r#"{"id":"../007"}"#).is_err());
}

#[test]
fn variants_keep_their_spelling_as_the_class_grows() {
    let ids = summary(&Roster::variants(1000).unwrap());
    assert_eq!([&ids[0], &ids[999]], ["V001//-", "V1000//-"]);
    assert!(Roster::variants(0).is_err());
    let handed = read("id,variant\na,7\nb,v07\nc,\n").unwrap();
    let variants: Vec<_> = handed
        .students
        .iter()
        .map(|s| s.variant.as_ref().map(StudentId::as_str))
        .collect();
    assert_eq!(variants, [Some("V007"), Some("V007"), None]);
}
