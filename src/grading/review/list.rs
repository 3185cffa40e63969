//! Writes `review.csv`: what awaits a person first, then what they have decided.

use indexmap::IndexMap;

use super::apply::for_everyone;
use super::like_answers::{likeness, shared_key};
use super::stamp::Stamp;
use crate::base::{Wording, limits};
use crate::course::Record;
use crate::grading::decision::{AppliedDecision, Fingerprint, SinceDecision};
use crate::grading::decisions::{Decisions, EVERYONE, Round};
use crate::grading::graded::{Graded, GradedPart};
use crate::grading::inbox::on_one_line;
use crate::marking::Verdict;
use crate::problem::Points;
use crate::table::{Cell, Table};

pub(super) const HEADINGS: [&str; 11] = [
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

/// Every status that a row is written with.
pub(super) const STATUSES: [&str; 6] = ["open", "like", "changed", "absent", "decided", "comment"];

/// One part of one student's sheet.
pub(super) type Listed<'a> = (&'a Graded, &'a GradedPart);

/// The cells of a row, in the order of the headings.
type Cells = [Cell; HEADINGS.len()];

struct Rows<'a> {
    record: &'a Record,
    wording: &'a Wording,
    round: Round,
}

pub(crate) fn table(
    record: &Record,
    students: &[Graded],
    decisions: &Decisions,
    wording: &Wording,
) -> Table {
    let round = decisions.round();
    let rows = Rows {
        record,
        wording,
        round,
    };
    let mut table = Table::new(HEADINGS);

    for (likeness, group) in open_groups(record, students) {
        if group.len() > 1 {
            table.push(rows.for_like_answers(likeness, &group));
        }
        for listed in group {
            table.push(rows.for_student(listed));
        }
    }

    for (label, applied) in for_everyone(decisions, record) {
        table.push(rows.for_everyone(&label, &applied));
    }
    for (graded, part) in all_parts(students) {
        if part.decided.is_some() && !is_open(part) {
            table.push(rows.for_student((graded, part)));
        }
    }
    table
}

pub(super) fn all_parts(students: &[Graded]) -> impl Iterator<Item = Listed<'_>> {
    let class = students.iter();
    class.flat_map(|graded| graded.parts.iter().map(move |part| (graded, part)))
}

/// Whether the part needs a person, other than through the row for everyone.
pub(super) fn is_open(part: &GradedPart) -> bool {
    let has_own_points = part
        .decided
        .as_ref()
        .is_some_and(|it| it.points().is_some());
    part.awaits_review() && (has_own_points || part.decided_points().is_none())
}

/// What is open, with like answers together where the first of them stands.
pub(super) fn open_groups<'a>(
    record: &Record,
    students: &'a [Graded],
) -> Vec<(Fingerprint, Vec<Listed<'a>>)> {
    let mut groups: IndexMap<_, Vec<Listed<'a>>> = IndexMap::new();

    for (graded, part) in all_parts(students).filter(|(_, part)| is_open(part)) {
        let alone = Fingerprint::of_row(graded.student.id.as_str(), &part.label);
        let likeness = match likeness(record, graded, part) {
            Some(likeness) if part.decided_points().is_none() => likeness,
            _ => alone,
        };

        let group = groups.entry((&part.label, likeness)).or_default();
        group.push((graded, part));
    }

    let groups = groups.into_iter();
    groups
        .map(|((_, likeness), group)| (likeness, group))
        .collect()
}

impl Rows<'_> {
    fn for_student(&self, (graded, part): Listed<'_>) -> Cells {
        let id = graded.student.id.as_str();
        let decision = part.decided.as_ref().map(|decided| &decided.decision);
        let points = decision.and_then(|decision| decision.points);
        let answer = graded.fingerprint(self.record, part);

        [
            Cell::from(id),
            Cell::from(graded.student.name.as_str()),
            Cell::from(&*part.label),
            Cell::from(status(part)),
            Cell::from(part.answer.as_deref().map(as_cell)),
            Cell::from(why(part, self.wording)),
            Cell::from(graded.key(self.record, part)),
            Cell::from(part.mark.max.value()),
            Cell::from(points.map(Points::value)),
            Cell::from(decision.map(|decision| decision.comment.as_str())),
            self.stamp(id, &part.label, points, answer),
        ]
    }

    fn for_like_answers(&self, likeness: Fingerprint, group: &[Listed<'_>]) -> Cells {
        let (graded, part) = group[0];
        let count = group.len().to_string();

        [
            Cell::from(EVERYONE),
            Cell::from(self.wording.fill("review.like", &[("count", &count)])),
            Cell::from(&*part.label),
            Cell::from("like"),
            Cell::from(part.answer.as_deref().map(as_cell)),
            Cell::from(why(part, self.wording)),
            Cell::from(shared_key(self.record, graded, part)),
            Cell::from(part.mark.max.value()),
            Cell::Blank,
            Cell::Blank,
            self.stamp(EVERYONE, &part.label, None, Some(likeness)),
        ]
    }

    fn for_everyone(&self, label: &str, applied: &AppliedDecision) -> Cells {
        let decision = &applied.decision;
        let worth_then = decision.max.to_string();

        let (status, why) = if applied.is_outdated() {
            let slots = [("then", worth_then.as_str())];
            ("changed", self.wording.fill("review.worth_changed", &slots))
        } else if decision.points.is_some() {
            ("decided", String::new())
        } else {
            ("comment", String::new())
        };

        [
            Cell::from(EVERYONE),
            Cell::from(self.wording.get("review.everyone")),
            Cell::from(label),
            Cell::from(status),
            Cell::Blank,
            Cell::from(why),
            Cell::Blank,
            Cell::from(self.record.worth_of(label).map(Points::value)),
            Cell::from(decision.points.map(Points::value)),
            Cell::from(decision.comment.as_str()),
            self.stamp(EVERYONE, label, decision.points, None),
        ]
    }

    fn stamp(
        &self,
        id: &str,
        label: &str,
        points: Option<Points>,
        answer: Option<Fingerprint>,
    ) -> Cell {
        let stamp = Stamp {
            decided: points.is_some(),
            row: Fingerprint::of_row(id, label),
            answer,
            written_after: self.round,
        };
        Cell::from(stamp.to_string())
    }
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

    if let Some(decided) = part.deciding().or(part.decided.as_deref()) {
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
        part.feedback.to_string()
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
