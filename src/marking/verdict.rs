//! The outcome of marking one answer.

use serde::Serialize;

use crate::marking::Doubt;
use crate::marking::read::Unclear;
use crate::problem::Points;

/// What an answer was found to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Nothing was typed.
    Blank,
    /// Within tolerance of the key or of an accepted alternative.
    Correct,
    /// Right, given the student's own earlier answers.
    Carried,
    /// It matches a named mistake.
    Mistake,
    /// Unreadable, or readable in two ways that earn different marks.
    Review,
    /// Anything else.
    Wrong,
}

impl Verdict {
    /// Its name in JSON and in tables.
    pub fn name(self) -> &'static str {
        match self {
            Self::Blank => "blank",
            Self::Correct => "correct",
            Self::Carried => "carried",
            Self::Mistake => "mistake",
            Self::Review => "review",
            Self::Wrong => "wrong",
        }
    }
}

/// A verdict with the points that it earns.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    /// What the answer was found to be.
    pub verdict: Verdict,
    /// The points earned.
    pub points: Points,
    /// The points that the part is worth.
    pub max: Points,
    pub(crate) note: Note,
    /// Points were lost for leaving out a required unit.
    pub(crate) unit_missing: bool,
    /// A number of the right dimension, as it was read, in SI base units.
    pub(crate) number: Option<f64>,
}

/// What there is to tell the student, besides the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Note {
    Nothing,
    /// An index into the template's alternatives.
    Alternative(usize),
    /// An index into the template's mistakes.
    Mistake(usize),
    /// Right after a wrong earlier answer.
    FollowsError,
    /// Right after earlier answers that were right but rounded.
    FollowsRounding,
    Dimension,
    Sign,
    /// Too large by this power of ten.
    PowerOfTen(i32),
    Near,
    /// A formula that is right but for a constant factor.
    Factor,
    Reversed,
    PartlyOrdered,
    Unclear(Unclear),
    Doubtful(Doubt),
}
