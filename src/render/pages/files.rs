//! One paper in each format.

use crate::base::Result;
use crate::problem::scene::Audience;
use crate::render::theme::{Contents, PageSetup, TextFormat, Theme};

/// A paper whose data is in the form that layouts read.
pub(crate) struct PaperFiles<'a> {
    pub(super) theme: &'a Theme,
    pub(super) audience: Audience,
    pub(super) contents: Contents,
    /// That of its page, in place of the one in `setup`.
    pub(super) title: String,
    pub(super) setup: PageSetup<'a>,
}

impl PaperFiles<'_> {
    /// Hands `take` the pieces of its file. In HTML that is a self-contained page.
    pub fn with_file<T>(
        &self,
        format: TextFormat,
        take: impl FnOnce(&[&str]) -> Result<T>,
    ) -> Result<T> {
        let setup = PageSetup {
            title: &self.title,
            ..self.setup
        };

        self.with_body(format, |body| match format {
            TextFormat::Html => self.theme.with_page(&setup, body, take),
            TextFormat::Markdown => take(body),
        })
    }

    /// As [`Self::with_file`], without any page around it.
    pub(super) fn with_body<T>(
        &self,
        format: TextFormat,
        take: impl FnOnce(&[&str]) -> Result<T>,
    ) -> Result<T> {
        let layout = match (self.audience, format) {
            (Audience::Sheet, TextFormat::Html) => "sheet.html",
            (Audience::Sheet, TextFormat::Markdown) => "sheet.md",
            (Audience::Solution, TextFormat::Html) => "solution.html",
            (Audience::Solution, TextFormat::Markdown) => "solution.md",
        };

        self.theme.with_paper(layout, &self.contents, take)
    }
}
