//! Issues an assignment and writes its folder. Nothing is put in place until everything has been
//! made.

mod earlier;
mod job;
mod leftovers;
#[cfg(not(feature = "pdf"))]
mod no_printing;
mod options;
mod papers;
#[cfg(feature = "pdf")]
mod printing;
mod relinking;
mod renaming;
mod selection;
mod spool;
mod students;
mod writing;

pub(super) use job::Job;
pub use job::{Generated, generate};
pub use options::{Class, Format, GenerateOptions};
pub use papers::PdfCounts;
pub(super) use relinking::relink_pages;
pub(super) use renaming::rename_pages;
pub use selection::{PrintOptions, Printable};
