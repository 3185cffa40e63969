//! The frozen record of what was issued: templates, seed, numbers and keys.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{AssignedProblem, Settings, Student, Terms};
use crate::base::{Error, Result};
use crate::problem::{Instance, Part, Points};

/// The newest format of the record.
const FORMAT: u32 = 1;
const RESTORE: &str = "restore it from a backup or from instructor/history; `generate --force` with the same assignment, roster and --seed issues the same numbers again";

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Record {
    format: u32,
    pub seed: String,
    /// The assignment's file, relative to the output folder; only a regrade opens it.
    pub assignment: Option<String>,
    /// The instructor's layouts and wording, relative to the output folder; grading uses them if they are still there.
    #[serde(default)]
    pub layouts: Option<String>,
    /// Whether the sheets are anonymous variants rather than a roster's students.
    pub variants: bool,
    pub settings: Settings,
    pub problems: Vec<AssignedProblem>,
    /// In roster order.
    pub sheets: Vec<Sheet>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Sheet {
    pub student: Student,
    /// Printed on the sheet, to catch answers that belong to another.
    pub code: String,
    pub items: Vec<IssuedProblem>,
}

/// One problem of a sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct IssuedProblem {
    /// An index into [`Record::problems`].
    pub problem: usize,
    /// As printed, in the order of the problem's parameters.
    pub(super) params: Vec<Box<str>>,
    /// As a student would type them, one per part.
    pub keys: Vec<Box<str>>,
}

/// A problem of a sheet, solved.
#[derive(Debug)]
pub(crate) struct SheetProblem<'r> {
    /// Its place on the sheet, from 1.
    pub number: usize,
    pub assigned: &'r AssignedProblem,
    pub instance: Instance<'r>,
}

#[derive(Clone, Debug)]
pub(crate) struct SheetPart<'r> {
    /// Such as `2a`.
    pub label: String,
    pub part: &'r Part,
    pub terms: &'r Terms,
}

impl<'r> SheetProblem<'r> {
    pub fn parts(&self) -> impl Iterator<Item = SheetPart<'r>> + use<'r> {
        let (number, assigned) = (self.number, self.assigned);
        let parts = assigned
            .template
            .parts
            .iter()
            .zip(&assigned.terms)
            .enumerate();
        parts.map(move |(index, (part, terms))| SheetPart {
            label: part_label(number, index),
            part,
            terms,
        })
    }
}

/// The label of the part at `index` of problem `number`; a problem has at most 26 parts.
pub(crate) fn part_label(number: usize, index: usize) -> String {
    format!("{number}{}", char::from(b'a' + index as u8))
}

impl IssuedProblem {
    pub(super) fn new(
        problem: usize,
        assigned: &AssignedProblem,
        instance: &Instance<'_>,
    ) -> Result<Self> {
        let params = instance
            .printed_params()
            .map(|(_, text)| text.into())
            .collect();
        Ok(Self {
            problem,
            params,
            keys: keys(assigned, instance)?,
        })
    }

    /// Solves `template` for this item's numbers, which were issued for the parameters `names`.
    pub(super) fn instance<'r>(
        &self,
        assigned: &'r AssignedProblem,
        names: &[&str],
    ) -> Result<Instance<'r>> {
        let printed = |name: &str| {
            Some(
                &**self
                    .params
                    .get(names.iter().position(|held| *held == name)?)?,
            )
        };
        Instance::from_printed(&assigned.template, printed)
    }
}

