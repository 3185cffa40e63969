//! What a site's format is given to write its file with.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use rayon::prelude::*;

use super::changes::Changes;
use super::pool::{BATCH, Pool};
use super::question::Question;
use super::quiz::Export;
use crate::base::{Error, Result, parallel};

/// How one site's file is named and written.
pub(super) struct SiteFormat {
    pub file_name: &'static str,
    pub write: fn(&Exporter<'_>, &mut BufWriter<File>, &mut Changes) -> Result<()>,
}

/// Makes the questions for one file, and names that file when it cannot be written.
pub(super) struct Exporter<'a> {
    pub export: &'a Export<'a>,
    pub path: &'a Path,
    pub on_variant: &'a (dyn Fn() + Sync),
}

impl Exporter<'_> {
    /// Hands a pool's questions to `take` in order, making a batch at a time, and notes the changes
    /// that they undergo on every site.
    pub fn for_each_question(
        &self,
        pool: &Pool<'_>,
        changes: &mut Changes,
        mut take: impl FnMut(&Question, &mut Changes) -> Result<()>,
    ) -> Result<()> {
        for (batch, variants) in pool.variants.chunks(BATCH).enumerate() {
            let numbered = variants.par_iter().enumerate();
            let questions = parallel::try_map(numbered, |(index, variant)| {
                let number = batch * BATCH + index + 1;
                let question = Question::new(self.export, pool.number, number, variant);
                (self.on_variant)();
                question
            })?;

            for question in &questions {
                changes.add_all(&question.changes);
                take(question, changes)?;
            }
        }

        Ok(())
    }

    pub fn write(&self, out: &mut impl Write, content: impl AsRef<[u8]>) -> Result<()> {
        self.checked(out.write_all(content.as_ref()))
    }

    /// A file on the export's disk that vanishes when it is closed.
    pub fn scratch_file(&self) -> Result<File> {
        // The export's own folder may not be made until the export is complete.
        let mut folders = self.path.ancestors().skip(1);
        let folder = folders
            .find(|folder| folder.is_dir())
            .unwrap_or(Path::new("."));

        self.checked(tempfile::tempfile_in(folder))
    }

    /// Reports a failure as one to write the export.
    pub fn checked<T>(&self, result: io::Result<T>) -> Result<T> {
        result.map_err(|cause| Error::io("write", self.path, &cause))
    }
}
