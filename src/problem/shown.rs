//! Finds parameters that a student needs but is never told.

use super::Template;
use super::spec::Show;
use super::template::Role;
use crate::expr::Slot;

impl Template {
    /// The drawn parameters that an answer depends on, and that no text or figure of the sheet shows.
    pub(crate) fn unshown_params(&self) -> Vec<&str> {
        let names = &self.names;
        let options = self
            .parts
            .iter()
            .filter_map(|part| names.step(part.slot))
            .flat_map(|step| &step.options);
        let prompts = self.parts.iter().filter_map(|part| part.prompt.as_ref());
        let texts = prompts
            .chain(options.map(|(_, text)| text))
            .chain([&self.statement]);
        let mut shown: Vec<Slot> = texts.flat_map(|text| text.quoted()).collect();
        for slot in names
            .slots()
            .filter(|&slot| names[slot].show == Show::Sheet)
        {
            if let Role::Structure(blueprint) = &names[slot].role {
                let drawn = blueprint
                    .exprs()
                    .flat_map(|(expr, ..)| expr.names())
                    .map(|(used, _)| used);
                shown.extend(drawn.filter(|&used| names[used].show == Show::Sheet));
            }
        }
        let shown = names.closure(shown);
        // One column of a table tells the student which row was drawn.
        let told: Vec<_> = names
            .params()
            .filter(|(slot, _)| shown.contains(slot))
            .map(|(_, param)| &param.stream)
            .collect();
        let needed = names.closure(self.parts.iter().map(|part| part.slot));
        let unshown = names.params().filter(|(slot, param)| {
            param.domain.count() > 1 && needed.contains(slot) && !told.contains(&&param.stream)
        });
        unshown.map(|(slot, _)| names.name(slot)).collect()
    }
}
