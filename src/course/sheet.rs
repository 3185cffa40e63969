//! One student's sheet: as it is stored, and with its problems solved.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::printed::PrintedValues;
use super::{AssignedProblem, Student};
use crate::base::Result;
use crate::marking::Terms;
use crate::problem::{Instance, Part};

/// What one student was issued.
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
    /// An index into the record's problems.
    pub problem: usize,
    /// In the order of the problem's parameters.
    pub(super) params: PrintedValues,
    /// As a student would type them, one per part. A correction shares those that it leaves.
    pub keys: Arc<[Box<str>]>,
}

/// A problem of a sheet, solved.
#[derive(Debug)]
pub(crate) struct SheetProblem<'r> {
    /// Its place on the sheet, from 1.
    pub number: usize,
    pub assigned: &'r AssignedProblem,
    pub instance: Instance<'r>,
}

/// A part as it stands on a sheet.
#[derive(Clone, Debug)]
pub(crate) struct SheetPart<'r> {
    /// Such as `2a`.
    pub label: String,
    pub part: &'r Part,
    pub terms: &'r Terms,
}

impl IssuedProblem {
    pub(super) fn new(
        problem: usize,
        assigned: &AssignedProblem,
        instance: &Instance<'_>,
    ) -> Result<Self> {
        let params = instance.printed_params().map(|(_, text)| text);

        Ok(Self {
            problem,
            params: params.collect(),
            keys: assigned.typed_keys(instance)?.into(),
        })
    }

    /// Solves `assigned` for these numbers, which were issued for it.
    pub fn solve<'r>(&self, assigned: &'r AssignedProblem) -> Result<Instance<'r>> {
        self.solve_by_name(assigned, &assigned.param_names())
    }

    /// Solves `assigned` for these numbers, which were issued for the parameters `names`.
    pub(super) fn solve_by_name<'r>(
        &self,
        assigned: &'r AssignedProblem,
        names: &[&str],
    ) -> Result<Instance<'r>> {
        let values = Vec::from_iter(self.params.iter());
        let printed = |wanted: &str| {
            let index = names.iter().position(|name| *name == wanted)?;
            values.get(index).copied()
        };
        Instance::from_printed(&assigned.template, printed)
    }
}

impl<'r> SheetProblem<'r> {
    pub fn parts(&self) -> impl Iterator<Item = SheetPart<'r>> + use<'r> {
        let number = self.number;
        let parts = self.assigned.parts().enumerate();

        parts.map(move |(index, (part, terms))| SheetPart {
            label: part_label(number, index),
            part,
            terms,
        })
    }
}

/// The label of the part at `index` of problem `number`; a problem has at most 26 parts.
pub(crate) fn part_label(number: usize, index: usize) -> String {
    let letter = char::from(b'a' + index as u8);
    let mut label = String::with_capacity(4);
    label.push_str(itoa::Buffer::new().format(number));
    label.push(letter);
    label
}
