//! Writes what a Moodle assignment needs to give each student their own files and grade.

use std::path::PathBuf;

use super::source::Source;
use crate::base::{Result, files};
use crate::commands::progress::{Progress, Stage};
use crate::course::{Update, Worksheet};
use crate::export::delivery::moodle::{self, Enrolled, FILLED_WORKSHEET};
use crate::export::delivery::{Delivery, Gradebook, StudentFile};

const KINDS: [StudentFile; 3] = [
    StudentFile::Sheet,
    StudentFile::Solution,
    StudentFile::Feedback,
];

/// The options of [`export_moodle_files`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MoodleFilesOptions {
    /// The folder that [`generate`](crate::commands::generate) wrote.
    pub folder: PathBuf,
    /// The grading worksheet that was downloaded from the assignment.
    pub worksheet: PathBuf,
    /// Whether grades and feedback also go to students who have answers that await review.
    pub provisional: bool,
    /// A folder of layouts, CSS and wording; by default the one that the sheets were made with.
    pub layouts: Option<PathBuf>,
}

impl MoodleFilesOptions {
    /// The files of this folder, for the participants in this worksheet.
    pub fn new(folder: impl Into<PathBuf>, worksheet: impl Into<PathBuf>) -> Self {
        Self {
            folder: folder.into(),
            worksheet: worksheet.into(),
            provisional: false,
            layouts: None,
        }
    }
}

/// What [`export_moodle_files`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MoodleFiles {
    /// The sheets, the solutions and, once anyone has a grade, the feedback.
    pub zips: Vec<MoodleZip>,
    /// The worksheet with a row for everyone who has a grade, once anyone has.
    pub grades: Option<PathBuf>,
    /// Who gets nothing and why, and how the grades differ from the gradebook's.
    pub warnings: Vec<String>,
}

/// A zip with one file for each student.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MoodleZip {
    /// Which of their files it holds.
    pub holds: StudentFile,
    /// The file to upload.
    pub file: PathBuf,
    /// Its size in words, such as `3 MiB`; sites limit what can be uploaded.
    pub size: String,
    /// How many students have a file in it.
    pub students: usize,
}

/// Writes zips that a Moodle assignment takes as feedback files, and its worksheet with the grades
/// filled in, in the folder's `export`. The folder keeps who is who, so that
/// [`grade`](crate::commands::grade) can match the assignment's submissions.
///
/// # Errors
/// The worksheet is unsound or fits no student, or a file cannot be read or written. Nothing is
/// changed then.
pub fn export_moodle_files(
    options: &MoodleFilesOptions,
    progress: &dyn Progress,
) -> Result<MoodleFiles> {
    let source = Source::open(&options.folder, options.layouts.as_ref())?;
    let state = source.history.state();
    let delivery = Delivery::new(&source.folder, &source.record, state, &source.theme)?;
    let worksheet = Worksheet::read(&options.worksheet)?;

    let mut warnings = [&source.theme.warnings[..], &worksheet.warnings].concat();
    warnings.extend(delivery.outdated_pages());
    let gradebook = Gradebook::read(&delivery, options.provisional, &mut warnings)?;
    let students = moodle::enrolled(&delivery, &worksheet, gradebook.as_ref(), &mut warnings)?;

    let mut update = Update::begin(&source.folder)?;
    let zips = write_zips(&delivery, &students, &mut update, progress)?;
    let has_grades = moodle::write_grades(&worksheet, &students, &update, &mut warnings)?;
    if !has_grades {
        update.remove(FILLED_WORKSHEET);
    }
    worksheet.keep(&update)?;
    update.commit()?;

    Ok(MoodleFiles {
        zips,
        grades: has_grades.then(|| options.folder.join(FILLED_WORKSHEET)),
        warnings,
    })
}

/// Writes each zip that anyone has a file in, and removes any other.
fn write_zips(
    delivery: &Delivery<'_>,
    students: &[Enrolled<'_>],
    update: &mut Update<'_>,
    progress: &dyn Progress,
) -> Result<Vec<MoodleZip>> {
    let mut zips = Vec::new();

    for kind in KINDS {
        let name = moodle::zip_name(kind);
        let mut receiving = students.to_vec();
        receiving.retain(|student| student.gets(kind));
        if receiving.is_empty() {
            update.remove(name);
            continue;
        }

        progress.begin(Stage::Writing, receiving.len());
        moodle::write_zip(delivery, &receiving, kind, update, &|| progress.advance())?;

        zips.push(MoodleZip {
            holds: kind,
            file: update.folder().root().join(name),
            size: files::size_in_words(update.lengths()[name]),
            students: receiving.len(),
        });
    }

    Ok(zips)
}
