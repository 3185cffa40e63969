use super::Worksheet;
use crate::base::Result;
use crate::course::roster::{Student, StudentId};
use crate::table::{self, CsvStyle};

const ENGLISH: &str = "Identifier,Full name,ID number,Email address,Status,Grade,Maximum grade,\
    Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments";

fn read(text: &str) -> Result<Worksheet> {
    Worksheet::of_book(table::parse("w.csv", text.as_bytes())?, "w.csv")
}

/// A worksheet of participants 1, 2, …, each with this ID number and address.
fn listing(people: &[(&str, &str)]) -> Worksheet {
    let mut text = format!("{ENGLISH}\n");
    for ((id_number, email), number) in people.iter().zip(1..) {
        text += &format!("Participant {number},P{number},{id_number},{email},,,10.00,Yes,-,-,\n");
    }
    read(&text).unwrap()
}

/// The matches, written as `student=participant`, and the warnings.
fn matched(worksheet: &Worksheet, roster: &[(&str, &str)]) -> (String, String) {
    let mut students = Vec::new();
    for &(id, email) in roster {
        let mut student = Student::new(StudentId::new(id).unwrap(), "P1");
        student.email = (!email.is_empty()).then(|| email.to_owned());
        students.push(student);
    }

    let mut warnings = Vec::new();
    let mut pairs = Vec::new();
    for (id, participant) in worksheet.match_to(students.iter(), &mut warnings) {
        pairs.push(format!("{id}={}", participant.number));
    }
    (pairs.join(" "), warnings.join("\n"))
}

fn filled_with(worksheet: &Worksheet, grade: f64) -> Option<String> {
    let table = worksheet.filled(&[(&worksheet.participants[0], grade)])?;
    String::from_utf8(table.to_csv(CsvStyle::PLAIN)).ok()
}

#[test]
fn either_the_number_or_the_address_is_enough() {
    let worksheet = listing(&[("A1", "new@x.org"), ("", "BO@x.org"), ("", "cy@x.org")]);
    let roster = [("a1", "old@x.org"), ("b2", "bo@x.org"), ("cy@x.org", "")];

    let (pairs, warnings) = matched(&worksheet, &roster);

    assert_eq!(pairs, "a1=1 b2=2 cy@x.org=3");
    assert_eq!(warnings, "");
}

#[test]
fn a_name_or_a_similar_number_is_not_enough() {
    let (pairs, warnings) = matched(&listing(&[("12", "12@x.org")]), &[("012", "")]);

    assert_eq!(pairs, "");
    assert_eq!(
        warnings,
        "w.csv, row 2: P1 is left out, because no sheet was issued to 12 or 12@x.org"
    );
}

#[test]
fn nobody_is_matched_where_number_and_address_disagree() {
    let roster = [("a1", "a@x.org"), ("b2", "b@x.org")];

    let (pairs, warnings) = matched(&listing(&[("a1", "b@x.org")]), &roster);

    assert_eq!(pairs, "");
    assert!(warnings.contains("student a1 but the address is that of student b2"));
}

#[test]
fn a_student_whom_two_rows_fit_is_matched_to_neither() {
    let worksheet = listing(&[("a1", "z@x.org"), ("", "a@x.org")]);

    let (pairs, warnings) = matched(&worksheet, &[("a1", "a@x.org")]);

    assert_eq!(pairs, "");
    assert_eq!(warnings.matches("also fits student a1").count(), 2);
}

#[test]
fn a_shared_address_needs_the_number() {
    let roster = [("a1", "we@x.org"), ("b2", "we@x.org")];
    let worksheet = listing(&[("b2", "we@x.org"), ("", "we@x.org")]);

    let (pairs, warnings) = matched(&worksheet, &roster);

    assert_eq!(pairs, "b2=1");
    assert!(warnings.contains("a1 and b2 both have the address we@x.org"));
}

#[test]
fn a_worksheet_is_read_and_filled_in_any_language() {
    let languages = [
        (
            "ID,フルネーム,IDナンバ,メールアドレス,ステータス,評点,最大評点,評点変更可,最終更新日時 (評定)",
            "参加者7",
            "20.00",
        ),
        (
            "ID,Vollständiger Name,ID-Nummer,E-Mail-Adresse,Status,Bewertung,Bestwertung,x,Zuletzt",
            "Teilnehmer/in7",
            "\"20,00\"",
        ),
        (
            "Tunniste,Koko nimi,Tunnistenumero,Sähköposti,Tila,Arviointi,Maksimi,x,Muokattu",
            "Osallistuja 7",
            "20",
        ),
    ];

    for ((headings, identifier, maximum), is_known) in languages.iter().zip([true, true, false]) {
        let start = format!("{identifier},Ann,5,a@x.org,none");
        let text = format!("{headings},Comments\n{start},20,{maximum},y,1.2.2026 9:00,Good\n");
        let worksheet = read(&text).unwrap();

        let participant = &worksheet.participants[0];
        assert_eq!((participant.number, &*participant.email), (7, "a@x.org"));
        assert_eq!(participant.id_number, if is_known { "5" } else { "" });
        assert_eq!(worksheet.warnings.is_empty(), is_known);
        assert_eq!(worksheet.maximum(), Some(20.0));

        let expected = format!("{headings}\n{start},7.5,{maximum},y,1.2.2026 9:00\n");
        assert_eq!(filled_with(&worksheet, 7.5), Some(expected));
    }
}

#[test]
fn a_scale_takes_no_points() {
    let text = "Identifier,Full name,Email address,Status,Grade,Scale,Last modified (grade)\n\
                Participant 1,Ann,a@x.org,,,\"1\n2\n3\",-\n";

    assert_eq!(filled_with(&read(text).unwrap(), 2.0), None);
}

#[test]
fn what_could_misdeliver_is_refused() {
    let cases = [
        ("id,name,email\ns1234,Ann,a@x.org", "no grading worksheet"),
        ("Identifier,Status\nParticipant 1,x", "neither email"),
        (
            "Identifier,Full name,Email address,Status,Group\nParticipant 1,Ann,a@x.org,,G",
            "handed in by groups",
        ),
        (
            "Identifier,Full name,Email\nParticipant 1,Ann,a@x.org\nParticipant 1,Bo,b@x.org",
            "row 3: its identifier is also in row 2",
        ),
        (
            "Identifier,Full name,Email\nParticipant 1,Ann,a@x.org\n,Bo,b@x.org",
            "row 3: expected an identifier",
        ),
    ];

    for (text, cause) in cases {
        let error = read(text).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
}
