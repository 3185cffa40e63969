//! `strutset schema`

use super::terminal::say;
use crate::Result;
use crate::commands::Document;

/// Print the JSON Schema that lets an editor complete and validate a file
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:
  strutset schema template > schemas/template.json")]
pub(super) struct Args {
    /// The kind of file
    #[arg(value_enum)]
    document: Document,
}

impl Args {
    pub fn run(self) -> Result<()> {
        say(self.document.schema().trim_end());
        Ok(())
    }
}
