//! One student's marks, with the instructor's decisions laid over them.

use super::class::StudentWork;
use super::decision::{AppliedDecision, Fingerprint};
use crate::base::{Result, Wording, quoted_list};
use crate::course::{Record, Student, part_label};
use crate::marking::{Mark, Marker, Verdict};
use crate::problem::Points;

/// A student and the mark of each part of their sheet.
#[derive(Debug)]
pub(crate) struct Graded {
    pub student: Student,
    /// An index into the record's sheets; `None` where the student's variant is not known.
    pub sheet: Option<usize>,
    pub handed_in: bool,
    pub max: Points,
    pub parts: Vec<GradedPart>,
}

#[derive(Debug)]
pub(crate) struct GradedPart {
    /// Such as `2a`.
    pub label: String,
    /// The problem's place on the sheet, from 0.
    pub place: usize,
    /// An index into the record's problems.
    pub problem: usize,
    /// The part's place in its problem, from 0.
    pub index: usize,
    /// As typed: empty for a part left blank, and `None` for a student who is absent.
    pub answer: Option<String>,
    pub mark: Mark,
    /// In Markdown.
    pub feedback: String,
    pub decided: Option<Box<AppliedDecision>>,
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
    pub(crate) fn mark(record: &Record, entrant: &StudentWork, wording: &Wording) -> Result<Self> {
        let sheet = entrant.sheet.map(|sheet| &record.sheets[sheet]);
        let submission = entrant.submission.as_ref();
        let mut parts = Vec::with_capacity(
            sheet
                .iter()
                .flat_map(|sheet| &sheet.items)
                .map(|item| item.keys.len())
                .sum(),
        );
        let problems = sheet
            .map(|sheet| record.solve_stored(sheet))
            .transpose()?
            .unwrap_or_default();
        for (problem, item) in problems
            .iter()
            .zip(sheet.iter().flat_map(|sheet| &sheet.items))
        {
            let labels: Vec<String> = (0..item.keys.len())
                .map(|index| part_label(problem.number, index))
                .collect();
            let answers: Vec<_> = labels
                .iter()
                .map(|label| submission?.answers.get(label))
                .collect();
            let (instance, terms) = (&problem.instance, &problem.assigned.terms);
            let marks = Marker {
                instance,
                terms,
                marking: &record.settings.marking,
            }
            .mark(&answers);
            for (index, (label, mark)) in labels.into_iter().zip(marks).enumerate() {
                parts.push(GradedPart {
                    label,
                    place: problem.number - 1,
                    problem: item.problem,
                    index,
                    answer: submission
                        .map(|_| answers[index].map(ToString::to_string).unwrap_or_default()),
                    feedback: mark.feedback(instance, wording)?,
                    mark,
                    decided: None,
                });
            }
        }
        // Every sheet of an assignment is worth the same, so any will do for a student without one.
        let max = sheet
            .or(record.sheets.first())
            .map_or(Points::ZERO, |sheet| record.points(sheet));
        Ok(Self {
            student: entrant.student.clone(),
            sheet: entrant.sheet,
            handed_in: submission.is_some(),
            max,
            parts,
        })
    }

    /// A warning about answers to parts that only other students' sheets have.
    pub(crate) fn surplus(&self, entrant: &StudentWork) -> Option<String> {
        let answered = entrant
            .submission
            .as_ref()
            .filter(|_| self.sheet.is_some())?
            .answers
            .keys();
        let labels = quoted_list(answered.filter(|label| self.part(label).is_none()));
        (!labels.is_empty()).then(|| {
            format!(
                "{} answered {labels}, which their sheet does not have",
                self.student.id
            )
        })
    }

    pub fn part(&self, label: &str) -> Option<&GradedPart> {
        self.parts.iter().find(|part| part.label == label)
    }

    /// `None` where nothing was handed in and nothing decided.
    pub fn total(&self) -> Option<Points> {
        self.parts
            .iter()
            .filter_map(GradedPart::points)
            .reduce(|sum, points| sum + points)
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
        Some(&record.sheets[self.sheet?].student.id)
            .filter(|id| **id != self.student.id)
            .map(|id| id.as_str())
    }

    /// Tells whether a part's answer, or the sheet, has changed; `None` for a student who is absent.
    pub(super) fn fingerprint(&self, record: &Record, part: &GradedPart) -> Option<Fingerprint> {
        let sheet = &record.sheets[self.sheet?];
        Some(Fingerprint::of_answer(&sheet.code, part.answer.as_ref()?))
    }

    /// A part's key, as a student would type it.
    pub fn key<'r>(&self, record: &'r Record, part: &GradedPart) -> &'r str {
        self.sheet.map_or("", |sheet| {
            &record.sheets[sheet].items[part.place].keys[part.index]
        })
    }
}

impl GradedPart {
    /// The instructor's points, where they count.
    pub fn decided_points(&self) -> Option<Points> {
        self.decided
            .as_ref()?
            .points()
            .map(|points| points.min(self.mark.max))
    }

    /// The points that count; `None` for a student who is absent.
    pub fn points(&self) -> Option<Points> {
        self.decided_points()
            .or(self.answer.as_ref().map(|_| self.mark.points))
    }

    pub fn awaits_review(&self) -> bool {
        match self.decided_points() {
            Some(_) => self
                .decided
                .as_ref()
                .is_some_and(|decided| decided.is_outdated()),
            None => self.mark.verdict == Verdict::Review,
        }
    }

    pub fn comment(&self) -> Option<&str> {
        self.decided.as_ref()?.comment()
    }

    /// The name of the mistake that the answer matches.
    pub fn mistake<'r>(&self, record: &'r Record) -> Option<&'r str> {
        self.mark.mistake(&record.problems[self.problem].template)
    }
}
