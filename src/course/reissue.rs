//! A second look at a record: generating into its folder again, or correcting its keys.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;

use super::sheet::IssuedProblem;
use super::{AssignedProblem, Assignment, Record, Settings, Sheet, Student};
use crate::base::{Error, Result, parallel};
use crate::problem::NON_STANDARD;

const OR_FORCE: &str = "or add --force if no sheet has been handed out";

/// What a student was given in one problem, whatever the order of its parameters.
struct Given<'r> {
    problem_id: &'r str,
    /// Each parameter's name, and its value as printed.
    params: HashSet<(&'r str, &'r str)>,
}

impl Given<'_> {
    /// A row whose numbers the assignment alters may have been issued under the row's name.
    fn repeats(&self, issued: &Self) -> bool {
        let mut changed = self.params.difference(&issued.params);

        self.problem_id == issued.problem_id
            && self.params.len() == issued.params.len()
            && changed.all(|&(_, value)| value == NON_STANDARD)
    }
}

impl Record {
    /// Those who were issued a sheet but are not among `students`.
    pub fn students_missing_from<'a>(
        &self,
        students: impl IntoIterator<Item = &'a Student>,
    ) -> Vec<Student> {
        // An id that only changed case names the same files.
        let ids = students.into_iter().map(|student| student.id.case_blind());
        let present: HashSet<_> = ids.collect();

        let is_missing = |student: &&Student| !present.contains(&student.id.case_blind());
        self.students().filter(is_missing).cloned().collect()
    }

    /// Takes over the sheet codes of `earlier`, provided that this record only adds students,
    /// or problems at the end.
    pub fn continue_from(&mut self, earlier: &Self) -> Result<()> {
        let ids = self.students().map(|student| student.id.case_blind());
        let sheet_indices: HashMap<_, usize> = ids.zip(0..).collect();

        let mut codes = Vec::new();
        for old_sheet in &earlier.sheets {
            if let Some(&index) = sheet_indices.get(&old_sheet.student.id.case_blind()) {
                self.check_unchanged(&self.sheets[index], earlier, old_sheet)?;
                codes.push((index, old_sheet.code.clone()));
            }
        }

        for (index, code) in codes {
            self.sheets[index].code = code;
        }
        Ok(())
    }

    /// The first thing in this record that could mark an answer otherwise than `earlier` does.
    pub fn change_of_terms(&self, earlier: &Self) -> Option<String> {
        if self.problems.len() != earlier.problems.len() {
            return Some("the list of problems".to_owned());
        }

        for (new, old) in self.problems.iter().zip(&earlier.problems) {
            if let Some(what) = change_in_problem(new, old) {
                return Some(format!("the {what} of `{}`", old.template.id()));
            }
        }

        let new = &self.settings;
        let old = &earlier.settings;
        let what = if new.marking != old.marking {
            "the rules of marking"
        } else if new.deadline != old.deadline {
            "the deadline"
        } else if new.late != old.late {
            "the penalty for late work"
        } else {
            return None;
        };
        Some(what.to_owned())
    }

    /// Refuses a `sheet` that does not start with the numbers and keys of `old_sheet`.
    fn check_unchanged(&self, sheet: &Sheet, earlier: &Self, old_sheet: &Sheet) -> Result<()> {
        for (place, old) in old_sheet.items.iter().enumerate() {
            let refusal = |what: &str, remedy: &str| {
                let message = format!(
                    "this would change the {what} already issued for problem {} of student {}",
                    place + 1,
                    old_sheet.student.id
                );
                Err(Error::new(message).help(format!("{remedy}, {OR_FORCE}")))
            };

            let new = match sheet.items.get(place) {
                Some(new) if self.given(new).repeats(&earlier.given(old)) => new,
                _ => return refusal("numbers", "write to another folder with --out"),
            };
            if new.keys != old.keys {
                return refusal("key", "correct issued keys with `strutset grade --regrade`");
            }
        }
        Ok(())
    }

    fn given<'r>(&'r self, item: &'r IssuedProblem) -> Given<'r> {
        let assigned = &self.problems[item.problem];
        let values = item.params.iter();

        Given {
            problem_id: assigned.template.id(),
            params: assigned.param_names().into_iter().zip(values).collect(),
        }
    }

    /// The id of a built-in problem of `assignment` that has come to draw a parameter for which
    /// the sheets have no value.
    pub fn outgrown_by<'a>(&self, assignment: &'a Assignment) -> Option<&'a str> {
        for (issued, today) in self.problems.iter().zip(&assignment.problems) {
            let template = &today.template;
            if !template.is_built_in() || template.id() != issued.template.id() {
                continue;
            }

            let issued_names = issued.param_names();
            for (slot, param) in template.names.params() {
                if param.domain.varies() && !issued_names.contains(&template.names.name(slot)) {
                    return Some(template.id());
                }
            }
        }
        None
    }

    /// The same sheets and numbers, under the templates, terms and marking of `assignment`.
    pub fn corrected(&self, assignment: Assignment) -> Result<Self> {
        let problems = assignment.problems;

        let issued_outline = outline(&self.problems);
        if outline(&problems) != issued_outline {
            let message = "the assignment no longer has the problems and parts that were issued";
            let remedy = format!(
                "a regrade may change formulas, tolerances and points, but needs these: {}",
                issued_outline.join("; ")
            );
            return Err(Error::new(message).help(remedy));
        }

        let sheets = parallel::try_map(self.sheets.par_iter(), |sheet| {
            self.with_new_keys(sheet, &problems)
                .map_err(|error| error.context(format!("student {}", sheet.student.id)))
        })?;

        // The pages have been made, perhaps under flags that the assignment does not know of.
        let settings = Settings {
            lang: self.settings.lang,
            paper: self.settings.paper,
            ..assignment.settings
        };

        let mut record = Self::new(&self.seed, settings, problems, sheets);
        record.assignment = self.assignment.clone();
        record.layouts = self.layouts.clone();
        record.variants = self.variants;
        Ok(record)
    }

    /// One of this record's sheets, with the verified keys that `corrected` gives its numbers.
    fn with_new_keys(&self, sheet: &Sheet, corrected: &[AssignedProblem]) -> Result<Sheet> {
        let mut items = Vec::with_capacity(sheet.items.len());

        for item in &sheet.items {
            let assigned = &corrected[item.problem];
            let issued_names = self.problems[item.problem].param_names();

            let instance = item.solve_by_name(assigned, &issued_names)?;
            instance.verify()?;
            // A clone takes no room for its texts.
            let new = IssuedProblem::new(item.problem, assigned, &instance)?;
            items.push(if new == *item { item.clone() } else { new });
        }

        Ok(Sheet {
            student: sheet.student.clone(),
            code: sheet.code.clone(),
            items,
        })
    }
}

fn change_in_problem(new: &AssignedProblem, old: &AssignedProblem) -> Option<&'static str> {
    let pairs = || new.terms.iter().zip(&old.terms);
    // An editor or a checkout may change the line ends.
    let new_lines = new.template.origin.source.text.lines();
    let old_lines = old.template.origin.source.text.lines();

    if pairs().any(|(new, old)| new.points != old.points) {
        Some("points")
    } else if pairs().any(|(new, old)| new != old) {
        Some("tolerances")
    } else if new_lines.ne(old_lines) {
        Some("template")
    } else {
        None
    }
}

/// Each problem's id with the names of its parts.
fn outline(problems: &[AssignedProblem]) -> Vec<String> {
    let line = |assigned: &AssignedProblem| {
        let parts = assigned.part_names().join(", ");
        format!("{} ({parts})", assigned.template.id())
    };
    problems.iter().map(line).collect()
}
