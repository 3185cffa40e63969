//! Stages all the pages of a run, and falls back on HTML where PDF fails.

use std::io::Write;

#[cfg(not(feature = "pdf"))]
use super::no_printing::print_all;
use super::options::Format;
use super::papers::{
    CLASS_PDF, ClassPages, HANDOUT_STEM, KEY_STEM, Listing, Papers, PdfCounts, Printed,
};
#[cfg(feature = "pdf")]
use super::printing::print_all;
use super::selection::PrintOptions;
use super::spool::Spool;
use super::students::write_students;
use crate::base::{Error, Result, parallel, quoted_list};
use crate::commands::progress::Stage;
use crate::course::ExampleDraws;
use crate::problem::scene::Audience;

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
            outcome.map_err(|error| error.context(format!("student {}", batch[0].student.id)))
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
