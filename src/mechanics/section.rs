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
            } => {
                let web_depth = depth.0 - 2.0 * flange.0;

                2.0 * width.0 * flange.0 + web.0 * web_depth
            }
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
        let [about_x, about_y] = match *self {
            Self::Rectangle { width, depth } => [
                rectangle_inertia(width.0, depth.0),
                rectangle_inertia(depth.0, width.0),
            ],
            Self::Circle { diameter } => [disc_inertia(diameter.0); 2],
            Self::Tube { outer, inner } => [disc_inertia(outer.0) - disc_inertia(inner.0); 2],
            Self::H {
                depth,
                width,
                web,
                flange,
            } => {
                let web_depth = depth.0 - 2.0 * flange.0;

                let envelope = rectangle_inertia(width.0, depth.0);
                let beside_web = rectangle_inertia(width.0 - web.0, web_depth);

                let flanges = 2.0 * rectangle_inertia(flange.0, width.0);
                let web_alone = rectangle_inertia(web_depth, web.0);

                [envelope - beside_web, flanges + web_alone]
            }
        };

        SecondMoment(axis.pick(about_x, about_y))
    }
}

impl Axis {
    /// The second moment about this axis, of those about x and y.
    pub(super) fn pick(self, about_x: f64, about_y: f64) -> f64 {
        match self {
            Self::X => about_x,
            Self::Y => about_y,
            Self::Weak => about_x.min(about_y),
        }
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

fn rectangle_inertia(along_axis: f64, across_axis: f64) -> f64 {
    along_axis * across_axis * across_axis * across_axis / 12.0
}

fn disc_area(diameter: f64) -> f64 {
    PI * diameter * diameter / 4.0
}

fn disc_inertia(diameter: f64) -> f64 {
    disc_area(diameter) * diameter * diameter / 16.0
}
