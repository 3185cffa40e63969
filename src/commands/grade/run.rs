//! One run of `grade`.

use std::collections::HashSet;

use rayon::prelude::*;

use super::files::Output;
use super::grades::Grades;
use super::options::{GradeOptions, Keys};
use super::{receive, remember};
use crate::base::{Result, parallel};
use crate::commands::progress::{Progress, Stage};
use crate::course::{Folder, Record, Update};
use crate::grading::history::{Event, History};
use crate::grading::inbox::Delivery;
use crate::grading::review::{self, TakenIn};
use crate::grading::{self, ClassWork, Graded, Sources, regrade};
use crate::render::Theme;
use crate::report::Results;

/// Marks the answers that came back, and writes the gradebook, the feedback and the class report.
///
/// # Errors
/// The record, the ledger, an answer file or `review.csv` is unsound, or a file cannot be replaced.
/// Nothing is written then.
pub fn grade(options: &GradeOptions, progress: &dyn Progress) -> Result<Grades> {
    let folder = Folder::open(&options.folder)?;
    let mut history = History::read(&folder)?;
    let issued = history.read_record(&folder)?;
    history.keep_record(&issued)?;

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
    let run = Run {
        folder: &folder,
        history,
        deliveries: Some(deliveries),
        unopened: Vec::new(),
        has_new_deadline: options.deadline.is_some(),
        theme,
        warnings,
        progress,
    };
    run.finish(issued, corrected, Update::begin(&folder)?)
}

/// Grades the kept files again, and commits the results with whatever `update` already holds.
pub(in crate::commands) fn grade_kept(
    record: Record,
    history: History,
    update: Update<'_>,
    progress: &dyn Progress,
) -> Result<Grades> {
    let run = Run {
        folder: update.folder(),
        deliveries: None,
        unopened: Vec::new(),
        has_new_deadline: false,
        theme: kept_theme(update.folder(), &record, &history)?,
        history,
        warnings: Vec::new(),
        progress,
    };
    run.finish(record, None, update)
}

/// The layouts of the earlier runs, or else those of the sheets.
fn kept_theme(folder: &Folder, record: &Record, history: &History) -> Result<Theme> {
    let root = folder.root();
    let kept = history.state().rules.layouts.as_ref();

    let layouts = kept.map(|it| root.join(it)).filter(|it| it.is_dir());
    let layouts = layouts.or(record.layouts_beside(root));
    Theme::of_assignment(&record.settings, layouts.as_deref())
}

struct Run<'a> {
    folder: &'a Folder,
    history: History,
    /// Open for the first marking. A large class cannot afford to hold them any longer.
    deliveries: Option<Vec<Delivery>>,
    /// Warnings about files that could not be opened, of which there is no copy to read again.
    unopened: Vec<String>,
    has_new_deadline: bool,
    theme: Theme,
    warnings: Vec<String>,
    progress: &'a dyn Progress,
}

/// A class under one record.
struct MarkedClass {
    work: ClassWork,
    students: Vec<Graded>,
    warnings: Vec<String>,
}

