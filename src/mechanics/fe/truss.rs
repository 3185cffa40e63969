//! Pin-jointed trusses as finite-element models.

use super::analysis::Mode;
use super::model::{Beam, Member, Model, Node, Restraint};
use crate::base::{Error, Result};
use crate::mechanics::model::{Bar, Bearing, Joint, Truss};
use crate::units::si::{Force, ForcePerLength};

/// Enough for a bar that buckles in one half-wave.
const ELEMENTS: usize = 6;

/// How a truss buckles first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrussMode {
    /// The multiple of the loads at which it buckles.
    pub factor: f64,
    /// The bar that buckles, as an index into [`Truss::bars`]. Of several that buckle together, it
    /// is any one.
    pub bar: usize,
}

/// The force in each bar by the stiffness method, tension positive. The truss may be statically
/// indeterminate.
pub fn truss_forces(truss: &Truss) -> Result<Vec<Force>> {
    model(truss)?.member_forces()
}

/// The lowest buckling mode of a truss in its plane.
pub fn buckle_truss(truss: &Truss) -> Result<TrussMode> {
    let mut model = model(truss)?;
    let tensions = model.tensions()?;

    // Between hinges only a compressed bar can leave the straight, so the others need no bending
    // unknowns.
    for (index, bar) in truss.bars.iter().enumerate() {
        if tensions[index] < 0.0 {
            model.members[index].beam = Some(strut(bar)?);
        }
    }

    let Mode { factor, shape } = model.buckle_under(&tensions, 1)?.remove(0);
    let hardest_working =
        (0..truss.bars.len()).max_by(|&a, &b| shape.work(a).total_cmp(&shape.work(b)));

    Ok(TrussMode {
        factor,
        bar: hardest_working.unwrap_or(0),
    })
}

/// A bar as a beam between hinges.
fn strut(bar: &Bar) -> Result<Beam> {
    let Some(second_moment) = bar.profile.second_moment() else {
        return Err(Error::new("a bar of a truss cannot be tapered")
            .help("give it a section or a second moment of area"));
    };

    Ok(Beam {
        hinges: [true; 2],
        ..Beam::uniform(second_moment, ELEMENTS)
    })
}

fn model(truss: &Truss) -> Result<Model> {
    truss.validate()?;

    let member = |bar: &Bar| Member {
        nodes: bar.joints,
        modulus: truss.modulus,
        area: bar.area,
        axial_load: ForcePerLength(0.0),
        beam: None,
    };

    Ok(Model {
        nodes: truss.joints.iter().map(node).collect(),
        members: truss.bars.iter().map(member).collect(),
    })
}

fn node(joint: &Joint) -> Node {
    let translation = match joint.bearing {
        None => [Restraint::Free; 2],
        Some(Bearing::Roller) => [Restraint::Free, Restraint::Held],
        Some(Bearing::Pin) => [Restraint::Held; 2],
    };

    Node {
        at: joint.at,
        translation,
        force: joint.load,
        ..Node::default()
    }
}
