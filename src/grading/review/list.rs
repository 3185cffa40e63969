//! Writes `review.csv`: what awaits a person first, then what they have decided.

use super::stamp::Stamp;
use crate::base::{Wording, limits};
use crate::course::Record;
use crate::grading::decision::{Fingerprint, SinceDecision};
use crate::grading::graded::{Graded, GradedPart};
use crate::grading::inbox::on_one_line;
use crate::marking::Verdict;
use crate::table::{Cell, Table};

const HEADINGS: [&str; 11] = [
    "student_id",
    "name",
    "part",
    "status",
    "answer",
    "why",
    "key",
    "max",
    "points",
    "comment",
    "ref",
];

pub(crate) fn table(record: &Record, students: &[Graded], wording: &Wording) -> Table {
    let mut open = Vec::new();
    let mut settled = Vec::new();

    for graded in students {
        for part in &graded.parts {
            if part.awaits_review() {
                open.push((graded, part));
            } else if part.decided.is_some() {
                settled.push((graded, part));
            }
        }
    }

    let mut table = Table::new(HEADINGS);
    for (graded, part) in open.into_iter().chain(settled) {
        table.push(row(record, graded, part, wording));
    }
    table
}

fn row(
    record: &Record,
    graded: &Graded,
    part: &GradedPart,
    wording: &Wording,
) -> [Cell; HEADINGS.len()] {
    let decision = part.decided.as_ref().map(|decided| &decided.decision);
    let points = decision.and_then(|decision| decision.points);
    let stamp = Stamp {
        decided: points.is_some(),
        row: Fingerprint::of_row(&graded.student.id, &part.label),
        answer: graded.fingerprint(record, part),
    };

    [
        Cell::from(graded.student.id.as_str()),
        Cell::from(graded.student.name.as_str()),
        Cell::from(part.label.as_str()),
        Cell::from(status(part)),
        Cell::from(part.answer.as_deref().map(as_cell)),
        Cell::from(why(part, wording)),
        Cell::from(graded.key(record, part)),
        Cell::from(part.mark.max.value()),
        Cell::from(points.map(|points| points.value())),
        Cell::from(decision.map(|decision| decision.comment.as_str())),
        Cell::from(stamp.to_string()),
    ]
}

fn status(part: &GradedPart) -> &'static str {
    match part.decided.as_deref() {
        Some(decided) if decided.is_outdated() => "changed",
        Some(decided) if decided.since == SinceDecision::AnswersMissing => "absent",
        Some(decided) if decided.points().is_some() => "decided",
        Some(_) if !part.awaits_review() => "comment",
        _ => "open",
    }
}

/// Why a part is listed, in plain text.
pub(crate) fn why(part: &GradedPart, wording: &Wording) -> String {
    let automatic = part.mark.points.to_string();
    let fill = |key, then: &str| wording.fill(key, &[("then", then), ("points", &automatic)]);

    if let Some(decided) = &part.decided {
        let answer_then = as_cell(&decided.decision.answer);
        let worth_then = decided.decision.max.to_string();

        match decided.since {
            SinceDecision::AnswerChanged => return fill("review.answer_changed", &answer_then),
            SinceDecision::WorthChanged => return fill("review.worth_changed", &worth_then),
            SinceDecision::AnswersMissing => return fill("review.dormant", &answer_then),
            SinceDecision::Unchanged => {}
        }
    }

    if part.mark.verdict == Verdict::Review {
        part.feedback.clone()
    } else if part.answer.is_none() {
        fill("review.absent", "")
    } else {
        fill("review.automatic", "")
    }
}

/// An answer of any length as a cell that a spreadsheet will open and save again.
fn as_cell(answer: &str) -> String {
    on_one_line(answer, limits::ANSWER_CHARS)
}
