//! What an assignment says about its pages and its marking.

use serde::{Deserialize, Serialize};

use super::late::LatePenalty;
use super::spec::{AssignmentSpec, Paper};
use crate::base::yaml::Scalar;
use crate::base::{Error, Language, Result};
use crate::marking::Marking;
use crate::problem::{Localized, Share};
use crate::units::{Dimension, Quantity};

const MOST_WORKING_SPACE_MM: f64 = 240.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Settings {
    pub title: Localized,
    pub course: Option<Localized>,
    /// Markdown.
    pub instructions: Option<Localized>,
    pub lang: Language,
    pub paper: Paper,
    pub working_space_mm: u32,
    pub marking: Marking,
    /// As written; the grader reads it.
    pub deadline: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub late: Option<LatePenalty>,
}

impl Settings {
    pub(super) fn compile(spec: &AssignmentSpec) -> Result<Self> {
        if let Some(penalty) = &spec.unit_penalty
            && !spec.require_units
        {
            let error = penalty.error("`unit_penalty` does nothing while units are optional");
            return Err(error.help("add `require_units: true`"));
        }

        let working_space_mm = match &spec.working_space {
            Some(height) => height.read(millimetres)?,
            None => 0,
        };
        let late = match &spec.late {
            Some(late) => Some(LatePenalty::compile(late)?),
            None => None,
        };

        Ok(Self {
            title: Localized::from(&spec.title),
            course: spec.course.as_ref().map(Localized::from),
            instructions: spec.instructions.as_ref().map(Localized::from),
            lang: spec.lang,
            paper: spec.paper,
            working_space_mm,
            marking: marking(spec)?,
            deadline: spec.deadline.as_ref().map(|deadline| deadline.text.clone()),
            late,
        })
    }

    /// The title in the language of the pages.
    pub fn shown_title(&self) -> &str {
        self.title.get(self.lang)
    }

    /// The course's name in the language of the pages.
    pub fn shown_course(&self) -> Option<&str> {
        Some(self.course.as_ref()?.get(self.lang))
    }
}

fn marking(spec: &AssignmentSpec) -> Result<Marking> {
    let unit_penalty = share_or(spec.unit_penalty.as_ref(), Share::of(1, 2))?;

    Ok(Marking {
        unit_penalty: spec.require_units.then_some(unit_penalty),
        follow_through: share_or(spec.follow_through.as_ref(), Share::ALL)?,
        partial_rankings: spec.partial_rankings,
        decimal: spec.decimal,
    })
}

fn share_or(written: Option<&Scalar>, default: Share) -> Result<Share> {
    match written {
        Some(written) => written.read(Share::parse),
        None => Ok(default),
    }
}

fn millimetres(text: &str) -> Result<u32> {
    let height: Quantity = text.parse()?;
    // Nothing needs no unit.
    let is_length = height.unit.dimension() == Dimension::LENGTH || height.si() == 0.0;
    let millimetres = (height.si() * 1e3).round();

    if is_length && (0.0..=MOST_WORKING_SPACE_MM).contains(&millimetres) {
        return Ok(millimetres as u32);
    }
    let message =
        format!("expected a height of at most {MOST_WORKING_SPACE_MM} mm, found `{text}`");
    Err(Error::new(message).help("write it like `60 mm`"))
}
