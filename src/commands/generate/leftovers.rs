//! The pages of earlier runs that this one did not write again.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::base::{Result, files, limits};
use crate::course::Update;

/// Lists the pages that the program wrote, which are all that it may ever remove.
const MANIFEST: &str = "instructor/.written.json";
const PAGE_FOLDERS: [&str; 4] = ["sheets", "solutions", "print", "instructor"];

/// The length of each page, by its path below the assignment's folder.
type Listing = BTreeMap<String, u64>;

/// Lists the pages that `update` holds. Older ones are removed unless they still `hold` true; the result
/// warns of those that stay because they have been edited.
pub(super) fn settle(update: &mut Update<'_>, hold: bool) -> Result<Vec<String>> {
    let root = update.folder().root();
    let mut listing = std::mem::take(&mut *update.lengths());
    let earlier = earlier_listing(&root.join(MANIFEST));
    let mut warnings = Vec::new();

    if hold {
        for (name, length) in earlier {
            listing.entry(name).or_insert(length);
        }
    } else {
        // On a disk that ignores case, a page may be renewed under another spelling.
        let renewed: BTreeSet<String> = listing.keys().map(|name| name.to_lowercase()).collect();

        for (name, length) in earlier {
            let path = root.join(&name);
            match path.metadata() {
                _ if renewed.contains(&name.to_lowercase()) => {}
                Ok(page) if page.len() == length => update.remove(&name),
                Ok(_) => warnings.push(format!(
                    "{} is left over from the earlier issue; do not hand it out",
                    path.display()
                )),
                Err(_) => {}
            }
        }
    }

    update.write_with(MANIFEST, |file| {
        serde_json::to_writer(file, &listing)
            .map_err(|cause| update.cannot_write(MANIFEST, &cause.into()))
    })?;
    Ok(warnings)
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
