//! Sheets, solutions and figures.
//!
//! # Fragments
//!
//! - [`to_html`] and [`to_inline_html`] turn an author's Markdown into safe HTML, with [`Math`] as MathML or as TeX
//!   for a course site to typeset. Bad TeX is an error either way. [`escape`] is for plain text.
//! - [`ProblemView`] is one problem for one audience, in Markdown and TeX. [`Theme::problem_html`] lays it out.
//!
//! # Pages
//!
//! Every file at the top of `templates/` belongs to the [`Theme`], and an instructor's folder may replace it. Render a
//! body with [`Theme::fragment`], then put it in the shell with [`Theme::page`]:
//!
//! ```text
//! let theme = Theme::load(lang, None)?;
//! let body = theme.fragment("feedback.html", &data)?;
//! theme.page(&Shell { styles: &["feedback.css"], math_font: true, ..Shell::titled(title) }, &body)
//! ```
//!
//! A layout sees the fields of its data, `lang`, the phrases as `words.AREA.NAME`, and the filters of [`filters`].
//! Values are escaped in `.html` layouts unless they are marked `| safe`.

pub(crate) mod figure;
mod filters;

mod markdown;
mod math;
mod memo;
mod pages;
#[cfg(feature = "pdf")]
pub(crate) mod pdf;
mod portable;
mod theme;
mod view;

pub(crate) use markdown::{escape, to_html, to_inline_html};
pub(crate) use math::Math;
pub(crate) use pages::Pages;
pub(crate) use theme::{Shell, Theme};
pub(crate) use view::ProblemView;
