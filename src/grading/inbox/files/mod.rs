//! Finding the files, unpacking zips, and telling text from workbooks.

mod archive;
mod content;
mod name;
mod opened;
mod search;

pub(super) use content::{Content, Document};
pub(crate) use name::FileName;
pub(crate) use opened::OpenedFiles;
pub(super) use opened::left_out;
