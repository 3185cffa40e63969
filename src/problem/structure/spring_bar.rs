//! A rigid bar on a rotational spring.

use super::field::{Builder, FieldId, Labels, Values};
use crate::base::Result;
use crate::mechanics::model::SpringBar;
use crate::problem::scene::SpringBarScene;
use crate::problem::spec::SpringBarSpec;
use crate::units::Dimension;
use crate::units::si::{Angle, Force, Moment};

#[derive(Debug)]
pub(super) struct SpringBarPlan {
    stiffness: FieldId,
    length: FieldId,
    lean: FieldId,
    initial_lean: Option<FieldId>,
    load: Option<FieldId>,
    side_load: Option<FieldId>,
}

impl SpringBarPlan {
    pub fn compile(spec: &SpringBarSpec, builder: &mut Builder<'_>) -> Result<Self> {
        Ok(Self {
            stiffness: builder.number(&spec.stiffness, Dimension::MOMENT)?,
            length: builder.number(&spec.length, Dimension::LENGTH)?,
            lean: builder.number(&spec.lean, Dimension::NONE)?,
            initial_lean: builder.optional(&spec.initial_lean, Dimension::NONE)?,
            load: builder.annotation(&spec.load, Dimension::FORCE)?,
            side_load: builder.optional(&spec.side_load, Dimension::FORCE)?,
        })
    }

    pub fn build(&self, values: &mut Values<'_>) -> Result<SpringBar> {
        let bar = SpringBar {
            stiffness: Moment(values.number(self.stiffness)?),
            length: values.length(self.length)?,
            slack_angle: Angle(values.number_or(self.initial_lean, 0.0)?),
            side_load: Force(values.number_or(self.side_load, 0.0)?),
        };
        bar.validate().map(|()| bar)
    }

    pub fn scene(&self, values: &mut Values<'_>, labels: &Labels<'_>) -> Result<SpringBarScene> {
        Ok(SpringBarScene {
            bar: self.build(values)?,
            angle: Angle(values.number(self.lean)?),
            stiffness: labels.of(self.stiffness)?,
            length: labels.of(self.length)?,
            lean: labels.of(self.lean)?,
            slack_angle: labels.optional(self.initial_lean)?,
            load: self
                .load
                .map_or(Ok(Some("P".to_owned())), |load| labels.of(load))?,
            side_load: labels.optional(self.side_load)?,
        })
    }
}
