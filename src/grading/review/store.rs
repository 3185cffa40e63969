//! The instructor's decisions, kept beside the record so that they outlive any list of them.

use std::collections::{BTreeMap, HashSet};

use serde::{Deserialize, Serialize};

use crate::base::{Error, Result, Wording, files, limits, quoted_list};
use crate::course::{Folder, Record, StudentId, Update};
use crate::grading::class::StudentWork;
use crate::grading::decision::{AppliedDecision, Decision, SinceDecision};
use crate::grading::graded::{Graded, GradedPart};
use crate::grading::inbox::excerpt;

const FILE: &str = "instructor/decisions.json";
/// The newest format of the file.
const FORMAT: u32 = 1;

/// By student, then by part label.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Decisions {
    format: u32,
    decisions: BTreeMap<StudentId, BTreeMap<String, Decision>>,
}

impl Decisions {
    pub fn read(folder: &Folder) -> Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let path = folder.root().join(FILE);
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

    pub fn write(&self, update: &Update<'_>) -> Result<()> {
        let path = update.folder().root().join(FILE);
        if self.decisions.is_empty() && !path.exists() {
            return Ok(());
        }
        let json = serde_json::to_string_pretty(self)
            .map_err(|cause| Error::new(format!("cannot write the decisions: {cause}")))?;
        update.write_durably(FILE, (json + "\n").as_bytes())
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

    /// Lays each decision over the mark that it is about, and marks the answers that waited for it.
    pub fn apply(
        &self,
        record: &Record,
        students: &mut [Graded],
        class: &[StudentWork],
        wording: &Wording,
    ) -> Result<()> {
        for (graded, work) in students.iter_mut().zip(class) {
            let Some(decisions) = self.decisions.get(&graded.student.id) else {
                continue;
            };

            for index in 0..graded.parts.len() {
                let part = &graded.parts[index];
                let Some(decision) = decisions.get(&part.label) else {
                    continue;
                };

                let since = decision.since(graded.fingerprint(record, part), part.mark.max);
                let applied = AppliedDecision {
                    decision: decision.clone(),
                    since,
                };
                graded.parts[index].decided = Some(Box::new(applied));
            }
            graded.follow_decisions(record, work, wording)?;
        }
        Ok(())
    }

    /// The decisions that no longer fit what was graded.
    pub fn warnings(&self, students: &[Graded]) -> Vec<String> {
        let mut warnings = Vec::new();
        let mut counted = HashSet::new();

        for graded in students {
            let id = &graded.student.id;
            for part in &graded.parts {
                let Some(applied) = part.decided.as_deref() else {
                    continue;
                };
                if applied.since != SinceDecision::AnswersMissing {
                    counted.insert((id, &part.label));
                }
                if let Some(change) = what_changed(applied, part) {
                    warnings.push(format!(
                        "{id} {}: {change} since your decision, which still counts; \
                         in review.csv, change it or set its status to `ok`",
                        part.label
                    ));
                }
            }
        }

        let mut idle = Vec::new();
        for (id, parts) in &self.decisions {
            let labels = parts.keys().filter(|label| !counted.contains(&(id, label)));
            idle.extend(labels.map(|label| format!("{id} {label}")));
        }
        if !idle.is_empty() {
            warnings.push(format!(
                "the decisions on {} are kept but do not count, \
                 because those answers are not in this run",
                quoted_list(idle)
            ));
        }
        warnings
    }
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
