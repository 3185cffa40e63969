//! `strutset list`

use std::path::PathBuf;

use super::arguments::{BankArgs, LanguageParser};
use super::terminal::{say, say_json, warn};
use crate::commands::{self, Level, ListOptions, ListedProblem, UnitSystem};
use crate::{Language, Result};

/// List the problems in the bank
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset list --topic section-sizing
  strutset list --level basic --lang ja
  strutset list --unit-system us
  strutset list --gallery bank.html")]
pub(super) struct Args {
    /// Only this topic
    #[arg(long)]
    topic: Option<String>,
    /// Only this level
    #[arg(long, value_enum)]
    level: Option<Level>,
    /// Only problems that can be posed in these units, or that have none
    #[arg(long, value_enum)]
    unit_system: Option<UnitSystem>,
    /// The language of the titles, such as en or ja; a gallery needs one of those two
    #[arg(long, default_value_t, value_parser = LanguageParser, hide_possible_values = true)]
    lang: Language,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Write a page that shows each problem with its solution [default: out/gallery.html]
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "out/gallery.html", conflicts_with = "json")]
    gallery: Option<PathBuf>,
    #[command(flatten)]
    bank: BankArgs,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = ListOptions {
            topic: self.topic,
            level: self.level,
            unit_system: self.unit_system,
            language: self.lang,
            banks: self.bank.folders,
        };
        let listing = match &self.gallery {
            Some(page) => commands::gallery(&options, page)?,
            None => commands::list(&options)?,
        };
        for warning in &listing.warnings {
            warn(warning);
        }

        match self.gallery {
            Some(page) => say(format!("Open {}", page.display())),
            None if self.json => say_json(&listing.problems)?,
            None => print_table(&listing.problems),
        }
        Ok(())
    }
}

fn print_table(problems: &[ListedProblem]) {
    let width_of = |column: fn(&ListedProblem) -> &str| {
        let widths = problems
            .iter()
            .map(|problem| column(problem).chars().count());
        widths.max().unwrap_or(0)
    };
    let id_width = width_of(|problem| &problem.id);
    let topic_width = width_of(topic);

    for problem in problems {
        let minutes = match problem.minutes {
            Some(minutes) => format!("{minutes} min"),
            None => String::new(),
        };

        say(format!(
            "{:id_width$}  {:12}  {:topic_width$}  {minutes:>7}  {}",
            problem.id,
            problem.level.name(),
            topic(problem),
            problem.title
        ));
    }
}

fn topic(problem: &ListedProblem) -> &str {
    problem.topic.as_deref().unwrap_or_default()
}
