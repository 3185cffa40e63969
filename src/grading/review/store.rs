//! The instructor's decisions, kept beside the record so that they outlive any list of them.

use std::collections::{BTreeMap, HashSet};

use serde::{Deserialize, Serialize};

use crate::base::{Error, Result, files, limits, quoted_list};
use crate::course::{Folder, Record, StudentId, Update};
use crate::grading::decision::{AppliedDecision, Decision, SinceDecision};
use crate::grading::graded::Graded;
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
                let since = match graded.fingerprint(record, part) {
                    None if decision.fingerprint.is_some() => SinceDecision::AnswersMissing,
                    now if now != decision.fingerprint => SinceDecision::AnswerChanged,
                    _ if decision.points.is_some() && decision.max != part.mark.max => {
                        SinceDecision::WorthChanged
                    }
                    _ => SinceDecision::Unchanged,
                };
                graded.parts[index].decided = Some(Box::new(AppliedDecision {
                    decision: decision.clone(),
                    since,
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
            let Some(AppliedDecision { decision, since }) = part.decided.as_deref() else {
                continue;
            };
            let (label, now) = (&part.label, part.answer.as_deref().unwrap_or_default());
            match since {
                SinceDecision::AnswersMissing => continue,
                SinceDecision::Unchanged => {}
                SinceDecision::AnswerChanged => warnings.push(format!(
                    "{id} {label}: {} has changed since your decision, which still counts; {REMEDY}",
                    match now == decision.answer {
                        true => "the sheet".to_owned(),
                        false => format!("the answer (then `{}`, now `{}`)", excerpt(&decision.answer), excerpt(now)),
                    }
                )),
                SinceDecision::WorthChanged => warnings.push(format!(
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
