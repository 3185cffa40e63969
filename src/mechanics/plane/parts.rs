//! The things that a plane structure is made of. Joints and spans are known by their indices.

/// The x and y components of a position, a direction or a movement.
pub(crate) type Vector = [f64; 2];

/// `vector` turned anticlockwise by `angle`.
pub(crate) fn turned([x, y]: Vector, angle: f64) -> Vector {
    let (sin, cos) = libm::sincos(angle);

    [x * cos - y * sin, x * sin + y * cos]
}

/// A way in which a joint can move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Freedom {
    X,
    Y,
    Rotation,
}

impl Freedom {
    /// The unit vector of a translation.
    pub fn direction(self) -> Option<Vector> {
        match self {
            Self::X => Some([1.0, 0.0]),
            Self::Y => Some([0.0, 1.0]),
            Self::Rotation => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Joint {
    pub name: String,
    pub at: Vector,
    pub support: Support,
}

/// What the ground prevents at a joint. By default it prevents nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Support {
    pub holds: Vec<Freedom>,
    /// How far its x and y are turned, as under a roller on a slope.
    pub angle: f64,
}

impl Support {
    pub fn holds_rotation(&self) -> bool {
        self.holds.contains(&Freedom::Rotation)
    }

    /// The directions in which the joint cannot move.
    pub fn directions(&self) -> Vec<Vector> {
        let level = self.holds.iter().filter_map(|held| held.direction());

        level.map(|held| turned(held, self.angle)).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Member {
    pub name: String,
    /// The joints that it runs through, in order.
    pub joints: Vec<usize>,
    /// Those at which it turns freely.
    pub hinges: Vec<usize>,
    pub kind: MemberKind,
    /// EA, if it stretches.
    pub axial_stiffness: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum MemberKind {
    Rigid,
    /// It bends, with this EI.
    Beam(f64),
    /// It is hinged at every joint, and stays straight between them.
    Bar,
    /// A bar that cannot push.
    Cable,
}

impl Member {
    /// EI, if it bends.
    pub fn bending_stiffness(&self) -> Option<f64> {
        match self.kind {
            MemberKind::Beam(stiffness) => Some(stiffness),
            MemberKind::Rigid | MemberKind::Bar | MemberKind::Cable => None,
        }
    }

    pub(super) fn is_pin_jointed(&self) -> bool {
        matches!(self.kind, MemberKind::Bar | MemberKind::Cable)
    }

    pub(super) fn is_hinged_at(&self, joint: usize) -> bool {
        self.is_pin_jointed() || self.hinges.contains(&joint)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spring {
    pub joint: usize,
    pub kind: SpringKind,
    pub stiffness: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SpringKind {
    /// It ties one movement of the joint to the ground.
    Ground(Freedom),
    /// It resists the folding of the joint's hinge.
    Hinge,
    /// It runs straight to this other joint.
    To(usize),
}

impl SpringKind {
    pub fn resists_turning(self) -> bool {
        matches!(self, Self::Ground(Freedom::Rotation) | Self::Hinge)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Load {
    pub action: Action,
    /// A force, a moment, a force per length of member, or a free strain.
    pub size: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Action {
    /// It keeps its direction as the structure moves.
    Force {
        joint: usize,
        direction: Vector,
    },
    /// `sense` is 1 for anticlockwise and -1 for clockwise.
    Moment {
        joint: usize,
        sense: f64,
    },
    Spread {
        spans: Vec<usize>,
        direction: Vector,
    },
    Heat {
        spans: Vec<usize>,
    },
}
