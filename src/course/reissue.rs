//! A second look at a record: generating into its folder again, or correcting its keys.

use std::collections::{HashMap, HashSet};

use rayon::prelude::*;

use super::record::IssuedProblem;
use super::{AssignedProblem, Assignment, Record, Settings, Sheet, Student};
use crate::base::{Error, Result, parallel};

impl Record {
    /// Those who were issued a sheet but are not among `students`. An id that only changed case names the same files.
    pub fn students_missing_from<'a>(
        &self,
        students: impl IntoIterator<Item = &'a Student>,
    ) -> Vec<Student> {
        let present: HashSet<_> = students
            .into_iter()
            .map(|student| student.id.case_blind())
            .collect();
        self.students()
            .filter(|student| !present.contains(&student.id.case_blind()))
            .cloned()
            .collect()
    }

    /// Everyone who was issued a sheet.
    pub fn students(&self) -> impl Iterator<Item = &Student> {
        self.sheets.iter().map(|sheet| &sheet.student)
    }

    /// Takes over the sheet codes of `earlier`, provided that it only adds students, or problems at the end.
    pub fn continue_from(&mut self, earlier: &Self) -> Result<()> {
        let places: HashMap<_, _> = self
            .sheets
            .iter()
            .enumerate()
            .map(|(place, sheet)| (sheet.student.id.case_blind(), place))
            .collect();
        let mut codes = Vec::new();
        for old in &earlier.sheets {
            let Some(&place) = places.get(&old.student.id.case_blind()) else {
                continue;
            };
            for (index, issued) in old.items.iter().enumerate() {
                let what = format!("problem {} of student {}", index + 1, old.student.id);
                self.same_item(self.sheets[place].items.get(index), earlier, issued, &what)?;
            }
            codes.push((place, old.code.clone()));
        }
        codes
            .into_iter()
            .for_each(|(place, code)| self.sheets[place].code = code);
        Ok(())
    }

    fn same_item(
        &self,
        item: Option<&IssuedProblem>,
        earlier: &Self,
        issued: &IssuedProblem,
        what: &str,
    ) -> Result<()> {
        fn numbers<'a>(
            record: &'a Record,
            item: &'a IssuedProblem,
        ) -> (&'a str, HashSet<(&'a str, &'a str)>) {
            let assigned = &record.problems[item.problem];
            (
                assigned.template.id(),
                assigned
                    .param_names()
                    .into_iter()
                    .zip(item.params.iter().map(|text| &**text))
                    .collect(),
            )
        }
        match item.filter(|item| numbers(self, item) == numbers(earlier, issued)) {
            None => Err(Error::new(format!("this would change the numbers already issued for {what}"))
                .help("write to another folder with --out, or add --force if no sheet has been handed out")),
            Some(item) if item.keys != issued.keys => Err(Error::new(format!(
                "this would change the key already issued for {what}"
            ))
            .help(
                "correct issued keys with `strutset grade --regrade`, or add --force if no sheet has been handed out",
            )),
            Some(_) => Ok(()),
        }
    }

    /// The same sheets and numbers under the templates, terms and marking of a corrected assignment.
    pub fn corrected(&self, assignment: Assignment) -> Result<Self> {
        let Assignment {
            problems, settings, ..
        } = assignment;
        let outline = |problems: &[AssignedProblem]| -> Vec<String> {
            problems
                .iter()
                .map(|assigned| {
                    format!(
                        "{} ({})",
                        assigned.template.id(),
                        assigned.part_names().join(", ")
                    )
                })
                .collect()
        };
        if outline(&problems) != outline(&self.problems) {
            return Err(Error::new(
                "the assignment no longer has the problems and parts that were issued",
            )
            .help(format!(
                "a regrade may change formulas, tolerances and points, but needs these: {}",
                outline(&self.problems).join("; ")
            )));
        }
        let rekey = |item: &IssuedProblem| {
            let assigned = &problems[item.problem];
            let instance = item.instance(assigned, &self.problems[item.problem].param_names())?;
            instance.verify()?;
            IssuedProblem::new(item.problem, assigned, &instance)
        };
        let sheets = parallel::try_map(self.sheets.par_iter(), |sheet| {
            let items = sheet
                .items
                .iter()
                .map(rekey)
                .collect::<Result<_>>()
                .map_err(|error| error.context(format!("student {}", sheet.student.id)))?;
            Ok(Sheet {
                student: sheet.student.clone(),
                code: sheet.code.clone(),
                items,
            })
        })?;

        // The pages have been made, perhaps under flags that the assignment does not know of.
        let settings = Settings {
            lang: self.settings.lang,
            paper: self.settings.paper,
            ..settings
        };
        let mut record = Self::new(&self.seed, settings, problems, sheets);
        record.assignment = self.assignment.clone();
        record.layouts = self.layouts.clone();
        record.variants = self.variants;
        Ok(record)
    }
}
