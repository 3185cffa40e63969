//! The instructor's decisions, kept beside the record so that they outlive any list of them.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::stamp::Fingerprint;
use crate::base::{Error, Result, files, limits, quoted_list};
use crate::course::{Folder, Record, StudentId};
use crate::grading::graded::Graded;
use crate::grading::inbox::excerpt;
use crate::problem::Points;

/// The newest format of the file.
const FORMAT: u32 = 1;

/// What the instructor said about one answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Decision {
    /// `None` for a comment alone.
    pub points: Option<Points>,
    /// What the part was worth then.
    pub max: Points,
    pub comment: String,
    /// The answer then, for people to read.
    pub answer: String,
    /// The answer then, for comparing; `None` if the student was absent.
    pub fingerprint: Option<Fingerprint>,
}

/// How a decision relates to what is being graded now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Footing {
    Same,
    AnswerChanged,
    WorthChanged,
    /// The student's answers are not in this run's files. The decision waits for them.
    Dormant,
}

/// A decision as it bears on one run.
#[derive(Clone, Debug)]
pub(crate) struct Ruling {
    pub(super) decision: Decision,
    pub(super) footing: Footing,
}

impl Ruling {
    pub fn points(&self) -> Option<Points> {
        self.decision
            .points
            .filter(|_| self.footing != Footing::Dormant)
    }

    pub fn comment(&self) -> Option<&str> {
        Some(&*self.decision.comment)
            .filter(|comment| !comment.is_empty() && self.footing != Footing::Dormant)
    }

    /// Whether the answer, or what it is worth, has changed since the decision.
    pub fn is_outdated(&self) -> bool {
        matches!(self.footing, Footing::AnswerChanged | Footing::WorthChanged)
    }
}

/// By student, then by part label.
#[derive(Debug, Serialize, Deserialize)]
pub(in crate::grading) struct Decisions {
    format: u32,
    decisions: BTreeMap<StudentId, BTreeMap<String, Decision>>,
}

impl Decisions {
    fn path(folder: &Folder) -> PathBuf {
        folder.instructor().join("decisions.json")
    }

    pub fn read(folder: &Folder) -> Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let path = Self::path(folder);
        if !path.exists() {
            return Ok(Self {
                format: FORMAT,
                decisions: BTreeMap::new(),
            });
        }
        let json = files::read_text(&path, limits::RECORD_BYTES)?.text;
        let damaged = |cause: serde_json::Error| {
            Error::new(format!("{} is damaged: {cause}", path.display()))
                .help("restore it from a backup, or move it away: the decisions in review.csv are then read again")
        };
        match serde_json::from_str::<Version>(&json)
            .map_err(damaged)?
            .format
        {
            ..=FORMAT => serde_json::from_str(&json).map_err(damaged),
            newer => Err(Error::new(format!(
                "{} has format {newer}, from a newer strutset; this one reads format {FORMAT}",
                path.display()
            ))
            .help("upgrade strutset")),
        }
    }

    pub fn write(&self, folder: &Folder) -> Result<()> {
        let path = Self::path(folder);
        if self.decisions.is_empty() && !path.exists() {
            return Ok(());
        }
        let json = serde_json::to_string_pretty(self)
            .map_err(|cause| Error::new(format!("cannot write the decisions: {cause}")))?;
        files::write_atomic(&path, (json + "\n").as_bytes())
    }

    pub(super) fn students(&self) -> impl Iterator<Item = &StudentId> {
        self.decisions.keys()
    }

    pub(super) fn get(&self, student: &StudentId, label: &str) -> Option<&Decision> {
        self.decisions.get(student)?.get(label)
    }

    /// Replaces a decision, or withdraws it.
    pub(super) fn set(&mut self, student: StudentId, label: String, decision: Option<Decision>) {
        let parts = self.decisions.entry(student.clone()).or_default();
        match decision {
            Some(decision) => parts.insert(label, decision),
            None => parts.remove(&label),
        };
        if parts.is_empty() {
            self.decisions.remove(&student);
        }
    }

    /// Lays each decision over the mark that it is about.
    pub fn apply(&self, record: &Record, students: &mut [Graded]) {
        for graded in students {
            let Some(decisions) = self.decisions.get(&graded.student.id) else {
                continue;
            };
            for index in 0..graded.parts.len() {
                let part = &graded.parts[index];
                let Some(decision) = decisions.get(&part.label) else {
                    continue;
                };
                let footing = match Fingerprint::of_answer(record, graded, part) {
                    None if decision.fingerprint.is_some() => Footing::Dormant,
                    now if now != decision.fingerprint => Footing::AnswerChanged,
                    _ if decision.points.is_some() && decision.max != part.mark.max => {
                        Footing::WorthChanged
                    }
                    _ => Footing::Same,
                };
                graded.parts[index].ruling = Some(Box::new(Ruling {
                    decision: decision.clone(),
                    footing,
                }));
            }
        }
    }

    /// The decisions that no longer fit what was graded.
    pub fn warnings(&self, students: &[Graded]) -> Vec<String> {
        const REMEDY: &str = "in review.csv, change it or set its status to `ok`";
        let (mut warnings, mut counted) = (Vec::new(), HashSet::new());
        for (id, part) in students
            .iter()
            .flat_map(|graded| graded.parts.iter().map(|part| (&graded.student.id, part)))
        {
            let Some(Ruling { decision, footing }) = part.ruling.as_deref() else {
                continue;
            };
            let (label, now) = (&part.label, part.answer.as_deref().unwrap_or_default());
            match footing {
                Footing::Dormant => continue,
                Footing::Same => {}
                Footing::AnswerChanged => warnings.push(format!(
                    "{id} {label}: {} has changed since your decision, which still counts; {REMEDY}",
                    match now == decision.answer {
                        true => "the sheet".to_owned(),
                        false => format!("the answer (then `{}`, now `{}`)", excerpt(&decision.answer), excerpt(now)),
                    }
                )),
                Footing::WorthChanged => warnings.push(format!(
                    "{id} {label}: its worth has changed from {} to {} since your decision, which still counts; {REMEDY}",
                    decision.max, part.mark.max
                )),
            }
            counted.insert((id, label));
        }
        let all = self
            .decisions
            .iter()
            .flat_map(|(id, parts)| parts.keys().map(move |label| (id, label)));
        let idle = quoted_list(
            all.filter(|pair| !counted.contains(pair))
                .map(|(id, label)| format!("{id} {label}")),
        );
        if !idle.is_empty() {
            warnings.push(format!(
                "the decisions on {idle} are kept but do not count, because those answers are not in this run"
            ));
        }
        warnings
    }
}
