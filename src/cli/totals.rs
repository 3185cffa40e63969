//! `strutset totals`

use std::path::PathBuf;

use super::terminal::{counted, say, say_json, warn};
use crate::Result;
use crate::commands::{self, TotalsOptions};

/// Add up the grades of several assignments into the term's gradebook
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset totals out/hw1 out/hw2 out/hw3
  strutset totals out/hw* --out term.xlsx")]
pub(super) struct Args {
    /// The folders of the assignments, each of which has been graded
    #[arg(required = true)]
    dirs: Vec<PathBuf>,
    /// Write a workbook (.xlsx) or a CSV file for Excel [default: print plain CSV]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = TotalsOptions {
            folders: self.dirs,
            out: self.out,
        };

        let totals = commands::totals(&options)?;
        totals.warnings.iter().for_each(warn);
        if self.json {
            return say_json(&totals);
        }

        match &options.out {
            Some(path) => {
                let students = counted(totals.students.len(), "student");
                say(format!(
                    "Wrote the totals of {students} to {}.",
                    path.display()
                ));
            }
            None => say(totals.to_csv().trim_end()),
        }
        Ok(())
    }
}
