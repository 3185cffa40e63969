//! Reads a template's expressions and texts, knowing its names and which of them a sheet may show.

use std::sync::Arc;

use crate::base::yaml::Scalar;
use crate::base::{Error, Result, limits};
use crate::expr::{Expr, Scope, Slot, parse};
use crate::problem::prose::{Prose, Vocabulary};
use crate::problem::spec::TextSpec;

/// What a text may do with a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Standing {
    Given,
    /// Only a solution may quote it.
    Computed,
    Structure,
}

#[derive(Clone, Copy)]
pub(in crate::problem) struct Reader<'a> {
    pub(super) names: &'a [Arc<str>],
    pub(super) standings: &'a [Standing],
    pub(super) on_sheet: bool,
}

impl Reader<'_> {
    /// A reader that refuses whatever could give an answer away.
    pub fn for_sheet(self) -> Self {
        Self {
            on_sheet: true,
            ..self
        }
    }

    fn refusal(&self, slot: Slot) -> Option<Error> {
        let name = &self.names[slot.0];
        (self.on_sheet && self.standings[slot.0] != Standing::Given).then(|| {
            Error::new(format!(
                "the sheet cannot show `{name}`, which is part of the solution"
            ))
            .help("quote parameters only; a step that is meant to be given takes `show: sheet`")
        })
    }

    pub fn expr(&self, text: &Scalar) -> Result<Expr> {
        self.expr_with(text, &[])
    }

    /// An expression that may also use the variables `locals`.
    pub fn expr_with(&self, text: &Scalar, locals: &[&str]) -> Result<Expr> {
        text.within(limits::EXPRESSION_BYTES, "expression")?;
        let expr = parse(
            &text.text,
            Scope {
                names: self.names,
                locals,
            },
            &|range| text.place(range),
        )?;
        let refused = expr
            .names()
            .into_iter()
            .find_map(|(slot, span)| Some(self.refusal(slot)?.at(&span)));
        refused.map_or(Ok(expr), Err)
    }

    fn prose(
        &self,
        spec: &TextSpec,
        compile: fn(&TextSpec, Vocabulary<'_>) -> Result<Prose>,
    ) -> Result<Prose> {
        let refusal = |slot: Slot| match self.standings[slot.0] {
            Standing::Structure => Some(
                Error::new("a text cannot quote a structure")
                    .help("remove it; its figure is placed for you"),
            ),
            _ => self.refusal(slot),
        };
        compile(
            spec,
            Vocabulary {
                names: self.names,
                refusal: &refusal,
            },
        )
    }

    pub fn markdown(&self, spec: &TextSpec) -> Result<Prose> {
        self.prose(spec, Prose::markdown)
    }

    pub fn tex(&self, spec: &TextSpec) -> Result<Prose> {
        self.prose(spec, Prose::tex)
    }
}
