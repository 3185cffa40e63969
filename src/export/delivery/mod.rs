//! Gets each student their own sheet, solution and feedback.
//!
//! `recipients` says who gets anything, `gradebook` who has a grade, and `files` what they get.
//! `moodle` and `mail` each pack that for one way of sending it.

mod files;
mod gradebook;
pub(crate) mod mail;
pub(crate) mod moodle;
mod recipients;

pub(crate) use files::Delivery;
pub use files::StudentFile;
pub(crate) use gradebook::Gradebook;
