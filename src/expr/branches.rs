//! Finds the branch that each `if` takes, and why, for a worked solution to show.

use super::{Environment, Expr, Kind, Operator, evaluate};
use crate::base::Result;

/// Replaces each `if` by the branch that it takes, and gives the comparisons that decided it.
pub(crate) fn resolve_branches(
    expr: &mut Expr,
    environment: &mut dyn Environment,
    reasons: &mut Vec<Expr>,
) -> Result<()> {
    while let Kind::If(arguments) = &expr.kind {
        *expr = taken_branch(arguments, environment, reasons)?.clone();
    }

    // Under a binder the branch may change with the bound variable.
    if let Kind::Bind(..) = expr.kind {
        return Ok(());
    }

    for child in expr.children_mut() {
        resolve_branches(child, environment, reasons)?;
    }

    Ok(())
}

fn taken_branch<'a>(
    arguments: &'a [Expr],
    environment: &mut dyn Environment,
    reasons: &mut Vec<Expr>,
) -> Result<&'a Expr> {
    let (branches, _) = arguments.as_chunks();

    for [condition, value] in branches {
        if decide(condition, environment, reasons)? {
            return Ok(value);
        }
    }

    Ok(&arguments[arguments.len() - 1])
}

/// Whether `condition` holds. The comparisons that decide it are added to `reasons`.
pub(crate) fn decide(
    condition: &Expr,
    environment: &mut dyn Environment,
    reasons: &mut Vec<Expr>,
) -> Result<bool> {
    let holds = evaluate(condition, environment)?.truth()?;

    let mut resolved = condition.clone();
    resolve_branches(&mut resolved, environment, &mut Vec::new())?;
    collect_reasons(resolved, holds, environment, reasons);

    Ok(holds)
}

/// The true comparisons of numbers that make `condition` come out as `outcome`.
fn collect_reasons(
    condition: Expr,
    outcome: bool,
    environment: &mut dyn Environment,
    reasons: &mut Vec<Expr>,
) {
    match condition.kind {
        Kind::Not(inner) => collect_reasons(*inner, !outcome, environment, reasons),
        Kind::Binary(Operator::And | Operator::Or, sides) => {
            for side in *sides {
                // A side that the other one made needless may have no value.
                let holds = evaluate(&side, environment).and_then(|value| value.truth());

                if holds.ok() == Some(outcome) {
                    collect_reasons(side, outcome, environment, reasons);
                }
            }
        }
        Kind::Binary(operator, sides) if !operator.tests_equality() => {
            let true_comparison = if outcome {
                Some(operator)
            } else {
                operator.opposite()
            };

            if let Some(operator) = true_comparison {
                reasons.push(Expr::made(Kind::Binary(operator, sides)));
            }
        }
        _ => {}
    }
}
