//! The code in the last column of `review.csv`, which says what a row showed when it was written.
//!
//! A spreadsheet rewrites answers such as `1/2` or `1,234` and long ids, so those cells prove nothing when they come
//! back. It leaves a word that starts with a letter alone.

use std::fmt;

use crate::grading::decision::Fingerprint;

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
