//! The syntax tree.

use std::sync::Arc;

use super::functions::Function;
use crate::base::Span;
use crate::units::{Numeral, Quantity, Unit};

/// The place of a name among those that a template defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Slot(pub usize);

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Literal(Quantity),
    Pi,
    Label(Arc<str>),
    Name(Slot),
    /// A bound variable: its place among those in scope, outermost first, and its name.
    Local(usize, Arc<str>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Binary(Operator, Box<[Expr; 2]>),
    Call(&'static Function, Vec<Expr>),
    /// Conditions and values in turn, then the value when no condition holds.
    If(Vec<Expr>),
    /// The variable's name, then the body, the two bounds and, for a root, optionally which one.
    Bind(Binder, Arc<str>, Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
}

impl Operator {
    pub fn compares(self) -> bool {
        self.opposite().is_some()
    }

    /// Whether it is one of `+`, `-`, `*`, `/` and `^`.
    pub(super) fn gives_number(self) -> bool {
        matches!(
            self,
            Self::Add | Self::Subtract | Self::Multiply | Self::Divide | Self::Power
        )
    }

    /// The comparison that holds when this one does not.
    pub fn opposite(self) -> Option<Self> {
        match self {
            Self::Less => Some(Self::AtLeast),
            Self::AtMost => Some(Self::Greater),
            Self::Greater => Some(Self::AtMost),
            Self::AtLeast => Some(Self::Less),
            Self::Equal => Some(Self::Unequal),
            Self::Unequal => Some(Self::Equal),
            _ => None,
        }
    }

    /// Whether it is `==` or `!=`.
    pub(super) fn tests_equality(self) -> bool {
        matches!(self, Self::Equal | Self::Unequal)
    }
}

/// An operation over a range of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Binder {
    Root,
    Argmin,
    Integral,
}

impl Binder {
    pub const ALL: [Self; 3] = [Self::Root, Self::Argmin, Self::Integral];

    pub fn name(self) -> &'static str {
        match self {
            Self::Root => "root",
            Self::Argmin => "argmin",
            Self::Integral => "integral",
        }
    }
}

impl Expr {
    /// An expression that stands in no source.
    pub fn made(kind: Kind) -> Self {
        Self { kind, span: 0..0 }
    }

    /// A number without a unit.
    pub fn pure(numeral: Numeral) -> Self {
        let unit = Unit::default();

        Self::made(Kind::Literal(Quantity { numeral, unit }))
    }

    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self {
            span: left.span.start..right.span.end,
            kind: Kind::Binary(operator, Box::new([left, right])),
        }
    }

    pub fn children(&self) -> &[Self] {
        match &self.kind {
            Kind::Negate(inner) | Kind::Not(inner) => std::slice::from_ref(inner),
            Kind::Binary(_, operands) => &operands[..],
            Kind::Call(_, arguments) | Kind::If(arguments) | Kind::Bind(_, _, arguments) => {
                arguments
            }
            _ => &[],
        }
    }

    pub fn children_mut(&mut self) -> &mut [Self] {
        match &mut self.kind {
            Kind::Negate(inner) | Kind::Not(inner) => std::slice::from_mut(inner),
            Kind::Binary(_, operands) => &mut operands[..],
            Kind::Call(_, arguments) | Kind::If(arguments) | Kind::Bind(_, _, arguments) => {
                arguments
            }
            _ => &mut [],
        }
    }

    /// Visits this node and all below it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        for child in self.children() {
            child.walk(visit);
        }
    }

    /// Whether this node or one below it passes the test.
    pub fn any(&self, test: &impl Fn(&Kind) -> bool) -> bool {
        test(&self.kind) || self.children().iter().any(|child| child.any(test))
    }

    /// Whether a name that it uses passes the test.
    pub fn uses(&self, test: impl Fn(Slot) -> bool) -> bool {
        self.any(&|kind| matches!(kind, &Kind::Name(slot) if test(slot)))
    }

    /// The names it uses, with where each stands.
    pub fn names(&self) -> Vec<(Slot, Span)> {
        let mut names = Vec::new();
        self.walk(&mut |node| {
            if let Kind::Name(slot) = node.kind {
                names.push((slot, node.span.clone()));
            }
        });

        names
    }
}
