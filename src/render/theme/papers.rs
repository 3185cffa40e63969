//! Papers: their problems are laid out first, and then what goes around them.
//!
//! A page is handed on in pieces, since joining them would cost as much as writing its file.

use std::sync::Arc;

use serde::Serialize;
use tera::Context;

use super::layouts::{PageSetup, Theme, context};
use super::outline::{self, LaidOut, Outlines, ProblemLayout};
use crate::base::{Error, Result};
use crate::render::html::Math;
use crate::render::view::{Form, ProblemView};

/// Stands for the title while a page's head is cut in two.
const TITLE_MARK: &str = "\u{e000}title\u{e000}";

/// A format that papers are laid out in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TextFormat {
    Html,
    Markdown,
}

/// A problem that is ready to go into a paper.
pub(crate) struct SetProblem(Setting);

enum Setting {
    /// An instructor's layouts are run on the whole paper.
    Whole(Box<ProblemView>),
    LaidOut(LaidOut),
}

/// A paper's data, ready for the layouts of the formats that its problems were set in.
pub(crate) struct Contents {
    fields: Context,
    /// One of these two is empty.
    views: Vec<ProblemView>,
    laid_out: Vec<LaidOut>,
}

impl Theme {
    /// Gets problems ready for papers in these formats. All are solved, or else none.
    pub fn set(&self, views: Vec<ProblemView>, formats: &[TextFormat]) -> Result<Vec<SetProblem>> {
        let Some(outlines) = self.outlines()? else {
            let whole = |view| SetProblem(Setting::Whole(Box::new(view)));
            return Ok(views.into_iter().map(whole).collect());
        };

        let mut layouts = Vec::new();
        if formats.contains(&TextFormat::Html) {
            layouts.push(ProblemLayout::Html);
        }
        if formats.contains(&TextFormat::Markdown) {
            let is_solved = views.iter().any(|view| view.solved);

            layouts.push(ProblemLayout::Markdown);
            layouts.extend(is_solved.then_some(ProblemLayout::MarkdownWorking));
        }

        let forms = Vec::from_iter(views.into_iter().map(Form::of));
        let laid_out = outlines.lay_out(&forms, &layouts)?.into_iter();
        Ok(laid_out.map(Setting::LaidOut).map(SetProblem).collect())
    }

    /// A paper with the fields of `data`, and these as its `problems`.
    pub fn contents(&self, data: &impl Serialize, problems: Vec<SetProblem>) -> Result<Contents> {
        let mut views = Vec::new();
        let mut laid_out = Vec::new();

        for SetProblem(setting) in problems {
            match setting {
                Setting::Whole(view) => views.push(*view),
                Setting::LaidOut(texts) => laid_out.push(texts),
            }
        }

        let mut fields = context(data)?;
        match self.repeats {
            Some(_) => fields.insert("problems", &Vec::from_iter(0..laid_out.len())),
            None => fields.insert("problems", &views),
        }

        Ok(Contents {
            fields,
            views,
            laid_out,
        })
    }

    /// Hands `take` the pieces of a paper in this layout.
    pub fn with_paper<T>(
        &self,
        layout: &str,
        paper: &Contents,
        take: impl FnOnce(&[&str]) -> Result<T>,
    ) -> Result<T> {
        if let Some(outlines) = self.outlines()? {
            let with_holes = outlines.paper(layout, &paper.fields)?;
            return take(&outline::pieces(&with_holes, &paper.laid_out)?);
        }

        // It is rendered in one go, so the problem at fault is looked for afterwards.
        let text = self.render(layout, &paper.fields).map_err(|error| {
            let fault_of = |view| self.problem_html(view, Math::MathMl).err();
            paper.views.iter().find_map(fault_of).unwrap_or(error)
        })?;

        take(&[&text])
    }

    /// Hands `take` the pieces of a self-contained page around those of a body.
    pub fn with_page<T>(
        &self,
        setup: &PageSetup<'_>,
        body: &[&str],
        take: impl FnOnce(&[&str]) -> Result<T>,
    ) -> Result<T> {
        let Some(repeats) = &self.repeats else {
            return take(&[&self.page(setup, &body.concat())?]);
        };

        let untitled = PageSetup {
            title: TITLE_MARK,
            ..*setup
        };
        let frame = repeats.frames.get_or_make(&format!("{untitled:?}"), || {
            let [head, ending] = self.frame(&untitled)?;
            let (opening, rest) = head.split_once(TITLE_MARK).unwrap_or((&head, ""));

            Ok(Arc::new([opening.to_owned(), rest.to_owned(), ending]))
        })?;

        let [opening, rest_of_head, ending] = &*frame;
        let title = escaped_as_by_a_layout(setup.title);
        take(&[&[opening, &title, rest_of_head.as_str()], body, &[ending]].concat())
    }

    fn outlines(&self) -> Result<Option<&Outlines>> {
        let Some(repeats) = &self.repeats else {
            return Ok(None);
        };

        let outlines = repeats.outlines.get_or_init(|| Outlines::new(&self.tera));
        outlines.as_ref().map(Some).map_err(Error::clone)
    }
}

fn escaped_as_by_a_layout(text: &str) -> String {
    let mut escaped = Vec::new();
    tera::escape_html(text, &mut escaped).expect("memory takes any write");

    String::from_utf8(escaped).expect("escaping keeps whole characters")
}
