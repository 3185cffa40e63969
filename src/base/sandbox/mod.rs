//! Runs the Tera in a problem's texts.
//!
//! A problem may come from a stranger, so the work and the output are bounded.

mod checks;
mod tags;

use std::cell::Cell;

use tera::{Context, Delimiters, ErrorKind, Kwargs, State, Tera, TeraResult};

use super::limits::TEMPLATE_LOOP_TURNS;
use super::{Error, Result};
pub(crate) use tags::value_tags;
use tags::{BLOCK, COMMENT, VALUE};

const NAME: &str = "text";
const LONGEST_OUTPUT: usize = 1 << 18;
/// Making this many items of a range costs as much as one turn of a loop.
const ITEMS_PER_TURN: usize = 100;

thread_local! {
    static TURNS_LEFT: Cell<usize> = const { Cell::new(0) };
}

/// A text with Tera between `<< >>` and `<% %>`, which keeps it clear of TeX's braces.
#[derive(Debug)]
pub(crate) struct Script(Box<Tera>);

impl Script {
    pub fn compile(text: &str) -> Result<Self> {
        let metered = checks::metered(text)?;
        let delimiters = Delimiters {
            block_start: BLOCK.open.into(),
            block_end: BLOCK.close.into(),
            variable_start: VALUE.open.into(),
            variable_end: VALUE.close.into(),
            comment_start: COMMENT.open.into(),
            comment_end: COMMENT.close.into(),
        };

        let mut tera = Tera::new();
        tera.set_delimiters(delimiters).map_err(explain)?;
        tera.register_function("range", range);
        tera.register_function("turn", turn);
        tera.add_raw_template(NAME, &metered).map_err(explain)?;

        Ok(Self(Box::new(tera)))
    }

    /// The names that it reads, sorted.
    pub fn variables(&self) -> Vec<&str> {
        let read = self.0.get_template_variables(NAME).unwrap_or_default();

        let mut names = Vec::from_iter(read);
        names.sort_unstable();

        names
    }

    pub fn run(&self, context: &Context) -> Result<String> {
        TURNS_LEFT.set(TEMPLATE_LOOP_TURNS);

        let mut output = BoundedOutput(Vec::with_capacity(512));
        let rendered = self.0.render_to(NAME, context, &mut output);
        rendered.map_err(explain)?;

        Ok(String::from_utf8(output.0).expect("Tera writes text"))
    }
}

struct BoundedOutput(Vec<u8>);

impl std::io::Write for BoundedOutput {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.0.len() + bytes.len() > LONGEST_OUTPUT {
            return Err(std::io::ErrorKind::FileTooLarge.into());
        }

        self.0.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

fn spend(turns: usize) -> TeraResult<()> {
    let Some(left) = TURNS_LEFT.get().checked_sub(turns) else {
        TURNS_LEFT.set(0);

        let cause = format!("its loops turn more than {TEMPLATE_LOOP_TURNS} times");
        return Err(tera::Error::message(cause));
    };

    TURNS_LEFT.set(left);
    Ok(())
}

/// Pays for one turn of a loop, and prints nothing.
fn turn(_: Kwargs, _: &State) -> TeraResult<&'static str> {
    spend(1)?;

    Ok("")
}

fn range(arguments: Kwargs, _: &State) -> TeraResult<Vec<i64>> {
    let start = arguments.get::<i64>("start")?.unwrap_or(0);
    let end = arguments.must_get::<i64>("end")?;
    let step = arguments.get::<usize>("step_by")?.unwrap_or(1).max(1);

    let values: Vec<i64> = (start..end)
        .step_by(step)
        .take(TEMPLATE_LOOP_TURNS + 1)
        .collect();

    // The loop pays for each turn; a list that is never looped over is paid for more cheaply.
    if values.len() > TEMPLATE_LOOP_TURNS {
        spend(values.len())?;
    } else {
        spend(values.len() / ITEMS_PER_TURN)?;
    }

    Ok(values)
}

fn explain(fault: tera::Error) -> Error {
    let cause = match fault.kind() {
        ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
            report.message().to_owned()
        }
        ErrorKind::Io(_) => format!("it grows past {LONGEST_OUTPUT} bytes"),
        _ => {
            let report = fault.to_string();
            report.lines().next().unwrap_or_default().to_owned()
        }
    };

    Error::new(format!("cannot fill in this text: {cause}")).help(
        "write a value as `<< name >>` and a condition as `<% if … %> … <% endif %>`, \
         and keep loops short",
    )
}

#[cfg(test)]
mod tests;
