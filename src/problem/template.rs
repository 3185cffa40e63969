//! A loaded template, whose names and dimensions have been checked.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::example::Example;
use super::image::Image;
use super::param::Param;
use super::plot::Plot;
use super::prose::Prose;
use super::spec::{Level, Show, UnitSystem};
use super::structure::Blueprint;
use super::verify::Verification;
use super::{Localized, Origin, Part, Share};
use crate::base::{Error, Lang, Language, Result, Span, Wording, did_you_mean};
use crate::expr::{Expr, Kind, Slot, Type, Typing, plain_text, type_of};
use crate::mechanics::model::Ends;
use crate::units::{Quantity, Unit};

/// A problem from which each student's instance is drawn.
#[derive(Debug)]
pub struct Template {
    pub(crate) origin: Origin,
    pub(crate) id: String,
    pub(crate) topic: Option<String>,
    pub(crate) level: Level,
    pub(crate) title: Localized,

    pub(crate) unit_systems: Vec<UnitSystem>,
    pub(crate) names: Names,
    pub(crate) require: Vec<Condition>,
    pub(super) valid: Vec<Condition>,
    pub(super) statement: Prose,
    pub(super) remarks: Option<Prose>,
    pub(crate) parts: Vec<Part>,
    pub(crate) alternatives: Vec<Variation>,
    pub(crate) mistakes: Vec<Variation>,
    pub(super) verifications: Vec<Verification>,
    pub(crate) examples: Vec<Example>,
    pub(super) plots: Vec<Plot>,
    pub(super) images: Vec<Image>,
}

impl Template {
    /// The id that assignments name it by.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Its heading on a sheet.
    pub fn title(&self, lang: Lang) -> &str {
        self.title.get(lang)
    }

    /// Its heading in any language, or else in the language that it falls back on.
    pub fn title_in(&self, language: Language) -> &str {
        self.title.get(language)
    }

    /// The languages of its statement; a single string counts as English.
    pub fn languages(&self) -> Vec<Language> {
        self.statement.languages().collect()
    }

    /// Every language in which its sheet can differ: the built-in ones, and those of its own texts.
    pub(crate) fn sheet_languages(&self) -> BTreeSet<Language> {
        let prompts = self.parts.iter().filter_map(|part| part.prompt.as_ref());
        let asked = self
            .parts
            .iter()
            .filter_map(|part| self.names.step(part.slot));
        let options = asked.flat_map(|step| &step.options).map(|(_, text)| text);

        let texts = prompts.chain(options).chain([&self.statement]);
        texts
            .flat_map(Prose::languages)
            .chain(Wording::built_in_languages())
            .collect()
    }

    /// The index of the part that asks for `step`.
    pub(crate) fn part_index(&self, step: &str) -> Result<usize> {
        let steps = || self.parts.iter().map(|part| self.names.name(part.slot));
        let unknown = || {
            Error::new(format!("there is no asked step `{step}`")).help(did_you_mean(step, steps()))
        };
        steps().position(|asked| asked == step).ok_or_else(unknown)
    }

    /// Whether any parameter is printed with a unit.
    pub(crate) fn has_units(&self) -> bool {
        self.names
            .param_slots()
            .any(|slot| !self.names[slot].unit.dimension().is_none())
    }

    /// Makes an error point into this template.
    pub(crate) fn blame(&self, error: Error) -> Error {
        error.in_source(&self.origin.source)
    }
}

/// Everything that a template names. Parameters come first, so their slots also index a draw.
#[derive(Debug, Default)]
pub(crate) struct Names {
    pub(super) spellings: Vec<Arc<str>>,
    pub(super) entries: Vec<Definition>,
    /// Every slot, after all that it depends on.
    pub(super) order: Vec<Slot>,
}

#[derive(Debug)]
pub(crate) struct Definition {
    pub span: Span,
    /// TeX.
    pub symbol: String,
    pub(super) role: Role,
    pub(super) show: Show,
    pub type_of: Type,
    pub unit: Unit,
    /// Whether it is a symbol or depends on one.
    pub symbolic: bool,
    /// The names that its definition uses.
    pub(super) uses: Vec<Slot>,
}

#[derive(Debug)]
pub(super) enum Role {
    Param(Param),
    /// A letter, with its typical value.
    Symbol(Quantity),
    Step(Step),
    Structure(Box<Blueprint>),
}

#[derive(Debug)]
pub(super) struct Step {
    pub rule: Rule,
    pub options: Vec<(Arc<str>, Prose)>,
    pub figures: usize,
    pub why: Option<Prose>,
}

#[derive(Debug)]
pub(super) enum Rule {
    Is(Expr),
    Rank(Vec<(Arc<str>, Expr)>),
}

impl Rule {
    pub fn exprs(&self) -> Vec<&Expr> {
        match self {
            Self::Is(expr) => vec![expr],
            Self::Rank(scores) => scores.iter().map(|(_, expr)| expr).collect(),
        }
    }
}

#[derive(Debug)]
pub(crate) struct Condition {
    pub(super) expr: Expr,
    /// The condition as written, or what to say when it fails.
    pub text: String,
}

