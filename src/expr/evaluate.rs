//! Evaluates a checked expression in SI base units.

use std::f64::consts::PI;

use super::functions::ordinal;
use super::value::mismatch;
use super::{Binder, Expr, Kind, Operator, Slot, Value};
use crate::base::{Error, Result, limits};
use crate::mechanics::{quadrature, roots};

/// Values closer than this, relatively, differ only by rounding.
const ROUNDING: f64 = 1e-12;

/// Where the values of names come from.
pub(crate) trait Environment {
    fn value(&mut self, slot: Slot) -> Result<Value>;
    fn meter(&mut self) -> &mut Meter;
    fn pi(&self) -> f64 {
        PI
    }
}

/// Counts work and nesting, so that no template can hang the program or overflow its stack.
#[derive(Debug, Default)]
pub(crate) struct Meter {
    spent: u64,
    depth: usize,
}

impl Meter {
    pub fn spend(&mut self, work: u64) -> Result<()> {
        self.spent += work;
        if self.spent > limits::EVALUATION_STEPS {
            return Err(Error::new(format!(
                "solving takes more than {} operations",
                limits::EVALUATION_STEPS
            ))
            .help("avoid nesting `root`, `argmin` and `integral` inside one another"));
        }
        Ok(())
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }
}

/// Whether two values differ by no more than floating-point rounding.
pub(crate) fn nearly_equal(a: f64, b: f64) -> bool {
    (a - b).abs() <= ROUNDING * a.abs().min(b.abs())
}

pub(crate) fn evaluate(expr: &Expr, environment: &mut dyn Environment) -> Result<Value> {
    evaluate_with(expr, environment, &[])
}

/// Evaluates with values for the outer bound variables.
pub(crate) fn evaluate_with(
    expr: &Expr,
    environment: &mut dyn Environment,
    locals: &[f64],
) -> Result<Value> {
    Evaluator {
        environment,
        locals: locals.to_vec(),
    }
    .value(expr)
}

/// Replaces each `if` by the branch that it takes, and gives the comparisons that decided it.
pub(crate) fn resolve_branches(
    expr: &mut Expr,
    environment: &mut dyn Environment,
    reasons: &mut Vec<Expr>,
) -> Result<()> {
    match &expr.kind {
        Kind::Bind(..) => return Ok(()),
        Kind::If(arguments) => {
            let mut taken = arguments.len() - 1;
            for index in (0..taken).step_by(2) {
                let mut condition = arguments[index].clone();
                let holds = evaluate(&condition, environment)?.truth()?;
                resolve_branches(&mut condition, environment, &mut Vec::new())?;
                collect_reasons(condition, holds, environment, reasons)?;
                if holds {
                    taken = index + 1;
                    break;
                }
            }
            *expr = arguments[taken].clone();
            return resolve_branches(expr, environment, reasons);
        }
        _ => {}
    }
    expr.children_mut()
        .iter_mut()
        .try_for_each(|child| resolve_branches(child, environment, reasons))
}

/// The true comparisons of numbers that make `condition` come out as `outcome`.
fn collect_reasons(
    condition: Expr,
    outcome: bool,
    environment: &mut dyn Environment,
    reasons: &mut Vec<Expr>,
) -> Result<()> {
    match condition.kind {
        Kind::Not(inner) => collect_reasons(*inner, !outcome, environment, reasons)?,
        Kind::Binary(Operator::And | Operator::Or, sides) => {
            for side in *sides {
                if evaluate(&side, environment)
                    .and_then(|value| value.truth())
                    .is_ok_and(|holds| holds == outcome)
                {
                    collect_reasons(side, outcome, environment, reasons)?;
                }
            }
        }
        Kind::Binary(operator, sides)
            if !matches!(operator, Operator::Equal | Operator::Unequal) =>
        {
            let stated = if outcome {
                Some(operator)
            } else {
                operator.opposite()
            };
            reasons.extend(stated.map(|operator| Expr::made(Kind::Binary(operator, sides))));
        }
        _ => {}
    }
    Ok(())
}

struct Evaluator<'a> {
    environment: &'a mut dyn Environment,
    locals: Vec<f64>,
}

