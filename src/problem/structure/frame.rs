//! A storey of a regular frame.

use super::field::{Builder, FieldId, Labels, Values};
use crate::base::Result;
use crate::mechanics::model::{Bracing, Frame};
use crate::problem::scene::FrameScene;
use crate::problem::spec::FrameSpec;
use crate::units::Dimension;

const DEFAULT_SPANS: usize = 2;

#[derive(Debug)]
pub(super) struct FramePlan {
    g_top: FieldId,
    g_bottom: FieldId,
    brace: Option<FieldId>,
    sways: bool,
    spans: Option<FieldId>,
    height: Option<FieldId>,
}

impl FramePlan {
    pub fn compile(spec: &FrameSpec, builder: &mut Builder<'_>) -> Result<Self> {
        if spec.sway == Some(false) && spec.brace.is_some() {
            return Err(builder.refuse(
                "cannot sway, so its brace does nothing",
                "remove `brace` or `sway`",
            ));
        }
        Ok(Self {
            g_top: builder.number(&spec.g_top, Dimension::NONE)?,
            g_bottom: builder.number(&spec.g_bottom, Dimension::NONE)?,
            brace: builder.optional(&spec.brace, Dimension::NONE)?,
            sways: spec.sway.unwrap_or(true),
            spans: builder.count(&spec.spans)?,
            height: builder.annotation(&spec.height, Dimension::LENGTH)?,
        })
    }

    pub fn build(&self, values: &mut Values<'_>) -> Result<Frame> {
        let bracing = match self.brace {
            Some(brace) => Bracing::Spring(values.number(brace)?),
            None if self.sways => Bracing::Unbraced,
            None => Bracing::Rigid,
        };
        let frame = Frame {
            g_top: values.number(self.g_top)?,
            g_bottom: values.number(self.g_bottom)?,
            bracing,
        };
        frame.validate().map(|()| frame)
    }

    pub fn scene(
        &self,
        values: &mut Values<'_>,
        labels: &Labels<'_>,
        caption: Option<String>,
    ) -> Result<FrameScene> {
        Ok(FrameScene {
            frame: self.build(values)?,
            caption,
            spans: values.count_or(self.spans, DEFAULT_SPANS)?,
            g_top: labels.of(self.g_top)?,
            g_bottom: labels.of(self.g_bottom)?,
            height: labels.optional(self.height)?,
            brace: labels.optional(self.brace)?,
            buckled: labels.solved(),
        })
    }
}
