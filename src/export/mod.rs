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

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::num::NonZeroUsize;
use std::path::Path;

use rayon::prelude::*;

pub(crate) use self::changes::Changes;
pub(crate) use self::pool::Pool;
use self::question::Question;
use crate::base::{Error, Result, Wording, parallel};
use crate::course::Record;

/// Variants held in memory at once.
const BATCH: usize = 64;

/// A course site.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Site {
    /// Moodle XML, for the question bank
    Moodle,
    /// A QTI 1.2 package, for Classic Quizzes
    Canvas,
}

impl Site {
    pub(crate) fn file_name(self) -> &'static str {
        match self {
            Self::Moodle => "moodle.xml",
            Self::Canvas => "canvas.zip",
        }
    }
}

/// An assignment, ready to be written for either site.
#[derive(Debug)]
pub(crate) struct Export<'r> {
    record: &'r Record,
    wording: Wording,
    pub pools: Vec<Pool<'r>>,
}

/// One writing of an export.
struct Job<'a> {
    export: &'a Export<'a>,
    path: &'a Path,
    done: &'a (dyn Fn() + Sync),
}

impl<'r> Export<'r> {
    /// Keeps at most `most` variants in each pool.
    pub fn new(record: &'r Record, wording: Wording, most: Option<NonZeroUsize>) -> Result<Self> {
        Ok(Self {
            record,
            wording,
            pools: pool::gather(record, most.map_or(usize::MAX, NonZeroUsize::get))?,
        })
    }

    /// Writes the site's file, which errors call `path`. `done` is called per variant.
    pub fn write(
        &self,
        site: Site,
        out: &mut BufWriter<File>,
        path: &Path,
        done: &(dyn Fn() + Sync),
    ) -> Result<Changes> {
        let job = Job {
            export: self,
            path,
            done,
        };
        let mut changes = Changes::foreseen(self, site);

        match site {
            Site::Moodle => moodle::write(&job, out, &mut changes)?,
            Site::Canvas => canvas::write(&job, out, &mut changes)?,
        }
        Ok(changes)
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
