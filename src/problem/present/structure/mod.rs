//! The figures of structures, labelled for their reader, a file for each kind.

mod column;
mod frame;
mod labels;
mod section;
mod spring_bar;
mod truss;

use labels::FieldLabels;

use super::scene::{Audience, Scene};
use crate::base::{Result, Wording};
use crate::problem::model::structure::{Plan, Structure};
use crate::problem::solve::Instance;
use crate::problem::solve::structure::FieldValues;

/// The figures of the structures that `audience` sees. Columns share one, and so do sections.
pub(super) fn scenes(
    instance: &Instance<'_>,
    audience: Audience,
    wording: &Wording,
) -> Result<Vec<Scene>> {
    let names = &instance.template.names;
    let mut seen = Vec::new();
    for (slot, structure) in names.structures() {
        if audience.sees(names[slot].show) {
            seen.push((names.name(slot), structure));
        }
    }

    let mut solver = instance.solver();
    let mut columns = Vec::new();
    let mut sections = Vec::new();
    let mut scenes = Vec::new();

    for &(name, structure) in &seen {
        let fields = &structure.fields;
        let values = &mut FieldValues::new(fields, &mut solver);
        let labels = &FieldLabels {
            fields,
            instance,
            audience,
            wording,
        };
        let caption = caption(name, structure, &seen, wording);

        match &structure.plan {
            Plan::Column(plan) => columns.push(column::scene(plan, values, labels, caption)?),
            Plan::Section(plan) => sections.push(section::scene(plan, values, labels, caption)?),
            Plan::Truss(plan) => scenes.push(truss::scene(plan, values, labels)?),
            Plan::Frame(plan) => scenes.push(frame::scene(plan, values, labels, caption)?),
            Plan::SpringBar(plan) => scenes.push(spring_bar::scene(plan, values, labels)?),
        }
    }

    if !columns.is_empty() {
        scenes.insert(0, Scene::Columns(columns));
    }
    if !sections.is_empty() {
        scenes.push(Scene::Sections(sections));
    }
    Ok(scenes)
}

/// The author's caption, or else its name where others of its kind are `seen` with it.
fn caption(
    name: &str,
    structure: &Structure,
    seen: &[(&str, &Structure)],
    wording: &Wording,
) -> Option<String> {
    let of_its_kind = seen
        .iter()
        .filter(|(_, other)| other.kind() == structure.kind());

    let caption = match &structure.caption {
        Some(caption) => caption.get(wording.lang()),
        None if of_its_kind.count() > 1 => name,
        None => return None,
    };

    if caption.is_empty() {
        None
    } else {
        Some(caption.to_owned())
    }
}
