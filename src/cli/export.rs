//! `strutset export`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::terminal::{counted, progress, say};
use crate::base::{Result, files};
use crate::course::Folder;
use crate::export::{Export, Pool, Site};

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
}

impl Args {
    pub fn run(self) -> Result<()> {
        let folder = Folder::open(&self.dir)?;
        let record = folder.read_record()?;
        let export = Export::new(&record, self.max_variants)?;
        let bar = progress(
            "exporting",
            export.pools.iter().map(Pool::variant_count).sum(),
        );
        let written = export.write(self.to, folder.root(), &|| bar.inc(1))?;
        drop(bar);
        let size = written
            .path
            .metadata()
            .map(|file| format!(" ({})", files::size_in_words(file.len())));
        say(format!(
            "wrote {}{}",
            written.path.display(),
            size.unwrap_or_default()
        ));
        for pool in &export.pools {
            let variants = counted(pool.variant_count(), "variant");
            say(format!(
                "  {:>2}  {}: {variants}, worth {}",
                pool.number,
                pool.title,
                pool.points()
            ));
        }
        say("\nChanged or lost:");
        written
            .changes
            .sentences()
            .for_each(|sentence| say(format!("  - {sentence}")));
        say(match self.to {
            Site::Moodle => {
                "\nNext: import it into the question bank as Moodle XML. Add one random question from each\n\
                 category to a quiz, and set its mark to what the problem is worth."
            }
            Site::Canvas => {
                "\nNext: import it under Settings > Import Course Content as a QTI .zip file. Before you publish the\n\
                 quiz, choose when students see their results, which hold the worked solutions."
            }
        });
        Ok(())
    }
}
