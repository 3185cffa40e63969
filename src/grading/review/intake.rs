//! Gathers the decisions that one run finds typed, in however many files.

use std::collections::{BTreeMap, HashMap};

use super::merge::Typed;
use super::students::not_in_class;
use crate::base::{Error, Result, did_you_mean};
use crate::course::{Record, StudentId};
use crate::grading::decision::Decision;
use crate::grading::decisions::{Revision, Round, Subject, TypedIn};
use crate::grading::graded::{Graded, GradedPart};
use crate::grading::history::State;
use crate::grading::inbox::excerpt;
use crate::problem::Points;

/// What typing is checked against, and what has come of it so far.
pub(super) struct Intake<'a> {
    pub record: &'a Record,
    pub state: &'a State,
    pub class: &'a [Graded],
    by_id: HashMap<&'a StudentId, &'a Graded>,
    revisions: BTreeMap<Subject, Revision>,
    pub warnings: Vec<String>,
}

impl<'a> Intake<'a> {
    pub fn new(record: &'a Record, state: &'a State, class: &'a [Graded]) -> Self {
        let by_id = class.iter().map(|graded| (&graded.student.id, graded));

        Self {
            record,
            state,
            class,
            by_id: by_id.collect(),
            revisions: BTreeMap::new(),
            warnings: Vec::new(),
        }
    }

    /// The decision that stood before this run.
    pub fn stored(&self, subject: &Subject) -> Option<&'a Decision> {
        self.state.decisions.get(subject)
    }

    /// The decision that stands with what this run has taken in so far.
    pub fn latest(&self, subject: &Subject) -> Option<&Decision> {
        match self.revisions.get(subject) {
            Some(revision) => revision.decision.as_ref(),
            None => self.stored(subject),
        }
    }

    /// Whether the stored decision is about an answer that a hand-in online has replaced.
    pub fn is_replaced(&self, subject: &Subject) -> bool {
        let (Some(id), Some(stored)) = (&subject.student, self.stored(subject)) else {
            return false;
        };

        let found = self.part(id, &subject.part);
        found.is_ok_and(|(graded, part)| graded.has_replaced(self.record, part, stored))
    }

    /// As [`Self::latest`], but nothing for an answer that has been replaced online.
    pub fn standing(&self, subject: &Subject) -> Typed {
        if self.is_replaced(subject) && !self.is_revised(subject) {
            return Typed::default();
        }
        Typed::of(self.latest(subject))
    }

    pub fn is_revised(&self, subject: &Subject) -> bool {
        self.revisions.contains_key(subject)
    }

    /// Makes `decision` the one that stands, unless it does already.
    pub fn revise(
        &mut self,
        subject: Subject,
        decision: Option<Decision>,
        typed_in: &TypedIn,
    ) -> Result<()> {
        if decision.as_ref() == self.stored(&subject) {
            return Ok(());
        }
        if let Some(other) = self.revisions.get(&subject) {
            return agree(other, decision.as_ref());
        }

        self.overrule(subject, decision, typed_in);
        Ok(())
    }

    /// As [`Self::revise`], but in place of whatever else this run has found.
    pub fn overrule(&mut self, subject: Subject, decision: Option<Decision>, typed_in: &TypedIn) {
        if decision.as_ref() == self.latest(&subject) {
            return;
        }

        let Round(last_round) = self.state.decisions.round();
        let revision = Revision {
            subject: subject.clone(),
            decision,
            round: Round(last_round.saturating_add(1)),
            typed_in: typed_in.clone(),
        };
        self.revisions.insert(subject, revision);
    }

    pub fn into_revisions(self) -> Vec<Revision> {
        self.revisions.into_values().collect()
    }

    /// A decision about the answer that this run has.
    pub fn decision(&self, subject: &Subject, typed: Typed) -> Result<Decision> {
        let label = &subject.part;
        let mut decision = Decision {
            points: typed.points,
            comment: typed.comment,
            max: Points::ZERO,
            answer: String::new(),
            fingerprint: None,
        };

        if let Some(id) = &subject.student {
            let (graded, part) = self.part(id, label)?;
            decision.max = part.mark.max;
            decision.answer = part.answer.as_deref().unwrap_or_default().to_owned();
            decision.fingerprint = graded.fingerprint(self.record, part);
        } else {
            decision.max = self.worth_of(label)?;
        }

        let max = decision.max;
        if let Some(points) = decision.points
            && points > max
        {
            let message = format!("{points} points are more than the {max} that {label} is worth");
            return Err(Error::new(message).help(format!("give from 0 to {max}")));
        }
        Ok(decision)
    }

    pub fn worth_of(&self, label: &str) -> Result<Points> {
        self.record.worth_of(label).ok_or_else(|| {
            Error::new(format!("no sheet has a part `{}`", excerpt(label)))
                .help(did_you_mean(label, self.record.labels()))
        })
    }

    fn part(&self, id: &StudentId, label: &str) -> Result<(&'a Graded, &'a GradedPart)> {
        let Some(&graded) = self.by_id.get(id) else {
            return Err(not_in_class(self.record, id));
        };
        if let Some(part) = graded.part(label) {
            return Ok((graded, part));
        }

        if graded.sheet.is_none() {
            let message = format!("it is not known which variant {id} was handed");
            let remedy = "state it in the roster's `variant` column, or delete the row";
            return Err(Error::new(message).help(remedy));
        }
        let labels = graded.parts.iter().map(|part| &part.label);
        let message = format!("the sheet of {id} has no part `{}`", excerpt(label));
        Err(Error::new(message).help(did_you_mean(label, labels)))
    }
}

/// Two files may both decide one part, if they say the same.
fn agree(first: &Revision, second: Option<&Decision>) -> Result<()> {
    let there = Typed::of(first.decision.as_ref());
    let here = Typed::of(second);
    if here.points == there.points && (here.comment.is_empty() || here.comment == there.comment) {
        return Ok(());
    }

    let message = format!(
        "{} is decided otherwise in {}",
        first.subject, first.typed_in.file
    );
    Err(Error::new(message).help("make the two agree, or undo one of them"))
}
