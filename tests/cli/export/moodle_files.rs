//! `--to moodle-files`, and the way back for what students hand in there.

use std::fs::File;
use std::io::Write;

use super::class::{ROSTER, first_key, grade, issued, listing};
use crate::export_sites::files_in_zip;
use crate::support::{Output, Scratch, assert_cause, assert_has, assert_lacks, words};

const HEADINGS: &str = "Identifier,Full name,ID number,Email address,Status,Grade,Maximum grade,\
    Grade can be changed,Last modified (submission),Last modified (grade)";
/// Moodle knows them by other names than the roster does, and has no number for one.
const PARTICIPANTS: [&str; 3] = [
    "Participant 71,A. Example,0012345,ann@example.org",
    "Participant 72,B. Sample,,BOB@example.org",
    "Participant 73,見本 太,1000003,other@example.org",
];
const EXPORT: &str = "export out --to moodle-files --worksheet ws.csv";

fn write_worksheet(scratch: &Scratch, participants: &[&str], maximum: &str) {
    let mut text = format!("\u{feff}{HEADINGS},Feedback comments\n");
    for participant in participants {
        text += &format!("{participant},No submission,2.00,{maximum},Yes,-,-,Old comment\n");
    }
    scratch.write("ws.csv", text);
}

fn class(flags: &str) -> Scratch {
    let scratch = issued(ROSTER, flags);
    write_worksheet(&scratch, &PARTICIPANTS, "3.00");
    scratch
}

fn export(scratch: &Scratch) -> Output {
    scratch.run(&words(EXPORT))
}

fn entries(scratch: &Scratch, zip: &str) -> Vec<String> {
    let files = files_in_zip(scratch, &format!("out/export/moodle-{zip}.zip"));
    files.into_keys().collect()
}

/// The identifier and the grade of each row of the filled worksheet.
fn grades(scratch: &Scratch) -> Vec<String> {
    let text = scratch.read("out/export/moodle-grades.csv");
    let mut lines = text.lines();
    assert_eq!(lines.next(), Some(&*format!("\u{feff}{HEADINGS}")));

    let mut grades = Vec::new();
    for line in lines {
        let cells = Vec::from_iter(line.split(','));
        grades.push(format!("{}: {}", cells[0], cells[5]));
    }
    grades
}

#[test]
fn each_participants_folder_holds_their_own_file() {
    let scratch = class("");

    assert_eq!(export(&scratch).stderr, "");

    let owners = [
        ("A Example_71", "0012345"),
        ("B Sample_72", "1000002"),
        ("見本 太_73", "1000003"),
    ];
    for kind in ["sheet", "solution"] {
        let files = files_in_zip(&scratch, &format!("out/export/moodle-{kind}s.zip"));
        assert_eq!(files.len(), owners.len());

        for (folder, id) in owners {
            let sent = &files[&format!("{folder}_assignsubmission_file/{id}-{kind}.html")];
            assert!(*sent == scratch.read(&format!("out/{kind}s/{id}.html")).as_bytes());
        }
    }

    let written = listing(&scratch, "out/export");
    assert_eq!(written, ["moodle-sheets.zip", "moodle-solutions.zip"]);
}

#[test]
fn a_pdf_goes_in_place_of_the_web_page() {
    let scratch = class("");
    scratch.write("out/sheets/1000002.pdf", "%PDF of Bob");

    export(&scratch);

    let files = files_in_zip(&scratch, "out/export/moodle-sheets.zip");
    let sent = &files["B Sample_72_assignsubmission_file/1000002-sheet.pdf"];
    assert_eq!(sent, b"%PDF of Bob");
    assert_eq!(files.len(), 3);
}

#[test]
fn a_folder_of_markdown_delivers_the_same_bytes_as_one_of_web_pages() {
    let [markdown, web_pages] = ["--format md", "--format html"].map(|flags| {
        let scratch = class(flags);
        export(&scratch);
        scratch.snapshot("out/export")
    });

    assert_eq!(markdown, web_pages);
}

