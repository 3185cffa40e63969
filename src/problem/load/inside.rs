//! A template may come from anyone, so it reaches no file outside its own folder.

use std::path::{Component, Path, PathBuf};

use crate::base::{Error, Result};

/// The path of the file `name`, which must lie in `folder` or below it even after links are
/// followed. `what` says what it is.
pub(super) fn path_inside(folder: &Path, name: &str, what: &str) -> Result<PathBuf> {
    let outside = || {
        Error::new(format!("`{name}` lies outside the template's folder"))
            .help(format!("copy the {what} next to the template"))
    };

    let relative = PathBuf::from(name.replace('\\', "/"));
    let stays_below = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    if !relative.components().all(stays_below) {
        return Err(outside());
    }

    let folder = if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    };
    let path = follow_links(&folder.join(&relative))?;
    if !path.starts_with(follow_links(folder)?) {
        return Err(outside());
    }

    Ok(path)
}

fn follow_links(path: &Path) -> Result<PathBuf> {
    path.canonicalize()
        .map_err(|cause| Error::io("read", path, &cause))
}
