//! Structures whose sizes are still expressions, described once for figures and checks alike.

mod column;
mod field;
mod frame;
mod section;
mod spring_bar;
mod truss;

pub(crate) use column::{ColumnPlan, SegmentPlan};
pub(crate) use field::{Field, FieldId, Fields};
pub(crate) use frame::FramePlan;
pub(crate) use section::{ProfilePlan, SectionPlan, SectionShape};
pub(crate) use spring_bar::SpringBarPlan;
pub(crate) use truss::{DOWN, Geometry, JointLoad, JointPlan, Support, TrussPattern, TrussPlan};

use super::text::Localized;
use crate::expr::ModelKind;

#[derive(Debug)]
pub(crate) struct Structure {
    pub fields: Fields,
    pub plan: Plan,
    pub caption: Option<Localized>,
}

/// Which field gives each size of a structure.
#[derive(Debug)]
pub(crate) enum Plan {
    Column(ColumnPlan),
    Section(SectionPlan),
    Truss(TrussPlan),
    Frame(FramePlan),
    SpringBar(SpringBarPlan),
}

impl Structure {
    pub fn kind(&self) -> ModelKind {
        match self.plan {
            Plan::Column(_) => ModelKind::Column,
            Plan::Section(_) => ModelKind::Section,
            Plan::Truss(_) => ModelKind::Truss,
            Plan::Frame(_) => ModelKind::Frame,
            Plan::SpringBar(_) => ModelKind::SpringBar,
        }
    }
}
