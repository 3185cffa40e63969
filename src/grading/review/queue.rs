//! The review list as the instructor's page shows it, and the decisions that are made there.

use indexmap::IndexMap;
use serde::Serialize;

use super::intake::Intake;
use super::like_answers::likeness;
use super::list::{Listed, all_parts, is_open, open_groups, why};
use super::merge::Typed;
use crate::base::{Result, Wording, limits};
use crate::course::{Digest, Record};
use crate::grading::decision::Fingerprint;
use crate::grading::decisions::{Decisions, Revision, Round, Subject, TypedIn};
use crate::grading::graded::{Graded, GradedPart};
use crate::grading::history::State;
use crate::grading::inbox::on_one_line;
use crate::problem::Points;
use crate::units::text::normalize;

/// What a student's history gives as the place of such a decision.
const PLACE: &str = "the instructor's page";
const REFERENCE_LENGTH: usize = 16;

/// One answer, or several that are alike, which one decision settles.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Case {
    /// It changes with the answer, and with any decision on it.
    pub reference: String,
    pub label: String,
    /// The problem's title, and in Markdown what the part asks of the first student.
    pub title: String,
    pub prompt: String,
    pub is_open: bool,
    /// It may be open too, if the answer has changed since.
    pub is_decided: bool,
    /// Each id, with the name if there is one.
    pub students: Vec<String>,
    pub answer: String,
    pub why: String,
    /// `None` where the students have different keys.
    pub key: Option<String>,
    pub max: Points,
    pub points: Option<Points>,
    pub comment: String,
}

/// What the instructor says of a case.
#[derive(Clone, Debug)]
pub(crate) struct Ruling {
    pub reference: String,
    /// `None` withdraws the decision and its comment.
    pub points: Option<Points>,
    pub comment: String,
}

/// The parts that make up a case.
struct Group<'a> {
    members: Vec<Listed<'a>>,
    likeness: Fingerprint,
    /// When they were decided, unless they are open.
    decided_in: Option<Round>,
}

/// What awaits a person, and then what has been decided, latest first.
pub(crate) fn cases(
    record: &Record,
    class: &[Graded],
    decisions: &Decisions,
    wording: &Wording,
) -> Result<Vec<Case>> {
    let groups = groups(record, class, decisions);
    groups.iter().map(|it| it.case(record, wording)).collect()
}

/// The revisions that a ruling makes; `None` if its case is no longer as it was shown.
pub(crate) fn rule(
    ruling: &Ruling,
    record: &Record,
    state: &State,
    class: &[Graded],
) -> Result<Option<Vec<Revision>>> {
    let groups = groups(record, class, &state.decisions);
    let Some(group) = groups.iter().find(|it| it.reference() == ruling.reference) else {
        return Ok(None);
    };

    let typed_in = TypedIn {
        file: PLACE.to_owned(),
        written_after: Some(state.decisions.round()),
        for_like_answers: group.members.len() > 1,
    };
    let shown_comment = group.comment();
    let mut intake = Intake::new(record, state, class);

    for listed in &group.members {
        let subject = subject_of(*listed);
        if ruling.points.is_none() {
            intake.overrule(subject, None, &typed_in);
            continue;
        }

        // A comment that the page did not show is the student's own, and stays.
        let own_comment = comment_on(*listed);
        let comment = if own_comment == shown_comment || own_comment.is_empty() {
            &ruling.comment
        } else {
            own_comment
        };

        let typed = Typed {
            points: ruling.points,
            comment: comment.to_owned(),
        };
        let decision = intake.decision(&subject, typed)?;
        intake.overrule(subject, Some(decision), &typed_in);
    }
    Ok(Some(intake.into_revisions()))
}

fn groups<'a>(record: &Record, class: &'a [Graded], decisions: &Decisions) -> Vec<Group<'a>> {
    let mut groups = Vec::new();
    for (likeness, members) in open_groups(record, class) {
        groups.push(Group {
            members,
            likeness,
            decided_in: None,
        });
    }

    groups.extend(decided_groups(record, class, decisions));
    groups
}

