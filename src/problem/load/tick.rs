//! Loads the conditions of a tick-all-that-apply.

use super::reader::Reader;
use crate::base::yaml::{Map, Scalar};
use crate::base::{Result, did_you_mean};
use crate::expr::Type;
use crate::problem::model::{Applies, ChoiceOption, NO_TICKS, Names, Tick};

/// A tick for each of the `options` of `step`, in their order.
pub(super) fn compile(
    step: &Scalar,
    written: &Map<Scalar>,
    options: &[ChoiceOption],
    reader: Reader<'_>,
) -> Result<Vec<Tick>> {
    if options.is_empty() {
        return Err(step
            .error(format!("`{}` has nothing to tick", step.text))
            .help("give each label of `tick` a text under `options`"));
    }
    for label in written.keys() {
        check_label(label, options)?;
    }

    let mut ticks = Vec::new();
    for ChoiceOption { label, .. } in options {
        let Some(condition) = written.get(&**label) else {
            return Err(step
                .error(format!("`tick` does not say when `{label}` applies"))
                .help("give it a condition, `true` or `false`"));
        };

        let applies = match condition.text.trim() {
            "true" => Applies::Always,
            "false" => Applies::Never,
            _ => Applies::If(reader.expr(condition)?),
        };
        ticks.push(Tick {
            label: label.clone(),
            applies,
        });
    }
    Ok(ticks)
}

fn check_label(label: &Scalar, options: &[ChoiceOption]) -> Result<()> {
    let text = label.text.as_str();
    let known = options.iter().map(|option| &*option.label);

    if text.eq_ignore_ascii_case(NO_TICKS) {
        return Err(label
            .error(format!("`{text}` cannot be a label here"))
            .help("remove it; the sheet offers \"None of these\" itself"));
    }
    if !known.clone().any(|option| option == text) {
        return Err(label
            .error(format!("`{text}` is not among the options"))
            .help(did_you_mean(text, known)));
    }
    Ok(())
}

pub(super) fn check_types(ticks: &[Tick], names: &Names) -> Result<()> {
    for condition in ticks.iter().filter_map(Tick::condition) {
        names.expect_type(condition, Type::Truth)?;
    }
    Ok(())
}
