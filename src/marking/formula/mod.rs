//! A formula in the template's symbols.

mod judge;
mod read;
mod remarks;
mod tokens;

pub(super) use judge::FormulaJudge;
pub(super) use read::read;
