//! Grades a class: whose answers are whose, their marks, and the instructor's decisions.

mod class;
mod decision;
mod graded;
pub(crate) mod inbox;
pub(crate) mod lookalike;
pub(crate) mod regrade;
pub(crate) mod review;

pub(crate) use class::{Sources, StudentWork, deadline, gather};
pub use graded::Status;
pub(crate) use graded::{Graded, GradedPart};
pub use regrade::Outcome;
