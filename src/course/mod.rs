//! Assignments, rosters and the record of what was issued.

mod assigned;
mod assignment;
mod examples;
mod folder;
mod issue;
mod key;
mod record;
mod reissue;
pub(crate) mod roster;
mod settings;
pub(crate) mod spec;

pub(crate) use crate::marking::{DecimalMark, Marking, Terms};
pub(crate) use assigned::AssignedProblem;
pub(crate) use assignment::Assignment;
pub(crate) use examples::ExampleDraws;
pub(crate) use folder::Folder;
pub(crate) use issue::secret_seed;
pub(crate) use record::{Record, Sheet, SheetPart, SheetProblem, part_label};
pub(crate) use roster::{Roster, RosterColumns, Student, StudentId};
pub(crate) use settings::{Paper, Settings};
