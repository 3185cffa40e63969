//! Definite integrals of a function of one variable.

use super::require;
use crate::base::limits::INTEGRAL_PANELS;
use crate::{Error, Result};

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
        let total = |part: fn(&Panel) -> f64| panels.iter().map(part).sum::<f64>();
        let error = total(|panel| panel.error);
        if !error.is_finite() {
            break;
        }
        let magnitude = total(|panel| panel.magnitude);
        if error <= LOOSE_TOLERANCE * magnitude {
            good_enough = Some(total(|panel| panel.value));
        }
        if error <= TOLERANCE * magnitude {
            break;
        }
        let worst = (0..panels.len())
            .max_by(|&a, &b| panels[a].error.total_cmp(&panels[b].error))
            .unwrap_or(0);
        let [start, middle, end] = panels[worst].edges;
        panels[worst] = Panel::new(&mut f, start, middle);
        panels.push(Panel::new(&mut f, middle, end));
    }
    good_enough.ok_or_else(|| {
        Error::new(format!(
            "the integral from {from} to {to} does not settle on a finite value"
        ))
        .help("check that the function is defined and bounded over the whole range")
    })
}

/// The points and weights of the eight-point Gauss rule on 0..1.
pub(super) fn gauss_rule() -> [(f64, f64); 8] {
    std::array::from_fn(|i| {
        let (node, weight) = HALF_RULE[i / 2];
        (
            if i % 2 == 0 {
                0.5 - node / 2.0
            } else {
                0.5 + node / 2.0
            },
            weight / 2.0,
        )
    })
}

struct Panel {
    edges: [f64; 3],
    value: f64,
    /// The integral of the absolute value, which the error is measured against.
    magnitude: f64,
    error: f64,
}

impl Panel {
    fn new(f: &mut dyn FnMut(f64) -> f64, from: f64, to: f64) -> Self {
        let mut gauss = |a: f64, b: f64| {
            let terms = gauss_rule().map(|(at, weight)| weight * (b - a) * f(a + at * (b - a)));
            (
                terms.iter().sum::<f64>(),
                terms.iter().map(|term| term.abs()).sum::<f64>(),
            )
        };
        let middle = from + SPLIT * (to - from);
        let (whole, left, right) = (gauss(from, to), gauss(from, middle), gauss(middle, to));
        let value = left.0 + right.0;
        Self {
            edges: [from, middle, to],
            value,
            magnitude: left.1 + right.1,
            error: (value - whole.0).abs(),
        }
    }
}
