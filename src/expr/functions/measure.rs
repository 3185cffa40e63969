//! The work behind each independent route: a structure goes in, and a value in SI comes out.

use std::f64::consts::PI;

use super::arguments::{Arguments, bar_name};
use super::{plane, solved_columns};
use crate::base::{Error, Result};
use crate::expr::Model;
use crate::mechanics::model::Column;
use crate::mechanics::numeric::Elastica;
use crate::mechanics::{fe, numeric};
use crate::units::si::{Angle, Area, Force, Stress};

pub(super) fn fe_factor(given: Arguments<'_>) -> Result<f64> {
    if given.is_plane() {
        return plane::factor(given);
    }

    match (given.mode()?, given.column()) {
        (None | Some(1), _) => lowest_factor(given),
        (Some(mode), Ok(column)) => mode_factor(column, mode),
        (Some(_), Err(_)) => Err(Error::new("only the first mode of a truss is found")
            .help("describe it as a `plane` for the higher ones")),
    }
}

/// The least multiple of its loads at which a column or a truss buckles.
fn lowest_factor(given: Arguments<'_>) -> Result<f64> {
    let structure = given.structure()?;
    let solve = || match &structure.model {
        Model::Truss(truss) => Ok(fe::buckle_truss(truss)?.factor),
        _ => {
            let column = given.column()?;
            solved_columns::lowest_factor(column, || mode_factor(column, 1))
        }
    };

    structure.lowest_factor.get_or_init(solve).clone()
}

fn mode_factor(column: &Column, mode: usize) -> Result<f64> {
    let modes = fe::buckle_column(column, mode)?;

    let Some(found) = modes.get(mode - 1) else {
        let cause = format!("the column has no mode {mode}");
        return Err(Error::new(cause).help("ask for a lower mode"));
    };

    Ok(found.factor)
}

pub(super) fn fe_load(given: Arguments<'_>) -> Result<f64> {
    let column = given.column()?;
    let factor = match given.mode()? {
        Some(mode) => mode_factor(column, mode)?,
        None => lowest_factor(given)?,
    };

    Ok(factor * column.load.0)
}

pub(super) fn fe_weight(given: Arguments<'_>) -> Result<f64> {
    Ok(lowest_factor(given)? * given.column()?.weight.0)
}

/// The length of the pin-ended column that buckles under the same load.
pub(super) fn fe_length(given: Arguments<'_>) -> Result<f64> {
    if given.is_plane() {
        return plane::effective_length(given);
    }

    let column = whole_column(given)?;

    let uniform = match column.segments[..] {
        [only] if column.load.0 > 0.0 => only.profile.second_moment(),
        _ => None,
    };
    let Some(second_moment) = uniform else {
        let cause = "only a uniform column with a head load has one effective length";
        return Err(Error::new(cause).help("check its load with `fe_load` instead"));
    };

    let rigidity = column.modulus.0 * second_moment.0;
    let buckling_load = lowest_factor(given)? * column.load.0;

    Ok(PI * (rigidity / buckling_load).sqrt())
}

/// The column, in a call that could name a member of a plane structure.
fn whole_column<'a>(given: Arguments<'a>) -> Result<&'a Column> {
    if given.has(1) {
        return Err(Error::new("a column has no members to name").help("leave the name out"));
    }

    given.column()
}

pub(super) fn fe_k(given: Arguments<'_>) -> Result<f64> {
    Ok(fe::buckle_frame(given.frame()?)?.k)
}

pub(super) fn fe_force(given: Arguments<'_>) -> Result<f64> {
    if given.is_plane() {
        return plane::force(given);
    }

    let forces = fe::truss_forces(given.truss()?)?;

    Ok(forces[given.bar()?].0)
}

pub(super) fn fe_first_bar(given: Arguments<'_>) -> Result<String> {
    if given.is_plane() {
        return plane::first_member(given);
    }

    let truss = given.truss()?;
    let mode = fe::buckle_truss(truss)?;

    Ok(bar_name(truss, truss.bars[mode.bar].joints))
}

pub(super) fn fe_deflection(given: Arguments<'_>) -> Result<f64> {
    if given.is_plane() {
        return plane::deflection(given);
    }

    Ok(fe::bend_column(whole_column(given)?)?.deflection.0)
}

pub(super) fn fe_moment(given: Arguments<'_>) -> Result<f64> {
    if given.is_plane() {
        return plane::moment(given);
    }

    Ok(fe::bend_column(whole_column(given)?)?.moment.0)
}

pub(super) fn first_yield(given: Arguments<'_>) -> Result<f64> {
    let area = Area(given.number(1)?);
    let yield_stress = Stress(given.number(2)?);
    let imperfection = given.number(3)?;

    let load = numeric::first_yield_load(given.column()?, area, yield_stress, imperfection)?;

    Ok(load.0)
}

pub(super) fn bar_length(given: Arguments<'_>) -> Result<f64> {
    if given.is_plane() {
        return plane::length(given);
    }

    let truss = given.truss()?;
    let bar = &truss.bars[given.bar()?];
    let [from, to] = bar.joints.map(|joint| truss.joints[joint].at);

    Ok(libm::hypot(to[0].0 - from[0].0, to[1].0 - from[1].0))
}

pub(super) fn elastica_load(given: Arguments<'_>) -> Result<f64> {
    Ok(elastica(given)?.load.0)
}

pub(super) fn elastica_deflection(given: Arguments<'_>) -> Result<f64> {
    Ok(elastica(given)?.tip_deflection.0)
}

fn elastica(given: Arguments<'_>) -> Result<Elastica> {
    let tip_slope = Angle(given.number(1)?);

    numeric::elastica(given.column()?, tip_slope)
}

pub(super) fn energy_load(given: Arguments<'_>) -> Result<f64> {
    let lean = Angle(given.number(1)?);

    Ok(numeric::spring_bar_load(given.spring_bar()?, lean)?.0)
}

pub(super) fn energy_stiffness(given: Arguments<'_>) -> Result<f64> {
    let lean = Angle(given.number(1)?);
    let load = Force(given.number(2)?);

    Ok(numeric::spring_bar_stiffness(given.spring_bar()?, lean, load).0)
}

pub(super) fn energy_critical_load(given: Arguments<'_>) -> Result<f64> {
    Ok(numeric::spring_bar_critical_load(given.spring_bar()?)?.0)
}
