//! Cross-sections.

use super::built_up;
use super::labels::FieldLabels;
use crate::base::Result;
use crate::problem::model::structure::{ProfilePlan, SectionPlan, SectionShape, ShapePlan};
use crate::problem::present::scene::{SectionScene, SectionView, ShapeScene};
use crate::problem::solve::structure::{FieldValues, section};

pub(super) fn scene(
    plan: &SectionPlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
    caption: Option<String>,
) -> Result<SectionScene> {
    let view = match plan {
        SectionPlan::Shape(plan) => SectionView::Shape(shape_scene(plan, values, labels)?),
        SectionPlan::Parts(parts) => SectionView::BuiltUp(built_up::scene(parts, values, labels)?),
    };

    Ok(SectionScene { view, caption })
}

fn shape_scene(
    plan: &ShapePlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
) -> Result<ShapeScene> {
    let mut sizes = Vec::new();
    for &size in &plan.sizes {
        sizes.push(labels.of(size)?);
    }

    // The wall comes after the inner diameter, which then has no label.
    if plan.shape == SectionShape::WalledTube {
        sizes.insert(1, None);
    }

    Ok(ShapeScene {
        section: section::shape(plan, values)?,
        sizes,
    })
}

/// The section that is drawn beside a member, if it has one.
pub(super) fn of_member(
    profile: &ProfilePlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
) -> Result<Option<SectionScene>> {
    match profile {
        ProfilePlan::Section(plan, _) => scene(plan, values, labels, None).map(Some),
        ProfilePlan::SecondMoment(_) | ProfilePlan::Tapered { .. } => Ok(None),
    }
}
