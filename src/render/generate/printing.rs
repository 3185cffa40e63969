//! PDFs. Starting a browser is slow, so papers are printed in batches and the result is cut up.

use super::Stage;
use super::writing::{CLASS_PDF, SHEETS, SOLUTIONS, Writer};
use crate::base::Result;
use crate::course::Sheet;
use crate::problem::scene::Audience;
use crate::render::pdf::{self, Binder, Browser, Printout};

/// Problems in one run of the browser, whose time grows faster than the length of a document.
const BATCH_PROBLEMS: usize = 250;

impl Writer<'_> {
    /// `class_wide` has the stem and the HTML of each page that is printed by itself.
    pub fn print_all(&self, class_wide: &[(&str, String)]) -> Result<()> {
        let (browser, sheets) = (Browser::find()?, &self.pages.record.sheets);
        self.progress.begin(Stage::Printing, sheets.len());
        let problems = sheets.first().map_or(1, |sheet| sheet.items.len().max(1));
        let mut class = Binder::new();
        for batch in sheets.chunks(BATCH_PROBLEMS.div_ceil(problems)) {
            let print = |(audience, folder)| self.print_batch(&browser, batch, audience, folder);
            let (printout, solutions) = rayon::join(|| print(SHEETS), || print(SOLUTIONS));
            class.add_double_sided(&printout?)?;
            solutions?;
            batch.iter().for_each(|_| self.progress.student_done());
        }
        self.staging.write(CLASS_PDF.to_owned(), &class.finish()?)?;
        class_wide.iter().try_for_each(|(stem, html)| {
            self.staging
                .write(format!("{stem}.pdf"), &browser.print(html)?)
        })
    }

    fn print_batch(
        &self,
        browser: &Browser,
        batch: &[Sheet],
        audience: Audience,
        folder: &str,
    ) -> Result<Printout> {
        let [mut html, after] = self.pages.binding()?;
        for (serial, sheet) in batch.iter().enumerate() {
            html.push_str(&pdf::marked(
                serial,
                &self.bound_paper(sheet, audience, serial)?,
            ));
        }
        let printout = Printout::read(&browser.print(&(html + &after))?, batch.len())?;
        for (serial, sheet) in batch.iter().enumerate() {
            self.staging.write(
                format!("{folder}/{}.pdf", sheet.student.id),
                &printout.paper(serial)?,
            )?;
        }
        Ok(printout)
    }
}
