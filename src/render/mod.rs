//! Sheets, solutions and figures.
//!
//! From the bottom up: `cache` and `stencil` keep what repeats; `commonmark` reads an author's text;
//! `html`, `markdown`, `pdf` and `figure` each write one format, as does `plain`; `view` gathers what
//! a page shows; `theme` lays it out; and `pages` makes the pages of an issued assignment.
//!
//! # Fragments
//!
//! - [`to_html`] and [`to_inline_html`] turn an author's Markdown into safe HTML, with [`Math`] as
//!   MathML or as TeX for a course site to typeset. Bad TeX is an error either way. [`escape`] is
//!   for plain text, and [`to_plain`] makes plain text of Markdown.
//! - [`ProblemView`] is one problem for one audience, in Markdown and TeX. [`Theme::problem_html`]
//!   lays it out.
//!
//! # Pages
//!
//! Every file at the top of `templates/` belongs to the [`Theme`], and an instructor's folder may
//! replace it. Render a body with [`Theme::fragment`], then make a page of it with [`Theme::page`]:
//!
//! ```text
//! let theme = Theme::load(lang, None)?;
//! let body = theme.fragment("feedback.html", &data)?;
//! let setup = PageSetup { styles: &["feedback.css"], ..PageSetup::titled(title) };
//! theme.page(&setup, &body)
//! ```
//!
//! A layout sees the fields of its data, `lang`, the phrases as `words.AREA.NAME`, and the filters
//! of `theme::filters`. Values are escaped in `.html` layouts unless they are marked `| safe`.

mod cache;
mod commonmark;
pub(crate) mod figure;
mod html;
mod markdown;
mod pages;
#[cfg(feature = "pdf")]
pub(crate) mod pdf;
mod plain;
mod stencil;
mod theme;
mod view;

pub(crate) use html::{Math, escape, to_html, to_inline_html};
pub(crate) use pages::{Pages, Paper};
pub(crate) use plain::to_plain;
pub(crate) use theme::{PageSetup, SetProblem, TextFormat, Theme};
pub(crate) use view::{
    EntryView, FigureView, ListedKey, NoteView, PartView, ProblemView, StepView,
};
