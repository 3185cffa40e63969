//! Finding the files in the paths that were named.

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use super::name::is_litter;
use crate::base::{Error, Result, limits};
use crate::course::is_output;

/// A file or folder that was named, or met in a folder.
pub(super) struct PathOnDisk {
    pub path: PathBuf,
    /// How many folders below a named path it lies.
    pub depth: usize,
}

/// Every file once, in the order named and by name within a folder.
pub(super) fn files_in(paths: &[PathBuf], warnings: &mut Vec<String>) -> Result<Vec<PathOnDisk>> {
    let mut pending = Vec::new();
    push_in_order(&mut pending, paths.to_vec(), 0);

    let mut files = Vec::new();
    let mut seen = HashSet::new();
    while let Some(next) = pending.pop() {
        // Real paths keep a link that points back up from being followed for ever.
        let real_path = next.path.canonicalize();
        if !seen.insert(real_path.unwrap_or_else(|_| next.path.clone())) {
            continue;
        }

        let is_named = next.depth == 0;
        if !is_named && is_output(&next.path) {
            let path = next.path.display();
            warnings.push(format!("{path} was left out, because strutset wrote it"));
        } else if next.path.is_dir() {
            match children(&next.path) {
                Ok(inside) => push_in_order(&mut pending, inside, next.depth + 1),
                Err(cause) if is_named => return Err(Error::io("read", &next.path, &cause)),
                Err(cause) => {
                    let error = Error::io("read", &next.path, &cause);
                    warnings.push(format!("{error}; the folder was left out"));
                }
            }
        } else if is_named || next.path.is_file() {
            files.push(next);
        } else {
            let path = next.path.display();
            warnings.push(format!("{path} is not an ordinary file and was left out"));
        }

        if seen.len() + pending.len() > limits::ANSWER_FILES {
            return Err(too_many_files());
        }
    }
    Ok(files)
}

/// Puts paths on a stack so that the first comes off first.
fn push_in_order(stack: &mut Vec<PathOnDisk>, paths: Vec<PathBuf>, depth: usize) {
    for path in paths.into_iter().rev() {
        stack.push(PathOnDisk { path, depth });
    }
}

fn children(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();

    for entry in folder.read_dir()?.take(limits::ANSWER_FILES) {
        let entry = entry?;
        if !is_litter(&entry.file_name().to_string_lossy()) {
            paths.push(entry.path());
        }
    }

    paths.sort();
    Ok(paths)
}

fn too_many_files() -> Error {
    let limit = limits::ANSWER_FILES;
    Error::new(format!("there are more files than the limit of {limit}"))
        .help("name the folder that holds only the answers")
}
