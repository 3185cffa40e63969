//! `strutset demo`

use std::path::PathBuf;

use super::arguments::LanguageParser;
use super::progress::Bar;
use super::summary::summarise;
use super::terminal::{say, warn};
use crate::commands::{self, DemoOptions};
use crate::{Language, Result};

/// Issue a built-in assignment to a made-up class, and grade simulated answers
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset demo
  strutset demo --lang ja --out out/demo-ja")]
pub(super) struct Args {
    /// The output folder; an earlier demo in it is replaced
    #[arg(long, value_name = "DIR", default_value_os_t = DemoOptions::default().out)]
    out: PathBuf,
    /// The language of the pages: en or ja
    #[arg(long, default_value_t, value_parser = LanguageParser, hide_possible_values = true)]
    lang: Language,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = DemoOptions {
            out: self.out,
            language: self.lang,
        };
        let demo = commands::demo(&options, &Bar::new())?;
        let (out, grades) = (&options.out, &demo.grades);

        demo.generated
            .warnings
            .iter()
            .chain(grades.warnings())
            .for_each(warn);
        say(
            "Issued a different sheet to each student of a made-up class, \
             and graded simulated answers.\n",
        );
        summarise(grades);

        let page = format!("{}.html", demo.example_student);
        say("\nOpen these:");
        for (what, path) in [
            ("a sheet", out.join("sheets").join(&page)),
            ("its worked solution", out.join("solutions").join(&page)),
            (
                "that student's feedback",
                grades.feedback_file(&demo.example_student),
            ),
            ("the class report", grades.report_file()),
            ("the gradebook", grades.workbook_file()),
        ] {
            say(format!("  {what:24} {}", path.display()));
        }

        let review_file = grades.review_file();
        say(format!(
            "\nTo try the review, type points into {} and run:",
            review_file.display()
        ));
        say(format!(
            "  strutset grade {} {}",
            out.display(),
            demo.answers.display()
        ));
        Ok(())
    }
}
