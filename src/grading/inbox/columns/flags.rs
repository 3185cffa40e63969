//! The columns and units that the instructor names.

use std::collections::BTreeMap;

use crate::base::{Error, Result};
use crate::course::roster::heading::{Heading, heading_key, named_column};
use crate::grading::inbox::labels::{Answered, Label, Labels, Plainness};
use crate::grading::inbox::options::FileFlags;
use crate::grading::inbox::role::Role;
use crate::grading::inbox::stated_unit::StatedUnit;
use crate::table::Row;

/// What the flags say, checked against the assignment.
pub(crate) struct Flags<'a> {
    pub columns: Vec<FlaggedColumn<'a>>,
    /// By the part's index in the class.
    pub units: BTreeMap<usize, StatedUnit>,
}

#[derive(Clone, Copy)]
pub(crate) struct FlaggedColumn<'a> {
    pub flag: &'static str,
    /// A heading, or a place such as `#3`.
    pub name: &'a str,
    pub role: Role,
}

impl<'a> Flags<'a> {
    pub fn new(options: &'a FileFlags, labels: &Labels) -> Result<Self> {
        let mut columns = Vec::new();

        for (flag, name, role) in [
            (
                "--id-column",
                &options.id_column,
                Role::Person(Heading::StudentNumber),
            ),
            (
                "--email-column",
                &options.email_column,
                Role::Person(Heading::Email),
            ),
            ("--time-column", &options.time_column, Role::Time),
        ] {
            if let Some(name) = name {
                columns.push(FlaggedColumn { flag, name, role });
            }
        }

        for (label, name) in &options.part_columns {
            let flag = "--column";
            let role = Role::Answers(Label {
                answered: Answered::Part(labels.named_by(flag, label)?),
                plainness: Plainness::Flagged,
            });
            if columns
                .iter()
                .any(|other| other.name == name && other.role != role)
            {
                return Err(
                    Error::new(format!("the column `{name}` is named for two things"))
                        .help("tell columns with one heading apart by place, as in --column 1a=#3"),
                );
            }
            columns.push(FlaggedColumn { flag, name, role });
        }

        let units = units(options, labels)?;
        Ok(Self { columns, units })
    }

    /// The column that a flag gives a role.
    pub fn column_of(&self, role: Role, headings: &Row) -> Option<usize> {
        let flagged = self.columns.iter().find(|flagged| flagged.role == role)?;
        named_column(headings, flagged.name)
    }
}

impl FlaggedColumn<'_> {
    /// The columns that it names. A form with branches has one question in several.
    pub fn places(&self, headings: &Row) -> Vec<usize> {
        let Some(first) = named_column(headings, self.name) else {
            return Vec::new();
        };

        let heading = headings.get(first);
        let is_by_heading = heading_key(&heading.text()) == heading_key(self.name);
        if !is_by_heading || !matches!(self.role, Role::Answers(_)) {
            return vec![first];
        }

        let all = first..headings.cells.len();
        all.filter(|&column| headings.get(column) == heading)
            .collect()
    }
}

fn units(options: &FileFlags, labels: &Labels) -> Result<BTreeMap<usize, StatedUnit>> {
    let mut units = BTreeMap::new();

    for (label, text) in &options.part_units {
        let part = labels.named_by("--unit", label)?;
        let Some(unit) = StatedUnit::parse(text, &labels.parts[part].dimensions) else {
            let cause =
                format!("--unit gives `{text}`, which is no unit for the answer to {label}");
            let remedy = "write a unit of the right kind, such as `kN` or `10^6 mm^4`";
            return Err(Error::new(cause).help(remedy));
        };
        units.insert(part, unit);
    }
    Ok(units)
}
