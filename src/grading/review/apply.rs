//! Lays the instructor's decisions over the marks.

use std::collections::BTreeSet;

use crate::base::{Result, Wording, quoted_list};
use crate::course::Record;
use crate::grading::class::StudentWork;
use crate::grading::decision::{AppliedDecision, Fingerprint, SinceDecision};
use crate::grading::decisions::{Decisions, Subject};
use crate::grading::graded::{Graded, GradedPart};
use crate::grading::inbox::{Submission, excerpt};

/// The decisions that stand, ready to be laid over any number of students' marks.
pub(crate) struct Standing<'a> {
    decisions: &'a Decisions,
    record: &'a Record,
    wording: &'a Wording,
    /// Finding these takes a look at every sheet, so it is done once.
    for_all: Vec<(String, AppliedDecision)>,
}

impl<'a> Standing<'a> {
    pub fn new(decisions: &'a Decisions, record: &'a Record, wording: &'a Wording) -> Self {
        Self {
            decisions,
            record,
            wording,
            for_all: for_everyone(decisions, record),
        }
    }

    /// Marks a student, and applies the decisions.
    pub fn grade(&self, work: &StudentWork) -> Result<Graded> {
        let mut graded = Graded::mark(self.record, work, self.wording)?;
        self.apply(&mut graded, work)?;
        Ok(graded)
    }

    /// Gives each mark the decisions that are about it, and marks the answers that waited for them.
    pub fn apply(&self, graded: &mut Graded, work: &StudentWork) -> Result<()> {
        for index in 0..graded.parts.len() {
            let part = &graded.parts[index];
            let own = own_decision(self.decisions, self.record, graded, work, part);
            let shared = self.for_all.iter().find(|(label, _)| *label == *part.label);

            let part = &mut graded.parts[index];
            part.decided = own.map(Box::new);
            part.decided_for_all = match shared {
                Some((_, applied)) if graded.handed_in => Some(Box::new(applied.clone())),
                _ => None,
            };
        }
        graded.follow_decisions(self.record, work, self.wording)
    }
}

fn own_decision(
    decisions: &Decisions,
    record: &Record,
    graded: &Graded,
    work: &StudentWork,
    part: &GradedPart,
) -> Option<AppliedDecision> {
    let subject = Subject::of(&graded.student.id, &part.label);
    let mut decision = decisions.get(&subject)?;
    if graded.has_replaced(record, part, decision) {
        decision = decisions.on_answer(&subject, graded.fingerprint(record, part))?;
    }

    let is_about = |later: &Submission| {
        let answer = later.answers.get(&*part.label).map(ToString::to_string);
        let code = graded.sheet.map_or("", |sheet| &record.sheets[sheet].code);
        decision.fingerprint == Some(Fingerprint::of_answer(code, &answer.unwrap_or_default()))
    };

    let mut since = decision.since(graded.fingerprint(record, part), part.mark.max);
    if since == SinceDecision::AnswerChanged && work.passed_over.iter().any(is_about) {
        since = SinceDecision::AnswersMissing;
    }
    Some(AppliedDecision {
        since,
        decision: decision.clone(),
    })
}

/// The decisions for everyone who handed in, by part label.
pub(super) fn for_everyone(
    decisions: &Decisions,
    record: &Record,
) -> Vec<(String, AppliedDecision)> {
    let mut applied = Vec::new();

    for label in record.labels() {
        if let Some(decision) = decisions.get(&Subject::everyone(&label)) {
            let worth = record.worth_of(&label).unwrap_or_default();
            let since = decision.since(None, worth);
            let decision = decision.clone();
            applied.push((label, AppliedDecision { decision, since }));
        }
    }
    applied
}

/// Warnings about the decisions that no longer fit what was graded.
pub(crate) fn misfits(decisions: &Decisions, record: &Record, students: &[Graded]) -> Vec<String> {
    let mut warnings = Vec::new();
    let mut counted = BTreeSet::new();

    for graded in students {
        for part in &graded.parts {
            let Some(applied) = part.decided.as_deref() else {
                // Online, it is in the ordinary course that a decided answer is replaced.
                if graded.receipt.is_some() {
                    counted.insert(Subject::of(&graded.student.id, &part.label));
                }
                continue;
            };

            let subject = Subject::of(&graded.student.id, &part.label);
            let change = what_changed(applied, part);
            warnings.extend(change.map(|change| still_counts(&subject, &change)));
            if applied.since != SinceDecision::AnswersMissing {
                counted.insert(subject);
            }
        }
    }

    for (label, applied) in for_everyone(decisions, record) {
        let subject = Subject::everyone(&label);
        if applied.is_outdated() {
            warnings.push(still_counts(&subject, "its worth has changed"));
        }
        counted.insert(subject);
    }

    let subjects = decisions.standing().map(|(subject, _)| subject);
    let idle = subjects.filter(|subject| !counted.contains(subject));
    let idle = quoted_list(idle.map(Subject::to_string));
    if !idle.is_empty() {
        warnings.push(format!(
            "the decisions on {idle} are kept but do not count, \
             because those answers are not in this run"
        ));
    }
    warnings
}

fn still_counts(subject: &Subject, change: &str) -> String {
    format!(
        "{subject}: {change} since your decision, which still counts; \
         in review.csv, change it or set its status to `ok`"
    )
}

fn what_changed(applied: &AppliedDecision, part: &GradedPart) -> Option<String> {
    let then = &applied.decision;
    let answer = part.answer.as_deref().unwrap_or_default();

    match applied.since {
        SinceDecision::Unchanged | SinceDecision::AnswersMissing => None,
        SinceDecision::AnswerChanged if answer == then.answer => {
            Some("the sheet has changed".to_owned())
        }
        SinceDecision::AnswerChanged => Some(format!(
            "the answer (then `{}`, now `{}`) has changed",
            excerpt(&then.answer),
            excerpt(answer)
        )),
        SinceDecision::WorthChanged => Some(format!(
            "its worth has changed from {} to {}",
            then.max, part.mark.max
        )),
    }
}
