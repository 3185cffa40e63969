//! One student's answers on lines of their own, such as `1a: 250 kN`.

mod correction;
mod label;
mod lines;
mod mail;
mod model;
mod parse;
mod same_line;
mod unlabelled;

pub(super) use lines::{lines_of_sheet, lines_of_text};
pub(super) use mail::is_encoded_mail;
pub(super) use model::List;
pub(super) use parse::starts_with_part;

#[cfg(test)]
mod tests;
