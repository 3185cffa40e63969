//! The grading worksheet of a Moodle assignment, which tells who is behind each participant number.

mod columns;
mod identifier;
mod matching;
mod read;
#[cfg(test)]
mod tests;

pub(crate) use identifier::known_participant;
pub(crate) use read::{Participant, Worksheet};
