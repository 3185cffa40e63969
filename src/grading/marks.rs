//! A student's marks as a gradebook showed them.

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use crate::problem::Points;

/// What one run gave one student.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Marks {
    /// The student's.
    pub name: String,
    /// After any penalty; `None` for a student without a grade.
    pub total: Option<Points>,
    pub max: Points,
    /// By label, for the parts that have points.
    pub parts: IndexMap<String, Points>,
    /// What late work cost.
    pub penalty: Points,
    /// Whether some of them await review, or the student's variant is yet to be stated.
    pub is_provisional: bool,
}
