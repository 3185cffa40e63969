//! Compares steps with their independent routes.

use std::sync::Arc;

use super::{Instance, Tolerance};
use crate::base::{Error, Result, Span};
use crate::expr::{Expr, Slot, Value, evaluate};
use crate::units::{Quantity, Unit};

const REPORTED_FIGURES: usize = 6;

#[derive(Debug)]
pub(super) struct Verification {
    pub slot: Slot,
    pub span: Span,
    pub claim: Claim,
    pub within: Tolerance,
    /// The unit of what is compared.
    pub unit: Unit,
    pub note: Option<String>,
}

#[derive(Debug)]
pub(super) enum Claim {
    Equal {
        by: Expr,
        equals: Expr,
    },
    /// The step's order is also that of these values.
    Order(Vec<(Arc<str>, Expr)>),
}

impl Claim {
    pub fn exprs(&self) -> Vec<&Expr> {
        match self {
            Self::Equal { by, equals } => vec![by, equals],
            Self::Order(scores) => scores.iter().map(|(_, expr)| expr).collect(),
        }
    }
}

impl Instance<'_> {
    /// Checks every step that the template verifies against its independent route.
    ///
    /// # Errors
    /// The first step that disagrees, with both values.
    pub fn verify(&self) -> Result<()> {
        let template = self.template;
        template.verifications.iter().try_for_each(|check| {
            match self
                .disagreement(check)
                .map_err(|error| template.blame(error))?
            {
                None => Ok(()),
                Some((own, other)) => {
                    let error = Error::new(format!(
                        "`{}` of `{}` disagrees with its independent check",
                        template.names.name(check.slot),
                        template.id
                    ))
                    .label(
                        template.names[check.slot].span.clone(),
                        format!("the steps give {own}"),
                    )
                    .label(
                        check.span.clone(),
                        format!("the check gives {other}, with a margin of {}", check.within),
                    )
                    .help("correct the formula, or the structure that it is checked against");
                    Err(template.blame(error))
                }
            }
        })
    }

    /// What the steps and the route give, if they differ.
    fn disagreement(&self, check: &Verification) -> Result<Option<(String, String)>> {
        let mut solver = self.solver();
        let agree = |own: f64, other: f64| check.within.accepts(own, other, &check.unit);
        let shown =
            |value: f64| Quantity::rounded(value, &check.unit, REPORTED_FIGURES).to_string();
        Ok(match &check.claim {
            Claim::Equal { by, equals } => {
                match (evaluate(equals, &mut solver)?, evaluate(by, &mut solver)?) {
                    (Value::Number(own), Value::Number(other)) => {
                        (!agree(own, other)).then(|| (shown(own), shown(other)))
                    }
                    (Value::Truth(own), Value::Truth(other)) => {
                        (own != other).then(|| (own.to_string(), other.to_string()))
                    }
                    (own, other) => (own.label()? != other.label()?)
                        .then_some((own.label()?.to_string(), other.label()?.to_string())),
                }
            }
            Claim::Order(scores) => {
                let (own, other) = (self.value_at(check.slot).ranking()?, solver.rank(scores)?);
                let consistent = own.entries().windows(2).all(|pair| {
                    let [first, second] =
                        [0, 1].map(|index| other.score(&pair[index].0).unwrap_or(f64::NAN));
                    agree(first, second) || (first > second && pair[0].1 > pair[1].1)
                });
                (!consistent).then(|| (own.to_string(), other.to_string()))
            }
        })
    }
}
