//! `strutset generate`

use std::path::{Path, PathBuf};

use clap::builder::NonEmptyStringValueParser;

use super::arguments::LanguageParser;
use super::progress::Bar;
use super::terminal::{counted, say, warn};
use crate::commands::{
    self, Class, Format, GenerateOptions, Generated, Paper, PdfCounts, PrintOptions, Printable,
};
use crate::{Language, Result};

/// Make each student's sheet and worked solution, and the key
#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("class").required(true), after_help = "Examples:
  strutset generate homework.yaml --roster class.xlsx
  strutset generate homework.yaml --roster class.csv --lang ja --format html,pdf
  strutset generate quiz.yaml --variants 40 --format pdf --paper letter --out quiz-1
  strutset generate homework.yaml --roster class.csv --print sheets --print-for 1000042")]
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
    #[arg(long, value_parser = LanguageParser, hide_possible_values = true)]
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
    /// Print only these as PDF [default: all, if PDF is among the formats]
    #[arg(
        long,
        value_name = "WHAT",
        value_enum,
        value_delimiter = ',',
        ignore_case = true
    )]
    print: Vec<Printable>,
    /// Print the sheets and solutions of these students only
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    print_for: Vec<String>,
    /// Print PDFs even if they are up to date, as after installing a font
    #[arg(long)]
    reprint: bool,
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
    pub fn run(mut self) -> Result<()> {
        let asks_to_print = !self.print.is_empty() || !self.print_for.is_empty() || self.reprint;
        if asks_to_print && !self.format.contains(&Format::Pdf) {
            self.format.push(Format::Pdf);
        }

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
            print: PrintOptions {
                kinds: self.print,
                students: self.print_for,
                reprint: self.reprint,
            },
            paper: self.paper,
            layouts: self.layouts,
            force: self.force,
            id_column: self.id_column,
            name_column: self.name_column,
            email_column: self.email_column,
        };

        work_on_this_thread_too();
        let generated = commands::generate(&options, &Bar::new())?;
        generated.faults.iter().for_each(warn);
        generated.warnings.iter().for_each(warn);
        report(&generated);
        Ok(())
    }
}

/// Makes this thread one of the workers, whose memory and caches are then ready for the work.
fn work_on_this_thread_too() {
    let workers = rayon::ThreadPoolBuilder::new().use_current_thread();

    // If they have started already, they do without it.
    let _ = workers.build_global();
}

fn report(generated: &Generated) {
    let folder = generated.folder.display();
    let sheets = counted(generated.students.len(), "sheet");
    let problems = counted(generated.problems, "problem");
    say(format!("Issued {sheets} of {problems} in {folder}"));
    if generated.pdfs != PdfCounts::default() {
        report_pdfs(generated.pdfs);
    }

    let has = |name: &str| generated.folder.join(name).exists();
    let line = |name: &str, what: &str| say(format!("  {name:24} {what}"));
    let folder_line = |name: &str, what: &str| {
        if holds_files(&generated.folder.join(name)) {
            line(name, what);
        }
    };
    let page_line = |stem: &str, what: &str| {
        let is_printed = generated.formats.contains(&Format::Pdf) && has(&format!("{stem}.pdf"));
        let ending = if is_printed { "pdf" } else { "html" };
        line(&format!("{stem}.{ending}"), what);
    };

    folder_line("sheets/", "to hand out");
    if let Some(name) = &generated.class_file {
        line(&name.to_string_lossy(), "every sheet, for the printer");
    }
    folder_line("solutions/", "to hand out afterwards");
    page_line("print/handout", "one worked solution for the whole class");
    page_line("instructor/key", "everyone's answers");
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

fn holds_files(folder: &Path) -> bool {
    folder
        .read_dir()
        .is_ok_and(|mut files| files.next().is_some())
}

fn report_pdfs(pdfs: PdfCounts) {
    let mut line = format!("Printed {}", counted(pdfs.printed, "PDF"));

    if pdfs.kept > 0 {
        line += &format!(", kept {}", pdfs.kept);
    }
    if pdfs.unprinted > 0 {
        line += &format!(", left {} unprinted", pdfs.unprinted);
    }
    say(line);
}
