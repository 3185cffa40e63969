//! All the options that apply.

mod judge;
mod read;

pub(super) use judge::SelectionJudge;
pub(super) use read::read;
