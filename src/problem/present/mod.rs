//! Words a solved problem for its reader: texts, questions, keys, working and figures.

mod calculation;
mod command;
mod comparison;
mod digits;
mod figures;
mod key;
mod math_in_text;
mod plot;
mod printed;
mod prose;
mod question;
pub(crate) mod scene;
mod stretches;
mod structure;
mod tex;
mod verbatim;
mod working;

pub(crate) use command::shell_word;
pub(crate) use question::Response;

#[cfg(test)]
mod tests;
