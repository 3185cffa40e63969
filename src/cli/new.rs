//! `strutset new`

use std::path::PathBuf;

use super::templates::BankArgs;
use super::terminal::say;
use crate::author::starter::Starter;
use crate::base::Result;
use crate::problem::bank::is_yaml;
use crate::problem::shell_word;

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
        let model = self
            .from
            .as_ref()
            .map(|name| self.bank.locate(name)?.load(None))
            .transpose()?;
        let path = shell_word(&self.path.display().to_string());
        let (starter, next) = if is_yaml(&self.path) {
            (
                Starter::template(&self.path, model.as_ref())?,
                format!("strutset preview {path} --watch\n  strutset check {path}"),
            )
        } else {
            (
                Starter::course(&self.path, model.as_ref())?,
                format!("cd {path}\n  strutset generate homework-1.yaml --roster roster.csv"),
            )
        };
        starter
            .write()?
            .iter()
            .for_each(|path| say(format!("wrote {}", path.display())));
        say(format!("\nNext:\n  {next}"));
        Ok(())
    }
}
