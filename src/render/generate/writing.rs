//! Renders each student's pages and writes them at once, so that memory does not grow with the class.

use rayon::prelude::*;

use super::staging::Staging;
use super::{Format, Progress, Stage};
use crate::base::{Result, parallel};
use crate::course::{ExampleDraws, Sheet};
use crate::problem::scene::Audience;
use crate::render::pages::Pages;

pub(super) const CLASS_PDF: &str = "print/sheets.pdf";
const CLASS_HTML: &str = "print/sheets.html";
const KEY: &str = "instructor/key";
const HANDOUT: &str = "print/handout";
pub(super) const SHEETS: (Audience, &str) = (Audience::Sheet, "sheets");
pub(super) const SOLUTIONS: (Audience, &str) = (Audience::Solution, "solutions");

pub(super) struct Writer<'a> {
    pub pages: Pages<'a>,
    pub staging: &'a Staging<'a>,
    pub progress: &'a dyn Progress,
}

impl Writer<'_> {
    /// Gives the formats that were written, and the file for the whole class if there is one.
    pub fn write_all(
        &self,
        mut formats: Vec<Format>,
        spares: &ExampleDraws,
        warnings: &mut Vec<String>,
    ) -> Result<(Vec<Format>, Option<&'static str>)> {
        let pages = &self.pages;
        let handout = pages.html(&pages.paper(
            None,
            &spares.examples(pages.record)?,
            Audience::Solution,
        )?)?;
        let class_wide = [(HANDOUT, handout), (KEY, pages.key()?)];
        let mut class_file = formats.contains(&Format::Pdf).then_some(CLASS_PDF);
        // A fault that is not the browser's comes up again with the HTML, and stops the run there.
        if class_file.is_some()
            && let Err(error) = self.print_all(&class_wide)
        {
            let remedy = error.remedy().unwrap_or("try again");
            warnings.push(format!(
                "no PDF was made: {error}\n  {remedy}, or print {CLASS_HTML} from any browser"
            ));
            self.staging.clear()?;
            formats.retain(|format| *format == Format::Markdown);
            formats.insert(0, Format::Html);
            self.write_class_html()?;
            class_file = Some(CLASS_HTML);
        }
        for (stem, html) in class_wide {
            self.staging
                .write(format!("{stem}.html"), html.as_bytes())?;
        }
        if formats.iter().any(|format| *format != Format::Pdf) {
            self.progress
                .begin(Stage::Writing, pages.record.sheets.len());
            parallel::try_map(pages.record.sheets.par_iter(), |sheet| {
                self.write_student(sheet, &formats)
                    .map_err(|error| error.context(format!("student {}", sheet.student.id)))
            })?;
        }
        Ok((formats, class_file))
    }

    fn write_student(&self, sheet: &Sheet, formats: &[Format]) -> Result<()> {
        let (id, problems) = (&sheet.student.id, self.pages.record.solve(sheet)?);
        for (audience, folder) in [SHEETS, SOLUTIONS] {
            let mut paper = self.pages.paper(Some(sheet), &problems, audience)?;
            if formats.contains(&Format::Html) {
                self.staging.write(
                    format!("{folder}/{id}.html"),
                    self.pages.html(&paper)?.as_bytes(),
                )?;
            }
            if formats.contains(&Format::Markdown) {
                for figure in paper
                    .problems
                    .iter_mut()
                    .flat_map(|problem| &mut problem.figures)
                {
                    figure.file = format!("figures/{id}-{}", figure.file);
                    self.staging
                        .write(format!("{folder}/{}", figure.file), figure.bytes())?;
                }
                self.staging.write(
                    format!("{folder}/{id}.md"),
                    self.pages.markdown(&paper)?.as_bytes(),
                )?;
            }
        }
        self.progress.student_done();
        Ok(())
    }

    /// A paper as one of several in a document.
    pub fn bound_paper(&self, sheet: &Sheet, audience: Audience, serial: usize) -> Result<String> {
        let mut paper =
            self.pages
                .paper(Some(sheet), &self.pages.record.solve(sheet)?, audience)?;
        paper.serial = serial;
        self.pages.body(&paper)
    }

    fn write_class_html(&self) -> Result<()> {
        let [before, after] = self.pages.binding()?;
        self.staging.stream(CLASS_HTML.to_owned(), |write| {
            write(before.as_bytes())?;
            for (serial, sheet) in self.pages.record.sheets.iter().enumerate() {
                write(self.bound_paper(sheet, Audience::Sheet, serial)?.as_bytes())?;
            }
            write(after.as_bytes())
        })
    }
}
