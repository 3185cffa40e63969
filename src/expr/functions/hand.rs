//! The hand methods: what a student would read from a table or a chart.

use std::f64::consts::FRAC_1_SQRT_2;

use super::arguments::Arguments;
use super::signature::Style::Named;
use super::signature::{Argument, Function, GIVES_FORCE, GIVES_PURE, PURE, TRUSS_AND_BAR};
use crate::base::Result;
use crate::mechanics::model::Ends;
use crate::mechanics::{column, elliptic, frame, truss};

const ENDS: &[Argument] = &[Argument::Ends];

pub(super) static FUNCTIONS: [Function; 13] = [
    Function::new(
        "k_factor(ends)",
        "the effective length factor K, with 0.7 for `fixed-pinned`",
        ENDS,
        GIVES_PURE,
        |given| Ok(column::k_factor(given.ends()?)),
    ),
    Function::new(
        "k_exact(ends)",
        "K from the exact root: 0.69916 for `fixed-pinned`",
        ENDS,
        GIVES_PURE,
        |given| Ok(column::k_exact(given.ends()?)),
    ),
    Function::new(
        "k_whole(ends)",
        "K where `fixed-pinned` is taken as C = 2: 0.7071",
        ENDS,
        GIVES_PURE,
        k_whole,
    ),
    Function::new(
        "mode_root(ends, mode)",
        "u = L√(P/EI) of a buckling mode, counted from 1",
        &[Argument::Ends, PURE],
        GIVES_PURE,
        mode_root,
    ),
    Function::new(
        "self_weight_factor(alpha)",
        "w·L³/EI at which a cantilever buckles under its weight and a head load α·w·L",
        &[PURE],
        GIVES_PURE,
        |given| column::self_weight_factor(given.number(0)?),
    ),
    Function::new(
        "taper_factor(gamma)",
        "buckling load of a cantilever tapering from depth 1 + γ to 1 − γ, over that of depth 1",
        &[PURE],
        GIVES_PURE,
        |given| column::taper_factor(given.number(0)?),
    ),
    Function::new(
        "k_sway(GA, GB)",
        "exact K of a frame column that sways",
        &[PURE, PURE],
        GIVES_PURE,
        |given| frame::k_sway(given.number(0)?, given.number(1)?),
    ),
    Function::new(
        "k_no_sway(GA, GB)",
        "exact K of a frame column that cannot sway",
        &[PURE, PURE],
        GIVES_PURE,
        |given| frame::k_no_sway(given.number(0)?, given.number(1)?),
    ),
    Function::new(
        "k_braced(GA, GB, k_star)",
        "exact K with a brace of stiffness k*·π²EI/h³, in whichever mode governs",
        &[PURE; 3],
        GIVES_PURE,
        |given| frame::k_braced(given.number(0)?, given.number(1)?, given.number(2)?),
    ),
    Function::new(
        "k_energy(GA, GB, k_star)",
        "the energy estimate of K for the sway mode with that brace",
        &[PURE; 3],
        GIVES_PURE,
        |given| frame::k_energy(given.number(0)?, given.number(1)?, given.number(2)?),
    ),
    Function::new(
        "elliptic_k(p)",
        "complete elliptic integral of the first kind, of modulus p",
        &[PURE],
        GIVES_PURE,
        |given| elliptic::complete_first_kind(given.number(0)?),
    )
    .style(Named("K")),
    Function::new(
        "elliptic_e(p)",
        "complete elliptic integral of the second kind",
        &[PURE],
        GIVES_PURE,
        |given| elliptic::complete_second_kind(given.number(0)?),
    )
    .style(Named("E")),
    Function::new(
        "bar_force(truss, \"AB\")",
        "force in a bar from the equilibrium of the joints; tension is positive",
        TRUSS_AND_BAR,
        GIVES_FORCE,
        bar_force,
    ),
];

fn k_whole(given: Arguments<'_>) -> Result<f64> {
    match given.ends()? {
        Ends::FixedPinned => Ok(FRAC_1_SQRT_2),
        other => Ok(column::k_factor(other)),
    }
}

fn mode_root(given: Arguments<'_>) -> Result<f64> {
    let ends = given.ends()?;
    let mode = given.mode()?.unwrap_or(1);

    column::mode_root(ends, mode)
}

fn bar_force(given: Arguments<'_>) -> Result<f64> {
    let forces = truss::member_forces(given.truss()?)?;

    Ok(forces[given.bar()?].0)
}
