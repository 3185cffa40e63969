//! Writes the issued problems as question pools for a course site.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::source::Source;
use crate::base::{Result, files};
use crate::commands::progress::{Progress, Stage};
use crate::course::Update;
use crate::export::{Export, Pool, Site};
use crate::grading::history::Event;
use crate::problem::Points;

/// The options of [`export`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The folder that [`generate`](crate::commands::generate) wrote.
    pub folder: PathBuf,
    /// The site to write for.
    pub site: Site,
    /// Keeps at most this many variants of each problem, for a smaller file.
    pub max_variants: Option<NonZeroUsize>,
    /// A folder with your own wording; by default the one that the sheets were made with.
    pub layouts: Option<PathBuf>,
}

impl ExportOptions {
    /// Every variant of this folder, for this site.
    pub fn new(folder: impl Into<PathBuf>, site: Site) -> Self {
        Self {
            folder: folder.into(),
            site,
            max_variants: None,
            layouts: None,
        }
    }
}

/// What [`export`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exported {
    /// The file to import.
    pub file: PathBuf,
    /// Its size in words, such as `3 MiB`; sites limit what can be uploaded.
    pub size: String,
    /// In the order of the sheet.
    pub pools: Vec<ExportedPool>,
    /// What the whole quiz is worth.
    pub points: Points,
    /// What the site does otherwise than [`grade`](crate::commands::grade), a sentence each.
    pub differences: Vec<String>,
    /// Such as that some phrases appear in English.
    pub warnings: Vec<String>,
}

/// The variants from which a site draws one for each student.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExportedPool {
    /// Its place on the sheet, from 1.
    pub number: usize,
    /// The titles of its problems.
    pub title: String,
    /// How many variants it has.
    pub variants: usize,
    /// What each is worth.
    pub points: Points,
}

/// Writes the issued problems as question pools, in the folder's `export`.
///
/// # Errors
/// The record is unsound, or the file cannot be written. Nothing is changed then.
pub fn export(options: &ExportOptions, progress: &dyn Progress) -> Result<Exported> {
    let mut source = Source::open(&options.folder, options.layouts.as_ref())?;
    let wording = source.theme.wording();

    let export = Export::new(&source.record, wording.clone(), options.max_variants)?;
    progress.begin(
        Stage::Exporting,
        export.pools.iter().map(Pool::variant_count).sum(),
    );

    let name = format!("export/{}", options.site.file_name());
    let file = options.folder.join(&name);
    let update = Update::begin(&source.folder)?;
    let changes = update.write_with(&name, |out| {
        export.write(options.site, out, &file, &|| progress.advance())
    })?;
    let size = files::size_in_words(update.lengths()[&name]);
    // `grade` must know, since responses to this quiz are not answers to the sheets.
    let site = options.site.name().to_owned();
    if !source.history.state().quizzes.contains(&site) {
        source.history.keep_record(&source.record)?;
        source.history.add(Event::QuizExported { site })?;
        source.history.stage(&update)?;
    }
    update.commit()?;

    let summary = |pool: &Pool<'_>| ExportedPool {
        number: pool.number,
        title: pool.title.clone(),
        variants: pool.variant_count(),
        points: pool.points(),
    };
    Ok(Exported {
        file,
        size,
        pools: export.pools.iter().map(summary).collect(),
        points: export.pools.iter().map(Pool::points).sum(),
        differences: changes.sentences().collect(),
        warnings: Vec::from_iter(wording.warning()),
    })
}
