//! Answers that one decision can settle.

use crate::course::Record;
use crate::grading::decision::Fingerprint;
use crate::grading::graded::{Graded, GradedPart};
use crate::marking::Verdict;

/// Equal for answers to a part that are in review for the same reason, and read the same against
/// the same key. Words in place of a number are alike whatever the key.
pub(super) fn likeness(record: &Record, graded: &Graded, part: &GradedPart) -> Option<Fingerprint> {
    if part.mark.verdict != Verdict::Review || part.mark.is_held() {
        return None;
    }

    let answer = part.answer.as_deref()?;
    let question = format!(
        "{} {} {}",
        part.problem,
        shared_key(record, graded, part),
        part.feedback
    );
    Some(Fingerprint::of_answer(&question, answer))
}

/// The key that like answers have in common, which is empty where it does not matter.
pub(super) fn shared_key<'r>(record: &'r Record, graded: &Graded, part: &GradedPart) -> &'r str {
    let asks_for_number = record.problems[part.problem]
        .numeric_unit(part.index)
        .is_some();
    let answer = part.answer.as_deref().unwrap_or_default();

    if asks_for_number && !answer.contains(is_numeral) {
        ""
    } else {
        graded.key(record, part)
    }
}

fn is_numeral(sign: char) -> bool {
    sign.is_numeric() || "一二三四五六七八九十百千万".contains(sign)
}
