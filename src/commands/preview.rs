//! One page with several draws of a template, written once or whenever the template is saved.

use std::ops::{ControlFlow, Range};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::sample_pages::{Preview, SamplePages, Watch};
use super::templates::Problem;
use crate::base::{Error, Language, Result, files, limits};
use crate::problem::bank::Location;

const POLL: Duration = Duration::from_millis(200);

/// The options of [`preview`] and [`watch`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PreviewOptions {
    /// The problem to show.
    pub problem: Problem,
    /// How many draws.
    pub draws: u32,
    /// The seed of the first draw; the others count up from it.
    pub seed: u32,
    /// The language of the page.
    pub language: Language,
    /// A folder of layouts, CSS and wording that replace the built-in ones.
    pub layouts: Option<PathBuf>,
    /// The page to write, or a folder for it; by default `out/preview`.
    pub out: Option<PathBuf>,
}

/// What [`preview`] wrote.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[must_use = "the page may show a fault"]
pub struct Previewed {
    /// The page to open.
    pub page: PathBuf,
    /// What is wrong with the template; the page shows it too.
    pub fault: Option<Error>,
}

impl PreviewOptions {
    /// Three draws of this problem.
    pub fn new(problem: Problem) -> Self {
        Self {
            problem,
            draws: 3,
            seed: 1,
            language: Language::default(),
            layouts: None,
            out: None,
        }
    }

    fn seeds(&self) -> Range<u32> {
        self.seed..self.seed.saturating_add(self.draws)
    }

    fn page(&self) -> PathBuf {
        let out = self
            .out
            .clone()
            .unwrap_or_else(|| Path::new("out").join("preview"));
        if out
            .extension()
            .is_some_and(|ending| ending == "html" || ending == "htm")
        {
            return out;
        }

        let stem = Path::new(&self.problem.name)
            .file_stem()
            .unwrap_or_default();
        out.join(format!("{}.html", stem.display()))
    }
}

/// Writes one page with several draws of a template, their solutions and the mistakes' values.
///
/// # Errors
/// The template cannot be loaded or drawn. A disagreement with an independent check does not hide
/// the draws, and is the result's `fault`.
pub fn preview(options: &PreviewOptions) -> Result<Previewed> {
    let template = options.problem.load()?;
    let pages = SamplePages::new(options.language, options.layouts.as_deref())?;

    let (mut preview, verified) = pages.preview(&template, options.seeds())?;
    let fault = verified.err();
    preview.fault = fault.as_ref().map(as_text);

    let page = options.page();
    pages.write_preview(&options.problem.name, &preview, &page)?;
    Ok(Previewed { page, fault })
}

/// As [`preview`], again whenever the template is saved, until `built` breaks. The open page
/// reloads itself.
///
/// # Errors
/// The problem is built in, or the page cannot be written. The template's own faults go on the
/// page.
pub fn watch(
    options: &PreviewOptions,
    mut built: impl FnMut(Previewed) -> ControlFlow<()>,
) -> Result<()> {
    let location = options.problem.locate()?;
    let pages = SamplePages::new(options.language, options.layouts.as_deref())?;
    let Location::File(path) = &location else {
        let remedy = format!(
            "copy it first: strutset new bank/mine.yaml --from {}",
            options.problem.name
        );
        return Err(
            Error::new("a built-in problem never changes, so there is nothing to watch")
                .help(remedy),
        );
    };

    // Editors save in many ways, and some keep the time; the content tells for sure.
    let content = || files::read_bytes(path, limits::TEXT_FILE_BYTES);
    let mut shown = Some(content()?);

    while built(rebuild(options, &location, &pages)?).is_continue() {
        while content().ok() == shown {
            std::thread::sleep(POLL);
        }
        shown = content().ok();
    }
    Ok(())
}

fn rebuild(
    options: &PreviewOptions,
    location: &Location,
    pages: &SamplePages,
) -> Result<Previewed> {
    let page = options.page();
    let script = page.with_extension("stamp.js");
    let stamp = SystemTime::UNIX_EPOCH
        .elapsed()
        .unwrap_or_default()
        .as_micros()
        .to_string();

    let write = |mut preview: Preview<'_>, fault: Option<Error>| -> Result<Option<Error>> {
        preview.fault = fault.as_ref().map(as_text);
        preview.watch = Some(Watch {
            script: script.file_name().unwrap_or_default().display().to_string(),
            stamp: stamp.clone(),
        });
        pages.write_preview(&options.problem.name, &preview, &page)?;
        Ok(fault)
    };
    let write_draws = || {
        let template = location.load(options.problem.unit_system)?;
        let (preview, verified) = pages.preview(&template, options.seeds())?;
        write(preview, verified.err())
    };

    let fault = match write_draws() {
        Ok(fault) => fault,
        Err(error) => write(Preview::default(), Some(error))?,
    };
    files::write_atomic(&script, format!("built(\"{stamp}\");\n").as_bytes())?;
    Ok(Previewed { page, fault })
}

fn as_text(error: &Error) -> String {
    error.with_lines("error", false)
}
