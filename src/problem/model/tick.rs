//! The options of a tick-all-that-apply, and when each applies.

use std::sync::Arc;

use crate::expr::Expr;

/// Stands for a selection without any option.
pub(crate) const NO_TICKS: &str = "none";

#[derive(Debug)]
pub(crate) struct Tick {
    pub label: Arc<str>,
    pub applies: Applies,
}

#[derive(Debug)]
pub(crate) enum Applies {
    Always,
    Never,
    If(Expr),
}

impl Tick {
    pub fn condition(&self) -> Option<&Expr> {
        match &self.applies {
            Applies::If(condition) => Some(condition),
            Applies::Always | Applies::Never => None,
        }
    }
}

/// Ticked labels as an author writes them: `A, C`, or `none`.
pub(crate) fn listed(labels: &[Arc<str>]) -> String {
    if labels.is_empty() {
        NO_TICKS.to_owned()
    } else {
        labels.join(", ")
    }
}
