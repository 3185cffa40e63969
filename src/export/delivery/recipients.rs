//! Who gets their files.

use crate::base::{Error, Result};
use crate::course::{Folder, Record, Sheet};
use crate::grading::history::State;

/// The sheets of the students to deliver to, in roster order.
pub(super) fn recipients<'r>(
    folder: &Folder,
    record: &'r Record,
    state: &State,
) -> Result<Vec<&'r Sheet>> {
    if record.variants {
        let root = folder.root().display();
        let cause = format!("{root} holds anonymous variants, which belong to no student");
        return Err(Error::new(cause).help("generate the sheets with --roster"));
    }

    Ok(state.sheets_in_class(record))
}
