//! `strutset preview`

use std::ops::ControlFlow;
use std::path::PathBuf;

use super::arguments::{BankArgs, LanguageParser};
use super::terminal::{report, say};
use crate::commands::{self, PreviewOptions, UnitSystem};
use crate::{Language, Result};

/// Write one page with several draws of a template, their solutions and the mistakes' values
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset preview bank/strut.yaml --watch
  strutset preview truss-brace --lang ja --draws 5")]
pub(super) struct Args {
    /// The path of a template, or a bank id
    template: String,
    /// Rebuild whenever the template is saved, and show errors on the page; stop with Ctrl-C
    #[arg(long)]
    watch: bool,
    /// How many draws
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..=100))]
    draws: u32,
    /// The seed of the first draw; the others count up from it
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(..=4_000_000_000))]
    seed: u32,
    /// The language of the page, such as en or ja
    #[arg(long, default_value_t, value_parser = LanguageParser, hide_possible_values = true)]
    lang: Language,
    /// Pose the problem in these units, if its template provides for them
    #[arg(long, value_enum)]
    unit_system: Option<UnitSystem>,
    /// The page to write, or a folder for it [default: out/preview]
    #[arg(long, value_name = "PATH")]
    out: Option<PathBuf>,
    /// A folder of layouts, CSS and wording that replace the built-in ones
    #[arg(long, value_name = "DIR")]
    layouts: Option<PathBuf>,
    #[command(flatten)]
    bank: BankArgs,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = PreviewOptions {
            problem: self.bank.problem(self.template, self.unit_system),
            draws: self.draws,
            seed: self.seed,
            language: self.lang,
            layouts: self.layouts,
            out: self.out,
        };
        if self.watch {
            return watch(&options);
        }

        let previewed = commands::preview(&options)?;
        say(format!("Open {}", previewed.page.display()));
        previewed.fault.map_or(Ok(()), Err)
    }
}

fn watch(options: &PreviewOptions) -> Result<()> {
    let mut is_first = true;

    commands::watch(options, |previewed| {
        if std::mem::take(&mut is_first) {
            say(format!(
                "Open {}; it reloads when {} is saved. Ctrl-C stops.",
                previewed.page.display(),
                options.problem.name
            ));
        }
        match previewed.fault {
            None => say("rebuilt"),
            Some(fault) => report(&fault),
        }
        ControlFlow::Continue(())
    })
}
