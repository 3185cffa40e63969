//! Entries of a zip.

use zip::DateTime;
use zip::write::SimpleFileOptions;

/// A fixed date makes the same content the same bytes.
pub(super) fn undated() -> SimpleFileOptions {
    SimpleFileOptions::default().last_modified_time(DateTime::DEFAULT)
}
