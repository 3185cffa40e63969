//! `strutset export`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::progress::Bar;
use super::terminal::{counted, say};
use crate::Result;
use crate::commands::{self, ExportOptions, Site};

/// Write the issued problems as question pools for Moodle or Canvas
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset export out/homework-3 --to moodle
  strutset export out/homework-3 --to canvas --max-variants 30")]
pub(super) struct Args {
    /// The folder that `generate` wrote
    dir: PathBuf,
    /// The site to write for
    #[arg(long, value_name = "SITE", ignore_case = true)]
    to: Site,
    /// Keep at most this many variants of each problem, for a smaller file
    #[arg(long, value_name = "N")]
    max_variants: Option<NonZeroUsize>,
    /// A folder with your own wording [default: the one that `generate` used]
    #[arg(long, value_name = "DIR")]
    layouts: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let options = ExportOptions {
            folder: self.dir,
            site: self.to,
            max_variants: self.max_variants,
            layouts: self.layouts,
        };
        let exported = commands::export(&options, &Bar::new())?;

        say(format!(
            "wrote {} ({})",
            exported.file.display(),
            exported.size
        ));
        for pool in &exported.pools {
            let variants = counted(pool.variants, "variant");
            say(format!(
                "  {:>2}  {}: {variants}, worth {}",
                pool.number, pool.title, pool.points
            ));
        }

        say("\nChanged or lost:");
        for sentence in &exported.differences {
            say(format!("  - {sentence}"));
        }
        say(next_step(self.to));
        Ok(())
    }
}

fn next_step(site: Site) -> &'static str {
    match site {
        Site::Moodle => {
            "\nNext: import it into the question bank as Moodle XML. \
             Add one random question from each\n\
             category to a quiz, and set its mark to what the problem is worth."
        }
        Site::Canvas => {
            "\nNext: import it under Settings > Import Course Content as a QTI .zip file. \
             Before you publish the\n\
             quiz, choose when students see their results, which hold the worked solutions."
        }
    }
}
