//! `strutset completions`

use clap_complete::Shell;

use super::terminal::say;
use crate::Result;

/// Print the completion script for a shell
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset completions bash > ~/.local/share/bash-completion/completions/strutset
  strutset completions powershell >> $PROFILE")]
pub(super) struct Args {
    /// The shell
    #[arg(value_enum)]
    shell: Shell,
}

impl Args {
    pub fn run(self, mut program: clap::Command) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, "strutset", &mut script);
        say(String::from_utf8_lossy(&script));
        Ok(())
    }
}
