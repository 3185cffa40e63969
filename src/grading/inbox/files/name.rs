//! What a file is called, which may tell whose it is.

use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// The name of an answer file, and of the folders and zips that it came in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FileName {
    /// The path, as messages show it.
    pub shown: Arc<str>,
    /// The file's own name without its ending, then the names around it, going outwards.
    pub names: Vec<String>,
    /// The instructor named the file itself, and not a folder or zip around it.
    pub is_named: bool,
}

impl FileName {
    /// The name of a file that lies `depth` folders below the path that the instructor named.
    pub fn new(path: &Path, depth: usize) -> Self {
        let folders = path.ancestors().skip(1).take(depth.max(1));
        let names = path.file_stem().into_iter();
        let names = names.chain(folders.filter_map(Path::file_name));

        Self {
            shown: path.display().to_string().into(),
            names: names.map(|name| name.to_string_lossy().into()).collect(),
            is_named: depth == 0,
        }
    }

    /// The name of an entry in this zip, whose folders are separated by `/`.
    pub(super) fn of_entry(&self, entry: &str) -> Self {
        let mut names: Vec<String> = entry.rsplit('/').map(str::to_owned).collect();
        if let Some(own) = names.first_mut()
            && let Some(dot) = own.rfind('.')
        {
            own.truncate(dot);
        }
        names.extend_from_slice(&self.names);

        Self {
            shown: format!("{}/{entry}", self.shown).into(),
            names,
            is_named: false,
        }
    }

    /// Whether the name ends in a dot and `ending`, in any case.
    pub(super) fn ends_in(&self, ending: &str) -> bool {
        let own = self.shown.rsplit_once('.');
        own.is_some_and(|(_, own)| own.eq_ignore_ascii_case(ending))
    }
}

/// What operating systems, editors and open spreadsheets leave behind.
pub(super) fn is_litter(name: &str) -> bool {
    let name = name.to_lowercase();

    name.starts_with('.')
        || name.starts_with("~$")
        || name.ends_with('~')
        || name.ends_with(":zone.identifier")
        || matches!(&*name, "thumbs.db" | "desktop.ini" | "__macosx" | "icon\r")
}
