//! The asked steps: what each shows the student, and its key.

use std::sync::Arc;

use super::prose::Prose;
use super::{Instance, Points, StatedTolerance, Tolerance};
use crate::base::{Result, Wording};
use crate::expr::Slot;
use crate::units::{Quantity, Unit};

/// A step that the student answers.
#[derive(Debug)]
pub(crate) struct Part {
    pub slot: Slot,
    pub(super) prompt: Option<Prose>,
    pub points: Points,
    pub tolerance: StatedTolerance,
    pub kind: AnswerKind,
    /// The other parts that it is computed from, by index.
    pub follows: Vec<usize>,
}

#[derive(Debug)]
pub(crate) enum AnswerKind {
    Number,
    /// The labels to put in order, as the template lists them.
    Ranking(Vec<Arc<str>>),
    /// The options' labels; the sheet numbers them from 1.
    Choice(Vec<Arc<str>>),
    /// A formula in these symbols.
    Formula(Vec<Slot>),
}

/// A part as a sheet puts it.
#[derive(Clone, Debug)]
pub(crate) struct Question {
    /// Markdown; empty where the template gives none.
    pub prompt: String,
    /// TeX for what is asked, where it is a number or a formula.
    pub symbol: String,
    pub response: Response,
}

/// What the student is to write.
#[derive(Clone, Debug)]
pub(crate) enum Response {
    Number(Unit),
    Ranking(Vec<Arc<str>>),
    /// The options in Markdown.
    Choice(Vec<String>),
    /// Each symbol's typed name and its TeX.
    Formula(Vec<(String, String)>),
}

impl Part {
    /// Whether `tolerance` can apply; a formula has no unit to measure a distance in.
    pub fn takes(&self, tolerance: &Tolerance, unit: &Unit) -> bool {
        match self.kind {
            AnswerKind::Number => tolerance.fits(unit.dimension()),
            _ => matches!(tolerance, Tolerance::Percent(_)),
        }
    }
}

impl Instance<'_> {
    pub(crate) fn question(&self, part: &Part, wording: &Wording) -> Result<Question> {
        let names = &self.template.names;
        let response = match &part.kind {
            AnswerKind::Number => Response::Number(names[part.slot].unit.clone()),
            AnswerKind::Ranking(labels) => Response::Ranking(labels.clone()),
            AnswerKind::Choice(_) => Response::Choice(self.options(part.slot, wording)?),
            AnswerKind::Formula(symbols) => Response::Formula(
                symbols
                    .iter()
                    .map(|&slot| (names.name(slot).to_owned(), names[slot].symbol.clone()))
                    .collect(),
            ),
        };
        let prompt = part
            .prompt
            .as_ref()
            .map(|prompt| prompt.render(self, wording))
            .transpose()?;
        Ok(Question {
            prompt: prompt.unwrap_or_default(),
            symbol: names[part.slot].symbol.clone(),
            response,
        })
    }

    /// The options of a choice, in Markdown.
    pub(crate) fn options(&self, slot: Slot, wording: &Wording) -> Result<Vec<String>> {
        let options = self
            .template
            .names
            .step(slot)
            .into_iter()
            .flat_map(|step| &step.options);
        options
            .map(|(_, text)| text.render(self, wording))
            .collect()
    }

    /// The index of the right option.
    pub(crate) fn chosen(&self, slot: Slot) -> Option<usize> {
        let label = self.value_at(slot).label().ok()?;
        self.template
            .names
            .step(slot)?
            .options
            .iter()
            .position(|(option, _)| option == label)
    }

    /// A numeric key with enough figures to lie well within `tolerance`.
    pub(crate) fn key_quantity(&self, slot: Slot, tolerance: &Tolerance) -> Option<Quantity> {
        const MOST_EXTRA_FIGURES: usize = 12;
        let (key, unit) = (
            self.value_at(slot).number().ok()?,
            &self.template.names[slot].unit,
        );
        let fits =
            |quantity: &Quantity| tolerance.accepts(key + 2.0 * (quantity.si() - key), key, unit);
        let mut candidates =
            (0..MOST_EXTRA_FIGURES).filter_map(|extra| self.quantity_at(slot, extra));
        candidates
            .find(fits)
            .or_else(|| self.quantity_at(slot, MOST_EXTRA_FIGURES))
    }

    /// The key as a student would type it.
    pub(crate) fn typed_key(&self, part: &Part, tolerance: &Tolerance) -> Result<String> {
        let typed = match part.kind {
            AnswerKind::Number => self
                .key_quantity(part.slot, tolerance)
                .map(|quantity| quantity.to_string()),
            AnswerKind::Choice(_) => self.chosen(part.slot).map(|index| (index + 1).to_string()),
            _ => None,
        };
        typed.map_or_else(|| self.text_at(part.slot), Ok)
    }

    /// The key as a page shows it, in Markdown: `$P = 250.0\,\mathrm{kN}$`, `C > A > B` or `(2) Stable`.
    pub(crate) fn shown_key(&self, part: &Part, wording: &Wording) -> Result<String> {
        Ok(match (&part.kind, self.chosen(part.slot)) {
            (AnswerKind::Choice(_), Some(index)) => {
                format!(
                    "({}) {}",
                    index + 1,
                    self.options(part.slot, wording)?[index]
                )
            }
            (AnswerKind::Number | AnswerKind::Formula(_), _) => {
                format!(
                    "${} = {}$",
                    self.template.names[part.slot].symbol,
                    self.value_tex(part.slot, 0)?.tex
                )
            }
            _ => self.text_at(part.slot)?,
        })
    }
}
