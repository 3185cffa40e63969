//! Sections made of parts and holes, with their centroids and principal axes.

use std::f64::consts::FRAC_PI_2;

use super::boundary::{Boundary, Step};
use super::{cover, outline};
use crate::base::limits::SECTION_PARTS;
use crate::base::{Error, Result};
use crate::mechanics::model::{Axis, Section};
use crate::mechanics::plane::Vector;
use crate::mechanics::require;

/// A length, an area or a second moment this small beside the section's own is round-off.
const ROUND_OFF: f64 = 1e-9;

/// A piece of material, or a hole.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Part {
    boundaries: Vec<Boundary>,
    is_hole: bool,
}

impl Part {
    /// A standard shape with its centre at the origin.
    pub fn shape(section: &Section) -> Self {
        Self {
            boundaries: Boundary::of(section),
            is_hole: false,
        }
    }

    /// The corners may go round either way.
    pub fn polygon(corners: Vec<Vector>) -> Result<Self> {
        require::count("the number of corners", corners.len(), SECTION_PARTS)?;

        let mut boundary = Boundary::Polygon(corners);
        if outline::area(&boundary.steps()) < 0.0 {
            boundary.reverse();
        }

        Ok(Self {
            boundaries: vec![boundary],
            is_hole: false,
        })
    }

    /// Turned a quarter of a turn anticlockwise about the origin.
    pub fn turned(mut self) -> Self {
        for boundary in &mut self.boundaries {
            boundary.shift(|[x, y]| [-y, x]);
        }
        self
    }

    pub fn moved(mut self, by: Vector) -> Self {
        for boundary in &mut self.boundaries {
            boundary.shift(|[x, y]| [x + by[0], y + by[1]]);
        }
        self
    }

    pub fn into_hole(mut self) -> Self {
        for boundary in &mut self.boundaries {
            boundary.reverse();
        }
        self.is_hole = true;
        self
    }
}

/// The parts need not touch; they are taken to act as one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BuiltUp {
    pub boundaries: Vec<Boundary>,
    pub area: f64,
    pub centroid: Vector,
    /// About the x and the y axis through the centroid.
    second_moments: [f64; 2],
    /// The integral of x·y, from the centroid.
    pub product_moment: f64,
}

impl BuiltUp {
    /// Refuses parts that overlap, and holes that are not wholly in material.
    pub fn new(parts: &[Part]) -> Result<Self> {
        require::count("the number of parts", parts.len(), SECTION_PARTS)?;

        let all = parts.iter().flat_map(|part| part.boundaries.clone());
        let boundaries: Vec<Boundary> = all.collect();
        let size = reach(&boundaries);
        require::positive("the section's size", size)?;

        if let Some(point) = cover::flaw(&boundaries, ROUND_OFF * size) {
            return Err(flaw_at(point, parts));
        }

        let mut steps: Vec<Step> = boundaries.iter().flat_map(Boundary::steps).collect();
        let area = outline::area(&steps);
        if area <= ROUND_OFF * size * size {
            let remedy = "make the holes smaller, or the parts thicker";
            return Err(Error::new("the section has no material").help(remedy));
        }

        let centroid = outline::first_moments(&steps).map(|moment| cleared(moment / area, size));
        for step in &mut steps {
            step.x -= centroid[0];
            step.y -= centroid[1];
        }

        let second_moments = outline::second_moments(&steps);
        let polar = second_moments[0] + second_moments[1];

        Ok(Self {
            boundaries,
            area,
            centroid,
            second_moments,
            product_moment: cleared(outline::product_moment(&steps), polar),
        })
    }

    /// The weak axis is the principal axis of the least second moment.
    pub fn second_moment(&self, axis: Axis) -> f64 {
        let [about_x, about_y] = self.second_moments;

        match axis {
            Axis::X => about_x,
            Axis::Y => about_y,
            Axis::Weak => about_x + about_y - self.greatest_second_moment(),
        }
    }

    pub fn greatest_second_moment(&self) -> f64 {
        let [about_x, about_y] = self.second_moments;
        let radius = libm::hypot((about_x - about_y) / 2.0, self.product_moment);

        (about_x + about_y) / 2.0 + radius
    }

    /// The angle from x to the strong axis, anticlockwise, above -90° and up to 90°.
    pub fn strong_axis(&self) -> f64 {
        let [about_x, about_y] = self.second_moments;
        let difference = cleared(about_x - about_y, about_x + about_y);

        if self.product_moment == 0.0 {
            return if difference < 0.0 { FRAC_PI_2 } else { 0.0 };
        }

        libm::atan2(-2.0 * self.product_moment, difference) / 2.0
    }

    pub fn has_material_at(&self, point: Vector) -> bool {
        cover::layers(&self.boundaries, point) > 0
    }

    /// The corners of its parts and the points where their boundaries cross, among others.
    pub fn landmarks(&self) -> Vec<Vector> {
        cover::landmarks(&self.boundaries)
    }
}

/// How far the boundaries reach from the origin along either axis.
fn reach(boundaries: &[Boundary]) -> f64 {
    let coordinates = boundaries.iter().flat_map(Boundary::extremes).flatten();

    coordinates.map(f64::abs).fold(0.0, f64::max)
}

fn cleared(value: f64, typical: f64) -> f64 {
    if value.abs() <= ROUND_OFF * typical {
        0.0
    } else {
        value
    }
}

/// Says what is wrong at a point, counting the parts from 1.
fn flaw_at(point: Vector, parts: &[Part]) -> Error {
    let mut solids = Vec::new();
    let mut holes = Vec::new();

    for (index, part) in parts.iter().enumerate() {
        let number = index + 1;

        match (cover::layers(&part.boundaries, point), part.is_hole) {
            (0, _) => {}
            (1, false) => solids.push(number),
            (-1, true) => holes.push(number),
            _ => {
                return Error::new(format!("the outline of part {number} crosses itself"))
                    .help("list its corners in their order round it");
            }
        }
    }

    match (&solids[..], &holes[..]) {
        ([first, second, ..], _) if solids.len() > holes.len() => {
            Error::new(format!("parts {first} and {second} of the section overlap"))
                .help("shorten or move one so that they only touch; `at` is a part's centre")
        }
        ([_, ..], [first, second, ..]) => Error::new(format!(
            "the holes that are parts {first} and {second} overlap"
        ))
        .help("move one, or make one hole of them"),
        _ => {
            let hole = holes.first().unwrap_or(&1);
            Error::new(format!(
                "the hole that is part {hole} reaches outside the material"
            ))
            .help("move it or make it smaller; `at` is a part's centre")
        }
    }
}
