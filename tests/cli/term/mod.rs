//! What happens to an assignment after its first grading.

mod generating_again;
mod late_work;
mod ledger;
mod more_files;
mod older_lists;
mod several_at_once;
mod students;
mod totals;
mod workbooks;

use crate::classroom::fixed_class;
use crate::support::Scratch;

/// Full marks, half marks, an answer for review, and an absence.
const ANSWERS: &str = "student_id,1a,1b
0012345,250 kN,3.5e6 mm^4
0012346,250 kN,9e6 mm^4
0012347,see my photo,3.5e6 mm^4
";
const TOTALS: [Option<f64>; 4] = [Some(2.0), Some(1.0), Some(1.0), None];

const GENERATE: &str = "generate assignment.yaml --roster=roster.csv --format=md --out=out";

fn graded() -> Scratch {
    let scratch = fixed_class();
    assert_eq!(scratch.grade(ANSWERS, &[]).totals(), TOTALS);
    scratch
}

/// The fixed class, with these lines added to its assignment.
fn class_with(lines: &str) -> Scratch {
    let scratch = fixed_class();
    scratch.edit(
        "assignment.yaml",
        "problems:",
        &format!("{lines}\nproblems:"),
    );
    scratch.issue();
    scratch
}
