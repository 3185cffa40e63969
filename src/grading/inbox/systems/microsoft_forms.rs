//! Microsoft Forms: the workbook from "Open results in Excel".

use super::keys::Keys;
use super::system::{Export, System};
use crate::course::roster::heading::Heading;
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::role::{Role, START_TIME};
use crate::grading::inbox::time::has_time_of_day;
use crate::table::Sheet;

/// The columns that every form starts with, whatever their headings.
const COUNTER: usize = 0;
const START: usize = 1;
const COMPLETION: usize = 2;
const EMAIL: usize = 3;

pub(super) struct MicrosoftForms;

impl System for MicrosoftForms {
    fn name(&self) -> &'static str {
        "Microsoft Forms"
    }

    fn export<'a>(&self, sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
        let keys = Keys::find(sheet, |keys| heads_a_form(sheet, keys))?;
        let headings = &sheet.rows[keys.row];
        let mut export = Export::new(sheet, keys.row);
        export.has_official_names = false;

        export.set(COUNTER, Role::Bookkeeping);
        export.set(START, Role::Bookkeeping);
        for (column, role) in [
            (COMPLETION, Role::Time),
            (EMAIL, Role::Person(Heading::Email)),
        ] {
            if Role::of(&headings.get(column).text(), labels) == Role::Unused {
                export.set(column, role);
            }
        }

        // In any language, a quiz follows `Q` with `Points - Q` and `Feedback - Q`.
        for (column, heading) in headings.cells.iter().enumerate() {
            let heading = heading.text();
            let Some((_, question)) = heading.split_once(" - ").or(heading.split_once(" – "))
            else {
                continue;
            };

            let mut before = headings.cells[..column].iter().rev().take(2);
            if before.any(|earlier| earlier.text() == question.trim()) {
                export.set(column, Role::Bookkeeping);
            }
        }
        Some(export)
    }
}

fn heads_a_form(sheet: &Sheet, keys: &Keys) -> bool {
    let first_row = sheet.rows.get(keys.row + 1);
    let holds_two_times = first_row
        .is_some_and(|row| has_time_of_day(row.get(START)) && has_time_of_day(row.get(COMPLETION)));
    let has_email = Heading::of(&sheet.rows[keys.row].get(EMAIL).text()) == Some(Heading::Email);
    let counts_from_one = first_row.is_some_and(|row| row.get(COUNTER).text() == "1");

    keys.is(COUNTER, "id")
        && (keys.is(START, START_TIME) || (holds_two_times && (has_email || counts_from_one)))
}
