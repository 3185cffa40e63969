//! A student's marks as a gradebook showed them.

use serde::{Deserialize, Serialize};

use super::by_part::ByPart;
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
    pub parts: ByPart<Points>,
    /// What late work cost.
    pub penalty: Points,
    /// Where the answers came from, if they count in place of a late hand-in through the server.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub earlier_work: Option<String>,
    /// Whether some of them await review, or the student's variant is yet to be stated.
    pub is_provisional: bool,
}
