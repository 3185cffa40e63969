//! Words a solved problem for its reader: texts, questions, keys, working and figures.

mod command;
mod figures;
mod key;
mod plot;
mod prose;
mod question;
pub(crate) mod scene;
mod structure;
mod tex;
mod working;

pub(crate) use command::shell_word;
pub(crate) use question::Response;