/// A mistake or an alternative: the calculation with some of it replaced.
#[derive(Debug)]
pub(crate) struct Variation {
    pub name: String,
    pub span: Span,
    pub(super) replacements: Vec<(Slot, Expr)>,
    /// Every slot, after all that it depends on once the replacements are made.
    pub(super) order: Vec<Slot>,
    pub(super) feedback: Option<Prose>,
    pub credit: Share,
}

impl std::ops::Index<Slot> for Names {
    type Output = Definition;

    fn index(&self, slot: Slot) -> &Definition {
        &self.entries[slot.0]
    }
}

impl Names {
    pub fn name(&self, slot: Slot) -> &str {
        &self.spellings[slot.0]
    }

    pub(super) fn slots(&self) -> impl Iterator<Item = Slot> + use<> {
        (0..self.entries.len()).map(Slot)
    }

    pub(super) fn params(&self) -> impl Iterator<Item = (Slot, &Param)> {
        self.slots().map_while(|slot| {
            if let Role::Param(param) = &self[slot].role {
                Some((slot, param))
            } else {
                None
            }
        })
    }

    pub fn param_slots(&self) -> impl Iterator<Item = Slot> {
        self.params().map(|(slot, _)| slot)
    }

    pub(super) fn step(&self, slot: Slot) -> Option<&Step> {
        if let Role::Step(step) = &self[slot].role {
            Some(step)
        } else {
            None
        }
    }

    /// In the order they are written.
    pub fn step_slots(&self) -> impl Iterator<Item = Slot> {
        self.slots().filter(|&slot| self.step(slot).is_some())
    }

    /// A step's expression in plain text; a ranking has none.
    pub fn rule_text(&self, slot: Slot) -> Option<String> {
        let Rule::Is(expr) = &self.step(slot)?.rule else {
            return None;
        };
        Some(plain_text(expr, &|used| self.name(used).to_owned()))
    }

    /// The symbols with their typical values.
    pub fn symbols(&self) -> impl Iterator<Item = (Slot, &Quantity)> {
        self.slots().filter_map(|slot| {
            if let Role::Symbol(typical) = &self[slot].role {
                Some((slot, typical))
            } else {
                None
            }
        })
    }

    /// The slot among `candidates` that is called `name`; `what` says what they are.
    pub fn find(
        &self,
        name: &str,
        what: &str,
        candidates: impl Iterator<Item = Slot>,
    ) -> Result<Slot> {
        let candidates: Vec<Slot> = candidates.collect();
        candidates
            .iter()
            .copied()
            .find(|&slot| self.name(slot) == name)
            .ok_or_else(|| {
                Error::new(format!("there is no {what} `{name}`")).help(did_you_mean(
                    name,
                    candidates.iter().map(|&slot| self.name(slot)),
                ))
            })
    }

    /// `from` and all that they depend on, directly or not.
    pub fn closure(&self, from: impl IntoIterator<Item = Slot>) -> Vec<Slot> {
        let mut reached = vec![false; self.entries.len()];
        let mut waiting: Vec<Slot> = from.into_iter().collect();
        while let Some(slot) = waiting.pop() {
            if !std::mem::replace(&mut reached[slot.0], true) {
                waiting.extend(&self[slot].uses);
            }
        }
        self.slots().filter(|slot| reached[slot.0]).collect()
    }

    /// A unit to show `expr` in: that of a name or literal in it with the same dimension, or else SI.
    pub(super) fn unit_for(&self, expr: &Expr, found: Type) -> Option<Unit> {
        let dimension = found.dimension()?;
        let mut unit = dimension.is_none().then(Unit::default);
        expr.walk(&mut |node| {
            let own = match &node.kind {
                Kind::Name(slot) => Some(&self[*slot].unit),
                Kind::Literal(quantity) => Some(&quantity.unit),
                _ => None,
            };
            unit = unit
                .take()
                .or_else(|| own.filter(|own| own.dimension() == dimension).cloned());
        });
        unit.or_else(|| Unit::si(dimension))
    }

    pub(super) fn type_of_expr(&self, expr: &Expr) -> Result<Type> {
        type_of(expr, self, &[])
    }
}

impl Typing for Names {
    fn type_of(&self, slot: Slot) -> Type {
        self[slot].type_of
    }

    fn name(&self, slot: Slot) -> &str {
        &self.spellings[slot.0]
    }

    fn unit(&self, slot: Slot) -> Option<&Unit> {
        Some(&self[slot].unit)
    }

    fn labels(&self, slot: Slot) -> Option<Vec<&str>> {
        match &self[slot].role {
            Role::Param(param) => {
                let mut labels: Vec<&str> = param
                    .domain
                    .listed()
                    .iter()
                    .map(|given| given.label())
                    .collect::<Option<_>>()?;
                // Supports may be set to any case, whichever ones the template draws.
                let cases = Ends::ALL.map(Ends::name);
                if labels.iter().all(|label| cases.contains(label)) {
                    labels = cases.to_vec();
                }
                Some(labels)
            }
            Role::Step(step) if !step.options.is_empty() => {
                Some(step.options.iter().map(|(label, _)| &**label).collect())
            }
            _ => None,
        }
    }
}
