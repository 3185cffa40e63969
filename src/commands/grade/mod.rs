//! Grades a folder: reads the answers, marks them, applies the instructor's decisions and writes
//! the results.

mod files;
mod grades;
mod options;
mod receive;
mod remember;
mod run;

pub use grades::{Grades, MarkChange, PartGrade, StudentGrade};
pub use options::{Deadline, EarlierFiles, GradeOptions, Keys, TimeZone};
pub use remember::TotalChange;
pub use run::grade;
pub(super) use run::grade_kept;
