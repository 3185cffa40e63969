//! Writes the folder of grades.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::base::{Result, parallel};
use crate::commands::progress::{Progress, Stage};
use crate::course::{Digest, Update};
use crate::grading::history::{Event, History};
use crate::grading::review::{self, REVIEW};
use crate::grading::{GRADEBOOK, Status, WORKBOOK};
use crate::marking::DecimalMark;
use crate::render::Theme;
use crate::report::{Results, class_report, feedback, tables};
use crate::table::CsvStyle;

/// These are relative to the assignment's folder.
pub(in crate::commands) const REPORT: &str = "grades/report.html";
pub(super) const CHANGES: &str = "grades/changes.csv";
const MOODLE: &str = "grades/moodle.csv";
const CANVAS: &str = "grades/canvas.csv";
const FEEDBACK: &str = "grades/feedback";

pub(in crate::commands) fn feedback_page(student: &str) -> String {
    format!("{FEEDBACK}/{student}.html")
}

/// All that one run of `grade` writes.
pub(super) struct Output<'a> {
    pub results: &'a Results,
    pub theme: &'a Theme,
    /// Whether a regrade found the assignment to differ from the record.
    pub is_corrected: bool,
}

impl Output<'_> {
    /// Replaces the results, and the record after a regrade, and appends to the ledger.
    /// Gives the path at which an earlier record is kept.
    pub fn commit(
        &self,
        mut update: Update<'_>,
        mut history: History,
        progress: &dyn Progress,
    ) -> Result<Option<PathBuf>> {
        let results = self.results;
        let root = update.folder().root();

        let decimal = history.state().rules.csv_decimal;
        let style = match decimal.unwrap_or(results.record.settings.marking.decimal) {
            DecimalMark::Point => CsvStyle::EXCEL,
            DecimalMark::Comma => CsvStyle::EXCEL_DECIMAL_COMMA,
        };

        self.write_for_typing_in(&mut update, &mut history, style)?;
        update.write(MOODLE, tables::moodle(results).to_csv(CsvStyle::PLAIN))?;
        update.write(CANVAS, tables::canvas(results).to_csv(CsvStyle::PLAIN))?;
        update.write(REPORT, class_report::page(results, self.theme)?)?;
        self.write_feedback(&mut update, progress)?;
        let earlier_record = self.write_regrade(&update, style)?;

        history.stage(&update)?;
        update.commit()?;
        Ok(earlier_record.map(|name| root.join(name)))
    }

    /// The ledger notes what these files held, so that the next run can tell what was typed.
    fn write_for_typing_in(
        &self,
        update: &mut Update<'_>,
        history: &mut History,
        style: CsvStyle,
    ) -> Result<()> {
        let Results {
            record, students, ..
        } = self.results;
        let decisions = &history.state().decisions;
        let to_review = review::table(record, students, decisions, self.theme.wording());
        let gradebook = tables::gradebook(self.results);

        let files = [
            (REVIEW, Some(to_review.to_csv(style))),
            (GRADEBOOK, Some(gradebook.to_csv(style))),
            (WORKBOOK, tables::workbook(self.results, &gradebook)?),
        ];
        for (name, content) in files {
            let Some(content) = content else {
                // One from another build would contradict the new marks.
                update.remove(name);
                continue;
            };
            update.write(name, &content)?;

            let content = Digest::of(&content);
            if history.state().settled.get(name) != Some(&content) {
                let file = name.to_owned();
                history.add(Event::Settled { file, content })?;
            }
        }
        Ok(())
    }

    /// A page for everyone with a grade, and none for those who had one only in an earlier run.
    fn write_feedback(&self, update: &mut Update<'_>, progress: &dyn Progress) -> Result<()> {
        let students = self.results.students.iter();
        let graded: Vec<_> = students
            .filter(|graded| graded.status() == Status::Graded)
            .collect();
        progress.begin(Stage::Writing, graded.len());

        let written = parallel::try_map(graded.into_par_iter(), |graded| {
            let name = feedback_page(graded.student.id.as_str());
            update.write(
                &name,
                feedback::page(&self.results.record, graded, self.theme)?,
            )?;
            progress.advance();
            // A disk that ignores case may list it under the spelling of an older page.
            Ok(name.to_lowercase())
        })?;

        let written: HashSet<String> = written.into_iter().collect();
        let folder = update.folder().root().join(FEEDBACK);
        for entry in folder.read_dir().into_iter().flatten().flatten() {
            let name = format!("{FEEDBACK}/{}", entry.file_name().to_string_lossy());
            if !written.contains(&name.to_lowercase()) && feedback::is_ours(&entry.path()) {
                update.remove(&name);
            }
        }
        Ok(())
    }

    /// Gives the name under which the earlier record is kept, if it is replaced.
    fn write_regrade(&self, update: &Update<'_>, style: CsvStyle) -> Result<Option<String>> {
        let Some(changes) = &self.results.changes else {
            return Ok(None);
        };
        if !self.is_corrected {
            // A repeated regrade must not wipe out the list from the one that changed something.
            if !update.folder().root().join(CHANGES).exists() {
                update.write(CHANGES, tables::changes_csv(self.results, changes, style))?;
            }
            return Ok(None);
        }

        let earlier = update.write_record(&self.results.record)?;
        let list = tables::changes_csv(self.results, changes, style);
        update.write(CHANGES, &list)?;

        if let Some(name) = &earlier {
            let beside_it = Path::new(name).with_extension("changes.csv");
            update.write_durably(&beside_it.to_string_lossy(), &list)?;
        }
        Ok(earlier)
    }
}
