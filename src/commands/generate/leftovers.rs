//! The pages of earlier runs that this one did not write again.

use std::collections::BTreeSet;
use std::path::Path;

use super::papers::{CLASS_PDF, HANDOUT_STEM, KEY_STEM, Listing};
use crate::base::{Result, counted, files, limits};
use crate::course::{Record, StudentId, Update};

/// Lists the pages that the program wrote, which are all that it may ever remove.
const MANIFEST: &str = "instructor/.written.json";
const PAGE_FOLDERS: [&str; 4] = ["sheets", "solutions", "print", "instructor"];

/// Removes every page that `update` does not renew, except the `untouched`, and lists the rest.
/// The result warns of pages that stay because they may have been edited.
pub(super) fn remove_all(
    update: &mut Update<'_>,
    record: &Record,
    untouched: Listing,
) -> Result<Vec<String>> {
    let root = update.folder().root();
    let mut earlier = earlier_listing(&root.join(MANIFEST));

    let mut names = vec![
        CLASS_PDF.to_owned(),
        format!("{HANDOUT_STEM}.pdf"),
        format!("{KEY_STEM}.pdf"),
    ];
    let has_students_pages = root.join("sheets").exists() || root.join("solutions").exists();
    if has_students_pages {
        names.extend(record.students().flat_map(|student| pages_of(&student.id)));
    }

    // A page that is not listed matches no length, so it is never removed but always pointed out.
    for name in names {
        earlier.entry(name).or_insert(u64::MAX);
    }
    earlier.retain(|name, _| !untouched.contains_key(name));

    let settled = settle(update, earlier, untouched)?;
    let mut warnings = formats_dropped(&settled);
    warnings.extend(settled.warnings);
    Ok(warnings)
}

/// A warning for each format in which there were students' pages, and will be none.
fn formats_dropped(settled: &Settled) -> Vec<String> {
    let mut warnings = Vec::new();

    for format in ["html", "md", "pdf"] {
        let is_such = |name: &&String| {
            let is_a_students = name.starts_with("sheets/") || name.starts_with("solutions/");
            is_a_students && Path::new(name).extension().is_some_and(|it| it == format)
        };

        let count = settled.removed.iter().filter(is_such).count();
        if count > 0 && !settled.listing.keys().any(|name| is_such(&name)) {
            let files = counted(count, &format!(".{format} file"));
            warnings.push(format!(
                "removed {files} of an earlier run, since this one made none; \
                 to have them again, add `{format}` to --format"
            ));
        }
    }
    warnings
}

/// As [`remove_all`], but only for these names. The other pages stay listed.
pub(super) fn remove(update: &mut Update<'_>, names: &[String]) -> Result<Vec<String>> {
    let mut staying = earlier_listing(&update.folder().root().join(MANIFEST));

    let mut going = Listing::new();
    for name in names {
        going.insert(name.clone(), staying.remove(name).unwrap_or(u64::MAX));
    }
    Ok(settle(update, going, staying)?.warnings)
}

/// The names that a student's sheet and solution may have.
pub(super) fn pages_of(id: &StudentId) -> Vec<String> {
    let mut names = Vec::new();

    for folder in ["sheets", "solutions"] {
        names.extend(["html", "md", "pdf"].map(|ending| format!("{folder}/{id}.{ending}")));
    }
    names
}

/// What became of a folder's pages.
struct Settled {
    /// Those that it will have.
    listing: Listing,
    removed: Vec<String>,
    /// About those that stay only because they may have been edited.
    warnings: Vec<String>,
}

fn settle(update: &mut Update<'_>, going: Listing, mut listing: Listing) -> Result<Settled> {
    let root = update.folder().root();
    let written = std::mem::take(&mut *update.lengths());
    // On a disk that ignores case, a page may be renewed under another spelling.
    let renewed: BTreeSet<String> = written.keys().map(|name| name.to_lowercase()).collect();
    listing.extend(written);

    let mut removed = Vec::new();
    let mut warnings = Vec::new();
    for (name, length) in going {
        if renewed.contains(&name.to_lowercase()) {
            continue;
        }

        let path = root.join(&name);
        match path.metadata() {
            Ok(page) if page.len() == length => {
                update.remove(&name);
                removed.push(name);
            }
            Ok(_) => warnings.push(format!(
                "{} is left over from an earlier run, and stays because it may have been edited; \
                 do not hand it out",
                path.display()
            )),
            Err(_) => {}
        }
    }

    update.write_with(MANIFEST, |file| {
        serde_json::to_writer(file, &listing)
            .map_err(|cause| update.cannot_write(MANIFEST, &cause.into()))
    })?;
    Ok(Settled {
        listing,
        removed,
        warnings,
    })
}

/// What earlier runs wrote. A list that is lost or damaged only means that nothing is removed.
fn earlier_listing(manifest: &Path) -> Listing {
    let json = files::read_bytes(manifest, limits::RECORD_BYTES).unwrap_or_default();
    let mut listing: Listing = serde_json::from_slice(&json).unwrap_or_default();

    listing.retain(|name, _| {
        let path = Path::new(name);
        let is_page = PAGE_FOLDERS.iter().any(|folder| path.starts_with(folder));
        is_page && !path.iter().any(|step| step == "..")
    });
    listing
}
