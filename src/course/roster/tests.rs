use std::path::Path;

use super::*;
use crate::base::Result;

fn read_with(text: &str, columns: &RosterColumns) -> Result<Roster> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("class.csv");
    std::fs::write(&path, text).unwrap();
    Roster::read(&path, columns)
}

fn read(text: &str) -> Result<Roster> {
    read_with(text, &RosterColumns::default())
}

/// Each student as `id/name/email`.
fn summary(roster: &Roster) -> Vec<String> {
    let mut lines = Vec::new();
    for student in &roster.students {
        let email = student.email.as_deref().unwrap_or("-");
        lines.push(format!("{}/{}/{email}", student.id, student.name));
    }
    lines
}

#[track_caller]
fn assert_lists(text: &str, expected: &[&str]) {
    assert_eq!(summary(&read(text).unwrap()), expected, "{text}");
}

#[test]
fn the_reference_roster_is_read_without_warnings() {
    let path = Path::new("tests/fixtures/reference/roster.csv");
    let roster = Roster::read(path, &RosterColumns::default()).unwrap();

    assert_eq!(summary(&roster)[3], "0012348/Student D/s4@example.edu");
    assert_eq!(roster.students.len(), 4);
    assert!(roster.warnings.is_empty());
}

#[test]
fn class_lists_of_many_systems_and_languages_are_recognised() {
    for headings in [
        "First name,Surname,ID number,Email address",
        "Vorname,Nachname,ID-Nummer,E-Mail-Adresse",
        "Nombre,Apellido(s),Número de ID,Dirección de correo",
        "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel",
        "Nome,Apelido,Número de identificação (ID),E-mail",
        "First Name,Last Name,OrgDefinedId,Email",
    ] {
        let text = format!("{headings}\nStudent,A,#007,a@example.edu\n");
        assert_lists(&text, &["007/Student A/a@example.edu"]);
    }

    assert_lists("名,姓,IDナンバ\nA,学生,007\n", &["007/学生 A/-"]);
    assert_lists(
        "学籍番号順 名簿\n\nNo.,学籍番号,氏名\n1,００７,学生A\n",
        &["007/学生A/-"],
    );
    assert_lists(
        "学籍番号,氏名（カナ）,氏名\n007,ガクセイ,学生\n",
        &["007/学生/-"],
    );
    assert_lists("Student ID list\nID\n007\n", &["007//-"]);
    assert_lists("student,name\ns7,Jose\u{301}\u{a0}A\n", &["s7/José A/-"]);
    assert_lists("Name;Student no.\nStudent A;7.0\n", &["7/Student A/-"]);
    assert_lists(
        "<table><tr><th>ID<th>Name<tr><td>007<td>A &amp; B</table>",
        &["007/A & B/-"],
    );
}

#[test]
fn a_list_without_headings_keeps_its_first_student() {
    assert_lists("007\n", &["007//-"]);
    assert_lists(
        "007,Student A,a@email.example\n",
        &["007/Student A/a@email.example"],
    );
    assert_lists("1,1007,A\n2,1008,B\n", &["1007/A/-", "1008/B/-"]);
    assert_lists("A,a@example.edu\n", &["a@example.edu/A/a@example.edu"]);
}

#[test]
fn without_a_student_number_the_email_is_the_id() {
    for start in ["Phone", "ID", "No."] {
        let first = if start == "Phone" { "5550100" } else { "1" };
        let text = format!("{start},Name,ID number,Email\n{first},A,,o'a@example.edu\n");

        assert_lists(&text, &["o_a@example.edu/A/o'a@example.edu"]);
        assert!(read(&text).unwrap().warnings[0].contains("the emails serve as ids"));
    }
}

#[test]
fn one_student_without_a_number_goes_by_the_email() {
    let roster = read("ID number,Email\n007,a@example.edu\n,b@example.edu\n").unwrap();

    assert_eq!(roster.students[1].id.as_str(), "b@example.edu");
    assert!(roster.warnings[0].contains("row 3: no student number"));
}

#[test]
fn a_row_counter_gives_way_to_a_number_under_any_heading() {
    for heading in ["在籍番号", "Perm No", "Kennung"] {
        let text = format!("No.,{heading},Name\n1,21X07,A\n2,21X08,B\n");
        assert_lists(&text, &["21X07/A/-", "21X08/B/-"]);
    }
    assert_lists("No.,在籍番号,Name\n41,21X07,A\n", &["21X07/A/-"]);
}

#[test]
fn a_row_counter_alone_needs_the_flag() {
    let text = "No.,Name\n1,A\n2,B\n";
    assert!(
        read(text)
            .unwrap_err()
            .remedy()
            .unwrap()
            .contains("--id-column one of `No.`")
    );

    let columns = RosterColumns {
        id: Some("#1".into()),
        ..RosterColumns::default()
    };
    assert_eq!(
        summary(&read_with(text, &columns).unwrap()),
        ["1/A/-", "2/B/-"]
    );
}

