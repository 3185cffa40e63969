//! The types of expressions, and what is known of names before any value exists.

use std::fmt;

use super::{ModelKind, Slot};
use crate::units::{Dimension, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Number(Dimension),
    /// A bare `0`, which fits any dimension.
    Zero,
    Truth,
    Label,
    Ranking,
    Selection,
    Structure(ModelKind),
}

impl Type {
    pub const PURE: Self = Self::Number(Dimension::NONE);

    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Number(dimension) => Some(dimension),
            Self::Zero => Some(Dimension::NONE),
            _ => None,
        }
    }

    /// The type that both fit, if there is one.
    pub fn unify(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Zero, Self::Number(_)) => Some(other),
            (Self::Number(_), Self::Zero) => Some(self),
            _ if self == other => Some(self),
            _ => None,
        }
    }
}

/// With its article: "a force".
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(dimension) => f.write_str(&dimension.with_article()),
            Self::Zero => f.write_str("a pure number"),
            Self::Truth => f.write_str("a condition"),
            Self::Label => f.write_str("a label"),
            Self::Ranking => f.write_str("a ranking"),
            Self::Selection => f.write_str("a set of ticks"),
            Self::Structure(kind) => write!(f, "a {}", kind.name()),
        }
    }
}

/// What is known of the names before a draw.
pub(crate) trait Typing {
    fn type_of(&self, slot: Slot) -> Type;

    fn name(&self, slot: Slot) -> &str;

    /// The unit that a number is shown in.
    fn unit(&self, slot: Slot) -> Option<&Unit>;

    /// Every label that a name can hold, if that is known.
    fn labels(&self, slot: Slot) -> Option<Vec<&str>>;
}
