//! A storey of a regular frame.

use super::field::FieldValues;
use crate::base::Result;
use crate::mechanics::model::{Bracing, Frame};
use crate::problem::model::structure::FramePlan;

pub(crate) fn build(plan: &FramePlan, values: &mut FieldValues<'_>) -> Result<Frame> {
    let bracing = match plan.brace {
        Some(brace) => Bracing::Spring(values.number(brace)?),
        None if plan.sways => Bracing::Unbraced,
        None => Bracing::Rigid,
    };

    let frame = Frame {
        g_top: values.number(plan.g_top)?,
        g_bottom: values.number(plan.g_bottom)?,
        bracing,
    };

    frame.validate()?;
    Ok(frame)
}
