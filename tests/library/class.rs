//! The commands for a class: generate, grade, export and the demo.

use std::num::NonZeroUsize;

use strutset::commands::{
    self, Class, DecimalMark, DemoOptions, ExportOptions, Format, Keys, Paper, Site, Status,
};
use strutset::{Lang, Points, Verdict};

use crate::support::{assert_has, words};
use crate::twins::{GENERATE, Twins, course, generate_options, grade_options};

#[test]
fn generate_has_the_programs_defaults() {
    let twins = Twins::new();
    let generated = commands::generate(&generate_options(&twins.library), &()).unwrap();

    twins.assert_same_as(GENERATE);
    assert_eq!(generated.folder, twins.path("out"));
    assert_eq!(generated.students, ["S1", "S2", "S3"]);
    assert_eq!(generated.problems, 2);
    assert_eq!(generated.formats, [Format::Html, Format::Markdown]);
    assert_eq!(generated.earlier_record, None);
    assert_eq!(generated.warnings, [""; 0]);
}

#[test]
fn the_options_of_generate_do_what_the_flags_do() {
    let twins = Twins::issued();
    let mut options = generate_options(&twins.library);
    options.class = Class::Variants(2);
    options.language = Some(Lang::Ja.into());
    options.formats = vec![Format::Html];
    options.paper = Some(Paper::Letter);

    let error = commands::generate(&options, &()).unwrap_err();
    assert_has(error.message(), "already holds sheets for a roster");
    options.force = true;
    let generated = commands::generate(&options, &()).unwrap();

    twins.assert_same_as(
        "generate hw.yaml --variants=2 --out=out --seed=1 \
         --lang=ja --format=html --paper=letter --force",
    );
    let history = twins.path("out/instructor/history/issued-1.json");
    assert_eq!(generated.students, ["V001", "V002"]);
    assert_eq!(generated.earlier_record, Some(history));
}

#[test]
fn the_short_forms_of_generate_and_grade_write_what_the_program_writes() {
    let twins = Twins::new();
    let [assignment, roster, answers, out] =
        ["hw.yaml", "roster.csv", "answers.csv", "out"].map(|name| twins.path(name));

    strutset::generate(&assignment, &roster, &out, Some("1")).unwrap();
    twins.assert_same_as(GENERATE);

    strutset::grade(&out, &[&answers]).unwrap();
    twins.assert_same_as("grade out answers.csv");
}

#[test]
fn an_unreadable_deadline_is_refused_by_every_way_to_generate() {
    let scratch = course();
    scratch.edit("hw.yaml", "problems:", "deadline: next week\nproblems:");
    let [assignment, roster, out] = ["hw.yaml", "roster.csv", "out"].map(|name| scratch.path(name));

    let short = strutset::generate(&assignment, &roster, &out, None).unwrap_err();
    let full = commands::generate(&generate_options(&scratch), &()).unwrap_err();
    let program = scratch.refused(&words(GENERATE));

    for error in [short.message(), full.message(), &program] {
        assert_has(error, "hw.yaml: the assignment's `deadline`");
        assert_has(error, "next week");
    }
    assert!(!out.exists());
}

#[test]
fn grade_gives_the_programs_files_and_json() {
    let twins = Twins::issued();
    let grades = commands::grade(&grade_options(&twins.library), &()).unwrap();

    let said = twins.assert_same_as("grade out answers.csv --json");
    assert_eq!(twins.as_printed(&grades), said.json());

    let named_files = [
        grades.report_file(),
        grades.review_file(),
        grades.feedback_file("S1"),
    ];
    for file in named_files {
        assert!(file.is_file(), "{file:?}");
    }
    let has_workbook = grades.workbook_file().is_file();
    assert_eq!(has_workbook, cfg!(feature = "workbooks"));
}

#[test]
fn grades_tell_each_students_marks() {
    let scratch = course();
    scratch.run(&words(GENERATE));
    let grades = commands::grade(&grade_options(&scratch), &()).unwrap();

    let students: Vec<_> = grades.students().collect();
    let [right, unread, absent] = students.as_slice() else {
        panic!("{students:?}");
    };
    assert_eq!((right.id, right.name), ("S1", "Student A"));
    assert_eq!(right.total.map(Points::value), Some(1.0));
    assert_eq!(right.parts[0].label, "1a");
    assert_eq!(right.parts[0].verdict, Verdict::Correct);
    assert_eq!(right.parts[1].verdict, Verdict::Blank);

    assert_eq!(unread.parts[0].answer, Some("no idea"));
    assert!(unread.parts[0].awaits_review);
    assert_eq!((absent.status, absent.total), (Status::Absent, None));

    assert_eq!(grades.awaiting_review(), 1);
    assert_eq!(grades.totals().unwrap().mean, 0.5);
    assert!(grades.changes().is_none());
}

