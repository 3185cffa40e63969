//! One student's marks, with the instructor's decisions laid over them.

use super::by_part::ByPart;

use super::class::StudentWork;
use super::decision::{AppliedDecision, Decision, Fingerprint};
use super::inbox::Submission;
use super::marks::Marks;
use crate::base::{Result, Wording, quoted_list};
use crate::course::{Record, Sheet, Student};
use crate::marking::{Mark, Marker, Verdict, doubt_one_answer_throughout};
use crate::problem::{Points, Share};

/// A student and the mark of each part of their sheet.
#[derive(Debug)]
pub(crate) struct Graded {
    pub student: Student,
    /// An index into the record's sheets; `None` where the student's variant is not known.
    pub sheet: Option<usize>,
    pub handed_in: bool,
    /// Where the answers that count were handed in through the server.
    pub receipt: Option<String>,
    /// Where they came from, if they count in place of a late hand-in through the server.
    pub earlier_work: Option<String>,
    pub late: Option<Lateness>,
    pub max: Points,
    pub parts: Vec<GradedPart>,
    /// Whether some marks rest on decisions about the answers that they follow from.
    follows_decisions: bool,
}

/// How late the answers that count were, under an assignment with a penalty.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lateness {
    pub periods: u32,
    /// Of the score.
    pub share: Share,
}

impl Lateness {
    fn of(record: &Record, work: &StudentWork) -> Option<Self> {
        let periods = work.submission.as_ref()?.periods_late;
        let share = record.settings.late?.share_for(periods);

        (periods > 0).then_some(Self { periods, share })
    }
}

#[derive(Debug)]
pub(crate) struct GradedPart {
    /// Such as `2a`.
    pub label: Box<str>,
    /// The problem's place on the sheet, from 0.
    pub place: usize,
    /// An index into the record's problems.
    pub problem: usize,
    /// The part's place in its problem, from 0.
    pub index: usize,
    /// As typed: empty for a part left blank, and `None` for a student who is absent.
    pub answer: Option<Box<str>>,
    pub mark: Mark,
    /// In Markdown.
    pub feedback: Box<str>,
    /// The decision about this very answer.
    pub decided: Option<Box<AppliedDecision>>,
    /// The decision about this part for everyone who handed in, to which `decided` is preferred.
    pub decided_for_all: Option<Box<AppliedDecision>>,
}

/// Whether a student has a grade, and if not, why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// They have a total.
    Graded,
    /// Nothing was handed in.
    Absent,
    /// Answers came, but not which variant they are to.
    NoVariant,
}

impl Status {
    /// Its name in JSON and in tables.
    pub fn name(self) -> &'static str {
        match self {
            Self::Graded => "graded",
            Self::Absent => "absent",
            Self::NoVariant => "no-variant",
        }
    }
}

impl Graded {
    pub fn mark(record: &Record, work: &StudentWork, wording: &Wording) -> Result<Self> {
        let sheet = work.sheet.map(|sheet| &record.sheets[sheet]);
        let parts = match sheet {
            Some(sheet) => mark_sheet(record, sheet, work.submission.as_ref(), &[], wording)?,
            None => Vec::new(),
        };

        // Every sheet of an assignment is worth the same, so any will do for a student without one.
        let any_sheet = sheet.or(record.sheets.first());
        Ok(Self {
            student: work.student.clone(),
            sheet: work.sheet,
            handed_in: work.submission.is_some(),
            receipt: work.submission.as_ref().and_then(|it| it.receipt.clone()),
            earlier_work: work.origin_in_place_of_hand_in(),
            max: any_sheet.map_or(Points::ZERO, |sheet| record.points(sheet)),
            parts,
            late: Lateness::of(record, work),
            follows_decisions: false,
        })
    }

    /// Marks again the answers that were held for others, now that the instructor has decided on
    /// some.
    pub fn follow_decisions(
        &mut self,
        record: &Record,
        work: &StudentWork,
        wording: &Wording,
    ) -> Result<()> {
        let settled = |part: &GradedPart| {
            if part.awaits_review() {
                None
            } else {
                part.decided_points()
            }
        };
        let decided: Vec<Option<Points>> = self.parts.iter().map(settled).collect();

        let has_held = self.parts.iter().any(|part| part.mark.is_held());
        self.follows_decisions |= has_held && decided.iter().any(Option::is_some);
        let (Some(sheet), true) = (self.sheet, self.follows_decisions) else {
            return Ok(());
        };

        let marked = mark_sheet(
            record,
            &record.sheets[sheet],
            work.submission.as_ref(),
            &decided,
            wording,
        )?;
        for (part, again) in self.parts.iter_mut().zip(marked) {
            part.mark = again.mark;
            part.feedback = again.feedback;
        }
        Ok(())
    }

    /// A warning about answers to parts that only other students' sheets have.
    pub fn surplus(&self, work: &StudentWork) -> Option<String> {
        self.sheet?;
        let answered = work.submission.as_ref()?.answers.keys();
        let labels = quoted_list(answered.filter(|label| self.part(label).is_none()));

        let id = &self.student.id;
        (!labels.is_empty())
            .then(|| format!("{id} answered {labels}, which their sheet does not have"))
    }

    pub fn part(&self, label: &str) -> Option<&GradedPart> {
        self.parts.iter().find(|part| *part.label == *label)
    }

    /// The score less any penalty.
    pub fn total(&self) -> Option<Points> {
        Some(self.score()? - self.penalty())
    }

    /// What late work has cost.
    pub fn penalty(&self) -> Points {
        match (self.late, self.score()) {
            (Some(late), Some(score)) => score.times(late.share),
            _ => Points::ZERO,
        }
    }

