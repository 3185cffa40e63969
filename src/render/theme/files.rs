//! The layouts, style sheets and scripts of a theme, by file name.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use include_dir::{Dir, File, include_dir};

use crate::base::{Error, Result, did_you_mean, files, limits};

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// The extensions of each kind of file.
const LAYOUTS: &[&str] = &["html", "md"];
const ASSETS: &[&str] = &["css", "js"];

/// The text of each file.
pub(super) struct ThemeFiles(BTreeMap<String, String>);

impl ThemeFiles {
    pub fn built_in() -> Self {
        let mut texts = BTreeMap::new();

        for file in BUILT_IN.files() {
            if let (Some(name), Some(text)) = (file.path().to_str(), file.contents_utf8()) {
                texts.insert(name.to_owned(), text.to_owned());
            }
        }

        Self(texts)
    }

    /// Reads the instructor's layouts and assets; returns a warning for each that nothing uses.
    pub fn replace_from(&mut self, folder: &Path) -> Result<Vec<String>> {
        let known: Vec<String> = self.0.keys().cloned().collect();

        for path in files_in(folder)? {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let file = files::read_text(&path, limits::TEXT_FILE_BYTES)?;
            self.0.insert(name.into_owned(), file.text.to_string());
        }

        let mut warnings = Vec::new();
        for name in self.0.keys() {
            if known.contains(name) || self.mentions(name) || name == "README.md" {
                continue;
            }

            let path = folder.join(name);
            let suggestion = did_you_mean(name, &known);
            warnings.push(format!("{} is not used; {suggestion}", path.display()));
        }

        Ok(warnings)
    }

    /// Whether every layout is still the built-in one.
    pub fn has_built_in_layouts(&self) -> bool {
        let built_in = |name: &str| BUILT_IN.get_file(name).and_then(File::contents_utf8);

        self.layouts()
            .all(|(name, text)| built_in(name) == Some(text))
    }

    pub fn layouts(&self) -> impl Iterator<Item = (&String, &String)> {
        self.of_kind(LAYOUTS)
    }

    /// The style sheets and scripts.
    pub fn assets(&self) -> impl Iterator<Item = (&String, &String)> {
        self.of_kind(ASSETS)
    }

    fn of_kind(&self, extensions: &[&str]) -> impl Iterator<Item = (&String, &String)> {
        let files = self.0.iter();
        files.filter(|(name, _)| has_extension(Path::new(name), extensions))
    }

    fn mentions(&self, name: &str) -> bool {
        self.0.values().any(|text| text.contains(name))
    }
}

/// The visible layouts and assets of a folder, sorted.
fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = folder
        .read_dir()
        .map_err(|cause| Error::io("read", folder, &cause))?;

    let mut paths = Vec::new();
    for entry in entries.flatten() {
        let path = entry.path();
        let is_hidden = entry.file_name().to_string_lossy().starts_with('.');
        let belongs = has_extension(&path, LAYOUTS) || has_extension(&path, ASSETS);

        if belongs && !is_hidden {
            paths.push(path);
        }
    }

    paths.sort();
    Ok(paths)
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    let found = path.extension().unwrap_or_default();
    extensions.iter().any(|extension| found == *extension)
}
