//! One problem as a student sees it, without an assignment or a folder.

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::base::{Language, Result};
use crate::problem::Instance;
use crate::problem::scene::Audience;
use crate::render::{Math, PageSetup, ProblemView, Theme};

/// The options of [`render`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RenderOptions {
    /// Whether to give the worked solution rather than the problem.
    pub solution: bool,
    /// The language of the page.
    pub language: Language,
    /// A folder of layouts, CSS and wording that replace the built-in ones.
    pub layouts: Option<PathBuf>,
}

/// A problem, or its worked solution.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rendered {
    /// A self-contained page.
    pub html: String,
    /// The same in Markdown, which links to the [`figures`](Self::figures) by name.
    pub markdown: String,
    /// The files to save beside the Markdown.
    pub figures: Vec<FigureFile>,
}

/// A figure as a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FigureFile {
    /// Such as `1-2.svg`.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

/// Lays out an instance as HTML and as Markdown.
///
/// ```
/// use strutset::Template;
/// use strutset::commands::{RenderOptions, render};
///
/// let template = Template::built_in("euler-rectangle")?;
/// let column = template.solve(&[("b", "60 mm"), ("h", "90 mm"), ("L", "3 m"), ("ends",
/// "fixed-pinned")])?;
///
/// let mut options = RenderOptions::default();
/// assert!(!render(&column, &options)?.markdown.contains("743.2"));
/// options.solution = true;
/// assert!(render(&column, &options)?.markdown.contains("743.2"));
/// # Ok::<(), strutset::Error>(())
/// ```
///
/// # Errors
/// The language has no wording, a layout is unsound, or some TeX cannot be typeset.
pub fn render(instance: &Instance<'_>, options: &RenderOptions) -> Result<Rendered> {
    let theme = Theme::load(options.language, options.layouts.as_deref())?;
    let audience = if options.solution {
        Audience::Solution
    } else {
        Audience::Sheet
    };
    let view = ProblemView::of_instance(instance, audience, theme.wording())?;

    let setup = PageSetup {
        math_font: true,
        ..PageSetup::titled(&view.title)
    };
    let html = theme.page(&setup, &theme.problem_html(&view, Math::MathMl)?)?;

    let variables = BTreeMap::from([("problem", &view)]);
    let mut markdown = theme.fragment("problem.md", &variables)?;
    if options.solution {
        markdown.push('\n');
        markdown += &theme.fragment("working.md", &variables)?;
    }

    let figures = view.figures.iter().map(|figure| FigureFile {
        name: figure.file.clone(),
        bytes: figure.bytes().to_vec(),
    });
    Ok(Rendered {
        html,
        markdown,
        figures: figures.collect(),
    })
}
