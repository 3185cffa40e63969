//! Compares steps with their independent routes.

use super::instance::Instance;
use super::solver::Solver;
use crate::base::{Error, Result};
use crate::expr::{Environment, Ranking, Value, evaluate};
use crate::problem::model::{Comparison, Template, Tolerance, Verification, listed};
use crate::units::Quantity;

const REPORTED_FIGURES: usize = 6;

/// What the steps and their check give, where these differ.
struct Disagreement {
    by_steps: String,
    by_check: String,
}

impl Disagreement {
    fn between(by_steps: impl ToString, by_check: impl ToString) -> Self {
        Self {
            by_steps: by_steps.to_string(),
            by_check: by_check.to_string(),
        }
    }

    fn into_error(self, check: &Verification, template: &Template) -> Error {
        let step = &template.names[check.slot];
        let message = format!(
            "`{}` of `{}` disagrees with its independent check",
            step.name, template.id
        );

        let at_step = format!("the steps give {}", self.by_steps);
        let at_check = format!(
            "the check gives {}, with a margin of {}",
            self.by_check, check.within
        );

        Error::new(message)
            .label(step.span.clone(), at_step)
            .label(check.span.clone(), at_check)
            .help("correct the formula, or the structure that it is checked against")
    }
}

impl Instance<'_> {
    /// Checks every step that the template verifies against its independent route.
    ///
    /// # Errors
    /// The first step that disagrees, with both values.
    pub fn verify(&self) -> Result<()> {
        let template = self.template;

        for check in &template.verifications {
            let error = match check.compare(&mut self.solver(), &check.within) {
                Ok(None) => continue,
                Ok(Some(disagreement)) => disagreement.into_error(check, template),
                Err(error) => error,
            };
            return Err(template.blame(error));
        }
        Ok(())
    }
}

impl Verification {
    /// Whether its two sides lie within `margin` in the working of `solver`.
    pub(in crate::problem) fn agrees(
        &self,
        solver: &mut Solver<'_>,
        margin: &Tolerance,
    ) -> Result<bool> {
        Ok(self.compare(solver, margin)?.is_none())
    }

    fn compare(&self, solver: &mut Solver<'_>, margin: &Tolerance) -> Result<Option<Disagreement>> {
        match &self.comparison {
            Comparison::Equal { by, equals } => {
                let by_steps = evaluate(equals, solver)?;
                let by_check = evaluate(by, solver)?;

                self.compare_values(&by_steps, &by_check, margin)
            }
            Comparison::Ticks(ticks) => {
                let by_steps = solver.value(self.slot)?;
                let by_check = solver.select(ticks)?;

                Ok(unless_equal(
                    listed(by_steps.selection()?),
                    listed(&by_check),
                ))
            }
            Comparison::Order(scores) => {
                let by_steps = solver.value(self.slot)?;
                let by_check = solver.rank(scores)?;

                Ok(self.compare_orders(by_steps.ranking()?, &by_check, margin))
            }
        }
    }

    fn compare_values(
        &self,
        by_steps: &Value,
        by_check: &Value,
        margin: &Tolerance,
    ) -> Result<Option<Disagreement>> {
        match (by_steps, by_check) {
            (&Value::Number(own), &Value::Number(other)) => {
                if margin.accepts(own, other, &self.unit) {
                    return Ok(None);
                }

                let shown = |value| Quantity::rounded(value, &self.unit, REPORTED_FIGURES);
                Ok(Some(Disagreement::between(shown(own), shown(other))))
            }
            (Value::Truth(own), Value::Truth(other)) => Ok(unless_equal(own, other)),
            _ => Ok(unless_equal(by_steps.label()?, by_check.label()?)),
        }
    }

    fn compare_orders(
        &self,
        by_steps: &Ranking,
        by_check: &Ranking,
        margin: &Tolerance,
    ) -> Option<Disagreement> {
        for neighbours in by_steps.entries().windows(2) {
            let (upper_label, upper_score) = &neighbours[0];
            let (lower_label, lower_score) = &neighbours[1];
            let upper_checked = by_check.score(upper_label).unwrap_or(f64::NAN);
            let lower_checked = by_check.score(lower_label).unwrap_or(f64::NAN);

            // Within the margin, the check cannot tell the two apart.
            let are_close = margin.accepts(upper_checked, lower_checked, &self.unit);
            let are_in_order = upper_checked > lower_checked && upper_score > lower_score;

            if !are_close && !are_in_order {
                return Some(Disagreement::between(by_steps, by_check));
            }
        }

        None
    }
}

fn unless_equal<T: PartialEq + ToString>(by_steps: T, by_check: T) -> Option<Disagreement> {
    if by_steps == by_check {
        return None;
    }
    Some(Disagreement::between(by_steps, by_check))
}
