//! Loads the known results that a template is held to.

use super::reader::Reader;
use crate::base::Result;
use crate::base::yaml::Scalar;
use crate::expr::Slot;
use crate::problem::model::{Example, Expectation, Expected, Names};
use crate::problem::spec::ExampleSpec;
use crate::units::Quantity;

pub(super) fn compile_all(
    specs: &[ExampleSpec],
    reader: Reader<'_>,
    names: &Names,
) -> Result<Vec<Example>> {
    specs
        .iter()
        .map(|spec| compile(spec, reader, names))
        .collect()
}

fn compile(spec: &ExampleSpec, reader: Reader<'_>, names: &Names) -> Result<Example> {
    let mut given = Vec::new();
    for (name, value) in spec.given.iter() {
        name.read(|name| names.find_param(name))?;
        given.push((name.clone(), value.clone()));
    }

    let mut expect = Vec::new();
    for (name, written) in spec.expect.iter() {
        let slot = name.read(|name| names.find_step(name))?;
        let result = expected(slot, written, reader, names)?;

        expect.push(Expectation {
            slot,
            result,
            span: written.span.clone(),
        });
    }

    Ok(Example { given, expect })
}

fn expected(slot: Slot, written: &Scalar, reader: Reader<'_>, names: &Names) -> Result<Expected> {
    let step = &names[slot];
    let Some(dimension) = step.type_of.dimension() else {
        return Ok(Expected::Text(written.text.trim().to_owned()));
    };

    if step.symbolic {
        let formula = reader.expr(written)?;
        names.expect_type(&formula, step.type_of)?;
        return Ok(Expected::Formula(formula));
    }

    let quantity: Quantity = written.read(str::parse)?;
    if quantity.unit.dimension() != dimension {
        return Err(written
            .error(format!("expected {}", step.type_of))
            .help(format!("write it like `1.23 {}`", step.unit)));
    }
    Ok(Expected::Quantity(quantity))
}
