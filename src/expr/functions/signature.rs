//! What a function takes and gives, and how it is shown.

use super::arguments::Arguments;
use crate::base::Result;
use crate::expr::{ModelKind, Value};
use crate::units::Dimension;

/// The work charged for a call into the mechanics, in evaluation steps.
const MECHANICS_COST: u64 = 300;

pub(super) const PURE: Argument = Argument::Of(Dimension::NONE);
pub(super) const TRUSS: Argument = Argument::Structure(&[ModelKind::Truss]);
pub(super) const TRUSS_AND_BAR: &[Argument] = &[TRUSS, Argument::Label];

pub(super) const GIVES_PURE: Outcome = Outcome::Of(Dimension::NONE);
pub(super) const GIVES_FORCE: Outcome = Outcome::Of(Dimension::FORCE);

/// Works out a function's number, in SI base units.
pub(super) type Calculation = fn(Arguments<'_>) -> Result<f64>;

#[derive(Debug)]
pub(crate) struct Function {
    /// How it is called, such as `sqrt(x)`.
    pub usage: &'static str,
    pub about: &'static str,
    /// How it reaches its result, if that is independent of the hand formulas.
    pub route: Option<Route>,
    pub outcome: Outcome,
    pub style: Style,
    /// The work charged for a call, in evaluation steps.
    pub cost: u64,
    arguments: &'static [Argument],
    arity: Arity,
    body: Body,
}

#[derive(Clone, Copy, Debug)]
enum Body {
    Number(Calculation),
    Label(fn(Arguments<'_>) -> Result<String>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Argument {
    Of(Dimension),
    /// A number of the same dimension as the other `Alike` arguments.
    Alike,
    /// As `Alike`, for a dimension that the result does not take.
    OtherAlike,
    Label,
    Ends,
    Structure(&'static [ModelKind]),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Arity {
    Exact,
    LastOptional,
    /// This many of the last arguments may be repeated.
    Repeating(usize),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Outcome {
    Of(Dimension),
    /// The dimension of the `Alike` arguments.
    Alike,
    /// The dimension of the first argument to this power.
    Power(f64),
    Label,
}

/// How a call is typeset.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Style {
    /// This TeX, then the arguments in brackets.
    Named(&'static str),
    /// The argument between these two.
    Around(&'static str, &'static str),
    /// Only its value, as when read from a table.
    LookedUp,
}

/// A way of checking a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Route {
    FiniteElements,
    Equilibrium,
    Energy,
    Geometry,
    Table,
}

impl Route {
    pub fn description(self) -> &'static str {
        match self {
            Self::FiniteElements => "finite elements",
            Self::Equilibrium => "integration of the equilibrium equation",
            Self::Energy => "numerical derivatives of the potential energy",
            Self::Geometry => "the drawn geometry",
            Self::Table => "a table of values",
        }
    }
}

impl Function {
    /// A function of the mechanics that gives a number.
    pub(super) const fn new(
        usage: &'static str,
        about: &'static str,
        arguments: &'static [Argument],
        outcome: Outcome,
        calculation: Calculation,
    ) -> Self {
        Self::with_body(usage, about, arguments, outcome, Body::Number(calculation))
    }

    /// A function of the mechanics that gives a label.
    pub(super) const fn label(
        usage: &'static str,
        about: &'static str,
        arguments: &'static [Argument],
        find: fn(Arguments<'_>) -> Result<String>,
    ) -> Self {
        Self::with_body(usage, about, arguments, Outcome::Label, Body::Label(find))
    }

    const fn with_body(
        usage: &'static str,
        about: &'static str,
        arguments: &'static [Argument],
        outcome: Outcome,
        body: Body,
    ) -> Self {
        Self {
            usage,
            about,
            route: None,
            outcome,
            style: Style::LookedUp,
            cost: MECHANICS_COST,
            arguments,
            arity: Arity::Exact,
            body,
        }
    }

    /// The same, at no more cost than an operator.
    pub(super) const fn cheap(self) -> Self {
        Self { cost: 0, ..self }
    }

    pub(super) const fn arity(self, arity: Arity) -> Self {
        Self { arity, ..self }
    }

    pub(super) const fn style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub(super) const fn route(mut self, route: Route) -> Self {
        self.route = Some(route);
        self
    }

    pub fn name(&self) -> &'static str {
        let length = self.usage.bytes().take_while(|&byte| byte != b'(').count();

        &self.usage[..length]
    }

    /// Whether a worked solution shows only its value.
    pub fn is_looked_up(&self) -> bool {
        matches!(self.style, Style::LookedUp)
    }

    /// Whether its one argument is an angle.
    pub fn takes_an_angle(&self) -> bool {
        ["sin", "cos", "tan", "sec", "cot"].contains(&self.name())
    }

    /// Whether it may be called with this many arguments.
    pub fn takes(&self, count: usize) -> bool {
        let listed = self.arguments.len();

        match self.arity {
            Arity::Exact => count == listed,
            Arity::LastOptional => count == listed || count + 1 == listed,
            Arity::Repeating(period) => count >= listed && (count - listed).is_multiple_of(period),
        }
    }

    /// What the argument at `index` must be.
    pub fn argument(&self, index: usize) -> Argument {
        let listed = self.arguments.len();

        match self.arity {
            Arity::Repeating(period) if index >= listed => {
                let repeated = &self.arguments[listed - period..];
                repeated[(index - listed) % period]
            }
            _ => self.arguments[index],
        }
    }

    /// Its result for arguments that have been checked against its signature.
    pub fn apply(&self, values: &[Value]) -> Result<Value> {
        let arguments = Arguments(values);

        match self.body {
            Body::Number(calculate) => Ok(Value::Number(calculate(arguments)?)),
            Body::Label(find) => Ok(Value::Label(find(arguments)?.into())),
        }
    }
}
