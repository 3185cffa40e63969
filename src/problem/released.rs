//! One problem: loading, drawing and reading it.

use crate::base::{Result, Source};

use crate::expr::Slot;

use crate::problem::bank::Location;
use crate::problem::{DrawKey, ImageFiles, Instance, Origin, Sampler, Template};

impl Template {
    /// Loads a problem of the built-in bank.
    ///
    /// # Errors
    /// There is no problem with this id.
    pub fn built_in(id: &str) -> Result<Self> {
        Location::BuiltIn(id.to_owned()).load(None)
    }

    /// Loads a template that includes no images from its text; errors call it `name`.
    ///
    /// # Errors
    /// The text is not a sound template.
    pub fn parse(name: &str, yaml: &str) -> Result<Self> {
        Self::from_origin(Origin {
            source: Source::new(name, yaml),
            images: ImageFiles::new(),
            unit_system: None,
        })
    }

    /// Draws the numbers that `generate` gives this student under this seed.
    ///
    /// # Errors
    /// `require` cannot be met, or a step has no value.
    pub fn draw(&self, seed: &str, student: &str) -> Result<Instance<'_>> {
        Ok(Sampler::new(self)
            .draw(DrawKey {
                seed,
                student,
                repeat: 0,
            })?
            .instance)
    }

    /// Solves the problem for values such as `("L", "3 m")`, which need not meet `require`. Other parameters are drawn.
    ///
    /// # Errors
    /// A name is not a parameter, or a value is not physically valid.
    pub fn solve(&self, values: &[(&str, &str)]) -> Result<Instance<'_>> {
        let mut sampler = Sampler::new(self);
        values
            .iter()
            .try_for_each(|(name, text)| sampler.set(name, text))?;
        Ok(sampler
            .draw_leniently(DrawKey::of_seed(DrawKey::DEFAULT_SEED))?
            .instance)
    }
}

impl Instance<'_> {
    fn named(&self, name: &str) -> Result<Slot> {
        let names = &self.template.names;
        names.find(
            name,
            "parameter or step",
            names.param_slots().chain(names.step_slots()),
        )
    }

    /// A parameter or a step as text, such as `743.2 kN` or `C > A > B`.
    ///
    /// # Errors
    /// Nothing has this name.
    pub fn text(&self, name: &str) -> Result<String> {
        self.text_at(self.named(name)?)
    }

    /// A parameter or a step in SI base units, unrounded; `None` for a label, a ranking or a formula.
    ///
    /// # Errors
    /// Nothing has this name.
    pub fn si(&self, name: &str) -> Result<Option<f64>> {
        let slot = self.named(name)?;
        Ok(self
            .value_at(slot)
            .number()
            .ok()
            .filter(|_| !self.template.names[slot].symbolic))
    }
}
