//! Checks the types and dimensions of an expression before any value exists.

use std::fmt;

use super::functions::{Argument, Function, Outcome};
use super::{Binder, Expr, Kind, ModelKind, Operator, Slot};
use crate::base::{Error, Result, did_you_mean};
use crate::mechanics::model::Ends;
use crate::units::{Dimension, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Number(Dimension),
    /// A bare `0`, which fits any dimension.
    Zero,
    Truth,
    Label,
    Ranking,
    Structure(ModelKind),
}

impl Type {
    pub const PURE: Self = Self::Number(Dimension::NONE);

    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Number(dimension) => Some(dimension),
            Self::Zero => Some(Dimension::NONE),
            _ => None,
        }
    }

    /// The type that both fit, if there is one.
    pub fn unify(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Zero, Self::Number(_)) => Some(other),
            (Self::Number(_), Self::Zero) => Some(self),
            _ => (self == other).then_some(self),
        }
    }
}

/// With its article: "a force".
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(dimension) => f.write_str(&dimension.with_article()),
            Self::Zero => f.write_str("a pure number"),
            Self::Truth => f.write_str("a condition"),
            Self::Label => f.write_str("a label"),
            Self::Ranking => f.write_str("a ranking"),
            Self::Structure(kind) => write!(f, "a {}", kind.name()),
        }
    }
}

/// What is known of the names before a draw.
pub(crate) trait Typing {
    fn type_of(&self, slot: Slot) -> Type;
    fn name(&self, slot: Slot) -> &str;
    /// The unit that a number is shown in.
    fn unit(&self, slot: Slot) -> Option<&Unit>;
    /// Every label that a name can hold, if that is known.
    fn labels(&self, slot: Slot) -> Option<Vec<&str>>;
}

/// The type of `expr`, whose outer bound variables have the types `locals`.
pub(crate) fn type_of(expr: &Expr, typing: &dyn Typing, locals: &[Type]) -> Result<Type> {
    Checker {
        typing,
        locals: locals.to_vec(),
    }
    .check(expr)
}

/// Refuses `expr` unless it has the type `wanted`.
pub(crate) fn expect_type(
    expr: &Expr,
    wanted: Type,
    typing: &dyn Typing,
    locals: &[Type],
) -> Result<()> {
    Checker {
        typing,
        locals: locals.to_vec(),
    }
    .expect(expr, wanted)
}

struct Checker<'a> {
    typing: &'a dyn Typing,
    locals: Vec<Type>,
}

