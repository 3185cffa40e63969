//! Properties of a section by Green's theorem: integrals round its outline.

use super::boundary::{Boundary, Step};
use crate::mechanics::model::{Axis, Section};
use crate::units::si::{Area, SecondMoment};

/// The area inside a section's outline.
pub fn outline_area(section: &Section) -> Area {
    Area(area(&outline(section)))
}

/// The second moment of the area inside a section's outline.
pub fn outline_second_moment(section: &Section, axis: Axis) -> SecondMoment {
    let [about_x, about_y] = second_moments(&outline(section));

    SecondMoment(axis.pick(about_x, about_y))
}

fn outline(section: &Section) -> Vec<Step> {
    let boundaries = Boundary::of(section);

    boundaries.iter().flat_map(Boundary::steps).collect()
}

pub(super) fn area(steps: &[Step]) -> f64 {
    steps.iter().map(|Step { x, dy, .. }| x * dy).sum()
}

/// The integrals of x and of y over the area.
pub(super) fn first_moments(steps: &[Step]) -> [f64; 2] {
    let of_x = steps.iter().map(|Step { x, dy, .. }| x * x * dy / 2.0);
    let of_y = steps.iter().map(|Step { y, dx, .. }| -y * y * dx / 2.0);

    [of_x.sum(), of_y.sum()]
}

/// About the x axis and about the y axis.
pub(super) fn second_moments(steps: &[Step]) -> [f64; 2] {
    let about_x = steps.iter().map(|Step { y, dx, .. }| -y * y * y * dx / 3.0);
    let about_y = steps.iter().map(|Step { x, dy, .. }| x * x * x * dy / 3.0);

    [about_x.sum(), about_y.sum()]
}

/// The integral of x·y over the area.
pub(super) fn product_moment(steps: &[Step]) -> f64 {
    let terms = steps
        .iter()
        .map(|Step { x, y, dy, .. }| x * x * y * dy / 2.0);

    terms.sum()
}
