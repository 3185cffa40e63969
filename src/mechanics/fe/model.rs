//! The description of a plane structure that the solver works on.

use crate::base::limits::{FE_DEPTH_RATIO, FE_UNKNOWNS, MAGNITUDE};
use crate::base::{Error, Result};
use crate::mechanics::require;
use crate::units::si::{Area, Force, ForcePerLength, Length, Moment, SecondMoment, Stress};

/// A plane structure of straight members. Its loads are a pattern that a load factor multiplies.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    /// The points where members end.
    pub nodes: Vec<Node>,
    /// The beams and bars.
    pub members: Vec<Member>,
}

/// What resists one movement of a node.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Restraint<Stiffness> {
    /// Only the members.
    #[default]
    Free,
    /// A spring to the ground.
    Spring(Stiffness),
    /// The movement is prevented.
    Held,
}

/// A point with its supports and loads. Rotations and moments are positive from x towards y.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Node {
    /// Its x and y coordinates.
    pub at: [Length; 2],
    /// What resists its movement along x and y.
    pub translation: [Restraint<ForcePerLength>; 2],
    /// What resists its rotation.
    pub rotation: Restraint<Moment>,
    /// The x and y components of the load on it.
    pub force: [Force; 2],
    /// The moment on it.
    pub moment: Moment,
}

/// A straight member between two nodes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member {
    /// Its start and end, as indices into [`Model::nodes`].
    pub nodes: [usize; 2],
    /// Young's modulus.
    pub modulus: Stress,
    /// The area that resists stretching.
    pub area: Area,
    /// A uniform load along its axis, towards its start.
    pub axial_load: ForcePerLength,
    /// How it bends. Without this it is a pin-ended bar that stays straight.
    pub beam: Option<Beam>,
}

/// The bending properties of a member.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Beam {
    /// The second moment of area at its start.
    pub second_moment: SecondMoment,
    /// The depth at its end over that at its start. The second moment follows the cube of the
    /// depth.
    pub depth_ratio: f64,
    /// Whether its start and its end turn freely on their nodes.
    pub hinges: [bool; 2],
    /// The least number of equal elements to divide it into.
    pub elements: usize,
}

impl Beam {
    /// A uniform beam, rigidly joined at both ends.
    pub fn uniform(second_moment: SecondMoment, elements: usize) -> Self {
        Self {
            second_moment,
            depth_ratio: 1.0,
            hinges: [false; 2],
            elements,
        }
    }

    fn validate(&self) -> Result<()> {
        require::positive("a beam's second moment of area", self.second_moment.0)?;
        require::count(
            "the number of elements in a beam",
            self.elements,
            FE_UNKNOWNS,
        )?;

        let ratio = self.depth_ratio;
        if (1.0 / FE_DEPTH_RATIO..=FE_DEPTH_RATIO).contains(&ratio) {
            return Ok(());
        }

        let cause = format!("a beam's depth cannot change by a factor of {ratio}");
        let remedy = format!(
            "split it into members whose depth changes by less than {FE_DEPTH_RATIO} times"
        );

        Err(Error::new(cause).help(remedy))
    }
}

impl Model {
    /// A member's length and the unit vector along it.
    pub(super) fn axis(&self, member: &Member) -> (f64, [f64; 2]) {
        let [start, end] = member.nodes.map(|node| self.nodes[node].at);
        let span = [end[0].0 - start[0].0, end[1].0 - start[1].0];
        let length = (span[0] * span[0] + span[1] * span[1]).sqrt();

        (length, span.map(|part| part / length))
    }

    pub(super) fn validate(&self) -> Result<()> {
        require::count(
            "the number of members in a model",
            self.members.len(),
            FE_UNKNOWNS,
        )?;

        for node in &self.nodes {
            node.validate()?;
        }
        for member in &self.members {
            self.validate_member(member)?;
        }

        Ok(())
    }

    fn validate_member(&self, member: &Member) -> Result<()> {
        if member.nodes.iter().any(|&node| node >= self.nodes.len()) {
            let cause = "a member ends at a node that the model lacks";
            return Err(Error::new(cause).help("add the node"));
        }

        let (length, _) = self.axis(member);
        require::positive("a member's length", length)?;
        require::positive("Young's modulus", member.modulus.0)?;
        require::positive("a member's area", member.area.0)?;
        require::bounded("a member's axial load", member.axial_load.0)?;

        match member.beam {
            Some(beam) => beam.validate(),
            None => Ok(()),
        }
    }
}

impl Node {
    fn validate(&self) -> Result<()> {
        for load in self.loads() {
            require::bounded("a load", load)?;
        }
        for spring in self.springs().into_iter().flatten() {
            require::up_to("a spring's stiffness", spring, MAGNITUDE)?;
        }

        Ok(())
    }

    /// The ground springs along x, along y and in rotation; `None` where the movement is held.
    pub(super) fn springs(&self) -> [Option<f64>; 3] {
        let [x, y] = self.translation;

        [
            x.stiffness(|spring| spring.0),
            y.stiffness(|spring| spring.0),
            self.rotation.stiffness(|spring| spring.0),
        ]
    }

    /// The loads, in the order of [`Self::springs`].
    pub(super) fn loads(&self) -> [f64; 3] {
        [self.force[0].0, self.force[1].0, self.moment.0]
    }
}

impl<Stiffness> Restraint<Stiffness> {
    fn stiffness(self, value: fn(Stiffness) -> f64) -> Option<f64> {
        match self {
            Self::Free => Some(0.0),
            Self::Spring(stiffness) => Some(value(stiffness)),
            Self::Held => None,
        }
    }
}
