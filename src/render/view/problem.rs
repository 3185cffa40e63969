//! One problem as a page shows it, in Markdown and TeX. A view for a sheet holds no answer.

use serde::Serialize;

use super::figure::{BESIDE_TEXT_WIDTH, FigureView};
use super::part::PartView;
use super::step::{self, StepView};
use crate::base::{Result, Wording};
use crate::course::{SheetProblem, part_label};
use crate::marking::Terms;
use crate::problem::scene::{Audience, Scene};
use crate::problem::{Instance, Points, Tolerance};
use crate::render::figure::{draw, with_readers_numbers};
use crate::render::html::{Math, check_equation, to_html};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct ProblemView {
    pub number: usize,
    pub id: String,
    /// Plain text.
    pub title: String,
    pub points: Points,
    pub statement: String,
    pub figures: Vec<FigureView>,
    pub figures_are_narrow: bool,
    pub parts: Vec<PartView>,
    /// Whether this is the solution; otherwise there are no steps and no remarks.
    pub solved: bool,
    pub steps: Vec<StepView>,
    pub remarks: Option<String>,
}

impl ProblemView {
    /// A problem of a sheet, on the assignment's terms.
    pub fn new(problem: &SheetProblem<'_>, audience: Audience, wording: &Wording) -> Result<Self> {
        let terms = &problem.assigned.terms;
        Self::build(&problem.instance, problem.number, terms, audience, wording)
    }

