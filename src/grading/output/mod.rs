//! Writes the folder of grades.

mod draft;
mod feedback;
mod report;
mod tables;

use std::path::PathBuf;

use rayon::prelude::*;

use self::draft::Draft;
use super::review::{self, Decisions};
use super::{Grades, Status};
use crate::base::{Result, files, parallel};
use crate::course::{DecimalMark, Folder};
use crate::render::Theme;
use crate::render::generate::{Progress, Stage};
use crate::table::{CsvStyle, to_xlsx};

/// Its name within the assignment's folder.
pub(crate) const FOLDER: &str = "grades";
pub(crate) const REPORT: &str = "report.html";
pub(crate) const WORKBOOK: &str = "gradebook.xlsx";
pub(crate) const CHANGES: &str = "changes.csv";
pub(crate) const FEEDBACK: &str = "feedback";

/// Replaces the results, and the record after a regrade. Gives the path at which an earlier record was kept.
pub(super) fn write(
    folder: &Folder,
    grades: &Grades,
    decisions: &Decisions,
    theme: &Theme,
    decimal: DecimalMark,
    progress: &dyn Progress,
) -> Result<Option<PathBuf>> {
    let target = folder.root().join(FOLDER);
    let draft = Draft::new(&target, FEEDBACK)?;
    let excel = if decimal == DecimalMark::Comma {
        CsvStyle::EXCEL_DECIMAL_COMMA
    } else {
        CsvStyle::EXCEL
    };
    let changes = grades
        .changes
        .as_ref()
        .map(|changes| tables::changes(grades, changes).to_csv(excel));
    let mut names = Vec::new();
    let mut add =
        |name: &'static str, content: &[u8]| draft.add(name, content).map(|()| names.push(name));
    add(
        review::FILE,
        &review::table(&grades.record, &grades.students, theme.wording()).to_csv(excel),
    )?;
    {
        let gradebook = tables::gradebook(grades);
        add("gradebook.csv", &gradebook.to_csv(excel))?;
        add(
            WORKBOOK,
            &to_xlsx(&[("Gradebook", &gradebook), ("Parts", &tables::parts(grades))])?,
        )?;
    }
    add(
        "moodle.csv",
        &tables::moodle(grades).to_csv(CsvStyle::PLAIN),
    )?;
    add(
        "canvas.csv",
        &tables::canvas(grades).to_csv(CsvStyle::PLAIN),
    )?;
    add(REPORT, report::page(grades, theme)?.as_bytes())?;
    // A regrade that is merely repeated must not wipe out the list from the one that changed something.
    if let Some(changes) = changes
        .as_ref()
        .filter(|_| grades.is_corrected || !target.join(CHANGES).exists())
    {
        add(CHANGES, changes)?;
    }
    let pages = feedback_pages(&draft, grades, theme, progress)?;

    // The decisions are safe before the list that they were typed into is replaced.
    decisions.write(folder)?;
    names
        .into_iter()
        .chain(pages.iter().map(String::as_str))
        .try_for_each(|name| draft.publish(name))?;
    feedback::remove_stale(&target, &pages)?;
    // The record comes last, so that a regrade which is cut short can simply be run again.
    let Some(changes) = changes.filter(|_| grades.is_corrected) else {
        return Ok(None);
    };
    let earlier = folder.write_record(&grades.record)?;
    if let Some(earlier) = &earlier {
        files::write_atomic(&earlier.with_extension(CHANGES), &changes)?;
    }
    Ok(earlier)
}

/// Drafts a page for everyone with a grade, and gives their names.
fn feedback_pages(
    draft: &Draft,
    grades: &Grades,
    theme: &Theme,
    progress: &dyn Progress,
) -> Result<Vec<String>> {
    let graded: Vec<_> = grades
        .students
        .iter()
        .filter(|graded| graded.status() == Status::Graded)
        .collect();
    progress.begin(Stage::Writing, graded.len());
    parallel::try_map(graded.into_par_iter(), |graded| {
        let name = feedback::name(&graded.student.id);
        draft.add(&name, feedback::page(&grades.record, graded, theme)?)?;
        progress.student_done();
        Ok(name)
    })
}
