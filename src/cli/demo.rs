//! `strutset demo`

use std::path::PathBuf;

use super::generate::Bars;
use super::grade::summarise;
use super::terminal::{say, warn};
use crate::base::{Language, Result};
use crate::grading::{REVIEW_FILE, demo, output};

/// Issue a built-in assignment to a made-up class, and grade simulated answers
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset demo
  strutset demo --lang ja --out out/demo-ja")]
pub(super) struct Args {
    /// The output folder; an earlier demo in it is replaced
    #[arg(long, value_name = "DIR", default_value = "out/demo")]
    out: PathBuf,
    /// The language of the pages
    #[arg(long, default_value_t)]
    lang: Language,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let grades = demo::run(&self.out, self.lang, &Bars::default())?;
        grades.warnings.iter().for_each(warn);
        say(
            "Issued a different sheet to each student of a made-up class, and graded simulated answers.\n",
        );
        summarise(&grades);
        // The student who lost points in the most ways has the most to read.
        let graded = grades.students.iter().filter(|graded| graded.handed_in);
        let shown = graded.max_by_key(|graded| {
            graded
                .parts
                .iter()
                .map(|part| part.mark.verdict)
                .collect::<std::collections::BTreeSet<_>>()
                .len()
        });
        let page = shown
            .map(|graded| format!("{}.html", graded.student.id))
            .unwrap_or_default();
        let (results, answers) = (self.out.join(output::FOLDER), self.out.join(demo::ANSWERS));
        say("\nOpen these:");
        for (what, path) in [
            ("a sheet", self.out.join("sheets").join(&page)),
            (
                "its worked solution",
                self.out.join("solutions").join(&page),
            ),
            (
                "that student's feedback",
                results.join(output::FEEDBACK).join(&page),
            ),
            ("the class report", results.join(output::REPORT)),
            ("the gradebook", results.join(output::WORKBOOK)),
        ] {
            say(format!("  {what:24} {}", path.display()));
        }
        say(format!(
            "\nTo try the review, type points into {} and run:",
            results.join(REVIEW_FILE).display()
        ));
        say(format!(
            "  strutset grade {} {}",
            self.out.display(),
            answers.display()
        ));
        Ok(())
    }
}
