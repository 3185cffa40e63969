//! A template as an assignment poses it, and how it is stored.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize, Serializer};

use crate::base::{Error, Result, Source};
use crate::marking::Terms;
use crate::problem::spec::UnitSystem;
use crate::problem::{AnswerKind, Origin, Points, Template, Tolerance};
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
            AnswerKind::Ranking(_) | AnswerKind::Choice(_) | AnswerKind::Formula(_) => None,
        }
    }

    pub(super) fn set_points(&mut self, total: Points) {
        let shares = total.divided(
            &self
                .terms
                .iter()
                .map(|terms| terms.points)
                .collect::<Vec<_>>(),
        );
        self.terms
            .iter_mut()
            .zip(shares)
            .for_each(|(terms, share)| terms.points = share);
    }

    /// Sets the tolerance of each part that it fits, and says whether there was one.
    pub(super) fn set_tolerance(&mut self, tolerance: &Tolerance) -> bool {
        let template = &self.template;
        let fitting = template
            .parts
            .iter()
            .zip(&mut self.terms)
            .filter(|(part, _)| part.takes(tolerance, &template.names[part.slot].unit));
        fitting
            .map(|(_, terms)| terms.tolerance = tolerance.clone())
            .count()
            > 0
    }

    /// The names of the parameters, in the order that a sheet's values are stored in.
    pub(super) fn param_names(&self) -> Vec<&str> {
        self.template
            .names
            .param_slots()
            .map(|slot| self.template.names.name(slot))
            .collect()
    }

    /// The names of the asked steps.
    pub fn part_names(&self) -> Vec<&str> {
        self.template
            .parts
            .iter()
            .map(|part| self.template.names.name(part.slot))
            .collect()
    }
}

#[derive(Serialize, Deserialize)]
struct Stored {
    id: String,
    file: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    unit_system: Option<UnitSystem>,
    params: Vec<String>,
    parts: Vec<StoredPart>,
    template: String,
    /// In Base64.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    images: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
struct StoredPart {
    step: String,
    #[serde(flatten)]
    terms: Terms,
}

impl Serialize for AssignedProblem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let origin = &self.template.origin;
        let part = |(step, terms): (&str, &Terms)| StoredPart {
            step: step.to_owned(),
            terms: terms.clone(),
        };
        let stored = Stored {
            id: self.template.id.clone(),
            file: origin
                .source
                .name
                .rsplit(['/', '\\'])
                .next()
                .unwrap_or_default()
                .to_owned(),
            unit_system: origin.unit_system,
            params: self.param_names().into_iter().map(str::to_owned).collect(),
            parts: self
                .part_names()
                .into_iter()
                .zip(&self.terms)
                .map(part)
                .collect(),
            template: origin.source.text.to_string(),
            images: origin
                .images
                .iter()
                .map(|(name, bytes)| (name.clone(), STANDARD.encode(bytes)))
                .collect(),
        };
        stored.serialize(serializer)
    }
}

impl TryFrom<Stored> for AssignedProblem {
    type Error = Error;

    fn try_from(stored: Stored) -> Result<Self> {
        let decode = |(name, text): (String, String)| match STANDARD.decode(text) {
            Ok(bytes) => Ok((name, bytes.into())),
            Err(cause) => Err(Error::new(format!("the image `{name}`: {cause}"))),
        };
        let images = stored
            .images
            .into_iter()
            .map(decode)
            .collect::<Result<_>>()?;
        let origin = Origin {
            source: Source::new(stored.file, stored.template),
            images,
            unit_system: stored.unit_system,
        };
        let (steps, terms): (Vec<String>, _) = stored
            .parts
            .into_iter()
            .map(|part| (part.step, part.terms))
            .unzip();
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
