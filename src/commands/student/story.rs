//! The events of the ledger that bear on one student, in words.

use serde::Serialize;

use crate::course::Student;
use crate::grading::history::{Event, History};
use crate::grading::inbox::HandingIn;
use crate::grading::{Marks, Revision};
use crate::problem::Points;

/// One line of a student's history.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Happening {
    /// When it was recorded, such as `2026-11-26T08:00:00Z`; `None` if before there was a ledger.
    pub time: Option<String>,
    /// What sort of thing it is.
    pub kind: HappeningKind,
    /// What happened.
    pub text: String,
}

/// The sorts of thing that a student's history holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum HappeningKind {
    /// Answers came, whether or not they count.
    Submission,
    /// The instructor made, changed or withdrew a decision.
    Decision,
    /// Their line in the gradebook changed.
    Grade,
    /// They were given an extension, a corrected id or a link, or were dropped or taken back.
    Change,
}

/// Oldest first.
pub(super) fn of(student: &Student, history: &History) -> Vec<Happening> {
    let mut story = Vec::new();

    for (time, event) in history.events() {
        let is_theirs = match event.student() {
            Some(id) => student.goes_by(id),
            None => matches!(event, Event::Decided(_)),
        };

        if is_theirs && let Some((kind, text)) = told(event) {
            let time = time.map(str::to_owned);
            story.push(Happening { time, kind, text });
        }
    }
    story
}

fn told(event: Event) -> Option<(HappeningKind, String)> {
    let change = |text: String| (HappeningKind::Change, text);

    Some(match event {
        Event::HandedIn { work, .. } => (HappeningKind::Submission, handed_in(&work)),
        Event::HandedInOnline { work, .. } => {
            let work = HandingIn {
                origin: work.origin(),
                time: Some(work.time),
                answers: work.answers.into(),
            };
            (HappeningKind::Submission, handed_in(&work))
        }
        Event::LinkMade { .. } => change("given a link".to_owned()),
        Event::HadKeys { .. } => change("the keys were open to them".to_owned()),
        Event::Decided(revision) => (HappeningKind::Decision, decided(&revision)),
        Event::Marked { marks, .. } => (HappeningKind::Grade, marked(&marks?)),
        Event::Extended { until, .. } => change(format!("given until {until}")),
        Event::Renamed { student, to } => change(format!("renamed from {student} to {to}")),
        Event::Dropped { .. } => change("dropped".to_owned()),
        Event::Restored { .. } => change("taken back into the class".to_owned()),
        _ => return None,
    })
}

fn handed_in(work: &HandingIn) -> String {
    let mut text = "handed in".to_owned();
    if let Some(time) = work.time {
        text += &format!(" at {time}");
    }
    text += &format!(" ({})", work.origin);

    for (label, answer) in &work.answers {
        text += &format!("\n{label}: {answer}");
    }
    text
}

fn decided(revision: &Revision) -> String {
    let label = &revision.subject.part;
    let whom = match revision.subject.student {
        Some(_) => "",
        None => " for everyone who handed in",
    };
    let Some(decision) = &revision.decision else {
        return format!("decision on {label}{whom} withdrawn");
    };

    let mut text = match decision.points {
        Some(points) => format!("{label} decided{whom}: {points} of {}", decision.max),
        None => format!("{label} commented on{whom}"),
    };
    if !decision.answer.is_empty() {
        text += &format!(", answered `{}`", decision.answer);
    }
    text += &format!(" ({})", revision.typed_in.file);
    if !decision.comment.is_empty() {
        text += &format!("\n{}", decision.comment);
    }
    text
}

fn marked(marks: &Marks) -> String {
    let Some(total) = marks.total else {
        return "no grade".to_owned();
    };

    let mut text = format!("graded {total} of {}", marks.max);
    if marks.penalty > Points::ZERO {
        text += &format!(", after losing {} for lateness", marks.penalty);
    }
    if marks.is_provisional {
        text += ", provisionally";
    }
    if let Some(origin) = &marks.earlier_work {
        text += &format!("\nwhat counts is {origin}; the later answers are late and earn no more");
    }
    text
}
