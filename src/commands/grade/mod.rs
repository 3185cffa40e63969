//! Grades a folder: reads the answers, marks them, applies the instructor's decisions and writes
//! the results.

mod files;
mod grades;
mod jobs;
mod marked;
mod options;
mod receive;
mod remember;
mod run;

pub(super) use files::{REPORT, feedback_page};
pub use grades::{Grades, MarkChange, PartGrade, StudentGrade};
pub use jobs::grade;
pub(super) use jobs::{grade_for_review, grade_kept};
pub use options::{Deadline, EarlierFiles, GradeOptions, Keys, TimeZone};
pub use remember::TotalChange;
pub(super) use run::Review;
