//! First-order forces and linear buckling of a model.

use std::sync::Arc;

use super::deflected::Deflected;
use super::element::Element;
use super::mesh::Mesh;
use super::model::Model;
use crate::base::limits::{MAGNITUDE, MODES};
use crate::base::{Error, Result};
use crate::mechanics::require;
use crate::units::si::Force;

/// The most of the buckled wave in one element, as h√(P/EI). The load is then high by 0.55⁴/720 =
/// 0.013 %.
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
    /// How far a member moves sideways at a fraction of its length, where the largest such movement
    /// is +1.
    ///
    /// It is `None` if the model has no such member.
    pub fn deflection(&self, member: usize, fraction: f64) -> Option<f64> {
        if member >= self.shape.mesh.spans.len() {
            return None;
        }

        Some(self.shape.along(member, fraction))
    }
}

impl Model {
    /// The first-order axial force at the middle of each member, tension positive. A mechanism is
    /// an error.
    pub fn member_forces(&self) -> Result<Vec<Force>> {
        Ok(self.tensions()?.into_iter().map(Force).collect())
    }

    /// The lowest buckling modes in order, on a mesh refined until their load factors are within
    /// 0.02 %.
    ///
    /// A mechanism, a structure with nothing in compression and a model that is too large are
    /// errors.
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

        let stiffness = mesh.assemble(self).at(0.0);
        if !stiffness.is_positive_definite() {
            let cause = "the structure is a mechanism: it can move without straining a member";
            return Err(Error::new(cause).help("add a member or a support"));
        }

        let solution = stiffness.solve(mesh.loads(self));
        let mut forces: Vec<f64> = mesh
            .spans
            .iter()
            .map(|span| span.force(&solution))
            .collect();
        require::finite("a member's force", forces.iter().sum())?;
        clear_round_off(&mut forces);

        Ok(forces)
    }

    pub(super) fn buckle_under(&self, tensions: &[f64], count: usize) -> Result<Vec<Mode>> {
        let divisions = self.divisions();
        let modes = self.modes(tensions, &divisions, count)?;

        // A coarse mesh overestimates the load, so the mesh that this estimate calls for is fine
        // enough.
        let highest_factor = modes[count - 1].factor;
        let needed = self.divisions_at(tensions, highest_factor, ELEMENT_PHASE);
        if needed == divisions {
            return Ok(modes);
        }

        self.modes(tensions, &needed, count)
    }

    /// The number of elements that each member asks for.
    fn divisions(&self) -> Vec<usize> {
        self.members
            .iter()
            .map(|member| member.beam.map_or(1, |beam| beam.elements))
            .collect()
    }

    /// The number of elements in each member that keeps h√(P/EI) below `phase` at a load factor.
    pub(super) fn divisions_at(&self, tensions: &[f64], factor: f64, phase: f64) -> Vec<usize> {
        let mut divisions = Vec::with_capacity(self.members.len());

        for (member, tension) in self.members.iter().zip(tensions) {
            let Some(beam) = member.beam else {
                divisions.push(1);
                continue;
            };

            let (length, _) = self.axis(member);
            let largest_force = factor * (tension.abs() + member.axial_load.0.abs() * length / 2.0);
            let thinnest = beam.depth_ratio.min(1.0);
            let least_rigidity =
                member.modulus.0 * beam.second_moment.0 * thinnest * thinnest * thinnest;

            let whole_phase = length * (largest_force / least_rigidity).sqrt();
            let needed = (whole_phase / phase).ceil() as usize;
            divisions.push(needed.max(beam.elements));
        }

        divisions
    }

    fn modes(&self, tensions: &[f64], divisions: &[usize], count: usize) -> Result<Vec<Mode>> {
        require::count("the number of modes", count, MODES)?;

        let mesh = Arc::new(Mesh::new(self, divisions, tensions)?);
        if !mesh.elements.iter().any(is_compressed) {
            let cause = "nothing in the structure is in compression, so it cannot buckle";
            return Err(Error::new(cause).help("check the size and the direction of the loads"));
        }

        let Some(eigenpairs) = mesh.assemble(self).lowest(count) else {
            let cause = format!("the structure has no buckling mode number {count}");
            let remedy = "check that a compressed member is free to bend, and has enough elements";
            return Err(Error::new(cause).help(remedy));
        };

        let mut modes = Vec::with_capacity(count);
        for pair in eigenpairs {
            let shape = Deflected {
                mesh: mesh.clone(),
                solution: pair.vector,
            };

            modes.push(Mode {
                factor: pair.value,
                shape: shape.normalised(),
            });
        }

        Ok(modes)
    }
}

fn clear_round_off(forces: &mut [f64]) {
    let largest = forces.iter().map(|force| force.abs()).fold(0.0, f64::max);

    for force in forces {
        if force.abs() <= ROUND_OFF * largest {
            *force = 0.0;
        }
    }
}

fn is_compressed(element: &Element) -> bool {
    let [start, end] = element.compression;
    let noise = ROUND_OFF * start.min(end).abs() + 1.0 / MAGNITUDE;

    start.max(end) > noise
}
