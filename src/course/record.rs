//! The frozen record of what was issued: templates, seed, numbers and keys.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::sheet::IssuedProblem;
use super::sheet::{Sheet, SheetProblem, part_label};
use super::{AssignedProblem, Settings, Student};
use crate::base::{Error, Result};
use crate::problem::Points;

/// The newest format of the record.
pub(super) const FORMAT: u32 = 1;
/// The remedy for a missing or damaged record.
pub(crate) const RESTORE: &str = "restore it from a backup, or run `strutset generate` as before, \
    which says how to get the same sheets back";

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Record {
    format: u32,
    pub seed: String,
    /// The assignment's file, relative to the output folder; only a regrade opens it.
    pub assignment: Option<String>,
    /// The instructor's layouts and wording, relative to the output folder.
    #[serde(default)]
    pub layouts: Option<String>,
    /// Whether the sheets are anonymous variants rather than a roster's students.
    pub variants: bool,
    pub settings: Settings,
    pub problems: Vec<AssignedProblem>,
    /// In roster order.
    pub sheets: Vec<Sheet>,
}

impl Record {
    pub(super) fn new(
        seed: &str,
        settings: Settings,
        problems: Vec<AssignedProblem>,
        sheets: Vec<Sheet>,
    ) -> Self {
        Self {
            format: FORMAT,
            seed: seed.to_owned(),
            assignment: None,
            layouts: None,
            variants: false,
            settings,
            problems,
            sheets,
        }
    }

    /// Everyone who was issued a sheet.
    pub fn students(&self) -> impl Iterator<Item = &Student> {
        self.sheets.iter().map(|sheet| &sheet.student)
    }

    /// Solves a sheet's problems from the stored templates and numbers.
    pub fn solve(&self, sheet: &Sheet) -> Result<Vec<SheetProblem<'_>>> {
        let items = sheet.items.iter().enumerate();

        items
            .map(|(place, item)| self.solve_item(place, item))
            .collect()
    }

    /// Solves the problem that stands at this place of a sheet.
    pub fn solve_item(&self, place: usize, item: &IssuedProblem) -> Result<SheetProblem<'_>> {
        let assigned = &self.problems[item.problem];

        Ok(SheetProblem {
            number: place + 1,
            assigned,
            instance: item.solve(assigned)?,
        })
    }

    /// As [`Self::solve`], but refuses numbers that do not give the stored keys.
    pub fn solve_stored(&self, sheet: &Sheet) -> Result<Vec<SheetProblem<'_>>> {
        let damaged = |cause: &str| {
            let id = &sheet.student.id;
            Error::new(format!("issued.json is damaged at student {id}: {cause}")).help(RESTORE)
        };

        let solved = self.solve(sheet);
        let problems = solved.map_err(|error| damaged(error.message()))?;

        for (problem, item) in problems.iter().zip(&sheet.items) {
            let keys = problem.assigned.typed_keys(&problem.instance)?;
            if *keys != *item.keys {
                let number = problem.number;
                let cause = format!("the numbers of problem {number} do not give its stored keys");
                return Err(damaged(&cause));
            }
        }
        Ok(problems)
    }

    /// For each place on a sheet, the most parts that anyone has there.
    pub fn part_counts(&self) -> Vec<usize> {
        let mut counts: Vec<usize> = Vec::new();

        for sheet in &self.sheets {
            for (place, item) in sheet.items.iter().enumerate() {
                match counts.get_mut(place) {
                    Some(count) => *count = item.keys.len().max(*count),
                    None => counts.push(item.keys.len()),
                }
            }
        }
        counts
    }

    /// Every part label that is on anyone's sheet, in order.
    pub fn labels(&self) -> Vec<String> {
        let mut labels = Vec::new();

        for (place, count) in self.part_counts().into_iter().enumerate() {
            for index in 0..count {
                labels.push(part_label(place + 1, index));
            }
        }
        labels
    }

    /// The instructor's layouts, if they are still where they were when `root` was generated.
    pub fn layouts_beside(&self, root: &Path) -> Option<PathBuf> {
        let layouts = root.join(self.layouts.as_ref()?);
        layouts.is_dir().then_some(layouts)
    }

    /// The most that the part with this label is worth to anyone.
    pub fn worth_of(&self, label: &str) -> Option<Points> {
        let mut most = None;

        for sheet in &self.sheets {
            for (place, item) in sheet.items.iter().enumerate() {
                let terms = self.problems[item.problem].terms.iter().enumerate();
                let mut called_so = terms.filter(|(at, _)| part_label(place + 1, *at) == label);
                most = most.max(called_so.next().map(|(_, terms)| terms.points));
            }
        }
        most
    }

    /// What a sheet is worth.
    pub fn points(&self, sheet: &Sheet) -> Points {
        let items = sheet.items.iter();
        items.map(|item| self.problems[item.problem].points()).sum()
    }
}
