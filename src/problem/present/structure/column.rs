//! Columns.

use super::labels::{FieldLabels, UNKNOWN_LOAD};
use super::section;
use crate::base::Result;
use crate::problem::model::structure::{ColumnPlan, ProfilePlan, SegmentPlan};
use crate::problem::present::scene::{ColumnScene, ColumnShape, SegmentLabels};
use crate::problem::solve::structure::{FieldValues, column};
use crate::units::si::Angle;

const EFFECTIVE_LENGTH: &str = "l_{k}";

pub(super) fn scene(
    plan: &ColumnPlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
    caption: Option<String>,
) -> Result<ColumnScene> {
    let column = column::build(plan, values)?;

    let mut segments = Vec::new();
    for segment in &plan.segments {
        segments.push(segment_labels(segment, labels)?);
    }

    let load = if plan.weight.is_some() {
        labels.optional(plan.load)?
    } else {
        labels.with_default(plan.load, UNKNOWN_LOAD)?
    };

    Ok(ColumnScene {
        column,
        caption,
        segments,
        load,
        weight: labels.optional(plan.weight)?,
        end_moment: labels.optional(plan.moment)?,
        section: section::of_member(&plan.segments[0].profile, values, labels)?,
        shape: shape(plan, values, labels)?,
    })
}

fn segment_labels(segment: &SegmentPlan, labels: &FieldLabels<'_>) -> Result<SegmentLabels> {
    let mut stiffness = None;
    let mut depths = [None, None];

    match segment.profile {
        ProfilePlan::Section(..) => {}
        ProfilePlan::SecondMoment(id) => stiffness = labels.optional(id)?,
        ProfilePlan::Tapered { foot, head, .. } => depths = [labels.of(foot)?, labels.of(head)?],
    }

    Ok(SegmentLabels {
        length: labels.of(segment.length)?,
        stiffness,
        depths,
    })
}

fn shape(
    plan: &ColumnPlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
) -> Result<ColumnShape> {
    let deflection = labels.optional(plan.deflection)?;

    if let Some(slope) = plan.tip_slope {
        return Ok(ColumnShape::Elastica {
            tip_slope: Angle(values.number(slope)?),
            slope: labels.of(slope)?,
            deflection,
        });
    }
    if !labels.are_for_solution() {
        return Ok(ColumnShape::Straight);
    }
    if plan.moment.is_some() {
        return Ok(ColumnShape::Bent { deflection });
    }
    if let Some(modes) = plan.modes {
        return Ok(ColumnShape::Modes(values.count(modes)?));
    }

    let label = labels.with_default(plan.effective_length, EFFECTIVE_LENGTH)?;
    let effective_length = if has_effective_length(plan) {
        label
    } else {
        None
    };
    Ok(ColumnShape::Buckled { effective_length })
}

/// Only a uniform column under a head load buckles in a sine wave.
fn has_effective_length(plan: &ColumnPlan) -> bool {
    let [segment] = plan.segments.as_slice() else {
        return false;
    };

    let is_tapered = matches!(segment.profile, ProfilePlan::Tapered { .. });
    !is_tapered && plan.weight.is_none()
}
