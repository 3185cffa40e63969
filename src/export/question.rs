//! One variant in the terms that both sites share.

use super::Export;
use super::choices::{Choice, Chooser};
use super::html::{self, Passage};
use super::pool::Variant;
use super::ranges::{self, Range};
use crate::base::{Result, Wording};
use crate::problem::scene::Audience;
use crate::problem::{AnswerKind, DrawKey, Points};
use crate::render::{ProblemView, escape};

#[derive(Debug)]
pub(super) struct Question {
    /// Its place in its pool, from 1.
    pub number: usize,
    /// Plain text, for the instructor's list of questions.
    pub name: String,
    pub statement: Passage,
    pub solution: Passage,
    pub parts: Vec<Asked>,
}

/// A part of a question.
#[derive(Debug)]
pub(super) struct Asked {
    /// Such as `2a`.
    pub label: String,
    pub points: Points,
    /// HTML.
    pub prompt: String,
    /// HTML to follow the prompt, where a ranking or a formula has become a choice.
    pub instruction: String,
    pub entry: AnswerBox,
}

/// How a part is answered.
#[derive(Debug)]
pub(super) enum AnswerBox {
    Number(NumberBox),
    Choice(Vec<Choice>),
}

#[derive(Debug)]
pub(super) struct NumberBox {
    /// TeX.
    pub symbol: String,
    /// TeX; a pure number has none.
    pub unit: Option<String>,
    /// HTML, on the precision that is needed.
    pub hint: Option<String>,
    /// The key's is first, and the first that holds an answer decides its mark.
    pub ranges: Vec<Range>,
}

impl Question {
    pub fn new(
        export: &Export<'_>,
        place: usize,
        number: usize,
        variant: &Variant<'_>,
    ) -> Result<Self> {
        let (problem, wording) = (variant.solve(place)?, export.wording());
        let view = ProblemView::new(&problem, Audience::Sheet, wording)?;
        let statement = Passage::statement(&view)?;
        let solved = ProblemView::new(&problem, Audience::Solution, wording)?;
        // The secret seed keeps the right choice's place from being worked out.
        let key = DrawKey {
            seed: &export.record.seed,
            student: &variant.params.join("\n"),
            repeat: 0,
        };
        let chooser = Chooser::new(&problem, &export.record.settings.marking, key, wording);
        let mut parts = Vec::new();
        for (index, (asked, shown)) in problem.parts().zip(view.parts).enumerate() {
            let (prompt, mut instruction) = (html::inline(&shown.prompt)?, String::new());
            let entry = match &asked.part.kind {
                AnswerKind::Number => AnswerBox::Number(NumberBox {
                    symbol: shown.symbol.unwrap_or_default(),
                    unit: shown.unit,
                    hint: shown.hint.as_deref().map(html::inline).transpose()?,
                    ranges: ranges::of_part(&problem.instance, &asked, wording)?,
                }),
                AnswerKind::Choice(_) => {
                    AnswerBox::Choice(chooser.authored(index, &shown.options)?)
                }
                AnswerKind::Ranking(labels) => {
                    instruction = own_line("export.choose_order", wording);
                    AnswerBox::Choice(chooser.rankings(index, labels)?)
                }
                AnswerKind::Formula(symbols) => {
                    instruction = own_line("export.choose_formula", wording);
                    AnswerBox::Choice(chooser.formulas(index, symbols)?)
                }
            };
            parts.push(Asked {
                label: asked.label,
                points: asked.terms.points,
                prompt,
                instruction,
                entry,
            });
        }
        let name = wording.fill(
            "export.name",
            &[("title", &view.title), ("number", &format!("{number:03}"))],
        );
        Ok(Self {
            number,
            name,
            solution: Passage::solution(&solved, &statement, wording)?,
            statement,
            parts,
        })
    }
}

/// A phrase on a line of its own below a prompt.
fn own_line(phrase: &str, wording: &Wording) -> String {
    format!("<br>{}", escape(wording.get(phrase)))
}
