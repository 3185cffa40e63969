//! Cross-sections.

use super::labels::FieldLabels;
use crate::base::Result;
use crate::problem::model::structure::{ProfilePlan, SectionPlan};
use crate::problem::present::scene::SectionScene;
use crate::problem::solve::structure::{FieldValues, section};

pub(super) fn scene(
    plan: &SectionPlan,
    values: &mut FieldValues<'_>,
    labels: &FieldLabels<'_>,
    caption: Option<String>,
) -> Result<SectionScene> {
    let mut sizes = Vec::new();
    for &size in &plan.sizes {
        sizes.push(labels.of(size)?);
    }

    Ok(SectionScene {
        section: section::build(plan, values)?,
        caption,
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
