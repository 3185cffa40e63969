//! Layouts, style sheets and wording: built in, and replaced file by file from an instructor's
//! folder.

mod faults;
mod files;
mod filters;
mod outline;

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::OnceLock;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Serialize;
use tera::{Context, Tera, Value};

use self::faults::explain;
use self::files::ThemeFiles;
use self::outline::Outlines;
use super::html::Math;
use super::view::{Form, ProblemView};
use crate::base::{Error, Language, Result, Wording};
use crate::course::{Paper, Settings};

const MATH_FONT: &[u8] = include_bytes!("../../../templates/font/math.woff2");

/// The layout around every body.
const FRAME: &str = "page.html";
/// Stands for the body while a page is cut in two.
const BODY_MARK: &str = "\u{e000}body\u{e000}";
/// Room enough for the solution of ten problems.
const USUAL_PAGE_BYTES: usize = 384 << 10;

/// Everything that decides how pages look and read, in one language.
#[derive(Debug)]
pub(crate) struct Theme {
    tera: Tera,
    /// The same layouts, with filters that leave math as TeX.
    tera_for_tex: OnceLock<Tera>,
    /// Only the built-in layouts have them. They are made for the first paper.
    outlines: Option<OnceLock<Result<Outlines>>>,
    wording: Wording,
    /// About files in the instructor's folder that have no effect.
    pub warnings: Vec<String>,
}

/// A paper's data, ready for any of its layouts.
pub(crate) struct Contents<'t> {
    fields: Context,
    problems: Problems<'t>,
}

enum Problems<'t> {
    /// They are among the fields too.
    Whole(Vec<ProblemView>),
    Forms(&'t Outlines, Vec<Form>),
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
            outlines: files.has_built_in_layouts().then(OnceLock::new),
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

    /// A paper with the fields of `data`, and these as its `problems`.
    pub fn contents(
        &self,
        data: &impl Serialize,
        problems: Vec<ProblemView>,
    ) -> Result<Contents<'_>> {
        let mut fields = context(data)?;

        let Some(outlines) = &self.outlines else {
            fields.insert("problems", &problems);
            let problems = Problems::Whole(problems);
            return Ok(Contents { fields, problems });
        };

        let outlines = outlines.get_or_init(|| Outlines::new(&self.tera));
        let outlines = outlines.as_ref().map_err(Error::clone)?;
        fields.insert("problems", &Vec::from_iter(0..problems.len()));

        let forms = problems.into_iter().map(Form::of).collect();
        let problems = Problems::Forms(outlines, forms);
        Ok(Contents { fields, problems })
    }

    /// Adds a paper in this layout to `page`.
    pub fn push_paper(&self, page: &mut String, layout: &str, paper: &Contents<'_>) -> Result<()> {
        let views = match &paper.problems {
            Problems::Whole(views) => views,
            Problems::Forms(outlines, forms) => {
                return outlines.push_paper(page, layout, &paper.fields, forms);
            }
        };

        // It is rendered in one go, so the problem at fault is looked for afterwards.
        let text = self.render(layout, &paper.fields).map_err(|error| {
            let fault_of = |view| self.problem_html(view, Math::MathMl).err();
            views.iter().find_map(fault_of).unwrap_or(error)
        })?;

        page.push_str(&text);
        Ok(())
    }

    /// A self-contained page around a paper in this layout.
    pub fn paper_page(
        &self,
        setup: &PageSetup<'_>,
        layout: &str,
        paper: &Contents<'_>,
    ) -> Result<String> {
        if let Problems::Whole(_) = paper.problems {
            let mut body = String::new();
            self.push_paper(&mut body, layout, paper)?;
            return self.page(setup, &body);
        }

        // The built-in frame holds its body as it is, so that can be written in place.
        let mut fields = context(setup)?;
        fields.insert_value("body", Value::safe_string(BODY_MARK));
        let mut frame = Vec::with_capacity(USUAL_PAGE_BYTES);
        self.tera
            .render_to(FRAME, &fields, &mut frame)
            .map_err(explain)?;

        let mut page = String::from_utf8(frame).expect("a layout gives text");
        let ending = page.split_off(page.rfind(BODY_MARK).unwrap_or(page.len()));

        self.push_paper(&mut page, layout, paper)?;
        page.push_str(ending.trim_start_matches(BODY_MARK));
        Ok(page)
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

    fn render(&self, layout: &str, context: &Context) -> Result<String> {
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

fn context(data: &impl Serialize) -> Result<Context> {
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
