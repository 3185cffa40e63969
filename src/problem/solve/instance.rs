//! One student's problem, solved.

use std::sync::OnceLock;

use super::solver::{Deviation, Solver};
use super::{shortcut, structure};
use crate::base::{Error, Result};
use crate::expr::{Environment, Expr, Piece, Slot, Value, nearly_equal};
use crate::problem::model::{Given, Names, Param, Template, Variation, whole};
use crate::problem::spec::Show;
use crate::units::Quantity;

const ALTERED_FIGURES: usize = 6;

/// A template with its numbers drawn and every step computed.
#[derive(Debug)]
pub struct Instance<'t> {
    pub(crate) template: &'t Template,
    given: Vec<Given>,
    values: Vec<Value>,
    /// Whether the values are the key's, and neither reworked nor altered.
    is_key: bool,
    /// The mistake or alternative that the values were computed under.
    pub(super) variation: Option<&'t Variation>,
    /// Per slot, the formula of a step that is in symbols.
    pub(super) formulas: OnceLock<Result<Vec<Option<Expr>>>>,
    /// Per slot, the figures that pages print a step to.
    pub(in crate::problem) figures: OnceLock<Vec<usize>>,
    /// Per slot, its value as pages print it.
    pub(in crate::problem) typeset: OnceLock<Vec<OnceLock<Piece>>>,
}

impl<'t> Instance<'t> {
    pub(super) fn solve(template: &'t Template, given: Vec<Given>) -> Result<Self> {
        let mut solver = Solver::new(&template.names, &given, Deviation::default());

        for condition in &template.valid {
            if !solver.holds(condition)? {
                return Err(Error::new(condition.text.clone())
                    .label(condition.expr.span.clone(), "this does not hold")
                    .help(
                        "change the values so that it holds; \
                         `require` keeps such values from being drawn",
                    ));
            }
        }

        let values = solver.all_values()?;
        check_integers(&template.names, &values)?;

        Ok(Self {
            template,
            given,
            values,
            is_key: true,
            variation: None,
            formulas: OnceLock::new(),
            figures: OnceLock::new(),
            typeset: OnceLock::new(),
        })
    }

