//! The key of each asked step, as it is typed and as it is shown.

use crate::base::{Result, Wording};
use crate::expr::Slot;
use crate::problem::model::{AnswerKind, Part, Tolerance, Variation};
use crate::problem::solve::Instance;
use crate::units::Quantity;

const MOST_EXTRA_FIGURES: usize = 12;

impl Instance<'_> {
    /// A numeric key with enough figures to lie well within `tolerance`.
    pub(crate) fn key_quantity(&self, slot: Slot, tolerance: &Tolerance) -> Option<Quantity> {
        let key = self.value_at(slot).number().ok()?;
        let unit = &self.template.names[slot].unit;

        for extra_figures in 0..MOST_EXTRA_FIGURES {
            let rounded = self.quantity_at(slot, extra_figures)?;
            if tolerance.has_well_within(rounded.si(), key, unit) {
                return Some(rounded);
            }
        }

        self.quantity_at(slot, MOST_EXTRA_FIGURES)
    }

    /// A numeric key to the figures that its part demands, if it demands any.
    fn key_as_demanded(&self, part: &Part) -> Option<Quantity> {
        let key = self.value_at(part.slot).number().ok()?;
        let unit = &self.template.names[part.slot].unit;

        Some(Quantity::rounded(key, unit, part.precision.figures()?))
    }

    /// The key as a student would type it.
    pub(crate) fn typed_key(&self, part: &Part, tolerance: &Tolerance) -> Result<String> {
        let slot = part.slot;

        if let Some(rounded) = self.key_as_demanded(part) {
            return Ok(rounded.to_string());
        }

        match part.kind {
            AnswerKind::Number => match self.key_quantity(slot, tolerance) {
                Some(quantity) => Ok(quantity.to_string()),
                None => self.text_at(slot),
            },
            AnswerKind::Choice(_) => match self.chosen(slot) {
                Some(index) => Ok((index + 1).to_string()),
                None => self.text_at(slot),
            },
            AnswerKind::Selection(_) => {
                let ticked = self.ticked(slot)?;
                let numbers = ticked.iter().map(|index| (index + 1).to_string());
                Ok(Vec::from_iter(numbers).join(", "))
            }
            AnswerKind::Ranking(_) | AnswerKind::Formula(_) => self.text_at(slot),
        }
    }

    /// The key of a number or a formula in TeX.
    pub(crate) fn key_tex(&self, part: &Part, wording: &Wording) -> Result<String> {
        let tex = match self.key_as_demanded(part) {
            Some(rounded) => rounded.tex(),
            None => self.value_tex(part.slot)?.tex.clone(),
        };

        Ok(wording.numbers_in_tex(tex))
    }

    /// What a part asks for, in Markdown: its symbol, or its prompt where the answer has none.
    pub(crate) fn subject(&self, part: &Part, wording: &Wording) -> Result<String> {
        let question = self.question(part, wording)?;

        Ok(match part.kind {
            AnswerKind::Number | AnswerKind::Formula(_) => format!("${}$", question.symbol),
            AnswerKind::Choice(_) | AnswerKind::Selection(_) | AnswerKind::Ranking(_) => {
                question.prompt
            }
        })
    }

    /// The formulas that a mistake uses in place of the right ones, in Markdown.
    pub(crate) fn replacements(&self, mistake: &Variation, wording: &Wording) -> String {
        let mut equations = Vec::new();

        for (slot, expr) in &mistake.replacements {
            let symbol = &self.template.names[*slot].symbol;
            let formula = wording.numbers_in_tex(self.in_symbols(expr).tex);
            equations.push(format!("${symbol} = {formula}$"));
        }

        equations.join(wording.get("page.list_separator"))
    }

    /// The key as a page shows it, in Markdown: `$P = 250.0\,\mathrm{kN}$`, `C > A > B` or
    /// `(2) Stable`.
    pub(crate) fn shown_key(&self, part: &Part, wording: &Wording) -> Result<String> {
        let slot = part.slot;

        match part.kind {
            AnswerKind::Number | AnswerKind::Formula(_) => {
                let symbol = &self.template.names[slot].symbol;
                Ok(format!("${symbol} = {}$", self.key_tex(part, wording)?))
            }
            AnswerKind::Choice(_) => match self.chosen(slot) {
                Some(index) => {
                    let options = self.options(slot, wording)?;
                    Ok(format!("({}) {}", index + 1, options[index]))
                }
                None => self.text_at(slot),
            },
            AnswerKind::Selection(_) => {
                let options = self.options(slot, wording)?;
                let numbered = |index: usize| format!("({}) {}", index + 1, options[index]);

                let shown: Vec<_> = self.ticked(slot)?.into_iter().map(numbered).collect();
                Ok(shown.join(wording.get("page.list_separator")))
            }
            AnswerKind::Ranking(_) => self.text_at(slot),
        }
    }
}
