//! Mistakes and alternatives.

use super::points::Share;
use super::prose::Prose;
use crate::base::Span;
use crate::expr::{Expr, Slot};

/// A mistake or an alternative: the calculation with some of it replaced.
#[derive(Debug)]
pub(crate) struct Variation {
    pub name: String,
    pub span: Span,
    pub replacements: Vec<(Slot, Expr)>,
    /// Every slot, after all that it depends on once the replacements are made.
    pub order: Vec<Slot>,
    pub feedback: Option<Prose>,
    pub credit: Share,
}

impl Variation {
    /// What it puts in the place of `slot`, if anything.
    pub fn replacement(&self, slot: Slot) -> Option<&Expr> {
        let (_, expr) = self
            .replacements
            .iter()
            .find(|(replaced, _)| *replaced == slot)?;
        Some(expr)
    }
}
