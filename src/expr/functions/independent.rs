//! Questions put to a structure, answered without the hand formulas.

use super::signature::Route::{Energy, Equilibrium, FiniteElements, Geometry};
use super::signature::{Argument, Arity, Function, GIVES_FORCE, GIVES_PURE, Outcome, PURE};
use super::{measure, outline, plane};
use crate::expr::ModelKind;
use crate::units::Dimension;

const COLUMN: Argument = Argument::Structure(&[ModelKind::Column]);
const BAR: Argument = Argument::Structure(&[ModelKind::SpringBar]);
const PLANE: Argument = Argument::Structure(&[ModelKind::Plane]);
const BENDING: Argument = Argument::Structure(&[ModelKind::Column, ModelKind::Plane]);
const JOINTED: Argument = Argument::Structure(&[ModelKind::Truss, ModelKind::Plane]);
const LOADED: Argument =
    Argument::Structure(&[ModelKind::Truss, ModelKind::Column, ModelKind::Plane]);
const SHAPED: Argument = Argument::Structure(&[
    ModelKind::Section,
    ModelKind::Column,
    ModelKind::Truss,
    ModelKind::Plane,
]);
/// A joint, a member, a direction or an axis.
const NAME: Argument = Argument::Label;

const GIVES_LENGTH: Outcome = Outcome::Of(Dimension::LENGTH);
const GIVES_MOMENT: Outcome = Outcome::Of(Dimension::MOMENT);

pub(super) static FUNCTIONS: [Function; 25] = [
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
        "fe_length(structure, \"AB\")",
        "effective length of a plane's member, from its force at buckling; \
         without a name, of a uniform column",
        &[BENDING, NAME],
        GIVES_LENGTH,
        measure::fe_length,
    )
    .arity(Arity::LastOptional)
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
        "fe_factor(structure, mode)",
        "what all the loads of a plane, column or truss must be multiplied by to buckle it; \
         `mode` may be left out",
        &[LOADED, PURE],
        GIVES_PURE,
        measure::fe_factor,
    )
    .arity(Arity::LastOptional)
    .route(FiniteElements),
    Function::new(
        "fe_force(structure, \"AB\")",
        "axial force in a member of a plane or truss, at A; tension is positive",
        &[JOINTED, NAME],
        GIVES_FORCE,
        measure::fe_force,
    )
    .route(FiniteElements),
    Function::label(
        "fe_first_bar(structure)",
        "name of the member of a plane or truss that buckles first; one of them where several tie",
        &[JOINTED],
        measure::fe_first_bar,
    )
    .route(FiniteElements),
    Function::new(
        "fe_end_moment(plane, \"AB\")",
        "first-order moment on the end A of a member; anticlockwise is positive",
        &[PLANE, NAME],
        GIVES_MOMENT,
        plane::end_moment,
    )
    .route(FiniteElements),
    Function::new(
        "fe_reaction(plane, \"A\", \"y\")",
        "force on a joint from its support and its springs to the ground, along `x` or `y`",
        &[PLANE, NAME, NAME],
        GIVES_FORCE,
        plane::reaction,
    )
    .route(FiniteElements),
    Function::new(
        "fe_reaction_moment(plane, \"A\")",
        "their moment on it; anticlockwise is positive",
        &[PLANE, NAME],
        GIVES_MOMENT,
        plane::reaction_moment,
    )
    .route(FiniteElements),
    Function::new(
        "fe_displacement(plane, \"A\", \"y\")",
        "first-order movement of a joint along `x` or `y`",
        &[PLANE, NAME, NAME],
        GIVES_LENGTH,
        plane::displacement,
    )
    .route(FiniteElements),
    Function::new(
        "fe_rotation(plane, \"A\")",
        "first-order anticlockwise rotation of a joint; with \"AB\", of that member at A",
        &[PLANE, NAME],
        GIVES_PURE,
        plane::rotation,
    )
    .route(FiniteElements),
    Function::new(
        "fe_deflection(structure, \"AB\")",
        "largest second-order sideways deflection of a plane's member; \
         without a name, of a column or of all the members that bend",
        &[BENDING, NAME],
        GIVES_LENGTH,
        measure::fe_deflection,
    )
    .arity(Arity::LastOptional)
    .route(FiniteElements),
    Function::new(
        "fe_moment(structure, \"AB\")",
        "largest second-order bending moment in the same",
        &[BENDING, NAME],
        GIVES_MOMENT,
        measure::fe_moment,
    )
    .arity(Arity::LastOptional)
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
        "area of a section, or of the one section that a column, truss or plane has",
        &[SHAPED],
        Outcome::Of(Dimension::AREA),
        outline::area,
    )
    .route(Geometry),
    Function::new(
        "outline_inertia(structure, \"x\")",
        "second moment about the centroidal axis `x`, `y`, `weak` or `strong`, \
         or the product `xy`; \
         without one, the least principal value or that about a member's `axis`",
        &[SHAPED, NAME],
        Outcome::Of(Dimension::SECOND_MOMENT),
        outline::inertia,
    )
    .arity(Arity::LastOptional)
    .route(Geometry),
    Function::new(
        "outline_centroid(structure, \"x\")",
        "the `x` or `y` of the centroid, measured as the parts' `at` is",
        &[SHAPED, NAME],
        GIVES_LENGTH,
        outline::centroid,
    )
    .route(Geometry),
    Function::new(
        "outline_angle(structure)",
        "anticlockwise angle from x to the strong principal axis, above −90° and up to 90°",
        &[SHAPED],
        GIVES_PURE,
        outline::angle,
    )
    .route(Geometry),
    Function::new(
        "bar_length(structure, \"AB\")",
        "length of a member of a plane or truss",
        &[JOINTED, NAME],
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
