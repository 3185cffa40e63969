//! Searches a folder for templates, and notes the entries that cannot be read.

use std::collections::{HashSet, VecDeque};
use std::fmt;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use crate::base::{Error, Result, files, limits};

/// Folders inside folders that are searched for templates.
const DEEPEST_FOLDER: usize = 8;
/// The bytes at the start of a damaged file that are searched for its id.
const HEAD_BYTES: u64 = 64 << 10;

pub(crate) fn is_yaml(path: &Path) -> bool {
    let Some(ending) = path.extension() else {
        return false;
    };

    ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
}

/// An entry of a folder that may be a template, or hold some, but cannot be read.
#[derive(Clone, Debug)]
pub(crate) struct Unreadable {
    pub path: PathBuf,
    /// Names the entry, the cause and the remedy.
    pub error: Error,
    /// The id that a damaged file can still be seen to state.
    stated_id: Option<String>,
}

impl Unreadable {
    /// Whether the instructor may have meant this entry to be the problem `id`.
    pub(super) fn may_be(&self, id: &str) -> bool {
        let path = &self.path;
        let name = if is_yaml(path) {
            path.file_stem()
        } else {
            path.file_name()
        };
        let name = name.unwrap_or_default().to_string_lossy();

        let plain = |name: &str| name.to_lowercase().replace(['_', ' '], "-");
        plain(&name) == plain(id) || self.stated_id.as_deref() == Some(id)
    }
}

/// The warning for whoever lists or checks its folder.
impl fmt::Display for Unreadable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "passed over: {}", self.error)?;

        match self.error.remedy() {
            Some(remedy) => write!(f, "; {remedy}"),
            None => Ok(()),
        }
    }
}

/// What lies below a folder. Hidden entries, assignments and other files are left out.
#[derive(Debug, Default)]
pub(crate) struct FolderContents {
    /// The id and path of each template, sorted.
    pub templates: Vec<(String, PathBuf)>,
    pub unreadable: Vec<Unreadable>,
}

impl FolderContents {
    /// Searches `folder` and those below it. Fails only if `folder` itself cannot be read.
    pub fn of(folder: &Path) -> Result<Self> {
        let mut search = Search::default();
        search.enter(folder, 0)?;

        while let Some((path, depth)) = search.waiting.pop_front() {
            if let Err(error) = search.visit(&path, depth) {
                let stated_id = id_in_damaged(&path);
                search.found.unreadable.push(Unreadable {
                    path,
                    error,
                    stated_id,
                });
            }
        }

        search.found.templates.sort();
        Ok(search.found)
    }
}

#[derive(Default)]
struct Search {
    found: FolderContents,
    /// Entries to visit, each with its depth below the first folder, shallowest first.
    waiting: VecDeque<(PathBuf, usize)>,
    /// The real paths of the folders entered, since links can lead to one again.
    entered: HashSet<PathBuf>,
}

impl Search {
    fn visit(&mut self, path: &Path, depth: usize) -> Result<()> {
        let metadata = path
            .metadata()
            .map_err(|cause| unreachable_entry(path, &cause))?;

        if metadata.is_dir() {
            return self.enter(path, depth);
        }
        if !is_yaml(path) {
            return Ok(());
        }
        // Opening a pipe would wait for a writer.
        if !metadata.is_file() {
            return Err(
                Error::new(format!("{} is not an ordinary file", path.display()))
                    .help("remove it, or put a template in its place"),
            );
        }

        let source = files::read_text(path, limits::TEXT_FILE_BYTES)?;
        if let Some(id) = template_id(&source.text, path) {
            self.found.templates.push((id, path.to_owned()));
        }
        Ok(())
    }

    fn enter(&mut self, folder: &Path, depth: usize) -> Result<()> {
        // Some network drives have no real paths; there the depth alone ends a loop.
        if let Ok(real_path) = folder.canonicalize()
            && !self.entered.insert(real_path)
        {
            return Ok(());
        }

        if depth > DEEPEST_FOLDER {
            let message = format!(
                "{} lies more than {DEEPEST_FOLDER} folders deep",
                folder.display()
            );
            return Err(Error::new(message).help("move its templates higher up"));
        }

        let entries = visible_entries(folder)
            .map_err(|cause| Error::io("read the folder", folder, &cause))?;
        for path in entries {
            self.waiting.push_back((path, depth + 1));
        }
        Ok(())
    }
}

/// Sorted. Editors' locks and backups are among the hidden ones.
fn visible_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();

    for entry in folder.read_dir()? {
        let entry = entry?;
        let is_hidden = entry.file_name().to_string_lossy().starts_with('.');

        if !is_hidden {
            paths.push(entry.path());
        }
    }

    paths.sort();
    Ok(paths)
}

/// Why a listed entry leads to neither a file nor a folder.
fn unreachable_entry(path: &Path, cause: &io::Error) -> Error {
    let Ok(target) = path.read_link() else {
        return Error::io("read", path, cause);
    };

    let fault = match cause.kind() {
        ErrorKind::NotFound => "does not exist".to_owned(),
        _ => format!("cannot be reached: {cause}"),
    };

    let message = format!(
        "{} is a link to {}, which {fault}",
        path.display(),
        target.display()
    );
    Error::new(message).help("restore what the link points to, or remove the link")
}

/// Found without parsing, so that one broken template does not block the others in its folder.
fn template_id(text: &str, path: &Path) -> Option<String> {
    if let Some(id) = stated_id(text) {
        return Some(id);
    }

    let has_steps = text.lines().any(|line| line.starts_with("steps:"));
    if !has_steps {
        return None;
    }

    let stem = path.file_stem()?;
    Some(stem.to_string_lossy().into_owned())
}

fn stated_id(text: &str) -> Option<String> {
    let rest_of_line = text.lines().find_map(|line| line.strip_prefix("id:"))?;
    let before_comment = rest_of_line.split('#').next()?;

    let id = before_comment.trim().trim_matches(['"', '\'']);
    Some(id.to_owned())
}

/// The id near the start of a file that is too large or not all text.
fn id_in_damaged(path: &Path) -> Option<String> {
    if !path.is_file() {
        return None;
    }

    let mut head = Vec::new();
    let file = File::open(path).ok()?;
    file.take(HEAD_BYTES).read_to_end(&mut head).ok()?;

    stated_id(&String::from_utf8_lossy(&head))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_is_passed_over_is_reported_with_its_cause_and_remedy() {
        let folder = tempfile::tempdir().unwrap();
        let damaged = folder.path().join("damaged.yaml");
        let sound = folder.path().join("sound.yaml");
        std::fs::write(&damaged, "title: this has a \0 in it\n").unwrap();
        std::fs::write(&sound, "id: mine\n").unwrap();

        let contents = FolderContents::of(folder.path()).unwrap();

        let warnings: Vec<String> = contents
            .unreadable
            .iter()
            .map(Unreadable::to_string)
            .collect();
        let expected = format!(
            "passed over: {}: this is not text in a known encoding; \
             save it again as UTF-8 (in Excel: \"CSV UTF-8\")",
            damaged.display()
        );
        assert_eq!(warnings, [expected]);
        assert_eq!(contents.templates, [("mine".to_owned(), sound)]);
    }
}
