//! Structures described once, for both the figures and the independent checks.

mod column;
mod field;
mod frame;
mod section;
mod spring_bar;
mod truss;
mod truss_layout;

use column::ColumnPlan;
use field::{Fields, Labels, Values};
use frame::FramePlan;
use section::SectionPlan;
use spring_bar::SpringBarPlan;
use truss::TrussPlan;

use super::load::Reader;
use super::scene::{Audience, Scene};
use super::spec::StructureSpec;
use super::template::Role;
use super::{Instance, Localized};
use crate::base::yaml::Scalar;
use crate::base::{Result, Wording};
use crate::expr::{Environment, Expr, Model, ModelKind, Type};

/// A structure whose sizes are still expressions.
#[derive(Debug)]
pub(super) struct Blueprint {
    fields: Fields,
    plan: Plan,
    caption: Option<Localized>,
}

#[derive(Debug)]
enum Plan {
    Column(ColumnPlan),
    Section(SectionPlan),
    Truss(TrussPlan),
    Frame(FramePlan),
    SpringBar(SpringBarPlan),
}

impl Blueprint {
    pub fn compile(name: &Scalar, spec: &StructureSpec, reader: Reader<'_>) -> Result<Self> {
        let mut fields = Fields::default();
        let mut builder = fields.builder(name, reader);
        let plan = match (
            &spec.column,
            &spec.section,
            &spec.truss,
            &spec.frame,
            &spec.spring_bar,
        ) {
            (Some(column), None, None, None, None) => {
                Plan::Column(ColumnPlan::compile(column, &mut builder)?)
            }
            (None, Some(section), None, None, None) => {
                Plan::Section(SectionPlan::compile(section, &mut builder)?)
            }
            (None, None, Some(truss), None, None) => {
                Plan::Truss(TrussPlan::compile(truss, &mut builder)?)
            }
            (None, None, None, Some(frame), None) => {
                Plan::Frame(FramePlan::compile(frame, &mut builder)?)
            }
            (None, None, None, None, Some(bar)) => {
                Plan::SpringBar(SpringBarPlan::compile(bar, &mut builder)?)
            }
            _ => {
                return Err(builder.refuse(
                    "must be exactly one structure",
                    "give one of `column`, `section`, `truss`, `frame` and `spring_bar`",
                ));
            }
        };
        Ok(Self {
            fields,
            plan,
            caption: spec.caption.as_ref().map(Localized::from),
        })
    }

    pub fn kind(&self) -> ModelKind {
        match self.plan {
            Plan::Column(_) => ModelKind::Column,
            Plan::Section(_) => ModelKind::Section,
            Plan::Truss(_) => ModelKind::Truss,
            Plan::Frame(_) => ModelKind::Frame,
            Plan::SpringBar(_) => ModelKind::SpringBar,
        }
    }

    /// Each expression with the type that it must have, and whether the model needs its value or only a label does.
    pub fn exprs(&self) -> impl Iterator<Item = (&Expr, Type, bool)> {
        self.fields.exprs()
    }

    pub fn build(&self, environment: &mut dyn Environment) -> Result<Model> {
        let values = &mut Values {
            fields: &self.fields,
            environment,
        };
        Ok(match &self.plan {
            Plan::Column(plan) => Model::Column(plan.build(values)?),
            Plan::Section(plan) => Model::Section(plan.build(values)?),
            Plan::Truss(plan) => Model::Truss(plan.build(values)?),
            Plan::Frame(plan) => Model::Frame(plan.build(values)?),
            Plan::SpringBar(plan) => Model::SpringBar(plan.build(values)?),
        })
    }
}

/// The figures of the structures that `audience` sees. Columns share one figure, and so do sections.
pub(super) fn scenes(
    instance: &Instance<'_>,
    audience: Audience,
    wording: &Wording,
) -> Result<Vec<Scene>> {
    let names = &instance.template.names;
    let seen: Vec<_> = names
        .slots()
        .filter(|&slot| audience.sees(names[slot].show))
        .filter_map(|slot| {
            if let Role::Structure(blueprint) = &names[slot].role {
                Some((slot, blueprint))
            } else {
                None
            }
        })
        .collect();
    let (mut columns, mut sections, mut others) = (Vec::new(), Vec::new(), Vec::new());
    let mut solver = instance.solver();
    for &(slot, blueprint) in &seen {
        let labels = &Labels {
            fields: &blueprint.fields,
            instance,
            audience,
            wording,
        };
        let values = &mut Values {
            fields: &blueprint.fields,
            environment: &mut solver,
        };
        let has_company = seen
            .iter()
            .filter(|(_, other)| other.kind() == blueprint.kind())
            .count()
            > 1;
        let own = blueprint
            .caption
            .as_ref()
            .map(|caption| caption.get(wording.lang()).clone());
        let caption = own
            .or_else(|| has_company.then(|| names.name(slot).to_owned()))
            .filter(|caption| !caption.is_empty());
        match &blueprint.plan {
            Plan::Column(plan) => columns.push(plan.scene(values, labels, caption)?),
            Plan::Section(plan) => sections.push(plan.scene(values, labels, caption)?),
            Plan::Truss(plan) => others.push(Scene::Truss(plan.scene(values, labels)?)),
            Plan::Frame(plan) => others.push(Scene::Frame(plan.scene(values, labels, caption)?)),
            Plan::SpringBar(plan) => others.push(Scene::SpringBar(plan.scene(values, labels)?)),
        }
    }
    let columns = (!columns.is_empty()).then_some(Scene::Columns(columns));
    let sections = (!sections.is_empty()).then_some(Scene::Sections(sections));
    Ok(columns.into_iter().chain(others).chain(sections).collect())
}
