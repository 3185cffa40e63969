//! Makes pages again because the links on them have changed.

use rayon::prelude::*;

use super::leftovers;
#[cfg(not(feature = "pdf"))]
use super::no_printing::renew_sheets;
use super::papers::{CLASS_PDF, Papers};
#[cfg(feature = "pdf")]
use super::printing::renew_sheets;
use super::spool::Spool;
use super::students::{formats_in, write_students};
use super::writing::{CLASS_HTML, write_class_html};
use crate::base::{Result, parallel};
use crate::commands::progress::{Progress, Stage};
use crate::course::{Record, Sheet, Update};
use crate::grading::history::State;
use crate::render::{Pages, Theme};

/// Replaces the pages of the `changed` sheets and those of the whole class, in the formats that
/// they have, and gives warnings. `update` must hold nothing yet.
pub(in crate::commands) fn relink_pages(
    update: &mut Update<'_>,
    record: &Record,
    state: &State,
    changed: &[&Sheet],
    progress: &dyn Progress,
) -> Result<Vec<String>> {
    let root = update.folder().root();
    let theme = Theme::of_assignment(&record.settings, record.layouts_beside(root).as_deref())?;
    let papers = Papers {
        pages: Pages {
            record,
            theme: &theme,
        },
        sheets: &state.sheets_in_class(record),
        state,
        update,
        progress,
    };

    let mut warnings = Vec::from_iter(reprint(&papers, changed)?);
    if root.join(CLASS_HTML).exists() {
        write_class_html(&papers)?;
    }

    progress.begin(Stage::Writing, changed.len());
    parallel::try_map(changed.par_iter(), |sheet| {
        write_students(&papers, &[sheet], &formats_in(root, &sheet.student.id))
    })?;

    warnings.extend(leftovers::remove(update, &[])?);
    Ok(warnings)
}

/// Prints the sheets again if they have been printed, and warns if that fails.
fn reprint(papers: &Papers<'_>, changed: &[&Sheet]) -> Result<Option<String>> {
    let root = papers.update.folder().root();
    let has_pdf = |sheet: &&Sheet| {
        root.join(format!("sheets/{}.pdf", sheet.student.id))
            .exists()
    };
    if !root.join(CLASS_PDF).exists() && !changed.iter().any(has_pdf) {
        return Ok(None);
    }

    let spool = Spool::of(root);
    let printed = renew_sheets(papers, &spool)?;
    spool.clear();

    let Some(error) = printed.failure else {
        return Ok(None);
    };
    Ok(Some(format!(
        "the PDFs lack the new links until `generate` prints them again: {error}"
    )))
}
