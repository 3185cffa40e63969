//! Member forces of a statically determinate truss, by the equilibrium of its joints.

use nalgebra::{DMatrix, DVector};

use super::model::{Bar, Bearing, Truss};
use crate::base::{Error, Result};
use crate::units::si::Force;

/// A pivot or a force this small, beside the largest, is round-off.
const ROUND_OFF: f64 = 1e-10;

/// The force in each bar, tension positive. A bar that carries nothing gets exactly zero.
///
/// A mechanism and a statically indeterminate truss are errors.
pub fn member_forces(truss: &Truss) -> Result<Vec<Force>> {
    truss.validate()?;

    let freedoms = freedoms(truss);
    let equations = freedoms.len();
    let bars = truss.bars.len();
    if bars > equations {
        return Err(indeterminate(bars, equations));
    }
    if bars < equations {
        return Err(mechanism());
    }

    let cosines = DMatrix::from_fn(equations, bars, |row, bar| {
        direction_cosine(truss, &truss.bars[bar], freedoms[row])
    });
    let loads = DVector::from_fn(equations, |row, _| {
        let Freedom { joint, axis } = freedoms[row];
        truss.joints[joint].load[axis].0
    });

    let factors = cosines.full_piv_lu();
    let is_rigid = factors.u().diagonal().amin() > ROUND_OFF;

    match factors.solve(&-loads) {
        Some(forces) if is_rigid => Ok(without_round_off(&forces)),
        _ => Err(mechanism()),
    }
}

/// A direction in which a joint is free, and so an equation of equilibrium.
#[derive(Clone, Copy)]
struct Freedom {
    joint: usize,
    axis: usize,
}

fn freedoms(truss: &Truss) -> Vec<Freedom> {
    let mut freedoms = Vec::new();

    for (index, joint) in truss.joints.iter().enumerate() {
        let free_axes = match joint.bearing {
            None => 0..2,
            Some(Bearing::Roller) => 0..1,
            Some(Bearing::Pin) => 0..0,
        };

        for axis in free_axes {
            freedoms.push(Freedom { joint: index, axis });
        }
    }

    freedoms
}

/// How much of a bar's tension pulls on a joint along an axis.
fn direction_cosine(truss: &Truss, bar: &Bar, Freedom { joint, axis }: Freedom) -> f64 {
    let other_joint = match bar.joints {
        [near, far] | [far, near] if near == joint => far,
        _ => return 0.0,
    };

    let near = truss.joints[joint].at;
    let far = truss.joints[other_joint].at;
    let span = [far[0].0 - near[0].0, far[1].0 - near[1].0];

    span[axis] / libm::hypot(span[0], span[1])
}

fn without_round_off(forces: &DVector<f64>) -> Vec<Force> {
    let noise = ROUND_OFF * forces.amax();
    let cleaned = |&force: &f64| if force.abs() <= noise { 0.0 } else { force };

    forces.iter().map(cleaned).map(Force).collect()
}

fn indeterminate(bars: usize, equations: usize) -> Error {
    let cause = format!(
        "the truss is statically indeterminate: \
         it has {bars} bars, and its joints give {equations} equations"
    );

    Error::new(cause).help("remove a bar, or change a pin to a roller")
}

fn mechanism() -> Error {
    Error::new("the truss is a mechanism: it can move without stretching a bar")
        .help("add a bar or a support, so that every joint is held in two directions")
}
