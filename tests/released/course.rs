//! `generate` and `grade`.

use std::path::Path;
use std::process::ExitCode;

use strutset::{Gradebook, Points, Score};

#[test]
fn a_class_is_issued_and_graded() -> strutset::Result<()> {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/reference");
    let assignment = fixtures.join("assignment.yaml");
    let roster = fixtures.join("roster.csv");
    let out = tempfile::tempdir().unwrap();

    let warnings: Vec<String> = strutset::generate(&assignment, &roster, out.path(), Some("1"))?;
    assert_eq!(warnings, [""; 0]);
    assert!(out.path().join("sheets/0012345.html").is_file());
    assert!(out.path().join("solutions/0012345.md").is_file());

    let gradebook = strutset::grade(out.path(), &[&fixtures.join("answers/wide.csv")])?;
    let Gradebook {
        scores,
        awaiting_review,
        warnings,
        ..
    } = gradebook.clone();
    let totals: Vec<_> = scores
        .iter()
        .map(|score| score.total.map(Points::value))
        .collect();
    assert_eq!(
        totals,
        [Some(2.0), Some(1.0), Some(0.0), None],
        "{gradebook:?}"
    );
    assert_eq!((awaiting_review, warnings), (0_usize, Vec::<String>::new()));

    let Score {
        student_id, max, ..
    } = scores[0].clone();
    assert_eq!((student_id, max.value()), ("0012345".to_owned(), 2.0));
    Ok(())
}

/// Compiles only while the whole program can be embedded in another.
const _: fn() -> ExitCode = strutset::cli::main;
