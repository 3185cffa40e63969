//! The class list.

mod columns;
pub(crate) mod heading;
mod id;
mod id_column;
mod layout;
mod list;
mod rows;
mod student;

pub(crate) use columns::RosterColumns;
pub(crate) use id::{StudentId, is_digits};
pub(crate) use id_column::looks_like_id;
pub(crate) use layout::above_the_end;
pub(crate) use list::Roster;
pub(crate) use student::Student;

#[cfg(test)]
mod tests;
