//! Checks the types and dimensions of an expression before any value exists.

mod checker;
mod errors;

pub(crate) use checker::{expect_type, type_of};
