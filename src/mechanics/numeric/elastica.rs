//! Large deflection of a cantilever, by integrating EI·θ'' + P·sin θ = 0 from its tip.

use nalgebra::Vector4;

use crate::base::{Error, Result};
use crate::mechanics::model::{Column, Ends};
use crate::units::si::{Angle, Force, Length};

/// The Runge-Kutta step, in units of √(EI/P).
const STEP: f64 = 0.04;
/// The load grows without limit as the tip comes to point straight down.
const STEEPEST_DEGREES: f64 = 179.9;
/// A slope so small that the column behaves as at the onset of buckling.
const SLIGHTEST: f64 = 1e-12;

/// The slope, its rate of change, and the distances back and down from the tip.
type State = Vector4<f64>;
const SLOPE: usize = 0;
const CURVATURE: usize = 1;
const BACK: usize = 2;
const DOWN: usize = 3;

/// A cantilever in equilibrium far past buckling.
#[derive(Clone, Debug, PartialEq)]
pub struct Elastica {
    /// The load at its tip.
    pub load: Force,
    /// How far its tip has moved sideways.
    pub tip_deflection: Length,
    /// Points on it from the foot to the tip: sideways, then height.
    pub shape: Vec<[Length; 2]>,
}

/// The load and shape at which a uniform, weightless cantilever's tip has turned by `tip_slope`.
pub fn elastica(column: &Column, tip_slope: Angle) -> Result<Elastica> {
    column.validate()?;
    let (length, rigidity) = length_and_rigidity(column)?;

    if !(0.0..=STEEPEST_DEGREES.to_radians()).contains(&tip_slope.0) {
        let degrees = tip_slope.0.to_degrees();
        let cause = format!("the elastica cannot have a tip slope of {degrees} deg");
        let remedy = format!("give a slope from 0 to {STEEPEST_DEGREES} deg");
        return Err(Error::new(cause).help(remedy));
    }

    let (states, arc_length) = from_tip_to_foot(tip_slope.0.max(SLIGHTEST));

    // The column's length tells how long √(EI/P) is, and so gives the load.
    let unit_length = length / arc_length;
    let foot = states[states.len() - 1];
    let place = |state: &State| {
        let from_foot = (foot - state) * unit_length;
        [Length(from_foot[BACK]), Length(from_foot[DOWN])]
    };
    let [tip_deflection, _] = place(&states[0]);

    Ok(Elastica {
        load: Force(rigidity / (unit_length * unit_length)),
        tip_deflection,
        shape: states.iter().rev().map(place).collect(),
    })
}

fn length_and_rigidity(column: &Column) -> Result<(f64, f64)> {
    if let [only] = column.segments[..]
        && column.ends == Ends::FixedFree
        && let Some(second_moment) = only.profile.second_moment()
    {
        return Ok((only.length.0, column.modulus.0 * second_moment.0));
    }

    Err(
        Error::new("the elastica is solved only for a uniform cantilever")
            .help("give the column `fixed-free` ends and one section"),
    )
}

/// The states as far as where the slope vanishes, and the length of the arc to there.
fn from_tip_to_foot(tip_slope: f64) -> (Vec<State>, f64) {
    let mut states = Vec::new();
    let mut state = State::new(tip_slope, 0.0, 0.0, 0.0);
    while state[SLOPE] > 0.0 {
        states.push(state);
        state = advance(state, STEP);
    }

    // The curvature peaks at the foot, so Newton's method converges at once.
    let mut arc_length = STEP * states.len() as f64;
    for _ in 0..2 {
        let overshoot = state[SLOPE] / state[CURVATURE];
        state = advance(state, -overshoot);
        arc_length -= overshoot;
    }
    states.push(state);

    (states, arc_length)
}

/// One step of the classical Runge-Kutta method.
fn advance(state: State, step: f64) -> State {
    let first = rates(state);
    let second = rates(state + first * (step / 2.0));
    let third = rates(state + second * (step / 2.0));
    let fourth = rates(state + third * step);

    state + (first + (second + third) * 2.0 + fourth) * (step / 6.0)
}

fn rates(state: State) -> State {
    let (sin, cos) = libm::sincos(state[SLOPE]);

    State::new(state[CURVATURE], -sin, sin, cos)
}
