//! Assignments, rosters, the record of what was issued, and the folder that holds it.

mod assigned;
mod assignment;
mod examples;
mod folder;
mod fresh;
mod issue;
mod key;
mod late;
mod long_table;
mod printed;
mod quiz_marker;
mod record;
mod record_json;
mod reissue;
pub(crate) mod roster;
mod settings;
mod sheet;
pub(crate) mod spec;
mod worksheet;

pub(crate) use assigned::AssignedProblem;
pub(crate) use assignment::Assignment;
pub(crate) use examples::ExampleDraws;
pub(crate) use folder::{
    Additions, Digest, Entry, Folder, Ledger, LedgerFormat, Snapshot, Update, is_output,
};
pub(crate) use issue::secret_seed;
pub(crate) use late::LatePenalty;
pub(crate) use long_table::long_table_csv;
pub(crate) use quiz_marker::QUIZ_MARKER;
pub(crate) use record::{RESTORE, Record};
pub(crate) use roster::{Roster, RosterColumns, Student, StudentId};
pub(crate) use settings::Settings;
pub(crate) use sheet::{Sheet, SheetPart, SheetProblem, part_label};
pub use spec::Paper;
pub(crate) use worksheet::{Participant, Worksheet, known_participant};
