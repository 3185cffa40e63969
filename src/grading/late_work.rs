//! Chooses between a student's late answers and what they had handed in before.

use super::class::StudentWork;
use super::graded::Graded;
use crate::base::{Result, Wording};
use crate::course::Record;
use crate::problem::Points;

/// Has the earlier answers count wherever the later ones, after their penalty, cannot earn more.
/// Handing in again then never lowers a grade by being late. The result says when that was so.
pub(crate) fn spare_earlier_work(
    record: &Record,
    work: &mut StudentWork,
    wording: &Wording,
) -> Result<Option<String>> {
    let Some(latest) = &mut work.submission else {
        return Ok(None);
    };
    let mut next = latest.less_late.take();
    let mut remark = None;

    while let Some(mut submission) = next {
        next = submission.less_late.take();

        let origin = submission.origin.clone();
        let earlier = StudentWork {
            submission: Some(*submission),
            student: work.student.clone(),
            sheet: work.sheet,
        };
        if is_no_worse(record, &earlier, work, wording)? {
            *work = earlier;
            remark = Some(format!(
                "{} also handed in later, which after the penalty earns no more; {origin} counts",
                work.student.id
            ));
        }
    }
    Ok(remark)
}

fn is_no_worse(
    record: &Record,
    earlier: &StudentWork,
    later: &StudentWork,
    wording: &Wording,
) -> Result<bool> {
    let earlier = Graded::mark(record, earlier, wording)?;
    let later = Graded::mark(record, later, wording)?;

    let mut pairs = earlier.parts.iter().zip(&later.parts);
    if pairs.all(|(then, now)| then.answer == now.answer) {
        return Ok(true);
    }
    Ok(earlier.total().unwrap_or_default() >= at_best(&later))
}

/// The total if every answer that awaits review were accepted.
fn at_best(graded: &Graded) -> Points {
    let mut score = Points::ZERO;
    for part in &graded.parts {
        score = score
            + if part.awaits_review() {
                part.mark.max
            } else {
                part.mark.points
            };
    }

    match graded.late {
        Some(late) => score - score.times(late.share),
        None => score,
    }
}
