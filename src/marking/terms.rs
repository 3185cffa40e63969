//! The terms on which answers are marked.

use serde::{Deserialize, Serialize};

pub use crate::base::DecimalMark;
use crate::problem::{Part, Points, Share, Template, Tolerance};

/// What a part is worth, and how near an answer must be.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Terms {
    pub points: Points,
    pub tolerance: Tolerance,
}

impl Terms {
    /// A template's own terms per part, with `default` for those that state no tolerance.
    pub fn of(template: &Template, default: &Tolerance) -> Vec<Self> {
        let terms = |part: &Part| {
            let fits = part.takes(default, &template.names[part.slot].unit);
            let default = if fits { default } else { &Tolerance::default() };
            Self {
                points: part.points,
                tolerance: part.tolerance.under(default),
            }
        };
        template.parts.iter().map(terms).collect()
    }
}

/// What an assignment says about all of its parts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Marking {
    /// The share lost for a missing unit, where units are required.
    pub unit_penalty: Option<Share>,
    pub follow_through: Share,
    pub partial_rankings: bool,
    pub decimal: DecimalMark,
}

impl Default for Marking {
    fn default() -> Self {
        Self {
            unit_penalty: None,
            follow_through: Share::ALL,
            partial_rankings: false,
            decimal: DecimalMark::Point,
        }
    }
}
