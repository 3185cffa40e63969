//! Expressions: parsing, checking dimensions, evaluating, simplifying and typesetting.

mod ast;
mod branches;
mod evaluate;
pub(crate) mod functions;
mod lexer;
mod meter;
mod monomial;
pub(crate) mod notation;
mod parser;
mod piece;
mod plain;
mod rounding;
mod scope;
mod simplify;
mod typecheck;
mod types;
mod typeset;
mod value;

pub(crate) use ast::{Binder, Expr, Kind, Operator, Slot};
pub(crate) use branches::{decide, resolve_branches};
pub(crate) use evaluate::{Environment, evaluate, evaluate_with};
pub(crate) use meter::Meter;
pub(crate) use parser::parse;
pub(crate) use piece::Piece;
pub(crate) use plain::plain_text;
pub(crate) use rounding::nearly_equal;
pub(crate) use scope::{RESERVED, Scope};
pub(crate) use simplify::{Meaning, simplify};
pub(crate) use typecheck::{expect_type, type_of};
pub(crate) use types::{Type, Typing};
pub(crate) use typeset::tex;
pub(crate) use value::{Model, ModelKind, Ranking, Structure, Value};

#[cfg(test)]
mod tests;