/// Like answers stay together if they were given the same points at the same time.
fn decided_groups<'a>(
    record: &Record,
    class: &'a [Graded],
    decisions: &Decisions,
) -> Vec<Group<'a>> {
    let mut groups = IndexMap::new();

    for (graded, part) in all_parts(class) {
        let Some(points) = part.decided.as_ref().and_then(|it| it.points()) else {
            continue;
        };
        if is_open(part) {
            continue;
        }

        let last = decisions.revisions(&subject_of((graded, part))).last();
        let round = last.map(|revision| revision.round).unwrap_or_default();
        let alone = Fingerprint::of_row(graded.student.id.as_str(), &part.label);
        let likeness = likeness(record, graded, part).unwrap_or(alone);

        let identity = (&part.label, likeness, round.0, points.to_string());
        let group = groups.entry(identity).or_insert(Group {
            members: Vec::new(),
            likeness,
            decided_in: Some(round),
        });
        group.members.push((graded, part));
    }

    let mut groups: Vec<Group<'a>> = groups.into_values().collect();
    groups.sort_by_key(|group| std::cmp::Reverse(group.decided_in));
    groups
}

fn subject_of((graded, part): Listed<'_>) -> Subject {
    Subject::of(&graded.student.id, &part.label)
}

fn comment_on<'a>((_, part): Listed<'a>) -> &'a str {
    match &part.decided {
        Some(decided) => &decided.decision.comment,
        None => "",
    }
}

fn prompt(record: &Record, (graded, part): Listed<'_>, wording: &Wording) -> Result<String> {
    let Some(sheet) = graded.sheet else {
        return Ok(String::new());
    };

    let problem = &record.solve(&record.sheets[sheet])?[part.place];
    let asked = &problem.assigned.template.parts[part.index];
    Ok(problem.instance.question(asked, wording)?.prompt)
}

/// What the list says of an outdated decision is about its columns, which the page does not have.
fn reason(part: &GradedPart, wording: &Wording) -> String {
    let Some(outdated) = part.deciding().filter(|it| it.is_outdated()) else {
        return why(part, wording);
    };

    let then = &outdated.decision;
    let slots = [
        ("answer", &*on_one_line(&then.answer, limits::ANSWER_CHARS)),
        ("points", &then.points.unwrap_or_default().to_string()),
        ("max", &then.max.to_string()),
        ("automatic", &part.mark.points.to_string()),
    ];
    wording.fill("instructor.outdated", &slots)
}

impl<'a> Group<'a> {
    fn reference(&self) -> String {
        let (_, part) = self.members[0];
        let answer = normalize(part.answer.as_deref().unwrap_or_default());
        let points = part.decided_points().map(Points::value);
        let round = self.decided_in.map(|round| round.0);

        let label = &part.label;
        let identity = format!("{label} {} {round:?} {points:?} {answer}", self.likeness.0);
        Digest::of(identity.as_bytes()).as_str()[..REFERENCE_LENGTH].to_owned()
    }

    /// The comment that all of them have, if they agree.
    fn comment(&self) -> &'a str {
        let first = comment_on(self.members[0]);
        let is_shared = self.members.iter().all(|it| comment_on(*it) == first);

        if is_shared { first } else { "" }
    }

    fn case(&self, record: &Record, wording: &Wording) -> Result<Case> {
        let (graded, part) = self.members[0];
        let answer = part.answer.as_deref().unwrap_or_default();
        let key = graded.key(record, part);
        let has_one_key = self
            .members
            .iter()
            .all(|(member, own)| member.key(record, own) == key);

        let mut students = Vec::new();
        for (member, _) in &self.members {
            let who = format!("{} {}", member.student.id, member.student.name);
            students.push(who.trim_end().to_owned());
        }

        let template = &record.problems[part.problem].template;
        Ok(Case {
            reference: self.reference(),
            label: part.label.to_string(),
            title: template.title_in(wording.lang()).to_owned(),
            prompt: prompt(record, (graded, part), wording)?,
            is_open: self.decided_in.is_none(),
            is_decided: part.decided_points().is_some(),
            students,
            answer: on_one_line(answer, limits::ANSWER_CHARS),
            why: reason(part, wording),
            key: has_one_key.then(|| key.to_owned()),
            max: part.mark.max,
            points: part.decided_points(),
            comment: self.comment().to_owned(),
        })
    }
}
