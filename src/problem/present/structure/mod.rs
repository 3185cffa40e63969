//! The figures of structures, labelled for their reader, a file for each kind.

mod bending;
mod built_up;
mod column;
mod dimensions;
mod frame;
mod free_body;
mod labels;
mod plane;
mod section;
mod spacing;
mod spring_bar;
mod sum;
mod truss;

pub(super) use free_body::free_bodies;
use labels::{Detail, FieldLabels};

use super::scene::{Audience, PlaneScene, Scene};
use crate::base::{Result, Wording};
use crate::expr::{Slot, Value};
use crate::problem::model::structure::{Plan, Structure};
use crate::problem::solve::Instance;
use crate::problem::solve::structure::FieldValues;

/// The figures of the structures that `audience` sees. Columns share one, and so do plane
/// structures and sections.
pub(super) fn scenes(
    instance: &Instance<'_>,
    audience: Audience,
    wording: &Wording,
) -> Result<Vec<Scene>> {
    let names = &instance.template.names;
    let seen = seen_by(audience, instance)?;

    let mut solver = instance.solver();
    let mut columns = Vec::with_capacity(seen.len());
    let mut planes: Vec<PlaneScene> = Vec::new();
    let mut sections = Vec::new();
    let mut scenes = Vec::new();

    for &(slot, structure) in &seen {
        let fields = &structure.fields;
        let values = &mut FieldValues::new(fields, &mut solver);
        let labels = &FieldLabels {
            fields,
            instance,
            audience,
            wording,
            detail: Detail::Values,
        };
        let caption = caption(names.name(slot), structure, &seen, wording);

        match &structure.plan {
            Plan::Column(plan) => columns.push(column::scene(plan, values, labels, caption)?),
            Plan::Section(plan) => sections.push(section::scene(plan, values, labels, caption)?),
            Plan::Truss(plan) => scenes.push(Scene::Truss(truss::scene(plan, values, labels)?)),
            Plan::Frame(plan) => scenes.push(frame::scene(plan, values, labels, caption)?),
            Plan::SpringBar(plan) => {
                scenes.push(Scene::SpringBar(spring_bar::scene(plan, values, labels)?));
            }
            Plan::Plane(plan) => {
                let analysis = instance.value_at(slot).structure()?.plane()?;
                let scene = plane::scene(plan, analysis, values, labels, caption);
                planes.push(scene.map_err(|error| error.at(&names[slot].span))?);
            }
        }
    }

    for plane in &mut planes {
        plane.columns_beside.clone_from(&columns);
    }
    if !planes.is_empty() {
        scenes.insert(0, Scene::Planes(planes));
    }
    if !columns.is_empty() {
        scenes.insert(0, Scene::Columns(columns));
    }
    if !sections.is_empty() {
        scenes.push(Scene::Sections(sections));
    }
    Ok(scenes)
}

/// The structures that are drawn for this reader in this draw.
fn seen_by<'a>(audience: Audience, instance: &Instance<'a>) -> Result<Vec<(Slot, &'a Structure)>> {
    let names = &instance.template.names;
    let mut solver = instance.solver();

    let mut seen = Vec::new();
    for (slot, structure) in names.structures() {
        let mut values = FieldValues::new(&structure.fields, &mut solver);
        let applies = match structure.when {
            Some(condition) => values.read(condition, Value::truth)?,
            None => true,
        };

        if applies && audience.sees(names[slot].show) {
            seen.push((slot, structure));
        }
    }

    Ok(seen)
}

/// The author's caption, or else its letter where others of its kind are `seen` with it.
fn caption(
    name: &str,
    structure: &Structure,
    seen: &[(Slot, &Structure)],
    wording: &Wording,
) -> Option<String> {
    let of_its_kind = seen
        .iter()
        .filter(|(_, other)| other.kind() == structure.kind());

    let caption = match &structure.caption {
        Some(caption) => caption.get(wording.lang()),
        None if is_letter(name) && of_its_kind.count() > 1 => name,
        None => return None,
    };

    if caption.is_empty() {
        None
    } else {
        Some(caption.to_owned())
    }
}

/// Whether a name such as `A` or `C2` reads as a label in any language.
fn is_letter(name: &str) -> bool {
    let stem = name.trim_end_matches(|last: char| last.is_ascii_digit());

    stem.chars().count() == 1
}
