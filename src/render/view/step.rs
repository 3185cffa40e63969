//! The steps of a worked solution, as a layout sees them.

use serde::Serialize;

use super::part::PartView;
use crate::base::{Result, Wording};
use crate::problem::Instance;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct StepView {
    /// The step's name in the template, which a figure's `after` refers to.
    pub name: String,
    pub why: Option<String>,
    /// TeX.
    pub conditions: Vec<String>,
    /// Each a list of TeX expressions that are equal.
    pub equations: Vec<Vec<String>>,
    pub answer: Option<KeyView>,
}

/// The key of the part that a step answers.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct KeyView {
    pub label: String,
    pub key: String,
}

/// The working, with each part's key at the step that finds it.
pub(super) fn steps(
    instance: &Instance<'_>,
    parts: &[PartView],
    wording: &Wording,
) -> Result<Vec<StepView>> {
    let mut unplaced_keys = Vec::new();
    for (part, view) in instance.template.parts.iter().zip(parts) {
        unplaced_keys.push(Some(KeyView {
            label: view.label.clone(),
            key: instance.shown_key(part, wording)?,
        }));
    }

    let working = instance.working(wording)?;
    let mut steps = Vec::with_capacity(working.len());
    for step in working {
        steps.push(StepView {
            name: instance.template.names.name(step.slot).to_owned(),
            why: step.why,
            conditions: step.conditions,
            equations: step.equations,
            answer: step.part.and_then(|index| unplaced_keys[index].take()),
        });
    }

    // A part whose working is hidden still has its key.
    for key in unplaced_keys.into_iter().flatten() {
        steps.push(StepView {
            answer: Some(key),
            ..StepView::default()
        });
    }

    Ok(steps)
}
