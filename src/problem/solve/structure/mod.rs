//! Builds the mechanical model of a structure from one instance's values, a file for each kind.

pub(crate) mod column;
mod field;
pub(crate) mod frame;
mod plane;
pub(crate) mod section;
pub(crate) mod spring_bar;
pub(crate) mod truss;
mod truss_layout;

pub(crate) use field::FieldValues;
pub(crate) use truss_layout::Layout;

use std::sync::Arc;

use crate::base::Result;
use crate::expr::{self, Environment, Model, Value};
use crate::mechanics::fe::Analysis;
use crate::problem::model::structure::{Plan, Structure};

pub(super) fn build(structure: &Structure, environment: &mut dyn Environment) -> Result<Value> {
    let values = &mut FieldValues::new(&structure.fields, environment);

    let model = match &structure.plan {
        Plan::Column(plan) => Model::Column(column::build(plan, values)?),
        Plan::Section(_) => Model::Section,
        Plan::Truss(plan) => Model::Truss(truss::build(plan, values)?),
        Plan::Frame(plan) => Model::Frame(frame::build(plan, values)?),
        Plan::SpringBar(plan) => Model::SpringBar(spring_bar::build(plan, values)?),
        Plan::Plane(plan) => Model::Plane(Box::new(Analysis::new(plane::build(plan, values)?))),
    };
    let section = section::only_one(&structure.sections(), values)?;

    let built = expr::Structure::new(model, section);
    Ok(Value::Structure(Arc::new(built)))
}
