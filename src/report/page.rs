//! What the feedback pages and the class report have in common.

use crate::base::Result;
use crate::course::Settings;
use crate::render::{PageSetup, Theme};

/// A whole page of grades around the HTML of its `body`.
pub(super) fn whole_page(
    theme: &Theme,
    settings: &Settings,
    title: &str,
    body: &str,
) -> Result<String> {
    let setup = PageSetup {
        styles: &["grades.css"],
        math_font: true,
        paper: settings.paper,
        ..PageSetup::titled(title)
    };
    theme.page(&setup, body)
}
