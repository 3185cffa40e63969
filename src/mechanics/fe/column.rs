//! Buckling and second-order bending of columns.

use std::sync::Arc;

use super::analysis::Mode;
use super::column_model::model;
use super::deflected::Deflected;
use super::eigen::Pencil;
use super::element::peak;
use super::mesh::Mesh;
use super::model::Model;
use super::skyline::{add_multiple, scale};
use crate::base::limits::MODES;
use crate::base::{Error, Result};
use crate::mechanics::model::Column;
use crate::mechanics::require;
use crate::units::si::{Force, ForcePerLength, Length, Moment};

/// Bending magnifies the error in the buckling load, so its elements span less of the wave than
/// buckling's do.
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
/// let profile = Profile::SecondMoment(SecondMoment(1e-6));
/// let column = Column {
///     modulus: Stress(205e9),
///     ends: Ends::FixedFree,
///     segments: vec![Segment { length: Length(3.0), profile }],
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
    let of_column = |Mode { factor, shape }| ColumnMode { factor, shape };

    Ok(found.into_iter().map(of_column).collect())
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

    // A load far past buckling would call for a huge mesh, so the coarsest one is tried first.
    stable_mesh(&model, &tensions, 0.0)?;
    let (mesh, pencil) = stable_mesh(&model, &tensions, 1.0)?;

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

/// The mesh that a multiple of the loads calls for, if it does not buckle under the full loads.
fn stable_mesh(model: &Model, tensions: &[f64], load_factor: f64) -> Result<(Mesh, Pencil)> {
    let divisions = model.divisions_at(tensions, load_factor, BENDING_PHASE);
    let mesh = Mesh::new(model, &divisions, tensions)?;
    let pencil = mesh.assemble(model);

    if !pencil.at(1.0 + BUCKLING_MARGIN).is_positive_definite() {
        let cause = "the column's load reaches its buckling load, so its deflection has no limit";
        let remedy = "reduce the load, or make the column shorter or stiffer";
        return Err(Error::new(cause).help(remedy));
    }

    Ok((mesh, pencil))
}

/// A weightless column with an initial bow in the shape of its first mode.
pub(in crate::mechanics) struct BowedColumn {
    pub buckling_load: Force,
    bow: Deflected,
    pencil: Pencil,
    /// The bow's amplitude about its line of thrust, which is the e₀ of the equivalent pinned
    /// column.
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
        let moment_at_buckling = largest_moment(&bow.mesh, &bow.solution, &bow.solution, factor);

        Ok(Self {
            buckling_load: Force(factor),
            pencil: bow.mesh.assemble(&model),
            bow,
            amplitude: moment_at_buckling / factor,
        })
    }

    /// The largest bending moment under a load below buckling, for each unit of the bow's
    /// amplitude.
    pub fn moment_per_bow(&self, Force(load): Force) -> Force {
        // The load acting on the bow pushes the column sideways.
        let mut push = self.pencil.geometric.times(&self.bow.solution);
        scale(&mut push, load);

        let strained = self.pencil.at(load).solve(push);
        let mut total = strained.clone();
        add_multiple(&mut total, 1.0, &self.bow.solution);

        Force(largest_moment(&self.bow.mesh, &strained, &total, load) / self.amplitude)
    }
}

fn largest_moment(mesh: &Mesh, strained: &[f64], total: &[f64], load_factor: f64) -> f64 {
    let elements = mesh.elements.iter();
    let moments = elements.map(|element| element.moment(strained, total, load_factor));

    peak(moments).abs()
}
