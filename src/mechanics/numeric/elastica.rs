//! Large deflection of a cantilever, by integrating EI·θ'' + P·sin θ = 0 from its tip.

use nalgebra::Vector4;

use crate::mechanics::model::{Column, Ends};
use crate::units::si::{Angle, Force, Length};
use crate::{Error, Result};

/// The Runge-Kutta step, in units of √(EI/P).
const STEP: f64 = 0.04;
/// The load grows without limit as the tip comes to point straight down.
const STEEPEST_DEGREES: f64 = 179.9;
/// A slope so small that the column behaves as at the onset of buckling.
const SLIGHTEST: f64 = 1e-12;

/// The slope, its rate of change, and the distances back and down from the tip.
type State = Vector4<f64>;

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
    let uniform = match column.segments[..] {
        [only] if column.ends == Ends::FixedFree => only
            .profile
            .second_moment()
            .map(|own| (only.length.0, own.0)),
        _ => None,
    };
    let Some((length, second_moment)) = uniform else {
        return Err(
            Error::new("the elastica is solved only for a uniform cantilever")
                .help("give the column `fixed-free` ends and one section"),
        );
    };
    if !(0.0..=STEEPEST_DEGREES.to_radians()).contains(&tip_slope.0) {
        return Err(Error::new(format!(
            "the elastica cannot have a tip slope of {} deg",
            tip_slope.0.to_degrees()
        ))
        .help(format!("give a slope from 0 to {STEEPEST_DEGREES} deg")));
    }

    let mut states = Vec::new();
    let mut state = State::new(tip_slope.0.max(SLIGHTEST), 0.0, 0.0, 0.0);
    while state[0] > 0.0 {
        states.push(state);
        state = advance(state, STEP);
    }
    // The foot is where the slope vanishes. The curvature peaks there, so Newton's method converges at once.
    let mut arc = STEP * states.len() as f64;
    for _ in 0..2 {
        let overshoot = state[0] / state[1];
        state = advance(state, -overshoot);
        arc -= overshoot;
    }
    states.push(state);

    let (foot, unit) = (state, length / arc);
    let place = |state: &State| [2, 3].map(|axis| Length(unit * (foot[axis] - state[axis])));
    Ok(Elastica {
        load: Force(column.modulus.0 * second_moment / (unit * unit)),
        tip_deflection: place(&states[0])[0],
        shape: states.iter().rev().map(place).collect(),
    })
}

fn advance(state: State, step: f64) -> State {
    let rates = |state: State| {
        let (sin, cos) = libm::sincos(state[0]);
        State::new(state[1], -sin, sin, cos)
    };
    let first = rates(state);
    let second = rates(state + first * (step / 2.0));
    let third = rates(state + second * (step / 2.0));
    let fourth = rates(state + third * step);
    state + (first + (second + third) * 2.0 + fourth) * (step / 6.0)
}
