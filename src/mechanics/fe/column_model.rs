//! Columns as finite-element models, laid along x with the foot at the origin.

use super::model::{Beam, Member, Model, Node, Restraint};
use crate::base::Result;
use crate::mechanics::model::{Column, Profile, Segment, Support};
use crate::units::si::{Area, Force, Length, Moment, SecondMoment};

/// Elements in the first mesh, for each half-wave that a mode can have.
const ELEMENTS_PER_HALF_WAVE: usize = 6;
/// A tapered segment is cut into members whose depth changes by no more than this factor.
const MEMBER_DEPTH_RATIO: f64 = 1.3;

/// A length of column that becomes one member.
struct Piece {
    length: f64,
    /// At its lower end.
    second_moment: SecondMoment,
    depth_ratio: f64,
}

impl Piece {
    /// Waves are shorter where the column is thinner, so it gets more of the elements there.
    fn waviness(&self) -> f64 {
        self.length / self.second_moment.0.sqrt()
    }
}

/// A model with elements enough for a first estimate of so many modes.
pub(super) fn model(column: &Column, modes: usize) -> Result<Model> {
    column.validate()?;

    let pieces: Vec<Piece> = column.segments.iter().flat_map(pieces).collect();
    let total_waviness: f64 = pieces.iter().map(Piece::waviness).sum();
    let total_elements = (ELEMENTS_PER_HALF_WAVE * (modes + 1)) as f64;

    let mut members = Vec::with_capacity(pieces.len());
    for (index, piece) in pieces.iter().enumerate() {
        let share = piece.waviness() / total_waviness;
        let elements = (total_elements * share).ceil() as usize;
        let beam = Beam {
            depth_ratio: piece.depth_ratio,
            ..Beam::uniform(piece.second_moment, elements)
        };

        members.push(Member {
            nodes: [index, index + 1],
            modulus: column.modulus,
            // Shortening has no effect on a straight column, so any area will do.
            area: Area(piece.second_moment.0.sqrt()),
            axial_load: column.weight,
            beam: Some(beam),
        });
    }

    Ok(Model {
        nodes: nodes(column, &pieces),
        members,
    })
}

/// A node at the foot, and one on top of each piece.
fn nodes(column: &Column, pieces: &[Piece]) -> Vec<Node> {
    let mut nodes = vec![Node::default()];
    let mut height = 0.0;
    for piece in pieces {
        height += piece.length;
        nodes.push(Node {
            at: [Length(height), Length(0.0)],
            ..Node::default()
        });
    }

    let (foot_support, head_support) = column.ends.supports();

    let foot = &mut nodes[0];
    hold(foot, foot_support);
    foot.translation[0] = Restraint::Held;
    foot.moment = column.end_moment;

    let head = &mut nodes[pieces.len()];
    hold(head, head_support);
    head.force[0] = Force(-column.load.0);
    head.moment = Moment(-column.end_moment.0);

    nodes
}

fn hold(node: &mut Node, support: Support) {
    if matches!(support, Support::Pinned | Support::Fixed) {
        node.translation[1] = Restraint::Held;
    }
    if matches!(support, Support::Guided | Support::Fixed) {
        node.rotation = Restraint::Held;
    }
}

fn pieces(segment: &Segment) -> Vec<Piece> {
    let length = segment.length.0;
    let second_moment = match segment.profile {
        Profile::Shape(section, axis) => section.second_moment(axis),
        Profile::SecondMoment(second_moment) => second_moment,
        Profile::Tapered { width, foot, head } => {
            return tapered_pieces(length, width.0, foot.0, head.0);
        }
    };

    vec![Piece {
        length,
        second_moment,
        depth_ratio: 1.0,
    }]
}

fn tapered_pieces(length: f64, width: f64, foot_depth: f64, head_depth: f64) -> Vec<Piece> {
    let log_ratio = libm::log(head_depth) - libm::log(foot_depth);
    let largest_log_ratio = libm::log(MEMBER_DEPTH_RATIO);
    let count = (log_ratio.abs() / largest_log_ratio).ceil().max(1.0);
    let depth_ratio = libm::exp(log_ratio / count);

    let mut depths = Vec::new();
    let mut depth = foot_depth;
    for _ in 0..count as usize {
        depths.push(depth);
        depth *= depth_ratio;
    }

    // On a straight taper, pieces of equal depth ratio have lengths in proportion to their depths.
    let length_per_depth = length / depths.iter().sum::<f64>();
    let piece = |depth: f64| Piece {
        length: depth * length_per_depth,
        second_moment: SecondMoment(width * depth * depth * depth / 12.0),
        depth_ratio,
    };

    depths.into_iter().map(piece).collect()
}
