//! Notes in the ledger what a run has found, and tells how that differs from the run before.

use std::collections::HashSet;
use std::path::Path;

use crate::base::{Result, counted, quoted_list};
use crate::course::StudentId;
use crate::grading::history::{Event, History, State};
use crate::grading::{ClassWork, Graded, Marks};
use crate::problem::Points;

/// A total that differs from the one in the gradebook before.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TotalChange {
    /// The student's id.
    pub student: String,
    /// `None` for a student who had no grade.
    pub before: Option<Points>,
    /// `None` for a student who has none now.
    pub after: Option<Points>,
}

/// A large class need not hold, while it is marked, what the ledger has already.
pub(super) fn keep_only_new_handings_in(class: &mut ClassWork, state: &State) {
    let students = &class.students;
    let is_known = |index: usize, work: &_| state.has_handed_in(&students[index].student.id, work);

    class
        .handed_in
        .retain(|(index, work)| !is_known(*index, work));
}

pub(super) fn handings_in(class: &mut ClassWork, history: &mut History) -> Result<()> {
    for (index, work) in std::mem::take(&mut class.handed_in) {
        let student = &class.students[index].student.id;

        if !history.state().has_handed_in(student, &work) {
            history.add(Event::HandedIn {
                student: student.clone(),
                work,
            })?;
        }
    }

    let serving = &history.state().serving;
    if serving.hand_ins != serving.hand_ins_graded {
        let hand_ins = serving.hand_ins;
        history.add(Event::GradedOnline { hand_ins })?;
    }
    Ok(())
}

/// Notes each line of the gradebook that has changed. A first gradebook changes no total.
pub(super) fn marks(students: &[Graded], history: &mut History) -> Result<Vec<TotalChange>> {
    let state = history.state();
    let had_gradebook = state.students().any(|id| state.marks(id).is_some());

    let mut lines: Vec<(StudentId, Option<Marks>)> = Vec::new();
    for graded in students {
        lines.push((graded.student.id.clone(), Some(graded.marks())));
    }
    let present: HashSet<&StudentId> = students.iter().map(|it| &it.student.id).collect();
    let gone = state.students().filter(|id| !present.contains(id));
    lines.extend(gone.map(|id| (id.clone(), None)));

    let mut changes = Vec::new();
    for (student, marks) in lines {
        let earlier = history.state().marks(&student);
        if earlier == marks.as_ref() {
            continue;
        }

        let before = earlier.and_then(|marks| marks.total);
        let after = marks.as_ref().and_then(|marks| marks.total);
        if had_gradebook && before != after && !history.state().is_dropped(&student) {
            changes.push(TotalChange {
                student: student.to_string(),
                before,
                after,
            });
        }
        history.add(Event::Marked { student, marks })?;
    }
    Ok(changes)
}

/// A warning, if anyone who had a grade has none now.
pub(super) fn lost_grades(changes: &[TotalChange], state: &State, root: &Path) -> Option<String> {
    let lost = changes.iter().filter(|change| change.after.is_none());
    let ids: Vec<&str> = lost.map(|change| change.student.as_str()).collect();
    if ids.is_empty() {
        return None;
    }

    let remedy = if state.batches_set_aside().is_empty() {
        "if their answers are in other files, add those with --add".to_owned()
    } else {
        format!(
            "files given without --add replace the earlier ones, \
             and `strutset grade {} --with-earlier` brings those back",
            root.display()
        )
    };
    let verb = if ids.len() == 1 { "has" } else { "have" };
    Some(format!(
        "{} who had a grade now {verb} none: {}; {remedy}",
        counted(ids.len(), "student"),
        quoted_list(ids)
    ))
}
