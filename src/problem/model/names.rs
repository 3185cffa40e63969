//! Everything that a template names: parameters, symbols, steps and structures.

use std::ops::Index;
use std::sync::{Arc, OnceLock};

use super::param::{Given, Param};
use super::step::{ChoiceOption, Rule, Step};
use super::structure::Structure;
use crate::base::{Error, Result, Span, did_you_mean};
use crate::expr::{Expr, Kind, Slot, Type, Typing, expect_type, plain_text, type_of};
use crate::mechanics::model::Ends;
use crate::problem::spec::Show;
use crate::units::{Dimension, Quantity, Unit};

/// A definition per slot. Parameters come first, so their slots also index a draw.
#[derive(Debug, Default)]
pub(crate) struct Names {
    pub definitions: Vec<Definition>,
    /// Every slot, after all that it depends on.
    pub order: Vec<Slot>,
    /// Per slot, a bit for itself and for each that is computed from it. Marking works them out.
    pub dependents: OnceLock<Vec<u64>>,
}

#[derive(Debug)]
pub(crate) struct Definition {
    pub name: Arc<str>,
    pub span: Span,
    /// TeX.
    pub symbol: String,
    pub role: Role,
    pub show: Show,
    pub type_of: Type,
    pub unit: Unit,
    /// What pages print it in, where its author has left that open.
    pub unit_in_solution: Option<Unit>,
    /// Whether it is a symbol or depends on one.
    pub symbolic: bool,
    /// The names that its definition uses.
    pub uses: Vec<Slot>,
}

impl Definition {
    pub fn printed_unit(&self) -> &Unit {
        self.unit_in_solution.as_ref().unwrap_or(&self.unit)
    }
    /// Whether it is more than a pure number.
    pub fn has_dimension(&self) -> bool {
        !self.unit.dimension().is_none()
    }
}

#[derive(Debug)]
pub(crate) enum Role {
    Param(Param),
    /// A letter, with its typical value.
    Symbol(Quantity),
    Step(Step),
    Structure(Box<Structure>),
}

impl Index<Slot> for Names {
    type Output = Definition;

    fn index(&self, slot: Slot) -> &Definition {
        &self.definitions[slot.0]
    }
}

