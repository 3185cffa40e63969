//! Questions put to a structure, answered without the hand formulas.

use super::measure;
use super::signature::Route::{Energy, Equilibrium, FiniteElements, Geometry};
use super::signature::{
    Argument, Arity, Function, GIVES_FORCE, GIVES_PURE, Outcome, PURE, TRUSS, TRUSS_AND_BAR,
};
use crate::expr::ModelKind;
use crate::units::Dimension;

const COLUMN: Argument = Argument::Structure(&[ModelKind::Column]);
const BAR: Argument = Argument::Structure(&[ModelKind::SpringBar]);
const SHAPED: Argument =
    Argument::Structure(&[ModelKind::Section, ModelKind::Column, ModelKind::Truss]);

const GIVES_LENGTH: Outcome = Outcome::Of(Dimension::LENGTH);
const GIVES_MOMENT: Outcome = Outcome::Of(Dimension::MOMENT);

pub(super) static FUNCTIONS: [Function; 18] = [
    Function::new(
        "fe_load(column, mode)",
        "head load at buckling; `mode` may be left out for the first",
        &[COLUMN, PURE],
        GIVES_FORCE,
        measure::fe_load,
    )
    .arity(Arity::LastOptional)
    .route(FiniteElements),
    Function::new(
        "fe_weight(column)",
        "weight per length at buckling",
        &[COLUMN],
        Outcome::Of(Dimension::FORCE_PER_LENGTH),
        measure::fe_weight,
    )
    .route(FiniteElements),
    Function::new(
        "fe_length(column)",
        "effective length of a uniform column, from its buckling load",
        &[COLUMN],
        GIVES_LENGTH,
        measure::fe_length,
    )
    .route(FiniteElements),
    Function::new(
        "fe_k(frame)",
        "effective length factor of the frame's column",
        &[Argument::Structure(&[ModelKind::Frame])],
        GIVES_PURE,
        measure::fe_k,
    )
    .route(FiniteElements),
    Function::new(
        "fe_factor(structure)",
        "what the loads of a column or truss must be multiplied by to buckle it",
        &[Argument::Structure(&[ModelKind::Truss, ModelKind::Column])],
        GIVES_PURE,
        measure::lowest_factor,
    )
    .route(FiniteElements),
    Function::new(
        "fe_force(truss, \"AB\")",
        "force in a bar; tension is positive",
        TRUSS_AND_BAR,
        GIVES_FORCE,
        measure::fe_force,
    )
    .route(FiniteElements),
    Function::label(
        "fe_first_bar(truss)",
        "name of the bar that buckles first; one of them where several tie",
        &[TRUSS],
        measure::fe_first_bar,
    )
    .route(FiniteElements),
    Function::new(
        "fe_deflection(column)",
        "largest second-order deflection under its load and end moments",
        &[COLUMN],
        GIVES_LENGTH,
        measure::fe_deflection,
    )
    .route(FiniteElements),
    Function::new(
        "fe_moment(column)",
        "largest second-order bending moment",
        &[COLUMN],
        GIVES_MOMENT,
        measure::fe_moment,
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
        measure::first_yield,
    )
    .route(FiniteElements),
    Function::new(
        "outline_area(structure)",
        "area of a section, or of that of a column or truss, from its outline",
        &[SHAPED],
        Outcome::Of(Dimension::AREA),
        measure::outline_area,
    )
    .route(Geometry),
    Function::new(
        "outline_inertia(structure)",
        "second moment of area about the weak axis, or a column's `axis`",
        &[SHAPED],
        Outcome::Of(Dimension::SECOND_MOMENT),
        measure::outline_inertia,
    )
    .route(Geometry),
    Function::new(
        "bar_length(truss, \"AB\")",
        "distance between a bar's joints",
        TRUSS_AND_BAR,
        GIVES_LENGTH,
        measure::bar_length,
    )
    .route(Geometry),
    Function::new(
        "elastica_load(column, slope)",
        "load that bends a cantilever to this tip slope",
        &[COLUMN, PURE],
        GIVES_FORCE,
        measure::elastica_load,
    )
    .route(Equilibrium),
    Function::new(
        "elastica_deflection(column, slope)",
        "sideways deflection of its tip",
        &[COLUMN, PURE],
        GIVES_LENGTH,
        measure::elastica_deflection,
    )
    .route(Equilibrium),
    Function::new(
        "energy_load(spring_bar, theta)",
        "load that holds the bar at this lean",
        &[BAR, PURE],
        GIVES_FORCE,
        measure::energy_load,
    )
    .route(Energy),
    Function::new(
        "energy_stiffness(spring_bar, theta, P)",
        "second derivative of the energy; positive where stable",
        &[BAR, PURE, Argument::Of(Dimension::FORCE)],
        GIVES_MOMENT,
        measure::energy_stiffness,
    )
    .route(Energy),
    Function::new(
        "energy_critical_load(spring_bar)",
        "load at which the upright bar stops being stable",
        &[BAR],
        GIVES_FORCE,
        measure::energy_critical_load,
    )
    .route(Energy),
];
