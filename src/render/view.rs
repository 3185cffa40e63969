//! One problem as a page shows it, in Markdown and TeX. A view for a sheet holds no answer.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Serialize;

use super::figure::{self, Content, Figure};
use super::{Math, escape, to_html};
use crate::base::{Result, Wording};
use crate::course::{SheetProblem, Terms, part_label};
use crate::problem::scene::{Audience, ImageFormat, Scene};
use crate::problem::{Instance, Part, Points, Response, Tolerance};
use crate::units::Unit;

/// The significant figures that every sheet asks for.
pub(super) const USUAL_FIGURES: usize = 3;
/// Figures this narrow, in CSS pixels, stand beside the text.
const BESIDE_TEXT_WIDTH: u32 = 370;

#[derive(Clone, Debug, Serialize)]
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

#[derive(Clone, Debug, Serialize)]
pub(crate) struct FigureView {
    #[serde(skip)]
    pub figure: Figure,
    /// The picture inline. Replace it where pictures must be files.
    pub html: String,
    pub alt: String,
    /// A file name that no other figure on the sheet has, such as `2-1.svg`.
    pub file: String,
    /// Whether it plots the result, and so follows the working.
    pub closing: bool,
}

#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct PartView {
    /// Such as `2a`.
    pub label: String,
    pub points: Points,
    pub prompt: String,
    /// TeX for what is asked, where it is a number or a formula.
    pub symbol: Option<String>,
    /// TeX for the unit beside the box.
    pub unit: Option<String>,
    /// How to write the answer, where that needs saying.
    pub hint: Option<String>,
    /// The options of a choice, to be numbered from 1.
    pub options: Vec<String>,
    /// Whether the answer is a ranking or a formula, which need a longer box.
    pub long: bool,
}

#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct StepView {
    pub why: Option<String>,
    /// TeX.
    pub conditions: Vec<String>,
    /// Each a list of TeX expressions that are equal.
    pub equations: Vec<Vec<String>>,
    pub answer: Option<KeyView>,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct KeyView {
    pub label: String,
    pub key: String,
}

impl ProblemView {
    /// A problem of a sheet, on the assignment's terms.
    pub fn new(problem: &SheetProblem<'_>, audience: Audience, wording: &Wording) -> Result<Self> {
        Self::build(
            &problem.instance,
            problem.number,
            &problem.assigned.terms,
            audience,
            wording,
        )
    }

    /// A problem by itself, on its template's terms.
    pub fn of_instance(
        instance: &Instance<'_>,
        audience: Audience,
        wording: &Wording,
    ) -> Result<Self> {
        Self::build(
            instance,
            1,
            &Terms::of(instance.template, &Tolerance::default()),
            audience,
            wording,
        )
    }

    fn build(
        instance: &Instance<'_>,
        number: usize,
        terms: &[Terms],
        audience: Audience,
        wording: &Wording,
    ) -> Result<Self> {
        let (template, solved) = (instance.template, audience == Audience::Solution);
        let mut figures = Vec::new();
        for scene in instance.scenes(audience, wording)? {
            let closing = solved && matches!(scene, Scene::Plot(_));
            let drawn = figure::draw(&scene, wording).map_err(|error| template.blame(error))?;
            figures.push(FigureView::new(
                drawn,
                &format!("{number}-{}", figures.len() + 1),
                closing,
            ));
        }
        let opening_width: u32 = figures
            .iter()
            .filter(|view| !view.closing)
            .map(|view| view.figure.width)
            .sum();
        let part = |(index, (part, terms))| {
            PartView::new(instance, part, part_label(number, index), terms, wording)
        };
        let parts = template
            .parts
            .iter()
            .zip(terms)
            .enumerate()
            .map(part)
            .collect::<Result<Vec<_>>>()?;
        Ok(Self {
            number,
            id: template.id().to_owned(),
            title: template.title_in(wording.lang()).to_owned(),
            points: terms.iter().map(|terms| terms.points).sum(),
            statement: instance.statement(wording)?,
            figures_are_narrow: (1..=BESIDE_TEXT_WIDTH).contains(&opening_width),
            figures,
            solved,
            steps: if solved {
                steps(instance, &parts, wording)?
            } else {
                Vec::new()
            },
            remarks: if solved {
                instance.remarks(wording)?
            } else {
                None
            },
            parts,
        })
    }

    /// Typesets all its math without a layout, to find TeX that no page could show.
    pub fn typeset(&self) -> Result<()> {
        let (parts, steps) = (self.parts.iter(), self.steps.iter());
        let asked = parts
            .clone()
            .flat_map(|part| part.options.iter().chain([&part.prompt]).chain(&part.hint));
        let told = steps.clone().flat_map(|step| {
            step.why
                .iter()
                .chain(step.answer.as_ref().map(|answer| &answer.key))
        });
        let mut texts = asked
            .chain(told)
            .chain([&self.statement])
            .chain(&self.remarks);
        texts.try_for_each(|text| to_html(text, Math::MathMl).map(drop))?;
        let worked = steps.flat_map(|step| step.equations.iter().flatten().chain(&step.conditions));
        let mut formulas = parts.flat_map(|part| &part.symbol).chain(worked);
        formulas.try_for_each(|tex| Math::MathMl.equation(&[tex]).map(drop))
    }

