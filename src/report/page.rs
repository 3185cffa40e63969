//! What the feedback pages and the class report have in common.

use crate::base::Result;
use crate::course::Settings;
use crate::render::{Shell, Theme};

/// A whole page of grades around the HTML of its `body`.
pub(super) fn whole_page(
    theme: &Theme,
    settings: &Settings,
    title: &str,
    body: &str,
) -> Result<String> {
    let shell = Shell {
        styles: &["grades.css"],
        math_font: true,
        paper: settings.paper,
        ..Shell::titled(title)
    };
    theme.page(&shell, body)
}
