//! `strutset new`

use std::path::PathBuf;

use super::arguments::BankArgs;
use super::terminal::say;
use crate::Result;
use crate::commands::{self, NewOptions};

/// Start a course folder, or a template of your own
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset new stability
  strutset new bank/strut.yaml
  strutset new bank/my-brace.yaml --from truss-brace")]
pub(super) struct Args {
    /// A name that ends in .yaml starts a template; any other starts a course folder
    path: PathBuf,
    /// Start the template as a copy of this problem
    #[arg(long, value_name = "PROBLEM")]
    from: Option<String>,
    #[command(flatten)]
    bank: BankArgs,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let from = self.from.map(|name| self.bank.problem(name, None));
        let started = commands::new(&NewOptions {
            path: self.path,
            from,
        })?;

        for path in &started.files {
            say(format!("wrote {}", path.display()));
        }
        say("\nNext:");
        for command in &started.next_commands {
            say(format!("  {command}"));
        }
        Ok(())
    }
}
