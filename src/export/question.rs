//! One variant in the terms that all sites share. Only this file tells kinds of answer apart.

use super::changes::{Change, Changes, Place};
use super::choices::{Choice, ChoiceMaker};
use super::html::{self, RichText};
use super::pool::Variant;
use super::quiz::Export;
use super::ranges::{self, Range};
use super::solution::Solution;
use crate::base::Result;
use crate::course::{SheetPart, SheetProblem};
use crate::problem::scene::Audience;
use crate::problem::{AnswerKind, DrawKey, Instance, Part, Points, Share};
use crate::render::{PartView, ProblemView, escape};

/// A result that is given has these figures more than a key, so that its rounding does not carry a
/// later answer out of its tolerance.
const GUARD_FIGURES: usize = 2;

#[derive(Debug)]
pub(super) struct Question {
    /// Its place in its pool, from 1.
    pub number: usize,
    /// Plain text, for the instructor's list of questions.
    pub name: String,
    pub statement: RichText,
    pub solution: Solution,
    pub parts: Vec<QuestionPart>,
    /// How its parts differ from those of a sheet, on every site.
    pub changes: Changes,
}

#[derive(Debug)]
pub(super) struct QuestionPart {
    /// Such as `2a`.
    pub label: String,
    pub points: Points,
    /// HTML.
    pub prompt: String,
    /// HTML to follow the prompt: what to choose where the part has become a choice, and any hint.
    pub instruction: String,
    pub answer_box: AnswerBox,
    /// The other parts that it is computed from, by index.
    pub follows: Vec<usize>,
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
    /// TeX for the key, as a later part may be given it.
    pub result: String,
    /// HTML, on the precision that is needed.
    pub hint: Option<String>,
    pub demands_figures: bool,
    /// The key's is first, and the first that holds an answer decides its mark.
    pub ranges: Vec<Range>,
}

impl Question {
    /// The question with this `number` in the pool with `pool_number`.
    pub fn new(
        export: &Export<'_>,
        pool_number: usize,
        number: usize,
        variant: &Variant<'_>,
    ) -> Result<Self> {
        let wording = &export.wording;
        let problem = variant.solve(pool_number)?;
        let unsolved = ProblemView::new(&problem, Audience::Sheet, wording)?;
        let statement = RichText::statement(&unsolved)?;
        let solved = ProblemView::new(&problem, Audience::Solution, wording)?;

        // The secret seed keeps the right choice's place from being worked out.
        let draw_key = DrawKey {
            seed: &export.record.seed,
            student: &variant.params.join("\n"),
            repeat: 0,
        };
        let maker = PartMaker {
            export,
            problem: &problem,
            choices: ChoiceMaker::new(&problem, export.marking(), draw_key, wording),
        };

        let mut parts = Vec::new();
        let mut changes = Changes::default();
        for (index, (part, view)) in problem.parts().zip(&unsolved.parts).enumerate() {
            parts.push(maker.part(index, part, view, &mut changes)?);
        }

        let padded = format!("{number:03}");
        let name = wording.fill(
            "export.name",
            &[("title", &unsolved.title), ("number", &padded)],
        );

        Ok(Self {
            number,
            name,
            solution: Solution::new(&solved, &statement, wording)?,
            statement,
            parts,
            changes,
        })
    }
}

impl QuestionPart {
    /// The label, the prompt and any instruction, as HTML.
    pub fn heading(&self) -> String {
        let Self {
            label,
            prompt,
            instruction,
            ..
        } = self;

        format!("<strong>{label}</strong> {prompt}{instruction}")
    }

    pub fn number_box(&self) -> Option<&NumberBox> {
        match &self.answer_box {
            AnswerBox::Number(number) => Some(number),
            AnswerBox::Choice(_) => None,
        }
    }
}

/// A part's key in SI units, if it is answered with a number.
pub(super) fn numeric_key(instance: &Instance<'_>, part: &Part) -> Option<f64> {
    match part.kind {
        AnswerKind::Number => instance.value_at(part.slot).number().ok(),
        AnswerKind::Choice(_)
        | AnswerKind::Ranking(_)
        | AnswerKind::Selection(_)
        | AnswerKind::Formula(_) => None,
    }
}

