//! Plane structures.

use super::field::FieldValues;
use super::section;
use crate::base::{Error, Result, did_you_mean};
use crate::expr::Value;
use crate::mechanics::plane::{
    Action, Freedom, Joint, Load, Member, MemberKind, Plane, Spring, Support, turned,
};
use crate::problem::model::structure::{
    ActionPlan, BodyPlan, Holds, LoadPlan, MemberPlan, PlanePlan,
};

pub(super) fn build(plan: &PlanePlan, values: &mut FieldValues<'_>) -> Result<Plane> {
    let mut members = Vec::new();
    for plan in &plan.members {
        members.push(member(plan, values)?);
    }

    let mut plane = Plane::new(joints(plan, values)?, members)?;

    for spring in &plan.springs {
        values.read(spring.stiffness, |stiffness| {
            plane.add_spring(Spring {
                joint: spring.joint,
                kind: spring.kind,
                stiffness: stiffness.number()?,
            })
        })?;
    }

    for load in &plan.loads {
        add_load(&mut plane, load, values).map_err(|error| error.at(&load.span))?;
    }

    Ok(plane)
}

fn joints(plan: &PlanePlan, values: &mut FieldValues<'_>) -> Result<Vec<Joint>> {
    let mut joints = Vec::new();
    for joint in &plan.joints {
        joints.push(Joint {
            name: joint.name.clone(),
            at: section::point([joint.x, joint.y], values)?,
            support: Support::default(),
        });
    }

    for support in &plan.supports {
        joints[support.joint].support = Support {
            holds: match &support.holds {
                Holds::Named(id) => values.read(*id, held_by)?,
                Holds::Listed(freedoms) => freedoms.clone(),
            },
            angle: values.number_or(support.angle, 0.0)?,
        };
    }

    Ok(joints)
}

fn held_by(support: &Value) -> Result<Vec<Freedom>> {
    let label: &str = support.label()?;

    match Holds::NAMED.iter().find(|(name, _)| *name == label) {
        Some((_, freedoms)) => Ok(freedoms.to_vec()),
        None => Err(Error::new(format!("unknown support `{label}`"))
            .help(did_you_mean(label, Holds::NAMED.map(|(name, _)| name)))),
    }
}

fn member(plan: &MemberPlan, values: &mut FieldValues<'_>) -> Result<Member> {
    let modulus = values.modulus(plan.modulus)?.0;
    let mut area = match plan.area {
        Some(id) => Some(values.number(id)?),
        None => None,
    };

    let kind = match &plan.body {
        BodyPlan::Rigid => MemberKind::Rigid,
        BodyPlan::Bar => MemberKind::Bar,
        BodyPlan::Cable => MemberKind::Cable,
        BodyPlan::Rigidity(id) => MemberKind::Beam(values.number(*id)?),
        BodyPlan::SecondMoment(id) => MemberKind::Beam(modulus * values.number(*id)?),
        BodyPlan::Section {
            section,
            axis,
            stretches,
        } => {
            let section = section::build(section, values)?;
            if *stretches {
                area = Some(section.area());
            }
            MemberKind::Beam(modulus * section.second_moment(*axis))
        }
    };

    Ok(Member {
        name: plan.name.clone(),
        joints: plan.joints.clone(),
        hinges: plan.hinges.clone(),
        kind,
        axial_stiffness: area.map(|area| modulus * area),
    })
}

fn add_load(plane: &mut Plane, plan: &LoadPlan, values: &mut FieldValues<'_>) -> Result<()> {
    let mut size = values.number(plan.size)?;
    let angle = values.number_or(plan.angle, 0.0)?;

    let action = match &plan.action {
        &ActionPlan::Force { joint, direction } => Action::Force {
            joint,
            direction: turned(direction, angle),
        },
        &ActionPlan::Moment { joint, sense } => Action::Moment { joint, sense },
        ActionPlan::Spread { path, direction } => Action::Spread {
            spans: spans_along(path, plane)?,
            direction: turned(*direction, angle),
        },
        ActionPlan::Heat { path, expansion } => {
            size *= values.number(*expansion)?;
            Action::Heat {
                spans: spans_along(path, plane)?,
            }
        }
    };

    plane.add_load(Load { action, size })
}

fn spans_along(path: &[usize], plane: &Plane) -> Result<Vec<usize>> {
    let mut spans = Vec::new();
    for &joints in path.array_windows() {
        spans.extend(plane.stretch(joints)?.spans);
    }

    // A path that doubles back would load a span twice.
    spans.sort_unstable();
    spans.dedup();

    Ok(spans)
}