#[test]
fn the_options_of_grade_do_what_the_flags_do() {
    let twins = Twins::issued();
    let answers = "who,stamp,first\nS1,3/4/26 10:00,3.068e5\nS2,3/4/26 23:00,3.068e5\n";
    twins.library.write("answers.csv", answers);
    twins.program.write("answers.csv", answers);

    let mut options = grade_options(&twins.library);
    options.id_column = Some("who".to_owned());
    options.time_column = Some("stamp".to_owned());
    options.part_columns = vec![("1a".to_owned(), "first".to_owned())];
    options.deadline = Some("2026-04-03T12:00Z".parse().unwrap());
    options.time_zone = Some("+09:00".parse().unwrap());
    options.date_order = Some(commands::DateOrder::Dmy);
    options.csv_decimal = Some(DecimalMark::Comma);
    commands::grade(&options, &()).unwrap();

    twins.program.run(&words(
        "grade out answers.csv --id-column=who --time-column=stamp --column=1a=first \
         --deadline=2026-04-03T12:00Z --time-zone=+09:00 --date-order=dmy --csv-decimal=comma",
    ));

    // The report differs, in that its warning names the answers by their path.
    let gradebook = twins.library.read("out/grades/gradebook.csv");
    assert_eq!(gradebook, twins.program.read("out/grades/gradebook.csv"));
    assert_has(&gradebook, "S1;Student A;1;");
    assert_has(&gradebook, "S2;Student B;;");
}

#[test]
fn a_regrade_gives_the_programs_files_and_tells_what_changed() {
    let twins = Twins::issued();
    twins.edit("strut.yaml", "of area}", "of area, points: 3}");

    let mut options = grade_options(&twins.library);
    options.keys = Keys::Corrected;
    let grades = commands::grade(&options, &()).unwrap();

    let said = twins.assert_same_as("grade out answers.csv --regrade --json");
    assert_eq!(twins.as_printed(&grades), said.json());

    let change = &grades.changes().unwrap()[0];
    assert_eq!((change.student, change.part), ("S1", "1a"));
    assert_eq!(change.before.points.map(Points::value), Some(1.0));
    assert_eq!(change.after.points.map(Points::value), Some(3.0));
    assert!(grades.earlier_record().unwrap().is_file());
    assert!(grades.changes_file().is_file());
}

#[test]
fn a_regrade_can_take_another_assignment() {
    let twins = Twins::issued();
    let stricter = twins.library.read("hw.yaml") + "require_units: true\n";
    twins.library.write("stricter.yaml", &stricter);
    twins.program.write("stricter.yaml", &stricter);

    let mut options = grade_options(&twins.library);
    options.keys = Keys::CorrectedIn(twins.path("stricter.yaml"));
    let grades = commands::grade(&options, &()).unwrap();

    twins.assert_same_as("grade out answers.csv --regrade --assignment=stricter.yaml");
    let first = grades.students().next().unwrap();
    assert_eq!(first.total.map(Points::value), Some(0.5));
}

#[test]
fn export_writes_the_programs_file_for_each_site() {
    let twins = Twins::issued();

    for (site, name) in [(Site::Moodle, "moodle"), (Site::Canvas, "canvas")] {
        let mut options = ExportOptions::new(twins.path("out"), site);
        options.max_variants = NonZeroUsize::new(2);
        let exported = commands::export(&options, &()).unwrap();

        let said = twins.assert_same_as(&format!("export out --to={name} --max-variants=2"));
        assert!(exported.file.is_file());
        assert_eq!(exported.file.file_stem().unwrap(), name);

        let pool = &exported.pools[0];
        assert_eq!(exported.pools.len(), 2);
        assert_eq!((pool.title.as_str(), pool.variants), ("Round strut", 2));
        assert_eq!(pool.points.value(), 3.0);

        assert!(!exported.differences.is_empty());
        for sentence in &exported.differences {
            assert_has(&said.stdout, sentence);
        }
    }
}

#[test]
fn the_demo_is_the_programs() {
    let twins = Twins::new();
    let mut options = DemoOptions::default();
    options.out = twins.path("demo");
    options.language = Lang::Ja.into();
    let demo = commands::demo(&options, &()).unwrap();

    let said = twins.assert_same_as("demo --out=demo --lang=ja");
    assert_has(&said.stdout, &format!("{}.html", demo.example_student));
    assert!(demo.grades.feedback_file(&demo.example_student).is_file());
    assert!(demo.answers.is_file());
    assert_eq!(demo.generated.students.len(), 16);
}
