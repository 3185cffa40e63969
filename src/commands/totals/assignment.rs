//! The grades of one assignment, as its ledger has them.

use std::path::Path;

use super::term::{AssignmentScore, Standing, TermAssignment};
use crate::base::{Error, Result};
use crate::course::{Folder, Record, Student};
use crate::grading::history::{History, State};
use crate::grading::review;

pub(super) struct GradedAssignment {
    pub about: TermAssignment,
    pub scores: Vec<(Student, AssignmentScore)>,
}

impl GradedAssignment {
    pub fn read(root: &Path, warnings: &mut Vec<String>) -> Result<Self> {
        let folder = Folder::open(root)?;
        let history = History::read(&folder)?;
        let record = history.read_record(&folder)?;
        let state = history.state();

        let shown = root.display();
        let Some(marks) = state.students().find_map(|id| state.marks(id)) else {
            return Err(
                Error::new(format!("{shown} has not been graded")).help(format!(
                    "run `strutset grade {shown} FILES`, or leave it out"
                )),
            );
        };
        if record.variants && state.rules.roster.is_none() && !state.lacks_copies {
            let message = format!("{shown} was graded by variant, and not by student");
            let remedy = format!("run `strutset grade {shown} --roster FILE`, or leave it out");
            return Err(Error::new(message).help(remedy));
        }

        warnings.extend(review::saved_since_grading(root, state)?);

        let about = TermAssignment {
            folder: root.to_owned(),
            title: record.settings.shown_title().to_owned(),
            max: marks.max,
        };
        let mut scores = Vec::new();
        for student in class(&record, state) {
            let id = &student.id;
            if state.marks(id).is_none() && !state.is_dropped(id) {
                warnings.push(format!(
                    "{shown}: {id} is not in its gradebook, and counts as absent"
                ));
            }

            let score = score(&student, state);
            scores.push((student, score));
        }
        Ok(Self { about, scores })
    }
}

/// Those who were issued a sheet, or, for anonymous variants, the roster that was graded.
fn class(record: &Record, state: &State) -> Vec<Student> {
    if !record.variants {
        return record.students().cloned().collect();
    }

    let mut class = state.graded_students();
    class.retain(|it| state.marks(&it.id).is_some() || state.is_dropped(&it.id));
    class
}

fn score(student: &Student, state: &State) -> AssignmentScore {
    let marks = state.marks(&student.id);
    let total = marks.and_then(|marks| marks.total);

    let status = match marks {
        _ if state.is_dropped(&student.id) => Standing::Dropped,
        Some(marks) if marks.is_provisional => Standing::Provisional,
        _ if total.is_some() => Standing::Graded,
        _ => Standing::Absent,
    };
    AssignmentScore {
        status,
        total: total.filter(|_| status.counts()),
    }
}
