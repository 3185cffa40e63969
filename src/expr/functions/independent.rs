//! Questions put to a structure, answered without the hand formulas.

use std::f64::consts::PI;

use super::Route::{Energy, Equilibrium, FiniteElements, Geometry};
use super::{
    Argument, Arity, Function, GIVES_FORCE, GIVES_LENGTH, GIVES_PURE, Outcome, PURE, TRUSS_AND_BAR,
    bar_name, bar_named, ordinal, truss,
};
use crate::base::{Error, Result};
use crate::expr::value::mismatch;
use crate::expr::{Model, ModelKind, Value};
use crate::mechanics::model::{Axis, Column, Profile, Section, SpringBar};
use crate::mechanics::{fe, numeric};
use crate::units::Dimension;
use crate::units::si::{Angle, Area, Force, Stress};

const COLUMN: Argument = Argument::Structure(&[ModelKind::Column]);
const TRUSS: Argument = Argument::Structure(&[ModelKind::Truss]);
const BAR: Argument = Argument::Structure(&[ModelKind::SpringBar]);
const SHAPED: Argument =
    Argument::Structure(&[ModelKind::Section, ModelKind::Column, ModelKind::Truss]);
const GIVES_MOMENT: Outcome = Outcome::Of(Dimension::MOMENT);

pub(super) static FUNCTIONS: [Function; 18] = [
    Function::new(
        "fe_load(column, mode)",
        "head load at buckling; `mode` may be left out for the first",
        &[COLUMN, PURE],
        GIVES_FORCE,
        head_load,
    )
    .arity(Arity::LastOptional)
    .route(FiniteElements),
    Function::new(
        "fe_weight(column)",
        "weight per length at buckling",
        &[COLUMN],
        Outcome::Of(Dimension::FORCE_PER_LENGTH),
        |a| {
            Ok(Value::Number(
                lowest_factor(&a[0])? * column(&a[0])?.weight.0,
            ))
        },
    )
    .route(FiniteElements),
    Function::new(
        "fe_length(column)",
        "effective length of a uniform column, from its buckling load",
        &[COLUMN],
        GIVES_LENGTH,
        |a| effective_length(&a[0]).map(Value::Number),
    )
    .route(FiniteElements),
    Function::new(
        "fe_k(frame)",
        "effective length factor of the frame's column",
        &[Argument::Structure(&[ModelKind::Frame])],
        GIVES_PURE,
        |a| {
            let Model::Frame(frame) = &a[0].structure()?.model else {
                return Err(mismatch("a frame"));
            };
            Ok(Value::Number(fe::buckle_frame(frame)?.k))
        },
    )
    .route(FiniteElements),
    Function::new(
        "fe_factor(structure)",
        "what the loads of a column or truss must be multiplied by to buckle it",
        &[Argument::Structure(&[ModelKind::Truss, ModelKind::Column])],
        GIVES_PURE,
        |a| lowest_factor(&a[0]).map(Value::Number),
    )
    .route(FiniteElements),
    Function::new(
        "fe_force(truss, \"AB\")",
        "force in a bar; tension is positive",
        TRUSS_AND_BAR,
        GIVES_FORCE,
        |a| {
            let truss = truss(&a[0])?;
            Ok(Value::Number(
                fe::truss_forces(truss)?[bar_named(truss, a[1].label()?)?].0,
            ))
        },
    )
    .route(FiniteElements),
    Function::new(
        "fe_first_bar(truss)",
        "name of the bar that buckles first; one of them where several tie",
        &[TRUSS],
        Outcome::Label,
        |a| {
            let truss = truss(&a[0])?;
            Ok(Value::Label(
                bar_name(truss, truss.bars[fe::buckle_truss(truss)?.bar].joints).into(),
            ))
        },
    )
    .route(FiniteElements),
    Function::new(
        "fe_deflection(column)",
        "largest second-order deflection under its load and end moments",
        &[COLUMN],
        GIVES_LENGTH,
        |a| Ok(Value::Number(fe::bend_column(column(&a[0])?)?.deflection.0)),
    )
    .route(FiniteElements),
    Function::new(
        "fe_moment(column)",
        "largest second-order bending moment",
        &[COLUMN],
        GIVES_MOMENT,
        |a| Ok(Value::Number(fe::bend_column(column(&a[0])?)?.moment.0)),
    )
    .route(FiniteElements),
    Function::new(
        "first_yield(column, A, fy, eta)",
        "load at which a column with a bow of e₀ = η·W/A first yields",
        &[
            COLUMN,
            Argument::Of(Dimension::AREA),
            Argument::Of(Dimension::STRESS),
            PURE,
        ],
        GIVES_FORCE,
        |a| {
            let load = numeric::first_yield_load(
                column(&a[0])?,
                Area(a[1].number()?),
                Stress(a[2].number()?),
                a[3].number()?,
            )?;
            Ok(Value::Number(load.0))
        },
    )
    .route(FiniteElements),
    Function::new(
        "outline_area(structure)",
        "area of a section, or of that of a column or truss, from its outline",
        &[SHAPED],
        Outcome::Of(Dimension::AREA),
        |a| Ok(Value::Number(numeric::outline_area(&shape(&a[0])?.0).0)),
    )
    .route(Geometry),
    Function::new(
        "outline_inertia(structure)",
        "second moment of area about the weak axis, or a column's `axis`",
        &[SHAPED],
        Outcome::Of(Dimension::SECOND_MOMENT),
        |a| {
            let (section, axis) = shape(&a[0])?;
            Ok(Value::Number(
                numeric::outline_second_moment(&section, axis).0,
            ))
        },
    )
    .route(Geometry),
    Function::new(
        "bar_length(truss, \"AB\")",
        "distance between a bar's joints",
        TRUSS_AND_BAR,
        GIVES_LENGTH,
        |a| {
            let truss = truss(&a[0])?;
            let [from, to] = truss.bars[bar_named(truss, a[1].label()?)?]
                .joints
                .map(|joint| truss.joints[joint].at);
            Ok(Value::Number(libm::hypot(
                to[0].0 - from[0].0,
                to[1].0 - from[1].0,
            )))
        },
    )
    .route(Geometry),
    Function::new(
        "elastica_load(column, slope)",
        "load that bends a cantilever to this tip slope",
        &[COLUMN, PURE],
        GIVES_FORCE,
        |a| {
            Ok(Value::Number(
                numeric::elastica(column(&a[0])?, Angle(a[1].number()?))?
                    .load
                    .0,
            ))
        },
    )
    .route(Equilibrium),
    Function::new(
        "elastica_deflection(column, slope)",
        "sideways deflection of its tip",
        &[COLUMN, PURE],
        GIVES_LENGTH,
        |a| {
            Ok(Value::Number(
                numeric::elastica(column(&a[0])?, Angle(a[1].number()?))?
                    .tip_deflection
                    .0,
            ))
        },
    )
    .route(Equilibrium),
    Function::new(
        "energy_load(spring_bar, theta)",
        "load that holds the bar at this lean",
        &[BAR, PURE],
        GIVES_FORCE,
        |a| {
            Ok(Value::Number(
                numeric::spring_bar_load(spring_bar(&a[0])?, Angle(a[1].number()?))?.0,
            ))
        },
    )
    .route(Energy),
    Function::new(
        "energy_stiffness(spring_bar, theta, P)",
        "second derivative of the energy; positive where stable",
        &[BAR, PURE, Argument::Of(Dimension::FORCE)],
        GIVES_MOMENT,
        |a| {
            Ok(Value::Number(
                numeric::spring_bar_stiffness(
                    spring_bar(&a[0])?,
                    Angle(a[1].number()?),
                    Force(a[2].number()?),
                )
                .0,
            ))
        },
    )
    .route(Energy),
    Function::new(
        "energy_critical_load(spring_bar)",
        "load at which the upright bar stops being stable",
        &[BAR],
        GIVES_FORCE,
        |a| {
            Ok(Value::Number(
                numeric::spring_bar_critical_load(spring_bar(&a[0])?)?.0,
            ))
        },
    )
    .route(Energy),
];

