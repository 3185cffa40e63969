//! A fraction times powers of π and of symbols, kept exact.

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedMul, One, Signed, ToPrimitive, Zero};
use smallvec::{SmallVec, smallvec};

use super::{Expr, Kind, Operator, Slot, nearly_equal};
use crate::units::{Decimal, Numeral};

type Fraction = Ratio<i64>;

/// Past this denominator a fraction reads worse than a decimal, and may be a coincidence.
const LARGEST_DENOMINATOR: i64 = 100_000;
/// A term of a continued fraction as large as this is round-off.
const LARGEST_TERM: f64 = 1e12;
/// How near, relatively, a fraction must be to a value to stand for it.
const FRACTION_TOLERANCE: f64 = 1e-14;
const LARGEST_EXPONENT: f64 = 64.0;
/// The figures of a coefficient that is no fraction.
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
    /// In the order of their bases, and none of them zero.
    powers: SmallVec<[(Base, Fraction); 3]>,
}

/// The simple fraction that `value` is, found by its continued fraction.
fn as_fraction(value: f64) -> Option<Fraction> {
    let size = value.abs();
    let sign = if value < 0.0 { -1 } else { 1 };

    // Those of the last two convergents.
    let mut numerators = [0, 1];
    let mut denominators = [1, 0];
    let mut rest = size;

    while rest < LARGEST_TERM {
        let term = rest as i64;
        let numerator = advance(&mut numerators, term)?;
        let denominator = advance(&mut denominators, term)?;
        if denominator > LARGEST_DENOMINATOR {
            return None;
        }

        let miss = numerator as f64 / denominator as f64 - size;
        // A convergent is in its lowest terms.
        if miss.abs() <= FRACTION_TOLERANCE * size {
            return Some(Fraction::new_raw(sign * numerator, denominator));
        }

        rest = 1.0 / (rest - term as f64);
    }

    None
}

/// The next numerator or denominator of a continued fraction, which joins the last two.
fn advance(last_two: &mut [i64; 2], term: i64) -> Option<i64> {
    let [earlier, last] = *last_two;
    let next = term.checked_mul(last)?.checked_add(earlier)?;
    *last_two = [last, next];

    Some(next)
}

/// Most factors are whole, and need no common divisor to be found.
fn times(left: Fraction, right: Fraction) -> Option<Fraction> {
    match (left.into_raw(), right.into_raw()) {
        ((1, 1), _) => Some(right),
        (_, (1, 1)) => Some(left),
        ((left, 1), (right, 1)) => left.checked_mul(right).map(Fraction::from_integer),
        _ => left.checked_mul(&right),
    }
}

fn plus(left: Fraction, right: Fraction) -> Option<Fraction> {
    match (left.into_raw(), right.into_raw()) {
        ((left, 1), (right, 1)) => left.checked_add(right).map(Fraction::from_integer),
        _ => left.checked_add(&right),
    }
}

/// `base` to a whole power, unless that overflows or divides by zero.
fn exact_power(base: Fraction, exponent: i64) -> Option<Fraction> {
    let factor = match exponent {
        0.. => base,
        _ if base.is_zero() => return None,
        _ => base.recip(),
    };

    let mut power = Fraction::one();
    for _ in 0..exponent.abs() {
        power = times(power, factor)?;
    }

    Some(power)
}

fn whole(number: i64) -> Expr {
    Expr::pure(Numeral::Decimal(Decimal {
        digits: number,
        exponent: 0,
        scientific: false,
    }))
}

/// A product that may have no factor yet.
#[derive(Default)]
struct Product(Option<Expr>);

impl Product {
    fn push(&mut self, factor: Expr) {
        self.0 = Some(match self.0.take() {
            Some(earlier) => Expr::binary(Operator::Multiply, earlier, factor),
            None => factor,
        });
    }
}

