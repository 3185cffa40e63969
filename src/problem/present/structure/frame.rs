//! A storey of a regular frame.

use super::labels::FieldLabels;
use crate::base::Result;
use crate::problem::model::structure::FramePlan;
use crate::problem::present::scene::{FrameScene, Scene};
use crate::problem::solve::structure::{FieldValues, frame};

const DEFAULT_SPANS: usize = 2;

pub(super) fn scene(
    plan: &FramePlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
    caption: Option<String>,
) -> Result<Scene> {
    Ok(Scene::Frame(FrameScene {
        frame: frame::build(plan, values)?,
        caption,
        spans: values.count_or(plan.spans, DEFAULT_SPANS)?,
        g_top: labels.of(plan.g_top)?,
        g_bottom: labels.of(plan.g_bottom)?,
        height: labels.optional(plan.height)?,
        brace: labels.optional(plan.brace)?,
        buckled: labels.are_for_solution(),
    }))
}
