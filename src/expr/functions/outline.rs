//! The work behind the questions that are put to a section.

use super::arguments::Arguments;
use super::plane::direction;
use crate::base::{Error, Result, did_you_mean};
use crate::mechanics::model::Axis;
use crate::mechanics::numeric::CrossSection;
use crate::mechanics::plane::Freedom;

/// The structure's section, and the axis that it bends about.
fn section_and_axis<'a>(given: Arguments<'a>) -> Result<&'a (CrossSection, Axis)> {
    if let Some(section) = &given.structure()?.section {
        return Ok(section);
    }

    let remedy = if given.is_plane() {
        "give its members one `section`, or measure a section that is a structure of its own"
    } else {
        "give it a `section`"
    };
    Err(Error::new("this structure has no outline to measure").help(remedy))
}

pub(super) fn area(given: Arguments<'_>) -> Result<f64> {
    let (section, _) = section_and_axis(given)?;

    Ok(section.area())
}

pub(super) fn inertia(given: Arguments<'_>) -> Result<f64> {
    let (section, own_axis) = section_and_axis(given)?;
    if !given.has(1) {
        return Ok(section.second_moment(*own_axis));
    }

    match given.label(1)? {
        "x" => Ok(section.second_moment(Axis::X)),
        "y" => Ok(section.second_moment(Axis::Y)),
        "weak" => Ok(section.second_moment(Axis::Weak)),
        "strong" => Ok(section.built_up()?.greatest_second_moment()),
        "xy" => Ok(section.built_up()?.product_moment),
        other => Err(Error::new(format!("unknown axis `{other}`"))
            .help(did_you_mean(other, ["x", "y", "weak", "strong", "xy"]))),
    }
}

pub(super) fn centroid(given: Arguments<'_>) -> Result<f64> {
    let (section, _) = section_and_axis(given)?;
    let [x, y] = section.built_up()?.centroid;

    let is_x = direction(given.label(1)?)? == Freedom::X;
    Ok(if is_x { x } else { y })
}

pub(super) fn angle(given: Arguments<'_>) -> Result<f64> {
    let (section, _) = section_and_axis(given)?;

    Ok(section.built_up()?.strong_axis())
}
