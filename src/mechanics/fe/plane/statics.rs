//! First-order movements and forces.

use super::elimination::{Elimination, Reduction};
use super::energy::{Energy, Square};
use super::form::{clear_noise, largest_size};
use super::freedoms::Freedoms;
use super::restraints::{Resistance, Restraints};
use super::sharing::share;
use crate::base::{Error, Result};
use crate::mechanics::plane::{MemberKind, Plane, SpanEnd};
use crate::mechanics::require;

/// A force or a movement this small beside the largest is round-off.
const ROUND_OFF: f64 = 1e-10;
/// So is a force this small beside the terms that it is the difference of.
const CANCELLED: f64 = 1e-14;
/// Forces are refused once their round-off is this share of the loads.
const MOST_NOISE: f64 = 1e-4;

#[derive(Debug)]
pub(super) struct Statics {
    pub restraints: Restraints,
    pub reduction: Reduction,
    pub freedoms: Vec<f64>,
    /// Per restraint.
    pub forces: Vec<f64>,
    /// Other forces that are just as possible, where rigid members share a load.
    pub rival_forces: Option<Vec<f64>>,
    /// A force no larger than this is round-off.
    pub noise: f64,
}

impl Statics {
    pub fn solve(plane: &Plane) -> Result<Self> {
        let restraints = Restraints::new(plane);
        let constraints = Constraints::new(plane, &restraints)?;
        refuse_mechanism(plane, &restraints, constraints.elimination.clone())?;

        let energy = Energy {
            reduction: constraints.elimination.reduction(),
            elastic: restraints.all.iter().filter_map(Square::of).collect(),
            geometric: Vec::new(),
        };
        let Some(mut freedoms) = energy.equilibrium(restraints.loads.clone()) else {
            return Err(too_unlike());
        };

        let [mut forces, mut rival] = constraints.forces(&restraints, &freedoms);
        require::finite("a member's force", forces.iter().sum())?;

        let load = largest_size(&restraints.loads);
        let cancelled = CANCELLED * largest_term(&energy.elastic, &freedoms);
        if load > 0.0 && cancelled > MOST_NOISE * load {
            return Err(too_unlike());
        }

        let noise = cancelled.max(ROUND_OFF * load.max(largest_size(&forces)));
        clear_noise(&mut forces, noise);
        clear_noise(&mut rival, noise);
        let least_movement = ROUND_OFF * largest_size(&freedoms);
        clear_noise(&mut freedoms, least_movement);

        let differ = |(own, other): (&f64, &f64)| (own - other).abs() > noise;
        let statics = Self {
            rival_forces: forces.iter().zip(&rival).any(differ).then_some(rival),
            restraints,
            reduction: energy.reduction,
            freedoms,
            forces,
            noise,
        };

        statics.refuse_slack_cable(plane)?;
        Ok(statics)
    }

    /// The tension at the start and at the end of a span, with these forces in the restraints.
    pub fn tensions(&self, plane: &Plane, forces: &[f64], span: usize) -> [f64; 2] {
        let middle = forces[Restraints::PER_SPAN * span];
        let change = self.restraints.span_loads[span].along * plane.spans[span].length / 2.0;

        let mut tensions = [middle + change, middle - change];
        clear_noise(&mut tensions, self.noise);
        tensions
    }

    /// The anticlockwise moment on the end of a span, over the size of the structure.
    pub fn end_couple(&self, plane: &Plane, forces: &[f64], end: SpanEnd) -> f64 {
        let length = plane.spans[end.span].length;
        let load = self.restraints.span_loads[end.span].across;
        let uniform = forces[Restraints::PER_SPAN * end.span + 1];
        let linear = forces[Restraints::PER_SPAN * end.span + 2];

        let sagging = 0.5 * uniform + load * length / 12.0;
        let sense = [-1.0, 1.0][end.end];

        (1.5 * linear + sense * sagging) * length / plane.size
    }

    /// The force of the ground on each freedom.
    pub fn reactions(&self, forces: &[f64]) -> Vec<f64> {
        let mut reactions = vec![0.0; self.freedoms.len()];

        for &index in &self.restraints.grounded {
            let form = &self.restraints.all[index].form;
            form.apply(-forces[index], &mut reactions);
        }

        reactions
    }

    fn refuse_slack_cable(&self, plane: &Plane) -> Result<()> {
        for (index, span) in plane.spans.iter().enumerate() {
            let member = &plane.members[span.member];
            let [start, end] = self.tensions(plane, &self.forces, index);

            if member.kind == MemberKind::Cable && start.min(end) < 0.0 {
                let cause = format!("cable {} would have to push", member.name);
                let remedy = "leave out a cable that goes slack, or check the loads' directions";
                return Err(Error::new(cause).help(remedy));
            }
        }

        Ok(())
    }
}

/// The restraints that do not give.
struct Constraints {
    elimination: Elimination,
    /// The self-stresses of rigid members and supports alone.
    among_rigid: Vec<Vec<f64>>,
    /// Those that inextensible members take part in.
    among_inextensible: Vec<Vec<f64>>,
}

