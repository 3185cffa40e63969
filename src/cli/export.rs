//! `strutset export`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::progress::Bar;
use super::terminal::{counted, say, warn};
use crate::commands::{self, ExportOptions, MailOptions, MoodleFilesOptions, Site, StudentFile};
use crate::{Error, Result};

/// Get each student their own files through Moodle or by mail, or make a quiz for Moodle or Canvas
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset export out/homework-3 --to moodle-files --worksheet Grades-Homework.csv
  strutset export out/homework-3 --to mail --attach feedback
  strutset export out/homework-3 --to canvas --max-variants 30")]
pub(super) struct Args {
    /// The folder that `generate` wrote
    dir: PathBuf,
    /// What to write
    #[arg(long, value_name = "WHERE", ignore_case = true)]
    to: Target,
    /// For moodle-files: the grading worksheet, downloaded from the assignment
    #[arg(long, value_name = "FILE", required_if_eq("to", "moodle-files"))]
    worksheet: Option<PathBuf>,
    /// For mail: what each student is sent [default: sheets]
    #[arg(long, value_name = "WHAT", ignore_case = true)]
    attach: Option<StudentFile>,
    /// For moodle-files and mail: also send marks that await review
    #[arg(long)]
    provisional: bool,
    /// For a quiz: keep at most this many variants of each problem, for a smaller file
    #[arg(long, value_name = "N")]
    max_variants: Option<NonZeroUsize>,
    /// A folder with your own layouts and wording [default: the one that `generate` used]
    #[arg(long, value_name = "DIR")]
    layouts: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Target {
    /// Each student's own files and grade, for a Moodle assignment
    MoodleFiles,
    /// An unsent email to each student, and a table for a mail merge
    Mail,
    /// A quiz, as Moodle XML for the question bank
    Moodle,
    /// A quiz, as a QTI 1.2 package for Classic Quizzes
    Canvas,
}

impl Args {
    pub fn run(self) -> Result<()> {
        self.check_flags()?;

        match self.to {
            Target::MoodleFiles => self.moodle_files(),
            Target::Mail => self.mail(),
            Target::Moodle => self.quiz(Site::Moodle),
            Target::Canvas => self.quiz(Site::Canvas),
        }
    }

    /// A flag that would do nothing is a sign that another `--to` was meant.
    fn check_flags(&self) -> Result<()> {
        let is_quiz = matches!(self.to, Target::Moodle | Target::Canvas);

        let cause = if self.worksheet.is_some() && self.to != Target::MoodleFiles {
            "--worksheet is for `--to moodle-files`"
        } else if self.attach.is_some() && self.to != Target::Mail {
            "--attach is for `--to mail`"
        } else if self.provisional && is_quiz {
            "--provisional is for `--to moodle-files` and `--to mail`"
        } else if self.max_variants.is_some() && !is_quiz {
            "--max-variants is for `--to moodle` and `--to canvas`"
        } else {
            return Ok(());
        };
        Err(Error::new(cause).help("leave it out, or change --to"))
    }

    fn moodle_files(self) -> Result<()> {
        let options = MoodleFilesOptions {
            folder: self.dir,
            worksheet: self.worksheet.unwrap_or_default(),
            provisional: self.provisional,
            layouts: self.layouts,
        };
        let written = commands::export_moodle_files(&options, &Bar::new())?;

        for warning in &written.warnings {
            warn(warning);
        }
        for zip in &written.zips {
            let students = counted(zip.students, "student");
            say(format!(
                "wrote {} ({students}, {})",
                zip.file.display(),
                zip.size
            ));
        }
        if let Some(grades) = &written.grades {
            say(format!("wrote {}", grades.display()));
        }

        say(
            "\nNext: above the assignment's submissions, choose `Upload multiple feedback files \
             in a zip`.\nStudents see their file at once, so keep the solutions back until the \
             deadline has passed.",
        );
        if written.grades.is_some() {
            say(
                "For the grades, choose `Upload grading worksheet` and tick `Allow updating \
                 records that have\nbeen modified more recently in Moodle`, or Moodle skips \
                 them.",
            );
        }
        Ok(())
    }

    fn mail(self) -> Result<()> {
        let options = MailOptions {
            folder: self.dir,
            attach: self.attach.unwrap_or_default(),
            provisional: self.provisional,
            layouts: self.layouts,
        };
        let drafts = commands::export_mail(&options, &Bar::new())?;

        for warning in &drafts.warnings {
            warn(warning);
        }
        let count = counted(drafts.count, "draft");
        say(format!("wrote {count} in {}", drafts.folder.display()));
        say(format!("wrote {}", drafts.table.display()));

        say(
            "\nNothing was sent. Open each draft in Outlook or Thunderbird and send it, \
             or give the table to a mail merge.",
        );
        Ok(())
    }

    fn quiz(self, site: Site) -> Result<()> {
        let options = ExportOptions {
            folder: self.dir,
            site,
            max_variants: self.max_variants,
            layouts: self.layouts,
        };
        let exported = commands::export(&options, &Bar::new())?;

        for warning in &exported.warnings {
            warn(warning);
        }
        say(format!(
            "wrote {} ({})",
            exported.file.display(),
            exported.size
        ));
        for pool in &exported.pools {
            let variants = counted(pool.variants, "variant");
            say(format!(
                "  {:>2}  {}: {variants}, worth {}",
                pool.number, pool.title, pool.points
            ));
        }

        say("\nChanged or lost:");
        for sentence in &exported.differences {
            say(format!("  - {sentence}"));
        }

        say(match site {
            Site::Moodle => format!(
                "\nNext: import it into the question bank as Moodle XML. \
                 Add one random question from each\n\
                 category to a quiz, and set its mark to what the problem is worth. \
                 Set the quiz's maximum\ngrade to {}, as Moodle scales the total to it.",
                exported.points
            ),
            Site::Canvas => "\nNext: import it under Settings > Import Course Content \
                 as a QTI .zip file. Students do not\nsee their results, which hold \
                 the worked solutions, until you allow it in the quiz's settings."
                .to_owned(),
        });
        Ok(())
    }
}
