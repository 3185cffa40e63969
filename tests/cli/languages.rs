//! A third language is one wording file, and its own version of each text.

use std::fs;

use crate::classroom::RECORD;
use crate::support::{
    Output, Scratch, assert_cause, assert_has, assert_lacks, read_project, words,
};

const GENERATE: &str = "generate assignment.yaml --roster=roster.csv --seed=1 --out=out";
const SHEET: &str = "out/sheets/S1.md";
const WORDING: &str = "layouts/wording/de.yaml";
const ANSWERS: &str = "student_id,1a,1b\n\
                       S1,500,Er knickt aus\n\
                       S2,-500,Er bleibt gerade\n\
                       S3,250,It buckles\n";

/// An assignment in German, whose keys are 500 kN and the second option.
fn german() -> Scratch {
    Scratch::copy_of("german")
}

#[track_caller]
fn generate(scratch: &Scratch, flags: &str) -> Output {
    scratch.run(&words(&format!("{GENERATE} {flags}")))
}

fn issued() -> Scratch {
    let scratch = german();
    generate(&scratch, "");
    scratch
}

#[test]
fn sheets_and_solutions_have_the_phrases_and_the_texts() {
    let scratch = issued();

    let sheet = scratch.read(SHEET);
    for german in [
        "# Übungsblatt",
        "Rechenweg bitte angeben.",
        "## Aufgabe 1. Belasteter Stab",
        "Ein Stab ist unten eingespannt und oben frei",
        "Doppelte Last",
        "2. Er knickt aus",
    ] {
        assert_has(&sheet, german);
    }

    let solution = scratch.read("out/solutions/S1.html");
    assert_has(&solution, r#"<html lang="de""#);
    assert_has(&solution, "Musterlösung");
    assert_has(&solution, "Die Last wird verdoppelt.");
}

/// How many phrases a wording file has.
fn phrase_count(yaml: &str) -> usize {
    yaml.lines().filter(|line| line.starts_with("  ")).count()
}

#[test]
fn missing_phrases_are_english_and_get_one_warning() {
    let scratch = german();
    let all = phrase_count(&read_project("templates/wording/en.yaml"));
    let missing = all - phrase_count(&scratch.read(WORDING));

    for said in [generate(&scratch, ""), scratch.grade(ANSWERS, &[])] {
        assert_eq!(said.stderr.lines().count(), 1, "{}", said.stderr);
        assert_has(&said.stderr, &format!("`de` lacks {missing} phrases"));
    }
    assert_has(&scratch.read(SHEET), "Student number: S1");
}

#[test]
fn a_wording_file_with_every_phrase_gets_no_warning() {
    let scratch = german();
    scratch.write(WORDING, read_project("templates/wording/en.yaml"));

    assert_eq!(generate(&scratch, "").stderr, "");
}

#[test]
fn a_choice_is_answered_in_any_language_and_feedback_comes_in_the_sheets() {
    let scratch = issued();
    let students = scratch.grade(ANSWERS, &[]).students();
    let part = |student: usize, label: &str| &students[student]["parts"][label];

    assert_eq!(part(0, "1b")["verdict"], "correct");
    assert_eq!(part(1, "1b")["verdict"], "wrong");
    assert_eq!(part(2, "1b")["verdict"], "correct");

    let from_wording = "Der Betrag stimmt, das Vorzeichen nicht.";
    assert_eq!(part(1, "1a")["feedback"], from_wording);
    assert_eq!(part(2, "1a")["feedback"], "Der Faktor fehlt.");

    let page = scratch.read("out/grades/feedback/S2.html");
    for german in ["Übungsblatt", "Punkte und Hinweise", from_wording] {
        assert_has(&page, german);
    }
}

#[test]
fn a_regrade_keeps_a_language_and_a_wording_that_flags_chose() {
    let scratch = german();
    scratch.edit("assignment.yaml", "lang: de", "");
    scratch.edit("assignment.yaml", "layouts: layouts", "");
    generate(&scratch, "--lang=de --layouts=layouts");

    scratch.edit("bar.yaml", "is: 2 * F", "is: 4 * F");
    let regraded = scratch.grade(ANSWERS, &["--regrade"]);
    assert_eq!(regraded.totals()[0], Some(1.0));
    assert_eq!(scratch.read_json(RECORD)["settings"]["lang"], "de");

    scratch.grade(ANSWERS, &[]);
    let page = scratch.read("out/grades/feedback/S3.html");
    for german in ["Übungsblatt", "Punkte und Hinweise", "Der Faktor fehlt."] {
        assert_has(&page, german);
    }
}

#[test]
fn an_export_has_the_texts_and_the_instructors_wording() {
    let scratch = issued();
    scratch.run(&words("export out --to=moodle"));

    let questions = scratch.read("out/export/moodle.xml");
    assert_has(&questions, "Belasteter Stab (Fassung 001)");
    assert_has(&questions, "unten eingespannt und oben frei");
    assert_has(&questions, "Er knickt aus");
}

#[test]
fn a_preview_takes_the_language_and_the_wording() {
    let scratch = german();
    scratch.run(&words("preview bar.yaml --lang=de --layouts=layouts"));

    let page = scratch.read("out/preview/bar.html");
    assert_has(&page, "Ein Stab ist unten eingespannt und oben frei");
    assert_has(&page, "Der Faktor fehlt.");
}

#[test]
fn solve_takes_the_language_and_the_wording() {
    let solve = words("solve bar.yaml --lang=de --layouts=layouts --answer=P=-500");
    let said = german().run(&solve).stdout;

    assert_has(&said, "Belasteter Stab (bar)");
    assert_has(&said, "das Vorzeichen nicht");
}

#[test]
fn check_typesets_every_language_that_a_text_is_written_in() {
    let check = words("check bar.yaml --samples=1");
    german().run(&check);

    for (sound, faulty) in [
        ("de: Ein Stab", r"de: $\oops$"),
        ("de: Doppelte", r"de: $\oops$"),
        ("de: Die Last", r"de: $\oops$"),
        // The sheet has nothing in French.
        ("de: Die Last", r"fr: $\oops$"),
        ("de: Der Faktor", r"fr: $\oops$"),
        ("ask:", "remarks: {en: Done, fr: $\\oops$}\nask:"),
    ] {
        let scratch = german();
        scratch.edit("bar.yaml", sound, faulty);
        assert_cause(&scratch.refused(&check), r"cannot typeset `\oops`");
    }
}

#[test]
fn a_missing_text_falls_back_on_the_base_language_then_english_then_the_first() {
    for (title, shown) in [
        ("{fr: First, en: English, de: Base, de-CH: Own}", "Own"),
        ("{fr: First, en: English, de: Base}", "Base"),
        ("{fr: First, de-AT: Other, en: English}", "English"),
        ("{fr: First, ja: Second}", "First"),
    ] {
        let scratch = german();
        scratch.edit(
            "assignment.yaml",
            "{en: Exercise sheet, de: Übungsblatt}",
            title,
        );
        scratch.edit("bar.yaml", "{en: Loaded bar, de: Belasteter Stab}", title);
        generate(&scratch, "--lang=de-CH");

        let sheet = scratch.read(SHEET);
        assert!(sheet.starts_with(&format!("# {shown}\n")), "{sheet}");
        assert_has(&sheet, &format!("## Aufgabe 1. {shown} "));

        // Grading has only the record to go by.
        scratch.grade(ANSWERS, &[]);
        let gradebook = scratch.read("out/grades/moodle.csv");
        assert_has(&gradebook, &format!("Full name,{shown}\n"));
    }
}

#[test]
fn the_wording_of_a_region_refines_that_of_its_language() {
    let scratch = german();
    let regional = "page: {problem: \"Übung {number}\"}";
    scratch.write("layouts/wording/de-CH.yaml", regional);
    generate(&scratch, "--lang=de-CH");

    let sheet = scratch.read(SHEET);
    assert_has(&sheet, "## Übung 1.");
    assert_has(&sheet, "unten eingespannt und oben frei");
}

#[test]
fn a_problem_that_is_translated_but_not_into_the_language_gets_a_warning() {
    let scratch = german();
    scratch.edit(
        "assignment.yaml",
        "- bar.yaml",
        "- bar.yaml\n  - euler-rectangle",
    );
    let warnings = generate(&scratch, "").stderr;

    assert_has(&warnings, "`euler-rectangle` has no `de` statement");
    assert_lacks(&warnings, "`bar`");
}

#[test]
fn a_language_without_a_wording_file_is_refused() {
    let scratch = german();

    for command in [GENERATE, "solve bar.yaml", "preview bar.yaml"] {
        let error = scratch.refused(&words(&format!("{command} --lang=fr --layouts=layouts")));
        assert_cause(&error, "no wording for the language `fr`");
        assert_has(&error, "wording/fr.yaml");
    }
    assert!(!scratch.path("out").exists());
}

#[test]
fn wording_that_has_moved_must_be_named_again() {
    let scratch = issued();
    scratch.write("answers.csv", ANSWERS);
    fs::rename(scratch.path("layouts"), scratch.path("moved")).unwrap();

    for command in ["grade out answers.csv", "export out --to=moodle"] {
        let error = scratch.refused(&words(command));
        assert_cause(&error, "no wording for the language `de`");
        scratch.run(&words(&format!("{command} --layouts=moved")));
    }
}

#[test]
fn jp_is_caught_as_a_slip() {
    for (file, text) in [("bar.yaml", "Doppelte"), ("assignment.yaml", "Übungsblatt")] {
        let scratch = german();
        scratch.edit(file, &format!("de: {text}"), &format!("jp: {text}"));

        let error = scratch.refused(&words(GENERATE));
        assert_cause(&error, "unknown key `jp`");
        assert_has(&error, "did you mean `ja`?");
    }

    let scratch = german();
    scratch.edit("assignment.yaml", "lang: de", "lang: jp");
    assert_cause(&scratch.refused(&words(GENERATE)), "`jp`");
}

#[test]
fn a_comma_in_an_unquoted_text_is_caught_even_before_the_code_of_a_language() {
    for prompt in ["What happens, and why", "Yes, no"] {
        let scratch = german();
        scratch.edit("bar.yaml", "What happens", prompt);

        let error = scratch.refused(&["solve", "bar.yaml"]);
        assert_has(&error, "a comma ends the value");
    }
}
