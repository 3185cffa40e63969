//! One run of `generate`: from an assignment and a class to a committed folder.

use std::path::PathBuf;

use super::earlier::{Earlier, Leave, refuse_changed_ids};
use super::leftovers;
use super::options::{Class, Format, GenerateOptions};
use super::papers::{Papers, PdfCounts};
use super::selection::PrintOptions;
use super::spool::Spool;
use super::writing::{self, Order};
use crate::base::{Error, Result, quoted_list};
use crate::commands::check::faults_of;
use crate::commands::links;
use crate::commands::progress::{Progress, Stage};
use crate::course::{Assignment, Folder, Record, Roster, Update};
use crate::grading;
use crate::grading::history::{Event, History, State};
use crate::render::{Pages, Theme};

/// What [`generate`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generated {
    /// The assignment's folder.
    pub folder: PathBuf,
    /// The id on each sheet, in roster order.
    pub students: Vec<String>,
    /// How many problems a sheet has.
    pub problems: usize,
    /// The kinds of file, with HTML in place of PDF where no browser could print.
    pub formats: Vec<Format>,
    /// The file with every sheet, relative to the folder, if PDF was asked for and no sheet was
    /// left out.
    pub class_file: Option<PathBuf>,
    /// What became of the PDFs, the class's file aside.
    pub pdfs: PdfCounts,
    /// Where the record that this one replaced is kept.
    pub earlier_record: Option<PathBuf>,
    /// What the instructor should know, a sentence each.
    pub warnings: Vec<String>,
    /// What [`check`](crate::commands::check) warns of in its templates, a sentence each.
    pub faults: Vec<String>,
}

/// Makes each student's sheet and worked solution, and the key.
///
/// # Errors
/// A file is unsound, an instance disagrees with its independent check, or the folder has issued
/// other numbers or been graded on other terms. Nothing is written then.
pub fn generate(options: &GenerateOptions, progress: &dyn Progress) -> Result<Generated> {
    let assignment = options.load_assignment()?;
    // Better refused now than when the answers are in.
    grading::deadline(&assignment.settings)
        .map_err(|error| error.context(options.assignment.display()))?;

    let job = Job {
        assignment,
        assignment_file: Some(options.assignment.clone()),
        roster: options.load_roster()?,
        variants: matches!(options.class, Class::Variants(_)),
        seed: options.seed.clone(),
        formats: options.formats.clone(),
        print: options.print.clone(),
        out: options.folder(),
        force: options.force,
    };
    job.run(progress)
}

/// [`GenerateOptions`] with their files read.
#[derive(Debug)]
pub(in crate::commands) struct Job {
    pub assignment: Assignment,
    /// Where a regrade will find the assignment; the demo's has no file.
    pub assignment_file: Option<PathBuf>,
    pub roster: Roster,
    /// Whether the roster is one of anonymous variants.
    pub variants: bool,
    pub seed: Option<String>,
    pub formats: Vec<Format>,
    pub print: PrintOptions,
    pub out: PathBuf,
    pub force: bool,
}

