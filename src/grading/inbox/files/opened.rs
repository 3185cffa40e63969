//! All the files of one grading, opened but not yet matched to students.

use std::path::PathBuf;

use super::archive::{Archive, too_large};
use super::content::{Content, Document};
use super::name::FileName;
use super::search;
use crate::base::{Error, Result, files, limits};

/// Files that may hold answers. Nothing after this looks at the disk.
#[derive(Default)]
pub(crate) struct OpenedFiles {
    pub documents: Vec<Document>,
    /// Why each of the other files in a folder or zip could not be opened.
    pub failures: Vec<Error>,
    pub warnings: Vec<String>,
}

/// What is left of the limits on one zip, which the zips inside it share.
struct Allowance {
    bytes: u64,
    entries: usize,
}

impl OpenedFiles {
    /// Opens the files that were named, and those in the folders that were named.
    /// `keep` is handed each one from which anything was had.
    pub fn at(paths: &[PathBuf], mut keep: impl FnMut(FileName, Vec<u8>)) -> Result<Self> {
        let mut opened = Self::default();

        for file in search::files_in(paths, &mut opened.warnings)? {
            let name = FileName::new(&file.path, file.depth);
            let limit = if name.ends_in("zip") {
                limits::ZIP_BYTES
            } else {
                limits::TABLE_FILE_BYTES
            };

            let bytes = match files::read_bytes(&file.path, limit) {
                Ok(bytes) => bytes,
                Err(error) => {
                    opened.fail(&name, error)?;
                    continue;
                }
            };

            let documents_before = opened.documents.len();
            opened.add(&name, &bytes)?;
            if opened.documents.len() > documents_before {
                keep(name, bytes);
            }
        }
        Ok(opened)
    }

    /// A warning for each file that could not be opened.
    pub fn left_out(&self) -> Vec<String> {
        let mut warnings = self.warnings.clone();
        warnings.extend(self.failures.iter().map(left_out));
        warnings
    }

    /// Opens one file or zip from its name and content.
    pub fn add(&mut self, name: &FileName, bytes: &[u8]) -> Result<()> {
        let mut allowance = Allowance {
            bytes: limits::ZIP_BYTES,
            entries: limits::ZIP_ENTRIES,
        };

        match self.open(name, bytes, 0, &mut allowance) {
            Ok(()) => Ok(()),
            Err(error) => self.fail(name, error),
        }
    }

    fn fail(&mut self, name: &FileName, error: Error) -> Result<()> {
        if name.is_named {
            return Err(error);
        }
        self.failures.push(error);
        Ok(())
    }

    /// Opens a file that lies inside `depth` zips.
    fn open(
        &mut self,
        name: &FileName,
        bytes: &[u8],
        depth: usize,
        allowance: &mut Allowance,
    ) -> Result<()> {
        let Some(archive) = Archive::open(bytes) else {
            let content = Content::of(name, bytes)?;
            if depth > 0 {
                allowance.bytes = allowance.bytes.saturating_sub(content.size_of_cells());
            }

            let name = name.clone();
            self.documents.push(Document { name, content });
            return Ok(());
        };

        // A zip that passes a limit is left out whole.
        let inside = Self::unpack(name, archive, depth + 1, allowance);
        let inside = inside.map_err(|error| error.context(&name.shown))?;
        self.documents.extend(inside.documents);
        self.failures.extend(inside.failures);
        Ok(())
    }

    fn unpack(
        name: &FileName,
        mut archive: Archive,
        depth: usize,
        allowance: &mut Allowance,
    ) -> Result<Self> {
        if depth > limits::ZIP_DEPTH {
            return Err(too_large(&format!("{} nested zips", limits::ZIP_DEPTH)));
        }

        let entries = archive.entries()?;
        let Some(entries_left) = allowance.entries.checked_sub(entries.len()) else {
            return Err(too_large(&format!("{} entries", limits::ZIP_ENTRIES)));
        };
        allowance.entries = entries_left;

        // One student's zip must not use up what the rest of the class needs.
        let most_bytes = match depth {
            1 => limits::ZIP_BYTES,
            _ => limits::INNER_ZIP_BYTES,
        };
        let bytes_reserved = allowance.bytes.saturating_sub(most_bytes);

        let mut inside = Self::default();
        for entry in entries {
            let name = name.of_entry(&entry.path);
            let mut bytes = Vec::new();
            let unpacked = archive.unpack(&entry, &mut bytes);
            allowance.bytes = allowance.bytes.saturating_sub(bytes.len() as u64);

            let opened = match unpacked {
                Ok(()) => inside.open(&name, &bytes, depth, allowance),
                Err(error) => Err(error.context(&name.shown)),
            };
            inside.failures.extend(opened.err());

            if allowance.bytes <= bytes_reserved {
                let limit = files::size_in_words(most_bytes);
                return Err(too_large(&format!("{limit} unpacked")));
            }
        }
        Ok(inside)
    }
}

/// The warning for a file in a folder or a zip that cannot be used.
pub(crate) fn left_out(error: &Error) -> String {
    format!("{error}; the file was left out")
}