#[test]
fn a_name_cannot_pass_for_another_participant_or_leave_the_zip() {
    let scratch = class("");
    let awkward = [
        "Participant 71,x_72_assignsubmission_file,0012345,",
        "Participant 72,../..\\,1000002,",
    ];
    write_worksheet(&scratch, &awkward, "3.00");

    export(&scratch);

    let expected = [
        "Participant_72_assignsubmission_file/1000002-sheet.html",
        "x 72 assignsubmission file_71_assignsubmission_file/0012345-sheet.html",
    ];
    assert_eq!(entries(&scratch, "sheets"), expected);
}

#[test]
fn those_who_are_unmatched_on_either_side_are_named_and_get_nothing() {
    let scratch = class("");
    let stranger = "Participant 79,Bob Sample,9999999,eve@example.org";
    write_worksheet(&scratch, &[PARTICIPANTS[0], stranger], "3.00");

    let warnings = export(&scratch).stderr;

    assert_has(&warnings, "row 3: Bob Sample is left out");
    assert_has(&warnings, "student 1000002 gets nothing");
    assert_has(&warnings, "student 1000003 gets nothing");
    assert_eq!(entries(&scratch, "sheets").len(), 1);
}

#[test]
fn only_settled_marks_go_out_unless_more_are_asked_for() {
    let scratch = class("");
    grade(&scratch, "");

    let warnings = export(&scratch).stderr;
    assert_has(&warnings, "await review and are held back: 1000002;");
    assert_lacks(&warnings, "scaled");
    assert_eq!(grades(&scratch), ["Participant 71: 1"]);

    let files = files_in_zip(&scratch, "out/export/moodle-feedback.zip");
    let sent = &files["A Example_71_assignsubmission_file/0012345-feedback.html"];
    assert!(*sent == scratch.read("out/grades/feedback/0012345.html").as_bytes());
    assert_eq!(files.len(), 1);

    scratch.run(&words(&format!("{EXPORT} --provisional")));
    assert_eq!(grades(&scratch), ["Participant 71: 1", "Participant 72: 0"]);
    assert_eq!(entries(&scratch, "feedback").len(), 2);
}

#[test]
fn grades_are_scaled_to_moodles_maximum() {
    let scratch = class("");
    write_worksheet(&scratch, &PARTICIPANTS, "100.00");
    grade(&scratch, "");

    let warnings = export(&scratch).stderr;

    assert_has(&warnings, "out of 3 but Moodle's assignment is out of 100");
    assert_eq!(grades(&scratch), ["Participant 71: 33.33333"]);
}

#[test]
fn points_typed_in_the_gradebook_go_out_only_once_they_are_taken_in() {
    let scratch = class("");
    grade(&scratch, "--csv-decimal comma");
    scratch.edit(
        "out/grades/gradebook.csv",
        ";0;1;3;graded",
        ";0,25;1;3;graded",
    );

    assert_has(
        &export(&scratch).stderr,
        "gradebook.csv has been saved since",
    );
    assert_eq!(grades(&scratch), ["Participant 71: 1"]);

    scratch.run(&words("grade out"));
    export(&scratch);
    assert_eq!(grades(&scratch), ["Participant 71: 1.25"]);
}

#[test]
fn a_student_who_was_dropped_is_sent_nothing() {
    let scratch = class("");
    grade(&scratch, "");
    scratch.run(&words("student out 0012345 --drop"));

    export(&scratch);

    let zip = std::fs::File::open(scratch.path("out/export/moodle-sheets.zip")).unwrap();
    let zip = zip::ZipArchive::new(zip).unwrap();
    let names = format!("{:?}", zip.file_names().collect::<Vec<_>>());
    assert_has(&names, "1000002");
    assert_lacks(&names, "0012345");
}

#[test]
fn grades_of_an_earlier_export_do_not_stay() {
    let scratch = class("");
    grade(&scratch, "");
    export(&scratch);
    assert_eq!(listing(&scratch, "out/export").len(), 4);

    write_worksheet(&scratch, &PARTICIPANTS[2..], "3.00");
    export(&scratch);

    let written = listing(&scratch, "out/export");
    assert_eq!(written, ["moodle-sheets.zip", "moodle-solutions.zip"]);
}