impl Job {
    pub fn run(mut self, progress: &dyn Progress) -> Result<Generated> {
        let settings = &self.assignment.settings;
        let theme = Theme::of_assignment(settings, self.assignment.layouts.as_deref())?;
        let mut warnings = self.warnings_so_far(&theme);
        let faults = faults_of(self.assignment.templates());

        let folder = Folder::create(&self.out)?;
        let mut history = History::read(&folder)?;
        let leave = Leave {
            seed: self.seed.as_deref(),
            force: self.force,
        };
        let earlier = Earlier::find(&folder, &history, leave, &mut warnings)?;
        warnings.extend(earlier.changes_of_look(settings));

        let mut spool = Spool::of(folder.root());
        let seed = match (self.seed.take(), earlier.record()) {
            (Some(seed), _) => seed,
            (None, Some(record)) => record.seed.clone(),
            (None, None) => spool.secret_seed()?,
        };
        let state = history.state();
        state.apply_renames(&mut self.roster.students, &mut warnings)?;
        if let Some(earlier) = earlier.record()
            && !self.force
        {
            self.keep_students_of(earlier, state, &mut warnings)?;
            self.assignment = self.assignment.continuing(&earlier.problems)?;
        }

        progress.begin(Stage::Drawing, self.roster.students.len());
        let layouts = self.assignment.layouts.clone();
        let examples = self.assignment.example_draws(&seed)?;
        let mut record = self
            .assignment
            .issue(self.roster.students, &seed, &|| progress.advance())?;
        record.assignment = self.assignment_file.and_then(|file| folder.relative(&file));
        record.layouts = layouts.and_then(|layouts| folder.relative(&layouts));
        record.variants = self.variants;
        warnings.extend(earlier.hand_over(&mut record, &self.out, &mut history, self.force)?);

        links::complete(&record, &mut history)?;

        let mut update = Update::begin(&folder)?;
        let sheets = history.state().sheets_in_class(&record);
        let papers = Papers {
            pages: Pages {
                record: &record,
                theme: &theme,
            },
            sheets: &sheets,
            state: history.state(),
            update: &update,
            progress,
        };
        let order = Order {
            formats: self.formats,
            print: self.print.for_class(&sheets, self.variants)?,
            spool: &spool,
            examples: &examples,
        };
        let written = writing::write_all(&papers, order)?;
        warnings.extend(written.warnings);
        let left_over = leftovers::remove_all(&mut update, &record, written.untouched)?;
        warnings.extend(left_over);

        let earlier_record = commit(update, &record, &mut history)?;
        spool.clear();

        Ok(Generated {
            students: sheets.iter().map(|it| it.student.id.to_string()).collect(),
            problems: record.part_counts().len(),
            formats: written.formats,
            class_file: written.class_file.map(PathBuf::from),
            pdfs: written.pdfs,
            earlier_record: earlier_record.map(|name| self.out.join(name)),
            folder: self.out,
            warnings,
            faults,
        })
    }

    fn warnings_so_far(&self, theme: &Theme) -> Vec<String> {
        let mut warnings = self.assignment.warnings.clone();

        warnings.extend_from_slice(&self.roster.warnings);
        warnings.extend_from_slice(&theme.warnings);
        warnings.extend(self.assignment.untranslated());
        warnings
    }

    /// Someone who was handed a sheet may still hand in answers.
    fn keep_students_of(
        &mut self,
        earlier: &Record,
        state: &State,
        warnings: &mut Vec<String>,
    ) -> Result<()> {
        let out = self.out.display();
        if earlier.variants != self.variants {
            let kind = if earlier.variants {
                "anonymous variants"
            } else {
                "sheets for a roster"
            };
            let remedy = "write to another folder with --out, \
                          or add --force if no sheet has been handed out";
            return Err(Error::new(format!("{out} already holds {kind}")).help(remedy));
        }

        let unlisted = earlier.students_missing_from(&self.roster.students);
        refuse_changed_ids(&unlisted, &self.roster.students, earlier, &self.out)?;

        let in_class = unlisted.iter().filter(|it| !state.is_dropped(&it.id));
        let ids = quoted_list(in_class.map(|student| student.id.as_str()));
        if !ids.is_empty() {
            warnings.push(format!(
                "kept the sheets already issued to {ids}, now not listed; \
                 for one who has left, run `strutset student {out} ID --drop`"
            ));
        }

        let dropped = self
            .roster
            .students
            .iter()
            .filter(|it| state.is_dropped(&it.id));
        let ids = quoted_list(dropped.map(|student| student.id.as_str()));
        if !ids.is_empty() {
            warnings.push(format!(
                "made no pages for {ids}, who are listed but were dropped; \
                 `strutset student {out} ID --restore` takes a student back"
            ));
        }

        self.roster.students.extend(unlisted);
        Ok(())
    }
}

/// Puts the pages in place with their record, and names the file that keeps an earlier one.
fn commit(update: Update<'_>, record: &Record, history: &mut History) -> Result<Option<String>> {
    let earlier_record = update.write_record(record)?;
    links::write(record, history.state(), &update)?;

    history.keep_record(record)?;
    if history.state().has_outdated_pages {
        history.add(Event::PagesRemade)?;
    }
    history.stage(&update)?;

    update.commit()?;
    Ok(earlier_record)
}
