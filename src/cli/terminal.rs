//! Results go to standard output; errors, warnings and progress go to standard error.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use miette::{GraphicalReportHandler, GraphicalTheme};
use serde::Serialize;

use crate::base::{Error, Result};

/// Text from a file must not be able to steer the terminal.
fn harmless(text: impl Display) -> String {
    text.to_string().replace(
        |sign: char| sign.is_control() && sign != '\n' && sign != '\t',
        "\u{fffd}",
    )
}

/// Prints a line of results. A reader that has gone away, as `head` does, is no failure.
pub(super) fn say(line: impl Display) {
    let _ = writeln!(io::stdout(), "{}", harmless(line));
}

pub(super) fn warn(warning: impl Display) {
    let _ = writeln!(io::stderr(), "warning: {}", harmless(warning));
}

pub(super) fn say_json(value: &impl Serialize) -> Result<()> {
    let mut out = io::BufWriter::new(io::stdout().lock());
    let written = serde_json::to_writer_pretty(&mut out, value)
        .map_err(io::Error::from)
        .and_then(|()| writeln!(out))
        .and_then(|()| out.flush());
    match written {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::io("write to", "standard output".as_ref(), &cause))
        }
        _ => Ok(()),
    }
}

/// An error with the lines that it points to, after `heading`.
pub(super) fn describe(heading: &str, error: &Error, colour: bool) -> String {
    let mut theme = if colour {
        GraphicalTheme::unicode()
    } else {
        GraphicalTheme::unicode_nocolor()
    };
    theme.characters.error = format!("{heading}:");
    let mut text = String::new();
    match GraphicalReportHandler::new_themed(theme)
        .with_wrap_lines(false)
        .render_report(&mut text, error)
    {
        Ok(()) => text.trim_start().to_owned(),
        Err(_) => format!("{heading}: {error}\n"),
    }
}

fn show(heading: &str, error: &Error) {
    let colour = io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    let _ = write!(io::stderr(), "{}", describe(heading, error, colour));
}

pub(super) fn report(error: &Error) {
    show("error", error);
}

/// Reports an error that does not stop the command.
pub(super) fn warn_of(error: &Error) {
    show("warning", error);
}

/// A bar that shows only when standard error is a terminal, and clears itself.
pub(super) fn progress(doing: &'static str, total: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg:12} {wide_bar} {pos}/{len}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(total as u64)
        .with_style(style)
        .with_message(doing)
        .with_finish(ProgressFinish::AndClear)
}

/// `1 sheet`, `2 sheets`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
