//! Columns.

use super::labels::{AT_BUCKLING, FieldLabels, UNKNOWN_LOAD};
use super::section;
use crate::base::{Error, Result};
use crate::mechanics::column::{euler_load, k_exact};
use crate::mechanics::fe;
use crate::mechanics::model::{Column, Ends};
use crate::problem::model::structure::{ColumnPlan, ProfilePlan, SegmentPlan};
use crate::problem::present::scene::{ColumnScene, ColumnShape, SegmentLabels};
use crate::problem::solve::structure::{FieldValues, column};
use crate::units::si::{Angle, Length};

const EFFECTIVE_LENGTH: &str = "l_{k}";

pub(super) fn scene(
    plan: &ColumnPlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
    caption: Option<String>,
) -> Result<ColumnScene> {
    let column = column::build(plan, values)?;
    refuse_bow_between_other_ends(plan, &column, labels)?;

    let mut segments = Vec::with_capacity(plan.segments.len());
    for segment in &plan.segments {
        segments.push(segment_labels(segment, labels)?);
    }

    let load = if plan.weight.is_some() {
        labels.optional(plan.load)?
    } else {
        labels.with_default(plan.load, UNKNOWN_LOAD)?
    };

    let mut scene = ColumnScene {
        column,
        caption,
        segments,
        load,
        weight: labels.optional(plan.weight)?,
        end_moment: labels.optional(plan.moment)?,
        section: section::of_member(&plan.segments[0].profile, values, labels)?,
        shape: shape(plan, values, labels)?,
        is_below_buckling: false,
    };

    if is_below_buckling(plan, &scene, labels)? {
        let loads: Vec<_> = plan.load.into_iter().chain(plan.weight).collect();
        let critical = labels.at_buckling(&loads);

        scene.load = critical.optional(plan.load)?;
        scene.weight = critical.optional(plan.weight)?;
        scene.is_below_buckling = true;
    }
    Ok(scene)
}

/// Whether a mode is drawn under loads whose values would be printed, and do not buckle it.
fn is_below_buckling(
    plan: &ColumnPlan,
    scene: &ColumnScene,
    labels: &FieldLabels<'_>,
) -> Result<bool> {
    let is_mode = matches!(
        scene.shape,
        ColumnShape::Buckled { .. } | ColumnShape::Modes(_)
    );
    let lacks_profile = matches!(plan.segments[0].profile, ProfilePlan::SecondMoment(None));
    if !is_mode || lacks_profile || plan.modulus.is_none() {
        return Ok(false);
    }

    let mut tells_value = false;
    for id in [plan.load, plan.weight].into_iter().flatten() {
        tells_value |= labels.tells_value(id)?;
    }
    if !tells_value {
        return Ok(false);
    }

    let column = &scene.column;
    if has_effective_length(plan)
        && column.load.0 > 0.0
        && let Some(second_moment) = column.segments[0].profile.second_moment()
    {
        let effective_length = Length(k_exact(column.ends) * column.segments[0].length.0);
        let critical = euler_load(column.modulus, second_moment, effective_length);
        return Ok(critical.0 / column.load.0 > AT_BUCKLING);
    }

    // A column that has no load to multiply cannot buckle at all.
    match fe::buckle_column(column, 1) {
        Ok(modes) => Ok(modes[0].factor > AT_BUCKLING),
        Err(_) => Ok(true),
    }
}

fn refuse_bow_between_other_ends(
    plan: &ColumnPlan,
    column: &Column,
    labels: &FieldLabels<'_>,
) -> Result<()> {
    match plan.bow {
        Some(id) if column.ends != Ends::PinnedPinned => Err(Error::new(
            "only a pin-ended column can be drawn with a `bow`",
        )
        .help("remove it, or give `ends: pinned-pinned`")
        .at(&labels.fields[id].expr.span)),
        _ => Ok(()),
    }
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

    if let Some(bow) = plan.bow {
        let bow = labels.of(bow)?;
        return Ok(ColumnShape::Bowed { bow, deflection });
    }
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
