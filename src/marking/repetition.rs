//! One thing typed into every box is no working, even where it happens to be right.

use super::raw::RawAnswer;
use super::verdict::{Held, Mark, Note, Verdict};
use crate::problem::Points;

/// With fewer answers on a sheet, equal ones may well be honest.
const FEWEST_ON_A_SHEET: usize = 6;

/// Whether there are several answers, and all are the same.
pub(super) fn is_one_answer<'a>(mut answers: impl Iterator<Item = &'a RawAnswer>) -> bool {
    let Some(first) = answers.next() else {
        return false;
    };
    let mut others = answers.peekable();
    others.peek().is_some() && others.all(|other| other == first)
}

/// Leaves a sheet's lucky hits to the instructor, if it has one answer throughout and that is
/// mostly wrong.
pub(crate) fn doubt_one_answer_throughout(answers: &[&RawAnswer], marks: &mut [Mark]) {
    let right = marks
        .iter()
        .filter(|mark| mark.verdict == Verdict::Correct)
        .count();
    if answers.len() < FEWEST_ON_A_SHEET
        || 2 * right >= answers.len()
        || !is_one_answer(answers.iter().copied())
    {
        return;
    }

    for mark in marks.iter_mut().filter(|mark| mark.points > Points::ZERO) {
        *mark = Mark::for_review(Note::Held(Held::Repeated), mark.max);
    }
}
