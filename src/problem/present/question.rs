//! What each asked step shows the student.

use std::sync::Arc;

use crate::base::{Result, Wording};
use crate::expr::Slot;
use crate::problem::model::{AnswerKind, Part};
use crate::problem::solve::Instance;
use crate::units::Unit;

/// A part as a sheet puts it.
#[derive(Clone, Debug)]
pub(crate) struct Question {
    /// Markdown; empty where the template gives none.
    pub prompt: String,
    /// Markdown, with the word that says it is a hint.
    pub hint: Option<String>,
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
    /// The options in Markdown, the last of which is for none of the others.
    Selection(Vec<String>),
    /// Each symbol's typed name and its TeX.
    Formula(Vec<(String, String)>),
}

impl Instance<'_> {
    pub(crate) fn question(&self, part: &Part, wording: &Wording) -> Result<Question> {
        let names = &self.template.names;
        let step = &names[part.slot];

        let response = match &part.kind {
            AnswerKind::Number => Response::Number(step.unit.clone()),
            AnswerKind::Ranking(labels) => Response::Ranking(labels.clone()),
            AnswerKind::Choice(_) => Response::Choice(self.options(part.slot, wording)?),
            AnswerKind::Selection(_) => Response::Selection(self.options(part.slot, wording)?),
            AnswerKind::Formula(symbols) => {
                let name_and_tex =
                    |&slot: &Slot| (names.name(slot).to_owned(), names[slot].symbol.clone());
                Response::Formula(symbols.iter().map(name_and_tex).collect())
            }
        };

        let prompt = self.fill_in_optional(&part.prompt, wording)?;
        let hint = self.fill_in_optional(&part.hint, wording)?;
        let hint = hint.filter(|hint| !hint.is_empty());

        Ok(Question {
            hint: hint.map(|hint| wording.fill("page.hint", &[("hint", &hint)])),
            prompt: prompt.unwrap_or_default(),
            symbol: step.symbol.clone(),
            response,
        })
    }
}
