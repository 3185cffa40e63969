//! Makes one student's pages again under a corrected id.

use super::leftovers;
use super::papers::{KEY_STEM, Papers};
use super::students::{formats_in, write_students};
use crate::base::{Result, files, limits};
use crate::course::{Record, Sheet, StudentId, Update};
use crate::grading::history::State;
use crate::render::{Pages, Theme};

/// Replaces the pages that `sheet` had under the `old` id, in the same formats, and gives warnings.
/// `update` must hold nothing yet.
pub(in crate::commands) fn rename_pages(
    update: &mut Update<'_>,
    record: &Record,
    state: &State,
    sheet: &Sheet,
    old: &StudentId,
) -> Result<Vec<String>> {
    let root = update.folder().root();
    let new = &sheet.student.id;
    let formats = formats_in(root, old);

    let theme = Theme::of_assignment(&record.settings, record.layouts_beside(root).as_deref())?;
    let papers = Papers {
        pages: Pages {
            record,
            theme: &theme,
        },
        sheets: &[],
        state,
        update,
        progress: &(),
    };
    write_students(&papers, &[sheet], &formats)?;
    let mut warnings = Vec::from_iter(copy_pdfs(update, old, new)?);

    let lengths = update.lengths().clone();
    let as_before = |name: &String| {
        let (folder, file) = name.rsplit_once('/')?;
        Some(format!(
            "{folder}/{old}{}",
            file.strip_prefix(new.as_str())?
        ))
    };
    let old_names: Vec<String> = lengths.keys().filter_map(as_before).collect();

    update.write(&format!("{KEY_STEM}.html"), papers.pages.key()?)?;
    warnings.extend(leftovers::remove(update, &old_names)?);
    Ok(warnings)
}

/// Printing needs a browser and takes time, so a PDF only changes its name.
fn copy_pdfs(update: &Update<'_>, old: &StudentId, new: &StudentId) -> Result<Option<String>> {
    let mut warning = None;

    let pages = leftovers::pages_of(old)
        .into_iter()
        .zip(leftovers::pages_of(new));
    for (old_name, new_name) in pages {
        let path = update.folder().root().join(&old_name);
        if old_name.ends_with(".pdf") && path.exists() {
            update.write(&new_name, files::read_bytes(&path, limits::RECORD_BYTES)?)?;
            warning = Some(format!(
                "the PDFs show {old} until `generate` prints them again"
            ));
        }
    }
    Ok(warning)
}