impl Evaluator<'_> {
    fn value(&mut self, expr: &Expr) -> Result<Value> {
        let meter = self.environment.meter();
        meter.spend(1).map_err(|error| error.at(&expr.span))?;
        if meter.depth >= limits::EVALUATION_DEPTH {
            return Err(Error::new("this depends on too long a chain of steps")
                .help("define each step above those that use it")
                .at(&expr.span));
        }
        meter.depth += 1;
        let value = self.node(expr);
        self.environment.meter().depth -= 1;
        match value {
            // Inside a search, poles and gaps are for the search to step over.
            Ok(Value::Number(number)) if !number.is_finite() && self.locals.is_empty() => {
                Err(not_finite(number).at(&expr.span))
            }
            other => other.map_err(|error| error.at(&expr.span)),
        }
    }

    fn number(&mut self, expr: &Expr) -> Result<f64> {
        self.value(expr)?.number()
    }

    fn node(&mut self, expr: &Expr) -> Result<Value> {
        Ok(match &expr.kind {
            Kind::Literal(quantity) => Value::Number(quantity.si()),
            Kind::Pi => Value::Number(self.environment.pi()),
            Kind::Label(label) => Value::Label(label.clone()),
            Kind::Name(slot) => self.environment.value(*slot)?,
            Kind::Local(index, _) => Value::Number(
                *self
                    .locals
                    .get(*index)
                    .ok_or_else(|| mismatch("a bound variable"))?,
            ),
            Kind::Negate(inner) => Value::Number(-self.number(inner)?),
            Kind::Not(inner) => Value::Truth(!self.value(inner)?.truth()?),
            Kind::Binary(operator, operands) => self.binary(*operator, operands)?,
            Kind::Call(function, arguments) => {
                let values = arguments
                    .iter()
                    .map(|argument| self.value(argument))
                    .collect::<Result<Vec<_>>>()?;
                self.environment.meter().spend(function.cost())?;
                (function.evaluate)(&values)?
            }
            Kind::If(arguments) => self.branch(arguments)?,
            Kind::Bind(binder, _, arguments) => Value::Number(self.bind(*binder, arguments)?),
        })
    }

    fn branch(&mut self, arguments: &[Expr]) -> Result<Value> {
        for branch in arguments.chunks_exact(2) {
            if self.value(&branch[0])?.truth()? {
                return self.value(&branch[1]);
            }
        }
        self.value(&arguments[arguments.len() - 1])
    }

    fn binary(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Result<Value> {
        let left = self.value(left)?;
        Ok(match (&left, operator) {
            (Value::Truth(false), Operator::And) | (Value::Truth(true), Operator::Or) => left,
            (Value::Truth(_), _) => self.value(right)?,
            (Value::Label(label), _) => Value::Truth(
                (label == self.value(right)?.label()?) == (operator == Operator::Equal),
            ),
            _ => arithmetic(
                operator,
                left.number()?,
                self.number(right)?,
                self.locals.is_empty(),
            ),
        })
    }

    fn bind(&mut self, binder: Binder, arguments: &[Expr]) -> Result<f64> {
        let (from, to) = (self.number(&arguments[1])?, self.number(&arguments[2])?);
        let nth = arguments
            .get(3)
            .map_or(Ok(1), |which| ordinal(&self.value(which)?))?;
        let mut failure = None;
        let function = |x| {
            self.locals.push(x);
            let height = match &arguments[0].kind {
                Kind::Binary(Operator::Equal, sides) => self
                    .number(&sides[0])
                    .and_then(|left| Ok(left - self.number(&sides[1])?)),
                _ => self.number(&arguments[0]),
            };
            self.locals.pop();
            height.unwrap_or_else(|error| {
                failure = Some(error);
                f64::NAN
            })
        };
        let found = match binder {
            Binder::Root => roots::nth_root(function, from, to, nth),
            Binder::Argmin => roots::minimum(function, from, to),
            Binder::Integral => quadrature::integral(function, from, to),
        };
        self.environment.meter().spend(0)?;
        found.map_err(|error| failure.unwrap_or(error))
    }
}

/// With `snap`, a difference that is only rounding is zero, so that a key of zero is exactly zero.
fn arithmetic(operator: Operator, a: f64, b: f64, snap: bool) -> Value {
    let difference = |b: f64| {
        if snap && (a - b).abs() <= 8.0 * f64::EPSILON * a.abs() {
            0.0
        } else {
            a - b
        }
    };
    match operator {
        Operator::Add => Value::Number(difference(-b)),
        Operator::Subtract => Value::Number(difference(b)),
        Operator::Multiply => Value::Number(a * b),
        Operator::Divide => Value::Number(a / b),
        Operator::Power => Value::Number(if b == 2.0 { a * a } else { libm::pow(a, b) }),
        Operator::Less => Value::Truth(a < b && !nearly_equal(a, b)),
        Operator::Greater => Value::Truth(a > b && !nearly_equal(a, b)),
        Operator::AtMost => Value::Truth(a < b || nearly_equal(a, b)),
        Operator::AtLeast => Value::Truth(a > b || nearly_equal(a, b)),
        Operator::Unequal => Value::Truth(!nearly_equal(a, b)),
        Operator::Equal | Operator::And | Operator::Or => Value::Truth(nearly_equal(a, b)),
    }
}

fn not_finite(number: f64) -> Error {
    let (what, cause) = if number.is_nan() {
        (
            "not a number (NaN)",
            "a root or logarithm of a negative number, or 0/0",
        )
    } else {
        ("infinite", "a division by zero")
    };
    Error::new(format!("this comes out {what}")).help(format!(
        "look for {cause}; change the values, or rule them out with `require`"
    ))
}
