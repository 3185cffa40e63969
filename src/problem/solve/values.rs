//! An instance's values as plain text and numbers.

use super::instance::Instance;
use crate::base::Result;
use crate::expr::{Slot, Value};
use crate::problem::model::listed;

impl Instance<'_> {
    /// A parameter or a step as text, such as `743.2 kN` or `C > A > B`.
    ///
    /// # Errors
    /// Nothing has this name.
    pub fn text(&self, name: &str) -> Result<String> {
        self.text_at(self.slot_named(name)?)
    }

    /// A parameter or a step in SI base units, unrounded; `None` for a label, a ranking or a
    /// formula.
    ///
    /// # Errors
    /// Nothing has this name.
    pub fn si(&self, name: &str) -> Result<Option<f64>> {
        let slot = self.slot_named(name)?;
        if self.template.names[slot].symbolic {
            return Ok(None);
        }

        Ok(self.value_at(slot).number().ok())
    }

    fn slot_named(&self, name: &str) -> Result<Slot> {
        let names = &self.template.names;
        let candidates = names.param_slots().chain(names.step_slots());

        names.find(name, "parameter or step", candidates)
    }

    /// A parameter or a step in plain ASCII, as it could be typed.
    pub(crate) fn text_at(&self, slot: Slot) -> Result<String> {
        let names = &self.template.names;

        let text = match self.value_at(slot) {
            Value::Number(_) if names[slot].symbolic => names.plain_text(&self.formula(slot)?),
            Value::Number(_) => match self.quantity_at(slot, 0) {
                Some(quantity) => quantity.to_string(),
                None => String::new(),
            },
            Value::Truth(truth) => truth.to_string(),
            Value::Label(label) => label.to_string(),
            Value::Ranking(ranking) => ranking.to_string(),
            Value::Selection(labels) => listed(labels),
            Value::Structure(_) => names.name(slot).to_owned(),
        };
        Ok(text)
    }
}
