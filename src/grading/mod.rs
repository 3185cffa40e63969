//! Grades a class: whose answers are whose, their marks, and the instructor's decisions.

mod by_part;
mod class;
mod decision;
mod decisions;
mod gradebook;
mod graded;
pub(crate) mod history;
pub(crate) mod inbox;
mod late_work;
pub(crate) mod lookalike;
mod marks;
pub(crate) mod online;
pub(crate) mod regrade;
pub(crate) mod review;

pub(crate) use class::{ClassWork, Sources, class_deadline, deadline, gather, reads_alike};
pub(crate) use decisions::Revision;
pub(crate) use gradebook::{GRADEBOOK, WORKBOOK};
pub use graded::Status;
pub(crate) use graded::{Graded, GradedPart};
pub(crate) use late_work::spare_earlier_work;
pub(crate) use marks::Marks;
pub use regrade::Outcome;
