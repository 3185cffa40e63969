//! An error as text, with the lines that it points to.

use miette::{GraphicalReportHandler, GraphicalTheme};

use super::Error;

impl Error {
    /// The cause after `heading`, then the offending lines and the remedy.
    pub(crate) fn with_lines(&self, heading: &str, colour: bool) -> String {
        let mut theme = if colour {
            GraphicalTheme::unicode()
        } else {
            GraphicalTheme::unicode_nocolor()
        };
        theme.characters.error = format!("{heading}:");
        let handler = GraphicalReportHandler::new_themed(theme).with_wrap_lines(false);

        let mut text = String::new();
        match handler.render_report(&mut text, self) {
            Ok(()) => text.trim_start().to_owned(),
            Err(_) => format!("{heading}: {self}\n"),
        }
    }
}
