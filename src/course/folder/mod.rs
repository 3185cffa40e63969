//! The folder of one assignment, and the one way in which it is written.
//!
//! A run holds the [`Folder`]'s lock, stages its files in an [`Update`], and commits them all or none.

mod journal;
mod lock;
mod record_files;
#[cfg(test)]
mod tests;
mod update;

pub(crate) use lock::Folder;
pub(crate) use update::Update;
