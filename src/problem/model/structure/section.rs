//! Cross-sections, and the other things that give a member its stiffness.

use super::field::FieldId;
use crate::mechanics::model::Axis;

#[derive(Debug)]
pub(crate) struct SectionPlan {
    pub shape: SectionShape,
    /// In the order that the shape lists them.
    pub sizes: Vec<FieldId>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum SectionShape {
    /// Width and depth.
    Rectangle,
    /// Diameter.
    Circle,
    /// Outer and inner diameter.
    Tube,
    /// Depth, width, and the thicknesses of web and flange.
    H,
}

/// What gives a member its stiffness.
#[derive(Debug)]
pub(crate) enum ProfilePlan {
    Section(SectionPlan, Axis),
    SecondMoment(Option<FieldId>),
    /// A rectangle, with its depths at the foot and the head.
    Tapered {
        width: FieldId,
        foot: FieldId,
        head: FieldId,
    },
}
