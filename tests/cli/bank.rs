//! An entry of a bank folder that cannot be read blocks only the problem that it may be.

use crate::support::Scratch;

const BUILT_IN: &str = "euler-rectangle";

/// More than a template file may hold.
const TOO_MANY_BYTES: usize = (1 << 20) + 1;

fn template(id: &str) -> String {
    format!(
        "format: 1\n\
         id: {id}\n\
         title: A strut of my own\n\
         statement: Double it.\n\
         params: {{a: 2}}\n\
         steps: {{b: {{is: 2 * a}}}}\n\
         ask: {{b: {{}}}}\n"
    )
}

fn undecodable(id: &str) -> String {
    template(id) + "# \0 is not text\n"
}

fn oversized(id: &str) -> String {
    template(id) + &"#".repeat(TOO_MANY_BYTES)
}

/// A folder whose bank holds the sound problem `mine`.
fn with_bank() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("bank/mine.yaml", template("mine"));
    scratch
}

fn assignment_of(problems: &str) -> String {
    format!("format: 1\ntitle: Quiz\nproblems: [{problems}]\n")
}

const GENERATE: [&str; 6] = ["generate", "quiz.yaml", "--variants", "1", "--out", "quiz"];

fn listed_ids(scratch: &Scratch) -> Vec<String> {
    let listing = scratch.run(&["list"]).stdout;
    let first_words = listing.lines().filter_map(|line| line.split(' ').next());

    first_words.map(str::to_owned).collect()
}

/// Without spaces and margins, since an error is wrapped to the terminal's width.
fn unwrapped(text: &str) -> String {
    text.replace([' ', '\n', '│'], "")
}

#[track_caller]
fn assert_says(error: &str, phrases: &[&str]) {
    for phrase in phrases {
        let is_said = unwrapped(error).contains(&unwrapped(phrase));
        assert!(is_said, "expected `{phrase}` in:\n{error}");
    }
}

#[track_caller]
fn assert_nothing_is_blocked(scratch: &Scratch) {
    scratch.run(&["solve", BUILT_IN]);
    assert_says(
        &scratch.run(&["solve", "mine"]).stdout,
        &["A strut of my own"],
    );

    scratch.write("quiz.yaml", assignment_of(&format!("{BUILT_IN}, mine")));
    scratch.run(&GENERATE);

    let ids = listed_ids(scratch);
    assert!(ids.contains(&BUILT_IN.to_owned()), "{ids:?}");
    assert_eq!(ids.iter().filter(|id| *id == "mine").count(), 1, "{ids:?}");
}

/// No command gives the built-in problem, and each that names it says `phrases`.
#[track_caller]
fn assert_built_in_is_withheld(scratch: &Scratch, phrases: &[&str]) {
    assert_says(&scratch.refused(&["solve", BUILT_IN]), phrases);

    scratch.write("quiz.yaml", assignment_of(BUILT_IN));
    assert_says(&scratch.refused(&GENERATE), phrases);

    let ids = listed_ids(scratch);
    assert!(ids.contains(&"mine".to_owned()), "{ids:?}");
    assert!(!ids.contains(&BUILT_IN.to_owned()), "{ids:?}");
}

#[test]
fn undecodable_and_oversized_files_block_no_other_problem() {
    let scratch = with_bank();
    scratch.write("bank/damaged.yaml", undecodable("damaged"));
    scratch.write("bank/old/huge.yaml", oversized("huge"));

    assert_nothing_is_blocked(&scratch);
}

#[test]
fn an_undecodable_file_named_like_a_built_in_problem_is_not_replaced_by_it() {
    let scratch = with_bank();
    scratch.write("bank/Euler_Rectangle.yml", "title: this has a \0 in it\n");

    let phrases = ["Euler_Rectangle.yml", "not text", "save it again as UTF-8"];
    assert_built_in_is_withheld(&scratch, &phrases);
}

#[test]
fn an_oversized_file_that_states_a_built_in_id_is_not_replaced_by_it() {
    let scratch = with_bank();
    scratch.write("bank/week-3.yaml", oversized(BUILT_IN));

    let phrases = ["week-3.yaml", "larger than the limit", "split it"];
    assert_built_in_is_withheld(&scratch, &phrases);
}