    /// As [`Self::new`] for each, and quicker: one stage is done for all before the next.
    pub fn of_each(
        problems: &[SheetProblem<'_>],
        audience: Audience,
        wording: &Wording,
    ) -> Result<Vec<Self>> {
        let mut scenes = Vec::with_capacity(problems.len());
        for problem in problems {
            scenes.push(problem.instance.scenes(audience, wording)?);
        }

        let mut drawn = Vec::with_capacity(problems.len());
        for (problem, scenes) in problems.iter().zip(scenes) {
            drawn.push(figures(&problem.instance, problem.number, scenes, wording)?);
        }

        let mut posed = Vec::with_capacity(problems.len());
        for (problem, figures) in problems.iter().zip(drawn) {
            let (instance, terms) = (&problem.instance, &problem.assigned.terms);
            posed.push(Self::posed(
                figures,
                instance,
                problem.number,
                terms,
                wording,
            )?);
        }

        let mut views = Vec::with_capacity(problems.len());
        for (problem, view) in problems.iter().zip(posed) {
            views.push(view.shown_to(audience, &problem.instance, wording)?);
        }
        Ok(views)
    }

    /// A problem by itself, on its template's terms.
    pub fn of_instance(
        instance: &Instance<'_>,
        audience: Audience,
        wording: &Wording,
    ) -> Result<Self> {
        let terms = Terms::of(instance.template, &Tolerance::default());
        Self::build(instance, 1, &terms, audience, wording)
    }

    fn build(
        instance: &Instance<'_>,
        number: usize,
        terms: &[Terms],
        audience: Audience,
        wording: &Wording,
    ) -> Result<Self> {
        let figures = figures(
            instance,
            number,
            instance.scenes(audience, wording)?,
            wording,
        )?;

        Self::posed(figures, instance, number, terms, wording)?
            .shown_to(audience, instance, wording)
    }

    /// The problem with these figures, and as yet no working.
    fn posed(
        mut figures: Vec<FigureView>,
        instance: &Instance<'_>,
        number: usize,
        terms: &[Terms],
        wording: &Wording,
    ) -> Result<Self> {
        let template = instance.template;
        put_beside_text(&mut figures);

        let mut parts = Vec::with_capacity(template.parts.len());
        for (index, (part, terms)) in template.parts.iter().zip(terms).enumerate() {
            let label = part_label(number, index);
            parts.push(PartView::new(instance, part, label, terms, wording)?);
        }

        Ok(Self {
            number,
            id: template.id().to_owned(),
            title: template.title_in(wording.lang()).to_owned(),
            points: terms.iter().map(|terms| terms.points).sum(),
            statement: instance.statement(wording)?,
            figures_are_narrow: all_fit_beside_text(&figures),
            figures,
            parts,
            solved: false,
            steps: Vec::new(),
            remarks: None,
        })
    }

    /// Adds the working, for the readers of a solution.
    fn shown_to(
        mut self,
        audience: Audience,
        instance: &Instance<'_>,
        wording: &Wording,
    ) -> Result<Self> {
        if audience == Audience::Solution {
            self.solved = true;
            self.steps = step::steps(instance, &self.parts, wording)?;
            self.remarks = instance.remarks(wording)?;
        }

        Ok(self)
    }

    /// Typesets all its math without a layout, to find TeX that no page could show.
    pub fn typeset(&self) -> Result<()> {
        for text in self.texts() {
            to_html(text, Math::MathMl)?;
        }
        for tex in self.formulas() {
            check_equation(&[tex])?;
        }

        Ok(())
    }

    /// All its Markdown.
    fn texts(&self) -> Vec<&String> {
        let mut texts = Vec::new();

        for part in &self.parts {
            texts.extend(&part.options);
            texts.push(&part.prompt);
            texts.extend(&part.hint);
        }
        for step in &self.steps {
            texts.extend(&step.why);
            texts.extend(step.answer.as_ref().map(|answer| &answer.key));
        }

        for figure in &self.figures {
            texts.extend(&figure.intro);
        }

        texts.push(&self.statement);
        texts.extend(&self.remarks);
        texts
    }

    /// All its TeX that is not inside Markdown.
    fn formulas(&self) -> Vec<&String> {
        let mut formulas = Vec::new();

        for part in &self.parts {
            formulas.extend(&part.symbol);
        }
        for step in &self.steps {
            formulas.extend(step.equations.iter().flatten());
            formulas.extend(&step.conditions);
        }

        formulas
    }

    /// For assignments in which the student must supply the units.
    pub fn hide_units(&mut self) {
        for part in &mut self.parts {
            part.unit = None;
        }
    }
}

/// Draws the figures of the problem with this number.
fn figures(
    instance: &Instance<'_>,
    number: usize,
    scenes: Vec<Scene>,
    wording: &Wording,
) -> Result<Vec<FigureView>> {
    let blame = |error| instance.template.blame(error);

    let mut views = Vec::with_capacity(scenes.len());

    for scene in scenes {
        let figure = draw(&scene, wording).map_err(blame)?;
        let figure = with_readers_numbers(figure, wording);
        let file_stem = [
            itoa::Buffer::new().format(number),
            "-",
            itoa::Buffer::new().format(views.len() + 1),
        ]
        .concat();
        let mut view = FigureView::new(figure, &file_stem);
        if let Scene::Plot(plot) = &scene {
            view.chart = plot.chart;
            if let Some(setting) = &plot.in_solution {
                view.set_in_working(&plot.title, setting).map_err(blame)?;
            }
        }
        if let Scene::FreeBody(body) = &scene {
            view.set_at_step(&body.step);
        }
        views.push(view);
    }

    Ok(views)
}

/// Has the pictures of the problem stand beside its statement, if together they are narrow.
fn put_beside_text(figures: &mut [FigureView]) {
    let is_picture = |view: &FigureView| !view.closing && !view.chart;
    let pictures = figures.iter().filter(|view| is_picture(view));
    let width: u32 = pictures.map(|view| view.width).sum();

    for view in figures {
        view.beside = is_picture(view) && width <= BESIDE_TEXT_WIDTH;
    }
}

/// Whether there are figures before the working, and all of them stand beside the text.
fn all_fit_beside_text(figures: &[FigureView]) -> bool {
    let mut opening = figures.iter().filter(|view| !view.closing).peekable();

    opening.peek().is_some() && opening.all(|view| view.beside)
}
