//! What an assignment says about its pages and its marking.

use serde::{Deserialize, Serialize};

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
}

impl Settings {
    pub(super) fn compile(spec: &AssignmentSpec) -> Result<Self> {
        let share = |written: &Option<Scalar>, default| {
            written
                .as_ref()
                .map_or(Ok(default), |text| text.read(Share::parse))
        };
        if let (Some(penalty), false) = (&spec.unit_penalty, spec.require_units) {
            return Err(penalty
                .error("`unit_penalty` does nothing while units are optional")
                .help("add `require_units: true`"));
        }
        Ok(Self {
            title: (&spec.title).into(),
            course: spec.course.as_ref().map(Localized::from),
            instructions: spec.instructions.as_ref().map(Localized::from),
            lang: spec.lang,
            paper: spec.paper,
            working_space_mm: spec
                .working_space
                .as_ref()
                .map_or(Ok(0), |height| height.read(millimetres))?,
            marking: Marking {
                unit_penalty: Some(share(&spec.unit_penalty, Share::of(1, 2))?)
                    .filter(|_| spec.require_units),
                follow_through: share(&spec.follow_through, Share::ALL)?,
                partial_rankings: spec.partial_rankings,
                decimal: spec.decimal,
            },
            deadline: spec.deadline.as_ref().map(|deadline| deadline.text.clone()),
        })
    }
}

fn millimetres(text: &str) -> Result<u32> {
    let height = Some(text.parse::<Quantity>()?)
        .filter(|height| height.unit.dimension() == Dimension::LENGTH || height.si() == 0.0);
    let millimetres = height
        .map(|height| (height.si() * 1e3).round())
        .filter(|mm| (0.0..=MOST_WORKING_SPACE_MM).contains(mm));
    let refusal = || {
        Error::new(format!(
            "expected a height of at most {MOST_WORKING_SPACE_MM} mm, found `{text}`"
        ))
        .help("write it like `60 mm`")
    };
    millimetres.map(|mm| mm as u32).ok_or_else(refusal)
}
