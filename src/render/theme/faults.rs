//! Says why a layout failed.

use tera::ErrorKind;

use crate::base::Error;
use crate::render::html::{TEX_REFUSAL, TEX_REMEDY};

/// Blames the layout, unless a filter refused an author's TeX.
pub(super) fn explain(fault: tera::Error) -> Error {
    if let ErrorKind::RenderingError(report) = fault.kind()
        && report.message().starts_with(TEX_REFUSAL)
    {
        return Error::new(report.message()).help(TEX_REMEDY);
    }

    let report = fault.to_string();
    let cause = report.trim_start_matches("error: ");
    Error::new(format!("cannot use a layout: {cause}"))
        .help("correct the layout, or remove it to use the built-in one")
}
