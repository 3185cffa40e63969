//! Writes a draft of an email to each student.

use std::path::PathBuf;

use super::source::Source;
use crate::base::{Error, Result};
use crate::commands::progress::{Progress, Stage};
use crate::course::Update;
use crate::export::delivery::{Delivery, Gradebook, StudentFile, mail};

/// The options of [`export_mail`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MailOptions {
    /// The folder that [`generate`](crate::commands::generate) wrote.
    pub folder: PathBuf,
    /// Which of their files each student is sent.
    pub attach: StudentFile,
    /// Whether feedback also goes to students who have answers that await review.
    pub provisional: bool,
    /// A folder of layouts, CSS and wording; by default the one that the sheets were made with.
    pub layouts: Option<PathBuf>,
}

impl MailOptions {
    /// The sheets of this folder.
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        Self {
            folder: folder.into(),
            attach: StudentFile::Sheet,
            provisional: false,
            layouts: None,
        }
    }
}

/// What [`export_mail`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Drafts {
    /// The folder with an `.eml` file for each student, named by their id.
    pub folder: PathBuf,
    /// How many there are.
    pub count: usize,
    /// The table for a mail merge, with a row for each.
    pub table: PathBuf,
    /// Who gets no mail, and why.
    pub warnings: Vec<String>,
}

/// Writes an unsent email for each student, with their own file attached, in the folder's
/// `export/mail`. The drafts of an earlier run are removed. Nothing is sent.
///
/// # Errors
/// Nobody has an address, feedback is asked for before grading, or a file cannot be read or
/// written. Nothing is changed then.
pub fn export_mail(options: &MailOptions, progress: &dyn Progress) -> Result<Drafts> {
    let source = Source::open(&options.folder, options.layouts.as_ref())?;
    let state = source.history.state();
    let delivery = Delivery::new(&source.folder, &source.record, state, &source.theme)?;
    let mut warnings = source.theme.warnings.clone();

    let mut gradebook = None;
    if options.attach == StudentFile::Feedback {
        gradebook = Gradebook::read(&delivery, options.provisional, &mut warnings)?;
        if gradebook.is_none() {
            let cause = format!("{} has no feedback yet", options.folder.display());
            return Err(Error::new(cause).help("run `strutset grade` first"));
        }
    }
    if options.attach != StudentFile::Feedback {
        warnings.extend(delivery.outdated_pages());
    }

    let addressees = mail::addressees(&delivery, gradebook.as_ref(), &mut warnings)?;

    progress.begin(Stage::Writing, addressees.len());
    let mut update = Update::begin(&source.folder)?;
    let on_draft = || progress.advance();
    mail::write(
        &delivery,
        &addressees,
        options.attach,
        &mut update,
        &on_draft,
    )?;
    update.commit()?;

    Ok(Drafts {
        folder: options.folder.join(mail::DRAFTS),
        count: addressees.len(),
        table: options.folder.join(mail::TABLE),
        warnings,
    })
}
