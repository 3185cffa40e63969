//! One of several options.

mod judge;
mod read;
mod reasons;
mod terms;

pub(super) use judge::ChoiceJudge;
pub(super) use read::{read, spelt_out};
