//! The outcome of marking one answer.

use serde::Serialize;

use super::raw::Doubt;

use crate::problem::{Points, Share};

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
    /// It needs a person: unreadable, ambiguous, or built on a doubtful earlier answer.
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
    /// Points were lost for other significant figures than those demanded.
    pub(crate) figures_wrong: bool,
    /// A number of the right dimension, as it was read, in SI base units.
    pub(crate) number: Option<f64>,
}

impl Mark {
    pub(super) fn new(verdict: Verdict, note: Note, share: Share, max: Points) -> Self {
        Self {
            verdict,
            points: max.times(share),
            max,
            note,
            unit_missing: false,
            figures_wrong: false,
            number: None,
        }
    }

    pub(super) fn for_review(note: Note, max: Points) -> Self {
        Self::new(Verdict::Review, note, Share::NONE, max)
    }

    pub(super) fn is_right(&self) -> bool {
        matches!(self.verdict, Verdict::Correct | Verdict::Carried)
    }

    /// Whether a decision on an earlier part could change it.
    pub(crate) fn is_held(&self) -> bool {
        matches!(self.note, Note::Held(_))
    }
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
    /// Every tick is right, but some are missing.
    TooFewTicks,
    /// No tick is missing, but some are wrong.
    TooManyTicks,
    PartlyTicked,
    Unclear(Unclear),
    Doubtful(Doubt),
    Held(Held),
}

/// Why an answer cannot be read with certainty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unclear {
    TooLong,
    NotANumber,
    UnknownUnit,
    MassForForce,
    NotARanking,
    NotAnOption,
    NotASelection,
    NotAFormula,
    TwoReadings,
    /// Its digits are right for some unit, but the unit is missing.
    UnitUnsaid,
    /// It offers several results, or does not commit to one.
    Hedged,
    /// It says tension or compression, and the part does not say which is positive.
    SignUnsaid,
}

/// Why an answer that was read is still left to the instructor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Held {
    /// It may follow from an earlier answer that awaits review.
    Waits,
    /// It follows from an earlier answer that lands on a cap or a plateau.
    OnPlateau,
    /// It follows from earlier answers that leave nothing to compare.
    MakesTie,
    /// It follows from an earlier answer that no slip explains.
    Unexplained,
    /// It follows, but is negative where only a size can be meant.
    Negative,
    /// The same thing is typed in every box.
    Repeated,
}
