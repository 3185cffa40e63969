//! Says which axis of its section a member bends about, since the key depends on it.

use super::labels::FieldLabels;
use crate::mechanics::model::Axis;
use crate::mechanics::numeric::CrossSection;
use crate::problem::present::scene::Label;

/// Second moments that differ by less than this share are the same.
const SAME: f64 = 1e-6;

/// An axis as the figure of the section names it.
#[derive(Clone, Copy)]
enum Named {
    X,
    Y,
    /// The weak principal axis, where that is neither x nor y.
    V,
}

/// The axis that the member bends about; none if the section is as stiff about every axis.
pub(super) fn about(section: &CrossSection, axis: Axis, labels: &FieldLabels<'_>) -> Option<Label> {
    let letter = match named(section, axis)? {
        Named::X => "x",
        Named::Y => "y",
        Named::V if labels.are_for_solution() => "v",
        Named::V => return Some(phrase("figure.about_weak_axis", "", labels)),
    };

    Some(phrase("figure.bends_about", letter, labels))
}

/// As [`about`], followed by the axis that lies in the plane of the structure.
pub(super) fn in_plane(section: &CrossSection, axis: Axis, labels: &FieldLabels<'_>) -> Vec<Label> {
    let mut lines = Vec::from_iter(about(section, axis, labels));

    match named(section, axis) {
        Some(Named::X) => lines.push(phrase("figure.in_plane", "y", labels)),
        Some(Named::Y) => lines.push(phrase("figure.in_plane", "x", labels)),
        Some(Named::V) | None => {}
    }
    lines
}

fn named(section: &CrossSection, axis: Axis) -> Option<Named> {
    let second_moment = |axis: Axis| match section {
        CrossSection::Standard(shape) => shape.second_moment(axis).0,
        CrossSection::BuiltUp(parts) => parts.second_moment(axis),
    };
    let least = second_moment(Axis::Weak);
    let is_least = |axis: Axis| second_moment(axis) <= least * (1.0 + SAME);

    match (axis, is_least(Axis::X), is_least(Axis::Y)) {
        (_, true, true) => None,
        (Axis::X, _, _) | (Axis::Weak, true, _) => Some(Named::X),
        (Axis::Y, _, _) | (Axis::Weak, _, true) => Some(Named::Y),
        (Axis::Weak, false, false) => Some(Named::V),
    }
}

/// Words in TeX, with the letter of an axis in italics.
fn phrase(key: &str, letter: &str, labels: &FieldLabels<'_>) -> Label {
    let in_math = format!(r"}}{letter}\text{{");
    let words = labels.wording.fill(key, &[("axis", &in_math)]);

    format!(r"\text{{{words}}}")
}
