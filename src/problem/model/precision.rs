//! How exactly a number must be given, beyond its tolerance.

use super::points::Share;
use super::tolerance::Tolerance;
use crate::units::{Decimal, Numeral, Quantity, Unit};

/// A value this near a whole number, relatively, is one but for the rounding of a search.
const NEARLY_WHOLE: f64 = 1e-9;
/// Beyond this, a count is no longer sure of its last digit.
const LARGEST_INTEGER: f64 = 1e11;
/// However large a whole number is, a value this far from it is another.
const WIDEST_SLACK: f64 = 1e-3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Precision {
    /// Any value within the tolerance will do.
    Free,
    /// A whole number, exactly.
    Integer,
    /// To exactly this many significant figures, or the `penalty` is lost.
    Figures { count: usize, penalty: Share },
}

impl Precision {
    /// The significant figures that are demanded, if any are.
    pub fn figures(self) -> Option<usize> {
        match self {
            Self::Figures { count, .. } => Some(count),
            Self::Free | Self::Integer => None,
        }
    }

    /// The tolerance around `due`. A mistake may leave an integer part with a fraction, which
    /// nobody could type exactly.
    pub fn tolerance_around(self, due: f64, unit: &Unit, tolerance: &Tolerance) -> Tolerance {
        if self == Self::Integer && whole(due, unit).is_none() {
            return Tolerance::default();
        }
        tolerance.clone()
    }

    /// What a value within `tolerance` of `due` may become, once it is rounded as demanded in a
    /// unit of the SI size `size`. The rest of them are within the tolerance still.
    pub fn roundings(self, due: f64, unit: &Unit, tolerance: &Tolerance, size: f64) -> Vec<f64> {
        let Some(count) = self.figures() else {
            return Vec::new();
        };

        let unrounded = match tolerance {
            // Its band has made room for rounding already.
            Tolerance::Figures(_) => [due; 2],
            Tolerance::Percent(_) | Tolerance::Absolute(_) => {
                tolerance.band(due, unit).into_inner().into()
            }
        };
        Vec::from(unrounded.map(|si| Decimal::rounded(si / size, count).value() * size))
    }
}

/// The whole number of `unit` that `si` is, if it is one.
pub(crate) fn whole(si: f64, unit: &Unit) -> Option<Quantity> {
    let in_unit = si / unit.factor();
    let nearest = in_unit.round();

    let slack = (NEARLY_WHOLE * nearest.abs()).clamp(NEARLY_WHOLE, WIDEST_SLACK);
    let is_whole = (in_unit - nearest).abs() <= slack && nearest.abs() < LARGEST_INTEGER;

    is_whole.then(|| Quantity {
        numeral: Numeral::Decimal(Decimal {
            digits: nearest as i64,
            exponent: 0,
            scientific: false,
        }),
        unit: unit.clone(),
    })
}
