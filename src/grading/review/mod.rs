//! The review loop: `review.csv` lists what needs a person, and what they type there is kept as decisions.

mod edits;
mod entry;
mod list;
mod stamp;
mod store;

pub(super) use edits::take_in;
pub(super) use list::{table, why};
pub(super) use store::Decisions;
pub(crate) use store::Ruling;

/// The list's name in the folder of grades.
pub(crate) const FILE: &str = "review.csv";
