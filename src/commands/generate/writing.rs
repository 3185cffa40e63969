//! Renders each student's pages and stages them at once, so that memory does not grow with the
//! class.

use std::io::Write;
use std::path::Path;

#[cfg(not(feature = "pdf"))]
use super::no_printing::print_all;
use super::options::Format;
use super::papers::{
    CLASS_PDF, ClassPages, HANDOUT_STEM, KEY_STEM, Listing, Papers, PdfCounts, Printed, folder_for,
};
#[cfg(feature = "pdf")]
use super::printing::print_all;
use super::selection::PrintOptions;
use super::spool::Spool;
use crate::base::{Error, Result, parallel, quoted_list};
use crate::commands::progress::Stage;
use crate::course::{ExampleDraws, Sheet, StudentId};
use crate::problem::scene::Audience;
use crate::render::Paper;

pub(super) const CLASS_HTML: &str = "print/sheets.html";

/// What to write.
pub(super) struct Order<'a> {
    pub formats: Vec<Format>,
    pub print: PrintOptions,
    pub spool: &'a Spool,
    pub examples: &'a ExampleDraws,
}

#[derive(Default)]
pub(super) struct Written {
    pub formats: Vec<Format>,
    /// The file with every sheet, if PDF was asked for.
    pub class_file: Option<&'static str>,
    pub pdfs: PdfCounts,
    /// The PDFs that are up to date already.
    pub untouched: Listing,
    pub warnings: Vec<String>,
}

pub(super) fn write_all(papers: &Papers<'_>, order: Order<'_>) -> Result<Written> {
    let Papers { pages, update, .. } = papers;
    let examples = order.examples.examples(pages.record)?;
    let handout = pages.paper(None, &examples, Audience::Solution)?;
    let class = ClassPages {
        handout: &pages.html(handout)?,
        key: &pages.key()?,
    };
    update.write(&format!("{HANDOUT_STEM}.html"), class.handout)?;
    update.write(&format!("{KEY_STEM}.html"), class.key)?;

    let mut written = Written {
        formats: order.formats,
        ..Written::default()
    };
    if written.formats.contains(&Format::Pdf) {
        let printed = print_all(papers, class, &order.print, order.spool)?;
        written.note(printed, papers)?;
    }

    if written.formats.iter().any(|format| *format != Format::Pdf) {
        let sheets = papers.sheets;
        papers.progress.begin(Stage::Writing, sheets.len());
        parallel::try_map_batches(sheets, |batch| {
            let outcome = write_students(papers, batch, &written.formats);
            outcome.map_err(|error| error.context(format!("student {}", batch[0].student.id)))?;
            Ok(vec![(); batch.len()])
        })?;
    }
    Ok(written)
}

impl Written {
    fn note(&mut self, printed: Printed, papers: &Papers<'_>) -> Result<()> {
        self.pdfs = printed.counts;
        self.untouched = printed.untouched;
        self.class_file = printed.has_class_file.then_some(CLASS_PDF);

        if let Some(error) = &printed.failure {
            self.fall_back(error, papers)?;
        }
        if !printed.outdated.is_empty() {
            let names = quoted_list(printed.outdated);
            let warning = format!("out of date, and not printed again: {names}");
            self.warnings.push(warning);
        }
        Ok(())
    }

    /// Has HTML take the place of the PDFs that could not be printed.
    fn fall_back(&mut self, error: &Error, papers: &Papers<'_>) -> Result<()> {
        self.formats.retain(|format| *format == Format::Markdown);
        self.formats.insert(0, Format::Html);

        let outcome = match self.pdfs.printed {
            0 => "no PDF was made",
            _ => "not every PDF was made",
        };
        let remedy = error.remedy().unwrap_or("try again");
        let mut warning = format!("{outcome}: {error}\n  {remedy}");

        if self.class_file.is_none() {
            write_class_html(papers)?;
            self.class_file = Some(CLASS_HTML);
            warning += &format!(", or print {CLASS_HTML} from any browser");
        }
        self.warnings.push(warning);
        Ok(())
    }
}

/// The formats other than PDF in which a student has a sheet in the folder at `root`.
pub(super) fn formats_in(root: &Path, id: &StudentId) -> Vec<Format> {
    let mut formats = Vec::new();

    for (format, ending) in [(Format::Html, "html"), (Format::Markdown, "md")] {
        if root.join(format!("sheets/{id}.{ending}")).exists() {
            formats.push(format);
        }
    }
    formats
}

pub(super) fn write_students(
    papers: &Papers<'_>,
    sheets: &[&Sheet],
    formats: &[Format],
) -> Result<()> {
    let problems = papers.pages.record.solve_each(sheets)?;

    for audience in [Audience::Sheet, Audience::Solution] {
        let unlinked = papers.pages.papers(sheets, &problems, audience)?;

        for (paper, sheet) in unlinked.into_iter().zip(sheets) {
            let id = &sheet.student.id;
            let paper = paper.with_link(papers.state.public_link(id))?;
            write_paper(papers, paper, folder_for(audience), id, formats)?;
        }
    }

    for _ in sheets {
        papers.progress.advance();
    }
    Ok(())
}

fn write_paper(
    Papers { pages, update, .. }: &Papers<'_>,
    mut paper: Paper<'_>,
    folder: &str,
    id: &StudentId,
    formats: &[Format],
) -> Result<()> {
    let has_markdown = formats.contains(&Format::Markdown);
    if has_markdown {
        let problems = paper.problems.iter_mut();
        for figure in problems.flat_map(|problem| &mut problem.figures) {
            figure.file = format!("figures/{id}-{}", figure.file);
            update.write(&format!("{folder}/{}", figure.file), figure.bytes())?;
        }
    }

    let files = pages.files_of(paper)?;
    if formats.contains(&Format::Html) {
        update.write(&format!("{folder}/{id}.html"), files.html()?)?;
    }
    if has_markdown {
        update.write(&format!("{folder}/{id}.md"), files.markdown()?)?;
    }
    Ok(())
}

pub(super) fn write_class_html(papers: &Papers<'_>) -> Result<()> {
    let [opening, closing] = papers.pages.binding()?;

    papers.update.write_with(CLASS_HTML, |file| {
        let mut put = |html: &str| {
            file.write_all(html.as_bytes())
                .map_err(|cause| papers.update.cannot_write(CLASS_HTML, &cause))
        };
        put(&opening)?;
        for (serial, sheet) in papers.sheets.iter().enumerate() {
            put(&papers.bound(sheet, Audience::Sheet, serial)?)?;
        }
        put(&closing)
    })
}
