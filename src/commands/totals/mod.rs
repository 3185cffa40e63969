//! The term's gradebook, from the grades of several assignments.

mod assignment;
mod run;
mod term;

pub use run::{TotalsOptions, totals};
pub use term::{AssignmentScore, Standing, TermAssignment, TermStudent, TermTotals};
