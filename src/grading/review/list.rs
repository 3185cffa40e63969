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
    let parts = students
        .iter()
        .flat_map(|graded| graded.parts.iter().map(move |part| (graded, part)));
    let mut listed: Vec<_> = parts
        .filter(|(_, part)| part.awaits_review() || part.decided.is_some())
        .collect();
    listed.sort_by_key(|(_, part)| !part.awaits_review());
    let mut table = Table::new(HEADINGS);
    for (graded, part) in listed {
        let decision = part.decided.as_ref().map(|decided| &decided.decision);
        let points = decision.and_then(|decision| decision.points);
        let stamp = Stamp {
            decided: points.is_some(),
            row: Fingerprint::of_row(&graded.student.id, &part.label),
            answer: graded.fingerprint(record, part),
        };
        table.push([
            Cell::from(graded.student.id.as_str()),
            Cell::from(&*graded.student.name),
            Cell::from(&*part.label),
            Cell::from(status(part)),
            Cell::from(part.answer.as_deref().map(as_cell)),
            Cell::from(why(part, wording)),
            Cell::from(graded.key(record, part)),
            Cell::from(part.mark.max.value()),
            Cell::from(points.map(|points| points.value())),
            Cell::from(decision.map(|decision| &*decision.comment)),
            Cell::from(stamp.to_string()),
        ]);
    }
    table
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
    match part
        .decided
        .as_deref()
        .map(|decided| (decided.since, &decided.decision))
    {
        Some((SinceDecision::AnswerChanged, decision)) => {
            fill("review.answer_changed", &as_cell(&decision.answer))
        }
        Some((SinceDecision::WorthChanged, decision)) => {
            fill("review.worth_changed", &decision.max.to_string())
        }
        Some((SinceDecision::AnswersMissing, decision)) => {
            fill("review.dormant", &as_cell(&decision.answer))
        }
        _ if part.mark.verdict == Verdict::Review => part.feedback.clone(),
        _ if part.answer.is_none() => fill("review.absent", ""),
        _ => fill("review.automatic", ""),
    }
}

/// An answer of any length as a cell that a spreadsheet will open and save again.
fn as_cell(answer: &str) -> String {
    on_one_line(answer, limits::ANSWER_CHARS)
}
