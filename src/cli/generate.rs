//! `strutset generate`

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use clap::builder::NonEmptyStringValueParser;
use indicatif::ProgressBar;

use super::terminal::{counted, progress, say, warn};
use crate::base::{Language, Result};
use crate::course::{Assignment, Paper, Roster, RosterColumns};
use crate::grading;
use crate::render::generate::{Format, Generated, Job, Progress, Stage};

/// Make each student's sheet and worked solution, and the key
#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("class").required(true), after_help = "Examples:
  strutset generate homework.yaml --roster class.xlsx
  strutset generate homework.yaml --roster class.csv --lang ja --format html,pdf
  strutset generate quiz.yaml --variants 40 --format pdf --paper letter --out quiz-1")]
pub(super) struct Args {
    /// The assignment's YAML file
    assignment: PathBuf,
    /// The class list, as CSV or a workbook
    #[arg(long, value_name = "FILE", group = "class")]
    roster: Option<PathBuf>,
    /// Make this many sheets without names instead
    #[arg(long, value_name = "N", group = "class")]
    variants: Option<usize>,
    /// Decides the numbers [default: the folder's earlier seed, or a new secret one]
    #[arg(long, value_parser = NonEmptyStringValueParser::new())]
    seed: Option<String>,
    /// The language of the pages [default: the assignment's]
    #[arg(long)]
    lang: Option<Language>,
    /// The kinds of file; PDF needs Chromium, Chrome or Edge
    #[arg(
        long,
        value_enum,
        value_delimiter = ',',
        ignore_case = true,
        default_value = "html,md"
    )]
    format: Vec<Format>,
    /// The output folder [default: out/ and the assignment's file name]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Replace what the folder has already issued, even if numbers change
    #[arg(long)]
    force: bool,
    /// The paper size [default: the assignment's]
    #[arg(long, value_enum, ignore_case = true)]
    paper: Option<Paper>,
    /// A folder of layouts, CSS and wording that replace the built-in ones
    #[arg(long, value_name = "DIR")]
    layouts: Option<PathBuf>,
    /// The roster's heading for student ids
    #[arg(long, value_name = "HEADING", conflicts_with = "variants")]
    id_column: Option<String>,
    /// The roster's heading for names
    #[arg(long, value_name = "HEADING", conflicts_with = "variants")]
    name_column: Option<String>,
    /// The roster's heading for email addresses
    #[arg(long, value_name = "HEADING", conflicts_with = "variants")]
    email_column: Option<String>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let mut assignment = Assignment::load(&self.assignment)?;
        // Better refused now than when the answers are in.
        grading::deadline(&assignment.settings)
            .map_err(|error| error.context(self.assignment.display()))?;
        assignment.settings.lang = self.lang.unwrap_or(assignment.settings.lang);
        assignment.settings.paper = self.paper.unwrap_or(assignment.settings.paper);
        assignment.layouts = self.layouts.or(assignment.layouts);
        let columns = RosterColumns {
            id: self.id_column,
            name: self.name_column,
            email: self.email_column,
        };
        let roster = match &self.roster {
            Some(path) => Roster::read(path, &columns)?,
            None => Roster::variants(self.variants.unwrap_or_default())?,
        };
        let out = self.out.unwrap_or_else(|| {
            Path::new("out").join(self.assignment.file_stem().unwrap_or_default())
        });
        let job = Job {
            assignment_file: Some(self.assignment),
            variants: self.variants.is_some(),
            seed: self.seed,
            formats: self.format,
            force: self.force,
            ..Job::new(assignment, roster, &out)
        };
        let generated = job.run(&Bars::default())?;
        generated.warnings.iter().for_each(warn);
        report(&generated, &out);
        Ok(())
    }
}

fn report(generated: &Generated, out: &Path) {
    let record = &generated.record;
    let problems = counted(record.part_counts().len(), "problem");
    say(format!(
        "Issued {} of {problems} in {}",
        counted(record.sheets.len(), "sheet"),
        out.display()
    ));
    let class_wide = if generated.formats.contains(&Format::Pdf) {
        "pdf"
    } else {
        "html"
    };
    let line = |name: &str, what: &str| say(format!("  {name:24} {what}"));
    line("sheets/", "to hand out");
    generated
        .class_file
        .iter()
        .for_each(|name| line(name, "every sheet, for the printer"));
    line("solutions/", "to hand out afterwards");
    line(
        &format!("print/handout.{class_wide}"),
        "one worked solution for the whole class",
    );
    line(
        &format!("instructor/key.{class_wide}"),
        "everyone's answers",
    );
    line(
        "instructor/issued.json",
        "needed for grading; keep it, and keep it private",
    );
    if let Some(path) = &generated.earlier_record {
        say(format!("The earlier record is kept as {}", path.display()));
    }
    say(format!(
        "When the answers are in: strutset grade {} ANSWERS",
        out.display()
    ));
}

/// A bar for the stage in hand.
pub(super) struct Bars(Mutex<ProgressBar>);

impl Default for Bars {
    fn default() -> Self {
        Self(Mutex::new(ProgressBar::hidden()))
    }
}

impl Bars {
    fn current(&self) -> MutexGuard<'_, ProgressBar> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Progress for Bars {
    fn begin(&self, stage: Stage, students: usize) {
        let doing = match stage {
            Stage::Drawing => "drawing",
            Stage::Marking => "marking",
            Stage::Printing => "printing",
            Stage::Writing => "writing",
        };
        *self.current() = progress(doing, students);
    }

    fn student_done(&self) {
        self.current().inc(1);
    }
}
