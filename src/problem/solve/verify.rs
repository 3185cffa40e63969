//! Compares steps with their independent routes.

use super::instance::Instance;
use super::solver::Solver;
use crate::base::{Error, Result};
use crate::expr::{Environment, Expr, Kind, Ranking, Value, evaluate};
use crate::problem::model::{Comparison, Tolerance, Verification, listed, whole};
use crate::units::Quantity;

const REPORTED_FIGURES: usize = 6;
/// The share by which a load from finite elements may miss the exact one.
const ROUTE_ERROR: f64 = 2e-4;

/// What the steps and their check give, where these differ.
struct Disagreement {
    by_steps: String,
    by_check: String,
    /// Whether no margin was allowed, since both are integers.
    is_exact: bool,
}

impl Disagreement {
    fn between(by_steps: impl ToString, by_check: impl ToString) -> Self {
        Self {
            by_steps: by_steps.to_string(),
            by_check: by_check.to_string(),
            is_exact: false,
        }
    }

    fn into_error(self, check: &Verification, instance: &Instance<'_>) -> Error {
        let template = instance.template;
        let step = &template.names[check.slot];
        let message = format!(
            "`{}` of `{}` disagrees with its independent check",
            step.name, template.id
        );

        let mut at_step = format!("the steps give {}", self.by_steps);
        let mut at_check = format!("the check gives {}", self.by_check);

        if check.compares_another_value()
            && let Ok(own) = instance.text_at(check.slot)
        {
            at_step = format!("the steps give {own}");
            at_check += &format!(" where `equals` is {}", self.by_steps);
        }

        if self.is_exact {
            at_check += ", and an integer must agree exactly";
        } else {
            at_check += &format!(", with a margin of {}", check.within);
        }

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
                Ok(Some(disagreement)) => disagreement.into_error(check, self),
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

    /// Whether `equals` puts something else in the place of the step.
    fn compares_another_value(&self) -> bool {
        match &self.comparison {
            Comparison::Equal { equals, .. } => {
                !matches!(equals.kind, Kind::Name(slot) if slot == self.slot)
            }
            Comparison::Order(_) | Comparison::Ticks(_) => false,
        }
    }

    fn compare(&self, solver: &mut Solver<'_>, margin: &Tolerance) -> Result<Option<Disagreement>> {
        match &self.comparison {
            Comparison::Equal { by, equals } => {
                let by_steps = evaluate(equals, solver)?;
                let by_check = evaluate(by, solver)?;

                if let Some(disagreement) = self.compare_integers(&by_steps, &by_check)
                    && !may_round_either_way(by, solver)
                {
                    return Ok(Some(disagreement));
                }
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

    /// A check that gives a fraction is not the same count, and is left to its margin.
    fn compare_integers(&self, by_steps: &Value, by_check: &Value) -> Option<Disagreement> {
        if !self.is_exact {
            return None;
        }

        let own = whole(by_steps.number().ok()?, &self.unit)?;
        let other = whole(by_check.number().ok()?, &self.unit)?;

        let mut disagreement = unless_equal(own.to_string(), other.to_string())?;
        disagreement.is_exact = true;
        Some(disagreement)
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

/// Whether `route` rounds a value so near a multiple that its own error decides the result.
fn may_round_either_way(route: &Expr, solver: &mut Solver<'_>) -> bool {
    let mut is_on_edge = false;

    route.walk(&mut |node| {
        if let Kind::Call(function, arguments) = &node.kind
            && function.usage.starts_with("round_")
            && let [value, step] = &arguments[..]
            && let (Ok(value), Ok(step)) = (solver.number(value), solver.number(step))
        {
            let multiples = value / step;
            let distance = (multiples - multiples.round()).abs();
            is_on_edge |= distance <= ROUTE_ERROR * multiples.abs();
        }
    });
    is_on_edge
}

fn unless_equal<T: PartialEq + ToString>(by_steps: T, by_check: T) -> Option<Disagreement> {
    if by_steps == by_check {
        return None;
    }
    Some(Disagreement::between(by_steps, by_check))
}
