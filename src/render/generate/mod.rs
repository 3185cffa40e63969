//! Issues an assignment and writes its folder. Nothing is put in place until everything has been made.

mod claim;
mod printing;
mod staging;
mod writing;

use std::path::{Path, PathBuf};

use claim::Claim;
use staging::Staging;
use writing::Writer;

use super::Theme;
use super::pages::Pages;
use crate::base::{Error, Result, quoted_list};
use crate::course::{Assignment, Folder, Record, Roster, secret_seed};

/// A kind of file for sheets and solutions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    Html,
    #[value(name = "md", alias = "markdown")]
    Markdown,
    Pdf,
}

/// A stretch of work with a step per student.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    Drawing,
    Marking,
    Printing,
    Writing,
}

/// Hears how far a job has come; `()` ignores it.
pub(crate) trait Progress: Sync {
    fn begin(&self, _stage: Stage, _students: usize) {}
    fn student_done(&self) {}
}

impl Progress for () {}

/// What to generate. Language, paper and layouts are those of the assignment, which a caller may change first.
#[derive(Debug)]
pub(crate) struct Job {
    pub assignment: Assignment,
    /// Where a regrade will find the assignment.
    pub assignment_file: Option<PathBuf>,
    pub roster: Roster,
    /// Whether the roster is one of anonymous variants.
    pub variants: bool,
    /// Without one, the folder's earlier seed or a new secret one.
    pub seed: Option<String>,
    pub formats: Vec<Format>,
    pub out: PathBuf,
    /// Whether numbers that were issued before may change.
    pub force: bool,
}

#[derive(Debug)]
pub(crate) struct Generated {
    pub record: Record,
    /// What was written, which is HTML in place of PDF where no browser could print.
    pub formats: Vec<Format>,
    /// The file with every sheet, below the folder, if PDF was asked for.
    pub class_file: Option<&'static str>,
    /// Where the record that this one replaced is kept.
    pub earlier_record: Option<PathBuf>,
    pub warnings: Vec<String>,
}

impl Job {
    /// HTML and Markdown for a roster's students.
    pub fn new(assignment: Assignment, roster: Roster, out: &Path) -> Self {
        let (formats, out) = (vec![Format::Html, Format::Markdown], out.to_owned());
        Self {
            assignment,
            assignment_file: None,
            roster,
            variants: false,
            seed: None,
            formats,
            out,
            force: false,
        }
    }

    pub fn run(mut self, progress: &dyn Progress) -> Result<Generated> {
        let mut theme = Theme::load(
            self.assignment.settings.lang,
            self.assignment.layouts.as_deref(),
        )?;
        let mut warnings = Vec::new();
        for source in [
            &mut self.assignment.warnings,
            &mut self.roster.warnings,
            &mut theme.warnings,
        ] {
            warnings.append(source);
        }
        let claim = Claim::take(&self.out)?;
        let folder = &claim.folder;
        let earlier = self.earlier_record(folder, &mut warnings)?;
        let seed = self
            .seed
            .take()
            .or_else(|| Some(earlier.as_ref()?.seed.clone()))
            .map_or_else(secret_seed, Ok)?;
        if let Some(earlier) = earlier.as_ref().filter(|_| !self.force) {
            self.keep_students_of(earlier, &mut warnings)?;
        }

        progress.begin(Stage::Drawing, self.roster.students.len());
        let layouts = self
            .assignment
            .layouts
            .as_deref()
            .and_then(|layouts| folder.relative(layouts));
        let spares = self.assignment.spares(&seed)?;
        let mut record = self
            .assignment
            .issue(self.roster.students, &seed, &|| progress.student_done())?;
        record.assignment = self.assignment_file.and_then(|file| folder.relative(&file));
        (record.layouts, record.variants) = (layouts, self.variants);
        let continues =
            match earlier.map(|earlier| record.continue_from(&earlier).map(|()| earlier)) {
                Some(Ok(earlier)) => earlier.students_missing_from(record.students()).is_empty(),
                Some(Err(error)) if !self.force => return Err(error),
                _ => false,
            };

        let staging = Staging::begin(folder)?;
        let writer = Writer {
            pages: Pages {
                record: &record,
                theme: &theme,
            },
            staging: &staging,
            progress,
        };
        let (formats, class_file) = writer.write_all(self.formats, &spares, &mut warnings)?;
        staging.check_destinations()?;
        let earlier_record = folder.write_record(&record)?;
        warnings.extend(staging.put_in_place(continues)?);
        Ok(Generated {
            record,
            formats,
            class_file,
            earlier_record,
            warnings,
        })
    }

    fn earlier_record(
        &self,
        folder: &Folder,
        warnings: &mut Vec<String>,
    ) -> Result<Option<Record>> {
        match Folder::has_record(folder.root())
            .then(|| folder.read_record())
            .transpose()
        {
            Err(error) if self.force => {
                warnings.push(format!(
                    "{error}; it is replaced, and its seed is not reused"
                ));
                Ok(None)
            }
            read => read,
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
