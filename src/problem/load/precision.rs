//! Loads what a part demands of a number besides its value.

use crate::base::yaml::Scalar;
use crate::base::{Error, Result};
use crate::problem::model::{AnswerKind, Precision, Share};
use crate::problem::spec::AskSpec;

const MOST_FIGURES: usize = 12;

pub(super) fn compile(
    name: &Scalar,
    spec: &AskSpec,
    kind: &AnswerKind,
    is_integer: bool,
) -> Result<Precision> {
    if let (Some(penalty), None) = (&spec.figures_penalty, &spec.figures) {
        return Err(penalty
            .error("`figures_penalty` does nothing while no figures are demanded")
            .help("add `figures: 3`"));
    }
    if is_integer {
        return integer(name, spec);
    }
    let Some(figures) = &spec.figures else {
        return Ok(Precision::Free);
    };

    match kind {
        AnswerKind::Number => {}
        AnswerKind::Ranking(_)
        | AnswerKind::Choice(_)
        | AnswerKind::Selection(_)
        | AnswerKind::Formula(_) => {
            let message = format!("`{}` is not answered with a number", name.text);
            return Err(figures.error(message).help("remove `figures`"));
        }
    }

    let penalty = match &spec.figures_penalty {
        Some(written) => written.read(Share::parse)?,
        None => Share::of(1, 2),
    };
    Ok(Precision::Figures {
        count: figures.read(count)?,
        penalty,
    })
}

fn integer(name: &Scalar, spec: &AskSpec) -> Result<Precision> {
    let Some(needless) = spec.tolerance.as_ref().or(spec.figures.as_ref()) else {
        return Ok(Precision::Integer);
    };

    let message = format!("`{}` is an integer, so it is answered exactly", name.text);
    Err(needless
        .error(message)
        .help("remove this, or remove `integer` from the step"))
}

fn count(text: &str) -> Result<usize> {
    match text.parse() {
        Ok(count @ 1..=MOST_FIGURES) => Ok(count),
        _ => Err(
            Error::new(format!("expected a number of figures, found `{text}`"))
                .help(format!("use a whole number from 1 to {MOST_FIGURES}")),
        ),
    }
}
