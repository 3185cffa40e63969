//! Finds parameters that a student needs but is never told.

use crate::expr::Slot;
use crate::problem::model::Template;
use crate::problem::spec::Show;

impl Template {
    /// The drawn parameters that an answer depends on, and that the sheet shows nowhere.
    pub(crate) fn unshown_params(&self) -> Vec<&str> {
        let names = &self.names;
        let shown = names.closure(self.shown_on_sheet());
        let needed = names.closure(self.parts.iter().map(|part| part.slot));

        // One column of a table tells the student which row was drawn.
        let mut told_streams = Vec::new();
        for (slot, param) in names.params() {
            if shown.contains(&slot) {
                told_streams.push(&param.stream);
            }
        }

        let mut unshown = Vec::new();
        for (slot, param) in names.params() {
            let is_told = told_streams.contains(&&param.stream);
            if param.domain.varies() && needed.contains(&slot) && !is_told {
                unshown.push(names.name(slot));
            }
        }
        unshown
    }

    /// The names that the sheet's texts quote, and the given ones that its figures are drawn from.
    fn shown_on_sheet(&self) -> Vec<Slot> {
        let is_on_sheet = |slot: Slot| self.names[slot].show == Show::Sheet;
        let mut shown = Vec::new();

        for text in self.sheet_texts() {
            shown.extend(text.quoted());
        }

        for (slot, structure) in self.names.structures() {
            if !is_on_sheet(slot) {
                continue;
            }

            for field in structure.fields.iter() {
                let used = field.expr.names().into_iter().map(|(used, _)| used);
                shown.extend(used.filter(|&used| is_on_sheet(used)));
            }
        }

        shown
    }
}
