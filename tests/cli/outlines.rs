//! The built-in layouts are run once for each form of a problem, and an instructor's for every
//! student. Both ways give the same pages.

use crate::check::bank_ids;
use crate::support::{Scratch, tree, words};

#[test]
fn the_whole_bank_reads_the_same_when_every_layout_is_run_in_full() {
    let scratch = Scratch::new();
    let ids = bank_ids();

    let assignment = format!(
        "format: 1\ntitle: \"<Bank> & 'co'\"\nproblems: [{}]\n",
        ids.join(", ")
    );
    scratch.write("bank.yaml", assignment);
    // No sheet or solution has this layout in it.
    scratch.write("own/gallery.html", "");

    let generate = "generate bank.yaml --variants 3 --seed 1 --format html,md";
    scratch.run(&words(&format!("{generate} --out quick")));
    scratch.run(&words(&format!("{generate} --out full --layouts own")));

    for folder in ["sheets", "solutions", "print"] {
        let quick = tree(&scratch.path("quick").join(folder));
        let full = tree(&scratch.path("full").join(folder));

        assert!(!quick.is_empty());
        assert!(quick.keys().eq(full.keys()));
        for (name, page) in &quick {
            assert!(*page == full[name], "{folder}/{name}");
        }
    }
}
