//! A part as a layout sees it: its prompt, its box, and how to write the answer.

use std::sync::Arc;

use serde::Serialize;

use super::entry::EntryView;
use crate::base::{Result, Wording};
use crate::marking::Terms;
use crate::problem::{Instance, Part, Points, Precision, Response, Tolerance};
use crate::render::markdown;
use crate::units::{Quantity, Unit};

/// The significant figures that every sheet asks for.
pub(crate) const USUAL_FIGURES: usize = 3;
/// In Markdown.
const LINE_BREAK: &str = "\\\n";

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct PartView {
    /// Such as `2a`.
    pub label: String,
    pub points: Points,
    pub prompt: String,
    /// TeX for what is asked, where it is a number or a formula.
    pub symbol: Option<String>,
    /// TeX for the unit beside the box.
    pub unit: Option<String>,
    /// How to write the answer, where that needs saying, and then any hint of the author's.
    pub hint: Option<String>,
    /// The two halves of `hint`.
    #[serde(skip)]
    pub how_to_answer: Option<String>,
    #[serde(skip)]
    pub authors_hint: Option<String>,
    /// The options of a choice, to be numbered from 1.
    pub options: Vec<String>,
    /// Whether any number of the options may be ticked. The last is then for none of the others.
    pub ticks: bool,
    /// Whether the answer is a ranking or a formula, which need a longer box.
    pub long: bool,
    /// Only on a page that is served.
    pub entry: Option<EntryView>,
}

impl PartView {
    pub(super) fn new(
        instance: &Instance<'_>,
        part: &Part,
        label: String,
        terms: &Terms,
        wording: &Wording,
    ) -> Result<Self> {
        let question = instance.question(part, wording)?;
        let mut view = Self {
            label,
            points: terms.points,
            prompt: question.prompt,
            authors_hint: question.hint,
            ..Self::default()
        };

        match question.response {
            Response::Number(unit) => {
                view.symbol = Some(question.symbol);
                view.how_to_answer = match part.precision {
                    Precision::Free => precision_hint(&terms.tolerance, &unit, wording),
                    Precision::Integer => Some(wording.get("page.integer_hint").to_owned()),
                    Precision::Figures { count, .. } => Some(rounding_hint(count, wording)),
                };
                if !unit.is_blank() {
                    view.unit = Some(unit.tex());
                }
            }
            Response::Ranking(labels) => {
                view.how_to_answer = Some(ranking_hint(&labels, wording));
                view.long = true;
            }
            Response::Choice(options) => {
                view.options = options;
                view.how_to_answer = Some(wording.get("page.choice_hint").to_owned());
            }
            Response::Selection(options) => {
                view.options = options;
                view.ticks = true;
                view.how_to_answer = Some(wording.get("page.selection_hint").to_owned());
            }
            Response::Formula(symbols) => {
                view.symbol = Some(question.symbol);
                view.how_to_answer = Some(formula_hint(&symbols, wording));
                view.long = true;
            }
        }

        view.hint = match (&view.how_to_answer, &view.authors_hint) {
            (Some(how), Some(hint)) => Some(format!("{how}{LINE_BREAK}{hint}")),
            (how, hint) => how.clone().or(hint.clone()),
        };
        Ok(view)
    }
}

fn ranking_hint(labels: &[Arc<str>], wording: &Wording) -> String {
    // An author may well list the labels in the order of the key.
    let mut labels: Vec<_> = labels.iter().map(|label| markdown::escape(label)).collect();
    labels.sort();

    let list = labels.join(wording.get("page.list_separator"));
    wording.fill("page.ranking_hint", &[("labels", &list)])
}

/// Lists the symbols, each with the name to type where that differs from its TeX.
fn formula_hint(symbols: &[(String, String)], wording: &Wording) -> String {
    let mut shown = Vec::new();
    for (name, tex) in symbols {
        let symbol = format!("${tex}$");
        if name == tex {
            shown.push(symbol);
        } else {
            shown.push(wording.fill("page.typed_as", &[("symbol", &symbol), ("name", name)]));
        }
    }

    let list = shown.join(wording.get("page.list_separator"));
    wording.fill("page.formula_hint", &[("symbols", &list)])
}

fn rounding_hint(figures: usize, wording: &Wording) -> String {
    wording.fill("page.rounding_hint", &[("figures", &figures.to_string())])
}

/// What to say where the usual figures might not be enough.
fn precision_hint(tolerance: &Tolerance, unit: &Unit, wording: &Wording) -> Option<String> {
    let figures = match tolerance {
        Tolerance::Figures(figures) => *figures,
        // Rounding to n figures errs by up to 5 parts in 10^n.
        Tolerance::Percent(percent) if *percent > 0.0 => {
            libm::log10(500.0 / percent).ceil() as usize
        }
        Tolerance::Absolute(distance) if distance.si() > 0.0 => {
            return Some(margin_hint(distance, unit, wording));
        }
        _ => return None,
    };
    if figures <= USUAL_FIGURES {
        return None;
    }

    let figures = figures.to_string();
    Some(wording.fill("page.figures_hint", &[("figures", &figures)]))
}

/// States an absolute tolerance. One without a unit is in that of the answer.
fn margin_hint(distance: &Quantity, unit: &Unit, wording: &Wording) -> String {
    // "±1 %" would be read as a share of the answer.
    if unit.to_string() == "%" && distance.unit.is_blank() {
        let margin = format!(r"$\pm {}$", wording.numbers_in_tex(distance.tex()));
        return wording.fill("page.points_margin_hint", &[("margin", &margin)]);
    }

    let mut tex = distance.tex();
    if distance.unit.is_blank() && !unit.is_blank() {
        tex += r"\,";
        tex += &unit.tex();
    }

    let margin = format!(r"$\pm {}$", wording.numbers_in_tex(tex));
    wording.fill("page.margin_hint", &[("margin", &margin)])
}
