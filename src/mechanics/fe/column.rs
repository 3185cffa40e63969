//! Columns as finite-element models, laid along x with the foot at the origin.

use std::sync::Arc;

use super::analysis::{Deflected, Mode};
use super::eigen::Pencil;
use super::element::peak;
use super::mesh::Mesh;
use super::model::{Beam, Member, Model, Node, Restraint};
use super::skyline::add_multiple;
use crate::base::limits::MODES;
use crate::mechanics::model::{Column, Profile, Segment, Support};
use crate::mechanics::require;
use crate::units::si::{Area, Force, ForcePerLength, Length, Moment, SecondMoment};
use crate::{Error, Result};

/// Elements in the first mesh, for each half-wave that a mode can have.
const ELEMENTS_PER_HALF_WAVE: usize = 6;
/// A tapered segment is cut into members whose depth changes by no more than this factor.
const MEMBER_DEPTH_RATIO: f64 = 1.3;
/// Bending magnifies the error in the buckling load, so its elements span less of the wave than buckling's do.
const BENDING_PHASE: f64 = 0.1;
/// A load this close to the mesh's buckling load, which is a little high, counts as reaching it.
const BUCKLING_MARGIN: f64 = 1e-5;

/// A buckling mode of a column.
#[derive(Clone, Debug)]
pub struct ColumnMode {
    /// The multiple of the column's load and weight at which it appears.
    pub factor: f64,
    shape: Deflected,
}

impl ColumnMode {
    /// The deflection at a fraction of the height, where the largest is +1.
    pub fn deflection(&self, height_fraction: f64) -> f64 {
        self.shape.along_all(height_fraction)
    }
}

/// The lowest buckling modes of a column, in order, each within 0.02 %.
///
/// ```
/// use strutset::mechanics::{fe, model::*};
/// use strutset::units::si::*;
///
/// let column = Column {
///     modulus: Stress(205e9),
///     ends: Ends::FixedFree,
///     segments: vec![Segment { length: Length(3.0), profile: Profile::SecondMoment(SecondMoment(1e-6)) }],
///     load: Force(1000.0),
///     weight: ForcePerLength(0.0),
///     end_moment: Moment(0.0),
/// };
/// assert!((fe::buckle_column(&column, 1)?[0].factor - 56.2).abs() < 0.01);
/// # Ok::<(), strutset::Error>(())
/// ```
pub fn buckle_column(column: &Column, modes: usize) -> Result<Vec<ColumnMode>> {
    require::count("the number of modes", modes, MODES)?;
    let found = model(column, modes)?.buckle(modes)?;
    Ok(found
        .into_iter()
        .map(|Mode { factor, shape }| ColumnMode { factor, shape })
        .collect())
}

/// A column bent by its end moments while it carries its load.
#[derive(Clone, Debug)]
pub struct Bending {
    /// The size of the largest deflection.
    pub deflection: Length,
    /// The size of the largest bending moment.
    pub moment: Moment,
    shape: Deflected,
}

impl Bending {
    /// The deflection at a fraction of the height, where the largest is +1.
    pub fn shape(&self, height_fraction: f64) -> f64 {
        self.shape.along_all(height_fraction)
    }
}

/// Second-order bending of a column. A load at or past buckling is an error.
pub fn bend_column(column: &Column) -> Result<Bending> {
    let model = model(column, 1)?;
    let tensions = model.tensions()?;
    let stable_mesh = |divisions: &[usize]| {
        let mesh = Mesh::new(&model, divisions, &tensions)?;
        let pencil = mesh.assemble(&model);
        if pencil.at(1.0 + BUCKLING_MARGIN).is_positive_definite() {
            return Ok((mesh, pencil));
        }
        Err(Error::new(
            "the column's load reaches its buckling load, so its deflection has no limit",
        )
        .help("reduce the load, or make the column shorter or stiffer"))
    };
    // A load far past buckling would call for a huge mesh, so the coarsest one is tried first.
    stable_mesh(&model.divisions_at(&tensions, 0.0, BENDING_PHASE))?;
    let (mesh, pencil) = stable_mesh(&model.divisions_at(&tensions, 1.0, BENDING_PHASE))?;
    let solution = pencil.at(1.0).solve(mesh.loads(&model));
    let moment = Moment(largest_moment(&mesh, &solution, &solution, 1.0));
    let shape = Deflected {
        mesh: Arc::new(mesh),
        solution,
    };
    Ok(Bending {
        deflection: Length(shape.peak().abs()),
        moment,
        shape: shape.normalised(),
    })
}

/// A weightless column with an initial bow in the shape of its first mode.
pub(in crate::mechanics) struct BowedColumn {
    pub buckling_load: Force,
    bow: Deflected,
    pencil: Pencil,
    /// The bow's amplitude about its line of thrust, which is the e₀ of the equivalent pinned column.
    amplitude: f64,
}

