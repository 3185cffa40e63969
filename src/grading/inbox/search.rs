//! Finding the files in the paths that were named.

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use crate::base::{Error, Result, limits};

/// A file to read answers from.
pub(super) struct Found {
    pub path: PathBuf,
    /// Named by the instructor, rather than met in a folder.
    pub named: bool,
    /// How many folders above the file belong to the search.
    depth: usize,
}

impl Found {
    /// The names that may tell whose file it is: its own, then those of the folders around it.
    pub fn names(&self) -> impl Iterator<Item = String> {
        let folders = self
            .path
            .ancestors()
            .skip(1)
            .take(self.depth.max(1))
            .filter_map(Path::file_name);
        self.path
            .file_stem()
            .into_iter()
            .chain(folders)
            .map(|name| name.to_string_lossy().into_owned())
    }
}

/// Every file once, in the order named and by name within a folder.
pub(super) fn answer_files(paths: &[PathBuf], warnings: &mut Vec<String>) -> Result<Vec<Found>> {
    let mut pending: Vec<Found> = paths
        .iter()
        .rev()
        .map(|path| Found {
            path: path.clone(),
            named: true,
            depth: 0,
        })
        .collect();
    let (mut files, mut seen) = (Vec::new(), HashSet::new());
    while let Some(found) = pending.pop() {
        // Real paths keep a link that points back up from being followed for ever.
        if !seen.insert(
            found
                .path
                .canonicalize()
                .unwrap_or_else(|_| found.path.clone()),
        ) {
            continue;
        }
        if found.path.is_dir() {
            match children(&found.path) {
                Ok(inside) => pending.extend(inside.into_iter().rev().map(|path| Found {
                    path,
                    named: false,
                    depth: found.depth + 1,
                })),
                Err(error) if found.named => return Err(error),
                Err(error) => warnings.push(format!("{error}; the folder was left out")),
            }
        } else if found.named || found.path.is_file() {
            files.push(found);
        } else {
            warnings.push(format!(
                "{} is not an ordinary file and was left out",
                found.path.display()
            ));
        }
        if seen.len() + pending.len() > limits::ANSWER_FILES {
            return Err(Error::new(format!(
                "there are more files than the limit of {}",
                limits::ANSWER_FILES
            ))
            .help("name the folder that holds only the answers"));
        }
    }
    Ok(files)
}

fn children(folder: &Path) -> Result<Vec<PathBuf>> {
    let list = || {
        folder
            .read_dir()?
            .take(limits::ANSWER_FILES)
            .map(|entry| Ok(entry?.path()))
            .collect()
    };
    let listed: io::Result<Vec<PathBuf>> = list();
    let mut paths = listed.map_err(|cause| Error::io("read", folder, &cause))?;
    paths.retain(|path| {
        !is_litter(
            &path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .to_lowercase(),
        )
    });
    paths.sort();
    Ok(paths)
}

/// What operating systems, editors and open spreadsheets leave behind.
fn is_litter(name: &str) -> bool {
    name.starts_with('.')
        || name.starts_with("~$")
        || name.ends_with('~')
        || name.ends_with(":zone.identifier")
        || matches!(name, "thumbs.db" | "desktop.ini" | "__macosx" | "icon\r")
}
