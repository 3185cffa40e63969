//! What is made from a graded class: gradebooks, feedback pages, statistics and the class report.

pub(crate) mod class_report;
pub(crate) mod feedback;
mod json;
mod results;
mod statistics;
pub(crate) mod tables;

pub(crate) use results::Results;
pub use statistics::Totals;