impl BowedColumn {
    pub fn new(column: &Column) -> Result<Self> {
        let unit_load = Column {
            load: Force(1.0),
            weight: ForcePerLength(0.0),
            end_moment: Moment(0.0),
            ..column.clone()
        };
        let model = model(&unit_load, 1)?;
        let Mode { factor, shape: bow } = model.buckle(1)?.remove(0);
        let amplitude = largest_moment(&bow.mesh, &bow.solution, &bow.solution, factor) / factor;
        Ok(Self {
            buckling_load: Force(factor),
            pencil: bow.mesh.assemble(&model),
            bow,
            amplitude,
        })
    }

    /// The largest bending moment under a load below buckling, for each unit of the bow's amplitude.
    pub fn moment_per_bow(&self, Force(load): Force) -> Force {
        let mut push = self.pencil.geometric.times(&self.bow.solution);
        push.iter_mut().for_each(|force| *force *= load);
        let strained = self.pencil.at(load).solve(push);
        let mut total = strained.clone();
        add_multiple(&mut total, 1.0, &self.bow.solution);
        Force(largest_moment(&self.bow.mesh, &strained, &total, load) / self.amplitude)
    }
}

fn largest_moment(mesh: &Mesh, strained: &[f64], total: &[f64], load_factor: f64) -> f64 {
    peak(
        mesh.elements
            .iter()
            .map(|element| element.moment(strained, total, load_factor)),
    )
    .abs()
}

fn model(column: &Column, modes: usize) -> Result<Model> {
    column.validate()?;
    let pieces: Vec<(f64, Beam)> = column.segments.iter().flat_map(pieces).collect();
    // Waves are shorter where the column is thinner, so it gets more of the elements there.
    let waviness = |(length, beam): &(f64, Beam)| length / beam.second_moment.0.sqrt();
    let total_waviness: f64 = pieces.iter().map(waviness).sum();
    let elements = (ELEMENTS_PER_HALF_WAVE * (modes + 1)) as f64;

    let (foot, head) = column.ends.supports();
    let mut model = Model {
        nodes: vec![supported(foot)],
        members: Vec::new(),
    };
    model.nodes[0].translation[0] = Restraint::Held;
    model.nodes[0].moment = column.end_moment;
    let mut height = 0.0;
    for (index, piece @ &(length, beam)) in pieces.iter().enumerate() {
        height += length;
        let mut node = Node::default();
        if index + 1 == pieces.len() {
            let force = [Force(-column.load.0), Force(0.0)];
            node = Node {
                force,
                moment: Moment(-column.end_moment.0),
                ..supported(head)
            };
        }
        model.nodes.push(Node {
            at: [Length(height), Length(0.0)],
            ..node
        });
        model.members.push(Member {
            nodes: [index, index + 1],
            modulus: column.modulus,
            // Shortening has no effect on a straight column, so any area will do.
            area: Area(beam.second_moment.0.sqrt()),
            axial_load: column.weight,
            beam: Some(Beam {
                elements: (elements * (waviness(piece) / total_waviness)).ceil() as usize,
                ..beam
            }),
        });
    }
    Ok(model)
}

fn supported(support: Support) -> Node {
    let sway = if matches!(support, Support::Pinned | Support::Fixed) {
        Restraint::Held
    } else {
        Restraint::Free
    };
    let rotation = if matches!(support, Support::Guided | Support::Fixed) {
        Restraint::Held
    } else {
        Restraint::Free
    };
    Node {
        translation: [Restraint::Free, sway],
        rotation,
        ..Node::default()
    }
}

/// The lengths and bending properties of the members that make up a segment.
fn pieces(segment: &Segment) -> Vec<(f64, Beam)> {
    let Profile::Tapered { width, foot, head } = segment.profile else {
        return Vec::from_iter(
            segment
                .profile
                .second_moment()
                .map(|own| (segment.length.0, Beam::uniform(own, 1))),
        );
    };
    let log_ratio = libm::log(head.0) - libm::log(foot.0);
    let count = (log_ratio.abs() / libm::log(MEMBER_DEPTH_RATIO))
        .ceil()
        .max(1.0);
    let depth_ratio = libm::exp(log_ratio / count);
    let depths =
        std::iter::successors(Some(foot.0), |depth| Some(depth * depth_ratio)).take(count as usize);
    // On a straight taper, pieces of equal depth ratio have lengths in proportion to their depths.
    let length_per_depth = segment.length.0 / depths.clone().sum::<f64>();
    let piece = |depth: f64| {
        let second_moment = SecondMoment(width.0 * depth * depth * depth / 12.0);
        (
            depth * length_per_depth,
            Beam {
                depth_ratio,
                ..Beam::uniform(second_moment, 1)
            },
        )
    };
    depths.map(piece).collect()
}
