//! The issued problems as question pools for a course site.
//!
//! [`pool`] gathers the distinct variants, [`question`] puts one into HTML with the answers that earn marks, and
//! [`moodle`] and [`canvas`] spell that in each site's format. [`changes`] names what a site cannot do.

mod canvas;
mod changes;
mod choices;
mod html;
mod moodle;
mod pool;
mod question;
mod ranges;
mod xml;

use std::fs;
use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

pub(crate) use self::changes::Changes;
pub(crate) use self::pool::Pool;
use self::question::Question;
use crate::base::{Error, Result, Wording, files, parallel};
use crate::course::Record;

const FOLDER: &str = "export";
/// Variants held in memory at once.
const BATCH: usize = 64;

/// A course site.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Site {
    /// Moodle XML, for the question bank
    Moodle,
    /// A QTI 1.2 package, for Classic Quizzes
    Canvas,
}

/// An assignment, ready to be written for either site.
#[derive(Debug)]
pub(crate) struct Export<'r> {
    record: &'r Record,
    wording: Wording,
    pub pools: Vec<Pool<'r>>,
}

/// What an export wrote.
#[derive(Debug)]
pub(crate) struct Written {
    pub path: PathBuf,
    pub changes: Changes,
}

/// One writing of an export.
struct Job<'a> {
    export: &'a Export<'a>,
    path: &'a Path,
    done: &'a (dyn Fn() + Sync),
}

impl<'r> Export<'r> {
    /// Keeps at most `most` variants in each pool.
    pub fn new(record: &'r Record, most: Option<NonZeroUsize>) -> Result<Self> {
        Ok(Self {
            record,
            wording: Wording::nearest(record.settings.lang),
            pools: pool::gather(record, most.map_or(usize::MAX, NonZeroUsize::get))?,
        })
    }

    /// Writes the site's file below the assignment's folder `root`. `done` is called per variant.
    pub fn write(&self, site: Site, root: &Path, done: &(dyn Fn() + Sync)) -> Result<Written> {
        let folder = root.join(FOLDER);
        fs::create_dir_all(&folder).map_err(|cause| Error::io("create", &folder, &cause))?;
        let path = folder.join(match site {
            Site::Moodle => "moodle.xml",
            Site::Canvas => "canvas.zip",
        });
        let (job, mut changes) = (
            Job {
                export: self,
                path: &path,
                done,
            },
            Changes::foreseen(self, site),
        );
        files::write_atomic_with(&path, |file| {
            let mut out = BufWriter::new(file);
            match site {
                Site::Moodle => moodle::write(&job, &mut out, &mut changes)?,
                Site::Canvas => canvas::write(&job, &mut out, &mut changes)?,
            }
            out.flush().map_err(|cause| job.failed(cause))
        })?;
        Ok(Written { path, changes })
    }

    fn wording(&self) -> &Wording {
        &self.wording
    }

    fn title(&self) -> &str {
        self.record.settings.title.get(self.record.settings.lang)
    }
}

impl Job<'_> {
    /// Hands over a pool's questions in order, making a batch at a time.
    fn each_question(
        &self,
        pool: &Pool<'_>,
        mut take: impl FnMut(Question) -> Result<()>,
    ) -> Result<()> {
        for (batch, variants) in pool.variants.chunks(BATCH).enumerate() {
            let make = |(index, variant)| {
                let question =
                    Question::new(self.export, pool.number, batch * BATCH + index + 1, variant);
                (self.done)();
                question
            };
            parallel::try_map(variants.par_iter().enumerate(), make)?
                .into_iter()
                .try_for_each(&mut take)?;
        }
        Ok(())
    }

    fn put(&self, out: &mut impl Write, content: impl AsRef<[u8]>) -> Result<()> {
        out.write_all(content.as_ref())
            .map_err(|cause| self.failed(cause))
    }

    fn failed(&self, cause: impl Into<io::Error>) -> Error {
        Error::io("write", self.path, &cause.into())
    }
}
