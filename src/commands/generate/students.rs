//! A few students' sheets and solutions as files, staged at once, so that memory does not grow with
//! the class.
//!
//! The work goes problem by problem, not student by student: one problem's template, code and
//! stencils then stay in the processor's caches.

use std::path::Path;

use super::options::Format;
use super::papers::{Papers, folder_for};
use crate::base::Result;
use crate::course::{Sheet, StudentId};
use crate::problem::scene::Audience;
use crate::render::{ProblemView, SetProblem, TextFormat};

const AUDIENCES: [Audience; 2] = [Audience::Sheet, Audience::Solution];

/// A student, and the problems of their papers so far.
struct Draft<'a> {
    sheet: &'a Sheet,
    /// One list for each of [`AUDIENCES`].
    problems: [Vec<SetProblem>; 2],
}

/// The formats other than PDF in which a student has a sheet in the folder at `root`.
pub(super) fn formats_in(root: &Path, id: &StudentId) -> Vec<Format> {
    let has_sheet = |format: &Format| {
        let path = |format| root.join(file_name(id, Audience::Sheet, format));
        as_text(format).is_some_and(|format| path(format).exists())
    };

    let formats = [Format::Html, Format::Markdown];
    formats.into_iter().filter(has_sheet).collect()
}

pub(super) fn write_students(
    papers: &Papers<'_>,
    sheets: &[&Sheet],
    formats: &[Format],
) -> Result<()> {
    let formats = Vec::from_iter(formats.iter().filter_map(as_text));
    let mut drafts = Vec::from_iter(sheets.iter().map(|sheet| Draft {
        sheet,
        problems: Default::default(),
    }));

    let places = sheets.iter().map(|sheet| sheet.items.len()).max();
    for place in 0..places.unwrap_or_default() {
        add_problems(papers, &mut drafts, place, &formats)?;
    }

    for draft in drafts {
        write_papers(papers, draft, &formats)?;
    }

    for _ in sheets {
        papers.progress.advance();
    }
    Ok(())
}

/// Adds to each draft its problem at this place, if it has one.
fn add_problems(
    papers: &Papers<'_>,
    drafts: &mut [Draft<'_>],
    place: usize,
    formats: &[TextFormat],
) -> Result<()> {
    let pages = &papers.pages;
    let mut drafts = Vec::from_iter(drafts.iter_mut().filter(|it| place < it.sheet.items.len()));

    let mut solved = Vec::with_capacity(drafts.len());
    for draft in &drafts {
        solved.push(pages.record.solve_item(place, &draft.sheet.items[place])?);
    }

    for (index, audience) in AUDIENCES.into_iter().enumerate() {
        let mut views = pages.views(&solved, audience)?;

        if formats.contains(&TextFormat::Markdown) {
            for (view, draft) in views.iter_mut().zip(&drafts) {
                write_figures(papers, view, &draft.sheet.student.id, audience)?;
            }
        }

        let problems = pages.theme.set(views, formats)?;
        for (problem, draft) in problems.into_iter().zip(&mut drafts) {
            draft.problems[index].push(problem);
        }
    }
    Ok(())
}

/// Markdown cannot hold a picture, so each gets a file, which the view then names.
fn write_figures(
    papers: &Papers<'_>,
    view: &mut ProblemView,
    id: &StudentId,
    audience: Audience,
) -> Result<()> {
    for figure in &mut view.figures {
        figure.file = ["figures/", id.as_str(), "-", &figure.file].concat();

        let name = [folder_for(audience), "/", &figure.file].concat();
        papers.update.write(&name, figure.bytes())?;
    }
    Ok(())
}

fn write_papers(papers: &Papers<'_>, draft: Draft<'_>, formats: &[TextFormat]) -> Result<()> {
    let Papers { pages, update, .. } = papers;
    let sheet = draft.sheet;

    for (audience, problems) in AUDIENCES.into_iter().zip(draft.problems) {
        let paper = papers.linked(pages.bare_paper(sheet, audience), sheet)?;
        let files = pages.files_of(&paper, problems)?;

        for &format in formats {
            let name = file_name(&sheet.student.id, audience, format);
            files.with_file(format, |pieces| update.write_pieces(&name, pieces))?;
        }
    }
    Ok(())
}

fn as_text(format: &Format) -> Option<TextFormat> {
    match format {
        Format::Html => Some(TextFormat::Html),
        Format::Markdown => Some(TextFormat::Markdown),
        Format::Pdf => None,
    }
}

fn file_name(id: &StudentId, audience: Audience, format: TextFormat) -> String {
    let ending = match format {
        TextFormat::Html => "html",
        TextFormat::Markdown => "md",
    };

    format!("{}/{id}.{ending}", folder_for(audience))
}
