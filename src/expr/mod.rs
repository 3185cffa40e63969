//! Expressions: parsing, checking dimensions, evaluating, simplifying and typesetting.

mod ast;
mod evaluate;
pub(crate) mod functions;
mod lexer;
mod monomial;
pub(crate) mod notation;
mod parser;
mod plain;
mod simplify;
mod types;
mod typeset;
mod value;

pub(crate) use ast::{Binder, Expr, Kind, Operator, Slot};
pub(crate) use evaluate::{
    Environment, Meter, evaluate, evaluate_with, nearly_equal, resolve_branches,
};
pub(crate) use parser::{RESERVED, Scope, parse};
pub(crate) use plain::plain_text;
pub(crate) use simplify::{Meaning, simplify};
pub(crate) use types::{Type, Typing, expect_type, type_of};
pub(crate) use typeset::{Piece, tex};
pub(crate) use value::{Model, ModelKind, Ranking, Value};

#[cfg(test)]
mod tests;