    /// Solves the template for values that were printed earlier, given by parameter name.
    pub(crate) fn from_printed<'a>(
        template: &'t Template,
        printed: impl Fn(&str) -> Option<&'a str>,
    ) -> Result<Self> {
        let blame = |error| template.blame(error);

        let mut given = Vec::new();
        for (slot, param) in template.names.params() {
            let name = template.names.name(slot);
            let value = issued_value(name, param, printed(name)).map_err(blame)?;
            given.push(value);
        }

        Self::solve(template, given).map_err(blame)
    }

    /// Each parameter's name and its value as printed.
    pub(crate) fn printed_params(&self) -> impl Iterator<Item = (&'t str, String)> {
        let names = &self.template.names;
        let printed = |slot: Slot| (names.name(slot), self.given[slot.0].to_string());

        names.param_slots().map(printed)
    }

    /// The value of a parameter as it was drawn; nothing else has one.
    pub(in crate::problem) fn given_at(&self, slot: Slot) -> Option<&Given> {
        self.given.get(slot.0)
    }

    pub(crate) fn value_at(&self, slot: Slot) -> &Value {
        &self.values[slot.0]
    }

    /// A number as a key has it. A step gets `extra_figures` unless it is exact without them.
    pub(crate) fn quantity_at(&self, slot: Slot, extra_figures: usize) -> Option<Quantity> {
        let names = &self.template.names;
        let Some(step) = names.step(slot) else {
            return self.given_at(slot)?.quantity().cloned();
        };

        let definition = &names[slot];
        let value = self.value_at(slot).number().ok()?;
        if step.integer
            && let Some(whole) = whole(value, &definition.unit)
        {
            return Some(whole);
        }

        if let Some(places) = step.decimals {
            let places = usize::from(places) + extra_figures;
            return Some(Quantity::to_places(value, &definition.unit, places));
        }

        let rounded = Quantity::rounded(value, &definition.unit, step.figures);
        if !nearly_equal(rounded.si(), value) {
            let figures = step.figures + extra_figures;
            return Some(Quantity::rounded(value, &definition.unit, figures));
        }

        // Exact pure numbers and given values lose their trailing zeros.
        if !definition.has_dimension() || definition.show == Show::Sheet {
            return Some(rounded.trimmed());
        }
        Some(rounded)
    }

    /// The index of the right option.
    pub(crate) fn chosen(&self, slot: Slot) -> Option<usize> {
        let Value::Label(label) = self.value_at(slot) else {
            return None;
        };

        let options = self.template.names.options(slot);
        options.iter().position(|option| option.label == *label)
    }

    /// The indices of a selection's right options. If none applies, it is the index after the last.
    pub(crate) fn ticked(&self, slot: Slot) -> Result<Vec<usize>> {
        let labels = self.value_at(slot).selection()?;
        let options = self.template.names.options(slot);
        if labels.is_empty() {
            return Ok(vec![options.len()]);
        }

        let is_ticked = |&index: &usize| labels.contains(&options[index].label);
        Ok((0..options.len()).filter(is_ticked).collect())
    }

    /// Evaluates further expressions with this instance's values.
    pub(in crate::problem) fn solver(&self) -> Solver<'_> {
        Solver::solved(&self.template.names, &self.given, &self.values)
    }

    /// Works the problem again with a deviation; ask the result for the steps that matter.
    pub(crate) fn rework<'a>(&'a self, deviation: Deviation<'a>) -> Solver<'a> {
        if !self.is_key {
            return self.rework_all(deviation);
        }
        Solver::departing(&self.template.names, &self.given, &self.values, deviation)
    }

    /// What [`Self::rework`] gives one step, where no other is wanted.
    pub(crate) fn value_under(&self, deviation: Deviation<'_>, slot: Slot) -> Result<Value> {
        let names = &self.template.names;

        if self.is_key
            && let Some(value) = shortcut::value(names, &self.given, &self.values, deviation, slot)
        {
            return Ok(value);
        }
        self.rework(deviation).value(slot)
    }

    /// As [`Self::rework`], from nothing but the given values.
    pub(super) fn rework_all<'a>(&'a self, deviation: Deviation<'a>) -> Solver<'a> {
        Solver::new(&self.template.names, &self.given, deviation)
    }

    /// The problem as a student works it who makes a mistake, or follows an alternative.
    pub(crate) fn varied(&self, variation: &'t Variation) -> Result<Self> {
        let deviation = Deviation {
            variations: &[variation],
            ..Deviation::default()
        };

        let mut varied = self.reworked(deviation, &variation.order)?;
        varied.variation = Some(variation);
        Ok(varied)
    }

    /// The problem as a careful student works it: three figures a step, and π as 3.14.
    pub(crate) fn by_hand(&self) -> Result<Self> {
        let deviation = Deviation {
            by_hand: true,
            ..Deviation::default()
        };

        self.reworked(deviation, &self.template.names.order)
    }

    /// A copy with `value` at `slot` and no step recomputed, to see where a page prints it.
    pub(in crate::problem) fn altered(&self, slot: Slot, value: &Value) -> Self {
        let mut altered = self.holding(self.values.clone());
        altered.values[slot.0] = value.clone();

        if let Some(given) = altered.given.get_mut(slot.0) {
            match (&*given, value) {
                (Given::Quantity(old), &Value::Number(new)) if old.si() != new => {
                    *given = Given::Quantity(Quantity::rounded(new, &old.unit, ALTERED_FIGURES));
                }
                (Given::Label(_), Value::Label(new)) if given.label() != Some(new) => {
                    *given = Given::plain_label(new);
                }
                _ => {}
            }
        }

        altered.rebuild_structures_using(slot);
        altered
    }

    /// A figure must agree with its labels, and shows which supports a label has chosen.
    fn rebuild_structures_using(&mut self, altered: Slot) {
        let names = &self.template.names;

        for (slot, described) in names.structures() {
            if !names[slot].uses.contains(&altered) {
                continue;
            }

            let rebuilt = structure::build(described, &mut self.solver());
            if let Ok(rebuilt) = rebuilt {
                self.values[slot.0] = rebuilt;
            }
        }
    }

    /// The operations that solving it takes.
    pub(in crate::problem) fn work(&self) -> u64 {
        let mut solver = self.rework_all(Deviation::default());

        // It has been solved once, so this cannot fail.
        let _ = solver.all_values();
        solver.meter().spent()
    }

    fn reworked(&self, deviation: Deviation<'_>, order: &[Slot]) -> Result<Self> {
        let template = self.template;
        let mut solver = self.rework(deviation);
        let mut values = self.values.clone();

        for &slot in order {
            let is_asked = template.part_asking_for(slot).is_some();

            match solver.value(slot) {
                Ok(value) => values[slot.0] = value,
                Err(error) if is_asked => return Err(template.blame(error)),
                // A mistake may well make a structure impossible; no answer depends on it.
                Err(_) => {}
            }
        }

        Ok(self.holding(values))
    }

    fn holding(&self, values: Vec<Value>) -> Self {
        Self {
            template: self.template,
            given: self.given.clone(),
            values,
            is_key: false,
            variation: None,
            formulas: OnceLock::new(),
            figures: OnceLock::new(),
            typeset: OnceLock::new(),
        }
    }
}

/// Nobody could earn the marks for an exact answer that has a fraction.
fn check_integers(names: &Names, values: &[Value]) -> Result<()> {
    const SHOWN_FIGURES: usize = 12;

    for slot in names.slots().filter(|&slot| names.is_integer(slot)) {
        let step = &names[slot];
        let value = values[slot.0].number()?;

        if whole(value, &step.unit).is_none() {
            let found = Quantity::rounded(value, &step.unit, SHOWN_FIGURES).trimmed();
            let message = format!("expected an integer for `{}`, found {found}", step.name);
            return Err(Error::new(message)
                .help("use `round_up(x, 1)` or `round_down(x, 1)`, or remove `integer`")
                .at(&step.span));
        }
    }
    Ok(())
}

/// A parameter that was not printed can only be one that is the same for everyone.
fn issued_value(name: &str, param: &Param, printed: Option<&str>) -> Result<Given> {
    match printed {
        Some(text) => param.read(name, text),
        None if param.domain.count() == 1 => Ok(param.domain.first()),
        None => Err(Error::new(format!("no value of `{name}` was issued"))
            .help("a corrected template cannot draw new parameters")),
    }
}
