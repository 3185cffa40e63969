//! Files that come later, files that replace others, and files that are no answers.

use std::fs;

use super::{ANSWERS, TOTALS, graded};
use crate::classroom::{KEY, fixed_class};
use crate::support::{assert_cause, assert_has, assert_lacks, words};

const LATE: &str = "student_id,1a,1b\n0012348,250 kN,3.5e6 mm^4\n";
const WITH_LATE: [Option<f64>; 4] = [Some(2.0), Some(1.0), Some(1.0), Some(2.0)];

#[test]
fn an_added_file_is_graded_with_copies_of_the_earlier_ones() {
    let scratch = graded();
    fs::remove_file(scratch.path("answers.csv")).unwrap();
    scratch.write("late.csv", LATE);

    let added = scratch.run(&words("grade out --add late.csv"));
    assert_has(&added.stdout, "0012348: no grade -> 2");

    fs::remove_file(scratch.path("late.csv")).unwrap();
    assert_eq!(scratch.grade_again().totals(), WITH_LATE);
}

#[test]
fn a_file_alone_replaces_the_others_says_so_and_can_be_undone() {
    let scratch = graded();

    let replaced = scratch.grade(LATE, &[]);
    assert_eq!(replaced.totals(), [None, None, None, Some(2.0)]);
    assert_has(&replaced.stderr, "3 students who had a grade now have none");
    assert_has(&replaced.stderr, "`0012345`, `0012346`, `0012347`");
    assert_eq!(scratch.grade_again().totals(), replaced.totals());

    let restored = scratch.run(&words("grade out --with-earlier --json"));
    assert_eq!(restored.totals(), WITH_LATE);
    assert_eq!(scratch.grade_again().totals(), WITH_LATE);
}

#[test]
fn a_second_download_of_the_same_rows_is_no_second_submission() {
    let scratch = graded();

    let longer = format!("{ANSWERS}0012348,250 kN,3.5e6 mm^4\n");
    let added = scratch.grade(&longer, &["--add"]);

    assert_eq!(added.totals(), WITH_LATE);
    assert_lacks(&added.stderr, "more than once");
}

#[test]
fn each_file_keeps_the_flags_that_it_came_with() {
    let scratch = fixed_class();
    let flags = ["--id-column=who", "--column=1a=load", "--unit=1a=N"];
    scratch.grade("who,load\n0012345,250000\n", &flags);

    let added = scratch.grade("student_id,1a\n0012346,250\n", &["--add"]);

    assert_eq!(added.totals(), [Some(1.0), Some(1.0), None, None]);
    assert_has(&added.stderr, "the kept files are read with --unit");
    assert_cause(
        &scratch.refused(&words("grade out --unit=1a=N")),
        "needs the files",
    );
}

#[test]
fn a_deadline_holds_until_the_files_are_replaced() {
    let scratch = fixed_class();
    let answers = "student_id,Timestamp,1a\n0012345,2026-11-27 09:00,250\n\
                   0012346,2026-11-25 09:00,250\n";
    scratch.grade(answers, &["--deadline=2026-11-26"]);

    assert_eq!(scratch.grade_again().totals()[0], None);
    assert_eq!(scratch.grade(LATE, &["--add"]).totals()[0], None);
    assert_eq!(scratch.grade(answers, &[]).totals()[0], Some(1.0));
}

#[test]
fn without_files_there_must_be_some_kept() {
    let error = fixed_class().refused(&words("grade out"));

    assert_cause(&error, "has been given no answer files yet");
}

#[test]
fn our_own_key_is_no_answer_file_unless_it_is_named() {
    let scratch = fixed_class();
    scratch.write("out/answers.csv", ANSWERS);
    scratch.write("inbox/answers.csv", ANSWERS);
    scratch.write("inbox/key.csv", scratch.read(KEY));

    // The second run also meets what the first one wrote.
    for folder in ["out", "out", "inbox"] {
        let graded = scratch.run(&["grade", "out", folder, "--json"]);
        assert_eq!(graded.totals(), TOTALS, "{folder}");
        assert_has(&graded.stderr, "key.csv");
    }

    let named = scratch.run(&["grade", "out", KEY, "--json"]);
    assert_eq!(named.totals(), [Some(2.0); 4]);
}

#[test]
fn a_trial_with_the_key_is_pointed_out_and_never_brought_back() {
    let scratch = fixed_class();
    scratch.run(&["grade", "out", KEY]);
    assert_has(
        &scratch.grade(LATE, &["--add"]).stderr,
        "the key is among the kept files",
    );

    scratch.grade("student_id,1a\n0012345,250\n", &[]);
    let restored = scratch.run(&words("grade out --with-earlier --json"));

    assert_eq!(restored.totals(), [Some(1.0), None, None, Some(2.0)]);
}

#[test]
fn the_filled_in_grid_is_found_in_the_instructors_folder() {
    let scratch = fixed_class();
    scratch.write("out/instructor/answers.csv", ANSWERS);

    let graded = scratch.run(&words("grade out out/instructor --json"));

    assert_eq!(graded.totals(), TOTALS);
}

const MOODLE_RESPONSES: &str = "Surname,First name,ID number,State,Response 1
Sample,One,0012345,Finished,part 1: 250; part 2: 3.5e6
";

#[test]
fn responses_to_a_quiz_are_refused_once_the_problems_were_exported_as_one() {
    let scratch = fixed_class();
    assert_eq!(scratch.grade(MOODLE_RESPONSES, &[]).totals()[0], Some(2.0));
    scratch.run(&words("export out --to moodle"));
    fs::remove_dir_all(scratch.path("out/export")).unwrap();

    let error = scratch.refused(&words("grade out answers.csv"));
    assert_cause(&error, "holds responses to a Moodle quiz");

    let own = scratch.grade(MOODLE_RESPONSES, &["--own-quiz"]);
    assert_eq!(own.totals()[0], Some(2.0));
    assert_eq!(scratch.grade(ANSWERS, &[]).totals(), TOTALS);
}

#[test]
fn responses_that_quote_an_exported_question_are_refused_in_any_folder() {
    let scratch = fixed_class();
    let analysis = "name,id,sis_id,attempt,101: Column [strutset-pool] 1a Find the load.,1.0\n\
                    One Sample,7,0012345,1,250,1.0\n";
    scratch.write("analysis.csv", analysis);

    let error = scratch.refused(&words("grade out analysis.csv"));

    assert_cause(&error, "a quiz that `strutset export` made");
}

#[test]
fn control_characters_do_not_reach_a_spreadsheet() {
    let scratch = fixed_class();
    scratch.grade("student_id,1a\n0012345,25\u{1b}[2J0\u{8} lots\n", &[]);
    scratch.review("0012345", "1a", &[("comment", "ring\u{7}ring")]);
    scratch.edit("assignment.yaml", "problems:", "tolerance: 2%\nproblems:");
    scratch.run(&words("grade out --regrade"));

    let list = scratch.read("out/grades/review.csv");
    assert_has(&list, "ring ring");
    assert!(!list.contains(|sign: char| sign.is_control() && sign != '\n'));
}
