//! A rigid bar on a rotational spring.

use super::field::FieldReader;
use crate::base::Result;
use crate::problem::model::structure::SpringBarPlan;
use crate::problem::spec::SpringBarSpec;
use crate::units::Dimension;

pub(super) fn plan(spec: &SpringBarSpec, fields: &mut FieldReader<'_>) -> Result<SpringBarPlan> {
    Ok(SpringBarPlan {
        stiffness: fields.number(&spec.stiffness, Dimension::MOMENT)?,
        length: fields.length(&spec.length)?,
        lean: fields.number(&spec.lean, Dimension::NONE)?,
        initial_lean: fields.optional(&spec.initial_lean, Dimension::NONE)?,
        load: fields.figure_only(&spec.load, Dimension::FORCE)?,
        side_load: fields.optional(&spec.side_load, Dimension::FORCE)?,
    })
}