#[test]
fn canvas_keeps_its_own_id_and_drops_rows_that_are_not_students() {
    let roster = read(&format!(
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n,,,,,Manual Posting\n    \
         Points Possible,,,,,10\n\"A, Student\",91,007,a@example.edu,S1,\n\
         \"Student, Test\",92,,f00d,S1,\nTestteilnehmer,93,,{},S1,\n",
        "f00d".repeat(10)
    ))
    .unwrap();
    assert_eq!(summary(&roster), ["007/A, Student/a@example.edu"]);

    let student = &roster.students[0];
    assert_eq!(student.canvas_id.as_deref(), Some("91"));
    assert_eq!(student.section.as_deref(), Some("S1"));
}

#[test]
fn staff_notes_and_second_sections_get_no_sheet() {
    for other_row in [
        "t01,T,Teacher,",
        "t01,T,担当教員,",
        "Total,1,,",
        "14,,,Total",
        ",T,Librarian,",
        "計 1名,,,",
        "007,A,Student,S2",
    ] {
        let text = format!("Student ID,Name,Role,Section\n007,A,Student,S1\n{other_row}\n");
        let roster = read(&text).unwrap();

        assert_eq!(summary(&roster), ["007/A/-"], "{other_row}");
        assert!(roster.warnings[0].contains("row 3: "));
    }
    assert_lists("Username,Student ID\na,007\nt_previewuser,\n", &["007//-"]);
}

#[test]
fn names_from_an_unknown_code_page_draw_a_warning() {
    assert!(read("id,name\n7,Ñòóäåíò\n").unwrap().warnings[0].contains("UTF-8"));
    assert!(read("id,name\n7,Conceição\n").unwrap().warnings.is_empty());
}

#[test]
fn flags_name_columns_and_a_wrong_flag_is_refused() {
    let text = "Kennung,Person\nk7,Student A\n";
    let error = read(text).unwrap_err();
    assert!(
        error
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
    let error = read_with(text, &columns).unwrap_err();
    assert_eq!(error.remedy(), Some("did you mean `Person`?"));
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
        assert!(error.message().contains("class.csv, row 3: "), "{error}");
        assert!(error.message().contains(cause), "{error}");
    }

    let error = read("id,name\n").unwrap_err();
    assert!(error.message().ends_with("lists no students"));
}

#[test]
fn a_stored_student_omits_what_is_unknown_and_cannot_carry_an_unsafe_id() {
    let student = Student::new(StudentId::new("007").unwrap(), "Student A");
    let stored = serde_json::to_string(&student).unwrap();
    assert_eq!(stored, r#"{"id":"007","name":"Student A"}"#);

    let error = serde_json::from_str::<Student>(r#"{"id":"../007"}"#).unwrap_err();
    assert!(error.to_string().contains("not a safe file name"));
}

#[test]
fn variants_keep_their_spelling_as_the_class_grows() {
    let ids = summary(&Roster::variants(1000).unwrap());
    assert_eq!([&ids[0], &ids[999]], ["V001//-", "V1000//-"]);
    assert_eq!(
        Roster::variants(0).unwrap_err().message(),
        "cannot make 0 variants"
    );

    let handed = read("id,variant\na,7\nb,v07\nc,\n").unwrap();
    let variants = handed
        .students
        .iter()
        .map(|student| student.variant.as_ref());
    let variants: Vec<_> = variants
        .map(|variant| variant.map(StudentId::as_str))
        .collect();
    assert_eq!(variants, [Some("V007"), Some("V007"), None]);
}

#[test]
fn a_heading_may_say_whose_name_it_is() {
    for heading in [
        "Name of the Student",
        "Student's Full Name",
        "Candidate Name",
        "Nom de l’étudiant",
        "Nombre del alumno",
        "生徒名",
    ] {
        assert_lists(&format!("Roll No.,{heading}\n007,A B\n"), &["007/A B/-"]);
    }

    let halves = "id,Student Last Name,Student First Name,Name of the Father\n007,B,A,C\n";
    assert_lists(halves, &["007/A B/-"]);
}

#[test]
fn names_under_an_unknown_heading_are_reported() {
    let roster = read("student_id,Dept,Who\n007,Civil,Student A\n008,Civil,Student B\n").unwrap();
    assert!(roster.warnings[0].contains("if `Who` holds them, name it with --name-column"));

    let nameless = read("student_id,Dept\n007,Civil\n008,Civil\n").unwrap();
    assert!(nameless.warnings.is_empty());
}
