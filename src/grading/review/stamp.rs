//! The code in the last column of `review.csv`, which says what a row showed when it was written.
//!
//! A spreadsheet rewrites answers such as `1/2` or `1,234` and long ids, so those cells prove nothing when they come
//! back. It leaves a word that starts with a letter alone.

use std::fmt;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::course::{Record, StudentId};
use crate::grading::graded::{Graded, GradedPart};
use crate::units::text::normalize;

/// A short digest of some texts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct Fingerprint(u64);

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

    /// Of a student's part, whatever the answer.
    pub fn of_row(student: &StudentId, label: &str) -> Self {
        Self::of([student.as_str(), label])
    }

    /// Of an answer, and of the sheet that it is an answer to; `None` for a student who is absent.
    pub fn of_answer(record: &Record, graded: &Graded, part: &GradedPart) -> Option<Self> {
        Some(Self::of([
            &record.sheets[graded.sheet?].code,
            &normalize(part.answer.as_ref()?),
        ]))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stamp {
    /// Whether the row was written with points in it.
    pub decided: bool,
    pub row: Fingerprint,
    pub answer: Option<Fingerprint>,
}

impl Stamp {
    pub fn parse(text: &str) -> Option<Self> {
        let digest = |hex| u64::from_str_radix(hex, 16).ok().map(Fingerprint);
        let (state, rest) = text.split_at_checked(1)?;
        let (row, answer) = rest.split_once('-')?;
        Some(Self {
            decided: state.eq_ignore_ascii_case("d"),
            row: digest(row)?,
            answer: if answer.eq_ignore_ascii_case("x") {
                None
            } else {
                Some(digest(answer)?)
            },
        })
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{:x}-",
            if self.decided { 'd' } else { 'r' },
            self.row.0
        )?;
        match self.answer {
            Some(answer) => write!(f, "{:x}", answer.0),
            None => f.write_str("x"),
        }
    }
}
