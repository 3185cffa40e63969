//! Evaluates a checked expression in SI base units.

use std::f64::consts::PI;

use smallvec::SmallVec;

use super::functions::{Function, ordinal};
use super::rounding::{nearly_equal, snapped_difference};
use super::value::mismatch;
use super::{Binder, Expr, Kind, Meter, Operator, Slot, Value};
use crate::base::{Error, Result};
use crate::mechanics::{quadrature, roots};

/// Where the values of names come from.
pub(crate) trait Environment {
    fn value(&mut self, slot: Slot) -> Result<Value>;

    /// The same value, if it is a number that takes no work to find.
    fn ready_number(&self, _slot: Slot) -> Option<f64> {
        None
    }

    fn meter(&mut self) -> &mut Meter;

    fn pi(&self) -> f64 {
        PI
    }
}

pub(crate) fn evaluate<E>(expr: &Expr, environment: &mut E) -> Result<Value>
where
    E: Environment + ?Sized,
{
    evaluate_with(expr, environment, &[])
}

/// Evaluates with values for the outer bound variables.
pub(crate) fn evaluate_with<E>(expr: &Expr, environment: &mut E, locals: &[f64]) -> Result<Value>
where
    E: Environment + ?Sized,
{
    let mut evaluator = Evaluator {
        environment,
        locals: SmallVec::from_slice(locals),
    };

    evaluator.value(expr)
}

struct Evaluator<'a, E: ?Sized> {
    environment: &'a mut E,
    locals: SmallVec<[f64; 4]>,
}

