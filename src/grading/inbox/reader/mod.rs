//! From opened files to attempts.

mod describe;
mod document;
mod lines;
mod own_file;
mod owner;
mod quiz;
mod rows;
mod saved;
mod state;
mod table;

use std::collections::HashSet;

use self::owner::Receipts;
use self::state::Reader;
use super::attempt::Attempt;
use super::class::Class;
use super::files::{OpenedFiles, left_out};
use super::options::{FileFlags, InboxOptions};
use super::reading::FileReading;
use crate::base::{Error, Result, quoted_list};

/// The files of one command, with the flags that it gave for them.
pub(crate) struct Delivery {
    pub files: OpenedFiles,
    pub flags: FileFlags,
}

/// What all the files held.
#[derive(Default)]
pub(super) struct Read {
    pub attempts: Vec<Attempt>,
    pub readings: Vec<FileReading>,
    pub warnings: Vec<String>,
}

/// Each delivery is let go as soon as it has been read.
pub(super) fn read_all(
    deliveries: Vec<Delivery>,
    class: &Class,
    options: &InboxOptions,
) -> Result<Read> {
    // A list of submissions also tells whose the files of another delivery are.
    let documents = deliveries.iter().flat_map(|it| &it.files.documents);
    let receipts =
        Receipts::in_documents(documents).with_participants(&options.moodle_participants);

    let mut read = Read::default();
    for delivery in deliveries {
        let reader = Reader::new(class, options, &delivery.flags, &receipts)?;
        read.add(reader, &delivery.files)?;
    }

    let uncollected = uncollected_parts(&read.attempts, class);
    read.warnings.extend(uncollected);
    Ok(read)
}

impl Read {
    fn add(&mut self, mut reader: Reader, files: &OpenedFiles) -> Result<()> {
        let mut failures = files.failures.clone();
        reader.attempts = std::mem::take(&mut self.attempts);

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

        self.warnings.extend_from_slice(&files.warnings);
        self.warnings.extend(reader.warnings.into_lines());
        self.warnings.extend(failures.iter().map(left_out));

        for (reading, files) in reader.readings {
            self.readings.push(FileReading { files, ..reading });
        }
        self.attempts = reader.attempts;
        Ok(())
    }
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