#[test]
fn an_unknown_id_names_the_entries_that_could_not_be_read() {
    let scratch = with_bank();
    let before = scratch.refused(&["solve", "absent"]);
    assert!(!unwrapped(&before).contains("couldnotberead"), "{before}");

    scratch.write("bank/damaged.yaml", undecodable("damaged"));
    scratch.write(
        "bank/1/2/3/4/5/6/7/8/too-deep/absent.yaml",
        template("absent"),
    );

    let after = scratch.refused(&["solve", "absent"]);
    assert_says(
        &after,
        &[
            "there is no problem `absent`",
            "could not be read",
            "damaged.yaml",
            "too-deep",
        ],
    );
}

#[test]
fn a_named_bank_folder_that_is_missing_is_refused() {
    let error = Scratch::new().refused(&["solve", BUILT_IN, "--bank", "elsewhere"]);

    assert_says(&error, &["cannot read the folder elsewhere"]);
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    use super::*;

    fn link(scratch: &Scratch, name: &str, target: &str) {
        symlink(target, scratch.path(name)).unwrap();
    }

    fn set_mode(scratch: &Scratch, name: &str, mode: u32) {
        fs::set_permissions(scratch.path(name), Permissions::from_mode(mode)).unwrap();
    }

    #[test]
    fn dangling_links_block_no_other_problem() {
        let scratch = with_bank();
        link(&scratch, "bank/gone.yaml", "nowhere.yaml");
        link(&scratch, "bank/shared", "nowhere");

        assert_nothing_is_blocked(&scratch);
        assert_says(
            &scratch.refused(&["solve", "absent"]),
            &["`bank/gone.yaml`", "`bank/shared`"],
        );
    }

    #[test]
    fn a_dangling_link_named_like_a_built_in_problem_is_not_replaced_by_it() {
        let scratch = with_bank();
        link(&scratch, "bank/euler-rectangle.yaml", "moved.yaml");

        let phrases = [
            "bank/euler-rectangle.yaml is a link to moved.yaml, which does not exist",
            "or remove the link",
        ];
        assert_built_in_is_withheld(&scratch, &phrases);
    }

    #[test]
    fn an_editors_lock_does_not_block_the_file_that_it_locks() {
        let scratch = with_bank();
        link(&scratch, "bank/.#mine.yaml", "someone@somewhere.1234");

        assert_nothing_is_blocked(&scratch);
    }

    #[test]
    fn links_that_loop_block_no_other_problem() {
        let scratch = with_bank();
        link(&scratch, "bank/itself.yaml", "itself.yaml");

        // Followed blindly, these would make 10⁸ folders.
        for number in 0..10 {
            link(&scratch, &format!("bank/again-{number}"), ".");
        }

        assert_nothing_is_blocked(&scratch);
        assert_says(
            &scratch.refused(&["solve", "itself"]),
            &["bank/itself.yaml", "cannot be reached"],
        );
    }

    #[test]
    fn a_linked_folder_is_searched() {
        let scratch = with_bank();
        scratch.write("department/theirs.yaml", template("theirs"));
        link(&scratch, "bank/shared", "../department");

        assert_says(
            &scratch.run(&["solve", "theirs"]).stdout,
            &["A strut of my own"],
        );
    }

    #[test]
    fn a_pipe_is_not_waited_for() {
        let scratch = with_bank();
        let pipe = scratch.path("bank/pipe.yaml");
        assert!(Command::new("mkfifo").arg(pipe).status().unwrap().success());

        assert_nothing_is_blocked(&scratch);
        assert_says(
            &scratch.refused(&["solve", "pipe"]),
            &["bank/pipe.yaml is not an ordinary file"],
        );
    }

    #[test]
    fn forbidden_files_and_folders_block_no_other_problem() {
        let scratch = with_bank();
        scratch.write("bank/secret.yaml", template("secret"));
        scratch.write("bank/private/inner.yaml", template("inner"));
        set_mode(&scratch, "bank/secret.yaml", 0o000);
        set_mode(&scratch, "bank/private", 0o000);

        assert_nothing_is_blocked(&scratch);

        // Nothing is forbidden to the superuser.
        if scratch.path("bank/private").read_dir().is_err() {
            assert_says(
                &scratch.refused(&["solve", "secret"]),
                &["cannot read bank/secret.yaml"],
            );
            assert_says(&scratch.refused(&["solve", "inner"]), &["`bank/private`"]);
        }

        // The scratch folder could not be removed otherwise.
        set_mode(&scratch, "bank/private", 0o700);
    }
}
