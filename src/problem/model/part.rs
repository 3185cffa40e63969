//! The asked steps.

use std::sync::Arc;

use super::points::Points;
use super::precision::Precision;
use super::prose::Prose;
use super::tolerance::{StatedTolerance, Tolerance};
use crate::expr::Slot;
use crate::units::Unit;

/// A step that the student answers.
#[derive(Debug)]
pub(crate) struct Part {
    pub slot: Slot,
    pub prompt: Option<Prose>,
    pub hint: Option<Prose>,
    pub points: Points,
    pub tolerance: StatedTolerance,
    pub precision: Precision,
    /// Whether a selection that is partly right earns part of the points.
    pub partial: bool,
    pub kind: AnswerKind,
    /// The other parts that it is computed from, by index.
    pub follows: Vec<usize>,
}

#[derive(Debug)]
pub(crate) enum AnswerKind {
    Number,
    /// The labels to put in order, as the template lists them.
    Ranking(Vec<Arc<str>>),
    /// The options' labels; the sheet numbers them from 1.
    Choice(Vec<Arc<str>>),
    /// Any number of options, by their labels. The sheet adds a last one for none of them.
    Selection(Vec<Arc<str>>),
    /// A formula in these symbols.
    Formula(Vec<Slot>),
}

impl Part {
    /// Whether `tolerance` can apply; a formula has no unit to measure a distance in.
    pub fn takes(&self, tolerance: &Tolerance, unit: &Unit) -> bool {
        match self.kind {
            AnswerKind::Number if self.precision == Precision::Integer => false,
            AnswerKind::Number => tolerance.fits(unit.dimension()),
            AnswerKind::Ranking(_)
            | AnswerKind::Choice(_)
            | AnswerKind::Selection(_)
            | AnswerKind::Formula(_) => {
                matches!(tolerance, Tolerance::Percent(_))
            }
        }
    }
}
