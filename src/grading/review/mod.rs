//! The review loop: `review.csv` lists what needs a person, and what they type there is kept as decisions.

mod edits;
mod entry;
mod list;
mod stamp;
mod store;

pub(crate) use edits::take_in;
pub(crate) use list::{table, why};
pub(crate) use store::Decisions;