impl Run<'_> {
    fn finish(
        mut self,
        issued: Record,
        corrected: Option<Record>,
        mut update: Update<'_>,
    ) -> Result<Grades> {
        let root = self.folder.root();
        self.warnings.extend_from_slice(&self.theme.warnings);

        // What was typed answers the marks as they stood, so it is taken in before any correction.
        let mut class = self.mark(&issued)?;
        let taken_in = review::take_in(root, &issued, self.history.state(), &class.students)?;
        if self.take_in(taken_in, &mut update)? {
            // With a penalty, a decision may change which of a student's submissions counts.
            match issued.settings.late {
                Some(_) => class = self.mark(&issued)?,
                None => self.apply_decisions(&issued, &mut class)?,
            }
        }

        let mut before_regrade = None;
        let mut is_corrected = false;
        if let Some(corrected) = &corrected {
            is_corrected = regrade::differs(corrected, &issued)?;
            self.warn_of_overruled_deadline(&issued, corrected);
            if is_corrected {
                self.history.keep_record(corrected)?;
                self.history.add(Event::Regraded)?;
            }

            let regraded = self.mark(corrected)?;
            before_regrade = Some(std::mem::replace(&mut class, regraded).students);
        }
        self.note_findings(corrected.as_ref().unwrap_or(&issued), &mut class)?;

        // The answers as they were read are not needed again.
        drop(class.work.students);

        let students = self.without_dropped(class.students);
        let changes = before_regrade
            .map(|before| regrade::changes(&issued, &self.without_dropped(before), &students));
        let changed_totals = remember::marks(&students, &mut self.history)?;
        let lost = remember::lost_grades(&changed_totals, self.history.state(), root);
        self.warnings.extend(lost);

        let record = corrected.unwrap_or(issued);
        let results = Results::new(record, students, changes, class.work.files, self.warnings);
        let output = Output {
            results: &results,
            theme: &self.theme,
            is_corrected,
        };
        let earlier_record = output.commit(update, self.history, self.progress)?;

        let folder = root.to_owned();
        Ok(Grades::new(results, changed_totals, folder, earlier_record))
    }

    fn gather(&mut self, record: &Record, warnings: &mut Vec<String>) -> Result<ClassWork> {
        let deliveries = match self.deliveries.take() {
            Some(deliveries) => {
                self.unopened = deliveries
                    .iter()
                    .flat_map(|it| it.files.left_out())
                    .collect();
                deliveries
            }
            None => {
                warnings.extend_from_slice(&self.unopened);
                receive::kept(&self.history, self.history.state().batches())?
            }
        };
        let roster = receive::kept_roster(&self.history)?;
        let worksheet = receive::kept_worksheet(self.folder, &self.history)?;
        let sources = Sources {
            worksheet: worksheet.as_ref(),
            deliveries: &deliveries,
            roster: roster.as_ref(),
            state: self.history.state(),
            has_new_deadline: self.has_new_deadline,
        };
        let work = grading::gather(record, &sources, warnings)?;

        // An entry of a zip is in the copy too, and has then been reported twice.
        let mut seen = HashSet::new();
        warnings.retain(|warning| seen.insert(warning.clone()));
        Ok(work)
    }

    /// Reads the files, marks everyone, and applies the decisions made so far.
    fn mark(&mut self, record: &Record) -> Result<MarkedClass> {
        let mut warnings = Vec::new();
        let mut work = self.gather(record, &mut warnings)?;

        let wording = self.theme.wording();
        let decisions = &self.history.state().decisions;
        for student in &mut work.students {
            warnings.extend(grading::spare_earlier_work(
                record, student, decisions, wording,
            )?);
        }

        let progress = self.progress;
        progress.begin(Stage::Marking, work.students.len());
        let students = parallel::try_map(work.students.par_iter(), |student| {
            let graded = Graded::mark(record, student, wording)?;
            progress.advance();
            Ok(graded)
        })?;

        let mut class = MarkedClass {
            work,
            students,
            warnings,
        };
        self.apply_decisions(record, &mut class)?;
        Ok(class)
    }

    fn apply_decisions(&self, record: &Record, class: &mut MarkedClass) -> Result<()> {
        review::apply(
            &self.history.state().decisions,
            record,
            &mut class.students,
            &class.work.students,
            self.theme.wording(),
        )
    }

    /// Says whether any decision has changed.
    fn take_in(&mut self, taken_in: TakenIn, update: &mut Update<'_>) -> Result<bool> {
        self.warnings.extend(taken_in.warnings);
        for snapshot in taken_in.snapshots {
            update.require_unchanged(snapshot);
        }

        let root = self.folder.root();
        for (name, content) in taken_in.to_keep {
            let kept = update.keep_in_history(name.trim_start_matches("grades/"), &content)?;
            self.warnings.push(format!(
                "{} has changes that are not decisions on points; it is kept as {}",
                root.join(name).display(),
                root.join(kept).display()
            ));
        }
        for (name, content) in taken_in.settled {
            let file = name.to_owned();
            self.history.add(Event::Settled { file, content })?;
        }

        let has_revisions = !taken_in.revisions.is_empty();
        for revision in taken_in.revisions {
            self.history.add(Event::Decided(revision))?;
        }
        Ok(has_revisions)
    }

    fn warn_of_overruled_deadline(&mut self, issued: &Record, corrected: &Record) {
        if let Some(flagged) = self.history.state().rules.deadline
            && corrected.settings.deadline != issued.settings.deadline
        {
            self.warnings.push(format!(
                "the assignment's new deadline is not used while --deadline says {flagged}; \
                 give the new one with --deadline"
            ));
        }
    }

    /// Takes the class's warnings, and notes who has handed in what.
    fn note_findings(&mut self, record: &Record, class: &mut MarkedClass) -> Result<()> {
        self.warnings.append(&mut class.warnings);
        for (graded, work) in class.students.iter().zip(&class.work.students) {
            self.warnings.extend(graded.surplus(work));
        }

        let decisions = &self.history.state().decisions;
        let misfits = review::misfits(decisions, record, &class.students);
        self.warnings.extend(misfits);

        remember::handings_in(&mut class.work, &mut self.history)
    }

    fn without_dropped(&self, mut students: Vec<Graded>) -> Vec<Graded> {
        let state = self.history.state();
        students.retain(|graded| !state.is_dropped(&graded.student.id));
        students
    }
}
