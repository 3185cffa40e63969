//! From opened files to attempts.

mod describe;
mod document;
mod lines;
mod own_file;
mod owner;
mod rows;
mod saved;
mod state;
mod table;

use std::collections::HashSet;

use self::state::Reader;
use super::attempt::Attempt;
use super::class::Class;
use super::files::OpenedFiles;
use super::options::InboxOptions;
use super::reading::FileReading;
use crate::base::{Error, Result, quoted_list};

/// What all the files held.
pub(super) struct Read {
    pub attempts: Vec<Attempt>,
    pub readings: Vec<FileReading>,
    pub warnings: Vec<String>,
}

pub(super) fn read_all(files: OpenedFiles, class: &Class, options: &InboxOptions) -> Result<Read> {
    let mut reader = Reader::new(class, options, &files.documents)?;
    let mut failures = files.failures;

    let mut any_was_read = false;
    for document in &files.documents {
        match document::read(&mut reader, document) {
            Ok(()) => any_was_read = true,
            Err(error) if document.name.is_named => return Err(error),
            Err(error) => failures.push(error),
        }
    }
    if !any_was_read {
        return Err(failures.into_iter().next().unwrap_or_else(no_files));
    }
    reader.check_flagged_columns()?;

    let mut warnings = files.warnings;
    warnings.extend(reader.warnings.into_lines());
    for error in failures {
        warnings.push(format!("{error}; the file was left out"));
    }
    warnings.extend(uncollected_parts(&reader.attempts, class));

    let mut readings = Vec::new();
    for (reading, files) in reader.readings {
        readings.push(FileReading { files, ..reading });
    }
    Ok(Read {
        attempts: reader.attempts,
        readings,
        warnings,
    })
}

fn no_files() -> Error {
    Error::new("found no answer files")
        .help("name a CSV file or workbook, or a folder that has some")
}

/// A column that is missing would otherwise cost the whole class that part without a word.
fn uncollected_parts(attempts: &[Attempt], class: &Class) -> Option<String> {
    let mut collected = HashSet::new();
    for attempt in attempts {
        collected.extend(attempt.answers.iter().map(|(part, _)| part));
    }
    if collected.is_empty() || collected.len() == class.parts.len() {
        return None;
    }

    let missing = (0..class.parts.len()).filter(|part| !collected.contains(part));
    let labels = quoted_list(missing.map(|part| &class.parts[part].label));
    Some(format!(
        "no file has answers to {labels}, which count as blank"
    ))
}
