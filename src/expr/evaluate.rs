//! Evaluates a checked expression in SI base units.

use std::f64::consts::PI;

use super::functions::{Function, ordinal};
use super::rounding::{nearly_equal, snapped_difference};
use super::value::mismatch;
use super::{Binder, Expr, Kind, Operator, Slot, Value};
use crate::base::limits::{EVALUATION_DEPTH, EVALUATION_STEPS};
use crate::base::{Error, Result};
use crate::mechanics::{quadrature, roots};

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

        if self.spent > EVALUATION_STEPS {
            let cause = format!("solving takes more than {EVALUATION_STEPS} operations");
            return Err(Error::new(cause)
                .help("avoid nesting `root`, `argmin` and `integral` inside one another"));
        }

        Ok(())
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Pays for one operation, a level deeper than the last.
    fn enter(&mut self) -> Result<()> {
        self.spend(1)?;

        if self.depth >= EVALUATION_DEPTH {
            return Err(Error::new("this depends on too long a chain of steps")
                .help("define each step above those that use it"));
        }

        self.depth += 1;
        Ok(())
    }

    fn leave(&mut self) {
        self.depth -= 1;
    }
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
    let mut evaluator = Evaluator {
        environment,
        locals: locals.to_vec(),
    };

    evaluator.value(expr)
}

struct Evaluator<'a> {
    environment: &'a mut dyn Environment,
    locals: Vec<f64>,
}

impl Evaluator<'_> {
    fn value(&mut self, expr: &Expr) -> Result<Value> {
        let here = |error: Error| error.at(&expr.span);

        self.environment.meter().enter().map_err(here)?;
        let outcome = self.node(expr);
        self.environment.meter().leave();

        match outcome.map_err(here)? {
            // Inside a search, poles and gaps are for the search to step over.
            Value::Number(number) if !number.is_finite() && !self.is_in_search() => {
                Err(here(not_finite(number)))
            }
            value => Ok(value),
        }
    }

    fn number(&mut self, expr: &Expr) -> Result<f64> {
        self.value(expr)?.number()
    }

    fn truth(&mut self, expr: &Expr) -> Result<bool> {
        self.value(expr)?.truth()
    }

    /// Whether a variable is bound, as it is in a root, a minimum or an integral.
    fn is_in_search(&self) -> bool {
        !self.locals.is_empty()
    }

    fn node(&mut self, expr: &Expr) -> Result<Value> {
        match &expr.kind {
            Kind::Literal(quantity) => Ok(Value::Number(quantity.si())),
            Kind::Pi => Ok(Value::Number(self.environment.pi())),
            Kind::Label(label) => Ok(Value::Label(label.clone())),
            Kind::Name(slot) => self.environment.value(*slot),
            Kind::Local(index, _) => self.local(*index),
            Kind::Negate(inner) => Ok(Value::Number(-self.number(inner)?)),
            Kind::Not(inner) => Ok(Value::Truth(!self.truth(inner)?)),
            Kind::Binary(operator, operands) => self.binary(*operator, operands),
            Kind::Call(function, arguments) => self.call(function, arguments),
            Kind::If(arguments) => self.branch(arguments),
            Kind::Bind(binder, _, arguments) => self.bind(*binder, arguments).map(Value::Number),
        }
    }

    fn local(&self, index: usize) -> Result<Value> {
        match self.locals.get(index) {
            Some(number) => Ok(Value::Number(*number)),
            None => Err(mismatch("a bound variable")),
        }
    }

    fn call(&mut self, function: &Function, arguments: &[Expr]) -> Result<Value> {
        let mut values = Vec::with_capacity(arguments.len());
        for argument in arguments {
            values.push(self.value(argument)?);
        }

        self.environment.meter().spend(function.cost)?;

        function.apply(&values)
    }

    fn branch(&mut self, arguments: &[Expr]) -> Result<Value> {
        let (branches, _) = arguments.as_chunks();

        for [condition, value] in branches {
            if self.truth(condition)? {
                return self.value(value);
            }
        }

        self.value(&arguments[arguments.len() - 1])
    }

    fn binary(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Result<Value> {
        let left = self.value(left)?;

        match (&left, operator) {
            (Value::Truth(false), Operator::And) | (Value::Truth(true), Operator::Or) => Ok(left),
            (Value::Truth(_), _) => self.value(right),
            (Value::Label(label), _) => {
                let is_same = label == self.value(right)?.label()?;
                let wants_same = operator == Operator::Equal;

                Ok(Value::Truth(is_same == wants_same))
            }
            _ => {
                let left = left.number()?;
                let right = self.number(right)?;

                Ok(self.arithmetic(operator, left, right))
            }
        }
    }

    fn arithmetic(&self, operator: Operator, a: f64, b: f64) -> Value {
        match operator {
            Operator::Add => Value::Number(self.difference(a, -b)),
            Operator::Subtract => Value::Number(self.difference(a, b)),
            Operator::Multiply => Value::Number(a * b),
            Operator::Divide => Value::Number(a / b),
            Operator::Power if b == 2.0 => Value::Number(a * a),
            Operator::Power => Value::Number(libm::pow(a, b)),
            Operator::Less => Value::Truth(a < b && !nearly_equal(a, b)),
            Operator::Greater => Value::Truth(a > b && !nearly_equal(a, b)),
            Operator::AtMost => Value::Truth(a < b || nearly_equal(a, b)),
            Operator::AtLeast => Value::Truth(a > b || nearly_equal(a, b)),
            Operator::Unequal => Value::Truth(!nearly_equal(a, b)),
            Operator::Equal | Operator::And | Operator::Or => Value::Truth(nearly_equal(a, b)),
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

fn not_finite(number: f64) -> Error {
    let (what, cause) = if number.is_nan() {
        (
            "not a number (NaN)",
            "a root or logarithm of a negative number, or 0/0",
        )
    } else {
        ("infinite", "a division by zero")
    };
    let remedy = format!("look for {cause}; change the values, or rule them out with `require`");

    Error::new(format!("this comes out {what}")).help(remedy)
}
