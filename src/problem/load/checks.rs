//! Loads what a template is held to: its verifications and its examples.

use super::Reader;
use super::names::{score_type, scores};
use crate::base::Result;
use crate::base::yaml::Scalar;
use crate::expr::{Expr, Kind, Type, expect_type};
use crate::problem::Tolerance;
use crate::problem::example::{Example, Expectation};
use crate::problem::spec::{ExampleSpec, VerifySpec};
use crate::problem::template::{Names, Rule};
use crate::problem::verify::{Claim, Verification};
use crate::units::Quantity;

/// Wide enough for K = 0.7, which gives a load 0.24 % from the exact one.
const DEFAULT_MARGIN: Tolerance = Tolerance::Percent(0.5);

pub(super) fn verification(
    name: &Scalar,
    spec: &VerifySpec,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Verification> {
    let slot = name.read(|name| names.find(name, "step", names.step_slots()))?;
    let (claim, compared) = match (
        &spec.by,
        &spec.rank,
        names.step(slot).map(|step| &step.rule),
    ) {
        (None, Some(rank), Some(Rule::Rank(own))) if spec.equals.is_none() => {
            if rank.len() != own.len() || !own.iter().all(|(label, _)| rank.contains_key(&**label))
            {
                return Err(name
                    .error("this check ranks other labels than its step")
                    .help("give a value for each label of the step"));
            }
            let scores = scores(name, rank, reader)?;
            let compared = score_type(&scores, names)?;
            (Claim::Order(scores), compared)
        }
        (Some(by), None, Some(Rule::Is(_))) => {
            let by = reader.expr(by)?;
            let equals = spec
                .equals
                .as_ref()
                .map_or(Ok(Expr::made(Kind::Name(slot))), |equals| {
                    reader.expr(equals)
                })?;
            let compared = names.type_of_expr(&equals)?;
            expect_type(
                &by,
                if matches!(compared, Type::Ranking | Type::Structure(_)) {
                    Type::PURE
                } else {
                    compared
                },
                names,
                &[],
            )?;
            let used = by
                .names()
                .into_iter()
                .chain(equals.names())
                .map(|(used, _)| used);
            if !names.closure(used).contains(&slot)
                || matches!((&by.kind, &equals.kind), (Kind::Name(a), Kind::Name(b)) if a == b)
            {
                return Err(name
                    .error(format!("this check would pass whatever `{}` is", name.text))
                    .help(
                        "compare the step with another route, or build the structure from the step",
                    ));
            }
            (Claim::Equal { by, equals }, compared)
        }
        _ => {
            return Err(name
                .error(format!(
                    "the check of `{}` does not fit its step",
                    name.text
                ))
                .help("give `rank` for a ranking, and `by` for any other step"));
        }
    };
    let unit = match &claim {
        Claim::Equal { .. } if spec.equals.is_none() => names[slot].unit.clone(),
        _ => claim
            .exprs()
            .last()
            .and_then(|expr| names.unit_for(expr, compared))
            .unwrap_or_default(),
    };
    let within = spec
        .within
        .as_ref()
        .map_or(Ok(DEFAULT_MARGIN), |text| text.read(Tolerance::parse))?;
    if !within.fits(unit.dimension()) {
        return Err(name
            .error(format!("a margin of `{within}` does not fit {compared}"))
            .help("use a percentage"));
    }
    Ok(Verification {
        slot,
        span: name.span.clone(),
        claim,
        within,
        unit,
        note: spec.note.clone(),
    })
}

pub(super) fn example(spec: &ExampleSpec, reader: Reader<'_>, names: &Names) -> Result<Example> {
    for name in spec.given.keys() {
        name.read(|name| names.find(name, "parameter", names.param_slots()))?;
    }
    let expectation = |(name, written): (&Scalar, &Scalar)| {
        let slot = name.read(|name| names.find(name, "step", names.step_slots()))?;
        let entry = &names[slot];
        let expectation = match entry.type_of.dimension() {
            None => Expectation::Text(written.text.trim().to_owned()),
            Some(_) if entry.symbolic => {
                let formula = reader.expr(written)?;
                expect_type(&formula, entry.type_of, names, &[])
                    .map(|()| Expectation::Formula(formula))?
            }
            Some(due) => {
                let quantity = Some(written.read(str::parse::<Quantity>)?)
                    .filter(|quantity| quantity.unit.dimension() == due);
                let refusal = || {
                    written
                        .error(format!("expected {}", entry.type_of))
                        .help(format!("write it like `1.23 {}`", entry.unit))
                };
                Expectation::Quantity(quantity.ok_or_else(refusal)?)
            }
        };
        Ok((slot, expectation, written.span.clone()))
    };
    Ok(Example {
        given: spec
            .given
            .iter()
            .map(|(name, value)| (name.clone(), value.clone()))
            .collect(),
        expect: spec.expect.iter().map(expectation).collect::<Result<_>>()?,
    })
}
