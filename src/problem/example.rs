//! Known results that a template is held to.

use super::{DrawKey, Instance, Sampler, Template};
use crate::base::yaml::Scalar;
use crate::base::{Error, Result, Span};
use crate::expr::{Expr, Slot, Value};
use crate::units::{Decimal, Numeral, Quantity};

/// A formula or a fraction is exact; this allows for a coefficient that is written in decimals.
const EXACT: f64 = 1e-6;

#[derive(Debug)]
pub(crate) struct Example {
    pub given: Vec<(Scalar, Scalar)>,
    pub(super) expect: Vec<(Slot, Expectation, Span)>,
}

#[derive(Debug)]
pub(super) enum Expectation {
    Quantity(Quantity),
    Formula(Expr),
    /// A label, or a ranking as it is printed.
    Text(String),
}

impl Example {
    /// Solves the example and compares each expected result.
    pub fn hold(&self, template: &Template) -> Result<()> {
        let mut sampler = Sampler::new(template);
        for (name, value) in &self.given {
            value
                .read(|text| sampler.set(&name.text, text))
                .map_err(|error| template.blame(error))?;
        }
        let instance = sampler
            .draw_leniently(DrawKey::of_seed(DrawKey::DEFAULT_SEED))?
            .instance;
        for (slot, expectation, span) in &self.expect {
            if !expectation
                .is_met(&instance, *slot)
                .map_err(|error| template.blame(error))?
            {
                let precise = instance
                    .quantity_at(*slot, 3)
                    .filter(|_| !template.names[*slot].symbolic);
                let found = precise.map_or_else(
                    || instance.text_at(*slot),
                    |quantity| Ok(quantity.to_string()),
                )?;
                let error = Error::new(format!("an example of `{}` does not hold", template.id))
                    .label(span.clone(), format!("`{}` comes out as {found}", template.names.name(*slot)))
                    .help(
                        "correct the steps or the example; `given` must fix every parameter that the result depends on",
                    );
                return Err(template.blame(error));
            }
        }
        Ok(())
    }
}

impl Expectation {
    fn is_met(&self, instance: &Instance<'_>, slot: Slot) -> Result<bool> {
        let found = instance.value_at(slot);
        let within = |expected: f64, margin: f64| {
            Ok((found.number()? - expected).abs() <= margin + 1e-9 * expected.abs())
        };
        match self {
            Self::Quantity(quantity) => match quantity.numeral {
                Numeral::Decimal(written) => {
                    let half_digit = Decimal {
                        digits: 5,
                        exponent: written.exponent - 1,
                        scientific: false,
                    };
                    within(quantity.si(), half_digit.value() * quantity.unit.factor())
                }
                Numeral::Fraction(..) => within(quantity.si(), 0.0),
            },
            Self::Formula(formula) => {
                let expected = instance.solver().number(formula)?;
                within(expected, EXACT * expected.abs())
            }
            Self::Text(text) => {
                let squeezed = |text: &str| text.replace(' ', "");
                Ok(match found {
                    Value::Ranking(ranking) => squeezed(&ranking.to_string()) == squeezed(text),
                    _ => instance.text_at(slot)? == *text,
                })
            }
        }
    }
}
