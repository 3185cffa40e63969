//! What an audit holds against a template.

use std::fmt;

use crate::base::Span;

/// Something that does not stop a template from loading, but may make its key wrong or unfair.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fault {
    pub cause: String,
    pub remedy: String,
    pub span: Span,
}

impl Fault {
    pub(super) fn new(span: &Span, cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            remedy: remedy.into(),
            span: span.clone(),
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; {}", self.cause, self.remedy)
    }
}
