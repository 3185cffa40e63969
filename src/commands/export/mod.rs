//! Takes an assignment to a course site: as a quiz, or as each student's own files.

mod mail;
mod moodle_files;
mod quiz;
mod source;

pub use mail::{Drafts, MailOptions, export_mail};
pub use moodle_files::{MoodleFiles, MoodleFilesOptions, MoodleZip, export_moodle_files};
pub use quiz::{ExportOptions, Exported, ExportedPool, export};
