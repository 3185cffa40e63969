//! First-order forces and linear buckling of a model.

use std::sync::Arc;

use super::element::{Element, peak};
use super::mesh::Mesh;
use super::model::{Member, Model};
use crate::base::limits::{MAGNITUDE, MODES};
use crate::mechanics::require;
use crate::units::si::Force;
use crate::{Error, Result};

/// The most of the buckled wave in one element, as h√(P/EI). The load is then high by 0.55⁴/720 = 0.013 %.
const ELEMENT_PHASE: f64 = 0.55;
/// A force this small beside the largest is round-off.
const ROUND_OFF: f64 = 1e-10;

/// A buckling mode of a [`Model`].
#[derive(Clone, Debug)]
pub struct Mode {
    /// The multiple of the loads at which it appears.
    pub factor: f64,
    pub(super) shape: Deflected,
}

impl Mode {
    /// How far a member moves sideways at a fraction of its length, where the largest such movement is +1.
    ///
    /// It is `None` if the model has no such member.
    pub fn deflection(&self, member: usize, fraction: f64) -> Option<f64> {
        (member < self.shape.mesh.spans.len()).then(|| self.shape.along(member, fraction))
    }
}

/// A mesh with a value for each unknown.
#[derive(Clone, Debug)]
pub(super) struct Deflected {
    pub mesh: Arc<Mesh>,
    pub solution: Vec<f64>,
}

impl Deflected {
    /// The largest sideways deflection, with its sign.
    pub fn peak(&self) -> f64 {
        peak(
            self.mesh
                .elements
                .iter()
                .map(|element| element.deflection(&self.solution)),
        )
    }

    /// Scales it so that its peak is +1, unless it is straight.
    pub fn normalised(mut self) -> Self {
        let peak = self.peak();
        if peak != 0.0 {
            self.solution.iter_mut().for_each(|value| *value /= peak);
        }
        self
    }

    pub fn elements(&self, member: usize) -> &[Element] {
        &self.mesh.elements[self.mesh.spans[member].elements.clone()]
    }

    /// The deflection at a fraction of one member's length.
    fn along(&self, member: usize, fraction: f64) -> f64 {
        self.among(self.elements(member), fraction)
    }

    /// The deflection at a fraction of the length of all the members, laid end to end.
    pub fn along_all(&self, fraction: f64) -> f64 {
        self.among(&self.mesh.elements, fraction)
    }

    fn among(&self, elements: &[Element], fraction: f64) -> f64 {
        let fraction = if fraction > 0.0 {
            fraction.min(1.0)
        } else {
            0.0
        };
        let mut distance = fraction * elements.iter().map(|element| element.length).sum::<f64>();
        let mut index = 0;
        while index + 1 < elements.len() && distance > elements[index].length {
            distance -= elements[index].length;
            index += 1;
        }
        elements[index].deflection(&self.solution)(distance / elements[index].length)
    }
}

impl Model {
    /// The first-order axial force at the middle of each member, tension positive. A mechanism is an error.
    pub fn member_forces(&self) -> Result<Vec<Force>> {
        Ok(self.tensions()?.into_iter().map(Force).collect())
    }

    /// The lowest buckling modes in order, on a mesh refined until their load factors are within 0.02 %.
    ///
    /// A mechanism, a structure with nothing in compression and a model that is too large are errors.
    pub fn buckle(&self, modes: usize) -> Result<Vec<Mode>> {
        self.buckle_under(&self.tensions()?, modes)
    }

    /// The lowest buckling modes with exactly the elements that each beam asks for.
    pub fn buckle_unrefined(&self, modes: usize) -> Result<Vec<Mode>> {
        self.modes(&self.tensions()?, &self.divisions(), modes)
    }

    pub(super) fn tensions(&self) -> Result<Vec<f64>> {
        self.validate()?;
        // The elements are exact in first order, so one to a member is enough.
        let count = self.members.len();
        let mesh = Mesh::new(self, &vec![1; count], &vec![0.0; count])?;
        let factors = mesh.assemble(self).at(0.0);
        if !factors.is_positive_definite() {
            return Err(Error::new(
                "the structure is a mechanism: it can move without straining a member",
            )
            .help("add a member or a support"));
        }
        let solution = factors.solve(mesh.loads(self));
        let mut forces: Vec<f64> = mesh
            .spans
            .iter()
            .map(|span| span.force(&solution))
            .collect();
        require::finite("a member's force", forces.iter().sum())?;
        let noise = ROUND_OFF
            * forces
                .iter()
                .fold(0.0, |largest, force| force.abs().max(largest));
        forces
            .iter_mut()
            .filter(|force| force.abs() <= noise)
            .for_each(|force| *force = 0.0);
        Ok(forces)
    }

    pub(super) fn buckle_under(&self, tensions: &[f64], count: usize) -> Result<Vec<Mode>> {
        let divisions = self.divisions();
        let modes = self.modes(tensions, &divisions, count)?;
        // A coarse mesh overestimates the load, so the mesh that this estimate calls for is fine enough.
        let needed = self.divisions_at(tensions, modes[count - 1].factor, ELEMENT_PHASE);
        if needed == divisions {
            Ok(modes)
        } else {
            self.modes(tensions, &needed, count)
        }
    }

    fn divisions(&self) -> Vec<usize> {
        self.members
            .iter()
            .map(|member| member.beam.map_or(1, |beam| beam.elements))
            .collect()
    }

    /// The number of elements in each member that keeps h√(P/EI) below `phase` at a load factor.
    pub(super) fn divisions_at(&self, tensions: &[f64], factor: f64, phase: f64) -> Vec<usize> {
        let needed = |(member, tension): (&Member, &f64)| {
            let Some(beam) = member.beam else { return 1 };
            let (length, thinnest) = (self.axis(member).0, beam.depth_ratio.min(1.0));
            let force = factor * (tension.abs() + member.axial_load.0.abs() * length / 2.0);
            let rigidity = member.modulus.0 * beam.second_moment.0 * thinnest * thinnest * thinnest;
            beam.elements
                .max((length * (force / rigidity).sqrt() / phase).ceil() as usize)
        };
        self.members.iter().zip(tensions).map(needed).collect()
    }

    fn modes(&self, tensions: &[f64], divisions: &[usize], count: usize) -> Result<Vec<Mode>> {
        require::count("the number of modes", count, MODES)?;
        let mesh = Arc::new(Mesh::new(self, divisions, tensions)?);
        let is_compressed =
            |Element {
                 compression: [a, b],
                 ..
             }: &Element| a.max(*b) > ROUND_OFF * a.min(*b).abs() + 1.0 / MAGNITUDE;
        if !mesh.elements.iter().any(is_compressed) {
            return Err(Error::new(
                "nothing in the structure is in compression, so it cannot buckle",
            )
            .help("check the size and the direction of the loads"));
        }
        let pairs = mesh.assemble(self).lowest(count).ok_or_else(|| {
            Error::new(format!("the structure has no buckling mode number {count}"))
                .help("check that a compressed member is free to bend, and has enough elements")
        })?;
        let shape = |solution| {
            Deflected {
                mesh: mesh.clone(),
                solution,
            }
            .normalised()
        };
        Ok(pairs
            .into_iter()
            .map(|pair| Mode {
                factor: pair.value,
                shape: shape(pair.vector),
            })
            .collect())
    }
}
