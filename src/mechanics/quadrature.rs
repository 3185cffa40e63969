//! Definite integrals of a function of one variable.

use super::require;
use crate::base::limits::INTEGRAL_PANELS;
use crate::base::{Error, Result};

/// The positive half of the eight-point Gauss-Legendre rule on -1..1: nodes and weights.
const HALF_RULE: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];
/// Panels are split off centre, so that the two sides of a pole cannot cancel.
const SPLIT: f64 = 0.47;
const TOLERANCE: f64 = 1e-12;
/// Accepted when round-off in the function keeps the tolerance out of reach.
const LOOSE_TOLERANCE: f64 = 1e-7;

/// The integral of `f` from `from` to `to`, to about ten digits, by adaptive Gauss quadrature.
///
/// `f` is not evaluated at the ends. A divergent integral is an error.
///
/// ```
/// let area = strutset::mechanics::quadrature::integral(f64::sin, 0.0, std::f64::consts::PI)?;
/// assert!((area - 2.0).abs() < 1e-12);
/// # Ok::<(), strutset::Error>(())
/// ```
pub fn integral(mut f: impl FnMut(f64) -> f64, from: f64, to: f64) -> Result<f64> {
    require::finite("the width of the range to integrate", to - from)?;
    if from == to {
        return Ok(0.0);
    }

    let mut panels = vec![Panel::new(&mut f, from, to)];
    let mut good_enough = None;

    while panels.len() <= INTEGRAL_PANELS {
        let error: f64 = panels.iter().map(|panel| panel.error).sum();
        let magnitude: f64 = panels.iter().map(|panel| panel.magnitude).sum();
        if !error.is_finite() {
            break;
        }

        if error <= LOOSE_TOLERANCE * magnitude {
            good_enough = Some(panels.iter().map(|panel| panel.value).sum());
        }
        if error <= TOLERANCE * magnitude {
            break;
        }

        split_worst(&mut panels, &mut f);
    }

    good_enough.ok_or_else(|| {
        let cause = format!("the integral from {from} to {to} does not settle on a finite value");
        Error::new(cause)
            .help("check that the function is defined and bounded over the whole range")
    })
}

fn split_worst(panels: &mut Vec<Panel>, f: &mut dyn FnMut(f64) -> f64) {
    let Some(worst) = panels.iter_mut().max_by(|a, b| a.error.total_cmp(&b.error)) else {
        return;
    };

    let [start, middle, end] = worst.edges;
    *worst = Panel::new(f, start, middle);
    panels.push(Panel::new(f, middle, end));
}

/// The points and weights of the eight-point Gauss rule on 0..1.
pub(super) fn gauss_rule() -> [(f64, f64); 8] {
    std::array::from_fn(|index| {
        let (node, weight) = HALF_RULE[index / 2];
        let side = if index % 2 == 0 { -1.0 } else { 1.0 };

        (0.5 + side * node / 2.0, weight / 2.0)
    })
}

/// What the Gauss rule gives over one range.
struct Estimate {
    value: f64,
    magnitude: f64,
}

impl Estimate {
    fn new(f: &mut dyn FnMut(f64) -> f64, from: f64, to: f64) -> Self {
        let width = to - from;
        let terms = gauss_rule().map(|(at, weight)| weight * width * f(from + at * width));

        Self {
            value: terms.iter().sum(),
            magnitude: terms.iter().map(|term| term.abs()).sum(),
        }
    }
}

/// A range integrated in two parts, whose difference from the whole estimates the error.
struct Panel {
    edges: [f64; 3],
    value: f64,
    /// The integral of the absolute value, which the error is measured against.
    magnitude: f64,
    error: f64,
}

impl Panel {
    fn new(f: &mut dyn FnMut(f64) -> f64, from: f64, to: f64) -> Self {
        let middle = from + SPLIT * (to - from);

        let whole = Estimate::new(f, from, to);
        let left = Estimate::new(f, from, middle);
        let right = Estimate::new(f, middle, to);
        let value = left.value + right.value;

        Self {
            edges: [from, middle, to],
            value,
            magnitude: left.magnitude + right.magnitude,
            error: (value - whole.value).abs(),
        }
    }
}
