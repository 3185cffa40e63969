//! The three ways in which a run of `grade` begins.

use std::path::Path;

use super::grades::Grades;
use super::options::{GradeOptions, Keys};
use super::receive;
use super::run::{Review, Run};
use crate::base::Result;
use crate::commands::progress::Progress;
use crate::course::{Folder, Record, Update};
use crate::grading::history::History;
use crate::grading::regrade;
use crate::grading::review::Ruling;
use crate::render::Theme;

const NO_FILES: [&str; 0] = [];

/// Marks the answers that came back, and writes the gradebook, the feedback and the class report.
///
/// # Errors
/// The record, the ledger, an answer file or `review.csv` is unsound, or a file cannot be replaced.
/// Nothing is written then.
pub fn grade(options: &GradeOptions, progress: &dyn Progress) -> Result<Grades> {
    let folder = Folder::open(&options.folder)?;
    let mut history = History::read(&folder)?;
    history.let_go_of_earlier_entries();
    let issued = history.read_and_keep_record(&folder)?;

    let mut warnings = Vec::new();
    let corrected = match &options.keys {
        Keys::Issued => None,
        Keys::Corrected => Some(regrade::corrected(&folder, &issued, None, &mut warnings)?),
        Keys::CorrectedIn(path) => Some(regrade::corrected(
            &folder,
            &issued,
            Some(path),
            &mut warnings,
        )?),
    };
    let deliveries = receive::receive(options, &folder, &mut history, &mut warnings)?;

    let theme = match &options.layouts {
        Some(layouts) => Theme::of_assignment(&issued.settings, Some(layouts))?,
        None => kept_theme(&folder, &issued, &history)?,
    };
    let mut run = Run::new(&folder, history, theme, progress);
    run.deliveries = Some(deliveries);
    run.has_new_deadline = options.deadline.is_some();
    run.warnings = warnings;
    run.finish(issued, corrected, Update::begin(&folder)?)
}

/// Grades the kept files again, and commits the results with whatever `update` already holds.
pub(in crate::commands) fn grade_kept(
    record: Record,
    history: History,
    update: Update<'_>,
    progress: &dyn Progress,
) -> Result<Grades> {
    let theme = kept_theme(update.folder(), &record, &history)?;
    let run = Run::new(update.folder(), history, theme, progress);
    run.finish(record, None, update)
}

/// Grades what is kept, with a decision from the instructor's page, and gives the review list.
pub(in crate::commands) fn grade_for_review(root: &Path, ruling: Option<Ruling>) -> Result<Review> {
    let folder = Folder::open(root)?;
    let mut history = History::read(&folder)?;
    history.let_go_of_earlier_entries();
    let record = history.read_and_keep_record(&folder)?;
    receive::check_that_it_goes_on(&GradeOptions::new(root, NO_FILES), &folder, history.state())?;

    let mut review = Review {
        ruling,
        ..Review::default()
    };
    let theme = kept_theme(&folder, &record, &history)?;
    let mut run = Run::new(&folder, history, theme, &());
    run.review = Some(&mut review);

    let grades = run.finish(record, None, Update::begin(&folder)?)?;
    review.warnings = grades.warnings().to_vec();
    Ok(review)
}

/// The layouts of the earlier runs, or else those of the sheets.
fn kept_theme(folder: &Folder, record: &Record, history: &History) -> Result<Theme> {
    let root = folder.root();
    let kept = history.state().rules.layouts.as_ref();

    let layouts = kept.map(|it| root.join(it)).filter(|it| it.is_dir());
    let layouts = layouts.or(record.layouts_beside(root));
    Theme::of_assignment(&record.settings, layouts.as_deref())
}
