//! Loads the mistakes and the alternatives.

use super::order::dependency_order;
use super::reader::Reader;
use crate::base::Result;
use crate::base::yaml::{Map, Scalar};
use crate::expr::{Expr, Slot, Type};
use crate::problem::model::{Names, Share, Variation};
use crate::problem::spec::VariationSpec;

pub(super) fn mistakes(
    specs: &Map<VariationSpec>,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<Variation>> {
    let mut mistakes = Vec::new();

    for (name, spec) in specs.iter() {
        let credit = match &spec.credit {
            Some(written) => written.read(Share::parse)?,
            None => Share::NONE,
        };
        mistakes.extend(forms(name, spec, credit, reader, names)?);
    }

    Ok(mistakes)
}

pub(super) fn alternatives(
    specs: &Map<VariationSpec>,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<Variation>> {
    let mut alternatives = Vec::new();

    for (name, spec) in specs.iter() {
        if let Some(credit) = &spec.credit {
            return Err(credit
                .error("an alternative earns full marks")
                .help("remove `credit`, or move it to `mistakes`"));
        }
        alternatives.extend(forms(name, spec, Share::ALL, reader, names)?);
    }

    Ok(alternatives)
}

/// One variation for `with`, and one for each entry of `or`.
fn forms(
    name: &Scalar,
    spec: &VariationSpec,
    credit: Share,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<Variation>> {
    let mut forms = Vec::new();

    for written in std::iter::once(&spec.with).chain(&spec.or) {
        if written.is_empty() {
            return Err(name
                .error(format!("`{}` replaces nothing", name.text))
                .help("name a step in `with`, as in `with: {K: 1}`"));
        }

        let replacements = replacements(written, reader, names)?;
        let order = dependency_order(names, |slot| uses_after(&replacements, slot, names))
            .map_err(|error| error.label(name.span.clone(), "with these replacements"))?;

        forms.push(Variation {
            name: name.text.clone(),
            span: name.span.clone(),
            replacements,
            order,
            feedback: reader.optional_markdown(&spec.feedback)?,
            credit,
        });
    }

    Ok(forms)
}

fn replacements(
    written: &Map<Scalar>,
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<(Slot, Expr)>> {
    let mut replacements = Vec::new();

    for (name, text) in written.iter() {
        let candidates = names.param_slots().chain(names.step_slots());
        let slot = name.read(|name| names.find(name, "step or parameter", candidates))?;
        let expr = reader.expr(text)?;

        let due = names[slot].type_of;
        if due == Type::Ranking {
            return Err(name
                .error("a ranking cannot be replaced")
                .help("replace the steps that it ranks"));
        }
        if due == Type::Selection {
            return Err(name
                .error("ticks cannot be replaced")
                .help("replace the steps that their conditions use"));
        }
        names.expect_type(&expr, due)?;

        replacements.push((slot, expr));
    }

    Ok(replacements)
}

/// The names that `slot` waits for once the replacements are made.
fn uses_after(replacements: &[(Slot, Expr)], slot: Slot, names: &Names) -> Vec<Slot> {
    let original_uses = &names[slot].uses;

    // A parameter's replacement is computed from the original values, so it waits for nothing.
    let replacement = match replacements.iter().find(|(replaced, _)| *replaced == slot) {
        Some((_, expr)) if names.step(slot).is_some() => expr,
        _ => return original_uses.clone(),
    };

    let mut uses = Vec::new();
    for (used, _) in replacement.names() {
        // Inside its replacement, a step's name is its original value.
        if used == slot {
            uses.extend(original_uses);
        } else {
            uses.push(used);
        }
    }
    uses
}