impl Constraints {
    fn new(plane: &Plane, restraints: &Restraints) -> Result<Self> {
        let all = &restraints.all;
        let mut constraints = Self {
            elimination: Elimination::new(Freedoms(plane).count(), all.len()),
            among_rigid: Vec::new(),
            among_inextensible: Vec::new(),
        };

        // The stiffest go first, so that no self-stress among them holds a softer one.
        let mut order: Vec<usize> = (0..all.len()).collect();
        order.retain(|&index| !matches!(all[index].resistance, Resistance::Elastic(_)));
        order.sort_by_key(|&index| match all[index].resistance {
            Resistance::Support => 0,
            Resistance::Rigid => 1,
            Resistance::Inextensible(_) | Resistance::Elastic(_) => 2,
        });

        let expansion: f64 = all.iter().map(|restraint| restraint.rest.abs()).sum();
        for index in order {
            let Some(redundancy) = constraints.elimination.hold(index, &all[index]) else {
                continue;
            };

            if redundancy.misfit.abs() > ROUND_OFF * expansion {
                let cause = "a heated member has no room to expand, and nothing can give";
                let remedy = "give it an area `A` or a `section`, so that it can be compressed";
                return Err(Error::new(cause).help(remedy));
            }

            match all[index].resistance {
                Resistance::Inextensible(_) => &mut constraints.among_inextensible,
                _ => &mut constraints.among_rigid,
            }
            .push(redundancy.self_stress);
        }

        Ok(constraints)
    }

    /// The force in each restraint, for two guesses at how rigid members differ.
    fn forces(&self, restraints: &Restraints, freedoms: &[f64]) -> [Vec<f64>; 2] {
        let count = restraints.all.len();
        let mut unbalanced = restraints.loads.clone();
        let mut elastic = vec![0.0; count];
        let mut lengths = vec![0.0; count];
        let mut alike = vec![0.0; count];
        let mut unlike = vec![0.0; count];

        for (index, restraint) in restraints.all.iter().enumerate() {
            match restraint.resistance {
                Resistance::Support => {}
                Resistance::Rigid => {
                    alike[index] = 1.0;
                    unlike[index] = ((index + 1) as f64).sqrt();
                }
                Resistance::Inextensible(length) => lengths[index] = length,
                Resistance::Elastic(stiffness) => {
                    elastic[index] = stiffness * (restraint.form.value(freedoms) - restraint.rest);
                    restraint.form.apply(-elastic[index], &mut unbalanced);
                }
            }
        }

        let mut forces = self.elimination.forces(&unbalanced);
        for (force, elastic) in forces.iter_mut().zip(elastic) {
            *force += elastic;
        }
        share(&mut forces, &self.among_inextensible, &lengths);

        [alike, unlike].map(|flexibilities| {
            let mut shared = forces.clone();
            share(&mut shared, &self.among_rigid, &flexibilities);
            shared
        })
    }
}

/// A mechanism can still move when every elastic restraint is held too. No stiffness comes into
/// this test, so it is sharp however much they differ.
fn refuse_mechanism(plane: &Plane, restraints: &Restraints, mut held: Elimination) -> Result<()> {
    for (index, restraint) in restraints.all.iter().enumerate() {
        if matches!(restraint.resistance, Resistance::Elastic(stiffness) if stiffness > 0.0) {
            held.hold(index, restraint);
        }
    }

    let reduction = held.reduction();
    if reduction.unknowns == 0 {
        return Ok(());
    }

    let mut unknowns = vec![0.0; reduction.unknowns];
    unknowns[0] = 1.0;
    let freedoms = reduction.expand(&unknowns);
    let translations = &freedoms[..Freedoms(plane).translations()];

    let largest = largest_size(translations);
    let is_largest = |movement: &f64| movement.abs() == largest;
    let furthest = translations.iter().position(is_largest).unwrap_or(0);
    let joint = &plane.joints[furthest / 2].name;
    let axis = ["x", "y"][furthest % 2];

    let cause = format!(
        "the structure is a mechanism: joint {joint} can move along {axis} \
         without straining a member or a spring"
    );
    Err(Error::new(cause).help("add a support, a spring or a member, or remove a hinge"))
}

/// The largest of the terms that the elastic forces are sums of.
fn largest_term(elastic: &[Square], freedoms: &[f64]) -> f64 {
    let mut largest = 0.0_f64;

    for square in elastic {
        let terms = square.form.0.iter();
        let movement: f64 = terms
            .map(|&(freedom, weight)| (weight * freedoms[freedom]).abs())
            .sum();

        largest = largest.max(square.weight * (movement + square.rest.abs()));
    }

    largest
}

fn too_unlike() -> Error {
    Error::new("the stiffnesses in the structure differ too much to calculate with").help(
        "for a member that does not give, write `rigid: true` or leave out `A`; \
         for a spring, use a support",
    )
}
