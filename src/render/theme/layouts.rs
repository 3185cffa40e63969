//! A theme: its layouts compiled, and run on any data.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Serialize;
use tera::{Context, Tera, Value};

use super::faults::explain;
use super::files::ThemeFiles;
use super::filters;
use super::outline::Outlines;
use crate::base::{Language, Result, SharedCache, Wording};
use crate::course::{Paper, Settings};
use crate::render::html::Math;
use crate::render::view::ProblemView;

const MATH_FONT: &[u8] = include_bytes!("../../../templates/font/math.woff2");

/// The layout around every body.
const FRAME: &str = "page.html";
/// Stands for the body while a page is cut in two.
const BODY_MARK: &str = "\u{e000}body\u{e000}";

/// Everything that decides how pages look and read, in one language.
#[derive(Debug)]
pub(crate) struct Theme {
    pub(super) tera: Tera,
    /// The same layouts, with filters that leave math as TeX.
    tera_for_tex: OnceLock<Tera>,
    /// Only for the built-in layouts.
    pub(super) repeats: Option<Repeats>,
    wording: Wording,
    /// About files in the instructor's folder that have no effect.
    pub warnings: Vec<String>,
}

/// What the built-in layouts need not do again for each student.
#[derive(Debug, Default)]
pub(super) struct Repeats {
    /// They are made for the first paper.
    pub outlines: OnceLock<Result<Outlines>>,
    /// By all that the frame's layout is given: what comes before the title, between it and the
    /// body, and after that.
    pub frames: SharedCache<String, Arc<[String; 3]>>,
}

/// What goes around the body of a page.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(crate) struct PageSetup<'a> {
    pub title: &'a str,
    /// Style sheets of the theme, to follow `page.css`.
    pub styles: &'a [&'a str],
    /// Scripts of the theme.
    pub scripts: &'a [&'a str],
    /// Whether to embed the font, which a page with math needs.
    pub math_font: bool,
    pub paper: Paper,
}

impl<'a> PageSetup<'a> {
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
        Self::worded(Wording::load(lang, overrides)?, overrides)
    }

    /// As [`Self::load`], in an assignment's language and with its decimal mark.
    pub fn of_assignment(settings: &Settings, overrides: Option<&Path>) -> Result<Self> {
        let wording = Wording::load(settings.lang, overrides)?;
        Self::worded(wording.with_decimal(settings.marking.decimal), overrides)
    }

    fn worded(wording: Wording, overrides: Option<&Path>) -> Result<Self> {
        let mut warnings = Vec::from_iter(wording.warning());

        let mut files = ThemeFiles::built_in();
        if let Some(folder) = overrides {
            warnings.extend(files.replace_from(folder)?);
        }

        let mut tera = Tera::new();
        filters::register(&mut tera, &wording);
        add_globals(tera.global_context(), &wording, &files);
        tera.add_raw_templates(files.layouts()).map_err(explain)?;

        Ok(Self {
            tera,
            tera_for_tex: OnceLock::new(),
            repeats: files.has_built_in_layouts().then(Repeats::default),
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
    pub fn page(&self, setup: &PageSetup<'_>, body: &str) -> Result<String> {
        let mut context = context(setup)?;
        context.insert_value("body", Value::safe_string(body));

        self.render(FRAME, &context)
    }

    /// What comes before a page's body, and what comes after it.
    pub fn frame(&self, setup: &PageSetup<'_>) -> Result<[String; 2]> {
        let page = self.page(setup, BODY_MARK)?;
        let (before, after) = page.split_once(BODY_MARK).unwrap_or((&page, ""));

        Ok([before.to_owned(), after.to_owned()])
    }

    /// One problem, as its sheet or its solution shows it. It is styled by `page.css`.
    pub fn problem_html(&self, problem: &ProblemView, math: Math) -> Result<String> {
        let mut context = Context::new();
        context.insert("problem", problem);
        context.insert(filters::MATH_AS_TEX, &(math == Math::Tex));

        let tera = match math {
            Math::MathMl => &self.tera,
            Math::Tex => self.tera_for_tex.get_or_init(|| {
                let mut tera = self.tera.clone();
                filters::register_conversions(&mut tera, Math::Tex, filters::NO_EXCEPTION);
                tera
            }),
        };

        let html = tera.render("problem.html", &context);
        html.map_err(|fault| explain(fault).context(&problem.id))
    }

    pub(super) fn render(&self, layout: &str, context: &Context) -> Result<String> {
        self.tera.render(layout, context).map_err(explain)
    }
}

/// Adds what every layout sees.
fn add_globals(globals: &mut Context, wording: &Wording, files: &ThemeFiles) {
    let assets: BTreeMap<_, _> = files
        .assets()
        .map(|(name, text)| (name.clone(), Value::safe_string(text)))
        .collect();
    let font = Value::safe_string(&STANDARD.encode(MATH_FONT));

    globals.insert("lang", wording.lang().code());
    globals.insert("words", wording.areas());
    globals.insert_value("assets", assets.into());
    globals.insert_value("math_font_base64", font);
}

pub(super) fn context(data: &impl Serialize) -> Result<Context> {
    Context::from_serialize(data).map_err(explain)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Lang;

    fn page(setup: PageSetup<'_>) -> String {
        let theme = Theme::load(Lang::Ja.into(), None).unwrap();
        theme.page(&setup, "<p>body</p>").unwrap()
    }

    #[test]
    fn a_page_escapes_its_title_and_not_its_body() {
        let page = page(PageSetup::titled("<i>"));

        assert!(page.contains("<title>&lt;i&gt;</title>"));
        assert!(page.contains("<p>body</p>"));
    }

    #[test]
    fn a_page_embeds_the_font_only_if_asked() {
        let with_font = PageSetup {
            math_font: true,
            ..PageSetup::default()
        };

        assert!(page(with_font).contains("@font-face"));
        assert!(!page(PageSetup::default()).contains("@font-face"));
    }
}
