//! Grades a folder: reads the answers, marks them, applies the instructor's decisions and writes the results.

mod files;
mod grades;
mod options;
mod run;

pub use grades::{Grades, MarkChange, PartGrade, StudentGrade};
pub use options::{Deadline, GradeOptions, Keys, TimeZone};
pub use run::grade;
