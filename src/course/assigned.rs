//! A template as an assignment poses it, and how it is stored.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize, Serializer};

use crate::base::{Error, Result, Source};
use crate::marking::Terms;
use crate::problem::spec::UnitSystem;
use crate::problem::{
    AnswerKind, ImageFiles, Instance, Origin, Part, Points, TableFiles, Template, Tolerance,
};
use crate::units::Unit;

#[derive(Debug, Deserialize)]
#[serde(try_from = "Stored")]
pub(crate) struct AssignedProblem {
    pub template: Template,
    /// One per part.
    pub terms: Vec<Terms>,
}

impl AssignedProblem {
    pub fn new(template: Template, default: &Tolerance) -> Self {
        Self {
            terms: Terms::of(&template, default),
            template,
        }
    }

    pub fn points(&self) -> Points {
        self.terms.iter().map(|terms| terms.points).sum()
    }

    /// The unit of the part at `index`, if there is such a part and its answer is a number.
    pub fn numeric_unit(&self, index: usize) -> Option<&Unit> {
        let part = self.template.parts.get(index)?;

        match part.kind {
            AnswerKind::Number => Some(&self.template.names[part.slot].unit),
            AnswerKind::Ranking(_)
            | AnswerKind::Choice(_)
            | AnswerKind::Selection(_)
            | AnswerKind::Formula(_) => None,
        }
    }

    /// Each part with its terms.
    pub fn parts(&self) -> impl Iterator<Item = (&Part, &Terms)> {
        self.template.parts.iter().zip(&self.terms)
    }

    /// The result of each part in `instance`, as a student would type it.
    pub fn typed_keys(&self, instance: &Instance<'_>) -> Result<Vec<Box<str>>> {
        let mut keys = Vec::with_capacity(self.terms.len());
        for (part, terms) in self.parts() {
            keys.push(instance.typed_key(part, &terms.tolerance)?.into());
        }
        Ok(keys)
    }

    /// Shares `total` among the parts, in their present proportions.
    pub(super) fn set_points(&mut self, total: Points) {
        let weights: Vec<Points> = self.terms.iter().map(|terms| terms.points).collect();

        for (terms, share) in self.terms.iter_mut().zip(total.divided(&weights)) {
            terms.points = share;
        }
    }

    /// Sets the tolerance of each part that it fits, and says whether there was one.
    pub(super) fn set_tolerance(&mut self, tolerance: &Tolerance) -> bool {
        let mut fits_a_part = false;

        for (part, terms) in self.template.parts.iter().zip(&mut self.terms) {
            if part.takes(tolerance, &self.template.names[part.slot].unit) {
                terms.tolerance = tolerance.clone();
                fits_a_part = true;
            }
        }
        fits_a_part
    }

    /// The names of the parameters, in the order that a sheet's values are stored in.
    pub(super) fn param_names(&self) -> Vec<&str> {
        let names = &self.template.names;
        names.param_slots().map(|slot| names.name(slot)).collect()
    }

    /// The names of the asked steps.
    pub fn part_names(&self) -> Vec<&str> {
        let names = &self.template.names;
        let parts = self.template.parts.iter();
        parts.map(|part| names.name(part.slot)).collect()
    }
}

/// An [`AssignedProblem`] as the record holds it.
#[derive(Serialize, Deserialize)]
struct Stored {
    id: String,
    /// The template's file name, without its folder.
    file: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    unit_system: Option<UnitSystem>,
    params: Vec<String>,
    parts: Vec<StoredPart>,
    template: String,
    /// In Base64.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    images: BTreeMap<String, String>,
    /// The text of each file that a table is taken from.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    tables: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
struct StoredPart {
    step: String,
    #[serde(flatten)]
    terms: Terms,
}

impl From<&AssignedProblem> for Stored {
    fn from(assigned: &AssignedProblem) -> Self {
        let origin = &assigned.template.origin;
        let file = origin.source.name.rsplit(['/', '\\']).next();
        let params = assigned.param_names().into_iter().map(str::to_owned);

        let mut parts = Vec::new();
        for (step, terms) in assigned.part_names().into_iter().zip(&assigned.terms) {
            parts.push(StoredPart {
                step: step.to_owned(),
                terms: terms.clone(),
            });
        }

        let mut images = BTreeMap::new();
        for (name, bytes) in &origin.images {
            images.insert(name.clone(), STANDARD.encode(bytes));
        }

        let mut tables = BTreeMap::new();
        for (name, source) in &origin.tables {
            tables.insert(name.clone(), source.text.to_string());
        }

        Self {
            id: assigned.template.id.clone(),
            file: file.unwrap_or_default().to_owned(),
            unit_system: origin.unit_system,
            params: params.collect(),
            parts,
            template: origin.source.text.to_string(),
            images,
            tables,
        }
    }
}

impl Serialize for AssignedProblem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Stored::from(self).serialize(serializer)
    }
}

impl TryFrom<Stored> for AssignedProblem {
    type Error = Error;

    fn try_from(stored: Stored) -> Result<Self> {
        let mut tables = TableFiles::new();
        for (name, text) in stored.tables {
            tables.insert(name.clone(), Source::new(name, text));
        }

        let origin = Origin {
            source: Source::new(stored.file, stored.template),
            images: decode_images(stored.images)?,
            tables,
            unit_system: stored.unit_system,
        };
        let parts = stored.parts.into_iter();
        let (steps, terms): (Vec<_>, Vec<_>) = parts.map(|part| (part.step, part.terms)).unzip();

        let assigned = Self {
            template: Template::from_origin(origin)?,
            terms,
        };
        if assigned.part_names() != steps || assigned.param_names() != stored.params {
            return Err(Error::new(format!(
                "the parts or parameters of `{}` are not those of its template",
                stored.id
            )));
        }
        Ok(assigned)
    }
}

fn decode_images(encoded: BTreeMap<String, String>) -> Result<ImageFiles> {
    let mut images = ImageFiles::new();

    for (name, text) in encoded {
        let bytes = STANDARD
            .decode(text)
            .map_err(|cause| Error::new(format!("the image `{name}`: {cause}")))?;
        images.insert(name, bytes.into());
    }
    Ok(images)
}
