//! Google Forms: the downloaded responses, or the linked spreadsheet.

use super::keys::Keys;
use super::system::{Export, System};
use crate::grading::inbox::labels::Labels;
use crate::grading::inbox::role::{Role, TIMESTAMP};
use crate::table::Sheet;

pub(super) struct GoogleForms;

impl System for GoogleForms {
    fn name(&self) -> &'static str {
        "Google Forms"
    }

    fn export<'a>(&self, sheet: &'a Sheet, labels: &Labels) -> Option<Export<'a>> {
        let keys = Keys::find(sheet, |keys| keys.is(0, TIMESTAMP) && keys.keys.len() > 2)?;
        let mut export = Export::new(sheet, keys.row);
        export.has_official_names = false;

        // In any language, a quiz follows `Q` with `Q [Score]` and `Q [Feedback]`.
        for (column, trio) in sheet.rows[keys.row].cells.windows(3).enumerate() {
            let start = format!("{} [", trio[0].text());
            let is_quiz = trio[1..].iter().all(|next| next.text().starts_with(&start));
            let names_a_part = labels.read(&trio[1].text()) != labels.read(&trio[2].text());

            if is_quiz && !names_a_part {
                export.set(column + 1, Role::Bookkeeping);
                export.set(column + 2, Role::Bookkeeping);
            }
        }
        Some(export)
    }
}
