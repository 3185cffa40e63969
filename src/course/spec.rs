//! An assignment as it is written. The JSON Schema comes from these types and their comments.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::base::Language;
use crate::base::yaml::{Map, Scalar, ShortOr, Versioned};
use crate::marking::DecimalMark;
use crate::problem::spec::{ParamSpec, TextSpec, UnitSystem};

/// A strutset assignment.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct AssignmentSpec {
    /// The version of the assignment format: 1.
    #[schemars(range(min = 1, max = 1))]
    pub format: u32,
    /// The heading of every sheet.
    pub title: TextSpec,
    /// The course's name, for the page header.
    pub course: Option<TextSpec>,
    /// Markdown above the first problem.
    pub instructions: Option<TextSpec>,
    /// The language of the pages.
    #[serde(default)]
    pub lang: Language,
    /// The paper size.
    #[serde(default)]
    pub paper: Paper,
    /// Blank space for working under each problem, such as `60 mm`.
    pub working_space: Option<Scalar>,
    /// A folder of layouts, CSS and wording that replace the built-in ones.
    pub layouts: Option<Scalar>,
    #[doc = "Folders of templates to find ids in; \
             a folder called `bank` beside this file is found without it."]
    #[serde(default)]
    pub banks: Vec<Scalar>,
    /// Poses each problem in these units, where its template provides for them.
    pub unit_system: Option<UnitSystem>,
    /// For parts whose template sets none; 1% by default.
    pub tolerance: Option<Scalar>,
    /// Whether a number needs its unit. If not, it is read in the unit beside its box.
    #[serde(default)]
    pub require_units: bool,
    /// The share of a part's points lost for leaving out a required unit; 0.5 by default.
    pub unit_penalty: Option<Scalar>,
    /// The share earned by a right step from a wrong earlier answer; 1 by default.
    pub follow_through: Option<Scalar>,
    /// Whether a ranking that is mostly in order earns part of its points.
    #[serde(default)]
    pub partial_rankings: bool,
    /// How students write decimals, which decides what `1,234` means.
    #[serde(default)]
    pub decimal: DecimalMark,
    /// Submissions after this time, such as `2026-11-26 17:00 +09:00`, are late.
    pub deadline: Option<Scalar>,
    /// What late work costs. Without this it is left out.
    pub late: Option<LateSpec>,
    /// Bank ids, paths of templates, or mappings with `use` or `pick`.
    pub problems: Vec<ShortOr<EntrySpec>>,
}

/// A penalty for late work.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct LateSpec {
    /// The share of the score that each period costs once it has begun, such as `0.25` or `10%`.
    pub penalty: Scalar,
    /// The period; a day by default.
    #[serde(default)]
    pub per: Period,
}

/// The time for which a late penalty is charged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Period {
    Hour,
    #[default]
    Day,
    Week,
}

impl Period {
    pub fn name(self) -> &'static str {
        match self {
            Self::Hour => "hour",
            Self::Day => "day",
            Self::Week => "week",
        }
    }
}

/// The size of printed pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Paper {
    /// 210 × 297 mm.
    #[default]
    A4,
    /// 8½ × 11 in.
    Letter,
}

impl Versioned for AssignmentSpec {
    const NEWEST: u32 = 1;

    fn format(&self) -> u32 {
        self.format
    }
}

/// A problem with its own terms, or a pick among several.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct EntrySpec {
    /// A bank id, or a path relative to this file.
    #[serde(rename = "use")]
    pub problem: Option<Scalar>,
    /// How many of `from` each student gets.
    pub pick: Option<Scalar>,
    /// The problems to pick among.
    #[serde(default)]
    pub from: Vec<ShortOr<EntrySpec>>,
    /// The problem's total, shared among its parts in the template's proportions.
    pub points: Option<Scalar>,
    /// Replaces the tolerance of every part that it fits.
    pub tolerance: Option<Scalar>,
    /// Parameters to fix, or to draw otherwise.
    #[serde(default)]
    pub params: Map<ParamSpec>,
}
