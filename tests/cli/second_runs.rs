//! `generate` again, with other options than before.

use crate::support::{Scratch, assert_has, assert_lacks, words};

const HOMEWORK: &str = "format: 1\ntitle: Homework\nproblems: [size-square]\n";
const GENERATE: &str = "generate hw.yaml --variants 2 --out hw";

/// What a second run warns of.
fn warnings(first: &str, second: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("hw.yaml", HOMEWORK);

    scratch.run(&words(format!("{GENERATE} {first}").trim()));
    let output = scratch.run(&words(format!("{GENERATE} {second}").trim()));
    output.stderr
}

#[test]
fn a_format_that_is_no_longer_asked_for_is_not_removed_in_silence() {
    let warned = warnings("--format html,md", "--format html");

    assert_has(&warned, "removed 4 .md files of an earlier run");
}

#[test]
fn a_change_of_language_or_paper_is_pointed_out() {
    let warned = warnings("--lang ja --paper letter", "");

    assert_has(&warned, "were in `ja`, and these are in `en`");
    assert_has(&warned, "--paper");
}

#[test]
fn the_same_options_again_give_no_warning() {
    let options = "--lang ja --paper letter --format html,md";

    assert_lacks(&warnings(options, options), "warning");
}
