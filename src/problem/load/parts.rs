//! Loads what marking needs: the asked parts, the mistakes and the alternatives.

use super::Reader;
use super::order::dependency_order;
use crate::base::Result;
use crate::base::yaml::{Map, Scalar};
use crate::expr::{Slot, Type, expect_type};
use crate::problem::spec::{AskSpec, Show, TemplateSpec, VariationSpec};
use crate::problem::template::{Names, Role, Rule};
use crate::problem::{AnswerKind, Part, Points, Share, StatedTolerance, Variation};

/// Parts are lettered a to z.
const MOST_PARTS: usize = 26;

pub(super) fn parts(spec: &TemplateSpec, reader: Reader<'_>, names: &Names) -> Result<Vec<Part>> {
    if !(1..=MOST_PARTS).contains(&spec.ask.len()) {
        return Err(spec
            .id
            .error(format!("a problem must ask for 1 to {MOST_PARTS} steps"))
            .help("list them under `ask`"));
    }
    let part = |(name, ask): (&Scalar, &Option<AskSpec>)| {
        part(name, &ask.clone().unwrap_or_default(), reader, names)
    };
    let mut parts = spec.ask.iter().map(part).collect::<Result<Vec<_>>>()?;
    let asked: Vec<Slot> = parts.iter().map(|part| part.slot).collect();
    for part in &mut parts {
        let sources = names.closure(names[part.slot].uses.iter().copied());
        part.follows = (0..asked.len())
            .filter(|&index| sources.contains(&asked[index]))
            .collect();
    }
    Ok(parts)
}

fn part(name: &Scalar, spec: &AskSpec, reader: Reader<'_>, names: &Names) -> Result<Part> {
    let slot = name.read(|name| names.find(name, "step", names.step_slots()))?;
    if names[slot].show != Show::Solution {
        return Err(name
            .error(format!(
                "`{}` is asked, so it belongs in the solution only",
                name.text
            ))
            .help("remove `show` from the step"));
    }
    let part = Part {
        slot,
        prompt: spec
            .prompt
            .as_ref()
            .map(|prompt| reader.for_sheet().markdown(prompt))
            .transpose()?,
        points: spec
            .points
            .as_ref()
            .map_or(Ok(Points::ONE), |points| points.read(Points::parse))?,
        tolerance: spec
            .tolerance
            .as_ref()
            .map_or(Ok(StatedTolerance::Unstated), |text| {
                text.read(StatedTolerance::parse)
            })?,
        kind: answer_kind(name, slot, names)?,
        follows: Vec::new(),
    };
    match (&part.tolerance, &spec.tolerance) {
        (StatedTolerance::Exactly(tolerance), Some(written))
            if !part.takes(tolerance, &names[slot].unit) =>
        {
            Err(written
                .error(format!(
                    "a tolerance of `{tolerance}` does not fit `{}`",
                    name.text
                ))
                .help("use a percentage, or for a number a distance in its own kind of unit"))
        }
        _ => Ok(part),
    }
}

fn answer_kind(name: &Scalar, slot: Slot, names: &Names) -> Result<AnswerKind> {
    let (entry, step) = (&names[slot], names.step(slot));
    match step.map(|step| (&step.rule, &step.options[..])) {
        Some((Rule::Rank(scores), _)) => {
            return Ok(AnswerKind::Ranking(
                scores.iter().map(|(label, _)| label.clone()).collect(),
            ));
        }
        Some((_, options @ [_, ..])) => {
            return Ok(AnswerKind::Choice(
                options.iter().map(|(label, _)| label.clone()).collect(),
            ));
        }
        _ if entry.type_of.dimension().is_none() => {
            return Err(name
                .error(format!(
                    "`{}` is {}, which cannot be typed as an answer",
                    name.text, entry.type_of
                ))
                .help(
                    "make it a choice: let `is` give a label, and list the labels under `options`",
                ));
        }
        _ if !entry.symbolic => return Ok(AnswerKind::Number),
        _ => {}
    }
    let sources = names.closure([slot]);
    let feeds_symbols = |used: &Slot| {
        sources
            .iter()
            .any(|&user| names[user].symbolic && names[user].uses.contains(used))
    };
    let has_unit = |used: &Slot| !names[*used].symbolic && !names[*used].unit.dimension().is_none();
    if let Some(&mixed) = sources
        .iter()
        .find(|used| has_unit(used) && feeds_symbols(used))
    {
        return Err(name
            .error(format!(
                "the formula `{}` would contain `{}`, a number with a unit",
                name.text,
                names.name(mixed)
            ))
            .help("make it one of the `symbols`, or a pure multiple of one"));
    }
    Ok(AnswerKind::Formula(
        names.symbols().map(|(symbol, _)| symbol).collect(),
    ))
}

pub(super) fn variations(
    specs: &Map<VariationSpec>,
    are_mistakes: bool,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<Variation>> {
    let variation = |(name, spec, with): (&Scalar, &VariationSpec, &Map<Scalar>)| {
        let credit = match (&spec.credit, are_mistakes) {
            (Some(credit), true) => credit.read(Share::parse)?,
            (Some(credit), false) => {
                return Err(credit
                    .error("an alternative earns full marks")
                    .help("remove `credit`, or move it to `mistakes`"));
            }
            (None, true) => Share::NONE,
            (None, false) => Share::ALL,
        };
        if with.is_empty() {
            return Err(name
                .error(format!("`{}` replaces nothing", name.text))
                .help("name a step in `with`, as in `with: {K: 1}`"));
        }
        let mut replacements = Vec::new();
        for (replaced, text) in with.iter() {
            let candidates = names
                .slots()
                .filter(|&slot| matches!(names[slot].role, Role::Param(_) | Role::Step(_)));
            let (slot, expr) = (
                replaced.read(|name| names.find(name, "step or parameter", candidates))?,
                reader.expr(text)?,
            );
            if names[slot].type_of == Type::Ranking {
                return Err(replaced
                    .error("a ranking cannot be replaced")
                    .help("replace the steps that it ranks"));
            }
            expect_type(&expr, names[slot].type_of, names, &[])?;
            replacements.push((slot, expr));
        }
        let uses = |slot: Slot| match replacements.iter().find(|(replaced, _)| *replaced == slot) {
            Some((_, expr)) if names.step(slot).is_some() => expr
                .names()
                .into_iter()
                .flat_map(|(used, _)| {
                    if used == slot {
                        names[slot].uses.clone()
                    } else {
                        vec![used]
                    }
                })
                .collect(),
            _ => names[slot].uses.clone(),
        };
        let order = dependency_order(names, uses)
            .map_err(|error| error.label(name.span.clone(), "with these replacements"))?;
        let feedback = spec
            .feedback
            .as_ref()
            .map(|feedback| reader.markdown(feedback))
            .transpose()?;
        Ok(Variation {
            name: name.text.clone(),
            span: name.span.clone(),
            replacements,
            order,
            feedback,
            credit,
        })
    };
    let forms = specs.iter().flat_map(|(name, spec)| {
        std::iter::once(&spec.with)
            .chain(&spec.or)
            .map(move |with| (name, spec, with))
    });
    forms.map(variation).collect()
}