/// `base` to a positive power.
fn raised(base: Base, power: Fraction) -> Expr {
    let base = Expr::made(match base {
        Base::Pi => Kind::Pi,
        Base::Symbol(slot) => Kind::Name(slot),
    });
    if power.is_one() {
        return base;
    }

    let mut exponent = whole(*power.numer());
    if !power.is_integer() {
        exponent = Expr::binary(Operator::Divide, exponent, whole(*power.denom()));
    }

    Expr::binary(Operator::Power, base, exponent)
}

/// The product of `above` over that of `below`.
fn quotient(above: Product, below: Product) -> Expr {
    let numerator = above.0.unwrap_or_else(|| whole(1));

    match below.0 {
        Some(denominator) => Expr::binary(Operator::Divide, numerator, denominator),
        None => numerator,
    }
}

impl Monomial {
    pub fn number(value: f64) -> Self {
        Self {
            coefficient: value,
            exact: as_fraction(value),
            powers: SmallVec::new(),
        }
    }

    pub fn of(base: Base) -> Self {
        Self {
            coefficient: 1.0,
            exact: Some(Fraction::one()),
            powers: smallvec![(base, Fraction::one())],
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

    pub fn negated(&self) -> Option<Self> {
        Self::number(-1.0).times(self)
    }

    pub fn times(mut self, other: &Self) -> Option<Self> {
        self.coefficient *= other.coefficient;
        self.exact = match (self.exact, other.exact) {
            (Some(own), Some(others)) => times(own, others),
            _ => None,
        };

        for &(base, power) in &other.powers {
            match self.powers.binary_search_by_key(&base, |&(own, _)| own) {
                Ok(index) => self.powers[index].1 = plus(self.powers[index].1, power)?,
                Err(index) => self.powers.insert(index, (base, power)),
            }
        }
        self.powers.retain(|(_, power)| !power.is_zero());

        Some(self)
    }

    /// The sum, if the two are like terms.
    pub fn plus(mut self, other: &Self) -> Option<Self> {
        if !self.is_like(other) {
            return None;
        }

        self.coefficient += other.coefficient;
        self.exact = match (self.exact, other.exact) {
            (Some(own), Some(others)) => plus(own, others),
            _ => None,
        };

        Some(self)
    }

    pub fn power(mut self, exponent: f64) -> Option<Self> {
        let fraction = as_fraction(exponent)?;
        self.coefficient = libm::pow(self.coefficient, exponent);
        if exponent.abs() > LARGEST_EXPONENT || !self.coefficient.is_finite() {
            return None;
        }

        self.exact = if fraction.is_integer() {
            self.exact
                .and_then(|exact| exact_power(exact, fraction.to_integer()))
        } else {
            as_fraction(self.coefficient)
        };

        for (_, power) in &mut self.powers {
            *power = times(*power, fraction)?;
        }
        self.powers.retain(|(_, power)| !power.is_zero());

        Some(self)
    }

    /// The coefficient as a fraction, if it is one.
    fn fraction(&self) -> Option<Fraction> {
        if let Some(exact) = self.exact
            && let Some(value) = exact.to_f64()
            && nearly_equal(value, self.coefficient)
        {
            return Some(exact);
        }

        as_fraction(self.coefficient)
    }

    pub fn to_expr(&self) -> Expr {
        let mut above = Product::default();
        let mut below = Product::default();

        match self.fraction() {
            Some(fraction) if fraction.is_zero() => return whole(0),
            Some(fraction) => {
                let numerator = fraction.numer().saturating_abs();
                if numerator != 1 {
                    above.push(whole(numerator));
                }
                if !fraction.is_integer() {
                    below.push(whole(*fraction.denom()));
                }
            }
            None => {
                let decimal = Decimal::rounded(self.coefficient.abs(), INEXACT_FIGURES);
                above.push(Expr::pure(Numeral::Decimal(decimal)));
            }
        }

        for &(base, power) in &self.powers {
            let factor = raised(base, power.abs());
            if power.is_positive() {
                above.push(factor);
            } else {
                below.push(factor);
            }
        }

        let size = quotient(above, below);
        if self.coefficient < 0.0 {
            Expr::made(Kind::Negate(Box::new(size)))
        } else {
            size
        }
    }
}