    /// The sum of the parts; `None` where nothing was handed in and nothing decided.
    pub fn score(&self) -> Option<Points> {
        self.parts
            .iter()
            .filter_map(GradedPart::points)
            .reduce(|sum, points| sum + points)
    }

    /// The student's line of the gradebook.
    pub fn marks(&self) -> Marks {
        let mut parts = ByPart::with_capacity(self.parts.len());
        for part in &self.parts {
            if let Some(points) = part.points() {
                parts.push(&part.label, points);
            }
        }

        Marks {
            name: self.student.name.clone(),
            total: self.total(),
            max: self.max,
            parts,
            penalty: self.penalty(),
            earlier_work: self.earlier_work.clone(),
            is_provisional: self.awaiting_review().next().is_some()
                || self.status() == Status::NoVariant,
        }
    }

    pub fn status(&self) -> Status {
        match self.total() {
            Some(_) => Status::Graded,
            None if self.handed_in => Status::NoVariant,
            None => Status::Absent,
        }
    }

    pub fn awaiting_review(&self) -> impl Iterator<Item = &GradedPart> {
        self.parts.iter().filter(|part| part.awaits_review())
    }

    /// The variant that the student was graded on, where it is not their own id.
    pub fn variant<'r>(&self, record: &'r Record) -> Option<&'r str> {
        let issued_to = &record.sheets[self.sheet?].student.id;
        (*issued_to != self.student.id).then(|| issued_to.as_str())
    }

    /// Tells whether a part's answer, or the sheet, has changed; `None` for a student who is
    /// absent.
    pub(super) fn fingerprint(&self, record: &Record, part: &GradedPart) -> Option<Fingerprint> {
        let sheet = &record.sheets[self.sheet?];
        Some(Fingerprint::of_answer(&sheet.code, part.answer.as_ref()?))
    }

    /// Whether `decision` is about another answer than the one that was handed in online.
    pub(super) fn has_replaced(
        &self,
        record: &Record,
        part: &GradedPart,
        decision: &Decision,
    ) -> bool {
        self.receipt.is_some()
            && decision.fingerprint.is_some()
            && decision.fingerprint != self.fingerprint(record, part)
    }

    /// A part's key, as a student would type it.
    pub fn key<'r>(&self, record: &'r Record, part: &GradedPart) -> &'r str {
        self.sheet.map_or("", |sheet| {
            &record.sheets[sheet].items[part.place].keys[part.index]
        })
    }
}

/// `decided` has the instructor's points for each part of the sheet, or is empty.
fn mark_sheet(
    record: &Record,
    sheet: &Sheet,
    submission: Option<&Submission>,
    decided: &[Option<Points>],
    wording: &Wording,
) -> Result<Vec<GradedPart>> {
    let problems = record.solve_stored(sheet)?;
    let answer_to = |label: &str| submission?.answers.get(label);

    let mut marks = Vec::new();
    let mut typed = Vec::new();
    for problem in &problems {
        let answers: Vec<_> = problem.parts().map(|part| answer_to(&part.label)).collect();
        let marker = Marker {
            instance: &problem.instance,
            terms: &problem.assigned.terms,
            marking: &record.settings.marking,
        };
        marks.extend(marker.mark(&answers, decided.get(marks.len()..).unwrap_or_default()));
        typed.extend(answers.into_iter().flatten());
    }
    doubt_one_answer_throughout(&typed, &mut marks);

    let mut parts = Vec::with_capacity(marks.len());
    let mut marks = marks.into_iter();
    for (place, problem) in problems.iter().enumerate() {
        for (index, (part, mark)) in problem.parts().zip(&mut marks).enumerate() {
            let text = answer_to(&part.label)
                .map(ToString::to_string)
                .unwrap_or_default();
            parts.push(GradedPart {
                label: part.label.into(),
                place,
                problem: sheet.items[place].problem,
                index,
                answer: submission.is_some().then_some(text.into()),
                feedback: mark.feedback(&problem.instance, wording)?.into(),
                mark,
                decided: None,
                decided_for_all: None,
            });
        }
    }
    Ok(parts)
}

impl GradedPart {
    /// The decision whose points count.
    pub fn deciding(&self) -> Option<&AppliedDecision> {
        let both = self.decided.iter().chain(&self.decided_for_all);
        both.map(Box::as_ref).find(|it| it.points().is_some())
    }

    /// The instructor's points, where they count.
    pub fn decided_points(&self) -> Option<Points> {
        Some(self.deciding()?.points()?.min(self.mark.max))
    }

    /// The points that count; `None` for a student who is absent.
    pub fn points(&self) -> Option<Points> {
        self.decided_points()
            .or(self.answer.as_ref().map(|_| self.mark.points))
    }

    pub fn awaits_review(&self) -> bool {
        match self.deciding() {
            Some(decided) => decided.is_outdated(),
            None => self.mark.verdict == Verdict::Review,
        }
    }

    pub fn comment(&self) -> Option<&str> {
        let own = self.decided.as_deref().and_then(AppliedDecision::comment);
        let has_own_points = self
            .decided
            .as_ref()
            .is_some_and(|it| it.points().is_some());

        match &self.decided_for_all {
            Some(for_all) if own.is_none() && !has_own_points => for_all.comment(),
            _ => own,
        }
    }

    /// The name of the mistake that the answer matches.
    pub fn mistake<'r>(&self, record: &'r Record) -> Option<&'r str> {
        self.mark.mistake(&record.problems[self.problem].template)
    }
}
