//! `strutset preview`

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::templates::BankArgs;
use super::terminal::{describe, report, say};
use crate::author::showcase::{Preview, Showcase, Watch};
use crate::base::{Error, Language, Result, files, limits};
use crate::problem::bank::Location;
use crate::problem::spec::UnitSystem;

const POLL: Duration = Duration::from_millis(200);

/// Write one page with several draws of a template, their solutions and the mistakes' values
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  strutset preview bank/strut.yaml --watch
  strutset preview truss-brace --lang ja --draws 5")]
pub(super) struct Args {
    /// The path of a template, or a bank id
    template: String,
    /// Rebuild whenever the template is saved, and show errors on the page; stop with Ctrl-C
    #[arg(long)]
    watch: bool,
    /// How many draws
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u32).range(1..=100))]
    draws: u32,
    /// The seed of the first draw; the others count up from it
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(..=4_000_000_000))]
    seed: u32,
    /// The language of the page
    #[arg(long, default_value_t)]
    lang: Language,
    /// Pose the problem in these units, if its template provides for them
    #[arg(long, value_enum)]
    unit_system: Option<UnitSystem>,
    /// The page to write, or a folder for it [default: out/preview]
    #[arg(long, value_name = "PATH")]
    out: Option<PathBuf>,
    #[command(flatten)]
    bank: BankArgs,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (location, showcase, page) = (
            self.bank.locate(&self.template)?,
            Showcase::new(self.lang)?,
            self.page(),
        );
        if self.watch {
            return self.watch(&location, &showcase, &page);
        }
        let template = location.load(self.unit_system)?;
        let (mut preview, verified) =
            showcase.preview(&template, self.seed..self.seed + self.draws)?;
        preview.fault = verified.as_ref().err().map(as_text);
        showcase.write_preview(&self.template, &preview, &page)?;
        say(format!("Open {}", page.display()));
        verified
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
        out.join(format!(
            "{}.html",
            Path::new(&self.template)
                .file_stem()
                .unwrap_or_default()
                .display()
        ))
    }

    fn watch(&self, location: &Location, showcase: &Showcase, page: &Path) -> Result<()> {
        let Location::File(path) = location else {
            let remedy = format!(
                "copy it first: strutset new bank/mine.yaml --from {}",
                self.template
            );
            return Err(Error::new(
                "a built-in problem never changes, so there is nothing to watch",
            )
            .help(remedy));
        };
        // Editors save in many ways, and some keep the time; the content tells for sure.
        let content = || files::read_bytes(path, limits::TEXT_FILE_BYTES);
        let mut built = Some(content()?);
        say(format!(
            "Open {}; it reloads when {} is saved. Ctrl-C stops.",
            page.display(),
            path.display()
        ));
        loop {
            match self.rebuild(location, showcase, page)? {
                None => say("rebuilt"),
                Some(fault) => report(&fault),
            }
            while content().ok() == built {
                std::thread::sleep(POLL);
            }
            built = content().ok();
        }
    }

    /// Writes the page, and gives what is wrong with the template.
    fn rebuild(
        &self,
        location: &Location,
        showcase: &Showcase,
        page: &Path,
    ) -> Result<Option<Error>> {
        let template = location.load(self.unit_system);
        let drawn = template
            .as_ref()
            .map_err(Error::clone)
            .and_then(|template| showcase.preview(template, self.seed..self.seed + self.draws));
        let (preview, fault) = drawn.map_or_else(
            |error| (Preview::default(), Some(error)),
            |(preview, verified)| (preview, verified.err()),
        );
        let script = page.with_extension("stamp.js");
        let stamp = SystemTime::UNIX_EPOCH
            .elapsed()
            .unwrap_or_default()
            .as_micros()
            .to_string();
        let watch = || {
            Some(Watch {
                script: script.file_name().unwrap_or_default().display().to_string(),
                stamp: stamp.clone(),
            })
        };
        let write = |mut preview: Preview<'_>, fault: Option<Error>| {
            (preview.fault, preview.watch) = (fault.as_ref().map(as_text), watch());
            showcase
                .write_preview(&self.template, &preview, page)
                .map(|()| fault)
        };
        // Bad TeX in a feedback text only shows when the page is laid out.
        let fault =
            write(preview, fault).or_else(|error| write(Preview::default(), Some(error)))?;
        files::write_atomic(&script, format!("built(\"{stamp}\");\n").as_bytes()).map(|()| fault)
    }
}

fn as_text(error: &Error) -> String {
    describe("error", error, false)
}
