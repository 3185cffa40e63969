//! What a template is held to: conditions, independent checks and known results.

use super::step::Score;
use super::tick::Tick;
use super::tolerance::Tolerance;
use crate::base::Span;
use crate::base::yaml::Scalar;
use crate::expr::{Expr, Slot};
use crate::units::{Quantity, Unit};

/// One of `require` or `valid`.
#[derive(Debug)]
pub(crate) struct Condition {
    pub expr: Expr,
    /// The condition as written, or what to say when it fails.
    pub text: String,
}

/// The check of a step against an independent route.
#[derive(Debug)]
pub(crate) struct Verification {
    pub slot: Slot,
    pub span: Span,
    pub comparison: Comparison,
    pub within: Tolerance,
    /// Whether it gives an integer step itself, and the author has allowed it no margin.
    pub is_exact: bool,
    /// The unit of what is compared.
    pub unit: Unit,
    pub note: Option<String>,
}

impl Verification {
    /// Wide enough for K = 0.7, which gives a load 0.24 % from the exact one.
    pub const DEFAULT_MARGIN: Tolerance = Tolerance::Percent(0.5);
}

/// What a check compares.
#[derive(Debug)]
pub(crate) enum Comparison {
    Equal {
        by: Expr,
        equals: Expr,
    },
    /// The step's order is also that of these values.
    Order(Vec<Score>),
    /// The step's ticks are also these.
    Ticks(Vec<Tick>),
}

impl Comparison {
    pub fn exprs(&self) -> Vec<&Expr> {
        match self {
            Self::Equal { by, equals } => vec![by, equals],
            Self::Order(scores) => scores.iter().map(|score| &score.expr).collect(),
            Self::Ticks(ticks) => ticks.iter().filter_map(Tick::condition).collect(),
        }
    }
}

/// Known results for some values of the parameters.
#[derive(Debug)]
pub(crate) struct Example {
    /// Each parameter's name and value.
    pub given: Vec<(Scalar, Scalar)>,
    pub expect: Vec<Expectation>,
}

/// The known result of one step.
#[derive(Debug)]
pub(crate) struct Expectation {
    pub slot: Slot,
    pub result: Expected,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum Expected {
    Quantity(Quantity),
    Formula(Expr),
    /// A label, or a ranking or a selection as it is printed.
    Text(String),
}
