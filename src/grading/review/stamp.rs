//! The code in the last column of `review.csv`, which says what a row showed when it was written.
//!
//! A spreadsheet rewrites answers such as `1/2` or `1,234` and long ids, so those cells prove
//! nothing when they come back. It leaves a word that starts with a letter alone.

use std::fmt;

use crate::grading::decision::Fingerprint;
use crate::grading::decisions::Round;

const DECIDED: &str = "d";
const TO_REVIEW: &str = "r";
const NO_ANSWER: &str = "x";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stamp {
    /// Whether the row was written with points in it.
    pub decided: bool,
    pub row: Fingerprint,
    /// `None` for a student who was absent.
    pub answer: Option<Fingerprint>,
    /// Left out of the code while it is 0.
    pub written_after: Round,
}

impl Stamp {
    pub fn parse(text: &str) -> Option<Self> {
        let (state, fingerprints) = text.split_at_checked(1)?;
        let (row, rest) = fingerprints.split_once('-')?;
        let (answer, round) = rest.split_once('-').unwrap_or((rest, "0"));

        let answer = if answer.eq_ignore_ascii_case(NO_ANSWER) {
            None
        } else {
            Some(from_hex(answer)?)
        };
        Some(Self {
            decided: state.eq_ignore_ascii_case(DECIDED),
            row: from_hex(row)?,
            answer,
            written_after: Round(round.parse().ok()?),
        })
    }
}

fn from_hex(digits: &str) -> Option<Fingerprint> {
    u64::from_str_radix(digits, 16).ok().map(Fingerprint)
}

impl fmt::Display for Stamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let state = if self.decided { DECIDED } else { TO_REVIEW };
        write!(f, "{state}{:x}-", self.row.0)?;

        match self.answer {
            Some(answer) => write!(f, "{:x}", answer.0)?,
            None => f.write_str(NO_ANSWER)?,
        }
        match self.written_after {
            Round(0) => Ok(()),
            Round(round) => write!(f, "-{round}"),
        }
    }
}
