//! Weighs a row from an older copy of the list against what has been decided since.

use crate::grading::decision::Decision;
use crate::grading::decisions::{Revision, TypedIn};
use crate::problem::Points;

/// The two cells of a row that are typed in.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Typed {
    pub points: Option<Points>,
    pub comment: String,
}

impl Typed {
    pub fn of(decision: Option<&Decision>) -> Self {
        let Some(decision) = decision else {
            return Self::default();
        };

        Self {
            points: decision.points,
            comment: decision.comment.clone(),
        }
    }

    fn after(revision: &Revision) -> Self {
        Self::of(revision.decision.as_ref())
    }
}

/// The revisions of one subject, divided at the time when a copy of the list last knew of them.
pub(super) struct Timeline<'a> {
    pub known: &'a [Revision],
    pub later: &'a [Revision],
}

/// The row and a later decision have each changed the same cell.
pub(super) struct Conflict;

impl<'a> Timeline<'a> {
    /// A workbook that the instructor saved is not written again by us, so it goes on from what
    /// was last taken from it.
    pub fn of(revisions: &'a [Revision], copy: &TypedIn, is_rewritten: bool) -> Self {
        let is_known = |revision: &Revision| {
            let is_from_this_copy = revision.typed_in.file == copy.file
                && revision.typed_in.written_after == copy.written_after;

            copy.written_after
                .is_none_or(|round| revision.round <= round)
                || (is_from_this_copy && !is_rewritten)
        };

        let known_count = revisions.iter().rposition(is_known).map_or(0, |at| at + 1);
        let (known, later) = revisions.split_at(known_count);
        Self { known, later }
    }

    /// What stands once `typed` is merged in. A cell that is as it was written, or that has been
    /// taken in before, gives way to the later decision. `insists` settles a conflict for the row.
    pub fn merge(&self, typed: &Typed, insists: bool) -> Result<Typed, Conflict> {
        let shown = self.known.last().map(Typed::after).unwrap_or_default();
        let later: Vec<Typed> = self.later.iter().map(Typed::after).collect();
        let Some(standing) = later.last() else {
            return Ok(typed.clone());
        };
        let mut seen = later.iter().chain([&shown]);

        let points = if seen.clone().any(|seen| seen.points == typed.points) {
            standing.points
        } else if standing.points == shown.points || insists {
            typed.points
        } else {
            return Err(Conflict);
        };

        let comment = if seen.any(|seen| is_lossy_copy(&typed.comment, &seen.comment)) {
            &standing.comment
        } else if standing.comment == shown.comment || insists {
            &typed.comment
        } else {
            return Err(Conflict);
        };

        let comment = comment.clone();
        Ok(Typed { points, comment })
    }

    /// For a copy that does not tell its age: whether such a copy gave these points before, and
    /// they have been changed since.
    pub fn has_superseded(&self, points: Option<Points>) -> bool {
        let Some((standing, earlier)) = self.known.split_last() else {
            return false;
        };
        let gave_them = |revision: &Revision| {
            revision.typed_in.written_after.is_none() && Typed::after(revision).points == points
        };

        points.is_some() && Typed::after(standing).points != points && earlier.iter().any(gave_them)
    }
}

/// Whether `copy` is `original`, perhaps saved in a code page that lacks some of its characters.
pub(super) fn is_lossy_copy(copy: &str, original: &str) -> bool {
    let survives = |(kept, sign): (char, char)| kept == sign || (kept == '?' && !sign.is_ascii());
    let is_as_long = copy.chars().count() == original.chars().count();

    is_as_long && copy.chars().zip(original.chars()).all(survives)
}