impl Names {
    pub fn name(&self, slot: Slot) -> &str {
        &self[slot].name
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> + use<> {
        (0..self.definitions.len()).map(Slot)
    }

    pub fn param(&self, slot: Slot) -> Option<&Param> {
        match &self[slot].role {
            Role::Param(param) => Some(param),
            _ => None,
        }
    }

    pub fn params(&self) -> impl Iterator<Item = (Slot, &Param)> {
        self.slots()
            .map_while(|slot| Some((slot, self.param(slot)?)))
    }

    pub fn param_slots(&self) -> impl Iterator<Item = Slot> {
        self.params().map(|(slot, _)| slot)
    }

    pub fn step(&self, slot: Slot) -> Option<&Step> {
        match &self[slot].role {
            Role::Step(step) => Some(step),
            _ => None,
        }
    }

    /// In the order they are written.
    pub fn step_slots(&self) -> impl Iterator<Item = Slot> {
        self.slots().filter(|&slot| self.step(slot).is_some())
    }

    /// Whether it is a step that is said to be a whole number of its unit.
    pub fn is_integer(&self, slot: Slot) -> bool {
        self.step(slot).is_some_and(|step| step.integer)
    }

    /// The options of a choice or a selection; anything else has none.
    pub fn options(&self, slot: Slot) -> &[ChoiceOption] {
        match self.step(slot) {
            Some(step) => &step.options,
            None => &[],
        }
    }

    /// A step's expression in plain text; a ranking or a selection has none.
    pub fn rule_text(&self, slot: Slot) -> Option<String> {
        match &self.step(slot)?.rule {
            Rule::Is(expr) => Some(self.plain_text(expr)),
            Rule::Rank(_) | Rule::Tick(_) => None,
        }
    }

    /// `expr` as it could be typed.
    pub fn plain_text(&self, expr: &Expr) -> String {
        plain_text(expr, &|slot| self.name(slot).to_owned())
    }

    /// The symbols with their typical values.
    pub fn symbols(&self) -> impl Iterator<Item = (Slot, &Quantity)> {
        self.slots().filter_map(|slot| match &self[slot].role {
            Role::Symbol(typical) => Some((slot, typical)),
            _ => None,
        })
    }

    pub fn structures(&self) -> impl Iterator<Item = (Slot, &Structure)> {
        self.slots().filter_map(|slot| match &self[slot].role {
            Role::Structure(structure) => Some((slot, &**structure)),
            _ => None,
        })
    }

    /// The slot among `candidates` that is called `name`; `what` says what they are.
    pub fn find(
        &self,
        name: &str,
        what: &str,
        candidates: impl Iterator<Item = Slot>,
    ) -> Result<Slot> {
        let mut others = Vec::new();

        for slot in candidates {
            if self.name(slot) == name {
                return Ok(slot);
            }
            others.push(self.name(slot));
        }

        Err(Error::new(format!("there is no {what} `{name}`")).help(did_you_mean(name, others)))
    }

    pub fn find_param(&self, name: &str) -> Result<Slot> {
        self.find(name, "parameter", self.param_slots())
    }

    pub fn find_step(&self, name: &str) -> Result<Slot> {
        self.find(name, "step", self.step_slots())
    }

    /// `from` and all that they depend on, directly or not.
    pub fn closure(&self, from: impl IntoIterator<Item = Slot>) -> Vec<Slot> {
        let mut reached = vec![false; self.definitions.len()];
        let mut waiting: Vec<Slot> = from.into_iter().collect();

        while let Some(slot) = waiting.pop() {
            if !reached[slot.0] {
                reached[slot.0] = true;
                waiting.extend(&self[slot].uses);
            }
        }

        self.slots().filter(|slot| reached[slot.0]).collect()
    }

    /// Whether `expr` uses a symbol, or a step that does.
    pub fn is_symbolic(&self, expr: &Expr) -> bool {
        expr.uses(|slot| self[slot].symbolic)
    }

    /// A unit to show `expr` in: the first in it that has the same dimension, or else SI.
    pub fn unit_for(&self, expr: &Expr, found: Type) -> Option<Unit> {
        let dimension = found.dimension()?;
        if dimension.is_none() {
            return Some(Unit::default());
        }

        self.written_unit(expr, dimension)
            .or_else(|| Unit::si(dimension))
    }

    /// The first unit in `expr` that has this dimension.
    pub fn written_unit(&self, expr: &Expr, dimension: Dimension) -> Option<Unit> {
        let mut first_fitting = None;
        expr.walk(&mut |node| {
            let unit = match &node.kind {
                Kind::Name(slot) => &self[*slot].unit,
                Kind::Literal(quantity) => &quantity.unit,
                _ => return,
            };
            if first_fitting.is_none() && unit.dimension() == dimension {
                first_fitting = Some(unit.clone());
            }
        });

        first_fitting
    }

    pub fn type_of_expr(&self, expr: &Expr) -> Result<Type> {
        type_of(expr, self, &[])
    }

    /// Refuses an expression that is not of the type `due`.
    pub fn expect_type(&self, expr: &Expr, due: Type) -> Result<()> {
        expect_type(expr, due, self, &[])
    }
}

impl Typing for Names {
    fn type_of(&self, slot: Slot) -> Type {
        self[slot].type_of
    }

    fn name(&self, slot: Slot) -> &str {
        &self[slot].name
    }

    fn unit(&self, slot: Slot) -> Option<&Unit> {
        Some(&self[slot].unit)
    }

    fn labels(&self, slot: Slot) -> Option<Vec<&str>> {
        match &self[slot].role {
            Role::Param(param) => possible_labels(param),
            Role::Step(step) if !step.options.is_empty() => {
                Some(step.options.iter().map(|option| &*option.label).collect())
            }
            _ => None,
        }
    }
}

fn possible_labels(param: &Param) -> Option<Vec<&str>> {
    let listed = param.domain.listed();
    let labels: Vec<&str> = listed.iter().map(Given::label).collect::<Option<_>>()?;

    // Supports may be set to any case, whichever ones the template draws.
    let support_cases = Ends::ALL.map(Ends::name);
    if labels.iter().all(|label| support_cases.contains(label)) {
        return Some(support_cases.to_vec());
    }

    Some(labels)
}
