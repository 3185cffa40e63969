//! Layouts, style sheets and wording: built in, and replaced file by file from an instructor's folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use include_dir::{Dir, include_dir};
use serde::Serialize;
use tera::{Context, ErrorKind, Tera, Value};

use super::{Math, ProblemView, filters};
use crate::base::{Error, Language, Result, Wording, did_you_mean, files, limits};
use crate::course::Paper;

static BUILT_IN: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/templates");
const MATH_FONT: &[u8] = include_bytes!("../../templates/font/math.woff2");
const LAYOUTS: [&str; 2] = ["html", "md"];
const ASSETS: [&str; 2] = ["css", "js"];

/// Everything that decides how pages look and read, in one language.
#[derive(Debug)]
pub(crate) struct Theme {
    tera: Tera,
    wording: Wording,
    /// About files in the instructor's folder that have no effect.
    pub warnings: Vec<String>,
}

/// What goes around the body of a page.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(crate) struct Shell<'a> {
    pub title: &'a str,
    /// Style sheets of the theme, to follow `page.css`.
    pub styles: &'a [&'a str],
    /// Scripts of the theme.
    pub scripts: &'a [&'a str],
    /// Whether to embed the font, which a page with math needs.
    pub math_font: bool,
    pub paper: Paper,
}

impl<'a> Shell<'a> {
    pub fn titled(title: &'a str) -> Self {
        Self {
            title,
            ..Self::default()
        }
    }
}

impl Theme {
    /// The built-in theme, with the files of `overrides` in place of their namesakes.
    pub fn load(lang: Language, overrides: Option<&Path>) -> Result<Self> {
        let mut texts: BTreeMap<String, String> = BUILT_IN
            .files()
            .filter_map(|file| {
                Some((
                    file.path().to_str()?.to_owned(),
                    file.contents_utf8()?.to_owned(),
                ))
            })
            .collect();
        let wording = Wording::load(lang, overrides)?;
        let mut warnings = Vec::from_iter(wording.warning());
        if let Some(folder) = overrides {
            warnings.extend(replace_texts(&mut texts, folder)?);
        }

        let of_kind = |kinds| {
            texts
                .iter()
                .filter(move |(name, _)| has_extension(Path::new(name), kinds))
        };
        let assets: BTreeMap<_, _> = of_kind(&ASSETS)
            .map(|(name, text)| (name.clone(), Value::safe_string(text)))
            .collect();
        let mut tera = Tera::new();
        filters::register(&mut tera);
        let globals = tera.global_context();
        globals.insert("lang", lang.code());
        globals.insert("words", wording.areas());
        globals.insert_value("assets", assets.into());
        globals.insert_value(
            "math_font_base64",
            Value::safe_string(&STANDARD.encode(MATH_FONT)),
        );
        tera.add_raw_templates(of_kind(&LAYOUTS)).map_err(explain)?;
        Ok(Self {
            tera,
            wording,
            warnings,
        })
    }

    pub fn wording(&self) -> &Wording {
        &self.wording
    }

    /// Renders a layout with the fields of `data`.
    pub fn fragment(&self, layout: &str, data: &impl Serialize) -> Result<String> {
        self.render(layout, &context(data)?)
    }

    /// A self-contained page around `body`, which is HTML.
    pub fn page(&self, shell: &Shell<'_>, body: &str) -> Result<String> {
        let mut context = context(shell)?;
        context.insert_value("body", Value::safe_string(body));
        self.render("page.html", &context)
    }

    /// One problem, as its sheet or its solution shows it. It is styled by `page.css`.
    pub fn problem_html(&self, problem: &ProblemView, math: Math) -> Result<String> {
        let mut context = Context::new();
        context.insert("problem", problem);
        context.insert(filters::MATH_AS_TEX, &(math == Math::Tex));
        self.render("problem.html", &context)
            .map_err(|error| error.context(&problem.id))
    }

    pub(super) fn render(&self, layout: &str, context: &Context) -> Result<String> {
        self.tera.render(layout, context).map_err(explain)
    }
}

pub(super) fn context(data: &impl Serialize) -> Result<Context> {
    Context::from_serialize(data).map_err(explain)
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension()
        .is_some_and(|found| extensions.iter().any(|extension| found == *extension))
}

/// The visible files of a folder that have one of `extensions`, sorted.
fn listed(folder: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>> {
    let entries = folder
        .read_dir()
        .map_err(|cause| Error::io("read", folder, &cause))?;
    let visible = entries
        .flatten()
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    let mut paths: Vec<_> = visible
        .map(|entry| entry.path())
        .filter(|path| has_extension(path, extensions))
        .collect();
    paths.sort();
    Ok(paths)
}

/// Reads the instructor's layouts and assets, and warns of those that nothing uses.
fn replace_texts(texts: &mut BTreeMap<String, String>, folder: &Path) -> Result<Vec<String>> {
    let known: Vec<String> = texts.keys().cloned().collect();
    for path in listed(folder, &[LAYOUTS, ASSETS].concat())? {
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        texts.insert(
            name,
            files::read_text(&path, limits::TEXT_FILE_BYTES)?
                .text
                .to_string(),
        );
    }
    let is_used =
        |name: &String| known.contains(name) || texts.values().any(|text| text.contains(name));
    let warning = |name: &String| {
        format!(
            "{} is not used; {}",
            folder.join(name).display(),
            did_you_mean(name, &known)
        )
    };
    Ok(texts
        .keys()
        .filter(|name| !is_used(name) && *name != "README.md")
        .map(warning)
        .collect())
}

fn explain(fault: tera::Error) -> Error {
    match fault.kind() {
        ErrorKind::RenderingError(report) if report.message().starts_with(super::math::REFUSAL) => {
            Error::new(report.message()).help(super::math::REMEDY)
        }
        _ => Error::new(format!(
            "cannot use a layout: {}",
            fault.to_string().trim_start_matches("error: ")
        ))
        .help("correct the layout, or remove it to use the built-in one"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shell_escapes_its_title_and_embeds_the_font_only_if_asked() {
        let theme = Theme::load(crate::Lang::Ja.into(), None).unwrap();
        let plain = theme.page(&Shell::titled("<i>"), "<p>body</p>").unwrap();
        assert!(plain.contains("<title>&lt;i&gt;</title>") && plain.contains("<p>body</p>"));
        assert!(!plain.contains("@font-face"));
        assert!(
            theme
                .page(
                    &Shell {
                        math_font: true,
                        ..Shell::default()
                    },
                    ""
                )
                .unwrap()
                .contains("@font-face")
        );
    }
}
