//! One paper in each format.

use crate::base::Result;
use crate::problem::scene::Audience;
use crate::render::theme::{Contents, PageSetup, Theme};

/// Room enough for the Markdown of most papers.
const USUAL_BYTES: usize = 64 << 10;

/// A paper whose data is in the form that layouts read.
pub(crate) struct PaperFiles<'a> {
    pub(super) theme: &'a Theme,
    pub(super) audience: Audience,
    pub(super) contents: Contents<'a>,
    /// That of its page, in place of the one in `setup`.
    pub(super) title: String,
    pub(super) setup: PageSetup<'a>,
}

impl PaperFiles<'_> {
    /// A self-contained page.
    pub fn html(&self) -> Result<String> {
        let setup = PageSetup {
            title: &self.title,
            ..self.setup
        };

        self.theme
            .paper_page(&setup, &self.layout("html"), &self.contents)
    }

    pub fn markdown(&self) -> Result<String> {
        self.lay_out("md")
    }

    pub(super) fn lay_out(&self, extension: &str) -> Result<String> {
        let mut text = String::with_capacity(USUAL_BYTES);
        self.theme
            .push_paper(&mut text, &self.layout(extension), &self.contents)?;

        Ok(text)
    }

    fn layout(&self, extension: &str) -> String {
        match self.audience {
            Audience::Sheet => format!("sheet.{extension}"),
            Audience::Solution => format!("solution.{extension}"),
        }
    }
}
