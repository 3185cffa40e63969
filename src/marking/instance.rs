//! Marking as other programs call it.

use super::{Mark, Marker, Marking, Terms};
use crate::base::Result;
use crate::problem::{Instance, Tolerance};

impl Instance<'_> {
    /// Marks typed answers, each given with the name of its step, on the template's own terms. The
    /// marks are in the order of the answers.
    ///
    /// # Errors
    /// A name is not that of an asked step.
    pub fn mark(&self, answers: &[(&str, &str)]) -> Result<Vec<Mark>> {
        let template = self.template;

        let mut indices = Vec::new();
        let mut texts = vec![None; template.parts.len()];
        for (step, text) in answers {
            let index = template.part_index(step)?;
            texts[index] = Some((*text).to_owned());
            indices.push(index);
        }

        let marker = Marker {
            instance: self,
            terms: &Terms::of(template, &Tolerance::default()),
            marking: &Marking::default(),
        };
        let marks = marker.mark_texts(texts);
        Ok(indices
            .into_iter()
            .map(|index| marks[index].clone())
            .collect())
    }
}
