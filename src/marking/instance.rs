//! Marking as other programs call it.

use super::{Mark, Marker, Marking, Terms};
use crate::base::Result;
use crate::problem::{Instance, Tolerance};

impl Instance<'_> {
    /// Marks typed answers, each given with the name of its step, on the template's own terms. The marks are in the
    /// order of the answers.
    ///
    /// # Errors
    /// A name is not that of an asked step.
    pub fn mark(&self, answers: &[(&str, &str)]) -> Result<Vec<Mark>> {
        let template = self.template;
        let indices = answers
            .iter()
            .map(|(step, _)| template.part_index(step))
            .collect::<Result<Vec<_>>>()?;
        let mut texts = vec![None; template.parts.len()];
        indices
            .iter()
            .zip(answers)
            .for_each(|(&index, (_, text))| texts[index] = Some((*text).to_owned()));
        let terms = Terms::of(template, &Tolerance::default());
        let marks = Marker {
            instance: self,
            terms: &terms,
            marking: &Marking::default(),
        }
        .mark_texts(texts);
        Ok(indices
            .into_iter()
            .map(|index| marks[index].clone())
            .collect())
    }
}
