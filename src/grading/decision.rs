//! What the instructor decided about one answer, and whether that still fits it.

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::problem::Points;
use crate::units::text::normalize;

/// A short digest of some texts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Fingerprint(pub u64);

impl Fingerprint {
    /// Stays below 2^53, which any JSON tool keeps exact.
    const BYTES: usize = 6;

    fn of(texts: [&str; 2]) -> Self {
        let hash = Sha256::new()
            .chain_update(texts[0])
            .chain_update([0])
            .chain_update(texts[1])
            .finalize();
        Self(
            hash.iter()
                .take(Self::BYTES)
                .fold(0, |number, &byte| number << 8 | u64::from(byte)),
        )
    }

    /// Of a part of the student with this id, or of `*`, whatever the answer.
    pub fn of_row(id: &str, label: &str) -> Self {
        Self::of([id, label])
    }

    /// Of an answer, and of the sheet that it is an answer to.
    pub fn of_answer(sheet_code: &str, answer: &str) -> Self {
        Self::of([sheet_code, &normalize(answer)])
    }
}

/// What the instructor said about one answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Decision {
    /// `None` for a comment alone.
    pub points: Option<Points>,
    /// What the part was worth then.
    pub max: Points,
    pub comment: String,
    /// The answer then, for people to read.
    pub answer: String,
    /// The answer then, for comparing; `None` if the student was absent.
    pub fingerprint: Option<Fingerprint>,
}

impl Decision {
    /// What has happened since, given the answer and the part's worth now.
    pub(super) fn since(&self, answer: Option<Fingerprint>, max: Points) -> SinceDecision {
        if answer.is_none() && self.fingerprint.is_some() {
            SinceDecision::AnswersMissing
        } else if answer != self.fingerprint {
            SinceDecision::AnswerChanged
        } else if self.points.is_some() && self.max != max {
            SinceDecision::WorthChanged
        } else {
            SinceDecision::Unchanged
        }
    }
}

/// How a decision relates to what is being graded now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SinceDecision {
    Unchanged,
    AnswerChanged,
    WorthChanged,
    /// The student's answers are not in this run's files. The decision waits for them.
    AnswersMissing,
}

/// A decision as it bears on one run.
#[derive(Clone, Debug)]
pub(crate) struct AppliedDecision {
    pub(super) decision: Decision,
    pub(super) since: SinceDecision,
}

impl AppliedDecision {
    pub fn points(&self) -> Option<Points> {
        self.decision
            .points
            .filter(|_| self.since != SinceDecision::AnswersMissing)
    }

    pub fn comment(&self) -> Option<&str> {
        Some(&*self.decision.comment)
            .filter(|comment| !comment.is_empty() && self.since != SinceDecision::AnswersMissing)
    }

    /// Whether the answer, or what it is worth, has changed since the decision.
    pub fn is_outdated(&self) -> bool {
        matches!(
            self.since,
            SinceDecision::AnswerChanged | SinceDecision::WorthChanged
        )
    }
}
