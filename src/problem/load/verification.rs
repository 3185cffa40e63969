//! Loads the checks of steps against independent routes.

use super::reader::Reader;
use super::step::{reason, scores};
use super::tick;
use super::types::type_of_scores;
use crate::base::Result;
use crate::base::yaml::{Map, Scalar};
use crate::expr::{Expr, Kind, Slot, Type};
use crate::problem::model::{Comparison, Names, Rule, Score, Tolerance, Verification};
use crate::problem::spec::VerifySpec;

/// The names that `unshown` lists.
pub(super) fn unshown(specs: &Map<Scalar>, names: &Names) -> Result<Vec<Slot>> {
    let mut slots = Vec::new();

    for (name, written) in specs.iter() {
        reason(written)?;
        slots.push(name.read(|name| names.find_param(name))?);
    }
    Ok(slots)
}

pub(super) fn compile_all(
    specs: &Map<VerifySpec>,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<Verification>> {
    specs
        .iter()
        .map(|(name, spec)| compile(name, spec, reader, names))
        .collect()
}

fn compile(
    name: &Scalar,
    spec: &VerifySpec,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Verification> {
    let slot = name.read(|name| names.find_step(name))?;
    let (comparison, compared) = comparison(name, slot, spec, reader, names)?;

    let unit = if spec.by.is_some() && spec.equals.is_none() {
        names[slot].unit.clone()
    } else {
        let last = comparison.exprs().pop();
        last.and_then(|expr| names.unit_for(expr, compared))
            .unwrap_or_default()
    };

    let within = match &spec.within {
        Some(written) => written.read(Tolerance::parse)?,
        None => Verification::DEFAULT_MARGIN,
    };
    if !within.fits(unit.dimension()) {
        return Err(name
            .error(format!("a margin of `{within}` does not fit {compared}"))
            .help("use a percentage"));
    }

    Ok(Verification {
        slot,
        span: name.span.clone(),
        comparison,
        within,
        is_exact: names.is_integer(slot) && spec.equals.is_none() && spec.within.is_none(),
        unit,
        note: spec.note.clone(),
    })
}

/// What the check compares, and the type of the compared values.
fn comparison(
    name: &Scalar,
    slot: Slot,
    spec: &VerifySpec,
    reader: Reader<'_>,
    names: &Names,
) -> Result<(Comparison, Type)> {
    let rule = names.step(slot).map(|step| &step.rule);

    match (&spec.by, &spec.rank, &spec.tick, rule) {
        (None, None, Some(written), Some(Rule::Tick(_))) if spec.equals.is_none() => {
            let ticks = tick::compile(name, written, names.options(slot), reader)?;

            tick::check_types(&ticks, names)?;
            Ok((Comparison::Ticks(ticks), Type::Selection))
        }
        (None, Some(rank), None, Some(Rule::Rank(own_scores))) if spec.equals.is_none() => {
            require_same_labels(name, rank, own_scores)?;

            let scores = scores(name, rank, reader)?;
            let compared = type_of_scores(&scores, names)?;
            Ok((Comparison::Order(scores), compared))
        }
        (Some(by), None, None, Some(Rule::Is(_))) => {
            let by = reader.expr(by)?;
            let equals = match &spec.equals {
                Some(written) => reader.expr(written)?,
                None => Expr::made(Kind::Name(slot)),
            };

            if spec.equals.is_none() {
                refuse_bare_factor(slot, &by, names)?;
            }

            let compared = type_of_sides(&by, &equals, names)?;
            if !can_fail(slot, &by, &equals, names) {
                return Err(name
                    .error(format!("this check would pass whatever `{}` is", name.text))
                    .help(
                        "compare the step with another route, or build the structure from the step",
                    ));
            }
            Ok((Comparison::Equal { by, equals }, compared))
        }
        _ => {
            let message = format!("the check of `{}` does not fit its step", name.text);
            Err(name
                .error(message)
                .help("give `rank` for a ranking, `tick` for ticks, and `by` for any other step"))
        }
    }
}

fn require_same_labels(name: &Scalar, rank: &Map<Scalar>, own_scores: &[Score]) -> Result<()> {
    let ranks_each = own_scores
        .iter()
        .all(|score| rank.contains_key(&*score.label));
    if ranks_each && rank.len() == own_scores.len() {
        return Ok(());
    }

    Err(name
        .error("this check ranks other labels than its step")
        .help("give a value for each label of the step"))
}

/// A load factor is a pure number, and so cannot be the value of a step that has a unit.
fn refuse_bare_factor(slot: Slot, by: &Expr, names: &Names) -> Result<()> {
    let Kind::Call(function, _) = &by.kind else {
        return Ok(());
    };
    if !function.usage.starts_with("fe_factor(") || !names[slot].has_dimension() {
        return Ok(());
    }

    let remedy = format!(
        "`fe_factor` multiplies the structure's loads; \
         if it buckles at `{}`, add `equals: 1`, or `equals:` the factor of safety",
        names.name(slot)
    );
    let fits = names.expect_type(by, names[slot].type_of);
    fits.map_err(|error| error.help(remedy))
}

fn type_of_sides(by: &Expr, equals: &Expr, names: &Names) -> Result<Type> {
    let compared = names.type_of_expr(equals)?;
    let due = match compared {
        Type::Ranking | Type::Selection | Type::Structure(_) => Type::PURE,
        other => other,
    };

    names.expect_type(by, due)?;
    Ok(compared)
}

/// Whether a wrong value of the step at `slot` can make the two sides differ.
fn can_fail(slot: Slot, by: &Expr, equals: &Expr, names: &Names) -> bool {
    if let (Kind::Name(left), Kind::Name(right)) = (&by.kind, &equals.kind)
        && left == right
    {
        return false;
    }

    let used = by.names().into_iter().chain(equals.names());
    let sources = names.closure(used.map(|(used, _)| used));
    sources.contains(&slot)
}
