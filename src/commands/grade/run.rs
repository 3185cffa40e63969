//! One run of `grade`.

use rayon::prelude::*;

use super::files;
use super::grades::Grades;
use super::options::{GradeOptions, Keys};
use crate::base::{Result, parallel};
use crate::commands::progress::{Progress, Stage};
use crate::course::{Folder, Record};
use crate::grading::review::{self, Decisions};
use crate::grading::{self, Graded, StudentWork, regrade};
use crate::render::Theme;
use crate::report::Results;

/// Marks the answers that came back, and writes the gradebook, the feedback and the class report.
///
/// # Errors
/// The record, an answer file or `review.csv` is unsound, or a file cannot be replaced. Nothing is written then.
pub fn grade(options: &GradeOptions, progress: &dyn Progress) -> Result<Grades> {
    let folder = Folder::open(&options.folder)?;
    let issued = folder.read_record()?;
    let mut decisions = Decisions::read(&folder)?;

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
    let layouts = options
        .layouts
        .clone()
        .or(issued.layouts_beside(folder.root()));
    let theme = Theme::of_assignment(&issued.settings, layouts.as_deref())?;
    warnings.extend_from_slice(&theme.warnings);

    let sources = options.sources(&folder)?;
    let class = grading::gather(
        corrected.as_ref().unwrap_or(&issued),
        &sources,
        &mut warnings,
    )?;

    // What the instructor typed answers the marks as they stood, so it is taken in before any correction.
    let class_then = match &corrected {
        Some(corrected) if corrected.settings.deadline != issued.settings.deadline => {
            &grading::gather(&issued, &sources, &mut Vec::new())?
        }
        _ => &class,
    };
    let mut students = mark_all(&issued, &class_then.students, &theme, progress)?;
    let review_file = folder.root().join(files::REVIEW);
    review::take_in(
        &review_file,
        &issued,
        &students,
        &mut decisions,
        &mut warnings,
    )?;
    decisions.apply(
        &issued,
        &mut students,
        &class_then.students,
        theme.wording(),
    )?;

    let mut changes = None;
    let mut is_corrected = false;
    if let Some(corrected) = &corrected {
        let mut regraded = mark_all(corrected, &class.students, &theme, progress)?;
        decisions.apply(corrected, &mut regraded, &class.students, theme.wording())?;
        changes = Some(regrade::changes(&issued, &students, &regraded));
        is_corrected = regrade::differs(corrected, &issued)?;
        students = regraded;
    }

    for (graded, work) in students.iter().zip(class.students) {
        warnings.extend(graded.surplus(&work));
    }
    warnings.extend(decisions.warnings(&students));

    let record = corrected.unwrap_or(issued);
    let results = Results::new(record, students, changes, class.files, warnings);
    let output = files::Output {
        results: &results,
        decisions: &decisions,
        theme: &theme,
        decimal: options
            .csv_decimal
            .unwrap_or(results.record.settings.marking.decimal),
        is_corrected,
    };
    let earlier_record = output.write(&folder, progress)?;
    Ok(Grades::new(results, options.folder.clone(), earlier_record))
}

fn mark_all(
    record: &Record,
    class: &[StudentWork],
    theme: &Theme,
    progress: &dyn Progress,
) -> Result<Vec<Graded>> {
    progress.begin(Stage::Marking, class.len());

    parallel::try_map(class.par_iter(), |work| {
        let graded = Graded::mark(record, work, theme.wording())?;
        progress.advance();
        Ok(graded)
    })
}
