//! Areas and second moments of cross-sections, in closed form.

use std::f64::consts::PI;

use super::model::{Axis, Profile, Section};
use crate::units::si::{Area, SecondMoment};

impl Section {
    /// The area.
    pub fn area(&self) -> Area {
        Area(match *self {
            Self::Rectangle { width, depth } => width.0 * depth.0,
            Self::Circle { diameter } => disc_area(diameter.0),
            Self::Tube { outer, inner } => disc_area(outer.0) - disc_area(inner.0),
            Self::H {
                depth,
                width,
                web,
                flange,
            } => 2.0 * width.0 * flange.0 + web.0 * (depth.0 - 2.0 * flange.0),
        })
    }

    /// The second moment of area about a centroidal axis.
    ///
    /// ```
    /// use strutset::mechanics::model::{Axis, Section};
    /// use strutset::units::si::Length;
    ///
    /// let plank = Section::Rectangle { width: Length(0.06), depth: Length(0.09) };
    /// assert!((plank.second_moment(Axis::Weak).0 - 1.62e-6).abs() < 1e-15);
    /// ```
    pub fn second_moment(&self, axis: Axis) -> SecondMoment {
        let (about_x, about_y) = match *self {
            Self::Rectangle { width, depth } => {
                (rectangle(width.0, depth.0), rectangle(depth.0, width.0))
            }
            Self::Circle { diameter } => (disc(diameter.0), disc(diameter.0)),
            Self::Tube { outer, inner } => {
                (disc(outer.0) - disc(inner.0), disc(outer.0) - disc(inner.0))
            }
            Self::H {
                depth,
                width,
                web,
                flange,
            } => {
                let clear = depth.0 - 2.0 * flange.0;
                (
                    rectangle(width.0, depth.0) - rectangle(width.0 - web.0, clear),
                    2.0 * rectangle(flange.0, width.0) + rectangle(clear, web.0),
                )
            }
        };
        SecondMoment(match axis {
            Axis::X => about_x,
            Axis::Y => about_y,
            Axis::Weak => about_x.min(about_y),
        })
    }
}

impl Profile {
    /// The second moment of area, unless it varies along the member.
    pub fn second_moment(&self) -> Option<SecondMoment> {
        match *self {
            Self::Shape(section, axis) => Some(section.second_moment(axis)),
            Self::SecondMoment(second_moment) => Some(second_moment),
            Self::Tapered { .. } => None,
        }
    }

    /// The area, if it is known and constant along the member.
    pub fn area(&self) -> Option<Area> {
        match self {
            Self::Shape(section, _) => Some(section.area()),
            Self::SecondMoment(_) | Self::Tapered { .. } => None,
        }
    }
}

fn rectangle(along_axis: f64, across_axis: f64) -> f64 {
    along_axis * across_axis * across_axis * across_axis / 12.0
}

fn disc_area(diameter: f64) -> f64 {
    PI * diameter * diameter / 4.0
}

fn disc(diameter: f64) -> f64 {
    disc_area(diameter) * diameter * diameter / 16.0
}
