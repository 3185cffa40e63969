//! Loads a template: reads the YAML, resolves names and checks dimensions, before any draw.

mod checks;
mod names;
mod order;
mod parts;
mod reader;

use std::path::Path;

pub(super) use reader::Reader;

use super::image::{Image, read_inside};
use super::plot::Plot;
use super::spec::{TemplateSpec, UnitSystem};
use super::template::Condition;
use super::{ImageFiles, Template};
use crate::base::yaml::{self, Scalar};
use crate::base::{Result, Source, files, limits};
use crate::expr::{Type, expect_type};

/// All that a template is made from, so that it can be stored and made again.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub source: Source,
    pub images: ImageFiles,
    pub unit_system: Option<UnitSystem>,
}

impl Template {
    /// Loads the template in a YAML file.
    ///
    /// # Errors
    /// The file cannot be read, or is not a sound template; the error points into it.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        Self::load_in(path.as_ref(), None)
    }

    /// As [`Self::load`], posed in a unit system if the template has it.
    pub(crate) fn load_in(path: &Path, unit_system: Option<UnitSystem>) -> Result<Self> {
        let source = files::read_text(path, limits::TEXT_FILE_BYTES)?;
        let spec: TemplateSpec = yaml::read_versioned(&source)?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let read = |file: &Scalar| {
            Ok((
                file.text.clone(),
                file.read(|name| read_inside(folder, name))?,
            ))
        };
        let images = spec
            .images
            .iter()
            .take(limits::TEMPLATE_IMAGES)
            .map(|image| read(&image.file))
            .collect::<Result<_>>();
        let images = images.map_err(|error| error.in_source(&source))?;
        Self::from_spec(
            spec,
            Origin {
                source,
                images,
                unit_system,
            },
        )
    }

    pub(crate) fn from_origin(origin: Origin) -> Result<Self> {
        Self::from_spec(yaml::read_versioned(&origin.source)?, origin)
    }

    fn from_spec(spec: TemplateSpec, origin: Origin) -> Result<Self> {
        let source = origin.source.clone();
        compile(spec, origin).map_err(|error| error.in_source(&source))
    }
}

fn compile(mut spec: TemplateSpec, mut origin: Origin) -> Result<Template> {
    let id = &spec.id.text;
    if id.is_empty()
        || id.chars().count() > 80
        || !id
            .chars()
            .all(|letter| letter.is_alphanumeric() || "-_".contains(letter))
    {
        return Err(spec
            .id
            .error(format!("`{id}` cannot be an id"))
            .help("use letters, digits and hyphens, as in `round-strut`"));
    }
    if let Some(image) = spec.images.get(limits::TEMPLATE_IMAGES) {
        return Err(image
            .file
            .error(format!(
                "a template can have at most {} images",
                limits::TEMPLATE_IMAGES
            ))
            .help("remove some"));
    }
    origin.unit_system = origin
        .unit_system
        .filter(|system| spec.unit_systems.contains_key(system));
    if let Some(system) = origin.unit_system {
        pose_in(&mut spec, system)?;
    }
    let declared = names::declare(&spec)?;
    let reader = declared.reader();
    let names = names::define(&spec, &declared)?;
    let condition = |written: &Scalar, text: &str| {
        let expr = reader.expr(written)?;
        expect_type(&expr, Type::Truth, &names, &[]).map(|()| Condition {
            expr,
            text: text.to_owned(),
        })
    };
    Ok(Template {
        id: spec.id.text.clone(),
        topic: spec.topic.clone(),
        level: spec.level,
        title: (&spec.title).into(),

        unit_systems: spec.unit_systems.keys().copied().collect(),
        require: spec
            .require
            .iter()
            .map(|written| condition(written, &written.text))
            .collect::<Result<_>>()?,
        valid: spec
            .valid
            .iter()
            .map(|valid| condition(&valid.that, &valid.otherwise))
            .collect::<Result<_>>()?,
        statement: reader.for_sheet().markdown(&spec.statement)?,
        remarks: spec
            .remarks
            .as_ref()
            .map(|remarks| reader.markdown(remarks))
            .transpose()?,
        parts: parts::parts(&spec, reader, &names)?,
        alternatives: parts::variations(&spec.alternatives, false, reader, &names)?,
        mistakes: parts::variations(&spec.mistakes, true, reader, &names)?,
        verifications: spec
            .verify
            .iter()
            .map(|(step, check)| checks::verification(step, check, reader, &names))
            .collect::<Result<_>>()?,
        examples: spec
            .examples
            .iter()
            .map(|example| checks::example(example, reader, &names))
            .collect::<Result<_>>()?,
        plots: spec
            .plots
            .values()
            .map(|plot| Plot::compile(plot, reader, &names))
            .collect::<Result<_>>()?,
        images: spec
            .images
            .iter()
            .map(|image| Image::compile(image, &origin.images))
            .collect::<Result<_>>()?,
        names,
        origin,
    })
}

/// Puts a unit system's parameters, tables and units in the place of the template's own.
fn pose_in(spec: &mut TemplateSpec, system: UnitSystem) -> Result<()> {
    let changes = spec.unit_systems[&system].clone();
    for (name, param) in changes.params.0 {
        *spec.params.existing(&name, "parameter")? = param;
    }
    for (name, rows) in changes.tables.0 {
        *spec.tables.existing(&name, "table")? = rows;
    }
    for (name, unit) in changes.units.0 {
        spec.steps.existing(&name, "step")?.unit = Some(unit);
    }
    Ok(())
}
