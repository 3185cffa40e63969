//! `--to mail`

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::class::{ROSTER, grade, issued, listing};
use crate::support::{Output, Scratch, assert_cause, assert_has, assert_lacks, words};

const TABLE: &str = "out/export/mail/mail-merge.csv";

fn export(scratch: &Scratch, flags: &str) -> Output {
    scratch.run(&words(&format!("export out --to mail {flags}")))
}

fn draft(scratch: &Scratch, id: &str) -> String {
    scratch.read(&format!("out/export/mail/{id}.eml"))
}

/// The headers of a draft, each on one line.
fn headers(draft: &str) -> Vec<String> {
    let (head, _) = draft.split_once("\r\n\r\n").unwrap();
    let unfolded = head.replace("\r\n ", " ").replace("\r\n\t", " ");

    unfolded.lines().map(str::to_owned).collect()
}

/// The students who have a draft.
fn drafted(scratch: &Scratch) -> Vec<String> {
    let names = listing(scratch, "out/export/mail");
    let ids = names.iter().filter_map(|name| name.strip_suffix(".eml"));

    ids.map(str::to_owned).collect()
}

#[test]
fn a_draft_is_unsent_and_has_the_students_own_file() {
    let scratch = issued(ROSTER, "");
    scratch.write("out/sheets/1000002.pdf", "%PDF of Bob");

    assert_eq!(export(&scratch, "").stderr, "");

    assert_eq!(drafted(&scratch), ["0012345", "1000002", "1000003"]);
    let bobs = draft(&scratch, "1000002");
    let expected = [
        "X-Unsent: 1",
        "To: \"Bob Sample\" <bob@example.org>",
        "Subject: Homework: your problem sheet",
    ];
    assert_eq!(headers(&bobs)[..3], expected);

    assert_has(&bobs, "Dear Bob Sample,");
    assert_has(&bobs, "filename=\"1000002-sheet.pdf\"");
    assert_has(&bobs, &STANDARD.encode("%PDF of Bob"));
    assert_lacks(&bobs, "web browser");
}

#[test]
fn the_table_names_each_students_attachment() {
    let scratch = issued(ROSTER, "--lang ja");

    export(&scratch, "--attach solutions");

    let table = scratch.read(TABLE);
    let attachment = "attachments/1000003-solution.html";
    let row = format!("1000003,見本 太郎,taro@example.org,Homework：解答と解説,{attachment}");
    assert_eq!(table.lines().last(), Some(&*row));

    let attached = scratch.read(&format!("out/export/mail/{attachment}"));
    assert!(attached == scratch.read("out/solutions/1000003.html"));
}

#[test]
fn the_same_folder_gives_the_same_bytes() {
    let scratch = issued(ROSTER, "");
    export(&scratch, "");
    let first = scratch.snapshot("out/export");

    export(&scratch, "");

    assert_eq!(scratch.snapshot("out/export"), first);
}

#[test]
fn feedback_replaces_the_earlier_drafts_and_goes_only_to_the_graded() {
    let scratch = issued(ROSTER, "");
    let too_early = scratch.refused(&words("export out --to mail --attach feedback"));
    assert_cause(&too_early, "no feedback yet");

    export(&scratch, "");
    scratch.write("out/export/mail/notes.txt", "mine");
    grade(&scratch, "");

    let warnings = export(&scratch, "--attach feedback").stderr;
    assert_has(&warnings, "held back: 1000002;");
    assert_eq!(drafted(&scratch), ["0012345"]);

    let attachments = listing(&scratch, "out/export/mail/attachments");
    assert_eq!(attachments, ["0012345-feedback.html"]);
    assert_eq!(scratch.read("out/export/mail/notes.txt"), "mine");

    export(&scratch, "--attach feedback --provisional");
    assert_eq!(drafted(&scratch), ["0012345", "1000002"]);
}

#[test]
fn nobody_is_written_to_without_an_address_of_their_own() {
    let roster = "id,name,email
a1,Ann,ann@example.org
b2,Bob,
c3,Cy,\"cy@example.org, ann@example.org\"
d4,Dee,we@example.org
e5,Eve,WE@example.org
";
    let scratch = issued(roster, "");

    let warnings = export(&scratch, "").stderr;

    assert_eq!(drafted(&scratch), ["a1"]);
    assert_eq!(scratch.read(TABLE).lines().count(), 2);
    assert_has(&warnings, "b2 gets no mail, as the roster has no address");
    assert_has(
        &warnings,
        "c3 gets no mail, as `cy@example.org, ann@example.org` is not one",
    );
    assert_has(&warnings, "d4 gets no mail, as another student also has");
    assert_has(&warnings, "e5 gets no mail, as another student also has");
}

#[test]
fn a_class_without_addresses_is_refused() {
    let scratch = issued("id,name\na1,Ann\n", "");

    let error = scratch.refused(&words("export out --to mail"));

    assert_cause(&error, "no student has an email address");
}

#[test]
fn names_and_titles_stay_text() {
    let roster = "id,name,email\na1,\"=1+1 \"\"{id}\"\", <x@example.org>\",ann@example.org\n";
    let scratch = issued(roster, "");
    scratch.edit(
        "hw.yaml",
        "Homework",
        r#""@sum =?x?=\r\nBcc: x@example.org""#,
    );
    scratch.run(&words("generate hw.yaml --roster roster.csv --out out"));

    export(&scratch, "");

    let headers = headers(&draft(&scratch, "a1"));
    let expected = [
        r#"To: "=1+1 \"{id}\", <x@example.org>" <ann@example.org>"#,
        "Subject: @sum = ?x?= Bcc: x@example.org: your problem sheet",
    ];
    assert_eq!(headers[1..3], expected);
    assert_eq!(headers.len(), 5);

    let table = scratch.read(TABLE);
    assert_has(&table, "a1,\"'=1+1");
    assert_has(&table, ",'@sum =?x?= Bcc");
}

#[test]
fn the_instructors_wording_is_used() {
    let scratch = issued(ROSTER, "");
    scratch.write("mine/wording/en.yaml", "mail: {greeting: 'Hi {name}!'}");

    export(&scratch, "--layouts mine");

    assert_has(&draft(&scratch, "0012345"), "Hi Ann Example!");
}
