//! The fixed words that a template chooses among.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How far into a course a problem comes.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Level {
    /// A first course in strength of materials.
    #[default]
    Basic,
    /// The rest of an undergraduate course.
    Intermediate,
    /// A course in stability.
    Advanced,
}

impl Level {
    /// As templates and flags spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Basic => "basic",
            Self::Intermediate => "intermediate",
            Self::Advanced => "advanced",
        }
    }
}

/// A family of units that a template can be posed in.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum UnitSystem {
    /// N, mm and MPa.
    Si,
    /// kgf, tf and cm.
    Gravitational,
    /// kip, in and ksi.
    Us,
}

impl UnitSystem {
    /// As templates and flags spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Si => "si",
            Self::Gravitational => "gravitational",
            Self::Us => "us",
        }
    }
}

/// Where something is first shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Show {
    /// On the sheet and in the solution.
    Sheet,
    /// In the solution only.
    Solution,
    /// Nowhere: it only serves a condition, a plot or a check.
    Never,
}
