//! Loads the asked parts, and tells which kind of answer each takes.

use super::precision;
use super::reader::Reader;
use crate::base::Result;
use crate::base::yaml::Scalar;
use crate::expr::{Slot, Type};
use crate::problem::model::{AnswerKind, Names, Part, Points, Rule, StatedTolerance, Tolerance};
use crate::problem::spec::{AskSpec, Show, TemplateSpec};

/// Parts are lettered a to z.
const MOST_PARTS: usize = 26;

pub(super) fn compile_all(
    spec: &TemplateSpec,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<Part>> {
    if !(1..=MOST_PARTS).contains(&spec.ask.len()) {
        let message = format!("a problem must ask for 1 to {MOST_PARTS} steps");
        return Err(spec.id.error(message).help("list them under `ask`"));
    }

    let mut parts = Vec::new();
    for (name, ask) in spec.ask.iter() {
        let ask = ask.clone().unwrap_or_default();
        parts.push(compile(name, &ask, reader, names)?);
    }

    let asked: Vec<Slot> = parts.iter().map(|part| part.slot).collect();
    for part in &mut parts {
        let sources = names.closure(names[part.slot].uses.iter().copied());
        let is_source = |index: &usize| sources.contains(&asked[*index]);

        part.follows = (0..asked.len()).filter(is_source).collect();
    }

    Ok(parts)
}

fn compile(name: &Scalar, spec: &AskSpec, reader: Reader<'_>, names: &Names) -> Result<Part> {
    let slot = name.read(|name| names.find_step(name))?;
    if names[slot].show != Show::Solution {
        let message = format!(
            "`{}` is asked, so it belongs in the solution only",
            name.text
        );
        return Err(name.error(message).help("remove `show` from the step"));
    }

    let prompt = reader.for_sheet().optional_markdown(&spec.prompt)?;
    let points = match &spec.points {
        Some(written) => written.read(Points::parse)?,
        None => Points::ONE,
    };
    let tolerance = match &spec.tolerance {
        Some(written) => written.read(StatedTolerance::parse)?,
        None if names.is_integer(slot) => StatedTolerance::Exactly(Tolerance::Percent(0.0)),
        None => StatedTolerance::Unstated,
    };
    let kind = answer_kind(name, slot, names)?;

    if spec.partial && names[slot].type_of != Type::Selection {
        return Err(name
            .error(format!(
                "`partial` is for ticks, and `{}` has none",
                name.text
            ))
            .help("remove it; rankings take `partial_rankings` in the assignment"));
    }

    let part = Part {
        slot,
        prompt,
        hint: reader.for_sheet().optional_markdown(&spec.hint)?,
        points,
        tolerance,
        precision: precision::compile(name, spec, &kind, names.is_integer(slot))?,
        partial: spec.partial,
        kind,
        follows: Vec::new(),
    };

    if let Some(written) = &spec.tolerance
        && let StatedTolerance::Exactly(tolerance) = &part.tolerance
        && !part.takes(tolerance, &names[slot].unit)
    {
        let message = format!("a tolerance of `{tolerance}` does not fit `{}`", name.text);
        return Err(written
            .error(message)
            .help("use a percentage, or for a number a distance in its own kind of unit"));
    }

    Ok(part)
}

fn answer_kind(name: &Scalar, slot: Slot, names: &Names) -> Result<AnswerKind> {
    if let Some(step) = names.step(slot)
        && let Rule::Rank(scores) = &step.rule
    {
        let labels = scores.iter().map(|score| score.label.clone());
        return Ok(AnswerKind::Ranking(labels.collect()));
    }

    let options = names.options(slot);
    if !options.is_empty() {
        let labels = options.iter().map(|option| option.label.clone());
        return Ok(match names[slot].type_of {
            Type::Selection => AnswerKind::Selection(labels.collect()),
            _ => AnswerKind::Choice(labels.collect()),
        });
    }

    let found = names[slot].type_of;
    if found.dimension().is_none() {
        let message = format!(
            "`{}` is {found}, which cannot be typed as an answer",
            name.text
        );
        return Err(name
            .error(message)
            .help("make it a choice: let `is` give a label, and list the labels under `options`"));
    }

    if !names[slot].symbolic {
        return Ok(AnswerKind::Number);
    }

    refuse_units_in_formula(name, slot, names)?;
    let symbols = names.symbols().map(|(symbol, _)| symbol);
    Ok(AnswerKind::Formula(symbols.collect()))
}

/// A student's formula holds symbols and pure numbers only.
fn refuse_units_in_formula(name: &Scalar, slot: Slot, names: &Names) -> Result<()> {
    let sources = names.closure([slot]);

    for &source in &sources {
        let is_number_with_unit = !names[source].symbolic && names[source].has_dimension();
        let takes_it_in = |&user: &Slot| names[user].symbolic && names[user].uses.contains(&source);

        if is_number_with_unit && sources.iter().any(takes_it_in) {
            let message = format!(
                "the formula `{}` would contain `{}`, a number with a unit",
                name.text,
                names.name(source)
            );
            return Err(name
                .error(message)
                .help("make it one of the `symbols`, or a pure multiple of one"));
        }
    }

    Ok(())
}
