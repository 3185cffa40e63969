//! Cross-sections.

use super::field::FieldReader;
use crate::base::Result;
use crate::problem::model::structure::{SectionPlan, SectionShape};
use crate::problem::spec::SectionSpec;

pub(super) fn plan(spec: &SectionSpec, fields: &mut FieldReader<'_>) -> Result<SectionPlan> {
    let (shape, written_sizes) = match spec {
        SectionSpec::Square(side) => (SectionShape::Rectangle, vec![side, side]),
        SectionSpec::Rectangle { width, depth } => (SectionShape::Rectangle, vec![width, depth]),
        SectionSpec::Circle(diameter) => (SectionShape::Circle, vec![diameter]),
        SectionSpec::Tube { outer, inner } => (SectionShape::Tube, vec![outer, inner]),
        SectionSpec::H {
            depth,
            width,
            web,
            flange,
        } => (SectionShape::H, vec![&**depth, width, web, flange]),
    };

    let mut sizes = Vec::new();
    for size in written_sizes {
        sizes.push(fields.length(size)?);
    }

    Ok(SectionPlan { shape, sizes })
}
