//! The rules that give each kind of expression its type.

use super::errors::{Typed, impossible_power, unlike, wrong_type};
use crate::base::{Error, Result, did_you_mean};
use crate::expr::functions::{Argument, Function, Outcome, ends_named};
use crate::expr::{Binder, Expr, Kind, ModelKind, Operator, Type, Typing};
use crate::units::{Dimension, Quantity};

/// The type of `expr`, whose outer bound variables have the types `locals`.
pub(crate) fn type_of(expr: &Expr, typing: &dyn Typing, locals: &[Type]) -> Result<Type> {
    Checker::new(typing, locals).check(expr)
}

/// Refuses `expr` unless it has the type `wanted`.
pub(crate) fn expect_type(
    expr: &Expr,
    wanted: Type,
    typing: &dyn Typing,
    locals: &[Type],
) -> Result<()> {
    Checker::new(typing, locals).expect(expr, wanted)
}

struct Checker<'a> {
    typing: &'a dyn Typing,
    locals: Vec<Type>,
}

impl<'a> Checker<'a> {
    fn new(typing: &'a dyn Typing, locals: &[Type]) -> Self {
        Self {
            typing,
            locals: locals.to_vec(),
        }
    }

    fn check(&mut self, expr: &Expr) -> Result<Type> {
        match &expr.kind {
            Kind::Literal(quantity) => Ok(literal_type(quantity)),
            Kind::Pi => Ok(Type::PURE),
            Kind::Label(_) => Ok(Type::Label),
            Kind::Name(slot) => Ok(self.typing.type_of(*slot)),
            Kind::Local(index, _) => Ok(*self.locals.get(*index).unwrap_or(&Type::PURE)),
            Kind::Negate(inner) => Ok(Type::Number(self.dimension(inner)?)),
            Kind::Not(inner) => {
                self.expect(inner, Type::Truth)?;
                Ok(Type::Truth)
            }
            Kind::Binary(operator, operands) => self.binary(*operator, operands),
            Kind::Call(function, arguments) => self.call(function, arguments),
            Kind::If(arguments) => self.branches(arguments),
            Kind::Bind(binder, _, arguments) => self.bind(*binder, arguments),
        }
    }

    fn expect(&mut self, expr: &Expr, wanted: Type) -> Result<()> {
        let found = self.check(expr)?;

        match found.unify(wanted) {
            Some(_) => Ok(()),
            None => Err(wrong_type(Typed { expr, found }, wanted, self.typing)),
        }
    }

    /// The dimension of `expr`, which must be a number.
    fn dimension(&mut self, expr: &Expr) -> Result<Dimension> {
        let found = self.check(expr)?;

        match found.dimension() {
            Some(dimension) => Ok(dimension),
            None => Err(wrong_type(Typed { expr, found }, Type::PURE, self.typing)),
        }
    }

    /// The one type that all of `exprs` have; `verb` completes "cannot …".
    fn alike(&mut self, exprs: &[&Expr], verb: &str) -> Result<Type> {
        let Some((&expr, others)) = exprs.split_first() else {
            return Ok(Type::Zero);
        };
        let found = self.check(expr)?;
        let mut pattern = Typed { expr, found };

        for &expr in others {
            let found = self.check(expr)?;
            let next = Typed { expr, found };
            if pattern.found.unify(found).is_none() {
                return Err(unlike(verb, [pattern, next], self.typing));
            }

            // A bare zero sets no dimension for the others.
            if pattern.found == Type::Zero {
                pattern = next;
            }
        }

        Ok(pattern.found)
    }

    fn numbers_alike(&mut self, exprs: &[&Expr], verb: &str) -> Result<Type> {
        let shared = self.alike(exprs, verb)?;

        match (shared.dimension(), exprs.first()) {
            (None, Some(first)) => self.dimension(first).map(Type::Number),
            _ => Ok(shared),
        }
    }

    fn branches(&mut self, arguments: &[Expr]) -> Result<Type> {
        let (branches, otherwise) = arguments.as_chunks();

        let mut values = Vec::new();
        for [condition, value] in branches {
            self.expect(condition, Type::Truth)?;
            values.push(value);
        }
        values.extend(otherwise);

        self.alike(&values, "choose between")
    }

