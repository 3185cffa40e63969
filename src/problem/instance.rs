//! One student's problem, solved.

use std::sync::OnceLock;

use super::param::{Given, Param};
use super::scene::{Audience, Scene};
use super::solver::{Deviation, Solver};
use super::spec::Show;
use super::{Template, Variation, structure};
use crate::base::{Error, Result, Wording};
use crate::expr::{Environment, Expr, Slot, Value, evaluate, nearly_equal};
use crate::units::Quantity;

/// A template with its numbers drawn and every step computed.
#[derive(Debug)]
pub struct Instance<'t> {
    pub(crate) template: &'t Template,
    pub(super) given: Vec<Given>,
    values: Vec<Value>,
    /// The mistake or alternative that the values were computed under.
    pub(super) variation: Option<&'t Variation>,
    /// Per slot, the formula of a step that is in symbols.
    pub(super) formulas: OnceLock<Result<Vec<Option<Expr>>>>,
}

impl<'t> Instance<'t> {
    pub(super) fn solve(template: &'t Template, given: Vec<Given>) -> Result<Self> {
        let mut solver = Solver::new(&template.names, &given, Deviation::default());
        for condition in &template.valid {
            if !evaluate(&condition.expr, &mut solver)?.truth()? {
                let error = Error::new(condition.text.clone())
                    .label(condition.expr.span.clone(), "this does not hold");
                return Err(
                    error.help("change the values so that it holds; `require` keeps such values from being drawn")
                );
            }
        }
        Ok(Self {
            values: solver.all_values()?,
            template,
            given,
            variation: None,
            formulas: OnceLock::new(),
        })
    }

    /// Solves the template for values that were printed earlier, given by parameter name.
    pub(crate) fn from_printed<'a>(
        template: &'t Template,
        printed: impl Fn(&str) -> Option<&'a str>,
    ) -> Result<Self> {
        let read = |(slot, param): (Slot, &Param)| {
            let name = template.names.name(slot);
            match printed(name) {
                Some(text) => param.read(name, text),
                None if param.domain.count() == 1 => Ok(param.domain.get(0)),
                None => Err(Error::new(format!("no value of `{name}` was issued"))
                    .help("a corrected template cannot draw new parameters")),
            }
        };
        let given = template.names.params().map(read).collect::<Result<_>>();
        given
            .and_then(|given| Self::solve(template, given))
            .map_err(|error| template.blame(error))
    }

    /// Each parameter's name and its value as printed.
    pub(crate) fn printed_params(&self) -> impl Iterator<Item = (&'t str, String)> {
        let names = &self.template.names;
        names
            .param_slots()
            .map(|slot| (names.name(slot), self.given[slot.0].to_string()))
    }

    pub(crate) fn value_at(&self, slot: Slot) -> &Value {
        &self.values[slot.0]
    }

    pub(super) fn solver(&self) -> Solver<'_> {
        Solver::solved(&self.template.names, &self.given, &self.values)
    }

    /// Works the problem again with a deviation; ask the result for the steps that matter.
    pub(crate) fn rework<'a>(&'a self, deviation: Deviation<'a>) -> Solver<'a> {
        Solver::new(&self.template.names, &self.given, deviation)
    }

    /// The problem as a student works it who makes a mistake, or follows an alternative.
    pub(crate) fn varied(&self, variation: &'t Variation) -> Result<Self> {
        self.deviated(Some(variation), false)
    }

    /// The problem as a careful student works it: three figures a step, and π as 3.14.
    pub(crate) fn by_hand(&self) -> Result<Self> {
        self.deviated(None, true)
    }

    fn deviated(&self, variation: Option<&'t Variation>, by_hand: bool) -> Result<Self> {
        let (names, mut values) = (&self.template.names, self.values.clone());
        let mut solver = self.rework(Deviation {
            variations: variation.as_slice(),
            known: &[],
            by_hand,
        });
        for &slot in variation.map_or(&names.order, |variation| &variation.order) {
            let is_asked = self.template.parts.iter().any(|part| part.slot == slot);
            match solver.value(slot) {
                Ok(value) => values[slot.0] = value,
                Err(error) if is_asked => return Err(self.template.blame(error)),
                // A mistake may well make a structure impossible; no answer depends on it.
                Err(_) => {}
            }
        }
        Ok(Self {
            template: self.template,
            given: self.given.clone(),
            values,
            variation,
            formulas: OnceLock::new(),
        })
    }

    /// A number as the pages print it, with `extra` figures for a step. Exact pure numbers lose their zeros.
    pub(crate) fn quantity_at(&self, slot: Slot, extra: usize) -> Option<Quantity> {
        let names = &self.template.names;
        let Some(step) = names.step(slot) else {
            return self.given.get(slot.0)?.quantity().cloned();
        };
        let (value, unit) = (self.values[slot.0].number().ok()?, &names[slot].unit);
        let shown = Quantity::rounded(value, unit, step.figures);
        Some(match nearly_equal(shown.si(), value) {
            true if unit.dimension().is_none() || names[slot].show == Show::Sheet => {
                shown.trimmed()
            }
            true => shown,
            false => Quantity::rounded(value, unit, step.figures + extra),
        })
    }

    /// A parameter or a step in plain ASCII, as it could be typed.
    pub(crate) fn text_at(&self, slot: Slot) -> Result<String> {
        Ok(match &self.values[slot.0] {
            Value::Number(_) if self.template.names[slot].symbolic => self.formula_text(slot)?,
            Value::Number(_) => self
                .quantity_at(slot, 0)
                .map(|quantity| quantity.to_string())
                .unwrap_or_default(),
            Value::Truth(truth) => truth.to_string(),
            Value::Label(label) => label.to_string(),
            Value::Ranking(ranking) => ranking.to_string(),
            Value::Structure(_) => self.template.names.name(slot).to_owned(),
        })
    }

    /// The statement in Markdown.
    pub(crate) fn statement(&self, wording: &Wording) -> Result<String> {
        self.template.statement.render(self, wording)
    }

    /// The close of the worked solution in Markdown.
    pub(crate) fn remarks(&self, wording: &Wording) -> Result<Option<String>> {
        self.template
            .remarks
            .as_ref()
            .map(|remarks| remarks.render(self, wording))
            .transpose()
    }

    /// What a student who made a mistake, or followed an alternative, is told, in Markdown.
    pub(crate) fn feedback(
        &self,
        variation: &Variation,
        wording: &Wording,
    ) -> Result<Option<String>> {
        variation
            .feedback
            .as_ref()
            .map(|feedback| feedback.render(self, wording))
            .transpose()
    }

    /// The figures in order: structures, images, plots.
    pub(crate) fn scenes(&self, audience: Audience, wording: &Wording) -> Result<Vec<Scene>> {
        let template = self.template;
        let mut scenes =
            structure::scenes(self, audience, wording).map_err(|error| template.blame(error))?;
        let images = template
            .images
            .iter()
            .filter(|image| audience.sees(image.show));
        scenes.extend(images.map(|image| Scene::Image(image.scene(wording.lang()))));
        for plot in template
            .plots
            .iter()
            .filter(|plot| audience.sees(plot.show))
        {
            scenes.push(Scene::Plot(
                plot.scene(self, audience, wording)
                    .map_err(|error| template.blame(error))?,
            ));
        }
        Ok(scenes)
    }
}

impl Audience {
    pub(super) fn sees(self, show: Show) -> bool {
        show == Show::Sheet || (show == Show::Solution && self == Self::Solution)
    }
}
