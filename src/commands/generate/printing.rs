//! PDFs. Starting a browser is slow, so papers are printed in batches and the result is cut up.

use super::papers::{CLASS_PDF, ClassPage, Papers, folder_for};
use crate::base::Result;
use crate::commands::progress::Stage;
use crate::course::Sheet;
use crate::problem::scene::Audience;
use crate::render::pdf::{self, Binder, Browser, Printout};

/// Problems in one run of the browser, whose time grows faster than the length of a document.
const BATCH_PROBLEMS: usize = 250;

pub(super) fn print_all(papers: &Papers<'_>, class_pages: &[ClassPage]) -> Result<()> {
    let browser = Browser::find()?;
    let sheets = papers.sheets;
    papers.progress.begin(Stage::Printing, sheets.len());

    let problems_each = sheets.first().map_or(1, |sheet| sheet.items.len().max(1));
    let mut class_file = Binder::new();
    for batch in sheets.chunks(BATCH_PROBLEMS.div_ceil(problems_each)) {
        let print = |audience| print_batch(papers, &browser, batch, audience);
        let (printout, solutions) =
            rayon::join(|| print(Audience::Sheet), || print(Audience::Solution));
        class_file.add_double_sided(&printout?)?;
        solutions?;

        for _ in batch {
            papers.progress.advance();
        }
    }
    papers.update.write(CLASS_PDF, class_file.finish()?)?;

    for page in class_pages {
        papers
            .update
            .write(&format!("{}.pdf", page.stem), browser.print(&page.html)?)?;
    }
    Ok(())
}

fn print_batch(
    papers: &Papers<'_>,
    browser: &Browser,
    batch: &[&Sheet],
    audience: Audience,
) -> Result<Printout> {
    let [mut html, closing] = papers.pages.binding()?;
    for (serial, sheet) in batch.iter().enumerate() {
        html += &pdf::marked(serial, &papers.bound(sheet, audience, serial)?);
    }
    html += &closing;

    let printout = Printout::read(&browser.print(&html)?, batch.len())?;
    for (serial, sheet) in batch.iter().enumerate() {
        let name = format!("{}/{}.pdf", folder_for(audience), sheet.student.id);
        papers.update.write(&name, printout.paper(serial)?)?;
    }
    Ok(printout)
}