impl Checker<'_> {
    fn check(&mut self, expr: &Expr) -> Result<Type> {
        Ok(match &expr.kind {
            Kind::Literal(quantity) if quantity.unit.is_blank() && quantity.si() == 0.0 => {
                Type::Zero
            }
            Kind::Literal(quantity) => Type::Number(quantity.unit.dimension()),
            Kind::Pi => Type::PURE,
            Kind::Label(_) => Type::Label,
            Kind::Name(slot) => self.typing.type_of(*slot),
            Kind::Local(index, _) => self.locals.get(*index).copied().unwrap_or(Type::PURE),
            Kind::Negate(inner) => Type::Number(self.dimension(inner)?),
            Kind::Not(inner) => self.expect(inner, Type::Truth).map(|()| Type::Truth)?,
            Kind::Binary(operator, operands) => self.binary(*operator, operands)?,
            Kind::Call(function, arguments) => self.call(function, arguments)?,
            Kind::If(arguments) => {
                let mut values = Vec::new();
                for branch in arguments.chunks(2) {
                    if let [condition, _] = branch {
                        self.expect(condition, Type::Truth)?;
                    }
                    values.extend(branch.last());
                }
                self.alike(&values, "choose between")?
            }
            Kind::Bind(binder, _, arguments) => self.bind(*binder, arguments)?,
        })
    }

    /// How a remedy refers to `expr`.
    fn subject(&self, expr: &Expr, otherwise: &str) -> String {
        match &expr.kind {
            Kind::Name(slot) => format!("`{}`", self.typing.name(*slot)),
            Kind::Literal(quantity) => format!("`{quantity}`"),
            _ => otherwise.to_owned(),
        }
    }

    fn note(&self, expr: &Expr, found: Type) -> String {
        let unit = match &expr.kind {
            Kind::Name(slot) => self.typing.unit(*slot),
            Kind::Literal(quantity) => Some(&quantity.unit),
            _ => None,
        };
        match (found, unit.filter(|unit| !unit.is_blank())) {
            (Type::Number(dimension), Some(unit)) => format!("{dimension} ({unit})"),
            (Type::Number(dimension), None) => dimension.to_string(),
            _ => found.to_string(),
        }
    }

    fn expect(&mut self, expr: &Expr, wanted: Type) -> Result<()> {
        let found = self.check(expr)?;
        if found.unify(wanted).is_some() {
            return Ok(());
        }
        let error = Error::new(format!("expected {wanted}, found {found}"))
            .label(expr.span.clone(), self.note(expr, found));
        Err(error.help(remedy(&self.subject(expr, "it"), found, wanted)))
    }

    fn dimension(&mut self, expr: &Expr) -> Result<Dimension> {
        match self.check(expr)?.dimension() {
            Some(dimension) => Ok(dimension),
            None => self.expect(expr, Type::PURE).map(|()| Dimension::NONE),
        }
    }

    /// The one type that all of `exprs` have; `verb` completes "cannot …".
    fn alike(&mut self, exprs: &[&Expr], verb: &str) -> Result<Type> {
        let mut shared: Option<(Type, &Expr)> = None;
        for &expr in exprs {
            let found = self.check(expr)?;
            let (held, witness) = shared.unwrap_or((found, expr));
            let Some(both) = held.unify(found) else {
                return Err(Error::new(format!("cannot {verb} {held} and {found}"))
                    .label(witness.span.clone(), self.note(witness, held))
                    .label(expr.span.clone(), self.note(expr, found))
                    .help(remedy(&self.subject(expr, "the second"), found, held)));
            };
            shared = Some((both, if held == Type::Zero { expr } else { witness }));
        }
        Ok(shared.map_or(Type::Zero, |(both, _)| both))
    }

    fn numbers_alike(&mut self, exprs: &[&Expr], verb: &str) -> Result<Type> {
        let shared = self.alike(exprs, verb)?;
        match (shared.dimension(), exprs.first()) {
            (None, Some(first)) => self.dimension(first).map(Type::Number),
            _ => Ok(shared),
        }
    }

    fn binary(&mut self, operator: Operator, [left, right]: &[Expr; 2]) -> Result<Type> {
        Ok(match operator {
            Operator::Add => self.numbers_alike(&[left, right], "add")?,
            Operator::Subtract => self.numbers_alike(&[left, right], "subtract")?,
            Operator::Multiply => Type::Number(self.dimension(left)?.times(self.dimension(right)?)),
            Operator::Divide => Type::Number(self.dimension(left)?.per(self.dimension(right)?)),
            Operator::Power => {
                self.expect(right, Type::PURE)?;
                self.raised(left, constant(right))?
            }
            Operator::And | Operator::Or => {
                self.expect(left, Type::Truth)?;
                self.expect(right, Type::Truth).map(|()| Type::Truth)?
            }
            _ => {
                let shared = self.alike(&[left, right], "compare")?;
                if shared == Type::Label && matches!(operator, Operator::Equal | Operator::Unequal)
                {
                    self.possible_label(left, right)?;
                    self.possible_label(right, left)?;
                } else if shared.dimension().is_none() {
                    self.dimension(left)?;
                }
                Type::Truth
            }
        })
    }

    /// Catches a misspelt label, which would make a comparison quietly false for ever.
    fn possible_label(&self, name: &Expr, literal: &Expr) -> Result<()> {
        let (Kind::Name(slot), Kind::Label(label)) = (&name.kind, &literal.kind) else {
            return Ok(());
        };
        match self.typing.labels(*slot) {
            Some(labels) if !labels.contains(&&**label) => {
                Err(Error::new(format!("this is never `{label}`"))
                    .help(did_you_mean(label, labels))
                    .at(&literal.span))
            }
            _ => Ok(()),
        }
    }

    fn raised(&mut self, base: &Expr, exponent: Option<f64>) -> Result<Type> {
        let dimension = self.dimension(base)?;
        if dimension.is_none() {
            return Ok(Type::PURE);
        }
        exponent.and_then(|exponent| dimension.power(exponent)).map(Type::Number).ok_or_else(|| {
            Error::new(format!("cannot raise {} to this power", dimension.with_article()))
                .label(base.span.clone(), self.note(base, Type::Number(dimension)))
                .help("use a plain power such as 2 or (1/4), or divide by a unit first, as in `F / 1 [MPa]`")
        })
    }

    fn call(&mut self, function: &Function, arguments: &[Expr]) -> Result<Type> {
        let mut groups: [Vec<&Expr>; 2] = Default::default();
        for (index, argument) in arguments.iter().enumerate() {
            match function.argument(index) {
                Argument::Of(dimension) => self.expect(argument, Type::Number(dimension))?,
                Argument::Alike => groups[0].push(argument),
                Argument::OtherAlike => groups[1].push(argument),
                Argument::Label => self.expect(argument, Type::Label)?,
                Argument::Ends => self.ends(argument)?,
                Argument::Structure(kinds) => {
                    if !matches!(self.check(argument)?, Type::Structure(kind) if kinds.contains(&kind))
                    {
                        self.expect(argument, Type::Structure(kinds[0]))?;
                    }
                }
            }
        }
        match function.outcome {
            Outcome::Of(dimension) => Ok(Type::Number(dimension)),
            Outcome::Label => Ok(Type::Label),
            Outcome::Power(exponent) => self.raised(&arguments[0], Some(exponent)),
            Outcome::Alike => {
                self.numbers_alike(&groups[1], "compare")?;
                self.numbers_alike(&groups[0], "compare")
            }
        }
    }

    fn ends(&mut self, argument: &Expr) -> Result<()> {
        self.expect(argument, Type::Label)?;
        let labels = match &argument.kind {
            Kind::Label(label) => vec![&**label],
            Kind::Name(slot) => self.typing.labels(*slot).unwrap_or_default(),
            _ => Vec::new(),
        };
        labels
            .into_iter()
            .try_for_each(|label| super::functions::ends_named(label).map(|_: Ends| ()))
            .map_err(|error| error.at(&argument.span))
    }

    fn bind(&mut self, binder: Binder, arguments: &[Expr]) -> Result<Type> {
        let body = &arguments[0];
        let variable = self
            .numbers_alike(&[&arguments[1], &arguments[2]], "range between")?
            .dimension()
            .unwrap_or_default();
        if let Some(which) = arguments.get(3) {
            self.expect(which, Type::PURE)?;
        }
        self.locals.push(Type::Number(variable));
        let inner = match (&body.kind, binder) {
            (Kind::Binary(Operator::Equal, sides), Binder::Root) => self
                .numbers_alike(&[&sides[0], &sides[1]], "equate")
                .map(|_| Dimension::NONE),
            _ => self.dimension(body),
        }?;
        self.locals.pop();
        Ok(Type::Number(if binder == Binder::Integral {
            inner.times(variable)
        } else {
            variable
        }))
    }
}

/// The value of an exponent that is written in plain numbers.
fn constant(expr: &Expr) -> Option<f64> {
    match &expr.kind {
        Kind::Literal(quantity) => Some(quantity.si()),
        Kind::Negate(inner) => constant(inner).map(|value| -value),
        Kind::Binary(Operator::Divide, operands) => {
            Some(constant(&operands[0])? / constant(&operands[1])?)
        }
        _ => None,
    }
}

fn remedy(subject: &str, found: Type, wanted: Type) -> String {
    match (found.dimension(), wanted.dimension()) {
        (Some(Dimension::NONE), Some(due)) => {
            format!(
                "give {subject} a unit; a number takes one in brackets, as in `10 [{}]`",
                due.si_unit().unwrap_or_default()
            )
        }
        (Some(held), Some(Dimension::NONE)) => {
            format!("divide {subject} by {}", held.with_article())
        }
        (Some(held), Some(due)) => {
            format!("multiply {subject} by {}", due.per(held).with_article())
        }
        _ if wanted == Type::Truth => "compare it with something, as in `x > 0`".to_owned(),
        _ if wanted == Type::Label => "a label goes in quotes, as in \"fixed-free\"".to_owned(),
        _ => format!("put {wanted} here"),
    }
}
