//! Equilibrium and stability of a rigid bar on a spring, by differentiating its potential energy
//! numerically.

use crate::base::{Error, Result};
use crate::mechanics::model::SpringBar;
use crate::mechanics::require;
use crate::units::si::{Angle, Force, Moment};

/// The step in the angle, which balances truncation against round-off in five-point differences.
const STEP: f64 = 4e-3;
/// A lever arm or a moment this small, in the bar's own units, is none.
const NEGLIGIBLE: f64 = 1e-10;

/// The downward load that holds the bar in equilibrium at a lean. For a perfect upright bar it is
/// the critical load.
pub fn spring_bar_load(bar: &SpringBar, lean: Angle) -> Result<Force> {
    bar.validate()?;
    require::finite("the bar's lean", lean.0)?;

    let restoring = first_derivative(|angle| unloaded_energy(bar, angle), lean.0);
    let lever = first_derivative(|angle| head_drop(bar, angle), lean.0);

    if lever.abs() > NEGLIGIBLE * bar.length.0 {
        return Ok(Force(restoring / lever));
    }
    if restoring.abs() <= NEGLIGIBLE * bar.stiffness.0 {
        return spring_bar_critical_load(bar);
    }

    let cause = "no load holds the bar in equilibrium while it is vertical";
    Err(Error::new(cause).help("choose another lean"))
}

/// The second derivative of the total potential energy. An equilibrium is stable where it is
/// positive.
pub fn spring_bar_stiffness(bar: &SpringBar, lean: Angle, load: Force) -> Moment {
    let energy = |angle| unloaded_energy(bar, angle) - load.0 * head_drop(bar, angle);

    Moment(second_derivative(energy, lean.0))
}

/// The load at which the upright position stops being stable.
pub fn spring_bar_critical_load(bar: &SpringBar) -> Result<Force> {
    bar.validate()?;

    let resistance = second_derivative(|angle| unloaded_energy(bar, angle), 0.0);
    let lever_per_radian = second_derivative(|angle| head_drop(bar, angle), 0.0);

    Ok(Force(resistance / lever_per_radian))
}

/// The potential energy of the spring and the side load.
fn unloaded_energy(bar: &SpringBar, angle: f64) -> f64 {
    let twist = angle - bar.slack_angle.0;
    let strain_energy = bar.stiffness.0 * twist * twist / 2.0;
    let side_work = bar.side_load.0 * bar.length.0 * libm::sin(angle);

    strain_energy - side_work
}

/// L(1 − cos θ), in a form that keeps its digits near the upright.
fn head_drop(bar: &SpringBar, angle: f64) -> f64 {
    let half_chord = libm::sin(angle / 2.0);

    2.0 * bar.length.0 * half_chord * half_chord
}

fn first_derivative(f: impl Fn(f64) -> f64, at: f64) -> f64 {
    let difference = |step: f64| f(at + step) - f(at - step);

    (8.0 * difference(STEP) - difference(2.0 * STEP)) / (12.0 * STEP)
}

fn second_derivative(f: impl Fn(f64) -> f64, at: f64) -> f64 {
    let difference = |step: f64| f(at + step) - 2.0 * f(at) + f(at - step);

    (16.0 * difference(STEP) - difference(2.0 * STEP)) / (12.0 * STEP * STEP)
}