fn column(value: &Value) -> Result<&Column> {
    match &value.structure()?.model {
        Model::Column(column) => Ok(column),
        _ => Err(mismatch("a column")),
    }
}

fn spring_bar(value: &Value) -> Result<&SpringBar> {
    match &value.structure()?.model {
        Model::SpringBar(bar) => Ok(bar),
        _ => Err(mismatch("a spring_bar")),
    }
}

fn shape(value: &Value) -> Result<(Section, Axis)> {
    let profile = match &value.structure()?.model {
        Model::Section(section) => Some(Profile::Shape(*section, Axis::Weak)),
        Model::Column(column) => column.segments.first().map(|segment| segment.profile),
        Model::Truss(truss) => truss.bars.first().map(|bar| bar.profile),
        _ => None,
    };
    match profile {
        Some(Profile::Shape(section, axis)) => Ok((section, axis)),
        _ => {
            Err(Error::new("this structure has no outline to measure").help("give it a `section`"))
        }
    }
}

fn mode_factor(column: &Column, mode: usize) -> Result<f64> {
    let factor = fe::buckle_column(column, mode)?
        .get(mode - 1)
        .map(|found| found.factor);
    factor.ok_or_else(|| {
        Error::new(format!("the column has no mode {mode}")).help("ask for a lower mode")
    })
}

fn lowest_factor(value: &Value) -> Result<f64> {
    let structure = value.structure()?;
    let solve = || match &structure.model {
        Model::Truss(truss) => Ok(fe::buckle_truss(truss)?.factor),
        _ => mode_factor(column(value)?, 1),
    };
    structure.lowest_factor.get_or_init(solve).clone()
}

fn head_load(arguments: &[Value]) -> Result<Value> {
    let column = column(&arguments[0])?;
    let factor = match arguments.get(1) {
        Some(mode) => mode_factor(column, ordinal(mode)?)?,
        None => lowest_factor(&arguments[0])?,
    };
    Ok(Value::Number(factor * column.load.0))
}

/// The length of the pin-ended column that buckles under the same load.
fn effective_length(value: &Value) -> Result<f64> {
    let column = column(value)?;
    let uniform = match column.segments[..] {
        [only] if column.load.0 > 0.0 => only.profile.second_moment(),
        _ => None,
    };
    let second_moment = uniform.ok_or_else(|| {
        Error::new("only a uniform column with a head load has one effective length")
            .help("check its load with `fe_load` instead")
    })?;
    Ok(PI * (column.modulus.0 * second_moment.0 / (lowest_factor(value)? * column.load.0)).sqrt())
}
