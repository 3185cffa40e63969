//! Zips of submissions, which are read in memory and never unpacked onto the disk.

use std::fmt::Display;
use std::io::{Cursor, Read};

use encoding_rs::SHIFT_JIS;
use zip::ZipArchive;

use super::name::is_litter;
use crate::base::{Error, Result, files, limits};

/// A zip that is not a workbook or other document.
pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

/// A file in a zip.
pub(super) struct Entry {
    /// With `/` between its folders.
    pub path: String,
    index: usize,
}

impl<'a> Archive<'a> {
    /// Opens the bytes, unless they are some other kind of file.
    pub fn open(bytes: &'a [u8]) -> Option<Self> {
        if !bytes.starts_with(b"PK") {
            return None;
        }
        let zip = ZipArchive::new(Cursor::new(bytes)).ok()?;

        let is_document = zip.file_names_raw().any(|name| {
            matches!(name, b"[Content_Types].xml" | b"content.xml") || name.starts_with(b"xl/")
        });
        (!is_document).then_some(Self(zip))
    }

    /// The files that may hold answers, in the order of their names.
    pub fn entries(&self) -> Result<Vec<Entry>> {
        let limit = limits::ZIP_ENTRIES;
        if self.0.len() > limit {
            return Err(too_large(&format!("{limit} entries")));
        }

        let mut entries = Vec::new();
        for (index, raw_name) in self.0.file_names_raw().enumerate() {
            let path = match unmarked_name(raw_name) {
                Some(name) => name,
                None => self.name_in_code_page_437(index),
            };
            let path = path.replace('\\', "/").replace(char::is_control, " ");
            let path = path.trim_start_matches("./").to_owned();

            let mut names = path.split('/').filter(|name| *name != "..");
            if !path.ends_with('/') && !names.any(is_litter) {
                entries.push(Entry { path, index });
            }
        }

        entries.sort_by(|one, other| one.path.cmp(&other.path));
        Ok(entries)
    }

    fn name_in_code_page_437(&self, index: usize) -> String {
        match self.0.name_for_index(index) {
            Some(Ok(name)) => name.into_owned(),
            _ => format!("entry {}", index + 1),
        }
    }

    /// Adds the content of an entry to `bytes`, which shows what a failure has cost.
    pub fn unpack(&mut self, entry: &Entry, bytes: &mut Vec<u8>) -> Result<()> {
        if leaves_the_zip(&entry.path) {
            return Err(Error::new("its path leads out of the zip"));
        }

        let file = self.0.by_index(entry.index).map_err(unreadable)?;
        if file.is_symlink() {
            return Err(Error::new("it is a link and not an ordinary file"));
        }

        // The size that a zip states can be false, so the reading is bounded as well.
        let limit = limits::TABLE_FILE_BYTES;
        let stated = file.size();
        if stated <= limit {
            file.take(limit + 1)
                .read_to_end(bytes)
                .map_err(unreadable)?;
        }
        if stated.max(bytes.len() as u64) > limit {
            let limit = files::size_in_words(limit);
            return Err(Error::new(format!(
                "it is larger than the limit of {limit}"
            )));
        }
        Ok(())
    }
}

/// A name in UTF-8 or, as Windows in Japan writes it, in CP932.
fn unmarked_name(raw: &[u8]) -> Option<String> {
    if let Ok(name) = str::from_utf8(raw) {
        return Some(name.to_owned());
    }
    let name = SHIFT_JIS.decode_without_bom_handling_and_without_replacement(raw)?;

    // An accent in code page 437 swallows the next letter, and shows as a lone sign in a word.
    let signs: Vec<char> = name.chars().collect();
    let has_run = signs
        .windows(2)
        .any(|pair| !pair[0].is_ascii() && !pair[1].is_ascii());
    let touches_letter = signs
        .windows(2)
        .any(|pair| pair.iter().any(char::is_ascii_alphabetic) && !pair.iter().all(char::is_ascii));
    (has_run || !touches_letter).then(|| name.into_owned())
}

fn leaves_the_zip(path: &str) -> bool {
    let has_drive = path.as_bytes().get(1..3) == Some(b":/");
    has_drive || path.starts_with('/') || path.split('/').any(|name| name == "..")
}

fn unreadable(cause: impl Display) -> Error {
    Error::new(format!("cannot be unpacked: {cause}"))
        .help("unpack the zip yourself and name the folder")
}

pub(super) fn too_large(limit: &str) -> Error {
    Error::new(format!("the zip is larger than the limit of {limit}"))
        .help("unpack it yourself and name the folder")
}
