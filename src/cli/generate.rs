//! `strutset generate`

use std::path::PathBuf;

use clap::builder::NonEmptyStringValueParser;

use super::arguments::LanguageParser;
use super::progress::Bar;
use super::terminal::{counted, say, warn};
use crate::commands::{self, Class, Format, GenerateOptions, Generated, Paper};
use crate::{Language, Result};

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
    /// The language of the pages; English and Japanese are built in, and another needs a wording
    /// file [default: the assignment's]
    #[arg(long, value_parser = LanguageParser)]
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
        let class = match self.roster {
            Some(path) => Class::Roster(path),
            None => Class::Variants(self.variants.unwrap_or_default()),
        };
        let options = GenerateOptions {
            assignment: self.assignment,
            class,
            out: self.out,
            seed: self.seed,
            language: self.lang,
            formats: self.format,
            paper: self.paper,
            layouts: self.layouts,
            force: self.force,
            id_column: self.id_column,
            name_column: self.name_column,
            email_column: self.email_column,
        };

        let generated = commands::generate(&options, &Bar::new())?;
        generated.faults.iter().for_each(warn);
        generated.warnings.iter().for_each(warn);
        report(&generated);
        Ok(())
    }
}

fn report(generated: &Generated) {
    let folder = generated.folder.display();
    let sheets = counted(generated.students.len(), "sheet");
    let problems = counted(generated.problems, "problem");
    say(format!("Issued {sheets} of {problems} in {folder}"));

    let ending = if generated.formats.contains(&Format::Pdf) {
        "pdf"
    } else {
        "html"
    };
    let line = |name: &str, what: &str| say(format!("  {name:24} {what}"));
    line("sheets/", "to hand out");
    if let Some(name) = &generated.class_file {
        line(&name.to_string_lossy(), "every sheet, for the printer");
    }
    line("solutions/", "to hand out afterwards");
    line(
        &format!("print/handout.{ending}"),
        "one worked solution for the whole class",
    );
    line(&format!("instructor/key.{ending}"), "everyone's answers");
    line("instructor/issued.json", "needed for grading");
    line(
        "instructor/ledger.sqlite",
        "the term's history; keep both, and keep them private",
    );

    if let Some(path) = &generated.earlier_record {
        say(format!("The earlier record is kept as {}", path.display()));
    }
    say(format!(
        "When the answers are in: strutset grade {folder} ANSWERS"
    ));
}
