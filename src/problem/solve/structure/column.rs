//! Columns.

use super::field::FieldValues;
use super::section;
use crate::base::Result;
use crate::expr::functions::ends_named;
use crate::mechanics::model::{Column, Segment};
use crate::problem::model::structure::ColumnPlan;
use crate::units::si::{Force, ForcePerLength, Moment};

pub(crate) fn build(plan: &ColumnPlan, values: &mut FieldValues<'_>) -> Result<Column> {
    let mut segments = Vec::with_capacity(plan.segments.len());
    for segment in &plan.segments {
        segments.push(Segment {
            length: values.length(segment.length)?,
            profile: section::profile(&segment.profile, values)?,
        });
    }

    // With nothing else to buckle it, the column carries a unit load on its head.
    let default_load = if plan.weight.is_some() { 0.0 } else { 1.0 };

    let column = Column {
        segments,
        modulus: values.modulus(plan.modulus)?,
        ends: values.read(plan.ends, |value| ends_named(value.label()?))?,
        load: Force(values.number_or(plan.load, default_load)?),
        weight: ForcePerLength(values.number_or(plan.weight, 0.0)?),
        end_moment: Moment(values.number_or(plan.moment, 0.0)?),
    };

    column.validate()?;
    Ok(column)
}
