//! One run of `grade`.

use std::collections::HashSet;

use super::files::Output;
use super::grades::Grades;
use super::marked::MarkedClass;
use super::{receive, remember};
use crate::base::Result;
use crate::commands::progress::Progress;
use crate::course::{Folder, Record, Update};
use crate::grading::history::{Event, History};
use crate::grading::inbox::Delivery;
use crate::grading::regrade::{self, Before};
use crate::grading::review::{self, Case, Ruling, Standing, TakenIn};
use crate::grading::{self, Graded, Sources};
use crate::render::Theme;
use crate::report::Results;

/// What a run of `grade` has for the instructor's page.
#[derive(Debug, Default)]
pub(in crate::commands) struct Review {
    /// It is taken once it has been followed, and stays if its case has changed.
    pub ruling: Option<Ruling>,
    pub cases: Vec<Case>,
    pub warnings: Vec<String>,
}

pub(super) struct Run<'a> {
    folder: &'a Folder,
    history: History,
    /// Open for the first reading. A large class cannot afford to hold them any longer.
    pub deliveries: Option<Vec<Delivery>>,
    /// Warnings about files that could not be opened, of which there is no copy to read again.
    unopened: Vec<String>,
    pub has_new_deadline: bool,
    theme: Theme,
    pub warnings: Vec<String>,
    progress: &'a dyn Progress,
    /// Where the run is one for the instructor's page.
    pub review: Option<&'a mut Review>,
}

impl<'a> Run<'a> {
    /// A run that grades what is kept.
    pub fn new(
        folder: &'a Folder,
        history: History,
        theme: Theme,
        progress: &'a dyn Progress,
    ) -> Self {
        Self {
            folder,
            history,
            deliveries: None,
            unopened: Vec::new(),
            has_new_deadline: false,
            theme,
            warnings: Vec::new(),
            progress,
            review: None,
        }
    }

    pub fn finish(
        mut self,
        issued: Record,
        corrected: Option<Record>,
        mut update: Update<'_>,
    ) -> Result<Grades> {
        let root = self.folder.root();
        self.warnings.extend_from_slice(&self.theme.warnings);

        // What was typed answers the marks as they stood, so it is taken in before any correction.
        let mut class = self.read(&issued)?;
        class.mark(&self.standing(&issued), self.progress)?;

        let taken_in = review::take_in(root, &issued, self.history.state(), &class.students)?;
        if self.take_in(taken_in, &mut update)? {
            class.follow_new_decisions(&self.standing(&issued))?;
        }
        if self.follow_ruling(&issued, &class)? {
            class.follow_new_decisions(&self.standing(&issued))?;
        }

        let mut before_regrade = None;
        let mut is_corrected = false;
        if let Some(corrected) = &corrected {
            self.warn_of_overruled_deadline(&issued, corrected);
            is_corrected = self.keep_correction(corrected)?;

            let before = self.without_dropped(std::mem::take(&mut class.students));
            before_regrade = Some(Vec::from_iter(before.iter().map(Before::of)));
            drop(before);

            class = self.regrade(class, &issued, corrected)?;
        }
        self.note_findings(corrected.as_ref().unwrap_or(&issued), &mut class)?;

        // The answers as they were read are not needed again.
        drop(class.work.students);

        let students = self.without_dropped(class.students);
        let changes = before_regrade.map(|before| regrade::changes(&issued, &before, &students));
        let changed_totals = remember::marks(&students, &mut self.history)?;
        let lost = remember::lost_grades(&changed_totals, self.history.state(), root);
        self.warnings.extend(lost);
        self.list_cases(&issued, &students)?;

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

    /// Finds everyone's work in the files, and among what was handed in online.
    fn read(&mut self, record: &Record) -> Result<MarkedClass> {
        let mut warnings = Vec::new();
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
            deliveries,
            roster: roster.as_ref(),
            state: self.history.state(),
            has_new_deadline: self.has_new_deadline,
        };
        let mut work = grading::gather(record, sources, &mut warnings)?;
        remember::keep_only_new_handings_in(&mut work, self.history.state());

        // An entry of a zip is in the copy too, and has then been reported twice.
        let mut seen = HashSet::new();
        warnings.retain(|warning| seen.insert(warning.clone()));
        Ok(MarkedClass::unmarked(work, warnings))
    }

    /// Says whether the correction changes anything that is stored.
    fn keep_correction(&mut self, corrected: &Record) -> Result<bool> {
        let issued = self.history.state().record.clone();
        self.history.keep_record(corrected)?;

        let is_corrected = self.history.state().record != issued;
        if is_corrected {
            self.history.add(Event::Regraded)?;
        }
        Ok(is_corrected)
    }

    fn regrade(
        &mut self,
        mut class: MarkedClass,
        issued: &Record,
        corrected: &Record,
    ) -> Result<MarkedClass> {
        if !grading::reads_alike(issued, corrected) {
            drop(class);
            class = self.read(corrected)?;
        }

        class.mark(&self.standing(corrected), self.progress)?;
        Ok(class)
    }

    fn standing<'r>(&'r self, record: &'r Record) -> Standing<'r> {
        let decisions = &self.history.state().decisions;
        Standing::new(decisions, record, self.theme.wording())
    }

    /// Says whether a ruling from the instructor's page was followed.
    fn follow_ruling(&mut self, record: &Record, class: &MarkedClass) -> Result<bool> {
        let Some(Review {
            ruling: waiting, ..
        }) = &mut self.review
        else {
            return Ok(false);
        };
        let Some(ruling) = waiting else {
            return Ok(false);
        };
        let state = self.history.state();
        let Some(revisions) = review::rule(ruling, record, state, &class.students)? else {
            return Ok(false);
        };

        for revision in revisions {
            self.history.add(Event::Decided(revision))?;
        }
        *waiting = None;
        Ok(true)
    }

    fn list_cases(&mut self, record: &Record, students: &[Graded]) -> Result<()> {
        if let Some(review) = &mut self.review {
            let decisions = &self.history.state().decisions;
            review.cases = review::cases(record, students, decisions, self.theme.wording())?;
        }
        Ok(())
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
        self.warnings.extend(class.warnings());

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
