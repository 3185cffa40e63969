//! Writes the folder of grades.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::base::{Result, parallel};
use crate::commands::progress::{Progress, Stage};
use crate::course::{Folder, Update};
use crate::grading::Status;
use crate::grading::review::{self, Decisions};
use crate::marking::DecimalMark;
use crate::render::Theme;
use crate::report::{Results, class_report, feedback, tables};
use crate::table::CsvStyle;

/// These are relative to the assignment's folder.
pub(super) const REPORT: &str = "grades/report.html";
pub(super) const REVIEW: &str = "grades/review.csv";
pub(super) const WORKBOOK: &str = "grades/gradebook.xlsx";
pub(super) const CHANGES: &str = "grades/changes.csv";
const FEEDBACK: &str = "grades/feedback";

pub(super) fn feedback_page(student: &str) -> String {
    format!("{FEEDBACK}/{student}.html")
}

/// All that one run of `grade` writes.
pub(super) struct Output<'a> {
    pub results: &'a Results,
    pub decisions: &'a Decisions,
    pub theme: &'a Theme,
    pub decimal: DecimalMark,
    /// Whether a regrade found the assignment to differ from the record.
    pub is_corrected: bool,
}

impl Output<'_> {
    /// Replaces the results, and the record after a regrade. Gives the path at which an earlier record is kept.
    pub fn write(&self, folder: &Folder, progress: &dyn Progress) -> Result<Option<PathBuf>> {
        let mut update = Update::begin(folder)?;

        self.write_tables(&mut update)?;
        update.write(REPORT, class_report::page(self.results, self.theme)?)?;
        self.write_feedback(&mut update, progress)?;
        self.decisions.write(&update)?;
        let earlier_record = self.write_regrade(&update)?;

        update.commit()?;
        Ok(earlier_record.map(|name| folder.root().join(name)))
    }

    fn excel_style(&self) -> CsvStyle {
        match self.decimal {
            DecimalMark::Point => CsvStyle::EXCEL,
            DecimalMark::Comma => CsvStyle::EXCEL_DECIMAL_COMMA,
        }
    }

    fn write_tables(&self, update: &mut Update<'_>) -> Result<()> {
        let results = self.results;

        let to_review = review::table(&results.record, &results.students, self.theme.wording());
        update.write(REVIEW, to_review.to_csv(self.excel_style()))?;
        update.write(
            "grades/moodle.csv",
            tables::moodle(results).to_csv(CsvStyle::PLAIN),
        )?;
        update.write(
            "grades/canvas.csv",
            tables::canvas(results).to_csv(CsvStyle::PLAIN),
        )?;

        let gradebook = tables::gradebook(results);
        update.write("grades/gradebook.csv", gradebook.to_csv(self.excel_style()))?;

        #[cfg(feature = "workbooks")]
        {
            let sheets = [
                ("Gradebook", &gradebook),
                ("Parts", &tables::parts(results)),
            ];
            update.write(WORKBOOK, crate::table::to_xlsx(&sheets)?)?;
        }
        // One from another build would contradict the new marks.
        #[cfg(not(feature = "workbooks"))]
        update.remove(WORKBOOK);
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
    fn write_regrade(&self, update: &Update<'_>) -> Result<Option<String>> {
        let Some(changes) = &self.results.changes else {
            return Ok(None);
        };
        let list = tables::changes(self.results, changes).to_csv(self.excel_style());

        // A regrade that is merely repeated must not wipe out the list from the one that changed something.
        if self.is_corrected || !update.folder().root().join(CHANGES).exists() {
            update.write(CHANGES, &list)?;
        }
        if !self.is_corrected {
            return Ok(None);
        }

        let earlier = update.write_record(&self.results.record)?;
        if let Some(name) = &earlier {
            let beside_it = Path::new(name).with_extension("changes.csv");
            update.write_durably(&beside_it.to_string_lossy(), &list)?;
        }
        Ok(earlier)
    }
}
