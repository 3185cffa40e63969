//! Member forces of a statically determinate truss, by the equilibrium of its joints.

use nalgebra::{DMatrix, DVector};

use super::model::{Bearing, Truss};
use crate::units::si::Force;
use crate::{Error, Result};

/// A pivot or a force this small, beside the largest, is round-off.
const ROUND_OFF: f64 = 1e-10;

/// The force in each bar, tension positive. A bar that carries nothing gets exactly zero.
///
/// A mechanism and a statically indeterminate truss are errors.
pub fn member_forces(truss: &Truss) -> Result<Vec<Force>> {
    truss.validate()?;
    let (directions, loads) = equilibrium_equations(truss);
    let (equations, bars) = directions.shape();
    if bars > equations {
        return Err(Error::new(format!(
            "the truss is statically indeterminate: it has {bars} bars, and its joints give {equations} equations"
        ))
        .help("remove a bar, or change a pin to a roller"));
    }
    let mechanism = || {
        Error::new("the truss is a mechanism: it can move without stretching a bar")
            .help("add a bar or a support, so that every joint is held in two directions")
    };
    if bars < equations {
        return Err(mechanism());
    }
    let factors = directions.full_piv_lu();
    let is_rigid = factors.u().diagonal().amin() > ROUND_OFF;
    let forces = factors
        .solve(&-loads)
        .filter(|_| is_rigid)
        .ok_or_else(mechanism)?;
    let noise = ROUND_OFF * forces.amax();
    Ok(forces
        .iter()
        .map(|&force| Force(if force.abs() <= noise { 0.0 } else { force }))
        .collect())
}

/// One row for each direction in which a joint is free: the bars' direction cosines, and the load.
fn equilibrium_equations(truss: &Truss) -> (DMatrix<f64>, DVector<f64>) {
    let free_axes = |joint: usize| match truss.joints[joint].bearing {
        None => 0..2,
        Some(Bearing::Roller) => 0..1,
        Some(Bearing::Pin) => 0..0,
    };
    let rows: Vec<_> = (0..truss.joints.len())
        .flat_map(|joint| free_axes(joint).map(move |axis| (joint, axis)))
        .collect();
    let cosine = |row: usize, bar: usize| {
        let (joint, axis) = rows[row];
        let other = match truss.bars[bar].joints {
            [near, far] | [far, near] if near == joint => far,
            _ => return 0.0,
        };
        let span =
            [0, 1].map(|axis| truss.joints[other].at[axis].0 - truss.joints[joint].at[axis].0);
        span[axis] / libm::hypot(span[0], span[1])
    };
    let loads = rows
        .iter()
        .map(|&(joint, axis)| truss.joints[joint].load[axis].0);
    (
        DMatrix::from_fn(rows.len(), truss.bars.len(), cosine),
        DVector::from_iterator(rows.len(), loads),
    )
}
