//! Matching numbers, emails and the names that an LMS writes to students.

mod identifier;
mod identify;
mod index;

pub(super) use identifier::{Identification, Identifier, Match};
pub(super) use index::{Students, may_be_year};
