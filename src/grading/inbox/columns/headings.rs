//! Finding the headings of a table that no system claims.

use super::flags::Flags;
use super::roles::Columns;
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::role::Role;
use crate::table::Sheet;

/// A row that may be the headings, with the roles that it would give.
pub(crate) struct HeadingRow {
    pub index: usize,
    pub columns: Columns,
}

/// The first of the top rows that names the most, provided that it names answers or students.
pub(crate) fn find_headings(sheet: &Sheet, labels: &Labels, flags: &Flags) -> Option<HeadingRow> {
    let mut candidates = Vec::new();

    for (index, row) in sheet.top_rows().iter().enumerate() {
        let mut columns = Columns::of(row, &[], labels);
        columns.apply_flags(flags, row);
        columns.choose_answers(row, labels);

        if columns.has_answers() || !columns.identities().is_empty() {
            candidates.push(HeadingRow { index, columns });
        }
    }

    candidates.into_iter().rev().max_by_key(|candidate| {
        let columns = &candidate.columns;
        let recognised = columns.roles.iter().filter(|role| **role != Role::Unused);
        (
            columns.has_answers(),
            !columns.identities().is_empty(),
            recognised.count(),
        )
    })
}