    fn binary(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Result<Type> {
        match operator {
            Operator::Add => self.numbers_alike(&[left, right], "add"),
            Operator::Subtract => self.numbers_alike(&[left, right], "subtract"),
            Operator::Multiply => {
                let product = self.dimension(left)?.times(self.dimension(right)?);
                Ok(Type::Number(product))
            }
            Operator::Divide => {
                let quotient = self.dimension(left)?.per(self.dimension(right)?);
                Ok(Type::Number(quotient))
            }
            Operator::Power => {
                self.expect(right, Type::PURE)?;
                self.raised(left, constant(right))
            }
            Operator::And | Operator::Or => {
                self.expect(left, Type::Truth)?;
                self.expect(right, Type::Truth)?;
                Ok(Type::Truth)
            }
            _ => self.comparison(operator, left, right),
        }
    }

    fn comparison(&mut self, operator: Operator, left: &Expr, right: &Expr) -> Result<Type> {
        let shared = self.alike(&[left, right], "compare")?;

        if shared == Type::Label && operator.tests_equality() {
            self.possible_label(left, right)?;
            self.possible_label(right, left)?;
        } else if shared.dimension().is_none() {
            self.expect(left, Type::PURE)?;
        }

        Ok(Type::Truth)
    }

    /// Catches a misspelt label, which would make a comparison quietly false for ever.
    fn possible_label(&self, name: &Expr, literal: &Expr) -> Result<()> {
        let (Kind::Name(slot), Kind::Label(label)) = (&name.kind, &literal.kind) else {
            return Ok(());
        };
        let Some(labels) = self.typing.labels(*slot) else {
            return Ok(());
        };
        if labels.contains(&&**label) {
            return Ok(());
        }

        Err(Error::new(format!("this is never `{label}`"))
            .help(did_you_mean(label, labels))
            .at(&literal.span))
    }

    /// The type of a power, whose exponent is known if it is written in plain numbers.
    fn raised(&mut self, base: &Expr, exponent: Option<f64>) -> Result<Type> {
        let dimension = self.dimension(base)?;
        if dimension.is_none() {
            return Ok(Type::PURE);
        }

        if let Some(exponent) = exponent
            && let Some(raised) = dimension.power(exponent)
        {
            return Ok(Type::Number(raised));
        }

        let found = Type::Number(dimension);
        Err(impossible_power(Typed { expr: base, found }, self.typing))
    }

    fn call(&mut self, function: &Function, arguments: &[Expr]) -> Result<Type> {
        let mut alike = Vec::new();
        let mut other_alike = Vec::new();

        for (index, argument) in arguments.iter().enumerate() {
            match function.argument(index) {
                Argument::Of(dimension) => self.expect(argument, Type::Number(dimension))?,
                Argument::Alike => alike.push(argument),
                Argument::OtherAlike => other_alike.push(argument),
                Argument::Label => self.expect(argument, Type::Label)?,
                Argument::Ends => self.expect_ends(argument)?,
                Argument::Structure(kinds) => self.expect_structure(argument, kinds)?,
            }
        }

        self.numbers_alike(&other_alike, "compare")?;

        match function.outcome {
            Outcome::Of(dimension) => Ok(Type::Number(dimension)),
            Outcome::Label => Ok(Type::Label),
            Outcome::Power(exponent) => self.raised(&arguments[0], Some(exponent)),
            Outcome::Alike => self.numbers_alike(&alike, "compare"),
        }
    }

    fn expect_structure(&mut self, argument: &Expr, kinds: &[ModelKind]) -> Result<()> {
        match self.check(argument)? {
            Type::Structure(kind) if kinds.contains(&kind) => Ok(()),
            _ => self.expect(argument, Type::Structure(kinds[0])),
        }
    }

    /// Refuses a label that could be anything but the name of a column's supports.
    fn expect_ends(&mut self, argument: &Expr) -> Result<()> {
        self.expect(argument, Type::Label)?;

        let labels = match &argument.kind {
            Kind::Label(label) => vec![&**label],
            Kind::Name(slot) => self.typing.labels(*slot).unwrap_or_default(),
            _ => Vec::new(),
        };
        for label in labels {
            ends_named(label).map_err(|error| error.at(&argument.span))?;
        }

        Ok(())
    }

    fn bind(&mut self, binder: Binder, arguments: &[Expr]) -> Result<Type> {
        let bounds = self.numbers_alike(&[&arguments[1], &arguments[2]], "range between")?;
        let variable = bounds.dimension().unwrap_or_default();
        if let Some(which) = arguments.get(3) {
            self.expect(which, Type::PURE)?;
        }

        self.locals.push(Type::Number(variable));
        let body = self.body_dimension(binder, &arguments[0])?;
        self.locals.pop();

        match binder {
            Binder::Integral => Ok(Type::Number(body.times(variable))),
            Binder::Root | Binder::Argmin => Ok(Type::Number(variable)),
        }
    }

    /// Only the body of a root may be an equation.
    fn body_dimension(&mut self, binder: Binder, body: &Expr) -> Result<Dimension> {
        let (Binder::Root, Kind::Binary(Operator::Equal, sides)) = (binder, &body.kind) else {
            return self.dimension(body);
        };

        let shared = self.numbers_alike(&[&sides[0], &sides[1]], "equate")?;
        Ok(shared.dimension().unwrap_or_default())
    }
}

fn literal_type(quantity: &Quantity) -> Type {
    if quantity.unit.is_blank() && quantity.si() == 0.0 {
        Type::Zero
    } else {
        Type::Number(quantity.unit.dimension())
    }
}

/// The value of an exponent that is written in plain numbers.
fn constant(expr: &Expr) -> Option<f64> {
    match &expr.kind {
        Kind::Literal(quantity) => Some(quantity.si()),
        Kind::Negate(inner) => Some(-constant(inner)?),
        Kind::Binary(Operator::Divide, operands) => {
            Some(constant(&operands[0])? / constant(&operands[1])?)
        }
        _ => None,
    }
}