/// Options in HTML, a line each.
fn numbered_lines(options: &[String]) -> Result<String> {
    let mut lines = String::new();
    for (option, number) in options.iter().zip(1..) {
        lines += &format!("<br>({number}) {}", html::inline(option)?);
    }
    Ok(lines)
}

/// Puts the parts of one variant as numbers or choices.
struct PartMaker<'a> {
    export: &'a Export<'a>,
    problem: &'a SheetProblem<'a>,
    choices: ChoiceMaker<'a>,
}

impl PartMaker<'_> {
    fn part(
        &self,
        index: usize,
        asked: SheetPart<'_>,
        view: &PartView,
        changes: &mut Changes,
    ) -> Result<QuestionPart> {
        let place = Place::Part(self.problem.number, index);
        let prompt = html::inline(&view.prompt)?;
        let mut instruction = String::new();

        let answer_box = match &asked.part.kind {
            AnswerKind::Number => {
                self.note_lost_unit(view, place, changes);
                if asked.part.precision.figures().is_some() {
                    changes.note(Change::Figures, place);
                }
                AnswerBox::Number(self.number_box(&asked, view)?)
            }
            AnswerKind::Choice(_) => {
                AnswerBox::Choice(self.choices.authored(index, &view.options)?)
            }
            AnswerKind::Ranking(labels) => {
                changes.note(Change::RankingAsChoice, place);
                instruction = self.on_own_line("export.choose_order");
                AnswerBox::Choice(self.choices.rankings(index, labels)?)
            }
            AnswerKind::Selection(labels) => {
                changes.note(Change::SelectionAsChoice, place);
                instruction = numbered_lines(&view.options)?;
                instruction += &self.on_own_line("export.choose_selection");
                AnswerBox::Choice(self.choices.selections(index, labels.len())?)
            }
            AnswerKind::Formula(symbols) => {
                changes.note(Change::FormulaAsChoice, place);
                instruction = self.on_own_line("export.choose_formula");
                AnswerBox::Choice(self.choices.formulas(index, symbols)?)
            }
        };

        if let Some(hint) = &view.authors_hint {
            instruction += &format!("<br>{}", html::inline(hint)?);
        }

        let follows_others = !asked.part.follows.is_empty();
        if follows_others && self.export.marking().follow_through > Share::NONE {
            changes.note(Change::FollowThrough, place);
        }

        Ok(QuestionPart {
            label: asked.label,
            points: asked.terms.points,
            prompt,
            instruction,
            answer_box,
            follows: asked.part.follows.clone(),
        })
    }

    fn number_box(&self, asked: &SheetPart<'_>, view: &PartView) -> Result<NumberBox> {
        let hint = match &view.how_to_answer {
            Some(hint) => Some(html::inline(hint)?),
            None => None,
        };

        let instance = &self.problem.instance;
        let result = match instance.quantity_at(asked.part.slot, GUARD_FIGURES) {
            Some(quantity) => quantity.tex(),
            None => instance.value_tex(asked.part.slot)?.tex.clone(),
        };

        Ok(NumberBox {
            result: self.export.wording.numbers_in_tex(result),
            symbol: view.symbol.clone().unwrap_or_default(),
            unit: view.unit.clone(),
            hint,
            demands_figures: asked.part.precision.figures().is_some(),
            ranges: ranges::of_part(instance, asked, &self.export.wording)?,
        })
    }

    /// A site takes a bare number where a sheet takes a number with its unit.
    fn note_lost_unit(&self, view: &PartView, place: Place, changes: &mut Changes) {
        if view.unit.is_none() {
            return;
        }

        changes.note(Change::BareNumbers, Place::Everywhere);
        if self.export.marking().unit_penalty.is_some() {
            changes.note(Change::UnitPenalty, place);
        }
    }

    /// A phrase on a line of its own below a prompt.
    fn on_own_line(&self, phrase: &str) -> String {
        format!("<br>{}", escape(self.export.wording.get(phrase)))
    }
}
