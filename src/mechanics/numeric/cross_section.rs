//! Any section that a member may have.

use super::built_up::{BuiltUp, Part};
use super::outline::{outline_area, outline_second_moment};
use crate::base::Result;
use crate::mechanics::model::{Axis, Section};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum CrossSection {
    Standard(Section),
    BuiltUp(BuiltUp),
}

/// Each property is measured round the outline.
impl CrossSection {
    pub fn area(&self) -> f64 {
        match self {
            Self::Standard(section) => outline_area(section).0,
            Self::BuiltUp(section) => section.area,
        }
    }

    pub fn second_moment(&self, axis: Axis) -> f64 {
        match self {
            Self::Standard(section) => outline_second_moment(section, axis).0,
            Self::BuiltUp(section) => section.second_moment(axis),
        }
    }

    /// A standard section becomes one part, at the origin.
    pub fn built_up(&self) -> Result<BuiltUp> {
        match self {
            Self::Standard(section) => BuiltUp::new(&[Part::shape(section)]),
            Self::BuiltUp(section) => Ok(section.clone()),
        }
    }
}
