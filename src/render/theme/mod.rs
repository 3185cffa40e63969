//! Layouts, style sheets and wording: built in, and replaced file by file from an instructor's
//! folder.

mod faults;
mod files;
mod filters;
mod layouts;
mod outline;
mod papers;

pub(crate) use layouts::{PageSetup, Theme};
pub(crate) use papers::{Contents, SetProblem, TextFormat};
