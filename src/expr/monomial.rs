//! A fraction times powers of π and of symbols, kept exact.

use std::collections::BTreeMap;

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedMul, One, Signed, ToPrimitive, Zero};

use super::{Expr, Kind, Operator, Slot, nearly_equal};
use crate::units::{Decimal, Numeral};

type Fraction = Ratio<i64>;

/// Past this denominator a fraction reads worse than a decimal, and may be a coincidence.
const LARGEST_DENOMINATOR: i64 = 100_000;
const INEXACT_FIGURES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Base {
    Pi,
    Symbol(Slot),
}

#[derive(Clone, Debug)]
pub(super) struct Monomial {
    coefficient: f64,
    /// The coefficient, while it is known to be a fraction.
    exact: Option<Fraction>,
    powers: BTreeMap<Base, Fraction>,
}

/// The simple fraction that `value` is, found by its continued fraction.
fn as_fraction(value: f64) -> Option<Fraction> {
    let (mut rest, mut above, mut below) = (value.abs(), [0_i64, 1], [1_i64, 0]);
    while rest < 1e12 {
        let whole = rest as i64;
        above = [
            above[1],
            whole.checked_mul(above[1])?.checked_add(above[0])?,
        ];
        below = [
            below[1],
            whole.checked_mul(below[1])?.checked_add(below[0])?,
        ];
        if below[1] > LARGEST_DENOMINATOR {
            return None;
        }
        if (above[1] as f64 / below[1] as f64 - value.abs()).abs() <= 1e-14 * value.abs() {
            return Some(Fraction::new(
                if value < 0.0 { -above[1] } else { above[1] },
                below[1],
            ));
        }
        rest = 1.0 / (rest - whole as f64);
    }
    None
}

fn whole(number: i64) -> Expr {
    Expr::pure(Numeral::Decimal(Decimal {
        digits: number,
        exponent: 0,
        scientific: false,
    }))
}

fn product(factors: Vec<Expr>) -> Option<Expr> {
    factors
        .into_iter()
        .reduce(|left, right| Expr::binary(Operator::Multiply, left, right))
}

impl Monomial {
    pub fn number(value: f64) -> Self {
        Self {
            coefficient: value,
            exact: as_fraction(value),
            powers: BTreeMap::new(),
        }
    }

    pub fn of(base: Base) -> Self {
        Self {
            powers: BTreeMap::from([(base, Fraction::one())]),
            ..Self::number(1.0)
        }
    }

    /// Its value, if it has no symbol and no π.
    pub fn as_number(&self) -> Option<f64> {
        self.powers.is_empty().then_some(self.coefficient)
    }

    pub fn coefficient(&self) -> f64 {
        self.coefficient
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.powers == other.powers
    }

    pub fn times(mut self, other: &Self) -> Option<Self> {
        self.coefficient *= other.coefficient;
        self.exact = self
            .exact
            .zip(other.exact)
            .and_then(|(a, b)| a.checked_mul(&b));
        for (base, power) in &other.powers {
            let held = self.powers.entry(*base).or_insert_with(Fraction::zero);
            *held = held.checked_add(power)?;
        }
        self.powers.retain(|_, power| !power.is_zero());
        Some(self)
    }

    pub fn plus(mut self, other: &Self) -> Option<Self> {
        self.coefficient += other.coefficient;
        self.exact = self
            .exact
            .zip(other.exact)
            .and_then(|(a, b)| a.checked_add(&b));
        self.is_like(other).then_some(self)
    }

    pub fn power(mut self, exponent: f64) -> Option<Self> {
        let fraction = as_fraction(exponent).filter(|_| exponent.abs() <= 64.0)?;
        let coefficient =
            Some(libm::pow(self.coefficient, exponent)).filter(|raised| raised.is_finite())?;
        let repeated = |base: Fraction| {
            let base = if exponent < 0.0 {
                Some(base).filter(|base| !base.is_zero())?.recip()
            } else {
                base
            };
            (0..fraction.numer().abs()).try_fold(Fraction::one(), |held, _| held.checked_mul(&base))
        };
        self.exact = if fraction.is_integer() {
            self.exact.and_then(repeated)
        } else {
            as_fraction(coefficient)
        };
        self.coefficient = coefficient;
        for power in self.powers.values_mut() {
            *power = power.checked_mul(&fraction)?;
        }
        self.powers.retain(|_, power| !power.is_zero());
        Some(self)
    }

    pub fn to_expr(&self) -> Expr {
        let agrees = |exact: &Fraction| {
            exact
                .to_f64()
                .is_some_and(|value| nearly_equal(value, self.coefficient))
        };
        let exact = self
            .exact
            .filter(agrees)
            .or_else(|| as_fraction(self.coefficient));
        let (mut above, mut below) = (Vec::new(), Vec::new());
        match exact {
            Some(zero) if zero.is_zero() => return whole(0),
            Some(fraction) => {
                above.extend(
                    Some(fraction.numer().saturating_abs())
                        .filter(|&number| number != 1)
                        .map(whole),
                );
                below.extend(
                    Some(*fraction.denom())
                        .filter(|&number| number != 1)
                        .map(whole),
                );
            }
            None => above.push(Expr::pure(Numeral::Decimal(Decimal::rounded(
                self.coefficient.abs(),
                INEXACT_FIGURES,
            )))),
        }
        for (base, power) in &self.powers {
            let mut factor = Expr::made(match base {
                Base::Pi => Kind::Pi,
                Base::Symbol(slot) => Kind::Name(*slot),
            });
            if !power.abs().is_one() {
                let mut exponent = whole(power.numer().abs());
                if !power.is_integer() {
                    exponent = Expr::binary(Operator::Divide, exponent, whole(*power.denom()));
                }
                factor = Expr::binary(Operator::Power, factor, exponent);
            }
            if power.is_positive() {
                &mut above
            } else {
                &mut below
            }
            .push(factor);
        }
        let mut expr = product(above).unwrap_or_else(|| whole(1));
        if let Some(divisor) = product(below) {
            expr = Expr::binary(Operator::Divide, expr, divisor);
        }
        if self.coefficient < 0.0 {
            Expr::made(Kind::Negate(Box::new(expr)))
        } else {
            expr
        }
    }
}
