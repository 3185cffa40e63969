//! Builds the mechanical model of a structure from one instance's values, a file for each kind.

pub(crate) mod column;
mod field;
pub(crate) mod frame;
pub(crate) mod section;
pub(crate) mod spring_bar;
pub(crate) mod truss;
mod truss_layout;

pub(crate) use field::FieldValues;
pub(crate) use truss_layout::Layout;

use crate::base::Result;
use crate::expr::{Environment, Model};
use crate::problem::model::structure::{Plan, Structure};

pub(super) fn build(structure: &Structure, environment: &mut dyn Environment) -> Result<Model> {
    let values = &mut FieldValues::new(&structure.fields, environment);

    match &structure.plan {
        Plan::Column(plan) => column::build(plan, values).map(Model::Column),
        Plan::Section(plan) => section::build(plan, values).map(Model::Section),
        Plan::Truss(plan) => truss::build(plan, values).map(Model::Truss),
        Plan::Frame(plan) => frame::build(plan, values).map(Model::Frame),
        Plan::SpringBar(plan) => spring_bar::build(plan, values).map(Model::SpringBar),
    }
}