fn keys(assigned: &AssignedProblem, instance: &Instance<'_>) -> Result<Vec<Box<str>>> {
    let parts = assigned.template.parts.iter().zip(&assigned.terms);
    parts
        .map(|(part, terms)| {
            instance
                .typed_key(part, &terms.tolerance)
                .map(String::into_boxed_str)
        })
        .collect()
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

    /// Solves a sheet's problems from the stored templates and numbers.
    pub fn solve(&self, sheet: &Sheet) -> Result<Vec<SheetProblem<'_>>> {
        let problem = |(index, item): (usize, &IssuedProblem)| {
            let assigned = &self.problems[item.problem];
            Ok(SheetProblem {
                number: index + 1,
                assigned,
                instance: item.instance(assigned, &assigned.param_names())?,
            })
        };
        sheet.items.iter().enumerate().map(problem).collect()
    }

    /// As [`Self::solve`], for a record that was read back: refuses numbers that no longer give the stored keys.
    pub fn solve_stored(&self, sheet: &Sheet) -> Result<Vec<SheetProblem<'_>>> {
        let damaged = |cause: &str| {
            Error::new(format!(
                "issued.json is damaged at student {}: {cause}",
                sheet.student.id
            ))
            .help(RESTORE)
        };
        let problems = self
            .solve(sheet)
            .map_err(|error| damaged(error.message()))?;
        for (problem, item) in problems.iter().zip(&sheet.items) {
            if keys(problem.assigned, &problem.instance)? != item.keys {
                return Err(damaged(&format!(
                    "the numbers of problem {} do not give its stored keys",
                    problem.number
                )));
            }
        }
        Ok(problems)
    }

    /// For each place on a sheet, the most parts that anyone has there.
    pub fn part_counts(&self) -> Vec<usize> {
        let mut counts = vec![
            0;
            self.sheets
                .iter()
                .map(|sheet| sheet.items.len())
                .max()
                .unwrap_or(0)
        ];
        for sheet in &self.sheets {
            counts
                .iter_mut()
                .zip(&sheet.items)
                .for_each(|(count, item)| *count = item.keys.len().max(*count));
        }
        counts
    }

    /// Every part label that is on anyone's sheet, in order.
    pub fn labels(&self) -> Vec<String> {
        let labels = |(place, count): (usize, usize)| {
            (0..count).map(move |index| part_label(place + 1, index))
        };
        self.part_counts()
            .into_iter()
            .enumerate()
            .flat_map(labels)
            .collect()
    }

    /// The instructor's layouts, if they are still where they were when the folder `root` was generated.
    pub fn layouts_beside(&self, root: &Path) -> Option<PathBuf> {
        let layouts = root.join(self.layouts.as_ref()?);
        layouts.is_dir().then_some(layouts)
    }

    /// What a sheet is worth.
    pub fn points(&self, sheet: &Sheet) -> Points {
        sheet
            .items
            .iter()
            .map(|item| self.problems[item.problem].points())
            .sum()
    }

    /// JSON with a line per problem and per sheet, so that two records can be compared.
    pub fn to_json(&self) -> Result<Vec<u8>> {
        let mut json = Vec::new();
        let mut serializer =
            serde_json::Serializer::with_formatter(&mut json, LinePerEntry { depth: 0 });
        self.serialize(&mut serializer)
            .map_err(|cause| Error::new(format!("cannot write the record: {cause}")))?;
        json.push(b'\n');
        Ok(json)
    }

    /// Reads the file called `name`.
    pub fn from_json(name: &str, json: &[u8]) -> Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
        let damaged = |cause: &dyn std::fmt::Display| {
            Error::new(format!("{name} is damaged: {cause}")).help(RESTORE)
        };
        match serde_json::from_slice::<Version>(json)
            .map_err(|cause| damaged(&cause))?
            .format
        {
            0 => return Err(damaged(&"there is no format 0")),
            1..=FORMAT => {}
            newer => {
                return Err(Error::new(format!(
                    "{name} has format {newer}, from a newer strutset; this one reads format {FORMAT}"
                ))
                .help("upgrade strutset"));
            }
        }
        let record: Self = serde_json::from_slice(json).map_err(|cause| damaged(&cause))?;
        let counts: Vec<_> = record
            .problems
            .iter()
            .map(|assigned| (assigned.param_names().len(), assigned.terms.len()))
            .collect();
        let fits = |item: &IssuedProblem| {
            counts.get(item.problem) == Some(&(item.params.len(), item.keys.len()))
        };
        let mut ids = std::collections::HashSet::new();
        match record.sheets.iter().find(|sheet| {
            !sheet.items.iter().all(fits) || !ids.insert(sheet.student.id.case_blind())
        }) {
            Some(sheet) => Err(damaged(&format!(
                "the sheet of {} is repeated or does not fit its problems",
                sheet.student.id
            ))),
            None => Ok(record),
        }
    }
}

/// Compact JSON that starts a line for each field of the record, and for each entry of its lists.
struct LinePerEntry {
    depth: usize,
}

impl serde_json::ser::Formatter for LinePerEntry {
    fn begin_object<W: ?Sized + std::io::Write>(&mut self, writer: &mut W) -> std::io::Result<()> {
        self.depth += 1;
        writer.write_all(if self.depth == 2 { b"\n  {" } else { b"{" })
    }

    fn end_object<W: ?Sized + std::io::Write>(&mut self, writer: &mut W) -> std::io::Result<()> {
        self.depth -= 1;
        writer.write_all(if self.depth == 0 { b"\n}" } else { b"}" })
    }

    fn begin_object_key<W: ?Sized + std::io::Write>(
        &mut self,
        writer: &mut W,
        first: bool,
    ) -> std::io::Result<()> {
        writer.write_all(if first { b"" } else { b"," })?;
        writer.write_all(if self.depth == 1 { b"\n" } else { b"" })
    }
}
