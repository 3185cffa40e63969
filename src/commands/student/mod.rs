//! One student: their history, an extension, a corrected id, or leaving the course.

mod changes;
mod options;
mod run;
mod story;

pub use options::{Enrolment, StudentOptions};
pub use run::{StudentHistory, student};
pub use story::{Happening, HappeningKind};
