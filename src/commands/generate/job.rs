//! One run of `generate`: from an assignment and a class to a committed folder.

use std::path::PathBuf;

use super::leftovers;
use super::options::{Class, Format, GenerateOptions};
use super::papers::Papers;
use super::writing;
use crate::base::{Error, Result, quoted_list};
use crate::commands::check::faults_of;
use crate::commands::progress::{Progress, Stage};
use crate::course::{Assignment, Folder, Record, Roster, Update, secret_seed};
use crate::grading;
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
    /// The file with every sheet, relative to the folder, if PDF was asked for.
    pub class_file: Option<PathBuf>,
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
/// A file is unsound, an instance disagrees with its independent check, or the folder has issued other
/// numbers. Nothing is written then.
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
    pub out: PathBuf,
    pub force: bool,
}

impl Job {
    pub fn run(mut self, progress: &dyn Progress) -> Result<Generated> {
        let theme = Theme::of_assignment(
            &self.assignment.settings,
            self.assignment.layouts.as_deref(),
        )?;
        let mut warnings = [
            &self.assignment.warnings[..],
            &self.roster.warnings,
            &theme.warnings,
        ]
        .concat();
        warnings.extend(self.assignment.untranslated());
        let faults = faults_of(self.assignment.templates());

        let folder = Folder::create(&self.out)?;
        let earlier = self.earlier_record(&folder, &mut warnings)?;
        let seed = match (self.seed.take(), &earlier) {
            (Some(seed), _) => seed,
            (None, Some(record)) => record.seed.clone(),
            (None, None) => secret_seed()?,
        };
        if let Some(earlier) = &earlier
            && !self.force
        {
            self.keep_students_of(earlier, &mut warnings)?;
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
        let old_pages_hold = continue_from(&mut record, earlier, self.force)?;

        let mut update = Update::begin(&folder)?;
        let papers = Papers {
            pages: Pages {
                record: &record,
                theme: &theme,
            },
            update: &update,
            progress,
        };
        let written = writing::write_all(&papers, self.formats, &examples)?;
        warnings.extend(written.warning);
        warnings.extend(leftovers::settle(&mut update, old_pages_hold)?);
        let earlier_record = update.write_record(&record)?;
        update.commit()?;

        Ok(Generated {
            students: record
                .students()
                .map(|student| student.id.to_string())
                .collect(),
            problems: record.part_counts().len(),
            formats: written.formats,
            class_file: written.class_file.map(PathBuf::from),
            earlier_record: earlier_record.map(|name| self.out.join(name)),
            folder: self.out,
            warnings,
            faults,
        })
    }

    fn earlier_record(
        &self,
        folder: &Folder,
        warnings: &mut Vec<String>,
    ) -> Result<Option<Record>> {
        if !Folder::has_record(folder.root()) {
            return Ok(None);
        }

        match folder.read_record() {
            Ok(record) => Ok(Some(record)),
            Err(error) if self.force => {
                warnings.push(format!(
                    "{error}; it is replaced, and its seed is not reused"
                ));
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }

    /// Someone who was handed a sheet may still hand in answers.
    fn keep_students_of(&mut self, earlier: &Record, warnings: &mut Vec<String>) -> Result<()> {
        if earlier.variants != self.variants {
            let kind = if earlier.variants {
                "anonymous variants"
            } else {
                "sheets for a roster"
            };
            return Err(Error::new(format!("{} already holds {kind}", self.out.display()))
                .help("write to another folder with --out, or add --force if no sheet has been handed out"));
        }

        let absent = earlier.students_missing_from(&self.roster.students);
        if !absent.is_empty() {
            let ids = quoted_list(absent.iter().map(|student| student.id.as_str()));
            warnings.push(format!(
                "kept the sheets already issued to {ids}, now not listed; --force drops them"
            ));
        }
        self.roster.students.extend(absent);
        Ok(())
    }
}

/// Has `record` go on from the earlier one, and says whether that one's pages are all still true.
fn continue_from(record: &mut Record, earlier: Option<Record>, force: bool) -> Result<bool> {
    let Some(earlier) = earlier else {
        return Ok(false);
    };

    match record.continue_from(&earlier) {
        Ok(()) => Ok(earlier.students_missing_from(record.students()).is_empty()),
        Err(_) if force => Ok(false),
        Err(error) => Err(error),
    }
}
