//! Evaluates the expressions of one structure.

use std::sync::Arc;

use crate::base::Result;
use crate::expr::functions::ordinal;
use crate::expr::{Environment, Value, evaluate};
use crate::problem::model::structure::{FieldId, Fields};
use crate::units::si::{Length, Stress};

/// Stands in where a problem has no use for the material, as when only lengths are compared.
const ANY_MODULUS: Stress = Stress(200e9);

pub(crate) struct FieldValues<'a> {
    fields: &'a Fields,
    environment: &'a mut dyn Environment,
}

impl<'a> FieldValues<'a> {
    pub fn new(fields: &'a Fields, environment: &'a mut dyn Environment) -> Self {
        Self {
            fields,
            environment,
        }
    }

    /// Evaluates a field and reads its value, pointing any error at the field.
    pub fn read<T>(&mut self, id: FieldId, read: impl FnOnce(&Value) -> Result<T>) -> Result<T> {
        let expr = &self.fields[id].expr;
        let value = evaluate(expr, self.environment)?;

        read(&value).map_err(|error| error.at(&expr.span))
    }

    pub fn number(&mut self, id: FieldId) -> Result<f64> {
        self.read(id, Value::number)
    }

    pub fn number_or(&mut self, id: Option<FieldId>, default: f64) -> Result<f64> {
        match id {
            Some(id) => self.number(id),
            None => Ok(default),
        }
    }

    pub fn length(&mut self, id: FieldId) -> Result<Length> {
        self.number(id).map(Length)
    }

    pub fn modulus(&mut self, id: Option<FieldId>) -> Result<Stress> {
        self.number_or(id, ANY_MODULUS.0).map(Stress)
    }

    pub fn count(&mut self, id: FieldId) -> Result<usize> {
        self.read(id, ordinal)
    }

    pub fn count_or(&mut self, id: Option<FieldId>, default: usize) -> Result<usize> {
        match id {
            Some(id) => self.count(id),
            None => Ok(default),
        }
    }

    pub fn word(&mut self, id: FieldId) -> Result<Arc<str>> {
        self.read(id, |value| value.label().cloned())
    }
}
