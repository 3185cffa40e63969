//! The functions that expressions can call, each with its signature and description.

mod hand;
mod independent;
mod math;

use super::value::mismatch;
use super::{Model, ModelKind, Value};
use crate::base::{Error, Result, did_you_mean};
use crate::mechanics::model::{Ends, Truss};
use crate::units::Dimension;

/// The work charged for a call into the mechanics, in evaluation steps.
const MECHANICS_COST: u64 = 300;

/// The functions by what they are for.
pub(crate) static GROUPS: [(&str, &[Function]); 3] = [
    ("Mathematics", &math::FUNCTIONS),
    ("Hand methods", &hand::FUNCTIONS),
    ("Independent routes", &independent::FUNCTIONS),
];

pub(crate) fn all() -> impl Iterator<Item = &'static Function> {
    GROUPS.iter().flat_map(|(_, functions)| functions.iter())
}

#[derive(Debug)]
pub(crate) struct Function {
    /// How it is called, such as `sqrt(x)`.
    pub usage: &'static str,
    pub about: &'static str,
    pub(super) arguments: &'static [Argument],
    pub(super) arity: Arity,
    pub(super) outcome: Outcome,
    pub(super) style: Style,
    /// How it reaches its result, if that is independent of the hand formulas.
    pub route: Option<Route>,
    pub(super) evaluate: fn(&[Value]) -> Result<Value>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Argument {
    Of(Dimension),
    /// A number of the same dimension as the other `Alike` arguments.
    Alike,
    /// As `Alike`, for a second dimension.
    OtherAlike,
    Label,
    Ends,
    Structure(&'static [ModelKind]),
}

const PURE: Argument = Argument::Of(Dimension::NONE);

#[derive(Clone, Copy, Debug)]
pub(super) enum Arity {
    Exact,
    LastOptional,
    /// This many of the last arguments may be repeated.
    Repeating(usize),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Outcome {
    Of(Dimension),
    /// The dimension of the `Alike` arguments.
    Alike,
    /// The dimension of the first argument to this power.
    Power(f64),
    Label,
}

/// How a call is typeset.
#[derive(Clone, Copy, Debug)]
pub(super) enum Style {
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
    const fn new(
        usage: &'static str,
        about: &'static str,
        arguments: &'static [Argument],
        outcome: Outcome,
        evaluate: fn(&[Value]) -> Result<Value>,
    ) -> Self {
        Self {
            usage,
            about,
            arguments,
            arity: Arity::Exact,
            outcome,
            style: Style::LookedUp,
            route: None,
            evaluate,
        }
    }

    const fn arity(mut self, arity: Arity) -> Self {
        self.arity = arity;
        self
    }

    const fn style(mut self, style: Style) -> Self {
        self.style = style;
        self
    }

    const fn route(mut self, route: Route) -> Self {
        self.route = Some(route);
        self
    }

    pub fn name(&self) -> &'static str {
        self.usage.split('(').next().unwrap_or(self.usage)
    }

    /// Whether a worked solution shows only its value.
    pub fn is_looked_up(&self) -> bool {
        matches!(self.style, Style::LookedUp)
    }

    pub(super) fn takes(&self, count: usize) -> bool {
        let listed = self.arguments.len();
        match self.arity {
            Arity::Exact => count == listed,
            Arity::LastOptional => count == listed || count + 1 == listed,
            Arity::Repeating(period) => count >= listed && (count - listed).is_multiple_of(period),
        }
    }

    pub(super) fn argument(&self, index: usize) -> Argument {
        let listed = self.arguments.len();
        match self.arity {
            Arity::Repeating(period) if index >= listed => {
                self.arguments[listed - period + (index - listed) % period]
            }
            _ => self.arguments[index],
        }
    }

    pub(super) fn cost(&self) -> u64 {
        if math::FUNCTIONS
            .as_ptr_range()
            .contains(&std::ptr::from_ref(self))
        {
            0
        } else {
            MECHANICS_COST
        }
    }
}

pub(crate) fn ends_named(label: &str) -> Result<Ends> {
    Ends::from_name(label).ok_or_else(|| {
        Error::new(format!("unknown supports `{label}`"))
            .help(did_you_mean(label, Ends::ALL.map(Ends::name)))
    })
}

/// A value that counts from one, such as the number of a mode.
pub(crate) fn ordinal(value: &Value) -> Result<usize> {
    const LARGEST: f64 = 50.0;
    let number = value.number()?;
    if number.fract() != 0.0 || !(1.0..=LARGEST).contains(&number) {
        return Err(Error::new(format!(
            "expected a whole number from 1 to {LARGEST}, found {number}"
        ))
        .help("count from 1"));
    }
    Ok(number as usize)
}

/// The name of a bar: those of its two joints.
pub(crate) fn bar_name(truss: &Truss, joints: [usize; 2]) -> String {
    joints
        .map(|joint| truss.joints[joint].name.as_str())
        .concat()
}

/// The index of the bar called `name`, its joints in either order.
pub(crate) fn bar_named(truss: &Truss, name: &str) -> Result<usize> {
    let called =
        |[a, b]: [usize; 2]| bar_name(truss, [a, b]) == name || bar_name(truss, [b, a]) == name;
    truss
        .bars
        .iter()
        .position(|bar| called(bar.joints))
        .ok_or_else(|| {
            let known = truss.bars.iter().map(|bar| bar_name(truss, bar.joints));
            Error::new(format!("the truss has no bar `{name}`")).help(did_you_mean(name, known))
        })
}

fn truss(value: &Value) -> Result<&Truss> {
    match &value.structure()?.model {
        Model::Truss(truss) => Ok(truss),
        _ => Err(mismatch("a truss")),
    }
}

const TRUSS_AND_BAR: &[Argument] = &[Argument::Structure(&[ModelKind::Truss]), Argument::Label];
const GIVES_PURE: Outcome = Outcome::Of(Dimension::NONE);
const GIVES_FORCE: Outcome = Outcome::Of(Dimension::FORCE);
const GIVES_LENGTH: Outcome = Outcome::Of(Dimension::LENGTH);