impl<E: Environment + ?Sized> Evaluator<'_, E> {
    #[inline]
    fn value(&mut self, expr: &Expr) -> Result<Value> {
        match self.leaf(expr) {
            Some(number) => Ok(Value::Number(number)),
            None => self.value_in_full(expr),
        }
    }

    /// Half of all nodes are literals or names whose numbers are at hand.
    #[inline(always)]
    fn leaf(&mut self, expr: &Expr) -> Option<f64> {
        let number = match &expr.kind {
            Kind::Name(slot) => self.environment.ready_number(*slot)?,
            Kind::Literal(quantity) => quantity.si(),
            _ => return None,
        };

        (number.is_finite() && self.environment.meter().pays_for_leaf()).then_some(number)
    }

    fn value_in_full(&mut self, expr: &Expr) -> Result<Value> {
        self.enter(expr)?;
        let outcome = self.node(expr);
        self.environment.meter().leave();

        match outcome {
            Ok(Value::Number(number)) if !self.admits(number) => Err(not_finite(number, expr)),
            Ok(value) => Ok(value),
            Err(error) => Err(error.at(&expr.span)),
        }
    }

    /// As [`Self::value`]. Nearly every node is a number, and is much quicker never wrapped.
    #[inline(always)]
    fn number(&mut self, expr: &Expr) -> Result<f64> {
        match self.leaf(expr) {
            Some(number) => Ok(number),
            None => self.number_in_full(expr),
        }
    }

    fn number_in_full(&mut self, expr: &Expr) -> Result<f64> {
        self.enter(expr)?;
        let outcome = self.numeric_node(expr);
        self.environment.meter().leave();

        match outcome {
            Ok(number) if self.admits(number) => Ok(number),
            Ok(number) => Err(not_finite(number, expr)),
            Err(error) => Err(error.at(&expr.span)),
        }
    }

    fn truth(&mut self, expr: &Expr) -> Result<bool> {
        let (operator, operands) = match &expr.kind {
            Kind::Binary(operator, operands) if !operator.gives_number() => (*operator, operands),
            _ => return self.value_in_full(expr)?.truth(),
        };

        self.enter(expr)?;
        let outcome = self.condition(operator, operands);
        self.environment.meter().leave();

        outcome.map_err(|error| error.at(&expr.span))
    }

    #[inline(always)]
    fn enter(&mut self, expr: &Expr) -> Result<()> {
        let entered = self.environment.meter().enter();

        entered.map_err(|error| error.at(&expr.span))
    }

    /// Inside a search, poles and gaps are for the search to step over.
    fn admits(&self, number: f64) -> bool {
        number.is_finite() || self.is_in_search()
    }

    /// Whether a variable is bound, as it is in a root, a minimum or an integral.
    fn is_in_search(&self) -> bool {
        !self.locals.is_empty()
    }

    fn node(&mut self, expr: &Expr) -> Result<Value> {
        match &expr.kind {
            Kind::Label(label) => Ok(Value::Label(label.clone())),
            Kind::Name(slot) => self.environment.value(*slot),
            Kind::Not(inner) => Ok(Value::Truth(!self.truth(inner)?)),
            Kind::Binary(operator, operands) if !operator.gives_number() => {
                self.condition(*operator, operands).map(Value::Truth)
            }
            Kind::Call(function, arguments) => self.call(function, arguments),
            Kind::If(arguments) => {
                let taken = self.branch(arguments)?;
                self.value(taken)
            }
            Kind::Literal(_)
            | Kind::Pi
            | Kind::Local(..)
            | Kind::Negate(_)
            | Kind::Binary(..)
            | Kind::Bind(..) => self.numeric_node(expr).map(Value::Number),
        }
    }

    #[inline(always)]
    fn numeric_node(&mut self, expr: &Expr) -> Result<f64> {
        match &expr.kind {
            Kind::Literal(quantity) => Ok(quantity.si()),
            Kind::Pi => Ok(self.environment.pi()),
            Kind::Name(slot) => self.environment.value(*slot)?.number(),
            Kind::Local(index, _) => self.local(*index),
            Kind::Negate(inner) => Ok(-self.number(inner)?),
            Kind::Binary(operator, operands) => self.arithmetic(*operator, operands),
            Kind::Call(function, arguments) => self.call(function, arguments)?.number(),
            Kind::If(arguments) => {
                let taken = self.branch(arguments)?;
                self.number(taken)
            }
            Kind::Bind(binder, _, arguments) => self.bind(*binder, arguments),
            Kind::Label(_) | Kind::Not(_) => Err(mismatch("a number")),
        }
    }

    fn local(&self, index: usize) -> Result<f64> {
        match self.locals.get(index) {
            Some(number) => Ok(*number),
            None => Err(mismatch("a bound variable")),
        }
    }

    #[inline(never)]
    fn call(&mut self, function: &Function, arguments: &[Expr]) -> Result<Value> {
        if let [only] = arguments {
            let values = [self.value(only)?];
            return self.apply(function, &values);
        }

        let mut values: SmallVec<[Value; 4]> = SmallVec::new();
        for argument in arguments {
            values.push(self.value(argument)?);
        }

        self.apply(function, &values)
    }

    fn apply(&mut self, function: &Function, values: &[Value]) -> Result<Value> {
        self.environment.meter().spend(function.cost)?;

        function.apply(values)
    }

    /// The branch of an `if` that is taken.
    fn branch<'e>(&mut self, arguments: &'e [Expr]) -> Result<&'e Expr> {
        let (branches, _) = arguments.as_chunks();

        for [condition, value] in branches {
            if self.truth(condition)? {
                return Ok(value);
            }
        }

        Ok(&arguments[arguments.len() - 1])
    }

    fn condition(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Result<bool> {
        match operator {
            Operator::And => Ok(self.truth(left)? && self.truth(right)?),
            Operator::Or => Ok(self.truth(left)? || self.truth(right)?),
            _ => match self.value(left)? {
                Value::Number(number) => Ok(compare(operator, number, self.number(right)?)),
                other => {
                    let is_same = other.label()? == self.value(right)?.label()?;
                    let wants_same = operator == Operator::Equal;

                    Ok(is_same == wants_same)
                }
            },
        }
    }

    #[inline(always)]
    fn arithmetic(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Result<f64> {
        let a = self.number(left)?;
        let b = self.number(right)?;

        match operator {
            Operator::Add => Ok(self.difference(a, -b)),
            Operator::Subtract => Ok(self.difference(a, b)),
            Operator::Multiply => Ok(a * b),
            Operator::Divide => Ok(a / b),
            Operator::Power if b == 2.0 => Ok(a * a),
            Operator::Power => Ok(libm::pow(a, b)),
            _ => Err(mismatch("a number")),
        }
    }

    /// A search needs the last digits that a key is better without.
    fn difference(&self, a: f64, b: f64) -> f64 {
        if self.is_in_search() {
            a - b
        } else {
            snapped_difference(a, b)
        }
    }

    #[inline(never)]
    fn bind(&mut self, binder: Binder, arguments: &[Expr]) -> Result<f64> {
        let body = &arguments[0];
        let from = self.number(&arguments[1])?;
        let to = self.number(&arguments[2])?;
        let nth = match arguments.get(3) {
            Some(which) => ordinal(&self.value(which)?)?,
            None => 1,
        };

        // The search steps over a failure, which is the better explanation if it finds nothing.
        let mut failure = None;
        let function = |x| match self.body_at(body, x) {
            Ok(height) => height,
            Err(error) => {
                failure = Some(error);
                f64::NAN
            }
        };

        let found = match binder {
            Binder::Root => roots::nth_root(function, from, to, nth),
            Binder::Argmin => roots::minimum(function, from, to),
            Binder::Integral => quadrature::integral(function, from, to),
        };

        // A search that ran out of work on its way cannot be trusted.
        self.environment.meter().spend(0)?;

        found.map_err(|error| failure.unwrap_or(error))
    }

    /// The value of a binder's body when its variable is `x`.
    fn body_at(&mut self, body: &Expr, x: f64) -> Result<f64> {
        self.locals.push(x);
        let height = self.residual(body);
        self.locals.pop();

        height
    }

    /// An equation's left side less its right, or the value of anything else.
    fn residual(&mut self, body: &Expr) -> Result<f64> {
        let Kind::Binary(Operator::Equal, sides) = &body.kind else {
            return self.number(body);
        };

        let left = self.number(&sides[0])?;
        let right = self.number(&sides[1])?;

        Ok(left - right)
    }
}

fn compare(operator: Operator, a: f64, b: f64) -> bool {
    let are_equal = nearly_equal(a, b);

    match operator {
        Operator::Less => a < b && !are_equal,
        Operator::Greater => a > b && !are_equal,
        Operator::AtMost => a < b || are_equal,
        Operator::AtLeast => a > b || are_equal,
        Operator::Unequal => !are_equal,
        _ => are_equal,
    }
}

#[cold]
fn not_finite(number: f64, expr: &Expr) -> Error {
    let (what, cause) = if number.is_nan() {
        (
            "not a number (NaN)",
            "a root or logarithm of a negative number, or 0/0",
        )
    } else {
        ("infinite", "a division by zero")
    };
    let remedy = format!("look for {cause}; change the values, or rule them out with `require`");

    let error = Error::new(format!("this comes out {what}"));
    error.help(remedy).at(&expr.span)
}
