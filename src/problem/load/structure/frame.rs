//! A storey of a regular frame.

use super::field::FieldReader;
use crate::base::Result;
use crate::problem::model::structure::FramePlan;
use crate::problem::spec::FrameSpec;
use crate::units::Dimension;

pub(super) fn plan(spec: &FrameSpec, fields: &mut FieldReader<'_>) -> Result<FramePlan> {
    let sways = spec.sway.unwrap_or(true);
    if !sways && spec.brace.is_some() {
        return Err(fields.refuse(
            "cannot sway, so its brace does nothing",
            "remove `brace` or `sway`",
        ));
    }

    Ok(FramePlan {
        g_top: fields.number(&spec.g_top, Dimension::NONE)?,
        g_bottom: fields.number(&spec.g_bottom, Dimension::NONE)?,
        brace: fields.optional(&spec.brace, Dimension::NONE)?,
        sways,
        spans: fields.count(&spec.spans)?,
        height: fields.figure_only(&spec.height, Dimension::LENGTH)?,
    })
}
