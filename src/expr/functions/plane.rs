//! The work behind the questions that are put to a plane structure.

use super::arguments::Arguments;
use crate::base::{Error, Result, did_you_mean};
use crate::mechanics::plane::{Freedom, SpanEnd};

/// The end at which the member that is named second begins.
fn named_end(given: Arguments<'_>) -> Result<SpanEnd> {
    let plane = &given.plane()?.plane;

    Ok(plane.stretch_named(given.label(1)?)?.start)
}

fn named_joint(given: Arguments<'_>) -> Result<usize> {
    given.plane()?.plane.joint_named(given.label(1)?)
}

/// The spans of the member that is named second, or else all that bend.
fn named_spans(given: Arguments<'_>) -> Result<Vec<usize>> {
    let plane = &given.plane()?.plane;
    if given.has(1) {
        return Ok(plane.stretch_named(given.label(1)?)?.spans);
    }

    let mut spans = Vec::new();
    for (index, member) in plane.members.iter().enumerate() {
        if member.bending_stiffness().is_some() {
            spans.extend(plane.spans_of(index));
        }
    }

    // With only rigid members, a deflection is theirs and a moment is refused.
    if spans.is_empty() {
        spans.extend(0..plane.spans.len());
    }
    Ok(spans)
}

/// `"x"` or `"y"`.
pub(super) fn direction(label: &str) -> Result<Freedom> {
    match label {
        "x" => Ok(Freedom::X),
        "y" => Ok(Freedom::Y),
        _ => Err(Error::new(format!("unknown direction `{label}`"))
            .help(did_you_mean(label, ["x", "y"]))),
    }
}

pub(super) fn factor(given: Arguments<'_>) -> Result<f64> {
    given.plane()?.factor(given.mode()?.unwrap_or(1))
}

pub(super) fn first_member(given: Arguments<'_>) -> Result<String> {
    Ok(given.plane()?.first_to_buckle()?.name.clone())
}

pub(super) fn effective_length(given: Arguments<'_>) -> Result<f64> {
    if !given.has(1) {
        let cause = "a plane structure has an effective length for each member";
        return Err(Error::new(cause).help("name one, as in `fe_length(rig, \"AB\")`"));
    }

    given.plane()?.effective_length(named_end(given)?)
}

pub(super) fn force(given: Arguments<'_>) -> Result<f64> {
    given.plane()?.tension(named_end(given)?)
}

pub(super) fn end_moment(given: Arguments<'_>) -> Result<f64> {
    given.plane()?.end_moment(named_end(given)?)
}

pub(super) fn reaction(given: Arguments<'_>) -> Result<f64> {
    let freedom = direction(given.label(2)?)?;

    given.plane()?.reaction(named_joint(given)?, freedom)
}

pub(super) fn reaction_moment(given: Arguments<'_>) -> Result<f64> {
    let joint = named_joint(given)?;

    given.plane()?.reaction(joint, Freedom::Rotation)
}

pub(super) fn displacement(given: Arguments<'_>) -> Result<f64> {
    let freedom = direction(given.label(2)?)?;

    given.plane()?.displacement(named_joint(given)?, freedom)
}

pub(super) fn rotation(given: Arguments<'_>) -> Result<f64> {
    let analysis = given.plane()?;
    let plane = &analysis.plane;

    let Ok(joint) = named_joint(given) else {
        return analysis.rotation(plane.rotation_of(named_end(given)?));
    };

    if plane.has_hinge(joint) {
        let name = given.label(1)?;
        let cause = format!("there is a hinge at {name}, so it has more than one rotation");
        let remedy = format!("name the end of a member: {name}, then the joint that it runs to");
        return Err(Error::new(cause).help(remedy));
    }

    analysis.rotation(joint)
}

pub(super) fn deflection(given: Arguments<'_>) -> Result<f64> {
    given.plane()?.greatest_deflection(&named_spans(given)?)
}

pub(super) fn moment(given: Arguments<'_>) -> Result<f64> {
    given.plane()?.greatest_moment(&named_spans(given)?)
}

pub(super) fn length(given: Arguments<'_>) -> Result<f64> {
    let plane = &given.plane()?.plane;
    let spans = plane.stretch_named(given.label(1)?)?.spans;

    Ok(spans.iter().map(|&span| plane.spans[span].length).sum())
}
