//! `strutset check`

use super::arguments::BankArgs;
use super::progress::Bar;
use super::terminal::{counted, report, say, say_json, warn};
use crate::commands::{self, CheckOptions, UnitSystem};
use crate::{Error, Result};

/// Prove templates over many draws
///
/// Every draw must agree with its independent checks, render in each language, and give full marks
/// to a student who rounds each step to three figures. Each step is then spoilt in turn, to find
/// out which answers the checks really verify.
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset check bank/strut.yaml
  strutset check --strict bank
  strutset check --samples 1000")]
pub(super) struct Args {
    /// Templates, folders of templates, or bank ids; the whole bank by default
    #[arg(value_name = "PATH")]
    paths: Vec<String>,
    /// Draws per template
    #[arg(long, default_value_t = CheckOptions::default().samples)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    samples: u32,
    /// The seed of the first draw; the others count up from it
    #[arg(long, default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u32).range(..=4_000_000_000))]
    seed: u32,
    /// Check only this unit system, not each that a template provides for
    #[arg(long, value_enum)]
    unit_system: Option<UnitSystem>,
    /// Fail on warnings, such as a step that no check sees or a value that the sheet never shows
    #[arg(long)]
    strict: bool,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    bank: BankArgs,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = CheckOptions {
            problems: self.paths,
            samples: self.samples,
            seed: self.seed,
            unit_system: self.unit_system,
            banks: self.bank.folders,
            strict: self.strict,
        };

        let bar = Bar::new();
        let checked = commands::check_each(&options, &bar, |outcome| {
            bar.clear();
            match outcome {
                Ok(_) if self.json => {}
                Ok(findings) => findings.iter().for_each(say),
                Err(error) => report(error),
            }
        })?;
        checked.warnings.iter().for_each(warn);

        let failed = checked.failures.len();
        let templates = counted(checked.templates, "template");
        if self.json {
            say_json(&serde_json::json!({ "passed": checked.passed, "failed": failed }))?;
        }
        if failed > 0 {
            return Err(Error::new(format!("{failed} of {templates} failed")));
        }
        if !self.json {
            say(format!("{templates} passed"));
        }
        Ok(())
    }
}
