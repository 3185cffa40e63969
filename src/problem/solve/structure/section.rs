//! Cross-sections, and the other things that give a member its stiffness.

use super::field::FieldValues;
use crate::base::Result;
use crate::mechanics::model::{Profile, Section};
use crate::problem::model::structure::{ProfilePlan, SectionPlan, SectionShape};
use crate::units::si::SecondMoment;

/// Stands in where a problem has no use for the section, as when only lengths are compared.
const ANY_SECOND_MOMENT: SecondMoment = SecondMoment(1e-6);

pub(crate) fn build(plan: &SectionPlan, values: &mut FieldValues<'_>) -> Result<Section> {
    let mut size = |index: usize| values.length(plan.sizes[index]);

    let section = match plan.shape {
        SectionShape::Rectangle => Section::Rectangle {
            width: size(0)?,
            depth: size(1)?,
        },
        SectionShape::Circle => Section::Circle { diameter: size(0)? },
        SectionShape::Tube => Section::Tube {
            outer: size(0)?,
            inner: size(1)?,
        },
        SectionShape::H => Section::H {
            depth: size(0)?,
            width: size(1)?,
            web: size(2)?,
            flange: size(3)?,
        },
    };

    section.validate()?;
    Ok(section)
}

pub(super) fn profile(plan: &ProfilePlan, values: &mut FieldValues<'_>) -> Result<Profile> {
    match plan {
        ProfilePlan::Section(section, axis) => Ok(Profile::Shape(build(section, values)?, *axis)),
        ProfilePlan::SecondMoment(id) => {
            let second_moment = values.number_or(*id, ANY_SECOND_MOMENT.0)?;
            Ok(Profile::SecondMoment(SecondMoment(second_moment)))
        }
        ProfilePlan::Tapered { width, foot, head } => Ok(Profile::Tapered {
            width: values.length(*width)?,
            foot: values.length(*foot)?,
            head: values.length(*head)?,
        }),
    }
}