    /// For assignments in which the student must supply the units.
    pub fn hide_units(&mut self) {
        self.parts.iter_mut().for_each(|part| part.unit = None);
    }
}

fn steps(instance: &Instance<'_>, parts: &[PartView], wording: &Wording) -> Result<Vec<StepView>> {
    let key = |(part, view): (&Part, &PartView)| {
        Ok(Some(KeyView {
            label: view.label.clone(),
            key: instance.shown_key(part, wording)?,
        }))
    };
    let mut keys = instance
        .template
        .parts
        .iter()
        .zip(parts)
        .map(key)
        .collect::<Result<Vec<_>>>()?;
    let mut steps = Vec::new();
    for step in instance.working(wording)? {
        let answer = step.part.and_then(|index| keys[index].take());
        steps.push(StepView {
            why: step.why,
            conditions: step.conditions,
            equations: step.equations,
            answer,
        });
    }
    // A part whose working is hidden still has its key.
    steps.extend(keys.into_iter().flatten().map(|key| StepView {
        answer: Some(key),
        ..StepView::default()
    }));
    Ok(steps)
}

impl FigureView {
    fn new(figure: Figure, stem: &str, closing: bool) -> Self {
        let (extension, media_type) = match figure.content {
            Content::Svg(_)
            | Content::Image {
                format: ImageFormat::Svg,
                ..
            } => ("svg", "svg+xml"),
            Content::Image {
                format: ImageFormat::Png,
                ..
            } => ("png", "png"),
            Content::Image {
                format: ImageFormat::Jpeg,
                ..
            } => ("jpg", "jpeg"),
        };
        let html = match &figure.content {
            Content::Svg(svg) => svg.clone(),
            Content::Image { bytes, .. } => format!(
                r#"<img alt="{}" width="{}" height="{}" src="data:image/{media_type};base64,{}">"#,
                escape(&figure.alt),
                figure.width,
                figure.height,
                STANDARD.encode(bytes)
            ),
        };
        Self {
            html,
            alt: figure.alt.clone(),
            file: format!("{stem}.{extension}"),
            closing,
            figure,
        }
    }

    /// The content of its file.
    pub fn bytes(&self) -> &[u8] {
        match &self.figure.content {
            Content::Svg(svg) => svg.as_bytes(),
            Content::Image { bytes, .. } => bytes,
        }
    }
}

impl PartView {
    fn new(
        instance: &Instance<'_>,
        part: &Part,
        label: String,
        terms: &Terms,
        wording: &Wording,
    ) -> Result<Self> {
        let question = instance.question(part, wording)?;
        let view = Self {
            label,
            points: terms.points,
            prompt: question.prompt,
            ..Self::default()
        };
        let listed = |items: Vec<String>| items.join(wording.get("page.list_separator"));
        Ok(match question.response {
            Response::Number(unit) => Self {
                symbol: Some(question.symbol),
                unit: (!unit.is_blank()).then(|| unit.tex()),
                hint: precision_hint(&terms.tolerance, &unit, wording),
                ..view
            },
            Response::Ranking(labels) => {
                // An author may well list the labels in the order of the key.
                let mut labels: Vec<_> = labels
                    .iter()
                    .map(|label| super::portable::text(label))
                    .collect();
                labels.sort();
                Self {
                    hint: Some(wording.fill("page.ranking_hint", &[("labels", &listed(labels))])),
                    long: true,
                    ..view
                }
            }
            Response::Choice(options) => Self {
                options,
                hint: Some(wording.get("page.choice_hint").to_owned()),
                ..view
            },
            Response::Formula(symbols) => {
                let shown = |(name, tex): (String, String)| match name == tex {
                    true => format!("${tex}$"),
                    false => wording.fill(
                        "page.typed_as",
                        &[("symbol", &format!("${tex}$")), ("name", &name)],
                    ),
                };
                let symbols = listed(symbols.into_iter().map(shown).collect());
                let hint = wording.fill("page.formula_hint", &[("symbols", &symbols)]);
                Self {
                    symbol: Some(question.symbol),
                    hint: Some(hint),
                    long: true,
                    ..view
                }
            }
        })
    }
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
            let implied = if distance.unit.is_blank() && !unit.is_blank() {
                unit.tex()
            } else {
                String::new()
            };
            let gap = if implied.is_empty() { "" } else { r"\," };
            let margin = format!(r"$\pm {}{gap}{implied}$", distance.tex());
            return Some(wording.fill("page.margin_hint", &[("margin", &margin)]));
        }
        _ => return None,
    };
    (figures > USUAL_FIGURES)
        .then(|| wording.fill("page.figures_hint", &[("figures", &figures.to_string())]))
}
