//! Marking answers and reporting on them.

mod class;
pub(crate) mod demo;
mod graded;
pub(crate) mod inbox;
mod json;
mod lookalike;

pub(crate) mod output;

mod regrade;
mod review;
mod run;
mod statistics;

pub use crate::marking::{Mark, Verdict};
pub(crate) use crate::marking::{Marker, Note};
pub(crate) use class::deadline;
pub(crate) use graded::Status;
pub(crate) use regrade::{Change, Outcome};
pub(crate) use review::FILE as REVIEW_FILE;
pub(crate) use run::{Grades, Keys, Request, grade};
