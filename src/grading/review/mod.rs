//! The review loop: `review.csv` lists what needs a person, and what they type there is kept.

mod edits;
mod list;
mod rows;
mod stamp;
mod store;
mod students;

pub(crate) use edits::take_in;
pub(crate) use list::{table, why};
pub(crate) use store::Decisions;
