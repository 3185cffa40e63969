//! Loads structures, a file for each kind.

mod column;
mod field;
mod frame;
mod section;
mod spring_bar;
mod truss;

use field::FieldReader;

use super::reader::Reader;
use crate::base::Result;
use crate::base::yaml::Scalar;
use crate::problem::model::Localized;
use crate::problem::model::structure::{Plan, Structure};
use crate::problem::spec::StructureSpec;

pub(super) fn compile(
    name: &Scalar,
    spec: &StructureSpec,
    reader: Reader<'_>,
) -> Result<Structure> {
    let mut fields = FieldReader::new(name, reader);
    let plan = plan(spec, &mut fields)?;

    Ok(Structure {
        fields: fields.finish(),
        plan,
        caption: spec.caption.as_ref().map(Localized::from),
    })
}

fn plan(spec: &StructureSpec, fields: &mut FieldReader<'_>) -> Result<Plan> {
    let StructureSpec {
        column,
        section,
        truss,
        frame,
        spring_bar,
        caption: _,
        show: _,
    } = spec;

    match (column, section, truss, frame, spring_bar) {
        (Some(spec), None, None, None, None) => column::plan(spec, fields).map(Plan::Column),
        (None, Some(spec), None, None, None) => section::plan(spec, fields).map(Plan::Section),
        (None, None, Some(spec), None, None) => truss::plan(spec, fields).map(Plan::Truss),
        (None, None, None, Some(spec), None) => frame::plan(spec, fields).map(Plan::Frame),
        (None, None, None, None, Some(spec)) => spring_bar::plan(spec, fields).map(Plan::SpringBar),
        _ => Err(fields.refuse(
            "must be exactly one structure",
            "give one of `column`, `section`, `truss`, `frame` and `spring_bar`",
        )),
    }
}
