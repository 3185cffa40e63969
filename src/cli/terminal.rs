//! Results go to standard output; errors, warnings and progress go to standard error.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use serde::Serialize;

pub(super) use crate::base::counted;
use crate::{Error, Result};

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

fn show(heading: &str, error: &Error) {
    let colour = io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    let _ = write!(io::stderr(), "{}", error.with_lines(heading, colour));
}

pub(super) fn report(error: &Error) {
    show("error", error);
}

/// Reports an error that does not stop the command.
pub(super) fn warn_of(error: &Error) {
    show("warning", error);
}
