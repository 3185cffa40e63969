//! A rigid bar on a rotational spring.

use super::field::FieldValues;
use crate::base::Result;
use crate::mechanics::model::SpringBar;
use crate::problem::model::structure::SpringBarPlan;
use crate::units::si::{Angle, Force, Moment};

pub(crate) fn build(plan: &SpringBarPlan, values: &mut FieldValues<'_>) -> Result<SpringBar> {
    let bar = SpringBar {
        stiffness: Moment(values.number(plan.stiffness)?),
        length: values.length(plan.length)?,
        slack_angle: Angle(values.number_or(plan.initial_lean, 0.0)?),
        side_load: Force(values.number_or(plan.side_load, 0.0)?),
    };

    bar.validate()?;
    Ok(bar)
}
