//! Lets each span bend between its joints, under the axial forces of first order.
//!
//! A span's curvature is a series of Legendre polynomials. Its joints set the first two terms, and
//! each further term is a freedom of its own. The polynomials are orthogonal, so both energies are
//! short sums of squares, and the error falls exponentially with their number.

use std::ops::Range;

use super::energy::{Energy, Square};
use super::form::Form;
use super::freedoms::Freedoms;
use super::restraints::{Restraints, bend_stiffness};
use super::statics::Statics;
use crate::base::limits::FE_UNKNOWNS;
use crate::base::{Error, Result};
use crate::mechanics::plane::{Plane, SpringKind};

/// The terms that a span needs beyond those for the waves in it.
const SPARE_TERMS: f64 = 6.0;
/// Terms for each radian of L√(P/EI) in compression, and for the root of the same in tension.
const TERMS_PER_PHASE: f64 = 0.75;
const TERMS_PER_ROOT_PHASE: f64 = 3.0;
/// A span in such tension that it would need more is as good as a string.
const MOST_TERMS: usize = 150;

/// A structure with one possible set of forces.
#[derive(Clone, Copy)]
pub(super) struct Loaded<'a> {
    pub plane: &'a Plane,
    pub statics: &'a Statics,
    /// Per restraint.
    pub forces: &'a [f64],
}

impl Loaded<'_> {
    pub fn tensions(&self, span: usize) -> [f64; 2] {
        self.statics.tensions(self.plane, self.forces, span)
    }

    /// Per span, the further terms that it needs at a multiple of the loads.
    pub fn terms_at(&self, factor: f64) -> Vec<usize> {
        let mut terms = Vec::new();

        for (index, span) in self.plane.spans.iter().enumerate() {
            let Some(rigidity) = self.plane.members[span.member].bending_stiffness() else {
                terms.push(0);
                continue;
            };

            let phase = |force: f64| span.length * (factor * force.max(0.0) / rigidity).sqrt();
            let [start, end] = self.tensions(index);
            let for_waves = TERMS_PER_PHASE * phase(-start.min(end));
            let for_tension = TERMS_PER_ROOT_PHASE * phase(start.max(end)).sqrt();

            let needed = (SPARE_TERMS + for_waves + for_tension).ceil() as usize;
            terms.push(needed.min(MOST_TERMS));
        }

        terms
    }
}

/// One span in the mesh.
pub(super) struct Element {
    /// The terms of its curvature, times half the square of its length.
    pub bends: Vec<Form>,
    /// The terms of its slope.
    pub slopes: Vec<Form>,
    /// Its part of the geometric energy.
    pub geometric: Range<usize>,
}

pub(super) struct Mesh {
    pub elements: Vec<Element>,
    pub energy: Energy,
    /// The load on each freedom.
    pub loads: Vec<f64>,
}

impl Mesh {
    /// `terms` has the number of further terms for each span.
    pub fn new(loaded: Loaded<'_>, terms: &[usize]) -> Result<Self> {
        let statics = loaded.statics;
        let reduction = statics.reduction.with_extra(terms.iter().sum());

        if reduction.unknowns > FE_UNKNOWNS {
            let cause = format!("the structure needs more than {FE_UNKNOWNS} unknowns");
            return Err(Error::new(cause).help("use fewer members or modes"));
        }

        let restraints = &statics.restraints;
        let mut mesh = Self {
            elements: Vec::new(),
            loads: restraints.loads.clone(),
            energy: Energy {
                reduction,
                elastic: restraints.all.iter().filter_map(Square::of).collect(),
                geometric: Vec::new(),
            },
        };

        for (span, &count) in terms.iter().enumerate() {
            mesh.add_element(loaded, span, count);
        }
        mesh.add_swinging_springs(loaded);

        Ok(mesh)
    }

    fn add_element(&mut self, loaded: Loaded<'_>, index: usize, further_terms: usize) {
        let freedoms = Freedoms(loaded.plane);
        let span = &loaded.plane.spans[index];
        let member = &loaded.plane.members[span.member];
        let rigidity = member.bending_stiffness().unwrap_or(0.0);
        let load = loaded.statics.restraints.span_loads[index].across;

        let mut bends = freedoms.bends(span).to_vec();
        for degree in 2..2 + further_terms {
            let bend = Form::of(self.loads.len());
            let stiffness = bend_stiffness(rigidity, span.length, degree);

            // A uniform load does no work on any higher term.
            let share = if degree == 2 { 1.0 / 30.0 } else { 0.0 };
            self.loads.push(share * load * span.length);

            self.energy
                .elastic
                .push(Square::new(bend.clone(), stiffness));
            bends.push(bend);
        }

        let mut slopes = vec![freedoms.chord(span.joints)];
        if member.bending_stiffness().is_some() {
            slopes.extend(slopes_off_chord(&bends, span.length));
        }

        let first = self.energy.geometric.len();
        self.add_shortening(&slopes, span.length, loaded.tensions(index));

        self.elements.push(Element {
            bends,
            slopes,
            geometric: first..self.energy.geometric.len(),
        });
    }

    /// Adds ∫ P·slope² dx, where the compression P varies linearly.
    fn add_shortening(&mut self, slopes: &[Form], length: f64, [start, end]: [f64; 2]) {
        let mean = -(start + end) / 2.0;
        let rise = -(end - start) / 2.0;
        let squares = &mut self.energy.geometric;

        if mean != 0.0 {
            for (degree, slope) in slopes.iter().enumerate() {
                let weight = mean * length / (2 * degree + 1) as f64;
                squares.push(Square::new(slope.clone(), weight));
            }
        }
        if rise == 0.0 {
            return;
        }

        // Neighbouring terms are coupled, and their product is a difference of two squares.
        for (degree, [lower, higher]) in slopes.array_windows().enumerate() {
            let n = degree as f64;
            let weight = 0.5 * rise * length * (n + 1.0) / ((2.0 * n + 1.0) * (2.0 * n + 3.0));

            squares.push(Square::new(lower.clone() + higher.clone(), weight));
            squares.push(Square::new(lower.clone() - higher.clone(), -weight));
        }
    }

    /// A spring between two joints turns with them, as a bar does.
    fn add_swinging_springs(&mut self, loaded: Loaded<'_>) {
        let plane = loaded.plane;
        let forces = &loaded.forces[Restraints::PER_SPAN * plane.spans.len()..];

        for (spring, &tension) in plane.springs.iter().zip(forces) {
            if let SpringKind::To(other) = spring.kind {
                let joints = [spring.joint, other];
                let (length, _) = plane.line(joints);

                self.add_shortening(&[Freedoms(plane).chord(joints)], length, [tension; 2]);
            }
        }
    }
}

/// The terms of a span's slope from the first degree on, which are the integral of its curvature.
fn slopes_off_chord(bends: &[Form], length: f64) -> Vec<Form> {
    let part = |degree: usize| match bends.get(degree) {
        Some(bend) => bend.clone() * (1.0 / (length * (2 * degree + 1) as f64)),
        None => Form::default(),
    };

    (1..=bends.len())
        .map(|degree| part(degree - 1) - part(degree + 1))
        .collect()
}