#[test]
fn a_refusal_leaves_the_last_export_as_it_was() {
    let scratch = class("");
    grade(&scratch, "");
    export(&scratch);
    let before = scratch.snapshot("out/export");

    write_worksheet(&scratch, &["Participant 79,Eve,9,eve@example.org"], "3.00");
    assert_cause(&scratch.refused(&words(EXPORT)), "nobody in ws.csv");

    scratch.write("ws.csv", ROSTER);
    assert_cause(&scratch.refused(&words(EXPORT)), "no grading worksheet");

    assert_eq!(scratch.snapshot("out/export"), before);
}

#[test]
fn anonymous_variants_and_misplaced_flags_are_refused() {
    let scratch = class("");
    scratch.run(&words("generate hw.yaml --variants 2 --out variants"));

    let cases = [
        ("export variants --to mail", "anonymous variants"),
        (
            "export out --to moodle --worksheet ws.csv",
            "--worksheet is for",
        ),
        (
            "export out --to canvas --attach feedback",
            "--attach is for",
        ),
        (
            "export out --to canvas --provisional",
            "--provisional is for",
        ),
        (
            "export out --to mail --max-variants 2",
            "--max-variants is for",
        ),
    ];
    for (command, cause) in cases {
        assert_cause(&scratch.refused(&words(command)), cause);
    }

    let usage = scratch.exits(2, &words("export out --to moodle-files"));
    assert_has(&usage.stderr, "--worksheet");
}

/// A download in which only the participant's number tells whose the answer is.
fn write_submissions(scratch: &Scratch) {
    let mut zip = zip::ZipWriter::new(File::create(scratch.path("all.zip")).unwrap());
    let path = "B. Sample_72_assignsubmission_file/answers.txt";

    zip.start_file(path, zip::write::SimpleFileOptions::default())
        .unwrap();
    writeln!(zip, "1a: {}", first_key(scratch, "1000002")).unwrap();
    zip.finish().unwrap();
}

#[test]
fn the_worksheet_tells_whose_a_submission_is_however_it_was_given() {
    let ways = [
        vec!["grade out all.zip --worksheet ws.csv"],
        vec!["grade out all.zip ws.csv"],
        vec![EXPORT, "grade out all.zip"],
    ];

    for commands in ways {
        let scratch = class("");
        write_submissions(&scratch);

        for command in &commands {
            scratch.run(&words(command));
        }

        let gradebook = scratch.read("out/grades/gradebook.csv");
        assert_has(&gradebook, "1000002,Bob Sample,1,0,1,3,graded");
        assert_eq!(gradebook.matches("absent").count(), 2, "{commands:?}");
    }
}

#[test]
fn a_draft_in_the_exported_worksheet_may_since_have_been_handed_in() {
    let scratch = class("");
    write_submissions(&scratch);
    scratch.edit(
        "ws.csv",
        "BOB@example.org,No submission",
        "BOB@example.org,Draft",
    );
    export(&scratch);

    scratch.run(&words("grade out all.zip"));

    assert_has(
        &scratch.read("out/grades/gradebook.csv"),
        "Bob Sample,1,0,1,3",
    );
}

#[test]
fn a_worksheet_in_an_unknown_language_still_tells_who_is_who() {
    let scratch = class("");
    write_submissions(&scratch);
    let finnish = "Tunniste,Nimi,Posti,Tila\nOsallistuja 72,B. Sample,bob@example.org,Luonnos\n";
    scratch.write("ws.csv", finnish);

    let output = scratch.run(&words("grade out all.zip --worksheet ws.csv"));

    assert_has(&output.stderr, "drafts and online text are not read");
    assert_has(
        &scratch.read("out/grades/gradebook.csv"),
        "Bob Sample,1,0,1,3",
    );
}

#[test]
fn grade_refuses_a_worksheet_that_is_none() {
    let scratch = class("");
    write_submissions(&scratch);

    let error = scratch.refused(&words("grade out all.zip --worksheet roster.csv"));

    assert_cause(&error, "roster.csv is no grading worksheet");
}
