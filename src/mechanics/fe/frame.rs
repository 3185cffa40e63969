//! A column of a regular frame, of unit height and rigidity, with springs for its beams and its
//! brace.

use std::f64::consts::PI;

use super::analysis::Mode;
use super::deflected::Deflected;
use super::model::{Beam, Member, Model, Node, Restraint};
use super::shape::Shape;
use crate::base::Result;
use crate::base::limits::MAGNITUDE;
use crate::mechanics::model::{Bracing, Frame};
use crate::units::si::{Area, Force, ForcePerLength, Length, Moment, SecondMoment, Stress};

/// Enough for the column with both ends fixed.
const ELEMENTS: usize = 12;
/// With fixed ends and a stiff brace both ways to buckle are the same mode, and only round-off
/// parts them. Swaying governs only below this multiple of the other load.
const CLEARLY_LOWER: f64 = 1.0 - 1e-6;

/// How a frame's column buckles.
#[derive(Clone, Debug)]
pub struct FrameMode {
    /// The effective length factor.
    pub k: f64,
    /// Whether the storey sways.
    pub sways: bool,
    shape: Deflected,
}

impl FrameMode {
    /// The column's deflection at a fraction of its height, where the largest is +1.
    pub fn deflection(&self, height_fraction: f64) -> f64 {
        self.shape.along_all(height_fraction)
    }

    /// The slopes of [`Self::deflection`] at the bottom and at the top.
    pub fn end_rotations(&self) -> [f64; 2] {
        let Deflected { mesh, solution } = &self.shape;
        let [bottom, _, _] = mesh.elements[0].slopes(solution);
        let [_, top, _] = mesh.elements[mesh.elements.len() - 1].slopes(solution);

        [bottom, top]
    }
}

/// The lower of a frame's two ways to buckle: swaying with its beams in double curvature, or not,
/// in single curvature.
pub fn buckle_frame(frame: &Frame) -> Result<FrameMode> {
    frame.validate()?;

    let [near, far, _] = Shape::new(1.0).bending[0];
    let swaying = |brace| buckle_storey(frame, near + far, brace);
    let held = || buckle_storey(frame, near - far, Restraint::Held);

    let (Mode { factor, shape }, sways) = match frame.bracing {
        Bracing::Unbraced => (swaying(Restraint::Free)?, true),
        Bracing::Rigid => (held()?, false),
        Bracing::Spring(k_star) => {
            let brace = Restraint::Spring(ForcePerLength(k_star * PI * PI));
            let swaying = swaying(brace)?;
            let held = held()?;

            if swaying.factor < held.factor * CLEARLY_LOWER {
                (swaying, true)
            } else {
                (held, false)
            }
        }
    };

    // K is defined by P = π²EI/(Kh)².
    let k = PI / factor.sqrt();

    Ok(FrameMode { k, sways, shape })
}

/// `beam_stiffness` is the moment, in its own EI/L, that turns the end of a beam by a radian.
fn buckle_storey(
    frame: &Frame,
    beam_stiffness: f64,
    brace: Restraint<ForcePerLength>,
) -> Result<Mode> {
    let beams = |g: f64| match beam_stiffness / g {
        stiffness if stiffness.abs() <= MAGNITUDE => Restraint::Spring(Moment(stiffness)),
        _ => Restraint::Held,
    };

    let bottom = Node {
        translation: [Restraint::Held; 2],
        rotation: beams(frame.g_bottom),
        ..Node::default()
    };
    let top = Node {
        at: [Length(1.0), Length(0.0)],
        translation: [Restraint::Free, brace],
        rotation: beams(frame.g_top),
        force: [Force(-1.0), Force(0.0)],
        moment: Moment(0.0),
    };
    let column = Member {
        nodes: [0, 1],
        modulus: Stress(1.0),
        area: Area(1.0),
        axial_load: ForcePerLength(0.0),
        beam: Some(Beam::uniform(SecondMoment(1.0), ELEMENTS)),
    };

    let storey = Model {
        nodes: vec![bottom, top],
        members: vec![column],
    };

    Ok(storey.buckle(1)?.remove(0))
}
