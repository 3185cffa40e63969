//! Labels in order, largest first.

mod judge;
mod read;

pub(super) use judge::RankingJudge;
pub(super) use read::read;
